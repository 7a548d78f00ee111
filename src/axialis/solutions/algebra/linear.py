"""Linear equations with symbolic coefficients."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import sympy as sp

from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.polynomials import MOST_TERMS, Polynomial, lowest_terms, polynomials


@dataclass(frozen=True)
class Reduction:
    """The outcome of an elimination."""

    solved: dict[Expr, Expr]  # unknowns, in terms of the other symbols and of the unknowns that stay free
    used: tuple[int, ...]  # the equations that gave them
    left: dict[int, Expr]  # what the other equations become, each but for a factor; each equals zero
    pivots: tuple[Expr, ...]


def reduce(equations: Sequence[Expr], unknowns: Sequence[Expr], is_zero: Callable[[Expr], bool]) -> Reduction:
    """Gauss-Jordan elimination of the equations in order. `is_zero` vetoes a pivot that vanishes."""
    zeros: tuple[Expr, ...] = ()
    while True:
        reduction = _reduce(tuple(equations), tuple(unknowns), zeros)
        # The last pivot is the determinant.
        if not reduction.pivots or reduction.pivots[-1].is_number or not is_zero(reduction.pivots[-1]):
            return reduction
        zeros += (next(pivot for pivot in reduction.pivots if is_zero(pivot)),)


def coefficients(expression: Expr, unknowns: Sequence[Expr]) -> list[Expr]:
    """Those of the unknowns, and last the constant term."""
    row = []
    for unknown in unknowns:
        parts = powers_of(expression, unknown)
        if not set(parts) <= {0, 1} or (1 in parts and parts[1].has(*unknowns)):
            raise Underivable
        row.append(parts.get(1, sp.S.Zero))
        expression = parts.get(0, sp.S.Zero)
    return [*row, expression]


def powers_of(expression: Expr, unknown: Expr) -> dict[Expr, Expr]:
    """The coefficient of each power of the unknown, with nothing else multiplied out."""
    if not expression.has(unknown):
        return {0: expression}
    if expression == unknown:
        return {1: sp.S.One}
    parts: dict[Expr, Expr] = {}
    if expression.is_Add:
        for term in expression.args:
            for power, coefficient in powers_of(term, unknown).items():
                parts[power] = parts.get(power, 0) + coefficient
    elif expression.is_Mul or (expression.is_Pow and expression.exp == 2):
        parts = {0: sp.S.One}
        for factor in expression.args if expression.is_Mul else (expression.base,) * 2:
            so_far, parts = parts, {}
            for own, coefficient in powers_of(factor, unknown).items():
                for power, other in so_far.items():
                    parts[power + own] = parts.get(power + own, 0) + coefficient * other
    elif (
        expression.is_Pow
        and expression.exp.is_Rational
        and len(base := powers_of(expression.base, unknown)) == 1
    ):
        ((power, coefficient),) = base.items()
        parts = {power * expression.exp: coefficient**expression.exp}
    else:
        raise Underivable
    return {power: coefficient for power, coefficient in parts.items() if coefficient != 0}


def isolate(equation: Expr, unknown: Expr) -> Expr:
    """The unknown, from an equation that can be brought to the form a·xⁿ = b."""
    try:
        parts = powers_of(equation, unknown)
    except Underivable:
        parts = {}
    if not parts or len(parts) > 2:
        parts = powers_of(sp.numer(sp.together(equation)), unknown)
    if len(parts) == 1 and next(iter(parts)) > 0:
        return sp.S.Zero
    if len(parts) != 2:
        raise Underivable
    low, high = sorted(parts)
    quotient = -(parts[low] / parts[high])
    return quotient if high - low == 1 else sp.Pow(quotient, sp.S.One / (high - low), evaluate=False)


@lru_cache(maxsize=512)
def _reduce(equations: tuple[Expr, ...], unknowns: tuple[Expr, ...], zeros: tuple[Expr, ...]) -> Reduction:
    """Bareiss's way: every entry stays a polynomial, so nothing needs cancelling until the end."""
    width = len(unknowns) + 1
    cleared = [
        entry for equation in equations for entry in coefficients(equation.as_numer_denom()[0], unknowns)
    ]
    determinant, *entries = polynomials([sp.S.One, *cleared])
    basis: dict[int, list[Polynomial]] = {}  # by the column in which each row holds the determinant
    used, left, pivots = [], {}, []
    for index in range(len(equations)):
        given = entries[index * width : (index + 1) * width]
        row = [
            determinant * given[n] - sum(given[k] * other[n] for k, other in basis.items())
            for n in range(width)
        ]
        if any(len(entry) > MOST_TERMS for entry in row):
            raise Underivable
        column = next((n for n in range(width - 1) if row[n] and row[n].as_expr() not in zeros), None)
        if column is None:
            left[index] = lowest_terms(row[-1], determinant)[0]
            continue
        for key, other in basis.items():
            basis[key] = [
                (row[column] * a - other[column] * b).quo(determinant)
                for a, b in zip(other, row, strict=True)
            ]
            if any(len(entry) > MOST_TERMS for entry in basis[key]):
                raise Underivable
        basis[column], determinant = row, row[column]
        pivots.append(determinant.as_expr())
        used.append(index)

    solved = {}
    for column, row in sorted(basis.items()):
        quotients = {
            n: lowest_terms(-entry, determinant) for n, entry in enumerate(row) if entry and n != column
        }
        solved[unknowns[column]] = sp.Add(
            *[top / bottom * [*unknowns, 1][n] for n, (top, bottom) in quotients.items()]
        )
    return Reduction(solved, tuple(used), left, tuple(pivots))
