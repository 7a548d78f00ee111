"""How many figures each number has: four, unless another count leaves the page with fewer blemishes.

Every number is the solver's value, correctly rounded.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from axialis.solutions.script import blemishes
from axialis.solutions.script.lines import Numbers, Script
from axialis.solutions.script.numbers import FIGURES, UnitSet
from axialis.solutions.script.numerals import Numerals, Size
from axialis.solutions.script.variables import Values, Variable

_MOST_FIGURES = 10
_WORTH_TRIMMING = 15.0  # a change that is at most this much worse than the best may do with fewer numbers
_WORTH_SPREADING = 1.5  # a lighter blemish cannot pay for lengthening several numbers

Counts = dict[Size, int]


class _Place(NamedTuple):
    """A number, a pair or a line that may be marked."""

    sizes: tuple[Size, ...]  # those whose figures are open to choice
    weigh: Callable[[Numerals], float]  # it does not hold them, which would make a reference cycle
    weights: dict[tuple[int | None, ...], float]  # found so far, by their figures


class _Page(NamedTuple):
    """One way to round all the numbers."""

    counts: Counts
    weights: list[float]  # of each place


class Rounding(Numerals):
    """It mends one line at a time, and keeps a change only if the whole page gains by it."""

    def __init__(self, script: Script, values: Values, units: tuple[UnitSet, UnitSet]) -> None:
        super().__init__(script, values, units)
        self._places: list[_Place] = []
        self._places_with: dict[Size, list[int]] = {}
        self._sources: dict[Size, list[Size]] = {}  # what the line that first finds it starts from
        lines = [
            (
                line,
                self._add(
                    (line.result, *line.inputs), partial(blemishes.of_line, line=line, dynamic=dynamic)
                ),
            )
            for line, dynamic in script.calculations
        ]
        if not any(weights := [self._weight(place) for _, place in lines]):
            return
        boxed = set(map(self.size, script.quoted))
        self._ends = self._places_with.keys() - boxed  # which nothing else rests on, as in a check
        for line, _ in lines:
            self._sources[self.size(line.result)] = inputs = self._open(line.inputs)
            self._ends -= set(inputs)
        for size in list(self._places_with):
            self._add((size,), partial(blemishes.of_length, size=size, is_boxed=size in boxed))
        for pair in dict.fromkeys(pair for group in script.neighbours for pair in pairwise(group)):
            self._add(pair, partial(blemishes.of_pair, one=pair[0], other=pair[1]))
        # With four figures each, no number and no pair is marked.
        self._page = _Page(self.counts, weights + [0.0] * (len(self._places) - len(lines)))
        # A figure for one line can undo a lucky rounding in another.
        waiting, beyond_help = list(lines), set[Numbers]()
        while waiting:
            before, (line, place) = self.counts, waiting.pop(0)
            if line in beyond_help or not self._weight(place):
                continue
            if self._mend(line, place):
                changed = {size for size, _ in before.items() ^ self.counts.items()}
                waiting += (one for one in lines if changed.intersection(one[1].sizes))
                beyond_help.clear()
            else:
                beyond_help.add(line)

    def _open(self, variables: Iterable[Variable]) -> list[Size]:
        """Those that four figures do not state exactly."""
        return list(dict.fromkeys(self.size(one) for one in variables if not self.printed(one).is_exact))

    def _add(self, variables: Iterable[Variable], weigh: Callable[[Numerals], float]) -> _Place:
        place = _Place(tuple(self._open(variables)), weigh, {})
        for size in place.sizes:
            self._places_with.setdefault(size, []).append(len(self._places))
        self._places.append(place)
        return place

    def _weight(self, place: _Place) -> float:
        key = tuple(map(self.counts.get, place.sizes))
        if (weight := place.weights.get(key)) is None:
            weight = place.weights[key] = place.weigh(self)
        return weight

    def _changed(self, page: _Page, counts: Counts, limit: float) -> tuple[_Page, float] | None:
        """The page with these figures and the weight that they add to it, if that is below the limit."""
        places, weights = {n for size in counts for n in self._places_with[size]}, page.weights.copy()
        self.counts = {size: n for size, n in (page.counts | counts).items() if n != FIGURES}
        before, after = sum(map(weights.__getitem__, places)), 0.0
        # No weight is negative, so most changes are ruled out before the lines, which are slow to weigh.
        for n in sorted(places, reverse=True):
            weights[n] = self._weight(self._places[n])
            after += weights[n]
            if after - before >= limit:
                return None
        return _Page(self.counts, weights), after - before

    def _mend(self, line: Numbers, place: _Place) -> bool:
        """Whether any change to its numbers does good."""
        start = best = self._page
        least = -1e-6
        for counts in {tuple(one.items()): one for one in self._remedies(line, place) if one}.values():
            trimmable = counts if len(counts) > 1 else {}
            if changed := self._changed(start, counts, least + _WORTH_TRIMMING * bool(trimmable)):
                page, added = changed
                for size, figures in trimmable.items():
                    if trimmed := self._changed(page, {size: figures - 1}, 0.0):
                        page, added = trimmed[0], added + trimmed[1]
                if added < least:
                    best, least = page, added
        self._page, self.counts = best, best.counts
        return best is not start

    def _remedies(self, line: Numbers, place: _Place) -> Iterator[Counts]:
        """A figure more or less for one number, or one more for them all and for what they come from."""
        for size in place.sizes:
            figures = self.figures(size)
            if figures < _MOST_FIGURES:
                yield {size: figures + 1}
            if figures > FIGURES - (size in self._ends):
                yield {size: figures - 1}
        inputs, weight = self._open(line.inputs), self._weight(place)
        least = min(map(self.figures, inputs), default=_MOST_FIGURES)
        if least == _MOST_FIGURES or weight < _WORTH_SPREADING:
            return
        yield dict.fromkeys(place.sizes, least + 1)
        # Terms that nearly cancel may gain nothing from the next figure alone.
        most = _MOST_FIGURES if weight >= blemishes.WRONG else least + 1 + (weight >= blemishes.BAD_MISS)
        for figures in range(least + 1, min(most, _MOST_FIGURES) + 1):
            for sizes in self._and_their_sources(inputs):
                yield {size: figures for size in sizes if self.figures(size) < figures}
        if weight >= blemishes.BAD_MISS:
            # The miss may only move to another line, unless that is lengthened too.
            near = [one for size in inputs for n in self._places_with[size] for one in self._places[n].sizes]
            for sizes in self._and_their_sources(near):
                for figures in range(least + 1, min(least + 2, _MOST_FIGURES) + 1):
                    yield {size: figures for size in sizes if self.figures(size) < figures}

    def _and_their_sources(self, sizes: list[Size]) -> Iterator[list[Size]]:
        """Reaching a line further back each time."""
        yield sizes
        if behind := [one for size in sizes for one in self._sources.get(size, ()) if one not in sizes]:
            yield from self._and_their_sources([*sizes, *dict.fromkeys(behind)])
