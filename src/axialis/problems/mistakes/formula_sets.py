"""Thousands of small formulas at once, as arrays of their values. One is written out only if it is wanted."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from axialis.expressions.tree import Call, Constant, Node, Power, Product, Sum
from axialis.mechanics.kinematics import Array
from axialis.units import Dimension

Places = NDArray[np.intp]

EXACT = 1e-9
_BASE = 64  # more than any exponent of a base unit
_SHIFT = 1e-3 * 2**0.5
_MOST_DOUBLINGS = 9  # between two terms of a sum


@lru_cache(maxsize=256)
def _kind_of(dimension: Dimension) -> float:
    """A dimension as one number. That of a product is the sum of its factors'."""
    return float(sum(exponent * _BASE**place for place, exponent in enumerate(dimension.exponents)))


def is_ordinary(value: float) -> bool:
    """Whether it is not zero, nor so large or small that a product of a few such could overflow."""
    return 1e-30 < abs(value) < 1e30


def log_of(value: float, dimension: Dimension) -> float:
    """Shifted for the dimension, so that two are equal only if magnitude and dimension both are."""
    return math.log(abs(value)) + _SHIFT * _kind_of(dimension)


@dataclass(frozen=True)
class Formulas:
    """Values are in SI, and each is ordinary."""

    values: Array  # where every earlier answer is right
    probed: Array  # where each is a little off, which tells apart formulas that have one value
    kinds: Array  # see `_kind_of`
    sizes: Array  # how many givens and answers each has in it
    tree: Callable[[int], Node]

    @classmethod
    def of(cls, leaves: Iterable[tuple[Node, float, float, Dimension]], size: int = 1) -> "Formulas":
        """From each leaf with its value, its probed value and its dimension."""
        kept = [leaf for leaf in leaves if is_ordinary(leaf[1])]
        rows = np.array(
            [(value, probed, _kind_of(kind), size) for _, value, probed, kind in kept], dtype=float
        )
        values, probed, kinds, sizes = rows.reshape(-1, 4).T
        return cls(values, probed, kinds, sizes, lambda n: kept[n][0])

    @cached_property
    def logs(self) -> Array:
        """As `log_of` gives them."""
        logs: Array = np.log(np.abs(self.values)) + _SHIFT * self.kinds
        return logs

    def _at(self, places: Places) -> "Formulas":
        values, probed, kinds, sizes = (column[places] for column in self._columns)
        return Formulas(values, probed, kinds, sizes, lambda n: self.tree(places[n]))

    @property
    def _columns(self) -> tuple[Array, ...]:
        return self.values, self.probed, self.kinds, self.sizes

    def where(self, wanted: NDArray[np.bool_]) -> "Formulas":
        """Only those that are wanted."""
        return self._at(np.flatnonzero(wanted))

    def distinct(self) -> "Formulas":
        """The first of those that have one value, but for its sign."""
        return self._at(np.sort(np.unique(self.logs.round(9), return_index=True)[1]))

    def __or__(self, other: "Formulas") -> "Formulas":
        own = len(self.values)
        values, probed, kinds, sizes = map(np.concatenate, zip(self._columns, other._columns, strict=True))
        return Formulas(
            values, probed, kinds, sizes, lambda n: self.tree(n) if n < own else other.tree(n - own)
        )

    def __pow__(self, power: float) -> "Formulas":
        """A root is that of the value without its sign."""

        def tree(n: int) -> Node:
            return Power(Call("abs", (self.tree(n),)) if power % 1 else self.tree(n), Constant(power))

        values, probed = ((np.abs(each) if power % 1 else each) ** power for each in self._columns[:2])
        return Formulas(values, probed, self.kinds * power, self.sizes, tree)

    def __mul__(self, other: "Formulas") -> "Formulas":
        return self.times(other)

    def times(self, other: "Formulas", like: "Formulas | None" = None) -> "Formulas":
        """The product of each pair, or of those that come to the dimension of any in `like`."""
        kinds = np.add.outer(self.kinds, other.kinds)
        fits = np.full(kinds.shape, like is None)
        for kind in set(like.kinds.tolist()) if like else ():
            fits |= kinds == kind
        first, second = np.nonzero(fits)
        return Formulas(
            self.values[first] * other.values[second],
            self.probed[first] * other.probed[second],
            kinds[fits],
            self.sizes[first] + other.sizes[second],
            lambda n: Product((self.tree(first[n]), other.tree(second[n]))),
        )

    def __add__(self, other: "Formulas") -> "Formulas":
        """As `plus`, but never of a term and its like or its double: nobody writes x as 2x − x."""
        return self.plus(other, but=(0, 1))

    def plus(self, other: "Formulas", but: tuple[int, ...] = (0,)) -> "Formulas":
        """The sum and the difference of each pair of one dimension, unless one is lost beside the other,
        or is the other doubled as often as `but` lists."""
        first, second = np.nonzero(self.kinds[:, np.newaxis] == other.kinds)
        doublings = np.abs(np.log2(np.abs(self.values[first] / other.values[second])))
        kept = doublings < _MOST_DOUBLINGS
        for times in but:
            kept &= np.abs(doublings - times) > EXACT
        signs = np.repeat([1, -1], kept.sum())
        first, second = (np.concatenate([places[kept]] * 2) for places in (first, second))
        return Formulas(
            self.values[first] + signs * other.values[second],
            self.probed[first] + signs * other.probed[second],
            self.kinds[first],
            self.sizes[first] + other.sizes[second],
            lambda n: Sum(((1, self.tree(first[n])), (int(signs[n]), other.tree(second[n]))), exact=True),
        )


def among(table: Array, logs: Array) -> NDArray[np.bool_]:
    """Whether each is in the sorted table."""
    if not len(table):
        return np.zeros(logs.shape, bool)
    places = np.minimum(table.searchsorted(logs - EXACT), len(table) - 1)
    misses: Array = np.abs(table[places] - logs)
    return misses <= EXACT


def cancelling(columns: tuple[Array, Array, Array], most_pairs: int) -> list[Places]:
    """Every choice of one number from each column that sums to zero, as its place in each.

    The pairs from the two shorter columns are looked up in the longest. If they are too many, none is tried.
    """
    short, middle, long = sorted(range(3), key=lambda n: len(columns[n]))
    width = len(columns[middle])
    if not 0 < len(columns[short]) * width <= most_pairs:
        return [np.zeros(0, np.intp)] * 3
    order = np.argsort(columns[long], kind="stable")
    # Looking up is several times quicker if what is wanted comes in order.
    rising = np.argsort(-columns[middle], kind="stable")
    table, wanted = columns[long][order], -np.add.outer(columns[short], columns[middle][rising]).ravel()
    hits = np.flatnonzero(among(table, wanted))
    if not len(hits):
        return [hits] * 3
    starts, ends = (np.searchsorted(table, wanted[hits] + sign * EXACT) for sign in (-1, 1))
    counts = ends - starts
    pairs = np.repeat(hits, counts)
    matches = np.arange(len(pairs)) + np.repeat(ends - np.cumsum(counts), counts)
    places = {short: pairs // width, middle: rising[pairs % width], long: order[matches]}
    return [places[n] for n in range(3)]
