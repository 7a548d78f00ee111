"""Quotients of polynomials. sympy's own cancelling takes time exponential in the number of symbols."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import sympy as sp
from sympy.polys.rings import sring

from axialis.solutions.algebra import Expr, Underivable

Polynomial: TypeAlias = Any  # a sympy PolyElement

MOST_TERMS = 150
_MOST_SHARED_SYMBOLS = 7


def expanded_terms(expression: Expr) -> float:
    """An upper bound on the terms that multiplying out would make."""
    counts = [expanded_terms(argument) for argument in expression.args]
    if expression.is_Pow and expression.exp.is_Number:
        return float(min(counts[0], 1e6) ** min(max(abs(float(expression.exp)), 1), 20))
    if expression.is_Mul:
        return float(sp.prod(counts))
    return sum(counts) if expression.is_Add else max(counts, default=1)


def polynomials(expressions: Sequence[Expr]) -> list[Polynomial]:
    """In one ring, whose generators are the symbols and whatever else is not a sum or a product: sin θ, π."""
    if any(expanded_terms(expression) > MOST_TERMS for expression in expressions):
        raise Underivable
    # The extra symbol gives the ring a generator even where all are numbers.
    return list(sring([*expressions, sp.Symbol("unused")], domain=sp.QQ)[1][:-1])


def lowest_terms(top: Polynomial, bottom: Polynomial) -> tuple[Expr, Expr]:
    """As far as that is quick to find."""
    if not top:
        return sp.S.Zero, sp.S.One
    ring = top.ring
    monomial = ring.from_dict({tuple(map(min, zip(*top, *bottom, strict=True))): 1})
    top, bottom = top.quo(monomial), bottom.quo(monomial)
    if len(top) > 1 and len(bottom) > 1:
        common = _common_factor(top, bottom)
        top, bottom = top.quo(common), bottom.quo(common)
    (top_scale, top), (bottom_scale, bottom) = top.primitive(), bottom.primitive()
    scale = ring.domain.to_sympy(top_scale / bottom_scale)
    sign = -1 if bottom.LC < 0 else 1
    return (top * (sign * scale.p)).as_expr(), (bottom * (sign * scale.q)).as_expr()


def _common_factor(first: Polynomial, second: Polynomial) -> Polynomial:
    """It can hold only the symbols that both have, so it divides each coefficient of the others."""
    ring = first.ring
    shared = [a > 0 and b > 0 for a, b in zip(first.degrees(), second.degrees(), strict=True)]
    parts: dict[tuple[int, ...], dict[tuple[int, ...], object]] = {}
    for side, polynomial in enumerate((first, second)):
        for powers, coefficient in polynomial.items():
            outer = tuple(0 if both else power for both, power in zip(shared, powers, strict=True))
            inner = tuple(power if both else 0 for both, power in zip(shared, powers, strict=True))
            parts.setdefault((side, *outer), {})[inner] = coefficient
    common, *others = sorted(map(ring.from_dict, parts.values()), key=len)
    for other in others:
        if len(common) == 1:
            return ring.one
        if other.rem(common):
            present = sum(max(pair) > 0 for pair in zip(common.degrees(), other.degrees(), strict=True))
            common = common.gcd(other) if present <= _MOST_SHARED_SYMBOLS else ring.one
    return common if len(common) > 1 else ring.one


def cancelled(expression: Expr) -> Expr:
    """In lowest terms."""
    top, bottom = lowest_terms(*polynomials(expression.as_numer_denom()))
    return top / bottom
