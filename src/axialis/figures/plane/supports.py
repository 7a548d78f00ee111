"""Walls, brackets, rollers and guides."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from axialis.figures.geometry import DOWN, RIGHT, UP, Point, dot, strip, unit
from axialis.figures.parts.supports import bracket, roller_support, track, wall
from axialis.figures.plane.bodies import THICKNESS
from axialis.figures.plane.footings import Footing
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Skeleton
from axialis.figures.primitives import SHADED

_HALF_WALL = 14.0
_STEM = 24.0


def draw_supports(scene: Scene, footings: Collection[Footing]) -> None:
    """Without their pins, which go over everything that they hold."""
    for start, end, ground in list(_walls(scene, footings)):
        wall(scene.canvas, start, end, ground)
    for point, ground, height, mount, _ in footings:
        if mount == "roller":
            roller_support(scene.canvas, scene.places[point], ground, height)
        elif mount == "bracket":
            bracket(scene.canvas, scene.places[point], ground, height)


def _walls(scene: Scene, footings: Collection[Footing]) -> Iterator[tuple[Point, Point, Point]]:
    """One wall runs behind neighbouring supports if nothing is in its way and neither support moves."""
    faces: dict[tuple[Point, int, str], list[Point]] = defaultdict(list)
    for point, ground, height, _, moves in footings:
        foot = scene.places[point] + ground * height
        alone = moves or not all(scene.is_open(point, way) for way in (ground * UP, ground / UP))
        faces[ground, round(dot(foot, ground)), point if alone else ""].append(foot)
    every_foot = [foot for feet in faces.values() for foot in feet]
    for (ground, _, _), feet in faces.items():
        along = ground * UP
        feet.sort(key=lambda foot: dot(foot, along))
        start = last = feet[0]
        for foot in feet[1:]:
            between = (((other - last) / along) for other in every_foot if other not in feet)
            parted = any(0 < other.real < abs(foot - last) and abs(other.imag) < 20 for other in between)
            far_apart = abs(foot - last) > 2 * _HALF_WALL + 4
            if far_apart and (
                parted
                or scene.canvas.obstacles.crosses(
                    last - ground * 2 + along * 12, foot - ground * 2 - along * 12, 8.0
                )
            ):
                yield start - along * _HALF_WALL, last + along * _HALF_WALL, ground
                start = foot
            last = foot
        yield start - along * _HALF_WALL, last + along * _HALF_WALL, ground


def draw_guides(scene: Scene, skeleton: Skeleton) -> None:
    """A guided body runs between rollers: by a plate's edges, a bar's sides, a shoe at its end, or a stem."""
    for name, support in skeleton.plan.supports.items():
        if support.kind != "guide" or not skeleton.on_body(name):
            continue
        at, slide = scene.places[name], RIGHT if support.slides_along == "x" else DOWN
        ribs = [rib for body in skeleton.bodies for rib in body.ribs if name in rib and not body.is_plate]
        ways = [unit(scene.places[rib[rib[0] == name]] - at) for rib in ribs]
        sides = [slide * UP, slide / UP]
        if faces := list(_plate_faces(scene, skeleton, name, slide)):
            for middle, side in faces:
                _track(scene, middle, [side], THICKNESS * 0.7)
        elif lengthwise := [way for way in ways if abs(dot(way, slide)) > 0.99]:
            _track(scene, at + lengthwise[0] * 14, sides, THICKNESS / 2)
        elif (side := min(sides, key=lambda side: scene.crowding(name, side))) and scene.crowding(
            name, side
        ) < 0.1:
            shoe = at + side * (THICKNESS * 0.7 + 1.5)
            scene.canvas.polygon(strip(shoe - slide * 11, shoe + slide * 11, 3.0), SHADED)
            _track(scene, shoe, [side], 1.5)
            scene.take(name, side)
        else:
            way = min((slide, -slide), key=lambda way: scene.crowding(name, way))
            scene.canvas.polygon(strip(at + way * THICKNESS / 2, at + way * (_STEM + 6), 6.0), SHADED)
            _track(scene, at + way * (_STEM - 5), sides, 3.0)


def _plate_faces(scene: Scene, skeleton: Skeleton, point: str, slide: Point) -> Iterator[tuple[Point, Point]]:
    """The middle of each edge of the point's plate that lies along the slide, and the way out from it."""
    for body in skeleton.bodies:
        for start, end in body.ribs if body.is_plate and point in body.points else ():
            along = unit(scene.places[end] - scene.places[start])
            if abs(dot(along, slide)) > 0.999:
                yield (scene.places[start] + scene.places[end]) / 2, along / UP


def _track(scene: Scene, middle: Point, sides: list[Point], half_width: float) -> None:
    for side in sides:
        track(scene.canvas, middle + side * half_width, side, (-5, 5), 9 if sides[1:] else _HALF_WALL + 2)
