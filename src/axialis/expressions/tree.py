"""The one form that a formula has in memory. Unlike sympy's, it keeps its order and its shape."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from axialis.expressions.functions import FUNCTIONS, QUERIES, Query, integrate
from axialis.units import parse_unit

# Values in SI, by the `key` of each symbol and solver's result.
Scope = Mapping[Any, float]
Relation = Literal["==", "!=", "<", "<=", ">", ">="]

_CANCELLED = 1e-9
_ORDERS = {"<": operator.lt, "<=": operator.lt, ">": operator.gt, ">=": operator.gt, "!=": operator.ne}

Change = Callable[["Node"], "Node"]


class Node:
    """A formula or a part of one. Nodes are immutable, and equal if they are written alike."""

    def value(self, values: Scope) -> float:
        """In SI; a condition gives True or False."""
        raise NotImplementedError

    @property
    def parts(self) -> tuple["Node", ...]:
        """Its direct parts, in the order in which they are printed."""
        return ()

    def rebuilt(self, change: Change) -> "Node":
        """A copy with `change` applied to each of its direct parts."""
        return self

    def walk(self) -> Iterator["Node"]:
        """Itself and all that it holds."""
        yield self
        for part in self.parts:
            yield from part.walk()


class Symbol(Node):
    """A leaf that is looked up. A subclass that carries more than a name is its own key."""

    @property
    def key(self) -> Any:
        return self

    def value(self, values: Scope) -> float:
        return values[self]


@dataclass(frozen=True)
class Name(Symbol):
    """A given, a step or an answer of a template."""

    name: str

    @property
    def key(self) -> str:
        return self.name

    def value(self, values: Scope) -> float:
        return values[self.name]


@dataclass(frozen=True)
class Constant(Node):
    number: float

    def value(self, values: Scope) -> float:
        return self.number


@dataclass(frozen=True)
class Amount(Node):
    """A number with its unit, such as `0.2 mm`."""

    number: float
    unit: str

    def value(self, values: Scope) -> float:
        return parse_unit(self.unit).to_si(self.number)


@dataclass(frozen=True)
class Result(Node):
    """What the solver says, such as `force(AB)` or `closed(gap, heated)`."""

    query: Query

    def value(self, values: Scope) -> float:
        found, holds = values[self.query.key], QUERIES[self.query.function].holds
        return holds(found) if holds else found


@dataclass(frozen=True)
class Sum(Node):
    """Terms, each with its sign. `-a` is a sum of one term."""

    terms: tuple[tuple[int, Node], ...]
    # Unless it is exact, a sum that is far smaller than its terms is taken for zero but for rounding.
    exact: bool = field(default=False, compare=False, repr=False)

    def value(self, values: Scope) -> float:
        total = size = 0.0
        for sign, term in self.terms:
            part = term.value(values)
            total += sign * part
            size += abs(part)
        return total if self.exact or abs(total) > _CANCELLED * size else 0.0

    @property
    def parts(self) -> tuple[Node, ...]:
        return tuple(term for _, term in self.terms)

    def rebuilt(self, change: Change) -> Node:
        return Sum(tuple((sign, change(term)) for sign, term in self.terms), self.exact)


@dataclass(frozen=True)
class Product(Node):
    """The factors over and under a fraction's line."""

    over: tuple[Node, ...]
    under: tuple[Node, ...] = ()

    def value(self, values: Scope) -> float:
        total = 1.0
        for factor in self.over:
            total *= factor.value(values)
        for factor in self.under:
            total /= factor.value(values)
        return total

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.over + self.under

    def rebuilt(self, change: Change) -> Node:
        return Product(tuple(map(change, self.over)), tuple(map(change, self.under)))


@dataclass(frozen=True)
class Power(Node):
    base: Node
    exponent: Node

    def value(self, values: Scope) -> float:
        return math.pow(self.base.value(values), self.exponent.value(values))

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.base, self.exponent

    def rebuilt(self, change: Change) -> Node:
        return Power(change(self.base), change(self.exponent))


@dataclass(frozen=True)
class Call(Node):
    """One of the mathematical `FUNCTIONS`."""

    function: str
    arguments: tuple[Node, ...]

    def value(self, values: Scope) -> float:
        return FUNCTIONS[self.function].apply(*[argument.value(values) for argument in self.arguments])

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.arguments

    def rebuilt(self, change: Change) -> Node:
        return Call(self.function, tuple(map(change, self.arguments)))


class _InnerScope(dict[Any, float]):
    def __init__(self, outer: Scope) -> None:
        self.outer = outer

    def __missing__(self, key: Any) -> float:
        found = self[key] = self.outer[key]
        return found


@dataclass(frozen=True)
class Integral(Node):
    integrand: Node
    along: Symbol
    low: Node
    high: Node

    def value(self, values: Scope) -> float:
        scope, key = _InnerScope(values), self.along.key

        def at(position: float) -> float:
            scope[key] = position
            return self.integrand.value(scope)

        return integrate(at, self.low.value(values), self.high.value(values))

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.integrand, self.low, self.high

    def rebuilt(self, change: Change) -> Node:
        return Integral(change(self.integrand), self.along, change(self.low), change(self.high))


@dataclass(frozen=True)
class Comparison(Node):
    """`a < b <= c` has three sides and two relations."""

    sides: tuple[Node, ...]
    relations: tuple[Relation, ...]

    def value(self, values: Scope) -> float:
        left = self.sides[0].value(values)
        for relation, side in zip(self.relations, self.sides[1:], strict=True):
            right = side.value(values)
            # Conversion to SI leaves rounding, which must not decide whether 12 in is less than 1 ft.
            if math.isclose(left, right, rel_tol=1e-9):
                holds = relation in ("==", "<=", ">=")
            else:
                holds = relation != "==" and _ORDERS[relation](left, right)
            if not holds:
                return False
            left = right
        return True

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.sides

    def rebuilt(self, change: Change) -> Node:
        return replace(self, sides=tuple(map(change, self.sides)))


@dataclass(frozen=True)
class Logic(Node):
    """Conditions joined by `and` or `or`, or one under `not`."""

    word: Literal["and", "or", "not"]
    conditions: tuple[Node, ...]

    def value(self, values: Scope) -> float:
        truths = (condition.value(values) for condition in self.conditions)
        return any(truths) if self.word == "or" else all(truths) == (self.word == "and")

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.conditions

    def rebuilt(self, change: Change) -> Node:
        return Logic(self.word, tuple(map(change, self.conditions)))


ZERO, ONE, PI = Constant(0), Constant(1), Constant(math.pi)


def symbols_in(node: Node) -> tuple[Symbol, ...]:
    """Those that it takes values from, in the order in which they are printed."""
    if isinstance(node, Symbol):
        return (node,)
    found = [symbols_in(part) for part in node.parts]
    if isinstance(node, Integral):
        found[0] = tuple(symbol for symbol in found[0] if symbol != node.along)
    return tuple(dict.fromkeys(symbol for symbols in found for symbol in symbols))


def signed(node: Node) -> tuple[int, Node]:
    """A formula's leading sign, and what follows it."""
    return node.terms[0] if isinstance(node, Sum) and len(node.terms) == 1 else (1, node)


def negated(node: Node) -> Node:
    """Minus the formula, with no double sign."""
    sign, rest = signed(node)
    return rest if sign < 0 else Sum(((-1, rest),))
