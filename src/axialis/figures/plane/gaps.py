"""Gaps, drawn wide enough to see."""

from axialis.figures.geometry import UP, dot, unit
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.parts.dimensions import extension_line, side_dimension
from axialis.figures.plane.layout import Places
from axialis.figures.plane.members import is_pinned, surface_depth
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Skeleton, carried_with

_GAP = 7.0


def _face_depth(skeleton: Skeleton, point: str) -> float:
    if skeleton.on_body(point):
        return surface_depth(skeleton, point)
    members = (member for member in skeleton.plan.members.values() if point in member.ends)
    return 3.5 if any(is_pinned(skeleton, member, point) for member in members) else 0.0


def open_gaps(skeleton: Skeleton, places: Places) -> None:
    """Moves what lies beyond each gap, so that the opening can be seen."""
    for _, near, far, direction in skeleton.contacts:
        apart = _face_depth(skeleton, near) + _GAP + _face_depth(skeleton, far)
        shift = places[near] + direction * apart - places[far]
        for point in carried_with(skeleton.plan, far, near):
            places[point] += shift


def draw_gaps(scene: Scene, skeleton: Skeleton, labels: ProblemLabels) -> None:
    """Dimensions each opening."""
    canvas = scene.canvas
    centre = sum(scene.places.values()) / len(scene.places)
    for contact in skeleton.contacts:
        source, along = labels.gap(contact.name), contact.direction
        if source is None:
            continue
        near = scene.places[contact.near] + along * _face_depth(skeleton, contact.near)
        far = near + along * _GAP
        outward = along * UP if dot(along * UP, near - centre) >= 0 else along / UP
        aside = min(
            (outward * 22, -outward * 22),
            key=lambda offset: len(
                canvas.obstacles.blocked(
                    near + offset * 0.7 + along * 3.5, near + offset * 3.6 + along * 3.5, 2
                )
            ),
        )
        side = unit(aside)
        for face, away in ((near, -along), (far, along)):
            if not canvas.obstacles.blocked(face + aside + away, face + aside + away * 3):
                extension_line(
                    canvas, face + side * canvas.obstacles.depth(face + away, side, 20.0), face + aside, 1.5
                )
        side_dimension(canvas, near + aside, far + aside, source, side)
