"""A problem with numbers in it. Everything is worked out when it is first asked for, and once."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from axialis.expressions.expression import Expression, NoValue
from axialis.expressions.functions import Query
from axialis.mechanics import Collapse, History, Stage, Structure, solve
from axialis.problems.format.definition import Definition
from axialis.problems.solving.building import Unbuildable, build
from axialis.problems.solving.plateau import along_plateau
from axialis.problems.solving.results import result
from axialis.problems.solving.searching import search


@dataclass(frozen=True)
class Method:
    """How a problem is solved: rightly by default, or as an anticipated mistake would."""

    solve: Callable[[Structure, Sequence[Stage]], History] = solve
    instead: Mapping[str, Expression] = field(default_factory=dict)  # for steps and answers
    blind_to: frozenset[str] = frozenset()  # queries that mean nothing when solved this way
    history: History | None = None  # if set, nothing is built or solved


RIGHT = Method()


@dataclass(frozen=True)
class SearchResult:
    """The result of a search."""

    value: float
    start: float
    condition: Expression  # the one that is met first
    candidates: tuple[float | None, ...]  # where each of the search's conditions is met, if it is
    analysis: "Analysis"  # the problem at that value


class Analysis(dict[str, float]):
    """`inputs` holds the givens in SI. It may also fix a step, a search or an answer.

    It is its own table of values. A table apart would refer back to it, and a fair draw makes dozens, which
    would then all wait for the collector of cycles.
    """

    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__, __ne__ = object.__eq__, object.__ne__

    def __init__(self, definition: Definition, inputs: Mapping[str, float], method: Method = RIGHT) -> None:
        self.definition, self.inputs, self.method = definition, inputs, method
        for name, size in definition.unstated.items():
            self[name] = size.si
        self.update(inputs)
        self._found: dict[str, SearchResult] = {}
        self._tried_for = definition.unknown  # the search whose condition a collapse may flow on to meet

    def __missing__(self, name: str) -> float:
        value = self[name] = self._work_out(name)
        return value

    def _work_out(self, name: str) -> float:
        if ":" in name:
            query = Query(*name.split(":"))
            if query.stage in self.definition.what_ifs:
                return self._in_what_if(query)
            if query.function in self.method.blind_to or self.history is None:
                raise NoValue(f"{query.function}() has no value here.")
            return result(self.history, query)
        if wrong := self.method.instead.get(name):
            # The wrong formula may mention the right value: `instead: {sigma: 2*sigma}`.
            rest = {other: formula for other, formula in self.method.instead.items() if other != name}
            return self.changed({}, Method(instead=rest)).evaluate(wrong)
        formula = self.definition.formula(name)
        return self.evaluate(formula) if formula else self._search(name).value

    def _in_what_if(self, query: Query) -> float:
        """At the value of the search that the query names, in the stage where its condition is met."""
        name, plan = query.stage, self.definition.structure
        assert plan
        there = self._trial(name, self[name], replace(self.method, history=None))
        asked = self.definition.inputs_of(self.definition.searches[name].until[0])[1]
        event = min(asked, default=query._replace(stage=""))
        stage = event.stage
        if not stage and event.function in ("yielded", "collapsed"):  # these ask of every stage
            margins = {one.name: round(there[event._replace(stage=one.name).key], 6) for one in plan.stages}
            stage = max(margins, key=margins.__getitem__)
        return there[query._replace(stage=stage).key]

    def evaluate(self, expression: Expression) -> float:
        """In SI, with this problem's values."""
        return expression.evaluate(self)

    def changed(self, inputs: Mapping[str, float], method: Method | None = None) -> "Analysis":
        """The same problem with other inputs, or solved another way."""
        return Analysis(self.definition, {**self.inputs, **inputs}, method or self.method)

    def weight_in(self, member: str) -> list[float]:
        """What the members' own weight adds to the solver's force, at each end of this one."""
        weight = self.definition.weights.get(member)
        return list(map(self.evaluate, weight.forces)) if weight else [0.0, 0.0]

    @property
    def unknown(self) -> dict[str, float]:
        """The problem's unknown with its value, to hold it still while something else changes."""
        name = self.definition.unknown
        return {name: self[name]} if name else {}

    @cached_property
    def history(self) -> History | None:
        """What the solver finds. None if the template has no structure."""
        plan, unknown = self.definition.structure, self.definition.unknown
        if plan is None:
            return None
        if unknown and unknown not in self.inputs:
            return self._search(unknown).analysis.history
        history = self.method.history or self.method.solve(*build(plan, self))
        if not self._tried_for:
            return history
        wanted = self.definition.searches[self._tried_for]
        return along_plateau(history, wanted, lambda flowing: self.changed({}, Method(history=flowing)))

    @cached_property
    def quantities(self) -> dict[str, float]:
        """Every given, step, search and answer, in SI."""
        return {name: self[name] for name in self.definition.dimensions}

    @property
    def answers(self) -> dict[str, float]:
        """The numbers that are asked for, in SI."""
        return {name: self[name] for name in self.definition.questions}

    @property
    def found(self) -> dict[str, SearchResult]:
        """The result of each search."""
        return {name: self._search(name) for name in self.definition.searches}

    def _trial(self, name: str, value: float, method: Method | None = None) -> "Analysis":
        """The problem with this value for a search."""
        vary = self.definition.searches[name].vary
        trial = self.changed({**({} if vary == name else self.unknown), vary: value, name: value}, method)
        trial._tried_for = name
        return trial

    def _search(self, name: str) -> SearchResult:
        if name not in self._found:
            wanted = self.definition.searches[name]
            trials: dict[float, Analysis] = {}

            def trial(value: float) -> Analysis:
                if value not in trials:
                    trials[value] = self._trial(name, value)
                return trials[value]

            start = self.evaluate(wanted.start) if wanted.start else 0.0
            typical = None if wanted.vary == name else self[wanted.vary]
            candidates = search(name, wanted, self.definition.dimensions[name], start, typical, trial)
            met = sorted((at for at in candidates if at is not None), key=lambda at: abs(at - start))
            value = met[-1] if wanted.every else met[0]
            self._found[name] = SearchResult(
                value, start, wanted.until[candidates.index(value)], candidates, trial(value)
            )
        return self._found[name]


def analyse(definition: Definition, givens: Mapping[str, float]) -> Analysis:
    """The problem, solved rightly. Raises NoValue or Unsolvable if it has no solution."""
    analysis = analyse_structure(definition, givens)
    _ = analysis.history, analysis.quantities
    for name, weight in definition.weights.items():
        if analysis.evaluate(weight.height) <= 0:
            raise Unbuildable(f"these sizes turn {name} upside down, so its weight cannot be added.")
    return analysis


def analyse_structure(definition: Definition, givens: Mapping[str, float]) -> Analysis:
    """For givens that are known to have a solution. Steps, searches and answers wait until they are used."""
    analysis = Analysis(definition, givens)
    try:
        _ = analysis.history
    except Collapse:
        # An unstated load that only searches vary has no size of its own, so a smaller one does as well.
        varied = {search.vary for search in definition.searches.values()} & definition.unstated.keys()
        if not varied:
            raise
        analysis = analysis.changed({name: 1e-4 * analysis[name] for name in varied})
    return analysis
