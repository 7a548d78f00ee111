"""Reads a variant's structure and numbers as an `Assembly`."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from axialis.figures.one_axis.assembly import Assembly, Piece
from axialis.figures.one_axis.members import member_pieces
from axialis.figures.structure import axis_of, history_of, once_per_variant, plan_of
from axialis.mechanics.structure import Structure
from axialis.problems.format.plan import Axis, StructurePlan
from axialis.problems.variant import Variant

_RIGID_WIDTH = 28.0
_STOP_WIDTH = 9.0
_CONCRETE_WIDTH = 48.0


@once_per_variant
def read_assembly(variant: Variant) -> Assembly:
    """The structure, which must have one axis."""
    plan, structure = plan_of(variant), history_of(variant).structure
    axis = axis_of(plan) or "x"
    places = {name: place[axis == "y"] for name, place in structure.points.items()}
    held = {name for name, support in plan.supports.items() if support.slides_along != axis}
    stations, spans = _stations(places, structure, axis, held)
    aliases = _aliases(plan, stations)

    def ordered(ends: tuple[str, ...]) -> tuple[str, str]:
        low, high = sorted((aliases.get(end, end) for end in ends), key=stations.__getitem__)
        return low, high

    pieces = list(member_pieces(variant, {name: ordered(m.ends) for name, m in plan.members.items()}))
    whole = max(places.values()) - min(places.values())
    for name, gap in plan.gaps.items():
        reach = abs(places[gap.ends[1]] - places[gap.ends[0]]) - structure.members[name].clearance
        stop = reach > 0.1 * whole
        pieces.append(Piece(name, *ordered(gap.ends), "stop" if stop else "gap", _STOP_WIDTH * stop))
    for body in plan.bodies:
        points = sorted({aliases.get(point, point) for point in body}, key=lambda p: (stations[p], p))
        pieces += [Piece(f"{low} {high}", low, high, "rigid", _RIGID_WIDTH) for low, high in pairwise(points)]
    if variant.definition.figure.illustration in ("reinforced column", "prestressed beam"):
        pieces = _cast_together(pieces, structure)
    return Assembly(
        axis=axis,
        stations=tuple((name, number) for name, number in stations.items() if name not in aliases),
        spans=spans,
        pieces=tuple(pieces),
        held=frozenset(aliases.get(name, name) for name in held),
        pinned=frozenset(name for name in held if plan.supports[name].kind == "pin"),
        aliases=tuple(aliases.items()),
        loaded=frozenset(aliases.get(p, p) for stage in plan.stages for p in stage.forces),
    )


def _stations(
    places: Mapping[str, float], structure: Structure, axis: Axis, held: set[str]
) -> tuple[dict[str, int], tuple[float, ...]]:
    """Ends of a gap or a member that coincide are drawn apart: the less anchored one gives way."""
    scale = max(map(abs, places.values())) or 1.0
    keys = {name: (round(place / scale, 9), 0) for name, place in places.items()}

    def anchorage(point: str) -> tuple[bool, float]:
        return point in held, sum(each.count for each in structure.members.values() if point in each.ends)

    for member in structure.members.values():
        low, high = member.ends if member.direction[axis == "y"] >= 0 else member.ends[::-1]
        if keys[low] == keys[high]:
            point, step = (low, -1) if anchorage(low) <= anchorage(high) else (high, 1)
            keys[point] = keys[point][0], keys[point][1] + step
    order = sorted(set(keys.values()))
    spans = tuple((after[0] - before[0]) * scale for before, after in pairwise(order))
    return {name: order.index(key) for name, key in keys.items()}, spans


def _aliases(plan: StructurePlan, stations: Mapping[str, int]) -> dict[str, str]:
    aliases: dict[str, str] = {}
    for body in plan.bodies:
        for point in body:
            first = next(other for other in body if stations[other] == stations[point])
            if aliases.get(first, first) != point:
                aliases[point] = aliases.get(first, first)
    return aliases


def _cast_together(pieces: list[Piece], structure: Structure) -> list[Piece]:
    """Of two members with the same ends, the slighter is the steel that is cast in the other."""
    if len(pieces) != 2 or pieces[0].low != pieces[1].low or not all(piece.is_member for piece in pieces):
        return pieces
    steel, concrete = sorted(pieces, key=lambda piece: structure.members[piece.name].area or 0.0)
    return [
        replace(concrete, kind="concrete", width=_CONCRETE_WIDTH, copies=1, grey=0.93),
        replace(steel, kind="wire", width=1.3, copies=2),
    ]
