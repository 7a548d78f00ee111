"""What an editor would mark in a variant's numbers, weighed so that two roundings can be compared.

The unit of weight is one number with a fifth figure.
"""

import math

from axialis.solutions.script.lines import Numbers
from axialis.solutions.script.numbers import FIGURES, rounded
from axialis.solutions.script.numerals import Numerals, Printed, Size, magnitude
from axialis.solutions.script.variables import Variable

_MOST_MISS = 1.5e-3  # the share of its result by which no line may miss on a calculator
WRONG = 1e6  # more than all the rest together
BAD_MISS = 100.0  # by more than a unit in the last place, or by one in a sum that has guard digits
_SIXTH_FIGURE = 10.0
_BELIES_ITS_BOX = 70.0  # under a bad miss, so that the search can pass through it to a sixth figure
_GAINS_A_DECIMAL = 10.0
_UNEVEN = 2.5
_ABOVE_ITS_BOX = 2.5
_GAINS_A_FIGURE = 2.5
_SLIGHT = 0.5
# For each unit in the last place by which a line misses.
_MISS_BY_EYE, _MISS_AT_SIGHT, _MISS = 6.5, 1.0, 2.0


def of_length(page: Numerals, size: Size, is_boxed: bool) -> float:
    """For having other than four figures."""
    extra, printed = page.figures(size) - FIGURES, page.printed(size)
    value = printed.unit.from_si(page.values[size])
    if extra < 0:
        is_plain = printed.place < 0 and math.isclose(printed.number, value, rel_tol=_MOST_MISS)
        return 1.0 if is_plain else WRONG
    if not extra:
        return 0.0
    # The fifth figure of 11 892 only takes the place of a zero.
    is_whole = printed.place >= 0
    weight = (_SLIGHT if is_whole or printed.is_exact else 1.0) + _SIXTH_FIGURE * (extra - 1)
    if is_boxed:
        weight += _SLIGHT if is_whole else _ABOVE_ITS_BOX
    return weight


def of_pair(page: Numerals, one: Variable, other: Variable) -> float:
    """Two that are read together should have the same figures, or else the same decimals."""
    if page.figures(one) == page.figures(other):
        return 0.0
    short, long = map(page.printed, sorted((one, other), key=page.figures))
    if short.is_exact or short.place <= long.place:
        return 0.0
    return _SLIGHT if long.place >= 0 else _UNEVEN


def of_line(page: Numerals, line: Numbers, dynamic: bool) -> float:
    """For a result that its printed numbers do not give, or that is finer than they are."""
    result = page.printed(line.result, dynamic)
    if not result.number:  # rounded terms need not cancel exactly, however long they are
        return 0.0
    try:
        found = result.unit.from_si(line.term.value({one: page.typed(one, dynamic) for one in line.inputs}))
    except (ArithmeticError, ValueError):
        return 100 * WRONG
    if (share := abs(found / result.number - 1) / _MOST_MISS) > 1:
        return WRONG * (1 + math.log(share))
    inexact = [one for one in line.inputs if not page.printed(one, dynamic).is_exact]
    weight = _of_miss(page, line, result, found) + _of_support(page, line, result, inexact)
    if page.figures(line.result) > FIGURES and _belies_its_box(page, line.result, result):
        weight += _BELIES_ITS_BOX
    return weight


def _belies_its_box(page: Numerals, variable: Variable, printed: Printed) -> bool:
    """211 346 printed as 211 350 would seem to round to 211.4, and not to the 211.3 in its box."""
    value = printed.unit.from_si(page.values[variable])
    rounds_apart = rounded(printed.number, FIGURES)[0] != rounded(value, FIGURES)[0]
    return rounds_apart and page.size(variable) in map(page.size, page.script.quoted)


def _of_miss(page: Numerals, line: Numbers, result: Printed, found: float) -> float:
    place = result.place
    miss = abs(found * (1 + 1e-11) - result.number) / 10.0**place
    units = math.floor(miss + 0.5)
    if units > 1:
        return BAD_MISS + _MISS_BY_EYE * units
    if line.is_plain_sum:
        if units:
            return BAD_MISS if _has_guard_digits(page, line.inputs) else _MISS_BY_EYE
        # In 240 000 − 103 080 = 136 900, the zeros would be read as figures.
        return _UNEVEN * (miss >= 1e-3 and (place > 0 or _has_guard_digits(page, line.addends)))
    is_long = magnitude(result.number) - place != FIGURES - 1
    return units * (_MISS * is_long + _MISS_AT_SIGHT * _is_at_sight(page, line))


def _has_guard_digits(page: Numerals, numbers: tuple[Variable, ...]) -> bool:
    return any(page.figures(one) > FIGURES for one in numbers)


def _is_at_sight(page: Numerals, line: Numbers) -> bool:
    """A number scaled by a round one: 15 900 N / 300 mm²."""
    return line.is_scaling and any(rounded(page.printed(one).number, 2)[1] is None for one in line.inputs)


def _of_support(page: Numerals, line: Numbers, result: Printed, inexact: list[Variable]) -> float:
    if result.is_exact or not inexact:
        return 0.0
    terms = [page.printed(one).place for one in inexact if one in line.addends]
    weight = _GAINS_A_DECIMAL * (max(terms, default=result.place) > result.place)
    if factors := [page.figures(one) for one in inexact if one not in line.addends]:
        weight += _GAINS_A_FIGURE * (min(factors) < page.figures(line.result))
        weight += _SLIGHT * (min(factors) < max(factors))
    return weight
