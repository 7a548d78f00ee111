"""The functions that an expression may call: mathematics, and queries about the solved structure."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from numpy.polynomial.legendre import leggauss

from axialis.units import Dimension
from axialis.units import dimensions as dim


@dataclass(frozen=True)
class Function:
    """A mathematical function, and what it does to dimensions."""

    apply: Callable[..., float]
    power: float | None = None  # of its arguments' dimension; None if it takes a pure number
    many: bool = False


FUNCTIONS = {
    "sqrt": Function(math.sqrt, 0.5),
    "abs": Function(abs, 1),
    "min": Function(min, 1, many=True),
    "max": Function(max, 1, many=True),
    "extreme": Function(lambda *values: max(values, key=abs), 1, many=True),
    **{
        name: Function(getattr(math, name))
        for name in ("sin", "cos", "tan", "asin", "acos", "atan", "log", "exp")
    },
}


class Query(NamedTuple):
    """A question to the solver, such as `force(rod, heated)`. With no stage, it is about the last."""

    function: str
    subject: str
    stage: str = ""

    @property
    def key(self) -> str:
        """Its entry among the values that an expression is evaluated with. No name holds a colon."""
        return ":".join(self)


@dataclass(frozen=True)
class QueryKind:
    """A condition's value is a margin that passes through zero where the condition starts to hold."""

    subject: Literal["member", "gap", "point", "material", "structure"]
    dimension: Dimension
    holds: Callable[[float], bool] | None = None


def _reached(margin: float) -> bool:
    return margin >= 0


def _passed(margin: float) -> bool:
    return margin > 0


def _all_but_reached(margin: float) -> bool:
    """A load that is the collapse load may fall short of it by rounding."""
    return margin > -1e-8


QUERIES = {
    "force": QueryKind("member", dim.FORCE),
    "stress": QueryKind("member", dim.STRESS),
    "elongation": QueryKind("member", dim.LENGTH),
    "strain": QueryKind("member", dim.NUMBER),
    "energy": QueryKind("member", dim.ENERGY),
    "ux": QueryKind("point", dim.LENGTH),
    "uy": QueryKind("point", dim.LENGTH),
    "rotation": QueryKind("point", dim.NUMBER),
    "reaction_x": QueryKind("point", dim.FORCE),
    "reaction_y": QueryKind("point", dim.FORCE),
    "opening": QueryKind("gap", dim.LENGTH),
    "closed": QueryKind("gap", dim.NUMBER, _reached),
    "open": QueryKind("gap", dim.NUMBER, _passed),
    "taut": QueryKind("member", dim.NUMBER, _passed),
    "slack": QueryKind("member", dim.NUMBER, _reached),
    "compressed": QueryKind("member", dim.NUMBER, _passed),
    "yielded": QueryKind("member", dim.NUMBER, _all_but_reached),
    "collapsed": QueryKind("structure", dim.NUMBER, _all_but_reached),
    "strength": QueryKind("material", dim.STRESS),
    "modulus": QueryKind("material", dim.STRESS),
    "poisson": QueryKind("material", dim.NUMBER),
}


def needs_solving(query: Query) -> bool:
    """False for a material's handbook value."""
    return QUERIES[query.function].subject != "material"


@cache
def _quadrature() -> list[tuple[float, float]]:
    """Gauss points on 0..1, crowded towards the ends so that x**0.5 and the like integrate well too."""
    nodes, weights = leggauss(48)
    t = (nodes + 1) / 2
    return list(zip((t * t * (3 - 2 * t)).tolist(), (3 * t * (1 - t) * weights).tolist(), strict=True))


def integrate(function: Callable[[float], float], low: float, high: float) -> float:
    """By Gauss quadrature, which is exact to rounding for a smooth function."""
    return (high - low) * sum(weight * function(low + at * (high - low)) for at, weight in _quadrature())
