"""Writing out a template's own steps and answers."""

from axialis.expressions.expression import Expression
from axialis.expressions.functions import Query
from axialis.expressions.tree import Call, Integral, Node, Result, Sum
from axialis.markup import Upright
from axialis.solutions.algebra import Underivable
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.questions.inverse import case_at
from axialis.solutions.derivation.questions.working import integration_steps, quadratic_steps
from axialis.solutions.derivation.stages.sequence import StageSequence
from axialis.solutions.derivation.writing.names import Names, Reading
from axialis.solutions.derivation.writing.section import Section, latest
from axialis.solutions.script.lines import Chain, Symbols
from axialis.solutions.script.variables import variables

_WINNERS = {  # of two, and of more
    "extreme": ("The larger in magnitude is", "The largest in magnitude is"),
    "max": ("The larger is", "The largest is"),
    "min": ("The smaller is", "The smallest is"),
}


class Formula:
    """The lines for one step or answer."""

    def __init__(self, name: str, names: Names, sequence: StageSequence | None, section: Section) -> None:
        self.name, self.names, self.sequence, self.section = name, names, sequence, section
        self.page, self.symbol, self.step = names.page, names.symbols[name], names.definition.steps.get(name)
        self._cases: list[LoadCase] = []

    def write(self, formula: Expression) -> None:
        page, name = self.page, self.name
        try:
            if self._write_movement(formula):
                return
            term = self._without_drift(self.names.term(formula.tree, Reading(self._result)))
        except Underivable:
            page.state(self.symbol, lambda analysis: analysis[name], self.section)
            return
        if self._cases and not self.step:
            self.section = latest(case.section for case in self._cases)
        inputs = [page.symbols[one] for one in variables(term)]
        page.need(inputs, self.section)
        if self.symbol not in inputs:  # or else a case has adopted this symbol, and has just worked it out
            is_said = bool(self.step and self.step.say)
            words = _WINNERS.get(term.function) if isinstance(term, Call) and not is_said else None
            via = self._because()
            lead = Upright(words[len(term.parts) > 2]) if words else None
            if any(isinstance(line, Chain) for line in page.before.get(self.symbol, [])[-1:]):
                lead = Upright("Hence")
            if isinstance(term, Integral):
                via += integration_steps(page, term, self.symbol, self.section)
            page.calculate(self.symbol, self._settled(term), self.section, via=via, lead=lead)

    def _write_movement(self, formula: Expression) -> bool:
        """A difference of two movements at one stage, such as the opening of a frame, is one movement."""
        tree = formula.tree
        queries = [part.query for part in tree.parts if isinstance(part, Result)]
        if self.sequence is None or not isinstance(tree, Sum) or not 1 < len(queries) == len(tree.terms):
            return False
        if any(one.function not in ("ux", "uy") or one.stage != queries[0].stage for one in queries):
            return False
        case = case_at(self.sequence, queries[0].stage, self.section)
        if case.superposed:
            return False
        motions = [case.motion(one.function, one.subject) for one in queries]
        case.open()
        case.lines.movement(
            self.symbol,
            sum(sign * one for (sign, _), one in zip(tree.terms, motions, strict=True) if one is not None),
        )
        return True

    def _result(self, query: Query) -> Node:
        if self.sequence is None:
            raise Underivable
        self._cases.append(case_at(self.sequence, query.stage, self.section))
        return self.page.term(self._cases[-1].result(query.function, query.subject))

    def _without_drift(self, term: Node) -> Node:
        """A difference of two movements may be fixed although neither is."""
        page, case = self.page, self._cases[0] if self._cases else None
        if case is None or not any(
            page.symbols[one] in case.structure.movements.values() for one in variables(term)
        ):
            return term
        if any(other is not case for other in self._cases):
            raise Underivable
        return page.term(page.tidy(case.without_drift(page.expression(term, case.section))))

    def _settled(self, term: Node) -> Node:
        """With the one that wins in place of each `min`, `max` and `extreme`, which no textbook prints."""
        term = self._without_abs(term.rebuilt(self._settled))
        if not isinstance(term, Call) or term.function not in _WINNERS:
            return term
        best, *others = term.arguments
        for other in others:
            pair = [Call("abs", (one,)) if term.function == "extreme" else one for one in (best, other)]
            margin = Sum(tuple(zip((-1, 1) if term.function == "min" else (1, -1), pair, strict=True)))
            best = best if self.page.sign(margin, self.section, zero=1) > 0 else other
        return best

    def _without_abs(self, term: Node) -> Node:
        """With no bars round what is positive anyway."""
        term = term.rebuilt(self._without_abs)
        is_abs = isinstance(term, Call) and term.function == "abs"
        return term.parts[0] if is_abs and self._is_positive(term.parts[0]) else term

    def _is_positive(self, term: Node) -> bool:
        is_known = all(one in self.page.values for one in variables(term))  # not an integral's variable
        return is_known and self.page.sign(term, self.section, zero=1) > 0

    def _because(self) -> list[Node]:
        """Writes the equation that a step comes from. One that says `name == …` is returned as a form."""
        page, names, because = self.page, self.names, self.step.because if self.step else None
        if because is None:
            return []
        try:
            sides = [names.term(side, Reading(self._result)) for side in because.tree.parts]
        except Underivable:
            return []
        later = {names.symbols[other] for other in because.names if self.name in names.closure([other])}
        used = [page.symbols[one] for side in sides for one in variables(side)]
        page.need([symbol for symbol in used if symbol not in later], self.section)
        if sides[0] is page.variables[self.symbol]:
            return [
                form
                for side in sides[1:]
                for form in integration_steps(page, side, self.symbol, self.section)
            ]
        sides = [self._without_abs(side) for side in sides]
        page.before[self.symbol].append(
            Chain(tuple(("=" * bool(n), Symbols(s)) for n, s in enumerate(sides)))
        )
        page.before[self.symbol] += quadratic_steps(page, sides, self.symbol, self.section, self.name)
        return []
