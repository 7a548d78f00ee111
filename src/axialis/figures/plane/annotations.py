"""Imposed movements, angles and a falling weight."""

import cmath
import math
from collections.abc import Iterable, Mapping

from axialis.figures.geometry import UP, Point, dot, unit
from axialis.figures.labels.loads import Action, Fall
from axialis.figures.labels.words import spoken
from axialis.figures.lettering import letter
from axialis.figures.parts.arrows import arrow
from axialis.figures.parts.dimensions import angle_mark
from axialis.figures.parts.supports import WALL_DEPTH
from axialis.figures.parts.weights import falling_weight
from axialis.figures.placing import around, beside
from axialis.figures.plane.footings import Footing
from axialis.figures.plane.measures import Angle
from axialis.figures.plane.scene import Scene
from axialis.figures.primitives import DASHED, THIN, Style


def draw_movements(scene: Scene, movements: Iterable[Action], footings: Mapping[str, Footing]) -> None:
    """A light arrow behind the wall of each support that is moved."""
    for point, direction, source, *_ in movements:
        footing = footings.get(point)
        ground, height = (footing.ground, footing.height) if footing else (scene.most_open(point), 14.0)
        at = scene.places[point]
        if abs(dot(direction, ground)) > 0.9:
            centre = sum(scene.places.values()) / len(scene.places)
            side = ground * UP if dot(ground * UP, at - centre) >= 0 else ground / UP
            middle = at + ground * height + side * 21
        else:
            side, middle = ground, at + ground * (height + WALL_DEPTH + 5 + 9 * abs(dot(direction, ground)))
        tail, tip = middle - direction * 9, middle + direction * 9
        arrow(scene.canvas, tail, tip, Style(0.6))
        scene.canvas.line((tail - direction * UP * 3, tail + direction * UP * 3), THIN)
        scene.canvas.label(source, [*beside(tail, tip, 4.5, side), *around(tip, (3, 7), direction)], rank=0)


def draw_angle(scene: Scene, angle: Angle, source: str, longest: str) -> str:
    """Its arc is sized for the `longest` label of its kind, so that equal angles get equal arcs.

    Returns a sentence for the alt text.
    """
    at = scene.places[angle.vertex]
    first = scene.places[angle.towards] - at
    second = scene.places[angle.other] - at if isinstance(angle.other, str) else angle.other * 60
    lettering, middle = letter(longest), unit(unit(first) + unit(second))
    breadth = abs(lettering.width * middle.imag) + abs(lettering.height * middle.real) + 9
    fitting = breadth / max(0.1, 2 * math.tan(abs(cmath.phase(second / first)) / 2))
    radius = min(max(24.0, fitting), 0.55 * abs(first), 0.7 * abs(second))
    mark_angle(scene, angle.vertex, first, second, source, radius)
    other = f"{angle.vertex}{angle.other}" if isinstance(angle.other, str) else _axis_words(angle.other)
    return f"The angle between {angle.vertex}{angle.towards} and {other} is {spoken(source)}."


def mark_angle(scene: Scene, vertex: str, first: Point, second: Point, source: str, radius: float) -> None:
    """With a dashed line for the second arm if nothing runs that way."""
    at, first, second = scene.places[vertex], unit(first), unit(second)
    if scene.crowding(vertex, second) < 0.995:
        scene.canvas.line((at + second * 6, at + second * (radius + 9)), DASHED)
        scene.take(vertex, second)
    angle_mark(scene.canvas, at, first, second, source, radius)


def _axis_words(axis: Point) -> str:
    return "the horizontal" if axis.real else "the vertical"


def draw_falling_weight(scene: Scene, fall: Fall) -> None:
    """Above the surface that it will strike."""
    at = scene.places[fall.onto]
    falling_weight(
        scene.canvas, at + UP * scene.canvas.obstacles.depth(at, UP, 8.0), fall.weight, fall.height
    )
    scene.take(fall.onto, UP)
