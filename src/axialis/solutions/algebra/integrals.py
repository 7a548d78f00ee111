"""Closed forms of the integrals that bars lead to: polynomials times a power of something linear.

sympy's `integrate` may run for minutes, so anything else is left to be evaluated numerically.
"""

import sympy as sp

from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import powers_of
from axialis.solutions.algebra.polynomials import expanded_terms

_MOST_TERMS = 30


def definite_integral(integrand: Expr, along: Expr, low: Expr, high: Expr) -> Expr:
    """Raises Underivable if the integrand is of no such form."""
    if expanded_terms(integrand) > _MOST_TERMS:
        raise Underivable
    constant, varying = integrand.as_independent(along, as_Add=False)
    if varying.is_Add:
        return constant * sp.Add(*[definite_integral(term, along, low, high) for term in varying.args])
    awkward = [
        factor.base
        for factor in sp.Mul.make_args(varying)
        if factor.is_Pow and not (factor.exp.is_Integer and factor.exp > 0)
    ]
    base = awkward[0] if awkward else along
    line = powers_of(base, along)
    if len(awkward) > 1 or not {1} <= set(line) <= {0, 1}:
        raise Underivable

    inner = sp.Dummy()
    power = next(
        (
            factor.exp
            for factor in sp.Mul.make_args(varying)
            if awkward and factor.is_Pow and factor.base == base
        ),
        0,
    )
    if sp.S(power).has(along):
        raise Underivable
    polynomial = (varying / base**power).xreplace({along: (inner - line.get(0, 0)) / line[1]})
    start, end = (sp.expand(base.xreplace({along: limit})) for limit in (low, high))
    pieces = [
        coefficient * _power_integral(own + power, start, end)
        for own, coefficient in powers_of(sp.expand(polynomial), inner).items()
    ]
    return constant * sp.Add(*pieces) / line[1]


def _power_integral(power: Expr, start: Expr, end: Expr) -> Expr:
    if power == -1:
        return sp.log(end / start)
    return (end ** (power + 1) - (start ** (power + 1) if start != 0 else 0)) / (power + 1)
