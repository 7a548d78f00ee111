"""Rigid bars, frames and plates."""

from collections.abc import Mapping
from itertools import combinations

from axialis.figures.geometry import (
    RIGHT,
    UP,
    Point,
    Rectangle,
    convex_hull,
    cross,
    rounded_outline,
    strip,
    unit,
)
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Body, Skeleton
from axialis.figures.primitives import SHADED, Style

THICKNESS = 9.0


def straight_runs(body: Body, places: Mapping[str, Point]) -> list[tuple[Point, Point]]:
    """The body's ribs, with those that continue each other made one."""
    runs: list[tuple[Point, Point]] = []
    for first, second in body.ribs:
        run = (places[first], places[second])
        if run[0] == run[1]:
            continue
        for other in list(runs):
            if set(run) & set(other) and abs(cross(unit(run[1] - run[0]), unit(other[1] - other[0]))) < 0.02:
                runs.remove(other)
                run = max(combinations((*run, *other), 2), key=lambda tips: abs(tips[1] - tips[0]))
        runs.append(run)
    return runs or [(places[body.points[0]] - 6, places[body.points[0]] + 6)]


def bar_axis(body: Body, places: Mapping[str, Point]) -> Point | None:
    """`RIGHT` for one straight level bar, `UP` for an upright one, and None for any other body."""
    box = Rectangle.around(places[name] for name in body.points)
    return RIGHT if box.height < 0.1 else UP if box.width < 0.1 else None


def body_outlines(
    body: Body, places: Mapping[str, Point], thickness: float = THICKNESS
) -> list[tuple[Point, ...]]:
    """One for a plate, or one for each straight bar."""
    if body.is_plate:
        return [rounded_outline(convex_hull(places[name] for name in body.points), thickness * 0.7)]
    runs = straight_runs(body, places)
    outlines = []
    for index, (start, end) in enumerate(runs):
        others = [tip for other in runs[:index] + runs[index + 1 :] for tip in other]
        others += [places[name] for name in body.points if _is_junction(body, name)]
        before, after = (thickness * (0.5 if tip in others else 0.7) for tip in (start, end))
        along = unit(end - start)
        outlines.append(strip(start - along * before, end + along * after, thickness))
    return outlines


def _is_junction(body: Body, name: str) -> bool:
    return sum(name in rib for rib in body.ribs) > 2


def draw_body(scene: Scene, body: Body, thickness: float = THICKNESS) -> None:
    """Shaded, at the scene's places."""
    canvas, outlines = scene.canvas, body_outlines(body, scene.places, thickness)
    if len(outlines) == 1:
        canvas.polygon(outlines[0], SHADED, hollow=body.is_plate)
    else:  # filling over the inner half of a double-width line leaves the outline of the union
        for style in (Style(2 * SHADED.width), Style(0.0, SHADED.fill)):
            for outline in outlines:
                canvas.polygon(outline, style)
    if body.is_plate:
        scene.plates.append(outlines[0])
    else:
        scene.pieces += outlines


def note_body(scene: Scene, body: Body) -> None:
    """Tells the scene which directions the body takes up at each of its points."""
    for rib in body.ribs:
        scene.join(*rib)
    if body.is_plate:
        centre = sum(scene.places[name] for name, _ in body.ribs) / len(body.ribs)
        for name in body.points:
            if abs(centre - scene.places[name]) > 10:
                scene.take(name, unit(centre - scene.places[name]))


def joined_scene(skeleton: Skeleton, places: Mapping[str, Point]) -> Scene:
    """An empty scene that knows the directions in which bodies, members and gaps leave each point."""
    scene = Scene(places)
    for body in skeleton.bodies:
        note_body(scene, body)
    for member in skeleton.plan.members.values():
        scene.join(*member.ends)
    for contact in skeleton.contacts:
        scene.join(contact.near, contact.far)
    return scene
