"""A structure reduced to points and the lines between them, in its true proportions."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from axialis.figures.geometry import (
    Point,
    Rectangle,
    convex_hull,
    cross,
    distance_to_line,
    dot,
    is_square_to_axes,
    unit,
)
from axialis.figures.groups import Groups
from axialis.figures.structure import history_of, once_per_variant, plan_of
from axialis.problems.format.plan import MemberPlan, StructurePlan
from axialis.problems.variant import Variant

Edge = tuple[str, str]


class Body(NamedTuple):
    """Bars along the `ribs`, or a plate whose edges they are."""

    points: tuple[str, ...]
    ribs: tuple[Edge, ...]
    is_plate: bool


class Contact(NamedTuple):
    """A gap, seen from the end that moves towards the other."""

    name: str
    near: str
    far: str
    direction: Point


@dataclass(frozen=True)
class Skeleton:
    """A structure's points, rigid bodies and gaps, in the problem's own units."""

    plan: StructurePlan
    points: Mapping[str, Point]  # with every gap closed up
    bodies: tuple[Body, ...]
    contacts: tuple[Contact, ...]

    @property
    def edges(self) -> list[Edge]:
        """The ribs of the bodies, and the members."""
        ribs = [rib for body in self.bodies for rib in body.ribs]
        return ribs + [member.ends for member in self.plan.members.values()]

    @property
    def is_square(self) -> bool:
        """Whether every member and bar is level or upright."""
        return all(is_square_to_axes(self.direction(edge)) for edge in self.edges)

    def direction(self, edge: Edge) -> Point:
        """From its first point to its second."""
        return unit(self.points[edge[1]] - self.points[edge[0]])

    def members_at(self, point: str) -> Iterator[tuple[str, MemberPlan, str]]:
        """Each member that ends at the point, between its name and its other end."""
        for name, member in self.plan.members.items():
            if point in member.ends:
                yield name, member, member.ends[member.ends[0] == point]

    def on_body(self, point: str) -> bool:
        """Whether the point belongs to a rigid body."""
        return any(point in body.points for body in self.bodies)

    def is_anchor(self, point: str) -> bool:
        """A point that only holds members or stops a gap, and so is in no free body."""
        support = self.plan.supports.get(point)
        return support is not None and support.slides_along is None and not self.on_body(point)


@once_per_variant
def skeleton_of(variant: Variant) -> Skeleton:
    """The variant's structure, with the shapes of its rigid bodies decided."""
    plan, structure = plan_of(variant), history_of(variant).structure
    as_plates = {"bars": False, "plate": True, None: None}[variant.definition.figure.rigid]
    points = {name: complex(*place) for name, place in structure.points.items()}

    def mobility(point: str) -> tuple[bool, bool]:
        return any(point in body for body in plan.bodies), point not in plan.supports

    contacts = []
    for name, gap in plan.gaps.items():
        (near, far), direction = gap.ends, complex(*structure.members[name].direction)
        if mobility(far) > mobility(near):
            near, far, direction = far, near, -direction
        contacts.append(Contact(name, near, far, direction))
        shift = points[near] - points[far]
        for point in carried_with(plan, far, near):
            points[point] += shift
        _level_up(plan, points, shift)
    bodies = tuple(_shape(body, points, plan.supports, as_plates) for body in plan.bodies)
    return Skeleton(plan, points, bodies, tuple(contacts))


def _level_up(plan: StructurePlan, points: dict[str, Point], gap: Point) -> None:
    """A post's foot that is lower than the others only by the gap stands on the same floor."""
    box = Rectangle.around(points.values())
    if not 0 < abs(gap) < 0.02 * max(box.width, box.height):
        return
    feet = [name for name in plan.supports if not any(name in body for body in plan.bodies)]
    for name in feet:
        if any(abs(dot(points[other] - points[name] - gap, unit(gap))) < 1e-6 * abs(gap) for other in feet):
            points[name] += gap


def carried_with(plan: StructurePlan, point: str, but_not: str) -> set[str]:
    """The point and the rest of its rigid bodies."""
    return {point}.union(*(body for body in plan.bodies if point in body and but_not not in body))


def _shape(
    names: Sequence[str], points: Mapping[str, Point], pivots: Collection[str], as_plate: bool | None
) -> Body:
    """Straight, L-shaped and T-shaped bodies and bell cranks are made of bars; others are plates."""
    box = Rectangle.around(points[name] for name in names)
    tolerance = 1e-7 * max(box.width, box.height)
    distinct = list({_snapped(points[name], tolerance): name for name in reversed(names)}.values())[::-1]
    corners = convex_hull(points[name] for name in distinct)

    def passes_a_point(edge: Edge) -> bool:
        others = (points[name] for name in distinct if name not in edge)
        return any(distance_to_line(other, points[edge[0]], points[edge[1]]) < tolerance for other in others)

    def is_elbow(name: str) -> bool:
        arms = [unit(corner - points[name]) for corner in corners if corner != points[name]]
        return len(arms) == 2 and dot(*arms) < 0.05

    def oddness(edge: Edge) -> int:
        start, step = points[edge[0]], points[edge[1]] - points[edge[0]]
        in_line = sum(abs(cross(unit(step), points[name] - start)) < tolerance for name in distinct)
        if len(corners) == 3 and any(name in pivots and is_elbow(name) for name in edge):
            in_line = 3
        return 0 if is_square_to_axes(step) else 1 if in_line > 2 or len(distinct) == 2 else 2

    edges = [(oddness(edge), edge) for edge in combinations(distinct, 2) if not passes_a_point(edge)]
    edges.sort(key=lambda item: (item[0], abs(points[item[1][0]] - points[item[1][1]])))
    groups = Groups[str]()
    tree = [(odd, edge) for odd, edge in edges if groups.join(*edge)]
    has_loop = sum(odd < 2 for odd, _ in edges) > len(tree)
    if as_plate is None:
        as_plate = has_loop or any(odd == 2 for odd, _ in tree)
    if as_plate and len(corners) > 2:
        by_place = {points[name]: name for name in distinct}
        rim = [by_place[corner] for corner in corners]
        return Body(tuple(names), tuple(zip(rim, (*rim[1:], rim[0]), strict=True)), True)
    return Body(tuple(names), tuple(sorted(edge for _, edge in tree)), False)


def _snapped(point: Point, tolerance: float) -> tuple[int, int]:
    return round(point.real / (tolerance or 1)), round(point.imag / (tolerance or 1))
