"""Puts a skeleton on the page: to scale where that is legible, and stretched where it is not."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, combinations, pairwise
from typing import NamedTuple

from axialis.figures.geometry import RIGHT, UP, Point, Rectangle, cross, dot, is_square_to_axes, unit
from axialis.figures.plane.skeleton import Edge, Skeleton

Places = dict[str, Point]

_LEAST_STEP = 5.0
_LEAST_DEPTH = 62.0  # that a structure with inclined members is squeezed into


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


def lay_out(skeleton: Skeleton, needs: Sequence[Need], width: float, height: float) -> Places:
    """Within the width and height, unless the needs call for more."""
    points = skeleton.points
    box = Rectangle.around(points.values())
    fits = [width / (box.width or 1e-12), height / (box.height or 1e-12)]
    if skeleton.is_square:
        scales = [min(fits[0], 3 * fits[1]), min(fits[1], 2.5 * fits[0])]
    else:
        scales = [
            max(min(fits), fit * _LEAST_DEPTH / room) for fit, room in zip(fits, (width, height), strict=True)
        ]
    places = dict.fromkeys(points, 0j)
    for axis, scale, room in zip((RIGHT, UP), scales, (width, height), strict=True):
        levels = find_levels(points, axis)
        offsets = _spread(levels, _along(axis, points, needs), scale, room)
        for name, index in levels.ranks.items():
            places[name] += axis * offsets[index]
    if keeps_lines_straight(skeleton, places):
        return places
    return {name: complex(point.real * scales[0], point.imag * scales[1]) for name, point in points.items()}


def _along(axis: Point, points: Mapping[str, Point], needs: Iterable[Need]) -> list[Need]:
    return [
        Need(edge, distance * abs(dot(unit(points[edge[1]] - points[edge[0]]), axis)))
        for edge, distance in needs
    ]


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


def keeps_lines_straight(skeleton: Skeleton, places: Mapping[str, Point]) -> bool:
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
