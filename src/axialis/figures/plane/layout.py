"""Puts a skeleton on the page: to scale where that is legible, and stretched where a piece needs room."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, combinations, pairwise
from typing import NamedTuple

from axialis.figures.geometry import RIGHT, UP, Point, Rectangle, cross, dot, is_square_to_axes, unit
from axialis.figures.plane.gaps import open_gaps
from axialis.figures.plane.skeleton import Edge, Skeleton

Places = dict[str, Point]

_LEAST_STEP = 5.0
_LEAD = 12.0  # by which a longer member is drawn the longer
_LEAST_DEPTH = 62.0  # that a structure with inclined members is squeezed into
# Of the structure itself, without its walls and dimensions.
_WIDTH, _COLUMN = 250.0, 125.0
_LOW, _TALL = 82.0, 124.0

Notes = Mapping[str, Sequence[str]]


class Need(NamedTuple):
    """Two points that must be drawn at least so far apart."""

    edge: Edge
    distance: float


class Levels(NamedTuple):
    """The distinct coordinates of the points on one axis, in order."""

    values: list[float]
    ranks: dict[str, int]  # of each point's value


def find_levels(points: Mapping[str, Point], axis: Point) -> Levels:
    """Points that differ only by rounding share a level."""
    box = Rectangle.around(points.values())
    tolerance = 1e-9 * (box.width + box.height)
    levels = Levels([], {})
    for name in sorted(points, key=lambda name: dot(points[name], axis)):
        value = dot(points[name], axis)
        if not levels.values or value - levels.values[-1] > tolerance:
            levels.values.append(value)
        levels.ranks[name] = len(levels.values) - 1
    return levels


def _lay_out(skeleton: Skeleton, needs: Sequence[Need], width: float, height: float) -> Places:
    """Within the width and height, unless the needs call for more."""
    points = skeleton.points
    box = Rectangle.around(points.values())
    fits = [width / (box.width or 1e-12), height / (box.height or 1e-12)]
    if skeleton.is_square:
        scales = [min(fits[0], 3 * fits[1]), min(fits[1], 2.5 * fits[0])]
    else:
        least = (fits[0] * _LEAST_DEPTH / width, fits[1] * _LEAST_DEPTH / height)
        scales = [max(min(fits), scale) for scale in least]
    places = dict.fromkeys(points, 0j)
    for axis, scale, room in zip((RIGHT, UP), scales, (width, height), strict=True):
        levels = find_levels(points, axis)
        parts = [Need(edge, distance * abs(dot(skeleton.direction(edge), axis))) for edge, distance in needs]
        offsets = _spread(levels, parts, scale, room)
        for name, index in levels.ranks.items():
            places[name] += axis * offsets[index]
    if _keeps_lines_straight(skeleton, places):
        return places
    return {name: complex(point.real * scales[0], point.imag * scales[1]) for name, point in points.items()}


def _spread(levels: Levels, needs: Iterable[Need], scale: float, room: float) -> list[float]:
    spans = [(*sorted(levels.ranks[name] for name in edge), distance) for edge, distance in needs]
    spans.sort(key=lambda span: span[1] - span[0])
    steps: list[float] = []
    for _ in range(4):
        steps = [max(_LEAST_STEP, (high - low) * scale) for low, high in pairwise(levels.values)]
        for first, last, distance in spans:
            between = slice(int(first), int(last))
            if 0 < (total := sum(steps[between])) < distance:
                steps[between] = [step * distance / total for step in steps[between]]
        if sum(steps) <= room + 1:
            break
        scale *= room / sum(steps)
    return list(accumulate(steps, initial=0.0))


def _keeps_lines_straight(skeleton: Skeleton, places: Mapping[str, Point]) -> bool:
    """Stretching one part of an axis more than another would bend an inclined bar."""
    true = skeleton.points
    inclined = [edge for edge in skeleton.edges if not is_square_to_axes(true[edge[1]] - true[edge[0]])]

    def bend(points: Mapping[str, Point], first: Edge, second: Edge) -> float:
        return abs(cross(*(unit(points[end] - points[start]) for start, end in (first, second))))

    return all(
        bend(places, first, second) < 0.01
        for first, second in combinations(inclined, 2)
        if set(first) & set(second) and bend(true, first, second) < 1e-3
    )


def proportion(skeleton: Skeleton, notes: Notes) -> Places:
    """The places of the points on the page, with room for the members' notes."""
    on_bodies = [name for body in skeleton.bodies for name in body.points]
    columns, rows = (find_levels(skeleton.points, axis) for axis in (RIGHT, UP))
    box = Rectangle.around([skeleton.points[name] for name in on_bodies] or [0j])
    width, height = _WIDTH, _TALL
    if skeleton.is_square and box.width <= 2 * box.height:
        width = min(230.0, _COLUMN * (len(columns.values) - 1))
        height -= 18 * bool(box.width)  # a frame has dimensions under it too
    elif skeleton.is_square and {rows.ranks[name] for name in on_bodies} in ({0}, {len(rows.values) - 1}):
        height = _LOW  # a level bar with every member on one side, and rows of dimensions on the other
    elif not skeleton.bodies and len(skeleton.points) <= 4:
        height = 108.0  # one joint, with its load under it
    needs = [*_in_order(skeleton, list(_member_needs(skeleton, notes))), *_body_needs(skeleton, notes)]
    places = _lay_out(skeleton, needs, width, height)
    open_gaps(skeleton, places)
    return places


def _member_needs(skeleton: Skeleton, notes: Notes) -> Iterator[Need]:
    stopped = {contact.far for contact in skeleton.contacts}
    for name, member in skeleton.plan.members.items():
        step = skeleton.direction(member.ends)
        lines = sum(note.count("\n") + 1 for note in notes[name])
        if not is_square_to_axes(step):
            length = 95.0 if any(notes.values()) else 70.0  # the same for all, to keep a symmetry
        elif abs(step.real) > 0.5:
            length = 78.0 + 25 * bool(lines)
        else:
            length = (36.0 if member.kind == "pad" else 56.0) + 9 * max(0, lines - 1)
        yield Need(member.ends, length + 10 * bool(stopped & set(member.ends)))


def _in_order(skeleton: Skeleton, needs: Sequence[Need]) -> Iterator[Need]:
    """Of two upright members on opposite sides of a body, equals need equal room, and a longer more."""
    points, rises = skeleton.points, {}
    for need in needs:
        near, far = sorted(need.edge, key=skeleton.is_anchor)
        if skeleton.on_body(near) and points[far].real == points[near].real:
            rises[need] = (points[far] - points[near]).imag
    for need in needs:
        rise = rises.get(need, 0.0)
        ratios = ((other.distance, -rise / (rises[other] or math.inf)) for other in rises)
        least = (distance + _LEAD * (ratio > 1.03) for distance, ratio in ratios if ratio > 0.999)
        yield Need(need.edge, max([need.distance, *least]))


def _body_needs(skeleton: Skeleton, notes: Notes) -> Iterator[Need]:
    members = skeleton.plan.members
    held = Counter(end for member in members.values() for end in member.ends)
    noted = {end for name, member in members.items() for end in member.ends if notes[name]}
    note_width = 31 if len(members) > 2 else 17  # an inner member has its notes and its length between others
    loaded = {name for stage in skeleton.plan.stages for name in stage.forces if not held[name]}
    for body in skeleton.bodies:
        yield from (Need(rib, 76.0) for rib in body.ribs if body.is_plate)
        hung = [skeleton.points[name].real for name in body.points if held[name]] or [0.0]
        between = {name for name in loaded if min(hung) < skeleton.points[name].real < max(hung)}
        for pair in combinations(body.points, 2):
            is_level = abs(skeleton.direction(pair).real) > 0.5
            apart = 26.0 + 26 * any(held[name] > 1 for name in pair)
            if all(held[name] for name in pair):
                apart += 12 + sum(name in noted for name in pair) * (note_width if is_level else 3)
            elif is_level and noted & set(pair) and between & set(pair):
                apart = 58.0  # for a note before the load's arrow, which leaves the far side to the length
            yield Need(pair, apart)
