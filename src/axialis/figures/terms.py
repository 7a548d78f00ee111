"""A formula as like terms collected, so that `(a + b) - a` is seen to be `b`. Far cheaper than sympy."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from axialis.expressions import tree
from axialis.expressions.expression import Expression
from axialis.units import Quantity, parse_unit


@dataclass(frozen=True)
class Unknown(tree.Symbol):
    """What a sketch names and the template need not, such as a member's elongation."""

    kind: str
    subject: str
    tex: str


@dataclass(frozen=True)
class Terms:
    """Nodes that cannot be taken further apart, each with its factor. A plain number multiplies `ONE`."""

    terms: tuple[tuple[tree.Node, float], ...] = ()

    @classmethod
    def single(cls, node: tree.Node) -> "Terms":
        """That node, once."""
        return cls(((node, 1.0),))

    def __add__(self, other: "Terms") -> "Terms":
        totals = dict(self.terms)
        for term, factor in other.terms:
            totals[term] = totals.get(term, 0.0) + factor
        return Terms(tuple((term, factor) for term, factor in totals.items() if abs(factor) > 1e-12))

    def __mul__(self, scale: float) -> "Terms":
        return Terms(tuple((term, factor * scale) for term, factor in self.terms if scale))

    def __neg__(self) -> "Terms":
        return self * -1

    def __sub__(self, other: "Terms") -> "Terms":
        return self + -other

    def __bool__(self) -> bool:
        return bool(self.terms)

    @property
    def name(self) -> str | None:
        """The name, if that is all there is to it."""
        match self.terms:
            case ((tree.Name(name), factor),) if abs(factor - 1) < 1e-12:
                return name
        return None

    @property
    def number(self) -> float | None:
        """The number, if that is all there is to it."""
        if all(term == tree.ONE for term, _ in self.terms):
            return sum(factor for _, factor in self.terms)
        return None

    @property
    def names(self) -> frozenset[str]:
        """The template's names that it uses."""
        return frozenset().union(*[_names_in(term) for term, _ in self.terms])

    @property
    def is_linear(self) -> bool:
        """Whether every term is a name or a plain quantity."""
        return all(isinstance(term, tree.Name) or not _names_in(term) for term, _ in self.terms)

    @property
    def is_simple(self) -> bool:
        """Whether it is a short product of names, fit for a label."""
        nested = (tree.Sum, tree.Call, tree.Amount)
        parts = (part for term, _ in self.terms for part in term.walk())
        return len(self.terms) == 1 and bool(self.names) and not any(isinstance(p, nested) for p in parts)

    def signed(self) -> tuple[int, "Terms"]:
        """A sign and the rest, which has more plus signs than minus signs if it can."""
        balance = sum(1 if factor > 0 else -1 for _, factor in self.terms)
        return (-1, -self) if balance < 0 else (1, self)

    def tex(self, symbols: Mapping[str, str]) -> str:
        """On one line, with the positive terms first."""
        written = ""
        for term, factor in sorted(self.terms, key=lambda item: item[1] < 0):
            sign = "-" if factor < 0 else "+" if written else ""
            written += sign + _term_tex(term, abs(factor), symbols)
        return written or "0"


def terms_of(expression: Expression) -> Terms:
    """The expression, with its like terms collected."""
    return _collect(expression.tree)


def named(name: str) -> Terms:
    """One of the template's quantities."""
    return Terms.single(tree.Name(name))


@lru_cache(maxsize=4096)
def _names_in(node: tree.Node) -> frozenset[str]:
    return frozenset(symbol.name for symbol in tree.symbols_in(node) if isinstance(symbol, tree.Name))


@lru_cache(maxsize=4096)
def _collect(node: tree.Node) -> Terms:
    match node:
        case tree.Constant(number) if node != tree.PI:
            return Terms.single(tree.ONE) * number
        case tree.Amount(number, unit):
            return Terms.single(tree.Amount(1, unit)) * number
        case tree.Sum(terms):
            return sum((_collect(term) * sign for sign, term in terms), Terms())
        case tree.Product(over, under):
            left, right = map(_collect, over + under)
            return _product(left, right, dividing=bool(under)) or Terms.single(node)
    return Terms.single(node)


def _product(left: Terms, right: Terms, dividing: bool) -> Terms | None:
    if right.number:
        return left * (1 / right.number if dividing else right.number)
    if left.number and not dividing:
        return right * left.number
    if len(left.terms) == len(right.terms) == 1:  # brings signs and numbers to the front
        (first, first_factor), (second, second_factor) = left.terms[0], right.terms[0]
        if dividing:
            return Terms.single(tree.Product((first,), (second,))) * (first_factor / second_factor)
        return Terms.single(tree.Product((first, second))) * (first_factor * second_factor)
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
        case Unknown():
            return node.tex + " "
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
            return f"({_collect(node).tex(symbols)})"
        case tree.Call("sqrt", (argument,)):
            return rf"\sqrt{{{_tex(argument, symbols)}}}"
        case tree.Call("sin" | "cos" | "tan" as function, (argument,)):
            return rf"\{function} {part(argument)}"
        case tree.Call(function, arguments):
            return rf"\mathrm{{{function}}}({', '.join(_tex(argument, symbols) for argument in arguments)})"
        case tree.Result(query):
            return rf"\mathrm{{{query.function}}}({query.subject})"
        case tree.Sum():
            return _collect(node).tex(symbols)
    return "?"
