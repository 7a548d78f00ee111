"""Routes of up to six quantities, such as σ = σy − E(δmax − δres)/L or N₂ = −√(N₁² − P²), in any template.

Each has the form `target = offset + factor × term`. The term holds earlier answers, and the factor only
givens. All such formulas are tried, the shortest first, and one is a route if it has the target's dimension
and its very value. That needs only the keys, so it waits for an answer that nothing else explains.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice, product

import numpy as np

from axialis.expressions.tree import Name, Node, Product, Sum
from axialis.mechanics import Stage, Structure
from axialis.problems.format.definition import Definition
from axialis.problems.mistakes.formula_routes import formula_links, plain_formulas
from axialis.problems.mistakes.formula_sets import Formulas, Places, among, cancelling
from axialis.problems.mistakes.law_routes import built_without_solving
from axialis.problems.mistakes.links import RECENT, Link, constant
from axialis.problems.mistakes.short_routes import Known, sizes_of
from axialis.problems.mistakes.wrong_answers import Keys
from axialis.problems.solving.analysis import Analysis
from axialis.units import dimensions as dim

_LONGEST = 6
_MOST_ROUTES = 24  # to one target
_MOST_QUANTITIES = 100  # givens first, and then what is worked out from them
_MOST_PAIRS = 40_000  # looked up for one shape of formula
_CONSTANTS = np.log([1, 2, 1 / 2, math.pi / 4, 4 / math.pi, math.pi / 2, 2 / math.pi])


def _numbers(quantities: Iterable[Known], size: int = 1) -> Formulas:
    return Formulas.of(
        ((constant(abs(value)), abs(value), abs(value), kind) for value, kind in quantities), size
    )


_ONE = _numbers([(1, dim.NUMBER)], 0)
_MULTIPLES = _numbers([(1, dim.NUMBER), (2, dim.NUMBER), (1 / 2, dim.NUMBER)], 0)


def _worked_out(structure: Structure, stages: Sequence[Stage]) -> Iterator[Known]:
    """More that a student works out first: lever arms, stiffnesses, free growth and misfits."""
    yield from ((distance, dim.LENGTH) for point in structure.points.values() for distance in point)
    for name, member in structure.members.items():
        yield member.stiffness, dim.STIFFNESS
        yield member.stiffness * member.length, dim.FORCE
        yield (member.area or 0) * member.count, dim.AREA
        for stage in stages:
            change = stage.temperatures.get(name, 0)
            yield change, dim.TEMPERATURE
            yield change * member.expansion * member.length, dim.LENGTH
            yield stage.misfits.get(name, 0), dim.LENGTH


def _first_steps(definition: Definition, givens: Mapping[str, float], keys: Keys) -> Iterator[Known]:
    """The template's steps that come from the givens alone, and are not asked for."""
    values = Analysis(definition, givens)
    for name, used in plain_formulas(definition).items():
        if name in definition.steps and keys.keys().isdisjoint((name, *used)):
            yield values[name], definition.dimensions[name]


class LongRoutes:
    """Those of one variant, other than the `known` ones. `dimensions` are those of the keys."""

    def __init__(
        self,
        definition: Definition,
        givens: Mapping[str, float],
        keys: Keys,
        dimensions: Mapping[str, dim.Dimension],
        known: Sequence[Link],
    ) -> None:
        self._known, self._found = known, dict[str, tuple[Link, ...]]()
        self._keys, self._dimensions = keys, dimensions
        self._probe = {
            name: key + 0.013 * math.sqrt(n + 2) * scale
            for n, (name, (key, scale)) in enumerate(keys.items())
        }
        self._by_formulas = list(formula_links(definition, givens, keys))
        built = built_without_solving(definition, givens, keys)
        stated = [(givens[name], definition.dimensions[name]) for name in definition.givens]
        sizes = [*sizes_of(stated, built[0] if built else None), *(_worked_out(*built) if built else ())]
        singles = _numbers([*stated, *sizes, *_first_steps(definition, givens, keys)]).distinct()
        singles = singles.where(np.arange(len(singles.values)) < _MOST_QUANTITIES)
        self._singles = singles = (_ONE | singles | singles**-1).distinct()
        sums = singles.plus(singles)
        self._pairs = pairs = (singles | singles * singles | sums | sums**-1).distinct()
        self._factors = [
            np.sort(np.add.outer(_CONSTANTS, pairs.logs[pairs.sizes == size]), axis=None) for size in range(3)
        ]

    def to(self, target: str) -> tuple[Link, ...]:
        """The shortest routes to this answer."""
        if target not in self._found:
            self._found[target] = tuple(islice(self._search(target), _MOST_ROUTES))
        return self._found[target]

    def _search(self, target: str) -> Iterator[Link]:
        names, (key, scale) = list(self._keys), self._keys[target]
        known = (link.follow(self._probe) for link in self._known if link.target == target)
        seen = {round((value - key) / scale, 7) for value in (key, *known)}
        for link in (link for link in self._by_formulas if link.target == target):
            if (shift := round((link.follow(self._probe) - key) / scale, 7)) not in seen:
                seen.add(shift)
                yield link
        earlier = Formulas.of(
            (Name(name), self._keys[name][0], self._probe[name], self._dimensions[name])
            for name in names[: names.index(target)][-RECENT:]
        )
        whole = Formulas.of([(Name(target), key, key, self._dimensions[target])], 0)
        rests, terms = whole | whole + self._addends(earlier, whole) * _MULTIPLES, self._terms(earlier)
        rests_by_size, terms_by_size = (
            [each.where(each.sizes == n) for n in range(4)] for each in (rests, terms)
        )
        for sizes in sorted(product(range(4), range(1, 4), range(4)), key=sum):
            if sum(sizes) > _LONGEST:
                return
            rest, term = rests_by_size[sizes[0]], terms_by_size[sizes[1]]
            i, j = self._proportional(rest, term, sizes[2])
            if not len(i):
                continue
            factors = rest.values[i] / term.values[j]
            shifts = ((factors * term.probed[j] - rest.probed[i]) / scale).round(7)
            for n in np.sort(np.unique(shifts, return_index=True)[1]):
                if shifts[n] not in seen:
                    seen.add(shifts[n])
                    yield Link.of(target, _solved(rest.tree(i[n]), factors[n], term.tree(j[n])), self._keys)

    def _addends(self, earlier: Formulas, like: Formulas) -> Formulas:
        """What may be added to those in `like`: up to three quantities, multiplied."""
        linear = (_ONE | earlier).times(self._pairs, like)
        return linear | (earlier**2).times(self._singles, like) | earlier.times(earlier, like)

    def _terms(self, earlier: Formulas) -> Formulas:
        """Powers and products of earlier answers, and of their sums with each other or with givens."""
        inverses = earlier**-1
        either = earlier | inverses
        addends = self._addends(earlier, earlier)
        addends = addends.where(addends.sizes <= 2)
        sums = earlier.plus(earlier) | (earlier + addends) | (earlier**2 + addends**2) ** 0.5
        sums |= inverses + (earlier | self._pairs) ** -1
        sums |= sums**-1
        shortest = sums.where(sums.sizes <= 2)
        products = (either | shortest) * either | (shortest | earlier) * earlier**2
        # A sum that only restates a given, as N₁ + N₂ does the load, is nobody's route by itself.
        sums = sums.where(~among(self._factors[1], sums.logs))
        return either | either**2 | either**0.5 | sums | products | earlier * earlier * inverses

    def _proportional(self, rests: Formulas, terms: Formulas, size: int) -> tuple[Places, Places]:
        """The places of each rest and term whose ratio is a product of this many givens."""
        third = self._singles.logs if size > 2 else np.zeros(1)
        if len(terms.logs) * len(third) > _MOST_PAIRS:
            return np.zeros(0, np.intp), np.zeros(0, np.intp)
        scaled = np.add.outer(terms.logs, third).ravel()
        i, j, _ = cancelling((-rests.logs, scaled, self._factors[min(size, 2)]), _MOST_PAIRS)
        return i, j // len(third)


def _solved(rest: Node, factor: float, term: Node) -> Node:
    """The target, from `rest = factor × term`. The rest is the target, or the target and an offset."""
    multiple = Product((constant(factor), term))
    if not isinstance(rest, Sum):
        return multiple
    sign, offset = rest.terms[1]
    return Sum(((1, multiple), (-sign, offset)), exact=True)
