"""Which of a template's hints its figure has no use for."""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from axialis.expressions.expression import Expression
from axialis.figures.geometry import convex_hull
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.one_axis.problem import problem_layout
from axialis.figures.plane.bodies import joined_scene
from axialis.figures.plane.skeleton import skeleton_of
from axialis.figures.plane.supports import SIDES, choose_footings
from axialis.figures.structure import axis_of
from axialis.problems.format.definition import Definition
from axialis.problems.format.figure_hints import FigureHints
from axialis.problems.format.plan import StructurePlan
from axialis.problems.variant import Variant
from axialis.units.dimensions import LENGTH

_OF_STRUCTURES = ("hide", "ground", "rigid", "opening", "falling", "clevis", "pinned")


class IgnoredHint(NamedTuple):
    """`key` is its path in the template, and `reason` is a sentence for the author."""

    key: tuple[str, ...]
    reason: str


def ignored_hints(variant: Variant) -> tuple[IgnoredHint, ...]:
    """Each hint that changes nothing in the variant's figure."""
    hints, plan = variant.definition.figure, variant.definition.structure
    if plan is None or hints.illustration or hints.image:
        cause = "a picture takes the place of the structure's figure" if plan else "there is no structure"
        unused = _set(hints, _OF_STRUCTURES, cause)
    else:
        in_layout = _unused_in_line(variant) if axis_of(plan) else _unused_in_plane(variant)
        unused = chain(_never_hidden(variant.definition, plan), in_layout)
    return tuple(
        IgnoredHint(("figure", *key), f"This hint is not drawn, because {cause}.") for key, cause in unused
    )


def _set(hints: FigureHints, keys: Iterable[str], cause: str) -> Iterator[tuple[tuple[str, ...], str]]:
    return (((key,), cause) for key in keys if getattr(hints, key))


def _never_hidden(definition: Definition, plan: StructurePlan) -> Iterator[tuple[tuple[str, ...], str]]:
    """The names under `hide` that are no point, member or size: a load is always labelled."""
    sizes: list[Expression | None] = list(chain(*plan.points.values()))
    for member in plan.members.values():
        sizes += member.stiffness, member.rigidity, member.section.area if member.section else None
    used = {*plan.points, *plan.members}.union(*(definition.inputs_of(size)[0] for size in sizes if size))
    for name in definition.figure.hide:
        if name not in used and definition.dimensions[name] != LENGTH:
            yield ("hide", name), f"only a point, a member, a size or an angle can be hidden, and not {name}"


def _unused_in_line(variant: Variant) -> Iterator[tuple[tuple[str, ...], str]]:
    hints, labels = variant.definition.figure, ProblemLabels(variant)
    layout = problem_layout(labels)
    fittings = {joint.fitting for joint in layout.joints.values()}
    yield from _set(hints, ("ground", "rigid"), "it is for structures in the plane, and this has one axis")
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
    yield from _set(hints, ("pinned", "opening"), "it is for structures with one axis")
    footings = choose_footings(joined_scene(skeleton, skeleton.points), skeleton, hints.ground)
    for point, side in hints.ground.items():
        if point not in footings:
            yield ("ground", point), f"{point} has no wall of its own"
        elif footings[point].ground != SIDES[side]:
            yield ("ground", point), "a roller's wall stays parallel to its travel"
    hulls = (convex_hull(skeleton.points[name] for name in body.points) for body in skeleton.bodies)
    if hints.rigid and all(len(hull) <= 2 for hull in hulls):
        yield ("rigid",), "the structure has no rigid body that is not straight"
