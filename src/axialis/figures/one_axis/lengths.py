"""Chooses which lengths to dimension, and draws them in tiers beside the structure."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.groups import Groups
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.lettering import letter
from axialis.figures.one_axis.assembly import Assembly
from axialis.figures.one_axis.layout import Layout
from axialis.figures.parts.dimensions import dimension, extension_line, side_dimension, stacked
from axialis.figures.structure import distance, history_of, plan_of
from axialis.figures.terms import Terms, terms_of
from axialis.problems.variant import Variant


class Length(NamedTuple):
    """A distance between two points, to be dimensioned."""

    low: str
    high: str
    amount: Terms


def choose_lengths(variant: Variant, assembly: Assembly) -> list[Length]:
    """Every length with a name of its own, once; then those that the picture would otherwise leave open."""
    plan = plan_of(variant)
    shown_apart = {distance(plan, assembly.axis, p.low, p.high) for p in assembly.pieces if p.kind == "gap"}
    groups = Groups()
    chosen: list[Length] = []
    for length, of_member in _candidates(variant, assembly):
        low, high = assembly.station(length.low), assembly.station(length.high)
        twins = [other for other in chosen if other.amount == length.amount]
        repeats = any(assembly.station(o.low) < high and low < assembly.station(o.high) for o in twins)
        implied = groups.leader(length.low) == groups.leader(length.high) and not (
            length.amount.name and not twins
        )
        if low == high or repeats or implied or (not of_member and (twins or length.amount in shown_apart)):
            continue
        chosen.append(length)
        groups.join(length.low, length.high)
    return chosen


def _candidates(variant: Variant, assembly: Assembly) -> Iterator[tuple[Length, bool]]:
    plan, structure, axis = plan_of(variant), history_of(variant).structure, assembly.axis
    exact, nominal = [], []
    for piece in sorted(assembly.members, key=lambda piece: piece.short):
        if piece.kind != "spring":
            stated = plan.members[piece.name].length
            if stated is None:
                exact.append(Length(piece.low, piece.high, distance(plan, axis, piece.low, piece.high)))
                continue
            apart = abs(complex(*structure.points[piece.high]) - complex(*structure.points[piece.low]))
            if abs(structure.members[piece.name].length - apart) <= 0.05 * apart:
                nominal.append(Length(piece.low, piece.high, terms_of(stated)))
    yield from ((length, True) for length in (*exact, *nominal) if length.amount.name)
    points = [point for point, _ in sorted(assembly.stations, key=lambda station: station[1])]
    for low, high in combinations(points, 2):
        amount = distance(plan, axis, low, high)
        springs = [p for p in assembly.pieces if (p.low, p.high, p.kind) == (low, high, "spring")]
        if amount.name and not (springs and amount.name not in variant.givens):
            yield Length(low, high, amount), False
    yield from ((length, True) for length in (*exact, *nominal) if length.amount.is_simple)


def draw_lengths(canvas: Canvas, layout: Layout, labels: ProblemLabels) -> None:
    """Short lengths go nearest."""
    frame, joints, side = layout.frame, layout.joints, -layout.frame.notes
    lengths = [each for each in choose_lengths(labels.variant, layout.assembly) if labels.shows(each.amount)]
    tiers: list[list[Length]] = []
    for length in sorted(lengths, key=lambda length: joints[length.high].s - joints[length.low].s):
        start, end = joints[length.low].s, joints[length.high].s
        for tier in tiers:
            if all(joints[other.high].s <= start or end <= joints[other.low].s for other in tier):
                tier.append(length)
                break
        else:
            tiers.append([length])
    t = layout.edge(side) + side * (68.0 if layout.assembly.hangs_on_ring else 9.0)  # a note stands between
    if not frame.upright and any(map(layout.assembly.loaded_within, joints)):
        t = max(t, 24.0 + max(lane.edges[1] for lane in layout.lanes.values()))  # under the loads' labels
    furthest: dict[tuple[float, float], float] = {}
    for tier in tiers:
        room = 0.0
        for low, high, amount in tier:
            label, feet = labels.length(low, high, amount), _feet(layout, low, high)
            tips = frame.at(feet[0][0], t), frame.at(feet[1][0], t)
            span = abs(tips[1] - tips[0])
            if frame.upright:
                side_dimension(canvas, *tips, label, frame.across * side)
            else:
                dimension(canvas, *tips, label, side=frame.across * side)
            furthest |= dict.fromkeys(feet, t)
            lettering = letter(label)
            beside = letter(stacked(label)).height if lettering.width + 17 > span else 0.0
            room = max(room, lettering.width if frame.upright else beside + 4)
        t += side * (room + 10.0)
    for (s, rim), t in furthest.items():
        extension_line(canvas, frame.at(s, rim), frame.at(s, t))


def _feet(layout: Layout, low: str, high: str) -> list[tuple[float, float]]:
    """Where the two extension lines start, as `s` and `t`. A short member is measured to its own end."""
    outer = layout.frame.notes < 0
    joints = layout.joints[low], layout.joints[high]
    feet = [(joint.s, joint.edges[outer] - layout.frame.notes * 8.0 * joint.is_guided) for joint in joints]
    between = [piece for piece in layout.assembly.members if (piece.low, piece.high) == (low, high)]
    if len(between) == 1 and between[0].short:
        end = layout.openings[between[0].name][1] > 0
        feet[end] = layout.drawn_ends(between[0])[end], layout.lanes[between[0].name].edges[outer]
    return feet
