"""Checks by compatibility: the changes in length, member by member, must fit together."""

from dataclasses import replace

import sympy as sp

from axialis.markup import Scripts, Symbol
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import isolate
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.cases.planning import Premise
from axialis.solutions.derivation.checks.tally import Tally
from axialis.solutions.derivation.methods.release import Release
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.script.variables import Role

MOST_MEMBERS = 4  # in one sum


def solved_alone(case: LoadCase) -> list[Premise]:
    """The equations from which a value was found outright."""
    moves = [one for one in case.equations.moves.values() if len(one.premises) == 1]
    return [one.premises[0] for one in moves if one.kept is None or one.premises[0].balance]


def force_of(case: LoadCase, member: Element) -> Expr:
    """From its stress, where that has been found, so that a slip in an area shows too."""
    is_residual = case.superposed and member.member and member.member.yield_stress
    if is_residual or case.is_written("stress", member.name):
        return case.result("stress", member.name) * case.laws.area(member)
    if member.name in case.unloaded:
        return sp.S.Zero
    move = case.equations.moves.get(case.force(member)) if case.equations.conditions else None
    if move and move.formula is not None and member.member and member.member.section:
        stress = move.formula / case.laws.area(member)
        if stress.is_Symbol or (-stress).is_Symbol:  # the problem states it
            return move.formula
    return case.force(member)


class Lengths:
    def __init__(self, case: LoadCase, tally: Tally) -> None:
        self.case, self.tally, self.page, self.laws = case, tally, case.page, case.laws

    @property
    def _back(self) -> str:
        """Words for an inverse question, whose last step may have used the equation that is now tested."""
        return "" if self.case.equations.sought is None else "Work forwards from the values found. "

    def afresh(self, member: Element) -> Expr:
        """Its elongation from the givens and its stress, so that a slip in a flexibility shows."""
        elastic = force_of(self.case, member) * self.laws.compliance(member)
        return elastic + self.laws.free_growth(member, self.case.stage)

    def is_found(self, member: Element) -> bool:
        """Whether a step has worked its elongation out from its own force or stress."""
        case, variables = self.case, self.page.variables
        if not case.is_written("elongation", member.name):
            return False
        results = case.result("elongation", member.name).free_symbols
        sources = case.force(member).free_symbols | force_of(case, member).free_symbols
        return any(
            line.result is variables[result] and any(variables[one] in line.inputs for one in sources)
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
        if not is_release and not self._back and any(not one.balance for one in solved_alone(case)):
            return False
        if not is_release:
            return self._fit(relations[0], self._goal(relations[0], "fit together"))
        if relations[0].right == 0 and len(case.model.active) > 1:
            return self._fit(relations[0], "add up to zero")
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
        afresh = {one.elongation: self.afresh(one) for one in members}
        source = "stresses" if not any(force_of(case, one).is_Symbol for one in members) else "forces"
        if any(self.laws.free_growth(one, case.stage) != 0 for one in members):
            source += " and the temperature"
        words = f"{self._back}The {source} must give changes in length that {goal}:"
        if not members[1:] or not tally.in_numbers(*afresh.values()):
            return self._by_strains(relation, members, goal) or self._by_stress(relation, members, goal)
        found = [one for one in members if self.is_found(one)]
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
        first = own[(found or members)[0].elongation]
        rest = sp.expand(left.xreplace(own) / left.xreplace(own).diff(first)) - first
        if not rest.is_Symbol:
            tally.evaluate(rest)
        return tally.close(
            words, first, -rest, f"This is equal and opposite to {self.page.tex(first)}, as required."
        )

    def _compare(self, words: str, left: Expr, right: Expr) -> bool:
        """Two sides in named values. One that a step has worked out already goes by its name."""
        worked = {line.term: self.page.symbols[line.result] for line in self.tally.calculations()}
        sides: list[Expr] = [worked.get(self.page.term(side), side) for side in (left, right)]
        # The one that has not been worked out, or else the one that was last, is set beside the other.
        other, last = sorted(sides, key=lambda side: str(side) if side.is_Symbol else "~")
        if not other.is_Symbol:
            self.tally.side_by_side(other, last)
            return self.tally.close(words, other, last, "The two sides are equal.")
        if not last.is_Symbol or self.page.homes.get(last) is not self.tally.section:
            self.tally.evaluate(last)
        if other not in (left, right):
            side = self.page.tex((left, right)[sides.index(other)])
            verdict = f"This equals {self.page.tex(other)}, which was found above as {side}."
            return self.tally.close(words, last, other, verdict)
        return self._equal(words, last, other)

    def _equal(self, words: str, last: Expr, other: Expr) -> bool:
        verdict = f"This equals {self.page.tex(other)}, as required."
        return self.tally.close(words, last, other, verdict if other.is_Symbol else "The two are equal.")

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
        words = f"By Hooke’s law, the {changes} in length will {goal} only if"
        return self.tally.again(words, known, self.tally.solved(residue, known))
