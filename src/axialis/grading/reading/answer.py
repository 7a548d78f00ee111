"""A whole typed answer: label, sign, number, unit and words of direction."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from axialis.grading import feedback
from axialis.grading.reading.directions import sign_of, take_directions
from axialis.grading.reading.labels import is_label, is_working, statements
from axialis.grading.reading.numbers import read_number
from axialis.grading.reading.remarks import without_remarks
from axialis.grading.reading.tidy import tidy
from axialis.grading.reading.unclear import Unclear
from axialis.grading.reading.units import read_units
from axialis.grading.rules import DecimalMark
from axialis.problems.format.questions import Bound, Direction
from axialis.problems.parts import Answer
from axialis.units import Quantity, Unit, dimensions, parse_unit, round_to_figures
from axialis.units.names import KELVIN_AT_ZERO

LONGEST_ANSWER = 200

_SIGN = re.compile(r"(?i)(?:(?P<minus>-|\(-\)|minus\b|negative\b)|\+|\(\+\)|plus\b|positive\b) ?")
_BRACKETED = re.compile(r"[(\[] ?((?:[^()]|\([^()]*\))*?\d(?:[^()]|\([^()]*\))*?) ?[)\]]([^()]*)")
_LINKING_WORDS = re.compile(r"(?i)^(?:(?:an?|it) )?(?:of|by) ")  # what is left of "a rise of 30 °C"
_SAID_AGAIN = re.compile(
    r"(.*?[^\s^*(])(?: ?[(\[] ?(?:or )?([-+]? ?[.,]?\d.*?) ?[)\]]|(?: or | / |[,;] )([-+]? ?[.,]?\d.*))"
)
_FRACTION = re.compile(r"[-+]? ?\d+ ?/ ?\d+")
_ENDS_IN_A_NAME = re.compile(r" [^\W\d]\w*$")
_ROUNDING = 0.02  # how far the two sides of "0.2425 ≈ 0.24" may differ
_SEVERAL = "There is more than one number, or a sum still to be worked out. Give one final value."


@dataclass(frozen=True)
class Box:
    """What a reader may know about the question."""

    unit: Unit
    positive: tuple[Direction, ...] = ()
    bound: Bound | None = None

    @classmethod
    def of(cls, answer: Answer) -> "Box":
        return cls(answer.key.unit, answer.positive, answer.bound)


@dataclass(frozen=True)
class Reading:
    number: float
    unit: Unit | None  # None for a bare number
    box: Unit
    rivals: tuple["Reading", ...] = ()  # other ordinary readings of the same text
    doubt: str = ""  # of a rival: why the text may mean this

    @cached_property
    def value(self) -> float | None:
        """In the unit of the box; None if it has another dimension."""
        if self.unit is None or self.unit.label == self.box.label:
            return self.number
        if self.unit.dimension != self.box.dimension:
            return None
        zero = KELVIN_AT_ZERO.get(self.unit.label, 0.0) if self.box.reading else 0.0
        return self.box.from_si(self.number * self.unit.factor + zero)

    @cached_property
    def text(self) -> str:
        """'−8.07 ksi = −55.64 MPa'."""
        unit = self.unit or self.box
        typed = Quantity(round_to_figures(self.number, 8), unit).text()
        if self.value is None or unit.label == self.box.label:
            return typed
        return f"{typed} = {Quantity(round_to_figures(self.value, 5), self.box).text()}"


@lru_cache(maxsize=16_384)  # a server marks the same answers again for every page
def read_answer(text: str, box: Box, decimal_mark: DecimalMark = "point") -> Reading:
    """Raises Unclear rather than guess."""
    if len(text.strip()) > LONGEST_ANSWER:
        raise Unclear(f"The answer is longer than {LONGEST_ANSWER} characters. Give one number and its unit.")
    text = re.sub(r"(?i)^zero\b", "0", tidy(text.strip()))
    if not re.search(r"\d", text):
        raise Unclear("There is no number in this answer.")
    *earlier, last = statements(without_remarks(text, box.unit.dimension, box.bound)) or [""]
    labels = [side for side in earlier if is_label(side)]
    words = [word for label in labels for word in _directions_in_label(label, box)]
    reading = _read_statement(last, words, box, decimal_mark)
    if Direction.TENSION in box.positive and "C" in labels and reading.number > 0:
        raise Unclear("'C' may be a name or mean compression. Put (C) or (T) after the unit.")
    for place, side in enumerate(earlier):
        if side in labels:
            continue
        try:
            stated = _read_side(side, words, box, decimal_mark)
        except Unclear:
            stated = None
        if stated and (again := _restatement(stated, reading)):
            reading = replace(reading, rivals=(*reading.rivals, again))
        elif (stated and not _FRACTION.fullmatch(side)) or not is_working(side, first=not place):
            raise Unclear(f"It is not clear how '{side[:40]}' bears on the answer. Give one final value.")
        elif first := _value_before_a_name(side, words, box, decimal_mark):
            reading = replace(reading, rivals=(*reading.rivals, replace(first, doubt=_SEVERAL)))
    return reading


def _value_before_a_name(side: str, words: list[str], box: Box, decimal_mark: DecimalMark) -> Reading | None:
    """In "-82.9 N/mm2 so F = 41 kN", what looks like working is the answer and the name of an aside."""
    while _ENDS_IN_A_NAME.search(side):
        side = side.rpartition(" ")[0].rstrip(" -/")
        with suppress(Unclear):
            return _read_side(side, words, box, decimal_mark)
    return None


def _directions_in_label(label: str, box: Box) -> list[str]:
    """In "compression = 5 kN" the label gives the sign, but in "T = 5 kN" it is a symbol."""
    return [word for word in take_directions(label, box.unit.dimension)[1] if len(word) > 1]


def _restatement(other: Reading, final: Reading) -> Reading | None:
    """The other statement as a rival of the final one, if the two agree but for rounding."""
    if other.unit and not final.unit and other.value != other.number:
        return None  # the final one may well be in the other's unit
    other = replace(other, unit=other.unit or final.unit, rivals=(), doubt=feedback.TWO_ROUNDINGS)
    if other.value is None or final.value is None:
        return None
    return other if math.isclose(other.value, final.value, rel_tol=_ROUNDING) else None


def _read_statement(text: str, label_words: list[str], box: Box, decimal_mark: DecimalMark) -> Reading:
    """One value, which may be said again in another unit: "-53.3 MPa (-7.73 ksi)"."""
    try:
        return _read_side(text, label_words, box, decimal_mark)
    except Unclear as cause:
        plain, words = take_directions(text, box.unit.dimension)
        if not (pair := _SAID_AGAIN.fullmatch(plain)):
            raise
        try:
            first, second = (
                _read_side(side, label_words + words, box, decimal_mark)
                for side in (pair[1], pair[2] or pair[3])
            )
        except Unclear:
            raise cause from None
    # Two numbers in one unit are two guesses, however near they are.
    differs = second.unit is not None and second.unit.label != (first.unit or box.unit).label
    again = _restatement(second, replace(first, unit=first.unit or box.unit))
    if not (again and (differs or second.value == first.value)):
        raise Unclear(_SEVERAL)
    return replace(first, rivals=(*first.rivals, again))


def _read_side(text: str, label_words: list[str], box: Box, decimal_mark: DecimalMark) -> Reading:
    if text.startswith("(c)"):
        raise Unclear("'(c)' may be the part's letter or mean compression. Put (C) after the unit.")
    text, words = take_directions(text, box.unit.dimension)
    if words:
        text = _LINKING_WORDS.sub("", text)
    signs, text = _take_sign(text)
    bracketed = _BRACKETED.fullmatch(text)
    if bracketed:
        inner_signs, text = _take_sign(f"{bracketed[1]} {bracketed[2]}")
        signs += inner_signs
    if len(signs) > 1 or _SIGN.match(text):
        raise Unclear("The number has more than one sign.")
    number = read_number(text, decimal_mark)
    units = _read_rest(number.rest, box)
    unit = units[0] if units else None
    if unit is None and "t" in words and box.unit.dimension == dimensions.FORCE:
        raise Unclear("'t' may mean tonnes or tension. Write the unit, and (T) for tension.")
    if number.size == 0:
        return Reading(0.0, unit, box.unit)
    if words and box.unit.reading:
        raise Unclear(f"'{words[0]}' describes a change, but the question asks for a thermometer reading.")
    signs += [sign_of(word, box.positive) for word in words + label_words]
    if len(set(signs)) > 1:
        raise Unclear(
            f"The sign and '{(words + label_words)[-1]}' contradict each other. Give one or the other."
        )
    if bracketed and not signs:
        raise Unclear("Brackets round a number may mean that it is negative. Write it with its sign instead.")
    sign = signs[0] if signs else 1
    reading = Reading(sign * number.size, unit, box.unit)
    rivals = [replace(reading, unit=other, doubt=feedback.unclear_unit(number.rest)) for other in units[1:]]
    if number.rival:
        rivals.append(
            replace(reading, number=sign * number.rival, doubt=feedback.unclear_separator(decimal_mark))
        )
    if unit is None and box.unit.symbol in ("%", "microstrain"):
        rivals.append(replace(reading, unit=parse_unit(""), doubt=feedback.PLAIN_RATIO))
    return replace(reading, rivals=tuple(rivals))


def _take_sign(text: str) -> tuple[list[int], str]:
    sign = _SIGN.match(text)
    return ([-1 if sign["minus"] else 1], text[sign.end() :]) if sign else ([], text)


def _read_rest(rest: str, box: Box) -> Sequence[Unit]:
    try:
        return read_units(rest, box.unit)
    except Unclear:
        if re.search(r"(?<![^\W\d])(?<!\^)\d", rest):
            raise Unclear(_SEVERAL) from None
        raise
