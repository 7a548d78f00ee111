"""Which of a template's hints its figure has no use for."""

from collections.abc import Iterator
from typing import NamedTuple

from axialis.figures.geometry import convex_hull
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.one_axis.problem import problem_layout
from axialis.figures.plane.bodies import joined_scene
from axialis.figures.plane.footings import SIDES, choose_footings
from axialis.figures.plane.skeleton import skeleton_of
from axialis.figures.structure import axis_of
from axialis.problems.variant import Variant

_OF_STRUCTURES = ("hide", "ground", "rigid", "opening", "falling", "clevis", "pinned")


class IgnoredHint(NamedTuple):
    """`key` is its path in the template, and `reason` is a sentence for the author."""

    key: tuple[str, ...]
    reason: str


def ignored_hints(variant: Variant) -> tuple[IgnoredHint, ...]:
    """Each hint that changes nothing in the variant's figure."""
    hints, plan = variant.definition.figure, variant.definition.structure
    unused: list[tuple[tuple[str, ...], str]]
    if plan is None or hints.illustration or hints.image:
        cause = (
            "there is no structure" if plan is None else "a picture takes the place of the structure's figure"
        )
        unused = [((key,), cause) for key in _OF_STRUCTURES if getattr(hints, key)]
    else:
        unused = list(_unused_in_line(variant) if axis_of(plan) else _unused_in_plane(variant))
    return tuple(
        IgnoredHint(("figure", *key), f"This hint is not drawn, because {cause}.") for key, cause in unused
    )


def _unused_in_line(variant: Variant) -> Iterator[tuple[tuple[str, ...], str]]:
    hints, labels = variant.definition.figure, ProblemLabels(variant)
    layout = problem_layout(labels)
    fittings = {joint.fitting for joint in layout.joints.values()}
    yield from (
        ((key,), "it is for structures in the plane, and this has one axis")
        for key in ("ground", "rigid")
        if getattr(hints, key)
    )
    if hints.falling and not labels.fall:
        yield ("falling",), "nothing falls along a level axis. Add 'along: y' to the structure"
    if hints.clevis and "clevis" not in fittings:
        yield ("clevis",), f"{hints.clevis.at} is not a support that holds the end of just one solid member"
    if hints.pinned and "pin" not in fittings:
        yield ("pinned",), "no free point joins members that lie side by side"
    short = {piece.name: (piece.low, piece.high) for piece in layout.assembly.members if piece.short}
    for name, end in hints.opening.items():
        if end not in short.get(name, ()):
            yield ("opening", name), f"{name} is not a member that is too short and ends at {end}"


def _unused_in_plane(variant: Variant) -> Iterator[tuple[tuple[str, ...], str]]:
    hints, skeleton = variant.definition.figure, skeleton_of(variant)
    yield from (
        ((key,), "it is for structures with one axis") for key in ("pinned", "opening") if getattr(hints, key)
    )
    footings = choose_footings(joined_scene(skeleton, skeleton.points), skeleton, hints.ground)
    for point, side in hints.ground.items():
        if point not in footings:
            yield ("ground", point), f"{point} has no wall of its own"
        elif footings[point].ground != SIDES[side]:
            yield ("ground", point), "a roller's wall stays parallel to its travel"
    if hints.rigid and not any(
        len(convex_hull(skeleton.points[p] for p in b.points)) > 2 for b in skeleton.bodies
    ):
        yield ("rigid",), "the structure has no rigid body that is not straight"
