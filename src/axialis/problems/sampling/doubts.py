"""Rules 5 to 7 of a fair draw: nothing buckles, no two limits nearly tie, and `prefer` is met.

A template that cannot meet them, or that is in format 1, is still drawn, with a warning.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from axialis.expressions.functions import Query
from axialis.expressions.tree import Call, Integral, Node, Result
from axialis.problems.format.definition import Definition
from axialis.problems.sampling.candidates import Rejected
from axialis.problems.sampling.columns import buckling_member
from axialis.problems.solving.analysis import Analysis

LEAST_LEAD = 0.1
USABLE_STRENGTH = 0.95
_TOLERANCES_OF_LEAD = 3
_TIE = 1e-7

# The values that compete in a problem, the winner first.
Contest = Callable[[Analysis], Sequence[float]]


class Doubt(Rejected):
    """A reason to prefer another draw."""


def doubts(analysis: Analysis, tolerance: float) -> Iterator[Doubt]:
    """What is wrong with a solved draw whose loosest tolerance is `tolerance`."""
    for solved in (analysis, *(found.analysis for found in analysis.found.values())):
        if member := buckling_member(solved):
            yield Doubt(5, f"{member} would buckle. Give it a stockier section, or say how it is 'braced'")
            break
    if analysis.definition.has_weight and (member := overstressed_member(analysis, with_weight=True)):
        yield Doubt(2, f"{member} is overstressed for its material once its weight is added")
    lead = max(LEAST_LEAD, min(_TOLERANCES_OF_LEAD * tolerance, 0.25))
    for about, contest in _contests(analysis.definition):
        leads = _leads(contest(analysis))
        if any(0 <= each < _TIE for each in leads):  # a tie that symmetry makes is no contest
            leads = _leads(contest(with_unequal_givens(analysis)))
        if any(_TIE <= each < lead for each in leads):
            yield Doubt(6, f"{about} are too close to tell apart. Move their ranges apart")
    for condition in analysis.definition.prefer:
        if not analysis.evaluate(condition):
            yield Doubt(7, f"the template prefers {condition.text}, which does not hold")


def overstressed_member(analysis: Analysis, *, with_weight: bool = False) -> str | None:
    """One that is meant to be elastic, but comes too near to its material's strength at some time."""
    plan = analysis.definition.structure
    solutions = [analysis, *(found.analysis for found in analysis.found.values())]
    for name, member in plan.members.items() if plan else ():
        if member.material and member.section and not member.yield_stress:
            limit = USABLE_STRENGTH * analysis[Query("strength", member.material).key]
            for solved in solutions:
                assert solved.history
                added = solved.weight_in(name) if with_weight else [0.0]
                peak = max(
                    abs(part.end.forces[name] + more) for part in solved.history.segments for more in added
                )
                if peak > limit * (solved.history.structure.members[name].area or 0):
                    return name
    return None


def with_unequal_givens(analysis: Analysis) -> Analysis:
    """The problem with each given changed a little, and differently, which undoes any coincidence."""
    givens = analysis.definition.givens
    return analysis.changed(
        {name: analysis[name] * (1 + 1e-3 * (n + 1) ** 0.5) for n, name in enumerate(givens)}
    )


def _leads(values: Sequence[float]) -> list[float]:
    return [abs(other - values[0]) / (max(abs(other), abs(values[0])) or 1) for other in values[1:]]


@lru_cache(maxsize=256)
def _contests(definition: Definition) -> list[tuple[str, Contest]]:
    contests = []
    for name, search in definition.searches.items():
        if len(search.until) > 1:
            contests.append((f"the limits on {name}", _between_limits(name)))
        first = search.until[0].tree
        if isinstance(first, Result) and first.query[:2] == ("yielded", "any"):
            contests.append((f"the members that may yield first at {name}", _to_yield_first(name)))
    for name in dict.fromkeys((*definition.steps, *definition.questions)):
        if formula := definition.formula(name):
            contests += [
                (f"the values that {call.function}() compares in {name}", _between_arguments(call))
                for call in _choices_in(formula.tree)
            ]
    return contests


def _choices_in(node: Node) -> Iterator[Call]:
    if isinstance(node, Call) and node.function in ("min", "max", "extreme"):
        yield node
    for part in () if isinstance(node, Integral) else node.parts:
        yield from _choices_in(part)


def _between_limits(name: str) -> Contest:
    def values(analysis: Analysis) -> list[float]:
        found = analysis.found[name]
        others = [value for value in found.candidates if value is not None]
        others.remove(found.value)
        return [value - found.start for value in (found.value, *others)]

    return values


def _to_yield_first(name: str) -> Contest:
    def values(analysis: Analysis) -> list[float]:
        history = analysis.found[name].analysis.history
        assert history
        shares = (
            max(abs(segment.end.forces[called]) for segment in history.segments) / member.yield_force
            for called, member in history.structure.members.items()
        )
        return sorted(shares, reverse=True)

    return values


def _between_arguments(call: Call) -> Contest:
    def values(analysis: Analysis) -> list[float]:
        found = [argument.value(analysis) for argument in call.arguments]
        return sorted(
            map(abs, found) if call.function == "extreme" else found, reverse=call.function != "min"
        )

    return values
