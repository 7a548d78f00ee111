"""Inverse questions: the condition that fixes the unknown joins the other equations."""

from collections.abc import Sequence
from functools import cache, partial

import sympy as sp

from axialis.mechanics.collapse import mechanism
from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import isolate
from axialis.solutions.algebra.tidying import evaluated, size
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.cases.regime import Regime
from axialis.solutions.derivation.checks.suppositions import check_elastic, check_yielding
from axialis.solutions.derivation.questions.conditions import Condition, Stated
from axialis.solutions.derivation.stages import loading
from axialis.solutions.derivation.stages.events import about_modes, about_zeros
from axialis.solutions.derivation.stages.sequence import StageSequence
from axialis.solutions.derivation.structure.elements import history_of
from axialis.solutions.derivation.structure.intervals import Interval
from axialis.solutions.derivation.writing.comparisons import compare
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.names import Names, Source
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.wording import capital
from axialis.solutions.script.lines import Box, Remark, Symbols
from axialis.solutions.script.variables import variables
from axialis.units import Quantity, default_unit
from axialis.units import dimensions as dim

_LONGEST = 48
_NOUNS = {dim.FORCE: "load", dim.TEMPERATURE: "change in temperature"}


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
        self._start = 0  # of its lines in the section

    def source(self, analysis: Analysis) -> Analysis:
        return analysis.found[self.name].analysis

    def solve(self, *, numerical: bool) -> None:
        self.page.pending.pop(self.symbol, None)
        self._start = len(self.section.lines)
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
            return f"{rule} fixes {self.tex}. Suppose that it is {which}."
        if self.condition.is_event:
            variable = self.page.variables[self.symbol]
            noun = "temperature" if variable.reading else _NOUNS.get(variable.dimension, "value")
            return f"Consider the {noun} {self.tex} at which {self.condition.event}."
        return f"The problem sets a condition{f' on {subject}' if subject else ''}."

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
            assert relation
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
        is_starred, case = self.given is not None, None
        try:
            case = self._case(self.sequence, self.condition, self.source, self.symbol, is_starred)
            case.opening = [self._reason(), loading.absent(case.model, case.stage)]
            if is_starred:
                stars = "Stars" if self.sequence.stars == 1 else "Further stars"
                case.about_decoration = f"{stars} mark the values at this limit."
            first = self._pose(case, self.condition, self.symbol)
        except Underivable:
            if self.given is None or (case and case.used):
                raise  # lines have been written for this case, so the derivation starts again
            self._by_trials()
            return
        if self.given is None:
            self.sequence.cases[case.stage.name] = case
            self.sequence.eventful |= {case.stage.name} if self.condition.is_event else set()
            parts = [self.names.symbols[name] for name in self.earlier if self._is_of(case, name)]
            case.solve([*(one for one in first if one != self.symbol), *parts])
        page.need([*first, self.symbol], self.section)
        if self.condition.queries[0][:2] == ("yielded", "any"):
            check_elastic(case, self.section, but=self.condition.first_to_yield(case))
            self._box_now()
        self._check_others(case)

    def _box_now(self) -> None:
        """An answer that rests on a supposition is boxed only after that has been tested."""
        own = self.section.lines[self._start :]
        self.section.lines[self._start :] = sorted(own, key=lambda line: isinstance(line, Box))

    def _pose(self, case: LoadCase, condition: Condition, sought: Expr) -> list[Expr]:
        """Adds the condition to the case's equations and writes it. Returns what it gives outright."""
        page, equations = self.page, case.equations
        stated = condition.stated(case)
        if not condition.is_event and not case.imposed:
            case.opening += [*about_modes(case.model, case.regime), about_zeros(case)]
        cite = cache(lambda: self._cite(case, stated, sought))
        equations.conditions = [equations.premise(stated.relation, cite)] if stated.relation else []
        equations.sought = sought
        if sought not in equations.moves:
            raise Underivable

        def write(_: Section) -> None:
            case.open(decorated=bool(equations.moves[sought].substitutions))
            equations.write(sought)

        page.pending[sought] = write
        if self.given is None and sought == self.symbol:
            case.solve_statics()
        if stated.relation:
            page.introduce(self.section, case.varied(stated.relation.residue))
        case.open()
        if case.imposed:
            check_yielding(case, self.section)
            self.section.say(
                "The structure therefore flows at its collapse load, and equilibrium alone gives that."
            )
        cite()
        return [one for one, move in equations.moves.items() if move.premises == tuple(equations.conditions)]

    def _is_of(self, case: LoadCase, name: str) -> bool:
        """Whether this part asks for nothing but results of that case."""
        formula, last = self.names.definition.formula(name), case.model.plan.stages[-1].name
        queries = self.names.definition.inputs_of(formula)[1] if formula else ()
        return bool(queries) and all((query.stage or last) == case.stage.name for query in queries)

    def _cite(self, case: LoadCase, stated: Stated, sought: Expr) -> int:
        """A condition that gives a force outright needs no line besides the one that works that force out."""
        if stated.relation is None:
            return 0
        left, right = stated.relation.left, stated.relation.right
        if number := self.page.number_of(case.varied(left - right), self.section):
            return number
        if left in [one.elongation for one in case.elastic] and not case.deforming(sp.S(right)):
            return 0  # the member relation says it all
        forces = [one.force for one in case.elastic if left.has(one.force)]
        is_outright = (
            len(forces) == 1
            and not left.is_Add
            and not case.in_forces(right).has(sought, *(one.force for one in case.elastic))
        )
        if is_outright and not left.has(sought) and case.own(forces[0]) in case.equations.moves:
            return 0
        sides = [case.varied(side) for side in (stated.movement, left, right) if side is not None]
        shown = list({Symbols(self.page.term(side)).math: side for side in sides}.values())
        if len(shown) < 2:  # the template gives a value to the very symbol
            return 0
        return self.page.show(self.section, shown, key=case.varied(left - right))

    def _case(
        self, sequence: StageSequence, condition: Condition, source: Source, sought: Expr, is_starred: bool
    ) -> LoadCase:
        """At the limit. A what-if has stars on its symbols."""
        model, stage = sequence.model, condition.stage()

        def last(analysis: Analysis) -> Interval:
            return [one for one in model.outline_of(source(analysis)) if one.stage == stage][-1]

        interval = self.page.observe(last)
        if not set(interval.set_before) <= set(dict(interval.flowing)):
            raise Underivable
        varied = (self.names.symbols[self.search.vary], sought) if is_starred else None
        sequence.stars += is_starred
        mark = "*" * sequence.stars if is_starred else ""
        modes, flowing = dict(interval.modes), dict(interval.flowing)
        if condition.queries[0].function == "collapsed":
            # The last to yield has only just done so, and its member relation still holds.
            flows = self.page.observe(
                lambda analysis: tuple(mechanism(history_of(source(analysis)), stage).items())
            )
            flowing |= {name: sign for name, sign in flows if name in modes}
        regime = Regime(model.stages[stage], modes, flowing, varied=varied, spent=condition.spent(interval))
        decoration = Decoration(superscript=mark) if mark else Decoration(sequence.subscripts[stage])
        return LoadCase(sequence.method, regime, self.section, decoration, source)

    def _check_others(self, case: LoadCase | None) -> None:
        """Shows that the conditions which do not govern have not been reached."""
        for index, other in enumerate(self.conditions):
            if other is self.condition:
                continue
            limit = f"the limit on {other.subject}" if other.subject else "the other limit"
            is_here = (
                case and not other.is_event and all(q.stage in ("", case.stage.name) for q in other.queries)
            )
            if case and is_here and (relation := other.stated(case).relation):
                self.section.say(f"Then {limit} must be met too:")
                left, right = case.own(relation.left), case.own(relation.right)
                if compare(self.page, self.section, left, right) is not None:
                    self.section.say("It is, so the supposition was right.")
                    self._box_now()
                    if self._show_other(index, limit):
                        continue
            self.section.lines.append(Remark(partial(self._candidate, index, limit)))

    def _show_other(self, index: int, limit: str) -> bool:
        """Works out the value at which a limit that does not govern would be reached, if that is short."""
        page, name, vary = self.page, self.name, self.search.vary

        def source(analysis: Analysis) -> Analysis:
            value = analysis.found[name].candidates[index]
            assert value is not None
            return analysis.changed({vary: value, name: value})

        is_reached = page.observe(lambda analysis: analysis.found[name].candidates[index] is not None)
        if not is_reached or len(self.conditions) > 2 or self.given is not None:
            return False
        assert self.sequence
        variable = page.variables[self.symbol]
        other = page.new(Decoration(superscript="*")(variable.label), variable.dimension, variable.role)
        condition = Condition(
            self.search.until[index], self.names, self.sequence.model.structure, vary, source
        )
        try:
            case = self._case(self.sequence, condition, source, other, True)
            case.opening = [f"For comparison, stars mark the values at which {limit} would be reached:"]
            first = self._pose(case, condition, other)
        except Underivable:
            return False
        page.need([*first, other], self.section)
        larger = page.sign(other - self.symbol, self.section) > 0
        self.section.say(f"That is {'more' if larger else 'less'} than {self.tex}, so it does not govern.")
        return True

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
