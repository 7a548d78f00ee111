"""Inverse questions: the condition that fixes the unknown joins the other equations."""

from collections.abc import Sequence
from functools import cache, partial

from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant
from axialis.solutions.algebra import Underivable
from axialis.solutions.algebra.linear import isolate
from axialis.solutions.algebra.tidying import evaluated, size
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.cases.regime import Regime
from axialis.solutions.derivation.questions.conditions import Condition, Stated
from axialis.solutions.derivation.stages import loading
from axialis.solutions.derivation.stages.events import about_modes
from axialis.solutions.derivation.stages.sequence import StageSequence
from axialis.solutions.derivation.structure.intervals import Interval
from axialis.solutions.derivation.writing.comparisons import compare
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.derivation.writing.page import Section
from axialis.solutions.derivation.writing.wording import capital
from axialis.solutions.script.lines import Remark
from axialis.solutions.script.variables import variables
from axialis.units import Quantity, default_unit

_LONGEST = 48


class Inverse:
    def __init__(
        self,
        name: str,
        names: Names,
        sequence: StageSequence | None,
        section: Section,
        earlier: Sequence[str],
    ) -> None:
        """The `earlier` parts are answered before it, where they can be."""
        self.earlier = earlier
        self.name, self.names, self.sequence, self.section = name, names, sequence, section
        self.page, self.search, self.symbol = names.page, names.definition.searches[name], names.symbols[name]
        self.given = None if self.search.vary == name else names.symbols[self.search.vary]
        structure = sequence.model.structure if sequence else None
        self.conditions = [
            Condition(one, names, structure, self.search.vary, self.source) for one in self.search.until
        ]
        governing = self.page.observe(
            lambda analysis: self.search.until.index(analysis.found[name].condition)
        )
        self.condition = self.conditions[governing]
        self.tex = self.page.tex(self.symbol)

    def source(self, analysis: Analysis) -> Analysis:
        return analysis.found[self.name].analysis

    def solve(self, *, numerical: bool) -> None:
        self.page.pending.pop(self.symbol, None)
        if numerical:
            self._by_trials()
        elif self.condition.queries:
            self._with_structure()
        else:
            self._without_structure()

    def _reason(self) -> str:
        subject = self.condition.subject
        if self.search.say:
            return self.search.say
        if len(self.conditions) > 1:
            rule = (
                "Every limit must be met, so the most demanding"
                if self.search.every
                else "The first limit reached"
            )
            which = f"the one on {subject}" if subject else "this one"
            return f"{rule} fixes {self.tex}. Here that is {which}, as the others will show."
        if self.condition.is_event:
            return f"{self.tex} is the value at which {self.condition.event}."
        return f"The condition {f'on {subject} ' if subject else ''}fixes {self.tex}."

    def _by_trials(self) -> None:
        self.section.say(self._reason())
        if sides := self.condition.as_written():
            self.page.show(self.section, sides)
        self.page.omissions.append(f"finds {self.name} by trial, not by a formula")
        self.section.say("No short formula gives it. Trying values until the condition is met gives")
        self.page.write_value(self.symbol, self.section)
        if self.given is None:
            # Working forwards from that value shows that it meets the condition.
            self.page.need(
                [self.page.symbols[one] for side in sides for one in variables(side)], self.section
            )
        self._check_others(None)

    def _without_structure(self) -> None:
        swap = {} if self.given is None else {self.given: self.symbol}
        try:
            relation = self.condition.stated(None).relation
            left, right = (evaluated(side).xreplace(swap) for side in (relation.left, relation.right))
            formula = self.page.tidy(isolate(left - right, self.symbol))
            if size(formula) > _LONGEST:
                raise Underivable
        except Underivable:
            self._by_trials()
            return
        self.page.introduce(self.section, left, right)
        self.section.say(self._reason())
        self.page.show(self.section, [left, right])
        self.page.calculate(self.symbol, formula, self.section)
        self._check_others(None)

    def _with_structure(self) -> None:
        assert self.sequence
        page = self.page
        try:
            case = self._case(self.sequence)
            stated = self.condition.stated(case)
            equations, cite = case.equations, cache(lambda: self._cite(case, stated))
            equations.conditions, equations.sought = [equations.premise(stated.relation, cite)], self.symbol
            if self.symbol not in equations.moves:
                raise Underivable
        except Underivable:
            if self.given is None:
                raise  # the answers' symbols have been bound to this case, so the derivation starts again
            self._by_trials()
            return
        page.introduce(self.section, case.varied(stated.relation.residue))
        page.pending[self.symbol] = lambda _: equations.write(self.symbol)
        regime = [] if stated.how else about_modes(case.model, case.regime)
        case.opening = [self._reason(), stated.how, loading.absent(case.model, case.stage), *regime]
        if self.given is None:
            self.sequence.cases[case.stage.name] = case
        else:
            case.opening.append(
                f"Write {self.tex} for {page.tex(self.given)}, and star the forces that go with it."
            )
        case.open()
        cite()
        first = [one for one, move in equations.moves.items() if move.premises == tuple(equations.conditions)]
        if self.given is None:
            parts = [self.names.symbols[name] for name in self.earlier if self._is_of(case, name)]
            case.solve([*(one for one in first if one != self.symbol), *parts])
        page.need([*first, self.symbol], self.section)
        self._check_others(case)

    def _is_of(self, case: LoadCase, name: str) -> bool:
        """Whether this part asks for nothing but results of that case."""
        formula, last = self.names.definition.formula(name), case.model.plan.stages[-1].name
        queries = self.names.definition.inputs_of(formula)[1] if formula else ()
        return bool(queries) and all((query.stage or last) == case.stage.name for query in queries)

    def _cite(self, case: LoadCase, stated: Stated) -> int:
        """A condition that gives a force outright needs no line besides the one that works that force out."""
        left, right = stated.relation.left, stated.relation.right
        forces = [one.force for one in case.elastic]
        own = case.own(left)
        if (
            left in forces
            and not case.in_forces(right).has(*forces, self.symbol)
            and own in case.equations.moves
        ):
            return 0
        sides = [case.varied(side) for side in (stated.movement, left, right) if side is not None]
        return self.page.show(self.section, list(dict.fromkeys(sides)), key=case.varied(left - right))

    def _case(self, sequence: StageSequence) -> LoadCase:
        model, stage = sequence.model, self.condition.stage()

        def last(analysis: Analysis) -> Interval:
            return [one for one in model.outline_of(self.source(analysis)) if one.stage == stage][-1]

        interval = self.page.observe(last)
        if not set(interval.set_before) <= set(dict(interval.flowing)):
            raise Underivable
        varied = None if self.given is None else (self.given, self.symbol)
        regime = Regime(model.stages[stage], dict(interval.modes), dict(interval.flowing), varied=varied)
        decoration = Decoration(superscript="*") if varied else Decoration(sequence.subscripts[stage])
        return LoadCase(model, regime, self.section, decoration, self.source)

    def _check_others(self, case: LoadCase | None) -> None:
        """Shows that the conditions which do not govern have not been reached."""
        for index, other in enumerate(self.conditions):
            if other is self.condition:
                continue
            limit = f"the limit on {other.subject}" if other.subject else "the other limit"
            if (
                case
                and not other.is_event
                and all(one.stage in ("", case.stage.name) for one in other.queries)
            ):
                relation = other.stated(case).relation
                self.section.say(f"Check {limit}:")
                compare(self.page, self.section, case.own(relation.left), case.own(relation.right))
            self.section.lines.append(Remark(partial(self._candidate, index, limit)))

    def _candidate(self, index: int, limit: str, variant: Variant) -> str:
        value, variable = (
            variant.analysis.found[self.name].candidates[index],
            self.page.variables[self.symbol],
        )
        if value is None and self.search.every:
            return f"{capital(limit)} is met whatever {self.tex} is."
        if value is None:
            return f"No value of {self.tex} reaches {limit}, so that does not govern."
        unit = variable.unit or default_unit(variable.dimension, variant.units)
        amount = f"{self.tex}\xa0=\xa0{Quantity.from_si(value, unit).markup(4)}"
        if self.search.every:
            return f"{capital(limit)} is already met at {amount}, so that does not govern."
        return f"It would take {amount} to reach {limit}, so that does not govern."
