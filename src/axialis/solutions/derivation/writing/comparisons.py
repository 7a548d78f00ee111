"""Lines that set one value beside another."""

import sympy as sp

from axialis.expressions.tree import Call, Constant, Node, Sum
from axialis.markup import Math
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import Section, joined
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.lines import Amount, Chain, Side, Symbols
from axialis.solutions.script.variables import Variable, variables

_SIGNS = {-1: "<", 0: "=", 1: ">"}


def evaluated_sides(page: Page, expression: Expr | Node, section: Section) -> list[Side] | None:
    """Symbols, numbers and value; None if it depends on an unstated size."""
    term = page.term(expression)
    inputs = [page.symbols[one] for one in variables(term)]
    page.need(inputs, section)
    if any(one in page.hidden for one in inputs):
        return None
    if isinstance(term, Variable | Constant):
        return [Symbols(term), Amount(term)] if isinstance(term, Variable) else [Symbols(term)]
    result = page.variables[page.unnamed(term)]
    if isinstance(term, Call) and isinstance(term.arguments[0], Variable):
        return [Symbols(term), Amount(result)]
    return [Symbols(term), *page.in_numbers(term, result)]


def compare(
    page: Page,
    section: Section,
    left: Expr | Node,
    right: Expr | Node,
    *,
    called: Expr | None = None,
    lead: Math | None = None,
) -> int | None:
    """Writes left = … > right = …, and gives the sign of left − right. None if it has no numbers."""
    if not isinstance(left, Node) and not isinstance(right, Node):
        left, right = without_hidden(page, section, left, right)
    sides = [evaluated_sides(page, one, section) for one in (left, right)]
    if sides[0] is None or sides[1] is None:
        return None
    sign = page.sign(Sum(((1, page.term(left)), (-1, page.term(right)))), section)
    named = [] if called is None or page.term(called) == page.term(left) else [Symbols(page.term(called))]
    section.lines.append(Chain((*joined("", [*named, *sides[0]]), *joined(_SIGNS[sign], sides[1])), lead))
    return sign


def without_hidden(page: Page, section: Section, left: Expr, right: Expr) -> tuple[Expr, Expr]:
    """Both sides of a comparison, divided by the unstated sizes that they have in common."""
    left, right = sp.S(left), sp.S(right)
    page.need(ordered(sp.Tuple(left, right)), section)
    if not sp.Tuple(left, right).has(*page.hidden):
        return left, right
    left, right = (sp.factor_terms(side.xreplace(page.hidden)) for side in (left, right))
    common = (left if left != 0 else right).as_independent(*page.hidden, as_Add=False)[1]
    if common.has(sp.Add) or not common.is_positive:
        return left, right
    return left / common, right / common


def magnitude(page: Page, expression: Expr) -> Node:
    """The expression between bars."""
    return Call("abs", (page.term(expression),))
