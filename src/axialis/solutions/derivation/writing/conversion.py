"""Between sympy's expressions, which can be solved, and terms, which can be displayed."""

import math
from collections.abc import Callable, Mapping

import sympy as sp

from axialis.expressions.tree import PI, Call, Constant, Integral, Node, Power, Product, Sum, negated, signed
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.integrals import definite_integral
from axialis.solutions.script.ordering import product, total
from axialis.solutions.script.variables import Role, Variable, variables

_FUNCTIONS = ("sin", "cos", "tan", "asin", "acos", "atan", "log", "exp")
_LARGEST_DENOMINATOR = 16
_LARGEST_POWER = 12


def to_term(expression: Expr, variables: Mapping[Expr, Variable]) -> Node:
    """An expression as a term, with its factors and terms in the customary order."""
    if expression.is_Symbol:
        return variables[expression]
    if expression == sp.pi:
        return PI
    if expression.is_Add:
        return total([signed(to_term(term, variables)) for term in expression.args], arranged=True)
    if expression.is_Number and expression.is_finite:
        size = abs(expression)
        # A fraction, unless it is tenths, hundredths or the like.
        simple = size.is_Rational and 1 < size.q <= 10_000 and (size.q < 10 or 10**8 % size.q != 0)
        term = product([Constant(size.p)], [Constant(size.q)]) if simple else Constant(float(size))
        return negated(term) if expression < 0 else term
    if expression.is_Mul:
        return _signs_absorbed(
            product([to_term(factor, variables) for factor in expression.args], alphabetical=True)
        )
    if expression.is_Pow:
        return _power(to_term(expression.base, variables), expression.exp, variables)
    if expression.func == sp.Abs or expression.func.__name__ in _FUNCTIONS:
        return Call(expression.func.__name__.lower(), (to_term(expression.args[0], variables),))
    raise Underivable


def _power(base: Node, exponent: Expr, variables: Mapping[Expr, Variable]) -> Node:
    if exponent.is_Number and exponent < 0:
        return product([], [_power(base, -exponent, variables)])
    if exponent == 1:
        return base
    if exponent == sp.S.Half:
        return Call("sqrt", (base,))
    return Power(base, Constant(float(exponent)) if exponent.is_Number else to_term(exponent, variables))


def _signs_absorbed(term: Node) -> Node:
    """(b − a)/c rather than −(a − b)/c, and −(a + b)/c rather than (−a − b)/c."""
    sign, rest = signed(term)
    if not isinstance(rest, Product):
        return term
    levels = [list(rest.over), list(rest.under)]
    sums = [
        (level, n, factor) for level in levels for n, factor in enumerate(level) if isinstance(factor, Sum)
    ]
    for level, n, factor in sums:
        if all(own < 0 for own, _ in factor.terms):
            level[n], sign = _opposite(factor), -sign
    mixed = [
        entry
        for entry in sums
        if len({own for own, _ in entry[2].terms}) > 1
        and (rest.under or entry[2].terms[0] != (1, Constant(1)))
    ]
    if sign < 0 and mixed:
        level, n, factor = mixed[0]
        level[n], sign = _opposite(factor), 1
    whole = Product(tuple(levels[0]), tuple(levels[1]))
    return whole if sign > 0 else negated(whole)


def with_positive_divisor(term: Node, is_negative: Callable[[Node], bool]) -> Node:
    """(a − b)/(c − d) or (b − a)/(d − c), whichever divides by a positive number."""
    sign, rest = signed(term)
    if not isinstance(rest, Product):
        return term
    differences = [one for one in rest.under if isinstance(one, Sum) and any(own < 0 for own, _ in one.terms)]
    if len(differences) != 1 or not is_negative(differences[0]):
        return term
    turned = Product(
        rest.over, tuple(_opposite(differences[0]) if one is differences[0] else one for one in rest.under)
    )
    over = _signs_absorbed(negated(Product(turned.over)) if sign > 0 else Product(turned.over))
    return product([over], turned.under)


def with_positive_brackets(term: Node, is_negative: Callable[[Node], bool]) -> Node:
    """… − (r − 1)x rather than … + (1 − r)x, if the ratio r is over one."""
    if isinstance(term, Sum):
        parts = [(sign, signed(with_positive_brackets(part, is_negative))) for sign, part in term.terms]
        return Sum(tuple((sign * own, part) for sign, (own, part) in parts))
    for factor in term.over if isinstance(term, Product) else ():
        is_ratio = all(one.role is Role.COEFFICIENT and one.name for one in variables(factor))
        if isinstance(term, Product) and isinstance(factor, Sum) and is_ratio and is_negative(factor):
            over = tuple(_opposite(factor) if one is factor else one for one in term.over)
            return negated(Product(over, term.under))
    return term


def _opposite(terms: Sum) -> Node:
    return total([(-sign, term) for sign, term in terms.terms], arranged=True)


def to_expression(term: Node, symbols: Mapping[Variable, Expr], is_negative: Callable[[Node], bool]) -> Expr:
    """`is_negative` settles which way `abs`, `min`, `max` and `extreme` go."""

    def convert(part: Node) -> Expr:
        return to_expression(part, symbols, is_negative)

    match term:
        case Variable():
            return symbols[term]
        case Constant(number):
            return sp.pi if number == math.pi else sp.Rational(repr(number))
        case Sum(terms):
            return sp.Add(*[sign * convert(part) for sign, part in terms])
        case Product(over, under):
            return sp.Mul(*map(convert, over), *[1 / convert(part) for part in under])
        case Power(base, exponent):
            power = convert(exponent)
            if power.is_Number and (abs(power) > _LARGEST_POWER or power.q > _LARGEST_DENOMINATOR):
                raise Underivable
            return convert(base) ** power
        case Integral(integrand, Variable() as along, low, high):
            return definite_integral(convert(integrand), symbols[along], convert(low), convert(high))
        case Call("abs", (argument,)):
            return -convert(argument) if is_negative(argument) else convert(argument)
        case Call("min" | "max" | "extreme" as function, (best, *others)):
            for other in others:
                pair = [Call("abs", (one,)) if function == "extreme" else one for one in (best, other)]
                if is_negative(Sum(((1, pair[0]), (-1, pair[1])))) == (function != "min"):
                    best = other
            return convert(best)
        case Call(function, (argument,)):
            return getattr(sp, function)(convert(argument))
    raise Underivable
