"""What a part comes to if it is worked from the student's own earlier answers.

web/static/follow_through.js does the same for the offline page, with the constants that are set here.
"""

from __future__ import annotations

import math
import re
from bisect import bisect
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import islice, pairwise, product, takewhile
from typing import TYPE_CHECKING, NamedTuple

from axialis.grading.rules import Rules
from axialis.grading.wrong_values import within
from axialis.units import round_to_figures

if TYPE_CHECKING:
    from axialis.problems.mistakes.links import Link
    from axialis.problems.variant import Variant

# A value this many times the key, or this small a part of it, is absurd unless a known slip explains it.
ABSURD = 100.0
# Prefixes, millimetres in an inch, and square inches in a square foot or psi in a megapascal.
UNIT_SLIPS = (10.0, 25.4, 1e2, 144.0, 1e3, 1e6)
# A value below this share of the key must make a difference, or the later answer has merely left it out.
FAINT = 0.1
# The band round a carried value reaches at most this far towards the key, so it cannot widen the key's own;
# and as far towards what would follow if a faint value were left out.
REACH = 0.75
# Rounding in an earlier answer widens the band by at most this many tolerances.
MOST_SLACK = 2.0
# Chains multiply the ways to work a part. These are the most values tried for each of 1, 2, and more sources.
MOST_TRIED = (24, 12, 5)
MOST_COMBINED = 625  # ways to combine those, for a link with many sources
# Long routes are many, and so are chains that pass by a box with another value in it. One of these counts
# only as closely as arithmetic gives it: to this share, and the rounding of what was written.
CLOSE = 0.003
MOST_LONG = 10  # values tried by long routes
# Values that differ by less than this share are one, and a smaller share of the key is zero.
SAME = 1e-9
# The figures of a number that was not worked out: one or two, or a run such as 999 or 12345.
IDLE = r"\d\d?|9+|(\d)\1{3,}|1234(5(6(7(89?)?)?)?)?"


class Written(NamedTuple):
    """A student's answer, in the unit of its box."""

    value: float
    number: float  # as it was typed, in whatever unit
    rounding: float = 0.0  # how far from it the value that they went on with may be


class _Carried(NamedTuple):
    """A value of a part that a later one may have been worked from, in SI."""

    value: float
    slack: float = 0.0
    own: bool = True  # false for the key
    faint: bool = False
    reach: float = math.inf  # the widest that its band may be
    close: bool = False  # its band is `CLOSE`, not the tolerance


def rounding_of(number: float) -> float:
    """Half a unit in its last figure. Fewer than three figures are taken to end in zeros."""
    figures = next((n for n in range(3, 16) if round_to_figures(number, n) == number), 16)
    return 0.5 * 10.0 ** (int(f"{number:e}".partition("e")[2]) + 1 - figures) if number else 0.0


def _is_idle(number: float) -> bool:
    return bool(re.fullmatch(IDLE, f"{abs(number):.9e}".partition("e")[0].replace(".", "").rstrip("0")))


def _is_a_run(numbers: Sequence[float]) -> bool:
    """Three or more that go on from an idle number by one idle step or factor: 10, 20, 30 or 5, -5, 5."""
    if len(numbers) < 3 or not (_is_idle(numbers[0]) and all(numbers)):
        return False
    steps = [round_to_figures(b - a, 6) for a, b in pairwise(numbers)]
    factors = [round_to_figures(b / a, 6) for a, b in pairwise(numbers)]
    return any(len(set(each)) == 1 and _is_idle(each[0]) for each in (steps, factors))


def _distinct(values: Iterable[_Carried], share: float) -> Iterator[_Carried]:
    seen: list[float] = []  # in order, so that only a value's two neighbours can be close to it
    for each in values:
        at = bisect(seen, each.value)
        if not any(math.isclose(each.value, other, rel_tol=share) for other in seen[max(at - 1, 0) : at + 1]):
            seen.insert(at, each.value)
            yield each


_ForAPart = Callable[["Working", str], list[_Carried]]


def _remembered(work: _ForAPart) -> _ForAPart:
    """Each part leans on all those before it, so without this the work would double with every part."""

    def once(working: Working, name: str) -> list[_Carried]:
        if (work, name) not in working._known:
            working._known[work, name] = work(working, name)
        return working._known[work, name]

    return once


class Working:
    """One student's way through a problem."""

    def __init__(self, variant: Variant, rules: Rules, written: Mapping[str, Written]) -> None:
        self._variant, self._rules, self._written = variant, rules, written
        self._known: dict[tuple[_ForAPart, str], list[_Carried]] = {}

    def follows(self, name: str, value: float) -> bool:
        """Whether this value, in the unit of the box, is what some route gives from their earlier answers."""
        ways = (self._consequences_for, self._by_long_routes)
        fits = any(self._fits(name, value, each) for way in ways for each in way(name))
        return fits and not self._is_filler(name, value)

    def _fits(self, name: str, value: float, carried: _Carried) -> bool:
        answer, tolerance = self._variant.answers[name], self._rules.tolerance_of(name)
        unit = answer.key.unit
        followed = unit.from_si(carried.value)
        if not unit.reading and abs(followed) < SAME * answer.scale:
            followed = 0.0
        size = max(answer.scale, abs(followed - answer.key.value)) if unit.reading else abs(followed)
        slack = min(carried.slack / unit.factor, MOST_SLACK * tolerance * max(size, answer.scale))
        reach = min(REACH * abs(followed - answer.key.value), carried.reach / unit.factor)
        rounding = self._written[name].rounding if name in self._written else 0.0
        band = min(tolerance * size, CLOSE * size + rounding if carried.close else math.inf)
        return within(value, followed, min(band + slack, reach))

    def _is_filler(self, name: str, value: float) -> bool:
        """A run through the boxes shows no method. Nor does one number in several, unless it looks worked out
        and there is a reason for it: other working beside it, keys that agree, or a known slip."""
        keys, written = self._variant.answers, self._written
        if _is_a_run([written[each].number for each in keys if each in written]):
            return True
        alike = [other for other, each in written.items() if math.isclose(each.value, value, rel_tol=CLOSE)]
        if len(alike) < 2 or not value:
            return False
        idle, alone = all(_is_idle(written[each].number) for each in alike), len(alike) == len(written)
        band = self._rules.band(self._variant, name)
        agree = all(within(keys[other].key.value, keys[name].key.value, band) for other in alike)
        if agree or len(alike) == 2 < len(keys):
            return idle and alone
        return (
            idle or (alone and len(alike) > 2) or not any(self._is_known_slip(each, value) for each in alike)
        )

    def _is_known_slip(self, name: str, value: float) -> bool:
        """A slip of units, or an anticipated mistake."""
        key, tolerance = self._variant.answers[name].key.value, self._rules.tolerance_of(name)
        slipped = [key * factor**power for factor in UNIT_SLIPS for power in (1, -1)]
        slipped += (mistake.values[name] for mistake in self._variant.mistakes if name in mistake.values)
        return any(within(abs(value), abs(wrong), tolerance * abs(wrong)) for wrong in slipped)

    @_remembered
    def _consequences_for(self, name: str) -> list[_Carried]:
        found = (
            each
            for link in self._variant.links
            if link.target == name
            for each in self._follow(link, MOST_TRIED[min(len(link.sources), len(MOST_TRIED)) - 1])
        )
        return list(_distinct(sorted(found, key=lambda each: each.close), SAME))

    def _by_long_routes(self, name: str) -> list[_Carried]:
        """These start from what was written, or from the key where nothing was."""
        earlier = takewhile(lambda each: each != name, self._variant.answers)
        if not any(self._is_off(each, start) for each in earlier for start in self._own(each)):
            return []
        carried = (each for link in self._variant.long_links(name) for each in self._follow(link, 1))
        off = (each._replace(close=True) for each in carried if self._is_off(name, each))
        return list(islice(_distinct(off, CLOSE), MOST_LONG))

    def _is_off(self, name: str, carried: _Carried) -> bool:
        """Whether it is further from the key than rounding would leave it."""
        answer = self._variant.answers[name]
        near = 0.1 * self._rules.band(self._variant, name) * answer.key.unit.factor
        return abs(carried.value - answer.key.si) > near

    def _follow(self, link: Link, most: int) -> Iterator[_Carried]:
        combinations = product(*(self._starts_from(source)[:most] for source in link.sources))
        for chosen in islice(combinations, MOST_COMBINED):
            starts = dict(zip(link.sources, chosen, strict=True))
            values = {source: start.value for source, start in starts.items()}
            if not any(start.own for start in chosen) or math.isnan(value := link.follow(values)):
                continue
            faint = {source: 0.0 for source, start in starts.items() if start.faint}
            reach = REACH * abs(link.follow(values | faint) - value) if faint else math.nan
            shifts = (
                abs(link.follow(values | {source: start.value + start.slack}) - value)
                for source, start in starts.items()
                if start.slack
            )
            slack = sum(shift for shift in shifts if not math.isnan(shift))
            close = any(start.close for start in chosen)
            yield _Carried(value, slack, reach=math.inf if math.isnan(reach) else reach, close=close)

    @_remembered
    def _starts_from(self, name: str) -> list[_Carried]:
        """What they wrote, the key, and what they may have worked out without writing it."""
        unwritten = (
            each._replace(close=each.close or name in self._written)
            for each in self._consequences_for(name)
            if self._is_off(name, each) and each.reach == math.inf
        )
        return [*self._own(name), _Carried(self._variant.answers[name].key.si, own=False), *unwritten]

    @_remembered
    def _own(self, name: str) -> list[_Carried]:
        """What they wrote, accepted or not, unless it is absurd. From zero, zero follows with no work."""
        answer, written = self._variant.answers[name], self._written.get(name)
        unit = answer.key.unit
        if written is None or not (written.value or unit.reading):
            return []
        size = abs(written.value - answer.key.value * unit.reading) / answer.scale
        small = size < FAINT and not unit.reading
        carried = _Carried(unit.to_si(written.value), written.rounding * unit.factor)
        ordinary = size <= ABSURD and not small
        if ordinary or self._is_known_slip(name, written.value) or self.follows(name, written.value):
            return [carried]
        return [carried._replace(faint=True)] if small and size >= 1 / ABSURD else []
