"""Chooses which lengths to dimension, and draws them in tiers beside the structure."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.inline.assembly import Assembly
from axialis.figures.inline.axis import component
from axialis.figures.inline.layout import Layout
from axialis.figures.inline.reading import plan_of, structure_of
from axialis.figures.lettering import letter
from axialis.figures.notation import spoken, value_label
from axialis.figures.parts import dimension, extension_line
from axialis.figures.parts.dimensions import stacked
from axialis.figures.parts.side_dimensions import side_dimension
from axialis.figures.sums import Sum, as_sum
from axialis.problems.format.plan import Axis, Pair, StructurePlan
from axialis.problems.variant import Variant


class Length(NamedTuple):
    low: str
    high: str
    amount: Sum


def distance(plan: StructurePlan, axis: Axis, low: str, high: str) -> Sum:
    return _difference(plan.points[low], plan.points[high], axis)


@lru_cache(maxsize=4096)
def _difference(low: Pair, high: Pair, axis: Axis) -> Sum:
    return component(high, axis) - component(low, axis)


def is_simple(amount: Sum) -> bool:
    """Short enough for a label, and more than a bare quantity."""
    return len(amount.terms) == 1 and amount.number is None and "(" not in amount.terms[0][0]


def choose_lengths(variant: Variant, assembly: Assembly) -> list[Length]:
    """Every length with a name of its own, once; then those that the picture would otherwise leave open."""
    plan = plan_of(variant)
    shown_apart = {distance(plan, assembly.axis, p.low, p.high) for p in assembly.pieces if p.look == "gap"}
    group = {point: point for point, _ in assembly.stations}
    chosen: list[Length] = []
    for length, of_member in _candidates(variant, assembly):
        low, high = assembly.station(length.low), assembly.station(length.high)
        twins = [other for other in chosen if other.amount == length.amount]
        repeats = any(assembly.station(o.low) < high and low < assembly.station(o.high) for o in twins)
        implied = group[length.low] == group[length.high] and not (length.amount.name and not twins)
        if low == high or repeats or implied or (not of_member and (twins or length.amount in shown_apart)):
            continue
        chosen.append(length)
        merged, kept = group[length.low], group[length.high]
        group = {point: kept if name == merged else name for point, name in group.items()}
    return chosen


def _candidates(variant: Variant, assembly: Assembly) -> Iterator[tuple[Length, bool]]:
    plan, structure, axis = plan_of(variant), structure_of(variant), assembly.axis
    exact, nominal = [], []
    for piece in assembly.pieces:
        if piece.is_member and piece.look != "spring":
            stated = plan.members[piece.name].length
            if stated is None:
                exact.append(Length(piece.low, piece.high, distance(plan, axis, piece.low, piece.high)))
                continue
            apart = abs(complex(*structure.points[piece.high]) - complex(*structure.points[piece.low]))
            if abs(structure.members[piece.name].length - apart) <= 0.05 * apart:
                nominal.append(Length(piece.low, piece.high, as_sum(stated)))
    yield from ((length, True) for length in (*exact, *nominal) if length.amount.name)
    points = [point for point, _ in sorted(assembly.stations, key=lambda station: station[1])]
    for low, high in combinations(points, 2):
        amount = distance(plan, axis, low, high)
        springs = [p for p in assembly.pieces if (p.low, p.high, p.look) == (low, high, "spring")]
        if amount.name and not (springs and amount.name not in variant.givens):
            yield Length(low, high, amount), False
    yield from ((length, True) for length in (*exact, *nominal) if is_simple(length.amount))


def draw_lengths(canvas: Canvas, layout: Layout, variant: Variant) -> list[str]:
    """Short lengths go nearest. Returns a sentence about each, for the alt text."""
    frame, joints, side = layout.frame, layout.joints, -layout.frame.notes
    hidden = variant.definition.figure.hide
    lengths = [
        each for each in choose_lengths(variant, layout.assembly) if each.amount.names.isdisjoint(hidden)
    ]
    tiers: list[list[Length]] = []
    for length in sorted(lengths, key=lambda length: joints[length.high].s - joints[length.low].s):
        start, end = joints[length.low].s, joints[length.high].s
        for tier in tiers:
            if all(joints[other.high].s <= start or end <= joints[other.low].s for other in tier):
                tier.append(length)
                break
        else:
            tiers.append([length])
    t = layout.edge(side) + side * 9.0
    if not frame.upright and any(map(layout.assembly.loaded_within, joints)):
        t = max(t, 24.0 + max(lane.edges[1] for lane in layout.lanes.values()))  # under the loads' labels
    furthest: dict[str, float] = {}
    for tier in tiers:
        room = 0.0
        for low, high, amount in tier:
            label, span = value_label(variant, amount), joints[high].s - joints[low].s
            tips = frame.at(joints[low].s, t), frame.at(joints[high].s, t)
            if frame.upright:
                side_dimension(canvas, *tips, label, frame.across * side)
            else:
                dimension(canvas, *tips, label, side=frame.across * side)
            furthest[low] = furthest[high] = t
            lettering = letter(label)
            beside = letter(stacked(label)).height if lettering.width + 17 > span else 0.0
            room = max(room, lettering.width if frame.upright else beside + 4)
        t += side * (room + 10.0)
    for point, t in furthest.items():
        joint = joints[point]
        extension_line(canvas, frame.at(joint.s, joint.edges[side > 0]), frame.at(joint.s, t))
    return [f"{low} to {high} is {spoken(value_label(variant, amount))}." for low, high, amount in lengths]
