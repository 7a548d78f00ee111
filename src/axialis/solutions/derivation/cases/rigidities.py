"""Clearing a sum of fractions such as 1/(E₁A₁) + 2/(E₂A₂) from a divisor, by working out each EA first."""

import sympy as sp

from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.tidying import evaluated
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.script.lines import Symbols
from axialis.solutions.script.variables import Role, dimension_of
from axialis.units import dimensions as dim


def in_rigidities(page: Page, formula: Expr, section: Section) -> Expr:
    """A strain over such a sum, as one fraction, after lines for its parts. Others stay as they are."""
    divisors = [one.base for one in sp.Mul.make_args(formula) if one.is_Pow and one.exp == -1]
    if len(divisors) != 1 or page.is_hidden(formula):
        return formula
    divisor = evaluated(divisors[0])
    parts = [sp.fraction(term) for term in sp.Add.make_args(divisor)]
    if len(parts) != 2 or not all(top.is_Number and bottom.is_Mul for top, bottom in parts):
        return formula
    strain = evaluated(formula) * divisor
    if strain.has(divisor) or dimension_of(page.term(strain)) != dim.NUMBER:
        return formula

    def worked_out(value: Expr, role: Role = Role.OTHER) -> Expr:
        term = page.term(value)
        symbol = page.new(Symbols(term).math, dimension_of(term), role)
        page.calculate(symbol, value, section)
        return symbol

    parts.sort(key=lambda part: page.tex(part[1]))
    page.introduce(section, formula)
    section.say("The axial rigidities are")
    first, second = (worked_out(bottom) for _, bottom in parts)
    if not (strain.is_Symbol or (-strain).is_Symbol):
        section.say("The difference between the free strains is")
        strain = worked_out(strain, Role.STRAIN)
    return strain * first * second / (parts[0][0] * second + parts[1][0] * first)
