"""Chooses the free bodies: each joint or plate that can move, with what is cut to free it."""

from dataclasses import replace
from typing import NamedTuple

from axialis.figures.inline.assembly import Assembly, Piece
from axialis.figures.inline.axis import component
from axialis.figures.notation import (
    reaction_symbol,
    symbol_label,
)
from axialis.figures.sums import Sum
from axialis.problems.format.definition import Definition

_Cuts = tuple[tuple[Piece, int], ...]  # each with the side of the body that it is on


class Body(NamedTuple):
    points: tuple[str, ...]
    pieces: _Cuts
    load: tuple[int, str] | None  # its way along the axis, and its label


def free_bodies(definition: Definition, assembly: Assembly, stage: str, loose: frozenset[str]) -> list[Body]:
    plan = definition.structure
    assert plan is not None
    forces = next(candidate.forces for candidate in plan.stages if candidate.name == stage)
    groups: list[list[str]] = []
    for point in sorted(plan.points, key=lambda point: assembly.station(assembly.drawn_as(point))):
        mates = {other for body in plan.bodies if point in body for other in body}
        joined = [group for group in groups if mates.intersection(group)]
        groups = [*(g for g in groups if g not in joined), [*(p for g in joined for p in g), point]]
    bodies = []
    for points in groups:
        pieces = tuple(
            (piece, 1 if piece.low in points else -1)
            for piece in assembly.pieces
            if piece.name not in loose and (piece.low in points) != (piece.high in points)
        )
        load = sum((component(forces[point], assembly.axis) for point in points if point in forces), Sum())
        if pieces and not assembly.held.intersection(points):
            way, size = load.signed()
            bodies.append(
                Body(
                    tuple(points),
                    _balanced(assembly, pieces),
                    (way, symbol_label(definition, size)) if load else None,
                )
            )
    if not assembly.held and len(bodies) == 2:
        return bodies[1:]  # the other end gives the same equation
    return bodies or _supports(assembly, loose)


def _balanced(assembly: Assembly, pieces: _Cuts) -> _Cuts:
    """Keeps a contact force in line with the members beside it: within a tube, or as a pair from a tube."""
    balanced = []
    for piece, side in pieces:
        beside = [other for other, on in pieces if on == side and other is not piece]
        if piece.is_member:
            contacts = tuple(other.name for other in beside if not other.is_member and piece.bore)
            balanced.append((replace(piece, holds=piece.holds + contacts), side))
        else:
            behind = assembly.touching(piece.high if side > 0 else piece.low)
            paired = beside and piece.look == "gap" and any(p.bore or p.copies > 1 for p in behind)
            balanced.append((replace(piece, copies=2) if paired else piece, side))
    return tuple(balanced)


def _supports(assembly: Assembly, loose: frozenset[str]) -> list[Body]:
    """Where nothing can move, the member at the first support is cut instead."""
    for point, _ in sorted(assembly.stations, key=lambda station: station[1]):
        pieces = [piece for piece in assembly.touching(point) if piece.is_member and piece.name not in loose]
        if pieces:
            sides = tuple((piece, 1 if piece.low == point else -1) for piece in pieces)
            return [Body((point,), sides, (1, f"${reaction_symbol(point)}$"))]
    return []
