"""Expressions as sums of terms, so that `(a + b) - a` is seen to be `b`. Far cheaper than sympy."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from axialis.expressions import tree
from axialis.expressions.expression import Expression, parse_expression
from axialis.expressions.writing import to_text
from axialis.units import Quantity, parse_unit

_NUMBER = "1"  # the term that a plain number multiplies


@dataclass(frozen=True)
class Sum:
    """Each term is a name, or the source of a product or call that cannot be taken apart."""

    terms: tuple[tuple[str, float], ...] = ()

    def __add__(self, other: "Sum") -> "Sum":
        totals = dict(self.terms)
        for term, factor in other.terms:
            totals[term] = totals.get(term, 0.0) + factor
        return Sum(tuple((term, factor) for term, factor in totals.items() if abs(factor) > 1e-12))

    def __mul__(self, scale: float) -> "Sum":
        return Sum(tuple((term, factor * scale) for term, factor in self.terms if scale))

    def __neg__(self) -> "Sum":
        return self * -1

    def __sub__(self, other: "Sum") -> "Sum":
        return self + -other

    def __bool__(self) -> bool:
        return bool(self.terms)

    @property
    def name(self) -> str | None:
        """The name, if that is all there is to it."""
        if len(self.terms) == 1 and abs(self.terms[0][1] - 1) < 1e-12 and self.terms[0][0].isidentifier():
            return self.terms[0][0]
        return None

    @property
    def number(self) -> float | None:
        if all(term == _NUMBER for term, _ in self.terms):
            return sum(factor for _, factor in self.terms)
        return None

    @property
    def names(self) -> frozenset[str]:
        return frozenset().union(*[parse_expression(term).names for term, _ in self.terms])

    @property
    def is_linear(self) -> bool:
        """Whether every term is a name or a plain quantity."""
        return all(term.isidentifier() or not parse_expression(term).names for term, _ in self.terms)

    def signed(self) -> tuple[int, "Sum"]:
        """A sign and the rest, which has more plus signs than minus signs if it can."""
        balance = sum(1 if factor > 0 else -1 for _, factor in self.terms)
        return (-1, -self) if balance < 0 else (1, self)

    def tex(self, symbols: Mapping[str, str]) -> str:
        written = ""
        for term, factor in sorted(self.terms, key=lambda item: item[1] < 0):
            sign = "-" if factor < 0 else "+" if written else ""
            written += sign + _term_tex(_tree(term), abs(factor), symbols)
        return written or "0"


def as_sum(expression: Expression) -> Sum:
    return _sum_of(expression.tree)


def _tree(term: str) -> tree.Node:
    return parse_expression(term).tree


@lru_cache(maxsize=4096)
def _sum_of(node: tree.Node) -> Sum:
    match node:
        case tree.Constant(number) if node != tree.PI:
            return Sum(((_NUMBER, 1.0),)) * number
        case tree.Amount(number, unit):
            return _whole(tree.Amount(1, unit)) * number
        case tree.Sum(terms):
            return sum((_sum_of(term) * sign for sign, term in terms), Sum())
        case tree.Product(over, under):
            left, right = map(_sum_of, over + under)
            return _product(left, right, dividing=bool(under)) or _whole(node)
    return _whole(node)


def _whole(node: tree.Node) -> Sum:
    return Sum(((to_text(node), 1.0),))


def _product(left: Sum, right: Sum, dividing: bool) -> Sum | None:
    if right.number:
        return left * (1 / right.number if dividing else right.number)
    if left.number and not dividing:
        return right * left.number
    if len(left.terms) == len(right.terms) == 1:  # brings signs and numbers to the front
        (first, first_factor), (second, second_factor) = left.terms[0], right.terms[0]
        if dividing:
            return _whole(tree.Product((_tree(first),), (_tree(second),))) * (first_factor / second_factor)
        return _whole(tree.Product((_tree(first), _tree(second)))) * (first_factor * second_factor)
    return None


def _term_tex(node: tree.Node, factor: float, symbols: Mapping[str, str]) -> str:
    match node:
        case tree.Constant() if node != tree.PI:
            return _scaled(factor, "")
        case tree.Amount(_, unit):
            return rf"\text{{{Quantity(factor, parse_unit(unit)).text()}}}"
    return _scaled(factor, _tex(node, symbols))


def _scaled(factor: float, term: str) -> str:
    if factor == 1 and term:
        return term
    fraction = Fraction(factor).limit_denominator(12)
    if abs(fraction - factor) > 1e-9 or fraction.denominator in (5, 10):
        return f"{factor:.4g}{term}"
    top = term if term and fraction.numerator == 1 else f"{fraction.numerator}{term}"
    return top if fraction.denominator == 1 else f"{top}/{fraction.denominator}"


def _tex(node: tree.Node, symbols: Mapping[str, str]) -> str:
    def part(inner: tree.Node, as_factor: bool = False) -> str:
        loose = isinstance(inner, tree.Product) and (inner.under or not as_factor)
        return f"({_tex(inner, symbols)})" if loose or isinstance(inner, tree.Sum) else _tex(inner, symbols)

    match node:
        case tree.Name(name):
            return symbols.get(name, name) + " "
        case tree.Constant(number):
            return r"\pi " if node == tree.PI else f"{number:.4g}"
        case tree.Product(over, under):
            top = "".join(part(factor, as_factor=True) for factor in over)
            return "/".join([top, *map(part, under)])
        case tree.Power(base, exponent):
            return f"{{{part(base)}}}^{{{_tex(exponent, symbols)}}}"
        case tree.Amount():
            return f"({_sum_of(node).tex(symbols)})"
        case tree.Call("sqrt", (argument,)):
            return rf"\sqrt{{{_tex(argument, symbols)}}}"
        case tree.Call("sin" | "cos" | "tan" as function, (argument,)):
            return rf"\{function} {part(argument)}"
        case tree.Call(function, arguments):
            return rf"\mathrm{{{function}}}({', '.join(_tex(argument, symbols) for argument in arguments)})"
        case tree.Result(query):
            return rf"\mathrm{{{query.function}}}({query.subject})"
        case tree.Sum():
            return _sum_of(node).tex(symbols)
    return "?"
