"""Routes that are one short product or sum, such as k = P/δ or R = P − N₁ − N₂, in any template.

They are found by dimensional analysis: a formula of earlier answers and a few givens is a route if it has the
target's dimension and its very value. Nothing is solved, so an exam that was issued without them gains them.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from axialis.expressions.tree import Name, Node, Sum
from axialis.mechanics import Structure
from axialis.mechanics.kinematics import Array
from axialis.problems.format.definition import Definition
from axialis.problems.mistakes.formula_sets import EXACT, among, is_ordinary, log_of
from axialis.problems.mistakes.links import RECENT, Link, product_link, sum_link
from axialis.problems.mistakes.wrong_answers import Keys
from axialis.units import Dimension
from axialis.units import dimensions as dim

Known = tuple[float, Dimension]  # a value in SI

_CONSTANTS = np.log([1, 2, 1 / 2, math.pi / 4, 4 / math.pi])
# The powers that one and two earlier answers may have, each with the most givens that may go with them.
_POWERS_OF_ONE = {(power,): 3 for power in (1, -1, 2, -2, 0.5, -0.5)}
_POWERS_OF_TWO = {(1, 1): 2, (1, -1): 2, (-1, 1): 2, (2, 1): 1, (1, 2): 1, (2, -1): 1, (-1, 2): 1}


class _Term(NamedTuple):
    """An earlier answer, or the sum or the difference of two."""

    node: Node
    log: float


class _Candidate(NamedTuple):
    target: str
    terms: tuple[_Term, ...]
    powers: tuple[float, ...]
    most_givens: int


def short_links(
    definition: Definition, givens: Mapping[str, float], structure: Structure | None, keys: Keys
) -> Iterator[Link]:
    """`givens` are in SI. The `structure`, if there is one, adds its members' sizes to them."""
    dimensions = definition.dimensions
    keys = {
        name: (key, scale)
        for name, (key, scale) in keys.items()
        if is_ordinary(key) and abs(key) > EXACT * scale
    }
    known = [(value, dimensions[name]) for name, value in givens.items() if name in definition.givens]
    if len(keys) > 1:
        yield from _sum_links(keys, dimensions, known)
        yield from _product_links(keys, dimensions, _Products(known, sizes_of(known, structure)))


def _sum_links(keys: Keys, dimensions: Mapping[str, Dimension], givens: Sequence[Known]) -> Iterator[Link]:
    """Up to three earlier answers and one given, each added or taken away."""
    for place, (target, (key, scale)) in enumerate(keys.items()):
        earlier = [name for name in list(keys)[:place] if dimensions[name] == dimensions[target]][-RECENT:]
        rests = [0.0, *(abs(value) for value, kind in givens if kind == dimensions[target])]
        found: list[set[str]] = []
        for sources in (chosen for size in (1, 2, 3) for chosen in combinations(earlier, size)):
            # A longer sum than one already found only adds terms that cancel.
            for signs in (
                () if any(each <= set(sources) for each in found) else product((1, -1), repeat=len(sources))
            ):
                terms = dict(zip(sources, signs, strict=True))
                left = abs(key - sum(sign * keys[name][0] for name, sign in terms.items()))
                if any(abs(left - rest) <= EXACT * scale for rest in rests):
                    found.append(set(sources))
                    yield sum_link(target, {Name(name): sign for name, sign in terms.items()}, keys)


def _product_links(keys: Keys, dimensions: Mapping[str, Dimension], products: "_Products") -> Iterator[Link]:
    """Of the products that use the same answers, only those with the fewest givens: the others are
    these multiplied by some identity, such as σA/P = 1."""
    terms = {name: _Term(Name(name), log_of(key, dimensions[name])) for name, (key, _) in keys.items()}
    candidates = list(_candidates(terms, keys, dimensions, products))
    # A root is looked up by its square, whose givens have whole powers.
    wanted = [
        (terms[each.target].log - sum(t.log * p for t, p in zip(each.terms, each.powers, strict=True)))
        / min(1, *map(abs, each.powers))
        for each in candidates
    ]
    counts = products.givens_needed(
        np.array(wanted), np.array([each.most_givens for each in candidates])
    ).tolist()
    fewest: dict[tuple[str, tuple[_Term, ...]], float] = {}
    found = [(count, each) for count, each in zip(counts, candidates, strict=True) if count < math.inf]
    for count, each in sorted(found, key=lambda pair: pair[0]):
        if count == fewest.setdefault((each.target, each.terms), count):
            powers = {term.node: power for term, power in zip(each.terms, each.powers, strict=True)}
            yield product_link(each.target, powers, keys)


def _candidates(
    terms: Mapping[str, _Term], keys: Keys, dimensions: Mapping[str, Dimension], products: "_Products"
) -> Iterator[_Candidate]:
    names = list(terms)
    for place, target in enumerate(names):
        earlier = names[:place][-RECENT:]
        for size, table in ((1, _POWERS_OF_ONE), (2, _POWERS_OF_TWO)):
            for chosen in combinations([terms[name] for name in earlier], size):
                yield from (_Candidate(target, chosen, powers, most) for powers, most in table.items())
        for one, other in combinations(earlier, 2):
            for sign in (1, -1) if dimensions[one] == dimensions[other] else ():
                total = keys[one][0] + sign * keys[other][0]
                if abs(total) <= 1e-6 * abs(keys[one][0]):
                    continue
                both = _Term(Sum(((1, Name(one)), (sign, Name(other)))), log_of(total, dimensions[one]))
                # A sum that only restates a given, as N₁ + N₂ does the load, is nobody's route.
                if not among(products.by_count[1], np.array([both.log]))[0]:
                    yield from (_Candidate(target, (both,), (power,), 1) for power in (1, -1))
                    yield from (_Candidate(target, (terms[n], both), (1, -1), 1) for n in (one, other))


def sizes_of(givens: Sequence[Known], structure: Structure | None) -> Iterator[Known]:
    """What a student works out first, and then uses like a given. A pure number may be an angle."""
    for value, kind in givens:
        if kind == dim.NUMBER and abs(value) < math.pi:
            yield from ((math.sin(value), kind), (math.cos(value), kind))
    for member in structure.members.values() if structure else ():
        yield member.length, dim.LENGTH
        yield from ((cosine, dim.NUMBER) for cosine in member.direction)
        if member.area:
            yield member.area, dim.AREA


class _Products:
    """The logarithms of all products of a few givens. A sum or a difference of two counts as two."""

    def __init__(self, givens: Sequence[Known], sizes: Iterable[Known]) -> None:
        self._factors = _either_way_up([*givens, *sizes])
        sums = _either_way_up(
            (one + sign * other, kind)
            for (one, kind), (other, others_kind) in combinations(givens, 2)
            for sign in (1, -1)
            if kind == others_kind
        )
        places = np.arange(len(self._factors))
        pairs = np.add.outer(self._factors, self._factors)[np.less_equal.outer(places, places)]
        self.by_count = [
            np.sort(np.add.outer(_CONSTANTS, logs), axis=None)
            for logs in (np.zeros(1), self._factors, np.concatenate([pairs, sums]))
        ]

    def givens_needed(self, logs: Array, most: Array) -> Array:
        """For each, the fewest givens that make it; infinite if the `most` that it may have do not."""
        counts = np.full(len(logs), math.inf)
        for count in (2, 1, 0):
            counts[among(self.by_count[count], logs) & (count <= most)] = count
        left = np.flatnonzero((counts > 3) & (most >= 3))
        counts[left[among(self.by_count[2], np.subtract.outer(logs[left], self._factors)).any(axis=1)]] = 3
        return counts


def _either_way_up(quantities: Iterable[Known]) -> Array:
    logs = {log_of(value, kind) for value, kind in quantities if is_ordinary(value)}
    return np.array([0.0, *logs, *(-log for log in logs)])
