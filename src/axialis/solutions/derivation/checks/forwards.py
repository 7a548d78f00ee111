"""An inverse question's equations, taken as if its unknown had been given."""

from collections.abc import Callable

import sympy as sp

from axialis.markup import Math, parse_math, to_tex
from axialis.mechanics.history import Mode
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import coefficients, isolate, reduce
from axialis.solutions.algebra.tidying import size, term_by_term
from axialis.solutions.derivation.cases.planning import Premise
from axialis.solutions.derivation.checks.case_check import CaseCheck, stated_stress
from axialis.solutions.derivation.checks.lengths import Lengths
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim

_ONE_FRACTION, _ONE_LINE, _LONGEST = 6, 8, 20  # symbols
_EQUALS = "\xa0=\xa0"


def before_heating(analysis: Analysis) -> Analysis:
    """The problem with zero for its unknown, a change in temperature."""
    return analysis.changed(dict.fromkeys(analysis.unknown, 0.0))


def _stress_label(element: Element) -> Math:
    assert element.member
    return parse_math(rf"\sigma_{{{element.member.subscript}}}")


class Forwards(CaseCheck):
    def from_load(self) -> bool:
        """A load found from one member's limit leaves the other a force, whose change in length must fit."""
        case, page, load = self.case, self.page, self.case.equations.sought
        if load is None or not sp.Tuple(*self.loads).has(load) or not self.tally.in_numbers(load):
            return False
        moves, conditions = case.equations.moves, tuple(case.equations.conditions)
        limited = [
            one
            for one in self.members
            if (move := moves.get(case.force(one))) and move.premises == conditions
        ]
        if len(limited) != 1 or len(self.members) != 2:
            return False
        (member,), (other,) = limited, [one for one in self.members if one not in limited]
        balances = [one for one in self._solved()[1] if one.balance]
        if len(balances) != 1 or not case.fit.relations:
            return False
        at_limit = balances[0].residue.xreplace({case.force(member): moves[case.force(member)].formula})
        if not at_limit.has(load) or not at_limit.has(case.force(other)):
            return False
        function = "stress" if case.is_written("stress", other.name) else "force"
        area, known = self.laws.area(other) if function == "stress" else 1, case.result(function, other.name)
        formula = sp.expand(self.tally.solved(at_limit, case.force(other)) / area)
        if not known.is_Symbol or not self.tally.in_numbers(formula):
            return False
        left = self.tally.named(page.variables[known].label, formula)
        limit = "force" if stated_stress(case, member) is None else "stress"
        words = f"Work back from the answer. With {page.tex(load)} applied and the {limit} in {member.called}"
        self.tally.frame(f"{words} at its limit, equilibrium leaves {other.called} with", "")
        return Lengths(case, self.tally, {other.name: left * area}).check()

    def higher_at_first(self) -> dict[str, Expr]:
        """Where a loaded structure is then heated: works out each stress that the heating relieves."""
        case, page, change = self.case, self.page, self.case.equations.sought
        if change is None or page.variables[change].dimension != dim.TEMPERATURE or not self.loads:
            return {}
        if page.variables[change].reading or not all(case.regime.is_(m, Mode.ELASTIC) for m in self.members):
            return {}
        if case.model.plan.gaps or any(not one.member or one.member.only for one in self.members):
            return {}

        def unheated(formula: Expr) -> Expr:
            return page.opened(formula, change).xreplace({change: sp.S.Zero})

        (solved, premises), found = self._solved(), {}
        for one in (one for one in self.members if one.member and one.member.section):
            force = case.force(one)
            if page.sign(unheated(solved[force]) ** 2 - force**2, self.tally.section) > 0:
                label = Decoration("0")(_stress_label(one))
                opening = (
                    f"The change in temperature relieves {one.called}, so find its stress before that change,"
                    f" ${to_tex(label)}$, to test for yielding."
                    f" With {page.tex(change)}{_EQUALS}0,"
                )
                formula, words = self._explained(solved, premises, force, opening, unheated)
                found[one.name] = self.tally.named(label, self._short(formula / self.laws.area(one)))
                self.tally.frame(words, "")
        return found

    def _solved(self) -> tuple[dict[Expr, Expr], list[Premise]]:
        """Each force in terms of the unknown, and the equations that say so."""
        case, equations = self.case, self.case.equations
        if not case.model.degree or case.regime.flowing or case.regime.permanent or case.regime.spent:
            raise Underivable
        forces = [case.force(one) for one in self.members if case.force(one) in equations.moves]
        moves = [move for one, move in equations.moves.items() if one in (*forces, equations.sought)]
        used = dict.fromkeys(one for move in moves for one in move.premises)
        premises = [one for one in used if one not in equations.conditions]
        others = equations.moves.keys() - {*forces, equations.sought}  # the force of a gap or a support
        if (
            len(premises) != len(forces)
            or len(forces) > 3
            or any(one.residue.has(*others) for one in premises)
        ):
            raise Underivable
        solved = reduce([one.residue for one in premises], forces, lambda _: False).solved
        if len(solved) < len(forces) or any(one.balance and one.balance.is_inline for one in premises):
            raise Underivable
        return solved, premises

    def _explained(
        self,
        solved: dict[Expr, Expr],
        premises: list[Premise],
        force: Expr,
        opening: str,
        put_in: Callable[[Expr], Expr],
    ) -> tuple[Expr, str]:
        """A formula for the force, and words that end in 'give' or 'gives'. A long one is taken in steps."""
        page, whole = self.page, self._short(put_in(solved[force]))
        balances, fits = ([one for one in premises if bool(one.balance) is kind] for kind in (True, False))
        is_long = size(whole) > _ONE_LINE or any(map(self.is_shortcut, ordered(whole)))
        if (
            len(balances) != 1
            or len(fits) != 1
            or not is_long
            or not sp.denom(sp.together(whole)).has(sp.Add)
        ):
            return whole, f"{opening} equations {self._cited(premises)} together give"
        (other,) = solved.keys() - {force}
        slope, own, rest = coefficients(put_in(fits[0].residue), [other, force])
        ratio, offset = self._short(-own / slope), self._short(-rest / slope)
        form = force * self.tally.named(page.unused(*map(parse_math, "kq")), ratio, Role.COEFFICIENT)
        if sign := page.sign(offset, self.tally.section):
            form += sign * self.tally.named(page.unused(parse_math("N_0")), self._short(sign * offset))
        words = f"{opening} equation {self._cited(fits)} has the form"
        self.tally.frame(f"{words} {page.tex(other)}{_EQUALS}{page.tex(form)}, where", "")
        words = f"Putting this into {self._cited(balances)} gives"
        return isolate(balances[0].residue.xreplace({other: form}), force), words

    def _cited(self, premises: list[Premise]) -> str:
        return self.page.numbering.cite(*(one.cite() for one in premises))

    def _short(self, formula: Expr) -> Expr:
        """Tidied, with the unstated sizes cancelled, and with ε_T for α ΔT if a step has worked that out."""
        page = self.page
        self.tally.in_numbers(formula)
        formula = sp.S(formula).xreplace(page.hidden)
        for name in (one for one in page.constants if page.variables[one].role is Role.STRAIN):
            product = page.constants[name].formula() if name in page.homes else name
            if product.is_Mul and all(one.is_Symbol for one in product.args):
                shorter = formula.xreplace({product.args[0]: name * product.args[0] / product})
                formula = formula if shorter.has(*product.args) else shorter
        formula = term_by_term(self.case.model.compatibility.tidy(sp.factor(formula)), _ONE_FRACTION)
        if size(formula) > _LONGEST or not self.tally.in_numbers(formula):
            raise Underivable
        return formula
