"""Free-body diagrams, in which each body keeps a stub of every member that is cut."""

from dataclasses import replace
from functools import lru_cache

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import Point
from axialis.figures.inline.assembly import Assembly, Piece
from axialis.figures.inline.axis import Frame
from axialis.figures.inline.body import draw_piece
from axialis.figures.inline.cutting import Body, free_bodies
from axialis.figures.inline.lanes import Lane, assign_lanes
from axialis.figures.inline.reading import read_assembly
from axialis.figures.notation import (
    force_symbol,
    gap_force_symbol,
    point_symbol,
    spoken,
)
from axialis.figures.parts import arrow, load_arrow
from axialis.figures.placing import Spot, around
from axialis.figures.primitives import DARK, SOLID, Drawing, Style
from axialis.figures.sums import as_sum
from axialis.mechanics.history import Mode, Segment
from axialis.problems.format.definition import Definition
from axialis.problems.variant import Variant

_STUB = 17.0
_ARROW = 19.0
_ROW_WIDTH = 400.0
_UNKNOWN = Style(1.0)


def draw_free_body(variant: Variant, segment: Segment) -> Drawing | None:
    loose = frozenset(name for name, mode in segment.modes.items() if mode is Mode.LOOSE)
    return _draw(variant.definition, read_assembly(variant, canonical=True), segment.end.stage, loose)


@lru_cache(maxsize=512)
def _draw(definition: Definition, assembly: Assembly, stage: str, loose: frozenset[str]) -> Drawing | None:
    bodies = free_bodies(definition, assembly, stage, loose)
    if not bodies:
        return None
    canvas, frame = Canvas(), Frame(assembly.axis)
    sentences, left, top = [], 0.0, 0.0
    for body in bodies:
        trial = Canvas()
        _draw_body(trial, frame, definition, body, 0j)
        box = trial.bounds
        if left + box.width > _ROW_WIDTH and left:
            left, top = 0.0, canvas.bounds.y_min - 10 - box.y_max
        sentences.append(_draw_body(canvas, frame, definition, body, complex(left - box.x_min, top)))
        left += box.width + 16
    return canvas.finish(f"Free-body diagram, with each cut member drawn in tension. {' '.join(sentences)}")


def _side_lanes(frame: Frame, pieces: list[Piece]) -> dict[str, Lane]:
    """The stubs on one side, placed as members with the same ends would be."""
    alike = tuple(replace(p, low="low", high="high", look=p.look if p.is_member else "stop") for p in pieces)
    pair = Assembly(frame.axis, (("low", 0), ("high", 1)), (1.0,), alike, frozenset())
    lanes = assign_lanes(pair, 16.0 if frame.upright else 7.0, 400.0)
    inner = 0.0
    for piece in sorted((p for p in pieces if lanes[p.name].bore), key=lambda p: lanes[p.name].bore):
        lane = lanes[piece.name]
        if len(lane.centres) == 1 and all(
            other.inside or other is lane or other.bore for other in lanes.values()
        ):
            # Each wall needs room for the label of its arrow.
            wall, inner = lane.width - lane.bore, inner + (46.0 if frame.upright else 22.0)
            lane.bore = lane.bore if piece.bonded else max(lane.bore, inner)
            lane.width = 2 * inner - lane.bore if piece.bonded else lane.bore + wall
    return lanes


def _draw_body(canvas: Canvas, frame: Frame, definition: Definition, body: Body, origin: Point) -> str:
    s, t = (origin / frame.along).real, (origin / frame.across).real
    lanes: dict[str, Lane] = {}
    for side in (-1, 1):
        lanes |= _side_lanes(frame, [piece for piece, on in body.pieces if on == side])
    for lane in lanes.values():
        lane.centres = tuple(centre + t for centre in lane.centres)
    edges = [edge for lane in lanes.values() for edge in lane.edges]
    sides = [side for piece, side in body.pieces]
    apart = [side for piece, side in body.pieces if not piece.bonded or len(set(sides)) == 1]
    plated = max(map(apart.count, sides)) > 1 or any(piece.copies > 1 for piece, _ in body.pieces)
    plated |= len(body.points) > 1
    half = 3.0 * plated
    near, far = min(edges) - 4 * plated, max(edges) + 4 * plated
    said = []
    for piece, side in sorted(body.pieces, key=lambda item: -lanes[item[0].name].bore):
        said.append(_draw_cut(canvas, frame, definition, piece, lanes[piece.name], s + side * half, side))
    if plated:
        canvas.polygon(frame.box(s - half, s + half, near, far), DARK)
    elif all(piece.look in ("wire", "spring") for piece, _ in body.pieces):
        canvas.circle(frame.at(s, t), 2.0, SOLID)
    rim, out = (near, far)[frame.notes > 0], frame.across * frame.notes
    if body.load:
        way, label = body.load
        if len(set(sides)) == 1:
            free = -sides[0]
            face = frame.at(s + free * half, t)
            load_arrow(canvas, face, frame.along * way, label, pushes=way != free, length=22.0)
        else:
            tail = frame.at(s, rim + frame.notes * 7)
            canvas.line((frame.at(s, rim), tail))
            load_arrow(canvas, tail, frame.along * way, label, length=22.0)
        said.append(f"{spoken(label)} {frame.way(way)}")
    name = "".join(map(point_symbol, body.points))
    canvas.label(f"${name}$", around(frame.at(s, (near, far)[frame.notes < 0]), (3.0, 6.0, 10.0), -out))
    canvas.place_labels()
    return f"On {''.join(body.points)}: {', '.join(said)}."


def _draw_cut(
    canvas: Canvas, frame: Frame, definition: Definition, piece: Piece, lane: Lane, face: float, side: int
) -> str:
    plan, outward = definition.structure, frame.along * side
    assert plan is not None
    if not piece.is_member:
        push = gap_force_symbol(plan.gaps[piece.name])
        for t in lane.centres:
            label = f"${push}/2$" if piece.copies > 1 else f"${push}$"
            load_arrow(
                canvas, frame.at(face, t), -outward, label, pushes=True, length=_STUB + _ARROW, style=_UNKNOWN
            )
        return f"{spoken(f'${push}$')} {frame.way(-side)}"
    member, cut = plan.members[piece.name], face + side * (_STUB + 7.0 * (piece.look == "spring"))
    draw_piece(canvas, frame, piece, lane, face, cut)
    copies, symbol = as_sum(member.count), force_symbol(member)
    shares = 2 if lane.bore else 1
    if copies.number != piece.copies:  # a pair of stubs stands for them all
        symbol, shares = copies.tex(definition.symbols) + symbol, shares * piece.copies
    label = f"${symbol}/{shares}$" if shares > 1 else f"${symbol}$"
    walls = (-(lane.width + lane.bore) / 4, (lane.width + lane.bore) / 4) if lane.bore else (0.0,)
    for t in (centre + offset for centre in lane.centres for offset in walls):
        tip = frame.at(cut + side * _ARROW, t)
        arrow(canvas, frame.at(cut, t), tip, _UNKNOWN)
        canvas.label(label, [Spot(tip + outward * out, outward) for out in (2.5, 14.0, 26.0)], rank=0)
    times = f" from each of {piece.copies} members" if 1 < piece.copies == copies.number else ""
    return f"{spoken(f'${symbol}$')} {frame.way(side)}{times}"
