"""Arrows for forces, movements and couples."""

from itertools import chain

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import RIGHT, UP, Point, arc, square_to, unit
from axialis.figures.placing import Spot, around, beside
from axialis.figures.primitives import HEAVY, SOLID, Style

LOAD_LENGTH = 26.0


def arrowhead(canvas: Canvas, tip: Point, direction: Point, length: float = 5.0, width: float = 2.8) -> None:
    """A solid triangle."""
    base, half = tip - direction * length, direction * UP * width / 2
    canvas.polygon((tip, base + half, base - half), SOLID)


def arrow(canvas: Canvas, tail: Point, tip: Point, style: Style = HEAVY) -> None:
    """With a head that suits the weight of its line."""
    direction = unit(tip - tail)
    head = min(3.8 + 2.7 * style.width, 0.55 * abs(tip - tail))
    canvas.line((tail, tip - direction * head * 0.8), style)
    arrowhead(canvas, tip, direction, head, head * 0.62)


def load_arrow(
    canvas: Canvas,
    at: Point,
    direction: Point,
    source: str,
    *,
    pushes: bool = False,
    length: float = LOAD_LENGTH,
    style: Style = HEAVY,
) -> None:
    """A force with its tail at the point, or with its tip there if it `pushes`, labelled at the free end."""
    outward = -direction if pushes else direction
    free_end = at + outward * length
    arrow(canvas, *((free_end, at) if pushes else (at, free_end)), style)
    across = square_to(direction, UP if abs(direction.real) > abs(direction.imag) else RIGHT)
    spots = [Spot(free_end + outward * 2.5, outward), *beside(at, free_end, 4.5, across, (0.75, 0.55, 1.0))]
    canvas.label(source, chain(spots, around(free_end, (4.5, 8.0), outward)), rank=0)


def turning_arrow(
    canvas: Canvas, centre: Point, radius: float, start: float, end: float, style: Style = HEAVY
) -> None:
    """A curved arrow between two angles in radians."""
    head = 3.8 + 2.7 * style.width
    neck = end - head / radius * (1 if end > start else -1)
    shaft = arc(centre, radius, start, neck + (end - neck) * 0.2)
    base, *_, tip = arc(centre, radius, neck, end)
    canvas.line(shaft, style)
    arrowhead(canvas, tip, unit(tip - base), head, head * 0.62)
