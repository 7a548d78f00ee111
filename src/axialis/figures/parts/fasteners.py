"""Bolt heads, nuts, threads and pins, seen from the side. `outward` points away from what they clamp."""

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import UP, Point, mirrored, strip
from axialis.figures.parts.supports import wall
from axialis.figures.primitives import DARK, LIGHT, PAPER, THIN, Style

NUT_REACH = 15.0  # of a nut and the end of its bolt, from the seat

_PITCH = 1.9
_CLEVIS_DEPTH = 20.0  # from the bolt to the wall


def hexagon(canvas: Canvas, seat: Point, outward: Point, shank: float, style: Style = LIGHT) -> Point:
    """A head or a nut for a shank of this width. Returns the middle of its far face."""
    height, half, chamfer = 0.45 * shank + 3, 0.8 * shank + 1.5, 1.2
    shape = mirrored([complex(0, -half), complex(height - chamfer, -half), complex(height, chamfer - half)])
    canvas.polygon([seat + outward * corner for corner in shape], style)
    flats = (outward * UP * half * share for share in (-0.48, 0.48))
    canvas.texture([(seat + flat, seat + flat + outward * height) for flat in flats])
    return seat + outward * height


def thread(canvas: Canvas, start: Point, outward: Point, length: float, width: float) -> None:
    """Slanting crests over a shank that is already drawn."""
    crest = outward * complex(0.5, width / 2)
    middles = (start + outward * _PITCH * (i + 0.6) for i in range(int(length / _PITCH - 0.1)))
    canvas.texture([(middle - crest, middle + crest) for middle in middles], THIN)


def nut(
    canvas: Canvas, seat: Point, outward: Point, shank: float, style: Style = LIGHT, turned: float = 0.0
) -> None:
    """A nut, with its bolt's threaded end standing out of it: further by as much as it is `turned`."""
    face = hexagon(canvas, seat, outward, shank, style)
    stub = min(8.0, shank + 1) + turned
    canvas.polygon(strip(face, face + outward * stub, shank), style)
    thread(canvas, face, outward, stub, shank)


def clevis(canvas: Canvas, at: Point, ground: Point, width: float, head: Point) -> None:
    """A fork on a wall, with a bolt through its cheeks and the member of this width between them."""
    inner, shank = width / 2 + 0.8, 6.0
    outer = inner + 5.0
    half = [complex(_CLEVIS_DEPTH, outer), complex(-9, outer), complex(-9, inner), complex(13, inner)]
    canvas.polygon([at + ground * corner for corner in mirrored(half)], DARK)
    foot, reach = at + ground * _CLEVIS_DEPTH, head * (outer + 11)
    wall(canvas, foot - reach, foot + reach, ground)
    canvas.polygon(strip(at + head * outer, at - head * outer, shank), PAPER)
    hexagon(canvas, at + head * outer, head, shank)
    nut(canvas, at - head * outer, -head, shank)
