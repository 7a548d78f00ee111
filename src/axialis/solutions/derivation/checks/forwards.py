"""An inverse question's equations, solved for the forces as if its unknown had been given."""

import sympy as sp

from axialis.expressions.tree import Node, Product
from axialis.mechanics.history import Mode
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import reduce
from axialis.solutions.algebra.tidying import size, term_by_term
from axialis.solutions.derivation.checks.case_check import CaseCheck, stated_stress
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.writing.conversion import with_positive_brackets
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import listed_members
from axialis.solutions.script.ordering import product
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim

_ONE_FRACTION, _LONGEST = 6, 20  # symbols


def before_heating(analysis: Analysis) -> Analysis:
    """The problem with zero for its unknown, a change in temperature."""
    return analysis.changed(dict.fromkeys(analysis.unknown, 0.0))


class Forwards(CaseCheck):
    def _solved(self) -> tuple[dict[Expr, Expr], str]:
        """Each force in terms of the unknown, and the numbers of the equations that say so."""
        case, equations = self.case, self.case.equations
        if not case.model.degree or case.regime.flowing or case.regime.permanent or case.regime.spent:
            raise Underivable
        forces = [case.force(one) for one in self.members if case.force(one) in equations.moves]
        moves = [move for one, move in equations.moves.items() if one in (*forces, equations.sought)]
        used = dict.fromkeys(one for move in moves for one in move.premises)
        premises = [one for one in used if one not in equations.conditions]
        others = equations.moves.keys() - {*forces, equations.sought}
        if any(one.residue.has(*others) for one in premises):
            raise Underivable  # they hold the force of a gap or a support too
        if len(premises) != len(forces) or len(forces) > 3:
            raise Underivable
        solved = reduce([one.residue for one in premises], forces, lambda _: False).solved
        if len(solved) < len(forces) or any(one.balance and one.balance.is_inline for one in premises):
            raise Underivable
        return solved, self.page.numbering.cite(*(one.cite() for one in premises))

    def _short(self, formula: Expr) -> Expr:
        self.tally.in_numbers(formula)
        formula = self._in_named_products(formula.xreplace(self.page.hidden))
        formula = term_by_term(self.case.model.compatibility.tidy(sp.factor(formula)), _ONE_FRACTION)
        if size(formula) > _LONGEST or not self.tally.in_numbers(formula):
            raise Underivable
        return formula

    def _in_named_products(self, formula: Expr) -> Expr:
        """With ε_T for α ΔT, if a step has worked that out."""
        for name in (one for one in self.page.constants if self.page.variables[one].role is Role.STRAIN):
            product = self.page.constants[name].formula() if name in self.page.homes else name
            if product.is_Mul and all(one.is_Symbol for one in product.args):
                shorter = formula.xreplace({product.args[0]: name * product.args[0] / product})
                formula = formula if shorter.has(*product.args) else shorter
        return formula

    def from_load(self) -> bool:
        """A load that was found from one member's limit must bring that member to it."""
        case, page, load = self.case, self.page, self.case.equations.sought
        if load is None or not sp.Tuple(*self.loads).has(load) or not self.tally.in_numbers(load):
            return False
        moves, conditions = case.equations.moves, tuple(case.equations.conditions)
        limited = [
            one
            for one in self.members
            if (move := moves.get(case.force(one))) and move.premises == conditions
        ]
        if len(limited) != 1:
            return False
        (member,), (solved, cited) = limited, self._solved()
        force, stress = case.force(member), stated_stress(case, member)
        formula = self._short(solved[force] / (1 if stress is None else self.laws.area(member)))
        if any(map(self.is_shortcut, ordered(formula))):
            return False
        words = f"Work forwards from {page.tex(load)}. Solving {cited} for the"
        words += f" {'force' if stress is None else 'stress'} in {member.called} gives"
        limit = moves[force].formula if stress is None else stress
        self.tally.evaluate(self._readable(formula), force if stress is None else self._stress_symbol(member))
        return self.tally.close(words, formula, limit, f"This equals {page.tex(limit)}, as required.")

    def _readable(self, formula: Expr) -> Node:
        """With (r − 1) in its numerator, and not (1 − r), if r is over one."""
        term, section = self.page.term(formula), self.tally.section
        if not isinstance(term, Product):
            return term

        def is_negative(part: Node) -> bool:
            return self.page.sign(part, section, zero=1) < 0

        return product([with_positive_brackets(one, is_negative) for one in term.over], list(term.under))

    def _stress_symbol(self, member: Element) -> Expr:
        stress = self.case.result("stress", member.name)
        if not stress.is_Symbol:
            raise Underivable
        return stress

    def higher_at_first(self) -> dict[str, Expr]:
        """Where a loaded structure is then heated: works out the stresses that the heating relieves."""
        case, page, change = self.case, self.page, self.case.equations.sought
        if change is None or page.variables[change].dimension != dim.TEMPERATURE or not self.loads:
            return {}
        if page.variables[change].reading or not all(case.regime.is_(m, Mode.ELASTIC) for m in self.members):
            return {}
        if case.model.plan.gaps or any(not one.member or one.member.only for one in self.members):
            return {}
        (solved, cited), formulas = self._solved(), {}
        for one in (one for one in self.members if one.member and one.member.section):
            first = page.opened(solved[case.force(one)], change).xreplace({change: sp.S.Zero})
            if page.sign(first**2 - case.force(one) ** 2, self.tally.section) > 0:
                formulas[one] = self._stress_symbol(one), self._short(first / self.laws.area(one))
        found = {
            one.name: self.tally.named(Decoration("0")(page.variables[stress].label), formula)
            for one, (stress, formula) in formulas.items()
        }
        if found:
            who = listed_members([one.called for one in formulas])
            told = f"stresses in {who} are" if len(found) > 1 else f"stress in {who} is"
            told = f"The {told} higher before the temperature changes."
            self.tally.frame(f"{told} With {page.tex(change)}\xa0=\xa00, {cited} give", "")
        return found
