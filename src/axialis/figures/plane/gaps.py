"""Gaps, drawn wide enough to see."""

from axialis.figures.geometry import Point, square_to
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.parts.dimensions import dimension, extension_line
from axialis.figures.plane.members import has_pin, surface_depth
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Skeleton, carried_with

_GAP = 7.0


def _face_depth(skeleton: Skeleton, point: str) -> float:
    if skeleton.on_body(point):
        return surface_depth(skeleton, point)
    return 3.5 if has_pin(skeleton, point) else 0.0


def open_gaps(skeleton: Skeleton, places: dict[str, Point]) -> None:
    """Moves what lies beyond each gap, so that the opening can be seen."""
    for _, near, far, direction in skeleton.contacts:
        apart = _face_depth(skeleton, near) + _GAP + _face_depth(skeleton, far)
        shift = places[near] + direction * apart - places[far]
        for point in carried_with(skeleton.plan, far, near):
            places[point] += shift


def draw_gaps(scene: Scene, skeleton: Skeleton, labels: ProblemLabels) -> None:
    """Dimensions each opening."""
    canvas, obstacles = scene.canvas, scene.canvas.obstacles
    for contact in skeleton.contacts:
        source, along = labels.gap(contact.name), contact.direction
        if source is None:
            continue
        near = scene.places[contact.near] + along * _face_depth(skeleton, contact.near)
        far = near + along * _GAP
        outward, middle = square_to(along, near - scene.centre), (near + far) / 2
        ink = [obstacles.blocked(middle + way * 15, middle + way * 79, 2) for way in (outward, -outward)]
        side = outward if len(ink[0]) <= len(ink[1]) else -outward
        aside = side * 22
        for face, away in ((near, -along), (far, along)):
            if not obstacles.blocked(face + aside + away, face + aside + away * 3):
                rim = face + side * obstacles.depth(face + away, side, 20.0)
                extension_line(canvas, rim, face + aside, 1.5)
        dimension(canvas, near + aside, far + aside, source, side, breaks=False)
