"""Formulas as they are displayed: unlike sympy's, they keep their order and their shape."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from axialis.expressions.functions import FUNCTIONS, integrate
from axialis.markup import Math, to_plain
from axialis.units import Dimension, Unit
from axialis.units.dimensions import NUMBER

Values: TypeAlias = Mapping["Variable", float]

# A sum this much smaller than its terms is zero but for rounding.
_CANCELLED = 1e-9


@dataclass(eq=False)
class Variable:
    """A quantity, in SI. Two variables are the same only if they are one object."""

    look: Math
    dimension: Dimension
    unit: Unit | None = None  # the one that its template asks for
    reading: bool = False
    given: bool = False

    @cached_property
    def name(self) -> str:
        """In plain text."""
        return to_plain(self.look)

    def value(self, values: Values) -> float:
        return values[self]


@dataclass(frozen=True)
class Constant:
    number: float

    def value(self, values: Values) -> float:
        return self.number


@dataclass(frozen=True)
class Sum:
    terms: tuple[tuple[int, "Term"], ...]  # each with its sign

    def value(self, values: Values) -> float:
        total = size = 0.0
        for sign, term in self.terms:
            part = term.value(values)
            total += sign * part
            size += abs(part)
        return total if abs(total) > _CANCELLED * size else 0.0


@dataclass(frozen=True)
class Product:
    over: tuple["Term", ...]
    under: tuple["Term", ...] = ()

    def value(self, values: Values) -> float:
        total = 1.0
        for factor in self.over:
            total *= factor.value(values)
        for factor in self.under:
            total /= factor.value(values)
        return total


@dataclass(frozen=True)
class Power:
    base: "Term"
    exponent: "Term"

    def value(self, values: Values) -> float:
        return math.pow(self.base.value(values), self.exponent.value(values))


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Term", ...]

    def value(self, values: Values) -> float:
        return FUNCTIONS[self.function].apply(*[argument.value(values) for argument in self.arguments])


@dataclass(frozen=True)
class Integral:
    integrand: "Term"
    along: Variable
    low: "Term"
    high: "Term"

    def value(self, values: Values) -> float:
        scope = dict(values)

        def at(position: float) -> float:
            scope[self.along] = position
            return self.integrand.value(scope)

        return integrate(at, self.low.value(values), self.high.value(values))


Term: TypeAlias = Variable | Constant | Sum | Product | Power | Call | Integral

ZERO, ONE, PI = Constant(0), Constant(1), Constant(math.pi)


def rebuilt(term: Term, change: Callable[[Term], Term]) -> Term:
    """The term with `change` applied to each of its direct parts."""
    match term:
        case Sum(terms):
            return Sum(tuple((sign, change(part)) for sign, part in terms))
        case Product(over, under):
            return Product(tuple(map(change, over)), tuple(map(change, under)))
        case Power(base, exponent):
            return Power(change(base), change(exponent))
        case Call(function, arguments):
            return Call(function, tuple(map(change, arguments)))
        case Integral(integrand, along, low, high):
            return Integral(change(integrand), along, change(low), change(high))
    return term


def walk(term: Term) -> Iterator[Term]:
    yield term
    parts: tuple[Term, ...] = ()
    match term:
        case Sum(terms):
            parts = tuple(part for _, part in terms)
        case Product(over, under):
            parts = over + under
        case Power(base, exponent):
            parts = (base, exponent)
        case Call(_, arguments):
            parts = arguments
        case Integral(integrand, _, low, high):
            parts = (integrand, low, high)
    for part in parts:
        yield from walk(part)


def variables(term: Term) -> tuple[Variable, ...]:
    """Those that it takes values from, in the order in which they are printed."""
    parts = list(walk(term))
    bound = {part.along for part in parts if isinstance(part, Integral)}
    return tuple(dict.fromkeys(part for part in parts if isinstance(part, Variable) and part not in bound))


def signed(term: Term) -> tuple[int, Term]:
    """A term's leading sign, and what follows it."""
    return term.terms[0] if isinstance(term, Sum) and len(term.terms) == 1 else (1, term)


def negated(term: Term) -> Term:
    sign, rest = signed(term)
    return rest if sign < 0 else Sum(((-1, rest),))


def dimension_of(term: Term) -> Dimension:
    match term:
        case Variable():
            return term.dimension
        case Sum(terms):
            return dimension_of(terms[0][1])
        case Product(over, under):
            top, bottom = (math.prod(map(dimension_of, level), start=NUMBER) for level in (over, under))
            return top / bottom
        case Power(base, Constant(exponent)):
            return dimension_of(base) ** exponent
        case Call(function, arguments):
            return dimension_of(arguments[0]) ** (FUNCTIONS[function].power or 0)
    return NUMBER
