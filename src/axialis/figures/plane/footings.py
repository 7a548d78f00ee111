"""Decides which side of each supported point its wall is on, and how the point is mounted on it."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, dot, unit
from axialis.figures.parts.supports import PIN_HEIGHT, ROLLER_HEIGHT
from axialis.figures.plane.bodies import THICKNESS
from axialis.figures.plane.members import is_pinned
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Skeleton
from axialis.problems.format.figure_hints import Side

SIDES: Mapping[Side, Point] = {"below": DOWN, "left": LEFT, "above": UP, "right": RIGHT}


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
            heights = [
                other.height for other in alike if _are_level(scene, name, other.point, footing.ground)
            ]
            footings[name] = footing._replace(height=max(heights))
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
        and (
            scene.crowding(other, -ground) > 0.999
            or len(scene.ways[other]) > 1
            or not _is_square(scene, other)
        )
        for other, sides in free.items()
    )
    return merit + 0.3 + 1.2 * shared


def _is_square(scene: Scene, name: str) -> bool:
    return any(scene.crowding(name, side) > 0.999 for side in SIDES.values())


def _footing(skeleton: Skeleton, name: str, ground: Point) -> Footing:
    plan = skeleton.plan
    support, moves = plan.supports[name], any(name in stage.movements for stage in plan.stages)
    if support.slides_along:
        return Footing(name, ground, ROLLER_HEIGHT + 2 * skeleton.on_body(name), "roller", moves)
    if skeleton.on_body(name):
        if support.kind == "fixed":
            return Footing(name, ground, THICKNESS * 0.7, "none", moves)
        return Footing(name, ground, PIN_HEIGHT + 3, "bracket", moves)
    if any(is_pinned(skeleton, member, name) for member in plan.members.values() if name in member.ends):
        return Footing(name, ground, PIN_HEIGHT, "bracket", moves)
    return Footing(name, ground, 0.0, "none", moves)
