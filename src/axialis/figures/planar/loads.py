"""The forces and imposed movements of a history, as arrows with symbols."""

import cmath
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from axialis.figures.geometry import DOWN, RIGHT, UP, Point, dot, unit
from axialis.figures.parts import angle_mark, arrow
from axialis.figures.placing import Spot, around, beside
from axialis.figures.planar.measures import AXES, Measures, named
from axialis.figures.planar.scene import Scene
from axialis.figures.primitives import DASHED, HEAVY, Style
from axialis.figures.sums import Sum, as_sum
from axialis.problems.format.plan import Pair
from axialis.problems.variant import Variant
from axialis.units import Dimension


class Action(NamedTuple):
    """A force or movement, in the direction in which its amount is positive."""

    point: str
    direction: Point
    amount: Sum
    slope: tuple[Point, str] | None = None  # an axis, and the name of the angle from it


class Pointer(NamedTuple):
    """An arrow to draw at a point."""

    point: str
    direction: Point
    source: str
    slope: tuple[Point, str] | None = None  # an axis, and the label of the angle from it
    pushes: bool = False  # for choice, its tip is at the point
    is_tension: bool = False  # its tail must be


def actions(
    variant: Variant, measures: Measures, vectors: Iterable[tuple[str, Pair]], dimension: Dimension
) -> list[Action]:
    """One for each vector whose size has a name, and otherwise one for each of its components."""
    found: list[Action] = []
    for point, pair in vectors:
        found += [
            action for action in _resolved(variant, measures, point, pair, dimension) if action not in found
        ]
    return found


def _resolved(
    variant: Variant, measures: Measures, point: str, pair: Pair, dimension: Dimension
) -> Iterator[Action]:
    components = [
        (axis, amount) for axis, amount in zip((RIGHT, UP), map(as_sum, pair), strict=True) if amount
    ]
    if len(components) == 2 and (name := measures.name_of(abs(vector := measures.vector(pair)), dimension)):
        slopes = [(axis, angle) for axis in AXES if (angle := measures.name_of_angle(vector, axis))]
        if variant.analysis.values[name] > 0:
            direction = unit(complex(*(variant.analysis.evaluate(part) for part in pair)))
            yield Action(point, direction, named(name), slopes[0] if slopes else None)
            return
    for axis, amount in components:
        sign, rest = amount.signed()
        yield Action(point, axis * sign, rest)


def is_amid_bar(scene: Scene, pointer: Pointer) -> bool:
    """There an arrow that pulls would cross the dimension lines."""
    across = pointer.direction * UP
    return all(scene.crowding(pointer.point, way) > 0.9999 for way in (across, -across))


def draw_force(scene: Scene, pointer: Pointer, length: float = 26.0, style: Style = HEAVY) -> None:
    """Pulling on the point if that side is free, else pushing on it, else standing just beside it."""
    point, direction = pointer.point, pointer.direction
    canvas, at = scene.canvas, scene.places[point]
    outwards = (-direction, direction) if pointer.pushes else (direction, -direction)
    outward = next((way for way in outwards if scene.is_open(point, way)), None)
    if pointer.is_tension:
        outward = direction if scene.crowding(point, direction) < 0.99 else None
    if outward is not None:
        root = at + outward * (canvas.room.depth(at, outward, 32.0) + 0.4)
    elif along_bar := [way for way in (direction, -direction) if canvas.room.depth(at, way) > 30]:
        outward = along_bar[0]
        root = at + outward * 1.8
    else:
        outward = min(outwards, key=lambda way: round(scene.crowding(point, way), 3))
        aside = min((outward * UP, outward / UP), key=lambda way: scene.crowding(point, way))
        root = at + outward * 5 + aside * 9.5 * (scene.crowding(point, outward) > 0.98)
    length += 16 * bool(pointer.slope)
    free_end = root + outward * length
    scene.arrowheads.append((free_end if outward == direction else root) - direction * 4)
    arrow(canvas, *((root, free_end) if outward == direction else (free_end, root)), style)
    scene.take(point, outward)
    if pointer.slope:
        axis = pointer.slope[0] * (1 if outward == direction else -1)
        radius = abs(root - at) + 0.6 * length
        if scene.is_open(point, axis):
            canvas.line((at + axis * 5, at + axis * (radius + 8)), DASHED)
        angle_mark(canvas, at, outward, axis, pointer.slope[1], radius)
    canvas.label(pointer.source, _spots(scene, pointer, root, free_end), rank=0)


def _spots(scene: Scene, pointer: Pointer, root: Point, free_end: Point) -> Iterator[Spot]:
    """For choice, out of the way of an extension line that continues the arrow."""
    outward = unit(free_end - root)
    centre = sum(scene.places.values()) / len(scene.places)
    away = outward * UP if dot(outward * UP, root - centre) >= -1 else outward / UP
    if abs(outward.imag) > 0.99 and (scene.pieces or scene.plates):
        yield from beside(root, free_end, 4.6, away, (0.72,))
    elif abs(outward.real) > 0.99 and " = " in pointer.source and scene.crowding(pointer.point, DOWN) > 0.99:
        yield Spot(root + outward * 5 + UP * 4, unit(outward + UP))
    yield Spot(free_end + outward * 2.5, outward)
    yield from beside(root, free_end, 4.6, away, (0.72, 1.0, 0.5))
    yield from beside(root, free_end, 6.6, UP if abs(outward.real) > 0.9 else away, (0.75, 1.0))
    yield from around(free_end, (4.5, 8.0, 12.0), outward)


def quantised(direction: Point) -> Point:
    """The nearest multiple of 15°. An inclined direction stays inclined."""
    turns = cmath.phase(direction) / (cmath.pi / 12)
    step = round(turns)
    if step % 6 == 0 and abs(turns - step) > 0.04:
        step += 1 if turns > step else -1
    turned = cmath.rect(1, step * cmath.pi / 12)
    return complex(round(turned.real, 9), round(turned.imag, 9))
