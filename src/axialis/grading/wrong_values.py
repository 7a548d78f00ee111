"""The wrong values that are recognised for a part, whatever else the student wrote."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from axialis.grading import feedback
from axialis.grading.mark import POWER_OF_TEN, SIGN
from axialis.grading.rules import DEFAULT_RULES, Rules

if TYPE_CHECKING:
    from axialis.problems.variant import Variant

# Slips of a prefix come first, so that a list that is cut short keeps the likeliest.
_POWERS = (3, 6, 1, 2, 9, 4, 5, 7, 8, 10, 11, 12)
# An answer on the very edge of its band is inside, whichever way the conversion rounded.
EDGE = 1 + 1e-9
# A method that gives zero leaves little to round, so a merely small answer is not put down to it.
_ZERO_SHARE = 0.05


class KnownError(NamedTuple):
    mistake: str  # "sign", "power of ten", or the name of a modelled mistake
    value: float  # in the unit of the box
    band: float  # absolute, in the same unit
    credit: float
    feedback: str  # plain text


def within(value: float, centre: float, band: float) -> bool:
    """Whether it lies in the band round the centre, edge included."""
    return abs(value - centre) <= band * EDGE


def known_errors(variant: Variant, name: str, rules: Rules = DEFAULT_RULES) -> tuple[KnownError, ...]:
    """Try the key first and then these in order: the first band that holds the answer decides."""
    answer, credits = variant.answers[name], rules.credits
    key, band = answer.key.value, rules.band(variant, name)
    errors = [KnownError(SIGN, -key, band, credits.sign, feedback.wrong_sign(answer))]
    for mistake in variant.mistakes:
        # A method that gives zero for everything cannot be told from no method at all.
        if name in mistake.values and any(mistake.values.get(each, 1) for each in variant.answers):
            value = mistake.values[name]
            # A thermometer reading has no size of its own, and takes the key's band.
            size = answer.scale if answer.key.unit.reading else abs(value) or _ZERO_SHARE * answer.scale
            width = rules.tolerance_of(name) * size
            errors.append(KnownError(mistake.name, value, width, credits.modelled, mistake.feedback))
    if abs(key) > band and not answer.key.unit.reading:
        errors += [
            KnownError(POWER_OF_TEN, key * factor, band * factor, credits.power_of_ten, feedback.POWER_OF_TEN)
            for power in _POWERS
            for factor in (10.0**power, 10.0**-power)
        ]
    distinct = (error for error in errors if not within(error.value, key, band))
    return tuple(sorted(distinct, key=lambda error: (not error.value, -error.credit)))
