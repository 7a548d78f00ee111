"""Lengths and directions in symbols."""

import sympy as sp

from axialis.expressions.expression import Expression
from axialis.markup import Math, parse_math
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.polynomials import expanded_terms
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.structure.free_bodies import Vector
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.script.variables import dimension_of
from axialis.units import dimensions as dim

_MOST_TERMS, _MOST_SYMBOLS = 30, 5


def coordinate(names: Names, expression: Expression) -> Expr:
    """With any square root named, so that the equations stay rational."""
    value = names.expression(expression)
    labels = [parse_math(letter) for letter in "hbcw"]
    for root in sorted(value.atoms(sp.Pow), key=sp.default_sort_key):
        if root.exp == sp.S.Half and root.base.free_symbols:
            dimension = dimension_of(names.page.term(root))
            value = value.xreplace({root: names.page.name(labels, dimension, root)})
    return value


def span(names: Names, member: str, start: Vector, end: Vector, label: Math) -> tuple[Expr, Vector]:
    """The distance between a member's ends, and the direction from the first to the second."""
    page = names.page
    steps = [sp.expand(end[axis] - start[axis]) for axis in (0, 1)]

    def direction(analysis: Analysis) -> tuple[float, ...]:
        assert analysis.history
        return analysis.history.structure.members[member].direction

    if 0 in steps:
        # The solver's direction settles the sign, also where the ends coincide.
        unit = page.observe(lambda analysis: tuple(round(part, 12) for part in direction(analysis)))
        length = sp.factor_terms(sum(step * round(part) for step, part in zip(steps, unit, strict=True)))
        return length, (sp.nsimplify(unit[0]), sp.nsimplify(unit[1]))

    square = sum((-step if step.could_extract_minus_sign() else step) ** 2 for step in steps)
    exact = _exact_root(names, square)
    if exact is not None:
        cosines = [_without_tangents(step) / exact for step in steps]
        if sum(map(size, cosines)) <= 4 and size(exact) > 1 and not any(part.has(sp.Add) for part in cosines):
            return exact, (cosines[0], cosines[1])
    length = page.name([label], dim.LENGTH, sp.sqrt(square) if exact is None else exact)
    return length, (steps[0] / length, steps[1] / length)


def _without_tangents(expression: Expr) -> Expr:
    return expression.replace(sp.tan, lambda angle: sp.sin(angle) / sp.cos(angle))


def _exact_root(names: Names, square: Expr) -> Expr | None:
    """The root of what turns out to be a perfect square, such as (L tan θ)² + L²."""
    try:
        square = _without_tangents(names.page.opened(square))
    except Underivable:
        return None
    if expanded_terms(square) > _MOST_TERMS:
        return None
    square = sp.expand(square)
    square = sp.expand(
        square.xreplace({sine**2: 1 - sp.cos(sine.args[0]) ** 2 for sine in square.atoms(sp.sin)})
    )
    if len(square.free_symbols) > _MOST_SYMBOLS:
        return None
    root = sp.S.One
    for factor in sp.Mul.make_args(sp.factor(square)):
        base, power = factor.as_base_exp()
        if factor.free_symbols and not power.is_even:
            return None
        root *= base ** (power / 2)
    return root * names.page.sign(root, names.section, zero=1)
