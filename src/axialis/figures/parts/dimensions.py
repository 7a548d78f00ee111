"""Dimension lines and angles."""

import cmath
from collections.abc import Iterator
from itertools import chain

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import UP, Point, arc, dot, unit
from axialis.figures.lettering import LABEL_SIZE, letter
from axialis.figures.parts.arrows import arrowhead
from axialis.figures.placing import Spot
from axialis.figures.primitives import THIN

_HEAD = 5.0
_SHORT = 13.0  # under this the arrows stand outside, pointing in
_TAIL = 10.0


def stacked(source: str) -> str:
    """'a = 400 mm' on two lines."""
    return source.replace(" = ", " =\n", 1) if source.partition(" = ")[0].count("$") % 2 == 0 else source


def extension_line(canvas: Canvas, feature: Point, end: Point, clear: float = 2.5) -> None:
    """From just clear of the feature to just past the dimension line."""
    if abs(end - feature) > clear:
        direction = unit(end - feature)
        canvas.line((feature + direction * clear, end + direction * 2.5), THIN)


def dimension_arrows(canvas: Canvas, start: Point, end: Point) -> tuple[Point, Point] | None:
    """Draws the arrowheads, and returns the line between them, if any, for the label to break."""
    along = unit(end - start)
    for tip, outward in ((start, -along), (end, along)):
        if abs(end - start) < _SHORT:
            canvas.line((tip + outward * 2, tip + outward * _TAIL), THIN)
            outward = -outward
        arrowhead(canvas, tip, outward)
    return None if abs(end - start) < _SHORT else (start + along * 2, end - along * 2)


def dimension(
    canvas: Canvas,
    start: Point,
    end: Point,
    source: str,
    *,
    side: Point | None = None,
    features: tuple[Point | None, Point | None] = (None, None),
    size: float = LABEL_SIZE,
    rank: int = 1,
) -> None:
    """A dimension line from start to end, with extension lines from the `features` that it measures.

    The label breaks the line if it fits; if not it goes beside it, on `side` for choice, or past an end.
    """
    for feature, tip in zip(features, (start, end), strict=True):
        if feature is not None:
            extension_line(canvas, feature, tip)
    along = unit(end - start)
    across = along * UP if dot(along * UP, side or 0.1 + UP) >= 0 else along / UP
    line = dimension_arrows(canvas, start, end)
    canvas.label(source, _spots(start, end, across, source, size), size=size, rank=rank, breaking=line)


def _spots(start: Point, end: Point, across: Point, source: str, size: float) -> Iterator[Spot]:
    span, along, middle = abs(end - start), unit(end - start), (start + end) / 2

    def fits(wording: str) -> bool:
        lettering = letter(wording, size)
        extent = min(
            lettering.width / max(abs(along.real), 1e-6), lettering.height / max(abs(along.imag), 1e-6)
        )
        return extent + 2 * _HEAD + 7 <= span

    two_lines = stacked(source)
    if fits(source):
        yield Spot(middle)
    for wording in (source, two_lines):
        if wording is not source and fits(wording):
            yield Spot(middle, 0j, wording)
        for way in (across, -across):
            yield Spot(middle + way * 2.8, way, wording)
    for wording in (source, two_lines):
        for share in (0.35, 0.65, 0.2, 0.8):
            place = start + (end - start) * share
            if fits(wording):
                yield Spot(place, 0j, wording)
            yield from (Spot(place + way * 2.8, way, wording) for way in (across, -across))
    reach = _TAIL + 2 if span < _SHORT else 3
    for wording in (source, two_lines):
        yield Spot(end + along * reach, along, wording)
        yield Spot(start - along * reach, -along, wording)
        yield Spot(middle + across * 4.5, across, wording)


def angle_mark(
    canvas: Canvas, vertex: Point, first: Point, second: Point, source: str, radius: float = 22.0
) -> None:
    """An arc across the smaller angle between two directions."""
    start, sweep = cmath.phase(first), cmath.phase(second / first)
    canvas.line(arc(vertex, radius, start, start + sweep), THIN)
    middle, turn = cmath.rect(1, start + sweep / 2), UP if sweep > 0 else -UP

    def inside(*extras: float) -> Iterator[Spot]:
        for extra in extras:
            for side in (middle, complex(round(middle.real), round(middle.imag))):
                yield Spot(vertex + middle * (radius + extra), side)

    outside = (
        Spot(vertex + arm * radius + arm * way * 3.5, arm * way)
        for arm, way in ((unit(second), turn), (unit(first), -turn))
    )
    wide = (14, 19) if abs(sweep) > 0.45 else ()  # there a label further out still plainly belongs to the arc
    canvas.label(source, chain(inside(2.5, 6, 10, *wide), outside, inside(15, 20, 26, 33, 40)), rank=0)


def side_dimension(canvas: Canvas, start: Point, end: Point, source: str, side: Point, rank: int = 0) -> None:
    """The label goes on that `side`, or else past an end."""
    if line := dimension_arrows(canvas, start, end):
        canvas.line(line, THIN)
    along, middle = unit(end - start), (start + end) / 2
    reach = 3.5 if line else _TAIL + 2
    places = [
        (middle + along * shift + side * (4.5 if line else 5.5), side)
        for shift in (0.0, -3.0, 3.0, -9.0, 9.0)
    ]
    places += [(end + along * reach, along), (start - along * reach, -along)]
    spots = (Spot(at, way, wording) for wording in (source, stacked(source)) for at, way in places)
    canvas.label(source, spots, rank=rank)
