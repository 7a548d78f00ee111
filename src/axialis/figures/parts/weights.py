"""A weight about to fall."""

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, RIGHT, UP, Point, strip
from axialis.figures.parts.arrows import arrow
from axialis.figures.parts.dimensions import dimension
from axialis.figures.placing import Spot, around
from axialis.figures.primitives import DARK, THIN

_HEIGHT = 15.0


def weight_block(canvas: Canvas, foot: Point, hole: float, scale: float = 1.0) -> Point:
    """With a `hole` it is a ring round a rod, in section. Returns the middle of its right side."""
    half, top = hole / 2 + 12.0 * scale, UP * _HEIGHT * scale
    if hole:
        for side in (-1, 1):
            middle = foot + side * (hole / 2 + half) / 2
            canvas.polygon(strip(middle, middle + top, half - hole / 2), DARK)
    else:
        canvas.polygon(strip(foot, foot + top, 2 * half), DARK)
    return foot + half + top / 2


def falling_weight(
    canvas: Canvas,
    onto: Point,
    weight: str,
    height: str,
    *,
    drop: float = 30.0,
    hole: float = 0.0,
    clear: float = 0.0,
) -> None:
    """A block `drop` above the middle of a face that reaches `clear` to each side."""
    foot = onto + UP * drop
    edge = weight_block(canvas, foot, hole)
    half = (edge - foot).real
    start = foot - (half + hole / 2) / 2 * bool(hole) + DOWN * 2.5
    arrow(canvas, start, start + DOWN * min(14.0, drop / 2), THIN)
    canvas.label(weight, [Spot(edge + 3.5, RIGHT), *around(edge, (6.0, 10.0), RIGHT)], rank=0)
    out = max(half, clear) + 11.0
    dimension(canvas, onto + out, foot + out, height, RIGHT, (onto + clear, foot + half), breaks=False)
