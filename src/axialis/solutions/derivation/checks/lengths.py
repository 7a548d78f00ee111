"""Checks by compatibility: the changes in length, member by member, must fit together."""

from dataclasses import replace

import sympy as sp

from axialis.markup import Scripts, Symbol
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import isolate
from axialis.solutions.derivation.checks.case_check import (
    MOST_MEMBERS,
    CaseCheck,
    force_of,
    solved_alone,
    stated_stress,
)
from axialis.solutions.derivation.methods.release import Release
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.script.variables import Role


class Lengths(CaseCheck):
    @property
    def _back(self) -> str:
        """Words for a trial, or for an inverse question whose answer is now put back."""
        if self.case.source is None:
            return "Test the elastic solution first. "
        sought = None if self.refound else self.case.equations.sought
        deforming = [one for one in self.members if one.elongation != 0] if sought is not None else []
        if not any(sought in self.page.roots(self.afresh(one)) for one in deforming):
            return ""
        return f"Work forwards from {self.page.tex(self.case.model.names.asked_unknown())}. "

    def is_found(self, member: Element) -> bool:
        """Whether a step has worked its elongation out from its own force or stress, and from the givens."""
        case, variables = self.case, self.page.variables
        if member.name in self.refound or not case.is_written("elongation", member.name):
            return False
        results = case.result("elongation", member.name).free_symbols
        sources = case.force(member).free_symbols | force_of(case, member).free_symbols
        return any(
            line.result is variables[result]
            and any(variables[one] in line.inputs for one in sources)
            and not any(self.is_shortcut(self.page.symbols[one]) for one in line.inputs)
            for line in self.tally.calculations()
            for result in results
        )

    def elongation(self, member: Element) -> Expr:
        """Its symbol, after a line for it if there is none yet."""
        if self.is_found(member):
            return self.case.result("elongation", member.name)
        if (formula := self.afresh(member)) == 0:
            return formula
        label = self.case.decoration(self.page.variables[member.elongation].label)
        return self.tally.named(label, formula, Role.CHANGE_IN_LENGTH)

    def check(self) -> bool:
        """Compatibility, or else an inverse question's condition, or the width that is left of a gap."""
        case = self.case
        if case.regime.permanent or case.regime.flowing:
            return False
        is_release, conditions = isinstance(case.method, Release), case.equations.conditions
        relations = case.fit.relations if case.model.degree else ()
        if not relations:
            origins = [one.origin[0] for one in conditions if one.origin]
            stated = [one for one in origins if len(case.deforming(one.residue)) > 1]
            return (
                self._fit(stated[0], self._goal(stated[0], "meet the condition")) if stated else self._gap()
            )
        if (
            not is_release
            and case.equations.sought is None
            and any(not one.balance for one in solved_alone(case))
        ):
            return False
        if not is_release:
            return self._fit(relations[0], self._goal(relations[0], "fit together"))
        if relations[0].right == 0 and len(case.model.active) > 1:
            return self._fit(relations[0], "cancel")
        room = "make up the misfit" if case.stage.misfits else "fit the supports"
        return self._fit(relations[0], "make up the gap" if case.model.plan.gaps else room)

    def _goal(self, relation: Relation, otherwise: str) -> str:
        number = self.page.number_of(relation.residue, self.tally.section)
        return f"satisfy {self.page.numbering.cite(number)}" if number else otherwise

    def _gap(self) -> bool:
        case = self.case
        if not isinstance(case.method, Release) or not case.is_written("opening", case.method.redundant.name):
            return False
        _, taken, play = case.approach(case.method.redundant)
        width = case.result("opening", case.method.redundant.name)
        return self._fit(Relation(play - taken, width), "leave the same gap")

    def _fit(self, relation: Relation, goal: str) -> bool:
        case, tally = self.case, self.tally
        members = case.deforming(relation.residue)
        if len(members) > MOST_MEMBERS:
            return False
        left, right = sp.S(relation.left), sp.S(relation.right)
        self._complete_stresses(members)
        self._sign_stated(members)
        afresh = {one.elongation: self.afresh(one) for one in members}
        source = "stresses" if not any(force_of(case, one).is_Symbol for one in members) else "forces"
        if any(self.laws.free_growth(one, case.stage) != 0 for one in members):
            source += " and the temperature"
        words = f"{self._back}The {source} must give changes in length that {goal}:"
        if not members[1:]:
            words = f"{self._back}By Hooke’s law, the change in length must {goal}:"
        is_trivial = not members[1:] and (right == 0 or self.is_found(members[0]))
        if is_trivial or not tally.in_numbers(*afresh.values()):
            return self._by_strains(relation, members, goal) or self._by_stress(relation, members, goal)
        found = [one for one in members if self.is_found(one)]
        if any(case.is_written("elongation", one.name) for one in members if one not in found):
            how = "without the flexibilities" if self.laws.names_flexibilities else f"from the {source}"
            words = f"{self._back}Find the changes in length directly, {how}. They must {goal}:"
        if not found and not case.deforming(right) and right != 0:
            tally.evaluate(left.xreplace(afresh), left)
            if not right.is_Symbol:
                tally.evaluate(right)
            return self._equal(words, left.xreplace(afresh), right)
        if found == members:
            words = f"The changes in length, each found from its own member’s force, must {goal}:"
        own = {one.elongation: self.elongation(one) for one in members}
        if right != 0:
            return self._compare(words, left.xreplace(own), right.xreplace(own))
        first = own[self._odd_one(members, own, left).elongation]
        rest = sp.expand(left.xreplace(own) / left.xreplace(own).diff(first)) - first
        if not rest.is_Symbol:
            tally.evaluate(rest)
        verdict = f"This is equal and opposite to {self.page.tex(first)}, as required."
        if rest.is_Symbol and not found:
            verdict = "The two are equal and opposite, as required."
        return tally.close(words, first, -rest, verdict)

    def _odd_one(self, members: list[Element], own: dict[Expr, Expr], total: Expr) -> Element:
        """The one that the rest cancel: of two, any that a step has found; of more, one of its own sign."""
        if len(members) == 2:
            return min(members, key=lambda one: not self.is_found(one))
        terms = [total.diff(one.elongation) * own[one.elongation] for one in members]
        signs = [self.page.sign(term, self.tally.section, zero=1) for term in terms]
        return min(zip(members, signs, strict=True), key=lambda pair: signs.count(pair[1]))[0]

    def _complete_stresses(self, members: list[Element]) -> None:
        """Works out the one stress that is missing, so that every change in length has the same form."""
        case = self.case
        missing = [one for one in members if force_of(case, one) == case.force(one)]
        if len(missing) != 1 or not members[1:] or self.refound or case.source is None:
            return
        (one,) = missing
        if not (one.member and one.member.section) or not case.is_written("force", one.name):
            return
        if not self.is_found(one) and not self.page.is_hidden(self.afresh(one) + self.laws.area(one)):
            self.tally.prepare(
                f"The check needs the stress in {one.called}:", [case.result("stress", one.name)]
            )

    def _sign_stated(self, members: list[Element]) -> None:
        """σ₁ = −σ_allow, since the statement gives a compressive stress by its size."""
        for one in members:
            stress = stated_stress(self.case, one)
            if stress is not None and not stress.is_Symbol:
                symbol = self.case.result("stress", one.name)
                if symbol.is_Symbol and self.page.pending.pop(symbol, None):
                    self.page.calculate(symbol, stress, self.tally.section)

    def _compare(self, words: str, left: Expr, right: Expr) -> bool:
        """Two sides in named values. One that a step has worked out already goes by its name."""
        worked = {line.term: self.page.symbols[line.result] for line in self.tally.calculations()}
        sides: list[Expr] = [worked.get(self.page.term(side), side) for side in (left, right)]
        # The one that has not been worked out, or else the one that was last, is set beside the other.
        other, last = sorted(sides, key=lambda side: str(side) if side.is_Symbol else "~")
        if not other.is_Symbol:
            self.tally.side_by_side(other, last)
            return self.tally.close(words, other, last, "The two sides are equal, as required.")
        if not last.is_Symbol or self.page.homes.get(last) is not self.tally.section:
            self.tally.evaluate(last)
        if other not in (left, right):
            side = self.page.tex((left, right)[sides.index(other)])
            verdict = f"This equals {side}\xa0=\xa0{self.page.tex(other)}, as required."
            return self.tally.close(words, last, other, verdict)
        return self._equal(words, last, other)

    def _equal(self, words: str, last: Expr, other: Expr) -> bool:
        are_twins = last.is_Symbol and self.page.homes.get(other) is self.tally.section
        verdict = f"This equals {self.page.tex(other)}"
        if are_twins or not other.is_Symbol:
            verdict = "The two are equal"
        return self.tally.close(words, last, other, f"{verdict}, as required.")

    def _by_strains(self, relation: Relation, members: list[Element], goal: str) -> bool:
        """Where heated members share a length that is not given."""
        case, tally, length = self.case, self.tally, members[0].length
        strains = [sp.expand(self.afresh(one) / length) for one in members]
        is_heated = any(self.laws.free_growth(one, case.stage) != 0 for one in members)
        if (
            len(members) != 2
            or not is_heated
            or members[1].length != length
            or not tally.in_numbers(*strains)
        ):
            return False
        ratio = self.page.tidy(isolate(relation.residue, members[0].elongation) / members[1].elongation)
        if ratio.has(members[1].elongation) or not tally.in_numbers(ratio):
            return False
        forces = [self.page.variables[case.force(one)].label for one in members]
        labels = [
            replace(one, base=Symbol("ε")) if isinstance(one, Scripts) else Symbol("ε") for one in forces
        ]
        first, second = (
            tally.named(self.page.unused(label), strain, Role.STRAIN)
            for label, strain in zip(labels, strains, strict=True)
        )
        words = f"{self._back}The members are equally long, so their strains too must {goal}:"
        return self._compare(words, first, ratio * second)

    def _by_stress(self, relation: Relation, members: list[Element], goal: str) -> bool:
        """Solved for one member's stress or force, which cancels the unstated sizes."""
        case, first = self.case, members[0]
        function = "stress" if case.is_written("stress", first.name) else "force"
        known = case.result(function, first.name)
        if not known.is_Symbol or not self.tally.in_numbers(known):
            raise Underivable
        residue = relation.residue.xreplace({one.elongation: self.afresh(one) for one in members})
        changes = "changes" if members[1:] else "change"
        words = f"By Hooke’s law, the {changes} in length can {goal} only if"
        return self.tally.again(words, known, self.tally.solved(residue, known))
