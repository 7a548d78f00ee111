"""Plane geometry on complex numbers: `x + 1j * y` is a point or a vector, and multiplying turns it."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

Point = complex

RIGHT, UP, LEFT, DOWN = complex(1, 0), complex(0, 1), complex(-1, 0), complex(0, -1)
AXES = (RIGHT, UP, LEFT, DOWN)


class Rectangle(NamedTuple):
    """One whose sides are level and upright."""

    x_min: float
    y_min: float
    x_max: float
    y_max: float

    @classmethod
    def around(cls, points: Iterable[Point], margin: float = 0.0) -> "Rectangle":
        """The least that holds the points, with a margin."""
        x_min = y_min = math.inf
        x_max = y_max = -math.inf
        for point in points:  # comparisons, because min() and max() made this the slowest part of a figure
            x, y = point.real, point.imag
            x_min, x_max = x if x < x_min else x_min, x if x > x_max else x_max
            y_min, y_max = y if y < y_min else y_min, y if y > y_max else y_max
        return cls(x_min - margin, y_min - margin, x_max + margin, y_max + margin)

    @classmethod
    def union(cls, boxes: Iterable["Rectangle"]) -> "Rectangle":
        """The least that holds them all."""
        x_mins, y_mins, x_maxes, y_maxes = zip(*boxes, strict=True)
        return cls(min(x_mins), min(y_mins), max(x_maxes), max(y_maxes))

    @property
    def width(self) -> float:
        return self.x_max - self.x_min

    @property
    def height(self) -> float:
        return self.y_max - self.y_min

    @property
    def centre(self) -> Point:
        return complex(self.x_min + self.x_max, self.y_min + self.y_max) / 2

    @property
    def corners(self) -> tuple[Point, ...]:
        """Anticlockwise, from that with the least x and y."""
        x_min, y_min, x_max, y_max = self
        return (complex(x_min, y_min), complex(x_max, y_min), complex(x_max, y_max), complex(x_min, y_max))

    def grown(self, margin: float) -> "Rectangle":
        """Larger by a margin on every side."""
        return Rectangle(self.x_min - margin, self.y_min - margin, self.x_max + margin, self.y_max + margin)

    def moved(self, shift: Point) -> "Rectangle":
        """The same, shifted."""
        x, y = shift.real, shift.imag
        return Rectangle(self.x_min + x, self.y_min + y, self.x_max + x, self.y_max + y)

    def clip(self, start: Point, end: Point) -> tuple[float, float] | None:
        """The shares of the way from start to end at which that line enters and leaves, if it does."""
        enters, leaves = 0.0, 1.0
        step = end - start
        for origin, change, low, high in (
            (start.real, step.real, self[0], self[2]),
            (start.imag, step.imag, self[1], self[3]),
        ):
            if abs(change) < 1e-9:
                if not low <= origin <= high:
                    return None
                continue
            first, second = (low - origin) / change, (high - origin) / change
            if first > second:
                first, second = second, first
            enters, leaves = max(enters, first), min(leaves, second)
            if enters > leaves:
                return None
        return enters, leaves


def unit(vector: Point) -> Point:
    """The direction of a vector; to the right if it has none."""
    return vector / abs(vector) if abs(vector) > 1e-12 else RIGHT


def heading(degrees: float) -> Point:
    """The unit vector at this angle, anticlockwise from the right."""
    return cmath.rect(1, math.radians(degrees))


def dot(first: Point, second: Point) -> float:
    """The scalar product."""
    return first.real * second.real + first.imag * second.imag


def cross(first: Point, second: Point) -> float:
    """Positive if the second lies anticlockwise of the first."""
    return first.real * second.imag - first.imag * second.real


def square_to(direction: Point, towards: Point) -> Point:
    """The direction turned through a right angle, to the side on which `towards` lies."""
    return direction * UP if dot(direction * UP, towards) >= 0 else direction / UP


def strip(start: Point, end: Point, width: float) -> tuple[Point, ...]:
    """The corners of a rectangle with this centre line."""
    half = unit(end - start) * UP * width / 2
    return (start - half, end - half, end + half, start + half)


def mirrored(half: Sequence[Point]) -> list[Point]:
    """The whole outline of a shape that is symmetric about the x axis."""
    return [*half, *(corner.conjugate() for corner in reversed(half))]


def arc(centre: Point, radius: float, start: float, end: float) -> tuple[Point, ...]:
    """Points along a circle between two angles in radians, close enough to look round."""
    pieces = max(2, math.ceil(abs(end - start) * math.sqrt(radius) * 1.3))
    return tuple(centre + cmath.rect(radius, start + (end - start) * i / pieces) for i in range(pieces + 1))


def edges(outline: Sequence[Point]) -> Iterable[tuple[Point, Point]]:
    """The sides of a polygon."""
    return pairwise((*outline, outline[0]))


def encloses(outline: Sequence[Point], point: Point) -> bool:
    """Whether the point is inside the polygon."""
    inside = False
    for start, end in edges(outline):
        if (start.imag > point.imag) != (end.imag > point.imag):
            share = (point.imag - start.imag) / (end.imag - start.imag)
            inside ^= point.real < start.real + share * (end.real - start.real)
    return inside


def distance_to_line(point: Point, start: Point, end: Point) -> float:
    """To the nearest point between start and end."""
    step = end - start
    share = min(1.0, max(0.0, dot(point - start, step) / (dot(step, step) or 1.0)))
    return abs(point - start - share * step)


@lru_cache(maxsize=1024)  # walls and supports recur from one variant to the next
def hatch_lines(
    outline: tuple[Point, ...], direction: Point, spacing: float
) -> tuple[tuple[Point, ...], ...]:
    """Parallel lines that fill a polygon. Neighbouring polygons hatched alike line up."""
    crossings: dict[int, list[float]] = {}
    for start, end in edges([corner / direction for corner in outline]):
        if start.imag > end.imag:
            start, end = end, start
        for row in range(math.ceil(start.imag / spacing), math.ceil(end.imag / spacing)):
            share = (row * spacing - start.imag) / (end.imag - start.imag)
            crossings.setdefault(row, []).append(start.real + share * (end.real - start.real))
    return tuple(
        (complex(near, row * spacing) * direction, complex(far, row * spacing) * direction)
        for row, places in crossings.items()
        for near, far in list(pairwise(sorted(places)))[::2]
        if far - near > 0.4
    )


def convex_hull(points: Iterable[Point]) -> list[Point]:
    """The corners, anticlockwise."""
    ordered = sorted(set(points), key=lambda point: (point.real, point.imag))
    hull: list[Point] = []
    for sweep in (ordered, ordered[::-1]):
        side: list[Point] = []
        for point in sweep:
            while len(side) > 1 and cross(unit(side[-1] - side[-2]), unit(point - side[-1])) < 1e-6:
                side.pop()
            side.append(point)
        hull += side[:-1]
    return hull or ordered


def rounded_outline(corners: Sequence[Point], radius: float) -> tuple[Point, ...]:
    """The line at this distance round an anticlockwise convex polygon, or round a line of two points."""
    outline: list[Point] = []
    for index, corner in enumerate(corners):
        arriving, leaving = corner - corners[index - 1], corners[(index + 1) % len(corners)] - corner
        start = cmath.phase(unit(arriving) / UP)
        turn = cmath.phase(unit(leaving) / unit(arriving)) % math.tau if arriving else math.tau
        outline += arc(corner, radius, start, start + turn)
    return tuple(outline)


def free_stretches(
    start: float, end: float, blocked: Iterable[tuple[float, float]], margin: float, least: float
) -> Iterator[tuple[float, float]]:
    """What is left of a line once the blocked stretches, which are in order, and a margin are taken out."""
    for near, far in (*blocked, (math.inf, math.inf)):
        if (stop := min(near - margin, end)) - start > least:
            yield start, stop
        start = max(start, far + margin)


def is_square_to_axes(vector: Point) -> bool:
    """Whether it is level or upright, as far as the eye can tell."""
    return min(abs(vector.real), abs(vector.imag)) <= 0.01 * abs(vector)
