"""Inverse questions: the condition that fixes the unknown joins the other equations."""

from collections.abc import Sequence
from functools import partial

from axialis.expressions.tree import Name
from axialis.phrases import capital
from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import isolate
from axialis.solutions.algebra.tidying import evaluated, size
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.checks.suppositions import check_closed, check_elastic
from axialis.solutions.derivation.questions.conditions import Condition
from axialis.solutions.derivation.questions.limit import limit_case, pose
from axialis.solutions.derivation.stages import loading
from axialis.solutions.derivation.stages.first_yield import why_first
from axialis.solutions.derivation.stages.sequence import StageSequence
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.given_force import OF_FORCES
from axialis.solutions.derivation.writing.comparisons import compare
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import in_words
from axialis.solutions.script.lines import Box, Remark
from axialis.solutions.script.variables import variables
from axialis.units import Quantity, default_unit
from axialis.units import dimensions as dim

_LONGEST = 48
_NOUNS = {dim.FORCE: "load", dim.TEMPERATURE: "change in temperature"}


def case_at(sequence: StageSequence, moment: str, section: Section) -> LoadCase:
    """At the end of a stage, or at the value that a what-if finds."""
    names, page = sequence.model.names, sequence.page
    if moment not in names.definition.what_ifs:
        return sequence.case(moment)
    found = names.symbols[moment]
    page.need([found], section)
    if moment not in sequence.cases:  # its value came by scaling a trial, or by trying values
        search = Inverse(moment, names, sequence, page.homes[found], ())
        case = sequence.cases[moment] = limit_case(sequence, search.condition, search.section, found)
        case.opening = [f"Now put {search.tex} in place of {page.tex(names.symbols[search.search.vary])}."]
    return sequence.cases[moment]


class Inverse:
    """Finds the value that one search asks for."""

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
        if len(self.conditions) > 1:
            count = len(self.conditions)
            limits = f"{'Either' if count == 2 else 'Any'} of the {in_words(count)} limits"
            supposed = f"{subject} is at its limit" if subject else "this one does"
            opening = self.search.say or f"{limits} may govern {self.tex}."
            return f"{opening} Suppose that {supposed}." if subject or not self.search.say else opening
        if self.search.say:
            return self.search.say
        if self.condition.is_event:
            variable = self.page.variables[self.symbol]
            noun = "temperature" if variable.reading else _NOUNS.get(variable.dimension, "value")
            asked = self.names.asked_unknown() if self.given is None else self.symbol
            called = "\xa0=\xa0".join(map(self.page.tex, dict.fromkeys((self.symbol, asked))))
            return f"Consider the {noun} {called} at which {self.condition.event}."
        return f"The problem sets a condition{f' on {subject}' if subject else ''}."

    def _assumption(self, case: LoadCase) -> str:
        """A load that is sought with a gap closed rests on that, until the check confirms it."""
        gaps = [one for one in case.elastic if one.is_gap and one.name not in case.unloaded]
        if not gaps or self.given is not None or self.condition.is_event or not case.method.has_unknown_load:
            return ""
        return f"Assume that the {'gaps close' if gaps[1:] else 'gap closes'}."

    def _by_trials(self) -> None:
        if self.sequence:
            self.sequence.method.resume()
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
            case = limit_case(
                self.sequence, self.condition, self.section, self.symbol if is_starred else None
            )
            case.opening = [self._assumption(case), self._reason(), loading.absent(case.model, case.stage)]
            if case.decoration.superscript:
                stars = "Stars" if self.sequence.stars == 1 else "Further stars"
                case.about_decoration = f"{stars} mark the values at this limit."
            first = pose(case, self.condition, self.symbol)
        except Underivable:
            if self.given is None or (case and case.used):
                raise  # lines have been written for this case, so the derivation starts again
            self._by_trials()
            return
        is_tested = False
        if self.name in self.names.definition.what_ifs:
            self.sequence.cases[self.name] = case
        if self.given is None:
            self.sequence.cases[case.stage.name] = case
            is_tested = self._check_others_first(case, first)
            self.sequence.eventful |= {case.stage.name} if self.condition.is_event else set()
            parts = [self.names.symbols[name] for name in self.earlier if self._is_of(case, name)]
            self._move_first(case, parts)
            case.solve([*(one for one in first if one != self.symbol), *parts])
        page.need([*first, self.symbol], self.section)
        self._say_if_cooled()
        if self.condition.queries[0][:2] == ("yielded", "any") and not why_first(
            case, self.condition.first_to_yield(case)
        ):
            check_elastic(case, self.section, but=self.condition.first_to_yield(case))
            check_closed(case, self.section)
            self._box_now()
        if not is_tested:
            self._check_others(case)

    def _say_if_cooled(self) -> None:
        variable = self.page.variables[self.symbol]
        if variable.dimension == dim.TEMPERATURE and not variable.reading and self._raises_temperature():
            self.page.say_if_negative(self.symbol, "the temperature falls")

    def _raises_temperature(self) -> bool:
        """Whether a positive value is a rise, as it is where the structure takes the value as it stands."""
        stages = self.sequence.model.plan.stages if self.sequence else ()
        return any(
            one.tree == Name(self.search.vary) for stage in stages for one in stage.temperatures.values()
        )

    def _move_first(self, case: LoadCase, parts: Sequence[Expr]) -> None:
        """Where statics has given the forces, movements that do not wait for the unknown get a step first."""
        definition, lines = self.names.definition, self.section.lines
        formulas = [definition.formula(name) for name in self.earlier if self.names.symbols[name] in parts]
        queries = [query for one in formulas if one for query in definition.inputs_of(one)[1]]
        motions = [case.motion(query.function, query.subject) for query in queries]
        if case.model.degree or case.model.plan.along or not motions or None in motions:
            return
        if self._start or any(case.equations.waits(case.in_forces(case.resolved(one))) for one in motions):
            return
        condition, title, self.section.title = lines[:], self.section.title, "Displacement"
        lines.clear()
        self.page.need(parts, self.section)
        self.section.start_step(title)
        lines += condition

    def _check_others_first(self, case: LoadCase, first: Sequence[Expr]) -> bool:
        """Before the answer, if their forces are known without it. Says whether they are."""
        relations = [self._in_case(one, case) for one in self.conditions if one is not self.condition]
        forces = [case.in_forces(one.residue) for one in relations if one]
        if not relations or len(forces) < len(relations) or any(map(case.equations.waits, forces)):
            return False
        case.solves_all = False
        self.page.need([*first, *(one for force in forces for one in ordered(case.own(force)))], self.section)
        self._check_others(case)
        if noun := _NOUNS.get(self.page.variables[self.symbol].dimension):
            self.section.title = "Governing limit"
            self.section.start_step(f"Limiting {noun}")
        return True

    @staticmethod
    def _in_case(other: Condition, case: LoadCase | None) -> Relation | None:
        """Its equation, if that case has the values to test it."""
        if case and not other.is_event and all(one.stage in ("", case.stage.name) for one in other.queries):
            return other.stated(case).relation
        return None

    def _box_now(self) -> None:
        """An answer that rests on a supposition is boxed only after that has been tested."""
        own = self.section.lines[self._start :]
        self.section.lines[self._start :] = sorted(own, key=lambda line: isinstance(line, Box))

    def _is_of(self, case: LoadCase, name: str) -> bool:
        """Whether this part asks for nothing but results of that case."""
        formula, last = self.names.definition.formula(name), case.model.plan.stages[-1].name
        queries = self.names.definition.inputs_of(formula)[1] if formula else ()
        if case.method.has_given_force and any(query.function not in OF_FORCES for query in queries):
            return False  # it must wait for the unknown
        return bool(queries) and all((query.stage or last) == case.stage.name for query in queries)

    def _check_others(self, case: LoadCase | None) -> None:
        """Shows that the conditions which do not govern have not been reached."""
        last = next((one for one in reversed(self.conditions) if one is not self.condition), None)
        for index, other in enumerate(self.conditions):
            if other is self.condition:
                continue
            limit = f"the limit on {other.subject}" if other.subject else "the other limit"
            if case and (relation := self._in_case(other, case)):
                self.section.say(
                    f"Check {other.subject} against its limit:" if other.subject else f"Check {limit}:"
                )
                left, right = case.own(relation.left), case.own(relation.right)
                if compare(self.page, self.section, left, right) is not None:
                    is_alone = [one.who for one in self.conditions].count(self.condition.who) == 1
                    ruler = self.condition.subject or "the first"
                    ruler = (
                        f"the limit for {self.condition.who}" if is_alone and self.condition.who else ruler
                    )
                    ruling = f", so {ruler} governs" * (other is last)
                    self.section.say(f"This holds{ruling}.")
                    self._box_now()
                    continue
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
