"""Load arrows, falling weights and imposed movements."""

from typing import NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.inline.axis import component
from axialis.figures.inline.layout import PAST_PIN, Layout
from axialis.figures.inline.reading import plan_of
from axialis.figures.notation import is_stated_by_size, spoken, value_label
from axialis.figures.parts import arrow, load_arrow
from axialis.figures.parts.dimensions import stacked
from axialis.figures.parts.fasteners import NUT_REACH
from axialis.figures.parts.weights import falling_weight
from axialis.figures.placing import Spot
from axialis.figures.primitives import HEAVY, OUTLINE, SOLID, THIN
from axialis.figures.sums import Sum
from axialis.problems.format.plan import Axis, Pair
from axialis.problems.variant import Variant

_LENGTH = 24.0


class Action(NamedTuple):
    """A force or a movement, as the statement gives it: a size, and a way along the axis."""

    way: int
    label: str


def named(variant: Variant, name: str) -> str:
    return value_label(variant, Sum(((name, 1.0),)))


def draw_loads(canvas: Canvas, layout: Layout, variant: Variant) -> list[str]:
    """Returns a sentence about each, for the alt text."""
    plan, frame, fall = plan_of(variant), layout.frame, variant.definition.figure.falling
    sentences = []
    for point in plan.points:
        place = layout.assembly.drawn_as(point)
        if fall and fall.onto == point and frame.upright:
            weight, height = named(variant, fall.weight), named(variant, fall.height)
            _draw_fall(canvas, layout, place, weight, height)
            sentences.append(f"A weight {spoken(weight)} falls through {spoken(height)} onto {point}.")
            continue
        forces = _actions(variant, [s.forces[point] for s in plan.stages if point in s.forces], frame.axis)
        for order, (way, label) in enumerate(forces):
            _draw_force(canvas, layout, place, way, f"then {label}" if order else label, aside=order > 0)
            sentences.append(f"A force {spoken(label)} acts {frame.way(way)} at {point}.")
        moves = [stage.movements[point] for stage in plan.stages if point in stage.movements]
        for way, label in _actions(variant, moves, frame.axis)[:1]:
            joint = layout.joints[place]
            tail = frame.at(joint.s, joint.edges[frame.notes > 0] + frame.notes * 6)
            load_arrow(canvas, tail, frame.along * way, label, length=16.0, style=THIN)
            sentences.append(f"The support at {point} moves {frame.way(way)} by {spoken(label)}.")
    return sentences


def _actions(variant: Variant, pairs: list[Pair], axis: Axis) -> list[Action]:
    """One for each way in which the stages act, with the sizes in their order."""
    labels: dict[int, list[str]] = {}
    for amount in dict.fromkeys(component(pair, axis) for pair in pairs):
        if amount:
            way, size = amount.signed()
            turned = is_stated_by_size(variant, size)
            label = value_label(variant, size, size_only=turned)
            labels.setdefault(-way if turned else way, []).append(label)
    return [Action(way, ",\nthen ".join(sizes)) for way, sizes in labels.items()]


def _draw_fall(canvas: Canvas, layout: Layout, point: str, weight: str, height: str) -> None:
    joint = layout.joints[point]
    above = [p for p in layout.assembly.touching(point) if p.low == point and p.is_member]
    hole = max((layout.lanes[piece.name].width + 3 for piece in above), default=0.0)
    drop = min([30.0, *(0.4 * (layout.ends(piece)[1] - joint.s) for piece in above)])
    top = layout.frame.at(joint.faces[1], sum(joint.edges) / 2)
    falling_weight(
        canvas, top, weight, height, drop=drop, hole=hole, clear=(joint.edges[1] - joint.edges[0]) / 2
    )


def _draw_force(canvas: Canvas, layout: Layout, point: str, way: int, label: str, *, aside: bool) -> None:
    """On a free end if there is one; else within a member; else on a lug."""
    frame, joint = layout.frame, layout.joints[point]
    t, along = sum(joint.edges) / 2, frame.along * way
    if joint.side and not aside and not _is_blocked(layout, point, t):
        touching = layout.assembly.touching(point)
        nutted = any(p.screwed == "nut" and t in layout.lanes[p.name].centres for p in touching)
        beyond = NUT_REACH if nutted else PAST_PIN if joint.fitting == "pin" else 0.0
        face = frame.at(joint.faces[joint.side > 0] + joint.side * beyond, t)
        load_arrow(canvas, face, along, label, pushes=way != joint.side)
        return
    rooms = [(side, _room(layout, point, side, t)) for side in (way, -way) if not aside]
    side, length = next(((side, room) for side, room in rooms if room), (way, 0.0))
    if not length:
        rim, root = joint.edges[frame.notes > 0], t
        t, length = rim + frame.notes * 6.0, _LENGTH
        canvas.line((frame.at(joint.s, rim if joint.thickness else root), frame.at(joint.s, t)), OUTLINE)
    at, far = frame.at(joint.s, t), frame.at(joint.s + side * length, t)
    canvas.circle(at, 1.7, SOLID)
    arrow(canvas, *((at, far) if side == way else (far, at - along * 1.5)), HEAVY)
    # Under a lying bar the label leaves the top free for callouts. On a lug it stays with its arrow.
    first = 1 if t == sum(joint.edges) / 2 else frame.notes
    widths = [layout.lanes[p.name].edges for p in layout.assembly.touching(point) if p.name in layout.lanes]
    reach = max((abs(edge - t) for edges in widths for edge in edges), default=0.0) if first > 0 else 0.0
    near = [clear for clear in (5.0, 8.0, 11.0, 14.0, 17.0) if clear < reach] + [max(5.0, reach + 3.5)]
    spots = [
        Spot(frame.at(joint.s + side * start, t + way_out * clear), frame.across * way_out + lean, wording)
        for clears in (near, (near[-1] + 4, near[-1] + 9, near[-1] + 14))
        for way_out in (first, -first)
        for wording in ((label, stacked(label)) if frame.upright or way_out < 0 else (label,))
        for clear in clears
        for start, lean in ((length / 2 + 2, 0j), (4.0, frame.along * side), (7.0, frame.along * side))
    ]
    canvas.label(label, spots, rank=0)


def _room(layout: Layout, point: str, side: int, t: float) -> float:
    """The length of an arrow that lies on one side of a point, within a wide member or between members."""
    ahead = [piece for piece in layout.assembly.touching(point) if (piece.low == point) == (side > 0)]
    for piece in ahead:
        if piece.look == "gap":
            return 0.0
        under = any(abs(centre - t) < 7 for centre in layout.lanes[piece.name].centres)
        if under and (piece.look not in ("bar", "bolt", "rigid") or piece.width < 9):
            return 0.0
    s = layout.joints[point].s
    room = min((abs(layout.joints[piece.other_end(point)].s - s) for piece in ahead), default=0.0)
    return min(_LENGTH, max(14.0, room / 2 - 1)) if room > 18 else 0.0


def _is_blocked(layout: Layout, point: str, t: float) -> bool:
    """Whether another member lies in the way of an arrow beyond a free end."""
    lanes = (layout.lanes[piece.name] for piece in layout.passing(point))
    return any(abs(centre - t) < lane.width / 2 + 2 for lane in lanes for centre in lane.centres)
