"""Checks that every expression refers to things that exist, and that are known by the time it is needed."""

from collections.abc import Collection, Iterable, Iterator

from axialis.errors import suggestion
from axialis.expressions.dimension_check import expect_condition, expect_dimension
from axialis.expressions.expression import Expression
from axialis.expressions.functions import QUERIES, Query, needs_solving
from axialis.problems.format.definition import Definition
from axialis.problems.format.givens import Dependent


def check_references(definition: Definition, everything: list[Expression]) -> None:
    """`everything` is all of the template's expressions."""
    drawing = [*definition.require, *definition.prefer, *_check_limits(definition)]
    for expression in everything:
        for query in sorted(expression.queries):
            _check_query(definition, expression, query)
            if not needs_solving(query) and expression not in drawing:
                raise expression.error(
                    f"{query.function}() is only for givens and require: a student cannot see its value."
                )
    for condition in (
        *definition.require,
        *definition.prefer,
        *(step.because for step in definition.steps.values() if step.because),
    ):
        expect_condition(condition, definition.dimensions)

    stated = {*definition.givens, *definition.unstated}
    inputs = {*stated, definition.unknown or ""}
    for expression in definition.in_structure:
        _check_uses(definition, expression, inputs, "the structure", may_solve=False)
    for search in definition.searches.values():
        for condition in search.until:
            _check_uses(definition, condition, inputs, "'until'", may_solve=True)
        if search.start:
            _check_uses(definition, search.start, stated, "'from'", may_solve=False)


def _check_limits(definition: Definition) -> Iterator[Expression]:
    known = {*definition.unstated, *(name for name, given in definition.givens.items() if not given.sources)}
    for name, given in definition.givens.items():
        for source in given.sources.values():
            for limit in (source.low, source.high) if isinstance(source, Dependent) else ():
                if limit:
                    expect_dimension(limit, given.dimension, definition.dimensions)
                    _check_uses(definition, limit, known, f"the limits of {name}", may_solve=False)
                    yield limit
        known.add(name)


def _check_uses(
    definition: Definition, expression: Expression, allowed: Collection[str], user: str, *, may_solve: bool
) -> None:
    names, queries = definition.inputs_of(expression)
    late = sorted(names - set(allowed) - definition.steps.keys())
    late += sorted(definition.what_ifs.intersection(query.stage for query in queries))
    late += [] if may_solve else sorted(f"{query.function}()" for query in queries if needs_solving(query))
    if late:
        raise expression.error(f"{user} cannot use {late[0]}, which is not known until later.")


def _check_query(definition: Definition, expression: Expression, query: Query) -> None:
    function, subject, stage = query
    plan, kind = definition.structure, QUERIES[function].subject

    def expect(name: str, known: Iterable[str], what: str) -> None:
        if name not in (known := list(known)):
            raise expression.error(f"there is no {what} '{name}' for {function}().{suggestion(name, known)}")

    if kind == "material":
        expect(subject, definition.materials, "entry of materials")
        if stage:
            raise expression.error(f"{function}() takes no stage.")
        return
    if plan is None:
        raise expression.error(f"{function}() needs a 'structure' section.")
    if stage:
        expect(stage, (*(planned.name for planned in plan.stages), *sorted(definition.what_ifs)), "stage")
    members = plan.members.items()
    match function:
        case "force":
            expect(subject, [*plan.members, *plan.gaps], "member")
        case "stress":
            expect(subject, plan.members, "member")
            expect(subject, (name for name, member in members if member.section), "member with a section")
        case "energy":
            expect(subject, [*plan.members, "any"], "member")
        case "yielded" | "collapsed":
            plastic = [name for name, member in members if member.yield_stress]
            if function == "collapsed" and not plastic:
                raise expression.error("nothing can collapse, because no member has a yield stress.")
            expect(subject, [*plastic, "any"] if plastic else [], "member with a yield stress")
        case "rotation":
            expect(subject, (point for body in plan.bodies for point in body), "point of a rigid body")
            if sum(subject in body for body in plan.bodies) > 1:
                raise expression.error(f"{subject} is a hinge. Name a point that is on one rigid body only.")
        case "reaction_x" | "reaction_y":
            expect(subject, plan.supports, "supported point")
        case "closed" | "open" | "opening":
            posts = [name for name, member in members if member.only == "compression"]
            expect(subject, [*plan.gaps, *posts], "gap")
        case _:
            expect(subject, plan.points if kind == "point" else plan.members, kind)
