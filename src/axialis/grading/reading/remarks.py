"""What students write round a value without changing it: "(3 s.f.)", "Ø", "at least"."""

import re

from axialis.grading.reading.unclear import Unclear
from axialis.problems.format.questions import Bound
from axialis.units import Dimension, dimensions


def _aside(words: str) -> re.Pattern[str]:
    """The words in brackets, or after a space or a comma."""
    return re.compile(rf"(?i) ?[(\[] ?(?:{words})\.? ?[)\]]|(?:[,;] ?| )(?:{words})\.?(?= |$)")


_PRECISION = (
    r"s\.? ?f|sig\.? ?figs?|significant (?:fig(?:ure)?s?|digits?)"
    r"|d\.? ?p|dec(?:imal|\.)? ?pl(?:aces?)?|decimals"
)
_ROUNDED = _aside(
    rf"(?:(?:rounded|correct) )?(?:to )?(?:\d|two|three|four) ?(?:{_PRECISION})|rounded(?: up| down| off)?"
)
_NO_UNIT = _aside(r"unit-?less|(?:non-?dimensional|dimensionless)|no (?:units?|dimensions?)|ratio|times")
_TIMES_OR_DASH = re.compile(r"(?<=\d) ?(?:[x*]|\[[-1]\])$")
_DIAMETER = re.compile(r"(?i)[ø⌀∅φ] ?(?=[.,]?\d)|(?<![^\W\d])(?:[ø⌀∅]|\(?dia(?:m(?:eter)?)?\.?\)?)$")
_TICK = re.compile(r" ?[✓✔■□∎]$")

# A sign between the name and the value, words before the value, and words after it.
_BOUNDS: dict[Bound, tuple[str, str, str]] = {
    "least": (
        r"≥|⩾|≧|>=?",
        r"at least|not? less than|min(?:imum)?\.?",
        r"min(?:imum)?|or (?:more|greater|larger)",
    ),
    "most": (
        r"≤|⩽|≦|<=?",
        r"at most|not? more than|up to|max(?:imum)?\.?",
        r"max(?:imum)?|or (?:less|smaller)",
    ),
}


def without_remarks(text: str, dimension: Dimension, bound: Bound | None) -> str:
    """A bound is the value itself where the question asks for that limit. Raises Unclear at any other."""
    text = _ROUNDED.sub("", _TICK.sub("", text))
    if dimension == dimensions.NUMBER:
        text = _TIMES_OR_DASH.sub("", _NO_UNIT.sub("", text))
    if dimension == dimensions.LENGTH:
        text = _DIAMETER.sub("", text)
    if bound:
        sign, before, after = _BOUNDS[bound]
        if not re.match(r"[-+.,\d].*(?:" + sign + ")", text):  # "20 < d" is no statement about 20
            text = re.sub(sign, "=", text, count=1)
        text = re.sub(rf"(?i)(?<!\w)(?:{before}) (?=[-+.,\d])", "", text)
        text = _aside(after).sub("", text)
    if re.search(r"[<>≤≥⩽⩾≦≧≠±∓|]|!=|\+/?-", text):
        raise Unclear("This gives a range, a bound or a size alone. Give one value with its sign.")
    return text.strip()
