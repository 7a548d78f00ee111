"""Load arrows, falling weights and imposed movements."""

from collections.abc import Iterable, Iterator, Mapping

from axialis.figures.geometry import DOWN, UP, Point, dot, square_to, unit
from axialis.figures.labels.loads import Action, Fall
from axialis.figures.lettering import letter
from axialis.figures.parts.arrows import arrow
from axialis.figures.parts.dimensions import angle_mark
from axialis.figures.parts.supports import WALL_DEPTH
from axialis.figures.parts.weights import falling_weight
from axialis.figures.placing import Spot, around, beside
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.supports import Footing
from axialis.figures.primitives import DASHED, HEAVY, THIN, Style


def is_amid_bar(scene: Scene, force: Action) -> bool:
    """There an arrow that pulls would cross the dimension lines."""
    across = force.direction * UP
    return all(scene.crowding(force.point, way) > 0.9999 for way in (across, -across))


def draw_force(
    scene: Scene,
    force: Action,
    length: float = 26.0,
    style: Style = HEAVY,
    *,
    pushes: bool = False,
    pulls: bool = False,
) -> None:
    """Pulling on the point if that side is free, else pushing on it, else standing just beside it.

    If it `pushes`, its tip is at the point for choice. If it `pulls`, as a tension does, its tail must be.
    """
    point, direction = force.point, force.direction
    canvas, at = scene.canvas, scene.places[point]
    outwards = (-direction, direction) if pushes else (direction, -direction)
    outward = next((way for way in outwards if scene.is_open(point, way)), None)
    if pulls:
        outward = direction if scene.crowding(point, direction) < 0.99 else None
    if outward is not None:
        root = at + outward * (canvas.obstacles.depth(at, outward, 32.0) + 0.4)
    elif along_bar := [way for way in (direction, -direction) if canvas.obstacles.depth(at, way) > 30]:
        outward = along_bar[0]
        root = at + outward * 1.8
        if abs(outward.real) > 0.99:  # the label goes above, and the point's letter must not run into it
            scene.take(point, UP)
    else:
        outward = min(outwards, key=lambda way: round(scene.crowding(point, way), 3))
        aside = min((outward * UP, outward / UP), key=lambda way: scene.crowding(point, way))
        root = at + outward * 5 + aside * 9.5 * (scene.crowding(point, outward) > 0.98)
    length += 16 * bool(force.slope)
    free_end = root + outward * length
    tip = free_end if outward == direction else root
    scene.arrowheads += [tip - direction * 4, tip + direction]
    if length < 24:  # in a sketch, dimension lines come near enough to end on the shaft
        scene.arrowheads += [(root + free_end) / 2, free_end - outward * 4]
    arrow(canvas, *((root, free_end) if outward == direction else (free_end, root)), style)
    if force.slope:
        axis = force.slope[0] * (1 if outward == direction else -1)
        radius = abs(root - at) + 0.6 * length
        if scene.is_open(point, axis):
            canvas.line((at + axis * 5, at + axis * (radius + 8)), DASHED)
        angle_mark(canvas, at, outward, axis, force.slope[1], radius)
    scene.take(point, outward)
    canvas.label(force.label, _spots(scene, force, root, free_end), rank=0)


def _spots(scene: Scene, force: Action, root: Point, free_end: Point) -> Iterator[Spot]:
    """For choice, out of the way of an extension line that continues the arrow."""
    outward = unit(free_end - root)
    away = outward * UP if dot(outward * UP, root - scene.centre) >= -1 else outward / UP
    width, bars = letter(force.label).width, [piece[1] - piece[0] for piece in scene.pieces]
    is_alone_upright = len(bars) == 1 and abs(bars[0].real) < 0.01
    is_long_over_bar = width > 22 and scene.crowding(force.point, DOWN) > 0.99
    if abs(outward.imag) > 0.99 and (scene.pieces or scene.plates):
        # A neighbour's member or extension line would run into the label.
        steps = [place - scene.places[force.point] for place in scene.places.values()]
        level = [step for step in steps if abs(step.imag) < 1]
        away = min(away, -away, key=lambda way: any(1 < dot(step, way) < width + 10 for step in level))
        yield from beside(root, free_end, 4.6, away, (0.72 if abs(free_end - root) > 24 else 0.9,))
    elif abs(outward.real) > 0.99 and (is_alone_upright or is_long_over_bar):
        yield Spot(root + outward * 5 + UP * 4, unit(outward + UP))
    yield Spot(free_end + outward * 2.5, outward)
    yield from beside(root, free_end, 4.6, away, (0.72, 1.0, 0.5))
    yield from beside(root, free_end, 6.6, UP if abs(outward.real) > 0.9 else away, (0.75, 1.0))
    yield from around(free_end, (4.5, 8.0, 12.0), outward)


def draw_movements(scene: Scene, movements: Iterable[Action], footings: Mapping[str, Footing]) -> None:
    """A light arrow behind the wall of each support that is moved."""
    for point, direction, source, *_ in movements:
        footing = footings.get(point)
        ground, height = (footing.ground, footing.height) if footing else (scene.most_open(point), 14.0)
        at = scene.places[point]
        if abs(dot(direction, ground)) > 0.9:
            side = square_to(ground, at - scene.centre)
            middle = at + ground * height + side * 21
        else:
            side, middle = ground, at + ground * (height + WALL_DEPTH + 5 + 9 * abs(dot(direction, ground)))
        tail, tip = middle - direction * 9, middle + direction * 9
        arrow(scene.canvas, tail, tip, Style(0.6))
        scene.canvas.line((tail - direction * UP * 3, tail + direction * UP * 3), THIN)
        scene.canvas.label(source, [*beside(tail, tip, 4.5, side), *around(tip, (3, 7), direction)], rank=0)


def draw_falling_weight(scene: Scene, fall: Fall) -> None:
    """Above the surface that it will strike."""
    at = scene.places[fall.onto]
    surface = at + UP * scene.canvas.obstacles.depth(at, UP, 8.0)
    falling_weight(scene.canvas, surface, fall.weight, fall.height)
    scene.take(fall.onto, UP)
