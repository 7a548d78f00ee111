"""Walls, pins and rollers. `ground` is the direction from the supported point to what holds it."""

import cmath
import math
from collections.abc import Iterable

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import UP, Point, arc, hatch_lines, heading, unit
from axialis.figures.primitives import HATCHING, LIGHT, PAPER, Style

WALL_DEPTH = 6.0
PIN_HEIGHT = 11.0  # from the pin to the wall
ROLLER_HEIGHT = 15.0
_FACE = Style(1.0)
_ROLLER = PAPER._replace(width=0.6)


def wall(canvas: Canvas, start: Point, end: Point, ground: Point, depth: float = WALL_DEPTH) -> None:
    """A face from start to end, hatched on its `ground` side."""
    behind, face = unit(ground) * depth, end - start
    face = complex(round(face.real, 1), round(face.imag, 1))  # so that walls of one size share their hatching
    slope = math.degrees(cmath.phase(face)) % 90
    strokes = hatch_lines((0j, face, face + behind, behind), heading(45 + slope * (10 < slope < 80)), 2.6)
    canvas.obstacles.add_line((start, end, end + behind, start + behind, start), 0.1, solid=True)
    canvas.texture([(start + near, start + far) for near, far in strokes], HATCHING)
    canvas.line((start, end), _FACE)


def brace(canvas: Canvas, at: Point, along: Point, width: float, length: float) -> None:
    """A smooth guide on each side of a member of this width, which keeps it from buckling."""
    for side in (along * UP, along / UP):
        face = at + side * (width / 2 + 1.6)
        wall(canvas, face - along * length / 2, face + along * length / 2, side, 4.0)


def track(canvas: Canvas, face: Point, ground: Point, offsets: Iterable[float], reach: float) -> None:
    """Rollers at these offsets along a face that slides, and a wall behind them."""
    for offset in offsets:
        canvas.circle(face + ground * complex(2, offset), 2.0, _ROLLER)
    wall(canvas, face + ground * complex(4, -reach), face + ground * complex(4, reach), ground, 5.0)


def hinge(canvas: Canvas, at: Point, radius: float = 1.7) -> None:
    """A pin, seen end on."""
    canvas.circle(at, radius, PAPER._replace(width=0.7))


def bracket(canvas: Canvas, at: Point, ground: Point, height: float) -> None:
    """A lug with a round nose. Its pin is drawn apart, over whatever else the pin holds."""
    angle = cmath.phase(-ground)
    foot, half = at + ground * height, ground * UP * (3.6 + 0.36 * height)
    canvas.polygon((foot + half, *arc(at, 4.0, angle - 1.25, angle + 1.25), foot - half), LIGHT)


def pin_support(canvas: Canvas, at: Point, ground: Point) -> None:
    """With a short wall of its own."""
    bracket(canvas, at, ground, PIN_HEIGHT)
    hinge(canvas, at)
    wall(canvas, at + ground * complex(PIN_HEIGHT, -14), at + ground * complex(PIN_HEIGHT, 14), ground)


def roller_support(canvas: Canvas, at: Point, ground: Point, height: float) -> None:
    """A bracket on rollers, for a wall at this height to carry."""
    bracket(canvas, at, ground, height - 4)
    hinge(canvas, at)
    for offset in (-5, 0, 5):
        canvas.circle(at + ground * complex(height - 2, offset), 2.0, _ROLLER)
