"""The leaves of a solution's formulas. The rest of each is the tree of `axialis.expressions`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import TypeAlias

from axialis.expressions.functions import FUNCTIONS
from axialis.expressions.tree import Call, Constant, Integral, Node, Power, Product, Sum, Symbol, symbols_in
from axialis.markup import Math, Scripts, to_plain
from axialis.units import Dimension, Unit
from axialis.units.dimensions import NUMBER

Values: TypeAlias = Mapping["Variable", float]


class Role(Enum):
    """What a dimension cannot tell: a change in length from a length, or a strain from a count."""

    OTHER = auto()
    STRAIN = auto()
    CHANGE_IN_LENGTH = auto()
    ANGLE = auto()
    COEFFICIENT = auto()  # named only to shorten the algebra


@dataclass(eq=False)
class Variable(Symbol):
    """A quantity, in SI. Two variables are the same only if they are one object."""

    label: Math
    dimension: Dimension
    unit: Unit | None = None  # the one that its template asks for
    reading: bool = False  # of a thermometer, and so not a change of temperature
    given: bool = False
    role: Role = Role.OTHER
    place: int = 0  # of its member among the members, for a force

    @cached_property
    def name(self) -> str:
        """In plain text."""
        return to_plain(self.label)

    @property
    def letter(self) -> Math:
        """Without its subscript, and so the same for f₁ and f₂."""
        return self.label.base if isinstance(self.label, Scripts) else self.label


def variables(term: Node) -> tuple[Variable, ...]:
    """Those that it takes values from, in the order in which they are printed."""
    return tuple(symbol for symbol in symbols_in(term) if isinstance(symbol, Variable))


def dimension_of(term: Node) -> Dimension:
    """Of a formula whose terms are known to agree."""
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
        case Integral(integrand, along):
            return dimension_of(integrand) * dimension_of(along)
    return NUMBER
