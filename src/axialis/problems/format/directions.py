"""Which way an answer counts as positive, and whether it is a limit. Both come from its formula alone."""

import math
from collections.abc import Iterable, Mapping

from axialis.expressions import tree
from axialis.expressions.expression import Expression
from axialis.expressions.functions import Query, needs_solving
from axialis.problems.format.definition import Definition
from axialis.problems.format.questions import Bound, Direction
from axialis.units import Dimension
from axialis.units import dimensions as dim

Directions = frozenset[Direction]

_NONE: Directions = frozenset()
_AXES = (Direction.RIGHT, Direction.UP)
_OF_RESULTS = {
    "force": Direction.TENSION,
    "stress": Direction.TENSION,
    "elongation": Direction.LONGER,
    "strain": Direction.LONGER,
    "ux": Direction.RIGHT,
    "uy": Direction.UP,
    "reaction_x": Direction.RIGHT,
    "reaction_y": Direction.UP,
    "rotation": Direction.ANTICLOCKWISE,
}
# A formula such as force(rod)*L/EA is no longer a force, and "tension" says nothing of it.
_MEASURES: Mapping[Direction, tuple[Dimension, ...]] = {
    Direction.TENSION: (dim.FORCE, dim.STRESS),
    Direction.LONGER: (dim.LENGTH, dim.NUMBER),
    Direction.RISE: (dim.TEMPERATURE,),
    Direction.UP: (dim.LENGTH, dim.FORCE),
    Direction.RIGHT: (dim.LENGTH, dim.FORCE),
    Direction.ANTICLOCKWISE: (dim.NUMBER,),
}
_STAND_IN = 1e-3  # for what only the solver knows. Nothing but signs is taken from the results.


def positive_directions(
    definition: Definition, name: str, givens: Mapping[str, float]
) -> tuple[Direction, ...]:
    """What a positive value of this answer means. Empty where its formula does not settle that."""
    question, dimension = definition.questions[name], definition.dimensions[name]
    if question.positive is not None:
        return question.positive
    if question.origin:
        return ()
    found = _Reader(definition, givens).directions(question.formula.tree)
    fitting = [each for each in found if dimension in (_MEASURES.get(each) or _MEASURES[each.opposite])]
    return tuple(sorted(fitting)) or ((Direction.TENSION,) if question.signed else ())


def bound_of(definition: Definition, name: str) -> Bound | None:
    """A size that is found from a stated limit is the least that will do, and such a load is the most."""
    question, plan, search = definition.questions[name], definition.structure, definition.search_for(name)
    if question.bound or not (search and plan) or not all(_is_limit(definition, c) for c in search.until):
        return question.bound
    varied = tree.Name(search.vary)
    for member in plan.members.values():
        section = (member.section.area, *member.section.sizes[:1]) if member.section else ()
        sizes = (*section, member.stiffness, member.rigidity)
        if any(size and size.tree == varied for size in sizes):
            return "least"
    loads = (part for stage in plan.stages for pair in stage.forces.values() for part in pair)
    return "most" if any(search.vary in load.names for load in loads) and not search.every else None


def _is_limit(definition: Definition, condition: Expression) -> bool:
    """Whether it compares a result with a stated value."""
    if not isinstance(condition.tree, tree.Comparison):
        return False
    sides = [definition.inputs_of(condition.part(side)) for side in condition.tree.sides]
    return any(names and not queries for names, queries in sides)


def _turned(directions: Iterable[Direction], sign: float) -> Directions:
    return frozenset(each if sign > 0 else each.opposite for each in directions) if sign else _NONE


def _common(sets: Iterable[Directions]) -> Directions:
    first, *others = list(sets) or [_NONE]
    return first.intersection(*others)


class _Reader(dict[str, float]):
    """It is also the values of the names, as far as they are known without solving."""

    def __init__(self, definition: Definition, givens: Mapping[str, float]) -> None:
        super().__init__({**{name: size.si for name, size in definition.unstated.items()}, **givens})
        self.definition, self.plan = definition, definition.structure
        self._of_names: dict[str, Directions] = {}

    def __missing__(self, name: str) -> float:
        formula = self.definition.formula(name)
        solved = not formula or any(map(needs_solving, self.definition.inputs_of(formula)[1]))
        self[name] = _STAND_IN if solved or not formula else self.size(formula.tree)
        return self[name]

    def size(self, node: tree.Node) -> float:
        try:
            return node.value(self)
        except (ArithmeticError, ValueError):  # a stand-in led outside a function's domain
            return 0.0

    def directions(self, node: tree.Node) -> Directions:
        match node:
            case tree.Result(query) if query.function in _OF_RESULTS:
                return frozenset({_OF_RESULTS[query.function]}) | self._of_free_end(query)
            case tree.Name(name):
                if name not in self._of_names:
                    formula = self.definition.formula(name)
                    self._of_names[name] = self.directions(formula.tree) if formula else self._of_action(name)
                return self._of_names[name]
            case tree.Sum(((1, tree.Result(one)), (-1, tree.Result(other)))) if _is_separation(one, other):
                return self._apart(one.subject, other.subject, one.function == "uy")
            case tree.Sum(terms):
                return _common(_turned(self.directions(term), sign) for sign, term in terms)
            case tree.Call("extreme" | "min" | "max", arguments):
                return _common(self.directions(each) for each in arguments if each != tree.ZERO)
            case tree.Product(over, under):
                # Loads and temperatures scale a result. Only a product of two results has no direction.
                directed = [factor for factor in over if self.directions(factor)]
                if len(directed := [each for each in directed if not self._is_given(each)] or directed) == 1:
                    others = [factor for factor in (*over, *under) if factor is not directed[0]]
                    signs = (math.copysign(bool(size), size) for size in map(self.size, others))
                    return _turned(self.directions(directed[0]), math.prod(signs))
        return _NONE

    def _is_given(self, node: tree.Node) -> bool:
        return isinstance(node, tree.Name) and node.name in self.definition.givens

    def _of_action(self, name: str) -> Directions:
        """Of a value that is searched for: the way in which the structure's stages apply it."""
        if not (self.plan and name in self.definition.searches):
            return _NONE
        varied = self.definition.searches[name].vary
        uses = [(Direction.RISE, each) for stage in self.plan.stages for each in stage.temperatures.values()]
        for stage in self.plan.stages:
            for pair in (*stage.forces.values(), *stage.movements.values()):
                uses += zip(_AXES, pair, strict=True)
        low, high = (_Reader(self.definition, {**self._stated(), varied: value}) for value in (1.0, 2.0))
        found = {
            direction
            for way, use in uses
            for direction in _turned([way], high.size(use.tree) - low.size(use.tree))
        }
        return frozenset(each for each in found if each.opposite not in found)

    def _stated(self) -> dict[str, float]:
        return {name: self[name] for name in self.definition.givens}

    def _of_free_end(self, query: Query) -> Directions:
        """On a bar that is held at one point, the movement of another is also a change in length."""
        plan = self.plan
        if query.function not in ("ux", "uy") or not (plan and plan.along and len(plan.supports) == 1):
            return _NONE
        return self._apart(query.subject, next(iter(plan.supports)), query.function == "uy")

    def _apart(self, point: str, other: str, axis: int) -> Directions:
        """What it means that `point` moves further along the axis than `other` does."""
        assert self.plan
        here, there = (self.size(self.plan.points[each][axis].tree) for each in (point, other))
        return _turned([Direction.LONGER], here - there)


def _is_separation(one: Query, other: Query) -> bool:
    return one.function == other.function and one.function in ("ux", "uy") and one.stage == other.stage
