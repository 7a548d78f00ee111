"""The number at the start of an answer."""

import re
from dataclasses import dataclass

from axialis.grading.reading.unclear import Unclear
from axialis.grading.rules import DecimalMark

_LARGEST = 1e100

_FRACTION = re.compile(r"(?:(?P<whole>\d+)(?: and | ?- ?| ))?(?P<top>\d+) ?/ ?(?P<bottom>\d+)(?![\d.,])")
# A space continues the digits unless a power of ten or a unit such as 1/s follows it.
_DIGITS = re.compile(r"[.,]?\d+(?:(?:[.,']|·(?! ?10 ?[-+^*])| (?!10 ?[\^*]|1/\D))\d+)*(?:\.(?![\d.]))?")
_SIGNED = r"[-+]? ?\d+"
_RAISED = rf"(?:\^|\*\*) ?(?:({_SIGNED})|\( ?({_SIGNED}) ?\))"
_POWER_OF_TEN = re.compile(
    "|".join(
        [
            rf" ?[eE] ?({_SIGNED})",
            r"[dD]([-+]\d+)",
            rf" ?[*xX·]? ?\( ?10 ?{_RAISED} ?\)",
            rf" ?[*xX·]? ?\(10\) ?{_RAISED}",
            rf"(?: ?[*xX·] ?| )10 ?{_RAISED}",
            r" ?[*xX·] ?10([-+]\d+)",  # a superscript that was lost in pasting
        ]
    )
)
_BARE_POWER = re.compile(rf"10 ?{_RAISED}")
_WHOLE = r"\d+|[1-9]\d{0,2}(?:%(group)s\d{3})+|[1-9]\d?(?:%(group)s\d\d)+%(group)s\d{3}"  # the last is Indian
_DECIMALS = r"\d*|(?:\d{3} )+\d{1,3}"


@dataclass(frozen=True)
class Number:
    size: float
    rival: float | None  # the size by the other convention, where a lone separator may group digits or not
    rest: str  # the text that follows


def read_number(text: str, decimal_mark: DecimalMark) -> Number:
    """Read an unsigned number."""
    if fraction := _FRACTION.match(text):
        return Number(_fraction_value(fraction), None, text[fraction.end() :])
    if bare := _BARE_POWER.match(text):
        return Number(_scaled("1", bare), None, text[bare.end() :])
    digits = _DIGITS.match(text)
    if not digits:
        raise Unclear("The answer does not start with a number.")
    power = _POWER_OF_TEN.match(text, digits.end())
    size, *rivals = (_scaled(plain, power) for plain in _plain_readings(digits[0], decimal_mark))
    if power and ("." if decimal_mark == "point" else ",") in digits[0]:
        rivals = []  # nobody groups the thousands of 1.234e5
    return Number(size, rivals[0] if rivals else None, text[(power or digits).end() :])


def _fraction_value(fraction: re.Match[str]) -> float:
    whole, top, bottom = (int(part or 0) for part in fraction.groups())
    if bottom == 0:
        raise Unclear("The fraction divides by zero.")
    if fraction["whole"] and (top >= bottom or len(fraction["top"]) > 2):
        raise Unclear(f"'{fraction[0]}' is not a mixed number such as 1 1/2. Write it as a decimal.")
    return _in_range(whole + top / bottom, is_zero=whole == top == 0)


def _scaled(plain: str, power: re.Match[str] | None) -> float:
    exponent = next(filter(None, power.groups())).replace(" ", "") if power else "0"
    return _in_range(float(f"{plain}e{exponent}"), is_zero=float(plain) == 0)


def _in_range(size: float, *, is_zero: bool) -> float:
    if not (is_zero or 1 / _LARGEST < size < _LARGEST):
        raise Unclear("The number is too large or too small to be an answer.")
    return size


def _plain_readings(digits: str, decimal_mark: DecimalMark) -> list[str]:
    """The digits as Python would write them, by each convention that fits. The exam's own comes first."""
    marks = ".,·" if decimal_mark == "point" else ",.·"
    readings = [plain for mark in marks if (plain := _with_decimal_mark(digits.removesuffix("."), mark))]
    if not readings:
        raise Unclear(f"'{digits}' is not one number: its digits are split in an unusual way.")
    return list(dict.fromkeys(readings))


def _with_decimal_mark(digits: str, mark: str) -> str | None:
    whole, _, decimals = digits.partition(mark)
    groups = (re.escape(group) for group in ",.' " if group != mark)
    whole_fits = not whole or any(re.fullmatch(_WHOLE % {"group": group}, whole) for group in groups)
    if not (whole_fits and re.fullmatch(_DECIMALS, decimals)):
        return None
    return f"{re.sub(r'[^0-9]', '', whole) or 0}.{decimals.replace(' ', '')}"
