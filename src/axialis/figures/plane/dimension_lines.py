"""Whether a dimension line and its label fit at some level, and what it costs to put them there."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from axialis.figures.geometry import UP, Point, Rectangle, dot, encloses, unit
from axialis.figures.lettering import letter
from axialis.figures.placing import Spot
from axialis.figures.plane.scene import Scene

_ARROWS = 18.0  # the two arrowheads, and some line between them and the label
_NEAREST = 14.0  # to the points that it measures
_END_ZONE = 9.0  # of a dimension line, which may run into the piece that it measures to


class Distance(NamedTuple):
    """A dimension to draw: `along` runs from any of the starts to any of the ends."""

    starts: tuple[Point, ...]
    ends: tuple[Point, ...]
    along: Point
    source: str
    family: int | None  # those of one family and direction stand together, in rows
    extent: tuple[float, float]  # measured along it
    levels: tuple[tuple[float, ...], ...]  # of the starts and of the ends, measured square to it

    @property
    def span(self) -> float:
        """Its length on the page."""
        return self.extent[1] - self.extent[0]


def distance_between(
    starts: Iterable[str],
    ends: Iterable[str],
    axis: Point | None,
    source: str,
    places: Mapping[str, Point],
    family: int | None = None,
) -> Distance:
    """The dimension between named points: along an axis or, with none, straight between them."""
    near, far = tuple(places[name] for name in starts), tuple(places[name] for name in ends)
    along = axis or unit(far[0] - near[0])
    if dot(far[0] - near[0], along) < 0:
        near, far = far, near
    levels = tuple(tuple(round(dot(point, along * UP), 1) for point in side) for side in (near, far))
    return Distance(near, far, along, source, family, (dot(near[0], along), dot(far[0], along)), levels)


def reach(distance: Distance, level: float) -> float:
    """The length of its two extension lines, if it is drawn at this level."""
    starts, ends = distance.levels
    return min([abs(level - each) for each in starts]) + min([abs(level - each) for each in ends])


class DimensionLine(NamedTuple):
    """A distance, with a place for its line and its label."""

    distance: Distance
    start: Point
    end: Point
    reaches: tuple[tuple[Point, Point], ...]  # its extension lines, each from a point to a tip
    label: Spot
    box: Rectangle  # of the label
    cost: float


def line_at(
    scene: Scene, distance: Distance, level: float, neighbours: Sequence[tuple[float, float]], forced: bool
) -> DimensionLine | None:
    """`level` is measured square to the dimension, and `neighbours` are the extents of the rest of its row.

    If `forced`, ink in the way is put up with.
    """
    obstacles, along, across = scene.canvas.obstacles, distance.along, distance.along * UP
    span, is_upright = distance.span, abs(along.imag) > 0.99
    start = along * complex(distance.extent[0], level)
    end, inset = start + along * span, along * min(_END_ZONE, span / 3)
    if not forced and obstacles.crosses(start + inset, end - inset, 5.0 + 3 * is_upright):
        return None
    first = min(distance.starts, key=lambda point: abs(point - start))
    second = min(distance.ends, key=lambda point: abs(point - end))
    links = () if distance.family is None else scene.links
    tail, heads = along * 10 * (span < 13), (*scene.arrowheads, *scene.places.values())
    if not forced and (
        min(abs(start - first), abs(end - second)) < _NEAREST
        or any(abs(start - head) < 7 or abs(end - head) < 7 for head in heads)
        or any(encloses(plate, (start + end) / 2) for plate in scene.plates)
        or any(encloses(link, tip) for link in links for tip in (start, end))
        or not scene.canvas.is_clear_of_text(Rectangle.around((start - tail, start + inset), 3.0))
        or not scene.canvas.is_clear_of_text(Rectangle.around((end - inset, end + tail), 3.0))
    ):
        return None
    outward = across if dot(start - first, across) > 0 else -across
    for penalty, spot in label_spots(distance, start, end, outward):
        if any(low < dot(spot.at, along) < high for low, high in neighbours):
            continue
        box = spot.covered_by(distance.source)
        apart = 4.5 if is_upright else 2.5
        clear = Rectangle(box.x_min - apart, box.y_min - 1.2, box.x_max + apart, box.y_max + 1.2)
        if forced or (scene.canvas.is_clear_of_text(box, 8.0) and obstacles.is_free(clear)):
            if not forced and any(
                _grazes(each, tip, across) for each in scene.pieces for tip in (start, end)
            ):
                return None
            cost = penalty + abs(start - first) + abs(end - second)
            return DimensionLine(distance, start, end, ((first, start), (second, end)), spot, box, cost)
    return None


def _grazes(piece: Sequence[Point], tip: Point, across: Point) -> bool:
    """Whether an arrowhead would lie along the end of a piece, with no room for its extension line."""
    along = unit(piece[1] - piece[0])
    if abs(dot(along, across)) < 0.99:
        return False
    place, size = (tip - piece[0]) / along, (piece[2] - piece[0]) / along
    return 0 < place.imag < size.imag and min(abs(place.real), abs(place.real - size.real)) < 6


def label_spots(distance: Distance, start: Point, end: Point, outward: Point) -> Iterator[tuple[float, Spot]]:
    """Each with what it costs, best first."""
    along, span, middle = distance.along, distance.span, (start + end) / 2
    one_line, level = letter(distance.source).span(along), abs(along.real) > 0.99
    if one_line + _ARROWS <= span:
        yield 0, Spot(middle)
        return
    if level and one_line + 10 <= span:
        yield 2, Spot(middle - outward * 2.8, -outward)
        yield 4, Spot(middle + outward * 2.8, outward)
    if level:
        reach = 4 if span >= 13 else 13
        yield 10, Spot(start - along * reach, -along)
        yield 12, Spot(end + along * reach, along)
    yield 30, Spot(middle + outward * 4.8, outward)
