"""Recovers from the coordinates' expressions the lengths and angles that a textbook would mark."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

from axialis.expressions import tree
from axialis.figures.geometry import AXES, RIGHT, UP, Point, dot, is_square_to_axes
from axialis.figures.groups import Groups
from axialis.figures.labels.quantities import NameFinder
from axialis.figures.plane.skeleton import Edge, Skeleton
from axialis.figures.terms import Terms, named, terms_of
from axialis.problems.format.definition import Definition
from axialis.problems.format.plan import StructurePlan
from axialis.problems.variant import Variant
from axialis.units import dimensions


class Length(NamedTuple):
    """From any of the `starts` to any of the `ends`, along an axis or, with none, straight between them."""

    starts: tuple[str, ...]
    ends: tuple[str, ...]
    axis: Point | None
    amount: Terms


class Angle(NamedTuple):
    """Between the line to `towards` and that to another point, or an axis."""

    vertex: str
    towards: str
    other: str | Point
    name: str


class Measures:
    """The named angles and inclined lengths of a structure, and the lengths that it needs besides."""

    def __init__(self, variant: Variant, skeleton: Skeleton) -> None:
        self._variant, self._skeleton = variant, skeleton
        self._finder = NameFinder(variant)
        inclined = [edge for edge in skeleton.edges if not is_square_to_axes(skeleton.direction(edge))]
        self._inclined = list(dict.fromkeys(inclined))
        pairs = skeleton.plan.points if inclined else {}
        self._points = {name: self._finder.vector(pair) for name, pair in pairs.items()}
        self.angles = list(self._find_angles())
        self.inclined_lengths = list(self._find_inclined_lengths())

    def lengths(self) -> list[Length]:
        """Enough to place every point. What follows from marked angles and inclined lengths is left out."""
        definition = self._variant.definition
        square = list(square_lengths(definition, self._skeleton.points, tuple(self._skeleton.points)))
        if not self.angles and not self.inclined_lengths:
            return square
        plain = [length for length in square if _is_plain(definition, length.amount)]
        shown = {angle.name for angle in self.angles}.union(
            *(length.amount.names for length in (*plain, *self.inclined_lengths))
        )
        needed = [length for length in square if not _sources(definition, length.amount.names) <= shown]
        return list(dict.fromkeys((*plain, *needed, *self.inclined_lengths)))

    def _find_inclined_lengths(self) -> Iterator[Length]:
        edges = list(self._inclined)
        for body in self._skeleton.bodies if self._inclined else ():
            edges += combinations(body.points, 2)
        found = set(self._variant.definition.steps)
        for start, end in edges:
            step = self._points[end] - self._points[start]
            name = None if is_square_to_axes(step) else self._finder.name_of(abs(step), dimensions.LENGTH)
            if name and name not in found:
                found.add(name)
                yield Length((start,), (end,), None, named(name))

    def _find_angles(self) -> Iterator[Angle]:
        """Once for each member that makes the angle, and once for a whole rigid body."""
        bodies = self._skeleton.bodies
        pieces = {frozenset(rib): frozenset(body.points) for body in bodies for rib in body.ribs}
        marked: set[tuple[str, frozenset[str]]] = set()
        found = [angle for edge in self._inclined for angle in self._angles_on(edge)]
        for angle in sorted(found, key=self._awkwardness):
            ends = (end for end in (angle.towards, angle.other) if isinstance(end, str))
            arms = [frozenset((angle.vertex, end)) for end in ends]
            keys = [(angle.name, pieces.get(arm, arm)) for arm in arms]
            if keys[0] not in marked and sum(name == angle.name for name, _ in marked) < 4:
                marked.update(keys)
                yield angle

    def _angles_on(self, edge: Edge) -> Iterator[Angle]:
        for vertex, towards in (edge, edge[::-1]):
            at, first = self._points[vertex], self._points[towards] - self._points[vertex]
            others = [end for pair in self._skeleton.edges if vertex in pair for end in pair if end != vertex]
            arms: list[tuple[str | Point, Point]] = [(end, self._points[end] - at) for end in others]
            for other, direction in (*arms, *zip(AXES, AXES, strict=True)):
                if other != towards and (name := self._finder.name_of_angle(first, direction)):
                    yield Angle(vertex, towards, other, name)

    def _awkwardness(self, angle: Angle) -> tuple[bool, bool, bool]:
        """Best is a body's pivot, then an angle between two real lines, then a point in a free body."""
        skeleton = self._skeleton
        at_pivot = angle.vertex in skeleton.plan.supports and skeleton.on_body(angle.vertex)
        return not at_pivot, not isinstance(angle.other, str), skeleton.is_anchor(angle.vertex)


def _sources(definition: Definition, names: frozenset[str]) -> set[str]:
    """The names, with steps replaced by what they are worked out from."""
    steps = definition.steps
    sources = (_sources(definition, steps[name].formula.names) if name in steps else {name} for name in names)
    return set().union(*sources)


def _is_plain(definition: Definition, amount: Terms) -> bool:
    name = amount.signed()[1].name
    return not amount.names or (name is not None and name not in definition.steps)


def _expanded(definition: Definition, amount: Terms) -> Terms:
    """With each step that only adds lengths written out."""
    total = Terms()
    for term, factor in amount.terms:
        part = Terms.single(term)
        if (step := definition.steps.get(part.name or "")) and terms_of(step.formula).is_linear:
            part = _expanded(definition, terms_of(step.formula))
        total += part * factor
    return total


def square_lengths(
    definition: Definition, points: Mapping[str, Point], names: tuple[str, ...]
) -> Iterator[Length]:
    """On each axis, the simplest distances that tie these points together; of equals, the shortest."""
    for index, axis in enumerate((RIGHT, UP)):
        links, candidates = _candidates(definition, names, index)
        groups, at = Groups(links), {name: dot(points[name], axis) for name in names}
        ranks = [(cost, round(abs(at[each.ends[0]] - at[each.starts[0]]), 9)) for cost, each, _ in candidates]
        for _, (_, length, is_idle) in sorted(zip(ranks, candidates, strict=True), key=lambda pair: pair[0]):
            if groups.join(length.starts[0], length.ends[0]) and not is_idle:
                yield length


@lru_cache(maxsize=1024)
def _candidates(
    definition: Definition, names: tuple[str, ...], index: int
) -> tuple[list[Edge], list[tuple[float, Length, bool]]]:
    """Pairs of points that share a coordinate or a gap, and every distance between two coordinates."""
    plan = definition.structure
    assert plan is not None
    levels: dict[frozenset[tuple[tree.Node, float]], tuple[Terms, list[str]]] = {}
    for name in names:
        place = _expanded(definition, terms_of(plan.points[name][index]))
        key = frozenset((term, round(factor, 9)) for term, factor in place.terms)
        levels.setdefault(key, (place, []))[1].append(name)
    apart = [(place, part) for place, level in levels.values() for part in _by_body(plan, level)]
    lengths = [
        Length(tuple(starts), tuple(ends), (RIGHT, UP)[index], far - near)
        for (near, starts), (far, ends) in combinations(apart, 2)
        if near is not far
    ]
    links = [pair for _, level in apart for pair in pairwise(level)]
    links += [gap.ends for gap in plan.gaps.values()]
    return links, [(_complexity(definition, plan, it), it, _is_idle(definition, plan, it)) for it in lengths]


def _by_body(plan: StructurePlan, level: list[str]) -> list[list[str]]:
    """Points of two rigid bodies that only happen to be in line must each be placed by a dimension."""
    pieces = [*plan.bodies, *(one.ends for some in (plan.members, plan.gaps) for one in some.values())]
    links = (pair for piece in pieces for pair in pairwise(name for name in piece if name in level))
    parts = Groups(links).split(level)
    on_bodies = {name for body in plan.bodies for name in body}
    others = [part for part in parts if not on_bodies.isdisjoint(part)][1:]
    return [[name for name in level if not any(name in part for part in others)], *others]


def _complexity(definition: Definition, plan: StructurePlan, length: Length) -> float:
    amount = length.amount.signed()[1]
    pieces = [*plan.bodies, *(member.ends for member in plan.members.values())]
    on_one_piece = any(set(piece) & set(length.starts) and set(piece) & set(length.ends) for piece in pieces)
    cost = 3.0 * len(amount.terms) - 0.5 * on_one_piece + 1.5 * (amount.name is None and bool(amount.names))
    cost += any(name not in definition.givens for name in amount.names)
    return cost + 20 * (not amount.is_linear or any(name in definition.steps for name in amount.names))


def _is_idle(definition: Definition, plan: StructurePlan, length: Length) -> bool:
    """An unstated distance to the far end of a spring says nothing."""
    if not length.amount.names <= definition.unstated.keys():
        return False
    return any(_holds_only_springs(plan, level) for level in (length.starts, length.ends))


def _holds_only_springs(plan: StructurePlan, level: tuple[str, ...]) -> bool:
    members = [member for member in plan.members.values() if set(member.ends) & set(level)]
    on_body = any(set(body) & set(level) for body in plan.bodies)
    return not on_body and all(member.section is None and member.rigidity is None for member in members)


def as_drawn(length: Length, points: Mapping[str, Point]) -> Terms:
    """Its amount, with the sign that makes it the distance drawn. A lone name keeps its own sign."""
    rest = length.amount.signed()[1]
    if rest.name or length.axis is None:
        return rest
    step = (points[length.ends[0]] - points[length.starts[0]]) / length.axis
    return length.amount if step.real >= 0 else -length.amount
