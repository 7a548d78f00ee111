"""A canvas together with where the structure's points are and what leaves each of them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import chain

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import Point, dot, unit
from axialis.figures.notation import point_symbol
from axialis.figures.parts.dimensions import angle_mark
from axialis.figures.placing import COMPASS, Spot, around
from axialis.figures.primitives import DASHED


class Scene:
    """It lets arrows and letters choose the side of a point that is still open."""

    def __init__(self, places: Mapping[str, Point], canvas: Canvas | None = None) -> None:
        self.canvas = canvas or Canvas()
        self.places = places
        self.plates: list[tuple[Point, ...]] = []
        self.pieces: list[tuple[Point, ...]] = []  # bars and members, as `geometry.strip` outlines them
        self.links: list[tuple[Point, ...]] = []  # on which none of a body's dimensions may end
        self.arrowheads: list[Point] = []  # of forces, which dimension lines must not end on
        self.ways: dict[str, list[Point]] = defaultdict(list)  # the directions taken, from each point
        self._arms: dict[str, list[Point]] = defaultdict(list)  # of the angles that are marked there

    @property
    def centre(self) -> Point:
        """Of the points."""
        return sum(self.places.values()) / len(self.places)

    def join(self, start: str, end: str) -> None:
        """Notes a line between two points, also at any point drawn in the same place as either."""
        direction = unit(self.places[end] - self.places[start])
        self.take(start, direction)
        self.take(end, -direction)

    def take(self, point: str, direction: Point) -> None:
        """Notes that something leaves the point in this direction."""
        at = self.places[point]
        for name, place in self.places.items():
            if abs(place - at) < 1:
                self.ways[name].append(direction)

    def crowding(self, point: str, direction: Point) -> float:
        """The cosine of the angle to the nearest direction that is taken."""
        return max((dot(direction, way) for way in self.ways[point]), default=-1.0)

    def is_open(self, point: str, direction: Point) -> bool:
        """Whether nothing leaves the point in nearly this direction."""
        return self.crowding(point, direction) < 0.9

    def most_open(self, point: str) -> Point:
        """The point of the compass that is furthest from all that leaves the point."""
        return _by_openness(tuple(self.ways[point]))[0]

    def letter_point(self, point: str, clear: float = 6.7, first: Spot | None = None) -> None:
        """Just clear of a bar's edge, or in the corner between a bar and a member."""
        at, source = self.places[point], f"${point_symbol(point)}$"

        def spots() -> Iterator[Spot]:
            if first:
                yield first
            for distance in (clear, clear + 3):
                for side in _by_openness(tuple(self.ways[point])):
                    yield Spot(at + side * distance * (1.4 if abs(side.real * side.imag) > 0.1 else 1), side)
            yield from around(at, [clear + more for more in (1, 5, 8, 11, 15)], self.most_open(point))

        self.canvas.label(source, chain(self.apart(source, spots()), spots()), rank=0)

    def apart(self, source: str, spots: Iterable[Spot]) -> Iterator[Spot]:
        """Those at which it would not read as part of a label that is placed by the time they are tried."""
        return (
            spot for spot in spots if self.canvas.is_clear_of_text(spot.covered_by(source).grown(3.0), 4.0)
        )

    def mark_angle(self, vertex: str, first: Point, second: Point, source: str, radius: float) -> None:
        """With a dashed line for the second arm if nothing runs that way."""
        at, first, second = self.places[vertex], unit(first), unit(second)
        if self.crowding(vertex, second) < 0.995:
            self.canvas.line((at + second * 6, at + second * (radius + 9)), DASHED)
            self.take(vertex, second)
        # Arcs that share an arm differ in size, or they would look like one.
        radius += 5.0 * any(abs(arm - way) < 0.01 for arm in self._arms[vertex] for way in (first, second))
        self._arms[vertex] += [first, second]
        angle_mark(self.canvas, at, first, second, source, radius)


@lru_cache(maxsize=1024)
def _by_openness(ways: tuple[Point, ...]) -> list[Point]:
    def crowding(side: Point) -> float:
        return round(max([0.0, *(dot(side, way) for way in ways)]), 2)

    return sorted(COMPASS, key=crowding)
