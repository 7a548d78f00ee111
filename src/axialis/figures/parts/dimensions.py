"""Dimension lines and angles."""

import cmath
from collections.abc import Iterator, Sequence
from itertools import chain

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import UP, Point, arc, unit
from axialis.figures.lettering import letter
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
    side: Point = UP,
    features: Sequence[Point] = (),
    *,
    breaks: bool = True,
    rank: int = 0,
) -> None:
    """A dimension line, with extension lines to its start and its end from the `features` that it measures.

    A label that `breaks` the line does so if it fits. Any other goes on that `side`, or else past an end.
    """
    for feature, tip in zip(features, (start, end), strict=False):
        extension_line(canvas, feature, tip)
    line = dimension_arrows(canvas, start, end)
    if line and not breaks:
        canvas.line(line, THIN)
    spots = _spots(start, end, side, source, breaks)
    canvas.label(source, spots, rank=rank, breaking=line if breaks else None)


def _spots(start: Point, end: Point, side: Point, source: str, breaks: bool) -> Iterator[Spot]:
    span, along, middle = abs(end - start), unit(end - start), (start + end) / 2
    clear, reach = (5.5, _TAIL + 2) if span < _SHORT else (4.5, 3.5)
    aside = [(middle + along * shift + side * clear, side) for shift in (0, -3, 3, -9, 9)]
    beyond = [(end + along * reach, along), (start - along * reach, -along)]
    close = [(middle + way * 2.8, way) for way in (side, -side)]
    for wording in (source, stacked(source)):
        if breaks and letter(wording).span(along) + 2 * _HEAD + 7 <= span:
            yield Spot(middle, 0j, wording)
        yield from (Spot(*place, wording) for place in (close + beyond + aside if breaks else aside + beyond))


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
