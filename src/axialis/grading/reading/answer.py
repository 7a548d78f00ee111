"""A whole typed answer: label, sign, number, unit and words of direction."""

import math
import re
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from axialis.grading.reading.directions import sign_of, take_directions
from axialis.grading.reading.labels import is_label, statements
from axialis.grading.reading.numbers import read_number
from axialis.grading.reading.tidy import tidy
from axialis.grading.reading.unclear import Unclear
from axialis.grading.reading.unit_names import ABSOLUTE_ZERO
from axialis.grading.reading.units import read_unit
from axialis.grading.rules import DecimalMark
from axialis.problems.parts import Answer
from axialis.units import Quantity, Unit, dimensions, round_to_figures

LONGEST_ANSWER = 200

_SIGN = re.compile(r"(?i)(?:(?P<minus>-|\(-\)|minus\b|negative\b)|\+|\(\+\)|plus\b|positive\b) ?")
_BRACKETED = re.compile(r"[(\[] ?((?:[^()]|\([^()]*\))*?\d(?:[^()]|\([^()]*\))*?) ?[)\]]([^()]*)")
_LINKING_WORDS = re.compile(r"(?i)^(?:(?:an?|it) )?(?:of|by) ")  # what is left of "a rise of 30 °C"
_ROUNDING = 0.02  # how far the two sides of "0.2425 ≈ 0.24" may differ
_SEVERAL = "There is more than one number, or a sum still to be worked out. Give one final value."


@dataclass(frozen=True)
class Box:
    """What a reader may know about the question."""

    unit: Unit
    ask: str = ""
    signed: bool = False

    @classmethod
    def of(cls, answer: Answer) -> "Box":
        return cls(answer.key.unit, answer.ask, answer.signed)


@dataclass(frozen=True)
class Reading:
    number: float
    unit: Unit | None  # None for a bare number
    box: Unit
    rival: float | None = None  # the number if its separator is a decimal mark after all

    @cached_property
    def value(self) -> float | None:
        """In the unit of the box; None if it has another dimension."""
        if self.unit is None or self.unit.label == self.box.label:
            return self.number
        if self.unit.dimension != self.box.dimension:
            return None
        zero = ABSOLUTE_ZERO.get(self.unit.label, 0.0) if self.box.reading else 0.0
        return self.box.from_si((self.number - zero) * self.unit.factor)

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
    if re.search(r"[<>≤≥≠±∓|]|!=|\+/?-", text):
        raise Unclear("This gives a range, a bound or a size alone. Give one value with its sign.")
    *earlier, last = statements(text) or [""]
    labels = [side for side in earlier if is_label(side)]
    words = [word for label in labels for word in _directions_in_label(label, box)]
    reading = _read_side(last, words, box, decimal_mark)
    if box.signed and "C" in labels and reading.number > 0:
        raise Unclear("'C' may be a name or mean compression. Put (C) or (T) after the unit.")
    for side in earlier:
        if side not in labels and not _restates(side, words, reading, box, decimal_mark):
            raise Unclear(f"It is not clear how '{side[:40]}' bears on the answer. Give one final value.")
    return reading


def _directions_in_label(label: str, box: Box) -> list[str]:
    """In "compression = 5 kN" the label gives the sign, but in "T = 5 kN" it is a symbol."""
    return [word for word in take_directions(label, box.unit.dimension)[1] if len(word) > 1]


def _restates(side: str, words: list[str], final: Reading, box: Box, decimal_mark: DecimalMark) -> bool:
    try:
        reading = _read_side(side, words, box, decimal_mark)
    except Unclear:
        return False
    if reading.unit and not final.unit and reading.value != reading.number:
        return False  # the last side may well be in the earlier one's unit
    value = replace(reading, unit=reading.unit or final.unit).value
    return (
        value is not None and final.value is not None and math.isclose(value, final.value, rel_tol=_ROUNDING)
    )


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
    unit = _read_rest(number.rest, box)
    if unit is None and "t" in words and box.unit.dimension == dimensions.FORCE:
        raise Unclear("'t' may mean tonnes or tension. Write the unit, and (T) for tension.")
    if number.size == 0:
        return Reading(0.0, unit, box.unit)
    if words and box.unit.reading:
        raise Unclear(f"'{words[0]}' describes a change, but the question asks for a thermometer reading.")
    signs += [sign_of(word, box.unit.dimension, box.ask, signed=box.signed) for word in words + label_words]
    if len(set(signs)) > 1:
        raise Unclear(
            f"The sign and '{(words + label_words)[-1]}' contradict each other. Give one or the other."
        )
    if bracketed and not signs:
        raise Unclear("Brackets round a number may mean that it is negative. Write it with its sign instead.")
    sign = signs[0] if signs else 1
    return Reading(sign * number.size, unit, box.unit, number.rival and sign * number.rival)


def _take_sign(text: str) -> tuple[list[int], str]:
    sign = _SIGN.match(text)
    return ([-1 if sign["minus"] else 1], text[sign.end() :]) if sign else ([], text)


def _read_rest(rest: str, box: Box) -> Unit | None:
    try:
        return read_unit(rest, box.unit)
    except Unclear:
        if re.search(r"(?<![^\W\d])(?<!\^)\d", rest):
            raise Unclear(_SEVERAL) from None
        raise
