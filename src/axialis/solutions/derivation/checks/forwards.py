"""An inverse question's equations, solved for the forces as if its unknown had been given."""

import sympy as sp

from axialis.expressions.tree import Node, Product, Sum
from axialis.markup import parse_math
from axialis.mechanics.history import Mode
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import isolate, reduce
from axialis.solutions.algebra.tidying import size, term_by_term
from axialis.solutions.derivation.cases.planning import Premise
from axialis.solutions.derivation.checks.case_check import CaseCheck, stated_stress
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.writing.conversion import with_positive_brackets
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import listed_members
from axialis.solutions.script.ordering import product
from axialis.solutions.script.variables import Role, dimension_of, variables
from axialis.units import dimensions as dim

_ONE_FRACTION, _LONGEST = 6, 20  # symbols


def before_heating(analysis: Analysis) -> Analysis:
    """The problem with zero for its unknown, a change in temperature."""
    return analysis.changed(dict.fromkeys(analysis.unknown, 0.0))


def _is_thermal(term: Node) -> bool:
    return any(one.role is Role.STRAIN or one.dimension == dim.EXPANSION for one in variables(term))


class Forwards(CaseCheck):
    def _solved(self) -> tuple[dict[Expr, Expr], list[Premise]]:
        """Each force in terms of the unknown, and the equations that say so."""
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
        return solved, premises

    def _cited(self, premises: list[Premise]) -> str:
        return self.page.numbering.cite(*(one.cite() for one in premises))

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
        (member,), (solved, premises) = limited, self._solved()
        force, stress = case.force(member), stated_stress(case, member)
        formula = self._short(solved[force] / (1 if stress is None else self.laws.area(member)))
        if any(map(self.is_shortcut, ordered(formula))):
            return False
        term, thermal = self._with_thermal_force(self._readable(formula))
        what = f"{self._cited(premises)} for the {'force' if stress is None else 'stress'} in {member.called}"
        words = (
            f"Solve {what}, writing {thermal} for the thermal term:" if thermal else f"Solving {what} gives"
        )
        limit = moves[force].formula if stress is None else stress
        self.tally.evaluate(term, force if stress is None else self._stress_symbol(member))
        verdict = f"This equals {page.tex(limit)}, as required."
        return self.tally.close(f"Work forwards from {page.tex(load)}. {words}", term, limit, verdict)

    def _with_thermal_force(self, term: Node) -> tuple[Node, str]:
        """The long term of a numerator that comes from the temperature has a line and a name of its own."""
        if not isinstance(term, Product):
            return term, ""
        for total in (one for one in term.over if isinstance(one, Sum)):
            for part in (one for one in total.parts if isinstance(one, Product) and _is_thermal(one)):
                arms = [one for one in part.over if dimension_of(one) == dim.LENGTH]
                force = product([one for one in part.over if one not in arms], list(part.under))
                if dimension_of(force) == dim.FORCE:
                    symbol = self.tally.named(self.page.unused(parse_math("N_T")), force)
                    named = product([self.page.term(symbol), *arms])
                    shorter = Sum(tuple((sign, named if one is part else one) for sign, one in total.terms))
                    over = tuple(shorter if one is total else one for one in term.over)
                    return Product(over, term.under), self.page.tex(symbol)
        return term, ""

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
        (solved, premises), found = self._solved(), {}
        at_first = {one: page.opened(value, change).xreplace({change: 0}) for one, value in solved.items()}
        higher = [
            one
            for one in self.members
            if one.member and one.member.section
            if page.sign(at_first[case.force(one)] ** 2 - case.force(one) ** 2, self.tally.section) > 0
        ]
        if not higher:
            return {}
        forces, how = self._by_ratio(at_first, premises, higher) or (
            at_first,
            f"{self._cited(premises)} give",
        )
        formulas = [self._short(forces[case.force(one)] / self.laws.area(one)) for one in higher]
        for one, formula in zip(higher, formulas, strict=True):
            label = Decoration("0")(page.variables[self._stress_symbol(one)].label)
            found[one.name] = self.tally.named(label, formula)
        who = listed_members([one.called for one in higher])
        told = f"stresses in {who} are" if higher[1:] else f"stress in {who} is"
        zero = f"{page.tex(change)}\xa0=\xa00"
        self.tally.frame(f"The {told} higher before the temperature changes. With {zero}, {how}", "")
        return found

    def _by_ratio(
        self, forces: dict[Expr, Expr], premises: list[Premise], wanted: list[Element]
    ) -> tuple[dict[Expr, Expr], str] | None:
        """Of two forces, in the ratio that compatibility fixes, with the words that lead to the `wanted`."""
        page, own = self.page, self.case.force(wanted[0])
        balances, fits = ([one for one in premises if bool(one.balance) is kind] for kind in (True, False))
        if len(forces) != 2 or len(balances) != 1 or wanted[1:]:
            return None
        (other,) = forces.keys() - {own}
        ratio = self._short(sp.cancel(forces[other] / forces[own]))
        if ratio.has(*sp.Tuple(*self.loads).free_symbols):
            return None
        name = self.tally.named(page.unused(parse_math("k"), parse_math("q")), ratio, Role.COEFFICIENT)
        words = f"{self._cited(fits)} fixes the ratio {page.tex(name)}\xa0=\xa0{page.tex(other / own)},"
        words += f" and {self._cited(balances)} then gives the stress:"
        return {own: isolate(balances[0].residue.xreplace({other: name * own}), own)}, words
