"""Checks by an equation of equilibrium that gave no force."""

from functools import partial

import sympy as sp

from axialis.markup import to_tex
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import isolate
from axialis.solutions.algebra.tidying import size, term_by_term
from axialis.solutions.derivation.checks.case_check import CaseCheck, force_of, solved_alone
from axialis.solutions.derivation.checks.tally import tried
from axialis.solutions.derivation.methods.general import GeneralMethod
from axialis.solutions.derivation.methods.release import Release
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.statics import Balance
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import listed_members
from axialis.solutions.script.variables import dimension_of
from axialis.units.dimensions import FORCE, STRESS


class Equilibrium(CaseCheck):
    def of_residuals(self) -> bool:
        """Finds those that no part asked for in the same way as the rest, and tests their balance."""
        case, page = self.case, self.page
        forces = ordered(sp.Tuple(*(force_of(case, one) for one in self.members)))
        missing = [one for one in forces if one in page.pending and one not in page.constants]
        who = listed_members([one.called for one in self.members if force_of(case, one).has(*missing)])
        stresses = [one for one in forces if page.variables[one].dimension == STRESS]
        if len(stresses) == 2 and not missing[1:] and case.lines.lead_ins.equally_stressed():
            known, other = sorted(stresses, key=missing.__contains__)
            return self._equal_stresses(known, other, who)
        if missing:
            one, several = ("stress", "stresses") if missing[0] in stresses else ("force", "forces")
            what = f"{several} in {who} are" if missing[1:] else f"{one} in {who} is"
            self.tally.prepare(f"The residual {what} found by the same subtraction:", missing)
        return tried(self.check)

    def _equal_stresses(self, known: Expr, other: Expr, who: str) -> bool:
        """In two members of one area, end to end. `who` has the `other`, if no step has found that."""
        if not who:
            words = f"With no load, {self.case.lines.lead_ins.equally_stressed()} must carry the same force."
            verdict = "Their residual stresses were found separately, and are indeed equal."
            return self.tally.close(words, known, other, verdict)
        self.page.need([other], self.tally.section)
        verdict = f"This equals {self.page.tex(known)}, as equilibrium requires."
        return self.tally.close(f"The residual stress can also be found from {who}:", other, known, verdict)

    def check(self) -> bool:
        """With the first balance that has numbers."""
        (balances, words), variables = self._balances(), self.page.variables
        forces = sp.Tuple(*map(self._force, self.members))
        results = [
            one for one in ordered(forces) if one not in self.page.constants and not variables[one].given
        ]
        loads = self.loads
        given = [one for one in ordered(sp.Tuple(*loads)) if one in loads or -one in loads]

        def finds_again(known: Expr, balance: Balance, total: Expr) -> bool:
            if not total.has(known) or not self.tally.in_numbers(known):
                return False
            formula = term_by_term(self.tally.solved(total, known))
            return formula != 0 and self.tally.again(
                words, known, formula, balance.unsigned_label or balance.label
            )

        for balance, total in balances:
            if self.case.superposed and tried(partial(self._cancelling, balance, total)):
                return True
            if tried(partial(self._against_load, balance, total, given)):
                return True
            plainest = sorted(results, key={one: size(total.diff(one)) for one in results}.__getitem__)
            if any(tried(partial(finds_again, known, balance, total)) for known in (*given, *plainest)):
                return True
        return False

    def _cancelling(self, balance: Balance, total: Expr) -> bool:
        """With no load to find again, the first member's term is set against the rest."""
        page, tally = self.page, self.tally
        own = ordered(sp.Tuple(*map(self._force, self.members[:1])))
        results = [one for one in own if one not in page.constants and not page.variables[one].given]
        rest, first = total.as_independent(*results, as_Add=True)
        if not results or 0 in (rest, first) or not tally.in_numbers(total):
            return False
        if page.is_zero(first, tally.section):
            return False
        if first.could_extract_minus_sign():
            first, rest = -first, -rest
        is_same = rest.could_extract_minus_sign()
        equation = [first, -rest] if is_same else [first + rest, 0]
        page.show(tally.section, equation, lead=balance.unsigned_label or balance.label)
        tally.evaluate(first)
        tally.evaluate(-rest if is_same else rest)
        whose = "" if self._noun(first) == "forces" else "the moments of "
        words = f"With no load, {whose}the residual forces must balance:"
        verdict = "The two sides are equal" if is_same else "These are equal and opposite"
        return tally.close(words, first, -rest, f"{verdict}, as required.")

    def _against_load(self, balance: Balance, total: Expr, loads: list[Expr]) -> bool:
        """Side against side, where solving for the load would put its long lever arm under several terms."""
        if not any(total.diff(one).has(sp.Add) for one in loads):
            return False
        sides = list(total.as_independent(*loads, as_Add=True))
        if not sides[0].is_Add or not self.tally.in_numbers(total):
            return False
        sides[self.page.sign(sides[0], self.tally.section, zero=1) > 0] *= -1
        for side in sides:
            self.tally.evaluate(side)
        noun = self._noun(sides[0])
        words = f"The {noun} must {'also ' * bool(self.page.checks)}balance in an equation that was not used,"
        words += f" ${to_tex(balance.unsigned_label or balance.label).rstrip(': ')}$:"
        return self.tally.close(words, sides[0], sides[1], f"The {noun} balance, as required.")

    def _noun(self, term: Expr) -> str:
        return "forces" if dimension_of(self.page.term(term)) == FORCE else "moments"

    def _force(self, member: Element) -> Expr:
        """As a second check, equilibrium is kept short: it takes the forces as they were found."""
        return (
            self.case.force(member)
            if self.page.checks and not self.case.superposed
            else force_of(self.case, member)
        )

    def _balances(self) -> tuple[list[tuple[Balance, Expr]], str]:
        """Those that gave no force outright, each written in the results; and the words that lead to one."""
        case = self.case
        spare = case.method.spare_balances(case.stage)
        words = "An equation of equilibrium that was not used must also hold:"
        if case.superposed or case.model.numerical or (case.model.degree and not spare):
            used = [] if case.superposed else [one.balance for one in solved_alone(case)]
            balances = case.method.balances(case.stage, case.model.active)
            spare = [one for one in balances if one not in used]
            if case.superposed and isinstance(case.method, Release):
                spare = GeneralMethod.balances(case.method, case.stage, case.model.active)
            source = "forces" if all(self._force(one).is_Symbol for one in self.members) else "stresses"
            words = f"The {source} must {'also ' * bool(self.page.checks)}be in equilibrium:"
            if case.superposed:
                words = "With no load, the residual forces must balance:"
        forces = {one.force: self._force(one) for one in self.members}
        totals = [(one, case.own(one.total.xreplace(forces))) for one in spare]
        if case.model.degree and not case.superposed and not case.model.plan.along:
            totals = self._across_gaps(totals)
        return sorted(totals, key=lambda pair: -len(sp.Add.make_args(pair[1]))), words

    def _across_gaps(self, totals: list[tuple[Balance, Expr]]) -> list[tuple[Balance, Expr]]:
        """The push across a gap gives way to the member that takes it, as if the cut went through that."""
        case = self.case
        for gap in (one for one in case.elastic if one.is_gap and not case.is_written("push", one.name)):
            for joint in case.method.balances(case.stage, case.model.active):
                behind = [one for one in self.members if joint.total.has(one.force)]
                if len(behind) == 1 and joint.total.free_symbols == {gap.force, behind[0].force}:
                    push = isolate(joint.total, gap.force).xreplace({behind[0].force: self._force(behind[0])})
                    totals = [(one, total.xreplace({case.force(gap): push})) for one, total in totals]
        return [(one, total) for one, total in totals if total != 0]
