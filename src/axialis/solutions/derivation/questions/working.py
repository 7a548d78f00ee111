"""The working that a template's formula skips: how an integral is done, and how a quadratic is solved."""

from collections.abc import Sequence

import sympy as sp

from axialis.expressions.tree import ONE, Integral, Node, Product, Sum, signed
from axialis.markup import Upright, parse_math, parse_text, to_tex
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import powers_of
from axialis.solutions.algebra.polynomials import cancelled
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import Section, joined
from axialis.solutions.script.lines import Chain, Line, Prose, Symbols
from axialis.solutions.script.ordering import total
from axialis.solutions.script.variables import Variable, dimension_of

_LONGEST = 12


def integration_steps(page: Page, term: Node, symbol: Expr, section: Section) -> list[Node]:
    """The forms that lead to its value: for a power of something linear, substituted and at its limits."""
    if not isinstance(term, Integral) or not isinstance(term.along, Variable):
        return [term]
    along = page.symbols[term.along]
    try:
        integrand, low, high = (page.expression(part, section) for part in term.parts)
        constant, varying = integrand.as_independent(along, as_Add=False)
        base, power = varying.as_base_exp()
        line = powers_of(base, along)
    except Underivable:
        return [term]
    if not {1} <= set(line) <= {0, 1} or power.has(along) or power == -1 or size(constant) > _LONGEST:
        return [term]
    if page.is_zero(line[1], section):
        return [term]
    factor = page.term(constant / line[1])
    start, end = (sp.expand(base.xreplace({along: limit})) for limit in (low, high))
    forms: list[Node] = [term]
    if 0 in line:
        inner = page.new(page.unused(*map(parse_math, "uwz")), dimension_of(page.term(base)))
        tex, sums = page.tex, (part for part in term.walk() if isinstance(part, Sum))
        written = next((one for one in sums if page.expression(one, section) == base), base)
        u, x = (to_tex(page.variables[one].label) for one in (inner, along))
        told = (
            f"Substitute ${u}$\xa0=\xa0{tex(written)}. Then $\\mathrm{{d}}{u}/\\mathrm{{d}}{x}$\xa0=\xa0"
            f"{tex(page.tidy(line[1]))}, and ${u}$ runs from {tex(start)} to {tex(end)}:"
        )
        first = Chain(tuple(joined("", [Symbols(page.term(symbol)), Symbols(term)])))
        page.before.setdefault(symbol, []).extend([first, Prose(parse_text(told))])
        integral = Integral(page.term(inner**power), page.variables[inner], page.term(start), page.term(end))
        forms = [Product((factor, integral))]
    ends = [limit ** (power + 1) / (power + 1) for limit in (end, start) if limit != 0]
    if len(ends) == 2:
        at_limits = page.term(ends[0] - ends[1])
        return [*forms, Product((factor, at_limits))]
    return (
        [*forms, Product((factor, page.term(ends[0])))]
        if start == 0 and factor != ONE and power.is_number
        else forms
    )


def quadratic_steps(
    page: Page, sides: Sequence[Node], symbol: Expr, section: Section, name: str
) -> list[Line]:
    """Where the equation that a step comes from is quadratic in it: its standard form, and which root."""
    if len(sides) != 2:
        return []
    try:
        left, right = (page.expression(side, section) for side in sides)
        parts = powers_of(left - right, symbol)
        if set(parts) != {0, 1, 2}:
            return []
        weights = [cancelled(parts[power] / parts[2]) for power in (2, 1, 0)]
        if sum(map(size, weights)) > _LONGEST or page.sign(weights[2], section) >= 0:
            return []
    except Underivable:
        return []
    terms = [
        signed(page.term(weight * symbol**power)) for weight, power in zip(weights, (2, 1, 0), strict=True)
    ]
    standard = Chain(tuple(joined("", [Symbols(total(terms)), Symbols(page.term(0))])), Upright("That is,"))
    root = "positive" if page.observe(lambda analysis: analysis[name] > 0) else "negative"
    return [standard, Prose(parse_text(f"Its {root} root is"))]
