"""Expressions as sums of terms, so that `(a + b) - a` is seen to be `b`. Far cheaper than sympy."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from axialis.expressions.expression import Expression, parse_expression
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


@lru_cache(maxsize=4096)
def _tree(term: str) -> ast.expr:
    return ast.parse(term, mode="eval").body


@lru_cache(maxsize=4096)
def _sum_of(node: ast.AST) -> Sum:
    match node:
        case ast.Constant(int(value) | float(value)):
            return Sum(((_NUMBER, 1.0),)) * value
        case ast.Call(ast.Name("quantity"), [ast.Constant(int(value) | float(value)), unit]):
            return _whole(ast.Call(ast.Name("quantity"), [ast.Constant(1), unit], [])) * value
        case ast.UnaryOp(ast.USub() | ast.UAdd() as sign, operand):
            return _sum_of(operand) * (-1 if isinstance(sign, ast.USub) else 1)
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
            return _sum_of(left) + _sum_of(right) * (-1 if isinstance(sign, ast.Sub) else 1)
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
            return _product(_sum_of(left), operator, _sum_of(right)) or _whole(node)
    return _whole(node)


def _whole(node: ast.AST) -> Sum:
    return Sum(((ast.unparse(node), 1.0),))


def _product(left: Sum, operator: ast.operator, right: Sum) -> Sum | None:
    dividing = isinstance(operator, ast.Div)
    if right.number:
        return left * (1 / right.number if dividing else right.number)
    if left.number and not dividing:
        return right * left.number
    if len(left.terms) == len(right.terms) == 1:  # brings signs and numbers to the front
        (first, first_factor), (second, second_factor) = left.terms[0], right.terms[0]
        factor = first_factor / second_factor if dividing else first_factor * second_factor
        return _whole(ast.BinOp(_tree(first), operator, _tree(second))) * factor
    return None


def _term_tex(node: ast.expr, factor: float, symbols: Mapping[str, str]) -> str:
    match node:
        case ast.Constant():
            return _scaled(factor, "")
        case ast.Call(ast.Name("quantity"), [_, ast.Constant(str(unit))]):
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


def _tex(node: ast.expr, symbols: Mapping[str, str]) -> str:
    def part(inner: ast.expr, *bare: type) -> str:
        plain = not isinstance(inner, ast.BinOp | ast.UnaryOp) or isinstance(inner.op, (ast.Pow, *bare))
        return _tex(inner, symbols) if plain else f"({_tex(inner, symbols)})"

    match node:
        case ast.Name(name):
            return symbols.get(name, r"\pi" if name == "pi" else name) + " "
        case ast.Constant(int(value) | float(value)):
            return f"{value:.4g}"
        case ast.BinOp(left, ast.Mult(), right):
            return part(left, ast.Mult) + part(right, ast.Mult)
        case ast.BinOp(left, ast.Div(), right):
            return f"{part(left, ast.Mult)}/{part(right)}"
        case ast.BinOp(left, ast.Pow(), right):
            return f"{{{part(left)}}}^{{{_tex(right, symbols)}}}"
        case ast.Call(ast.Name("quantity")):
            return f"({_sum_of(node).tex(symbols)})"
        case ast.Call(ast.Name("sqrt"), [argument]):
            return rf"\sqrt{{{_tex(argument, symbols)}}}"
        case ast.Call(ast.Name("sin" | "cos" | "tan" as function), [argument]):
            return rf"\{function} {part(argument)}"
        case ast.Call(ast.Name(function), arguments):
            return rf"\mathrm{{{function}}}({', '.join(_tex(argument, symbols) for argument in arguments)})"
        case ast.BinOp(_, ast.Add() | ast.Sub()) | ast.UnaryOp(ast.USub() | ast.UAdd()):
            return _sum_of(node).tex(symbols)
    return "?"
