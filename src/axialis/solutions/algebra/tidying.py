"""The shortest of a few cheap rearrangements. sympy's `simplify` is too slow, and has no textbook's taste."""

from functools import lru_cache

import sympy as sp

from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.polynomials import lowest_terms, polynomials

Groups = tuple[tuple[Expr, ...], ...]


_LONGEST_FRACTION = 9  # symbols
_FACTORED_UP_TO = 4  # terms; full factoring is slow, and seldom pays beyond this


def size(expression: Expr) -> int:
    """About how many symbols and numbers a reader sees."""
    if expression.is_Atom:
        return 0 if expression in (1, -1) else 1
    return size(expression.base) if expression.is_Pow else sum(map(size, expression.args))


@lru_cache(maxsize=2048)
def tidy(expression: Expr, groups: Groups = ()) -> Expr:
    """`groups` are sets of like symbols (the forces, the flexibilities) whose terms may be collected."""
    if expression.is_Pow and expression.exp.is_Rational and not expression.exp.is_Integer:
        return sp.Pow(tidy(expression.base, groups), expression.exp, evaluate=False)
    plain = expression.is_Add and all(size(term) < 2 for term in expression.args)
    if plain or not expression.has(sp.Add):
        return expression
    try:
        numerator, denominator = lowest_terms(*polynomials(expression.as_numer_denom()))
    except Underivable:
        return expression
    if numerator == 0:
        return numerator
    top, bottom = _gathered(numerator, groups), _gathered(denominator, groups)
    forms = [_over(top, bottom)]
    if forms[0].free_symbols == expression.free_symbols:
        forms.insert(0, expression)
    # Dividing term by term: P − Na/b rather than (Pb − Na)/b.
    sums = [factor for factor in sp.Mul.make_args(evaluated(bottom)) if factor.has(sp.Add)]
    monomial = evaluated(bottom) / sp.Mul(*sums)
    if top.is_Add and monomial.free_symbols and len(top.args) <= 3:
        forms.append(_over(sp.Add(*[evaluated(term) / monomial for term in top.args]), sp.Mul(*sums)))
    return min(forms, key=lambda form: size(form) + 2.5 * _stacked(form) + 0.25 * form.is_Add)


def term_by_term(expression: Expr, longest: int = _LONGEST_FRACTION) -> Expr:
    """A long sum over a plain divisor as a sum of fractions, between which a line can break."""
    top, bottom = sp.fraction(evaluated(expression))
    sums = [factor for factor in sp.Mul.make_args(top) if factor.is_Add]
    if size(expression) <= longest or bottom == 1 or bottom.has(sp.Add) or len(sums) != 1:
        return expression
    return sp.Add(*[term * (top / sums[0]) / bottom for term in sums[0].args])


def _over(top: Expr, bottom: Expr) -> Expr:
    return sp.Mul(top, sp.Pow(bottom, -1, evaluate=False), evaluate=False) if bottom != 1 else top


def _stacked(expression: Expr) -> bool:
    """Whether it prints as a fraction within a fraction."""
    factors = sp.Mul.make_args(expression)
    sums = [factor.base if factor.is_Pow else factor for factor in factors]
    inner = any(power.exp.is_negative for one in sums if one.is_Add for power in one.atoms(sp.Pow))
    return inner and any(factor.is_Pow and factor.exp.is_negative for factor in factors)


def _gathered(polynomial: Expr, groups: Groups) -> Expr:
    factors = sp.Mul.make_args(sp.factor_terms(polynomial))
    return _product([_collected(factor, groups) if factor.is_Add else factor for factor in factors])


def _product(factors: list[Expr]) -> Expr:
    return sp.Mul(*factors, evaluate=False) if len(factors) > 1 else factors[0]


def _collected(total: Expr, groups: Groups) -> Expr:
    forms = [total]
    if 2 < len(total.args) <= _FACTORED_UP_TO and len(total.free_symbols) <= 6:
        forms.append(sp.factor(total))
    for index, group in enumerate(groups):
        alike: dict[Expr, list[Expr]] = {}
        for term in total.args:
            rest, key = term.as_independent(*group, as_Add=False)
            alike.setdefault(key, []).append(rest)
        if 1 < len(alike) < len(total.args):
            terms = [
                _product([key, _gathered(sp.Add(*rests), groups[index + 1 :])])
                if len(rests) > 1
                else key * rests[0]
                for key, rests in alike.items()
            ]
            forms.append(sp.Add(*terms, evaluate=False))
    return min(forms, key=size)


def evaluated(expression: Expr) -> Expr:
    """A tidied expression in sympy's own form again, fit for further algebra."""
    return expression.func(*map(evaluated, expression.args)) if expression.args else expression
