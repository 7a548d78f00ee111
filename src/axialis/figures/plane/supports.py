"""Chooses the side of each supported point that its wall is on, and draws walls, rollers and guides."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from typing import Literal, NamedTuple

from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, dot, strip, unit
from axialis.figures.parts.supports import PIN_HEIGHT, ROLLER_HEIGHT, bracket, roller_support, track, wall
from axialis.figures.plane.bodies import THICKNESS
from axialis.figures.plane.members import has_pin
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Skeleton
from axialis.figures.primitives import SHADED
from axialis.problems.format.figure_hints import Side

SIDES: Mapping[Side, Point] = {"below": DOWN, "left": LEFT, "above": UP, "right": RIGHT}
_HALF_WALL = 14.0
_STEM = 24.0


class Footing(NamedTuple):
    """How a supported point is held."""

    point: str
    ground: Point  # the direction from the point to its wall
    height: float  # the distance
    mount: Literal["none", "bracket", "roller"]
    moves: bool


def choose_footings(scene: Scene, skeleton: Skeleton, hinted: Mapping[str, Side]) -> dict[str, Footing]:
    """For the scene's supports, but for the guides of rigid bodies. Supports that can share a wall do."""
    allowed = {
        name: [side for side in SIDES.values() if support.slides_along in (None, "y" if side.real else "x")]
        for name, support in skeleton.plan.supports.items()
        if name in scene.places and (support.kind != "guide" or not skeleton.on_body(name))
    }
    free = {
        name: [side for side in sides if scene.crowding(name, side) < 0.05] for name, sides in allowed.items()
    }
    footings = {}
    for name, sides in allowed.items():
        if name in hinted and SIDES[hinted[name]] in sides:
            ground = SIDES[hinted[name]]
        elif free[name]:
            ground = max(free[name], key=lambda side: _merit(scene, skeleton, name, side, free))
        else:
            ground = min(sides, key=lambda side: round(scene.crowding(name, side), 3))
        footings[name] = _footing(skeleton, name, ground)
    for name, footing in footings.items():
        if footing.mount == "bracket":
            alike = [other for other in footings.values() if other.ground == footing.ground]
            level = (other for other in alike if _are_level(scene, name, other.point, footing.ground))
            footings[name] = footing._replace(height=max(other.height for other in level))
        scene.take(name, footing.ground)
    return footings


def _are_level(scene: Scene, first: str, second: str, ground: Point) -> bool:
    return abs(dot(scene.places[first] - scene.places[second], ground)) < 1


def _merit(
    scene: Scene, skeleton: Skeleton, name: str, ground: Point, free: Mapping[str, list[Point]]
) -> float:
    """Best is a wall that faces what the point holds, lies outside the structure, and serves others too."""
    at, ways = scene.places[name], scene.ways[name]
    merit = -dot(ground, sum(ways)) / max(1, len(ways)) + 0.15 * (ground == DOWN)
    if not skeleton.on_body(name) and len(ways) == 1 and dot(ways[0], ground) < -0.999:
        return merit + 10
    if any(dot(place - at, ground) > 1 for place in scene.places.values()):
        return merit
    shared = any(
        other != name
        and ground in sides
        and _are_level(scene, name, other, ground)
        and scene.crowding(name, unit(scene.places[other] - at)) < 0.99
        and not _faces_another_way(scene, other, ground)
        for other, sides in free.items()
    )
    return merit + 0.3 + 1.2 * shared


def _faces_another_way(scene: Scene, name: str, ground: Point) -> bool:
    """Whether the point holds just one level or upright member, which this wall would not face."""
    is_square = any(scene.crowding(name, side) > 0.999 for side in SIDES.values())
    return is_square and len(scene.ways[name]) <= 1 and scene.crowding(name, -ground) <= 0.999


def _footing(skeleton: Skeleton, name: str, ground: Point) -> Footing:
    plan = skeleton.plan
    support, moves = plan.supports[name], any(name in stage.movements for stage in plan.stages)
    if support.slides_along:
        return Footing(name, ground, ROLLER_HEIGHT + 2 * skeleton.on_body(name), "roller", moves)
    if skeleton.on_body(name):
        if support.kind == "fixed":
            return Footing(name, ground, THICKNESS * 0.7, "none", moves)
        return Footing(name, ground, PIN_HEIGHT + 3, "bracket", moves)
    if has_pin(skeleton, name):
        return Footing(name, ground, PIN_HEIGHT, "bracket", moves)
    return Footing(name, ground, 0.0, "none", moves)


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
    # Members that are pinned on a wall's very face run close to it.
    margin = 8.0 if any(footing.height for footing in footings) else 3.0
    every_foot = [foot for feet in faces.values() for foot in feet]
    for (ground, _, _), feet in faces.items():
        along = ground * UP
        feet.sort(key=lambda foot: dot(foot, along))
        start = last = feet[0]
        for foot in feet[1:]:
            between = (((other - last) / along) for other in every_foot if other not in feet)
            parted = any(0 < other.real < abs(foot - last) and abs(other.imag) < 20 for other in between)
            near, far = last - ground * 2 + along * 12, foot - ground * 2 - along * 12
            if abs(foot - last) > 2 * _HALF_WALL + 4 and (
                parted or scene.canvas.obstacles.crosses(near, far, margin)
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
        elif scene.crowding(name, side := min(sides, key=lambda side: scene.crowding(name, side))) < 0.1:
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
