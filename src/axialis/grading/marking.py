"""Comparing a student's answers with the key."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from axialis.errors import AxialisError, suggestion
from axialis.grading import feedback
from axialis.grading.choices import mark_choice
from axialis.grading.follow_through import Working, Written, rounding_of
from axialis.grading.mark import DIMENSION, NO_UNIT, Mark, Status
from axialis.grading.reading import Box, Reading, Unclear, is_blank, read_answer
from axialis.grading.rules import DEFAULT_RULES, Rules
from axialis.grading.wrong_values import KnownError, known_errors, within

if TYPE_CHECKING:
    from axialis.problems.parts import Answer
    from axialis.problems.variant import Variant

Typed = str | float | None


def grade(variant: Variant, typed: Mapping[str, Typed], rules: Rules = DEFAULT_RULES) -> dict[str, Mark]:
    """Mark what was typed for each part, by name. A part that is left out is blank."""
    if not isinstance(typed, Mapping):
        raise AxialisError("Give the answers by name, as in {'sigma': '2.56 ksi'}.")
    for name in typed:
        if name not in variant.parts:
            hint = suggestion(str(name), variant.parts)
            raise AxialisError(f"{variant.template} has no answer named '{name}'.{hint}")
    marks: dict[str, Mark] = {}
    readings: dict[str, Reading] = {}
    for name, part in variant.parts.items():
        text = _as_text(typed.get(name))
        if part.options:
            marks[name] = mark_choice(part, text, rules.decimal_mark)
        elif part.box is None:
            marks[name] = Mark(Status.REVIEW, 0.0, feedback.BY_HAND, text)
        elif is_blank(text):
            marks[name] = Mark(Status.BLANK, 0.0, feedback.BLANK)
        else:
            try:
                readings[name] = _read(typed[name], part.box, rules)
            except Unclear as cause:
                marks[name] = Mark(Status.REVIEW, 0.0, str(cause), text)

    written = {
        name: Written(mark.value, mark.value) for name, mark in marks.items() if mark.value is not None
    }
    for name, reading in readings.items():
        if reading.value is not None:
            to_box = (reading.unit or reading.box).factor / reading.box.factor
            written[name] = Written(reading.value, reading.number, rounding_of(reading.number) * to_box)
    working = Working(variant, rules, written)
    boxes = {name: _NumberBox(variant, name, rules, working) for name in readings}
    for name, reading in readings.items():
        marks[name] = boxes[name].mark(reading, _as_text(typed[name]))
    return _with_one_story({name: marks[name] for name in variant.parts}, boxes)


def _read(typed: Typed, answer: Answer, rules: Rules) -> Reading:
    text = _as_text(typed)
    if isinstance(typed, str):
        return read_answer(text, Box.of(answer), rules.decimal_mark)
    # A number, as from a spreadsheet's cell, prints with a point. With an exponent, that cannot group digits.
    return read_answer(f"{text}e0" if text.lstrip("-").replace(".", "").isdecimal() else text, Box.of(answer))


def _with_one_story(marks: dict[str, Mark], boxes: Mapping[str, _NumberBox]) -> dict[str, Mark]:
    """Where several mistakes fit a part and earn the same, name the one that fits most of the parts."""
    fitting = {
        name: box.errors_at(value)
        for name, box in boxes.items()
        if (value := marks[name].value) is not None and marks[name].status != Status.CORRECT
    }
    support = Counter(error.mistake for errors in fitting.values() for error in errors)
    for name, errors in fitting.items():
        mark = marks[name]
        if any(error.mistake == mark.mistake for error in errors):
            best = max(errors, key=lambda error: (error.credit, support[error.mistake]))
            marks[name] = replace(mark, feedback=best.feedback, mistake=best.mistake)
    return marks


@dataclass(frozen=True)
class _NumberBox:
    variant: Variant
    name: str
    rules: Rules
    working: Working

    @property
    def answer(self) -> Answer:
        return self.variant.answers[self.name]

    @cached_property
    def _errors(self) -> tuple[KnownError, ...]:
        return known_errors(self.variant, self.name, self.rules)

    def errors_at(self, value: float) -> list[KnownError]:
        """The band round zero holds the key's smallest multiples too, and gives way to them."""
        fitting = [error for error in self._errors if within(value, error.value, error.band)]
        return [error for error in fitting if error.value] or fitting

    def is_right(self, value: float) -> bool:
        return within(value, self.answer.key.value, self.rules.band(self.variant, self.name))

    def mark(self, reading: Reading, text: str) -> Mark:
        """It goes to review if another ordinary reading of the text would earn more."""
        mark = self._judge(reading)
        for rival in reading.rivals if mark.credit < 1 else ():
            if self._judge(rival).credit > mark.credit:
                return Mark(Status.REVIEW, 0.0, rival.doubt, text)
        return replace(mark, typed=text, read_as=reading.text, value=reading.value)

    def _judge(self, reading: Reading) -> Mark:
        credits, value = self.rules.credits, reading.value
        if value is None:
            assert reading.unit is not None
            credit = credits.dimension if self.is_right(reading.number) else 0.0
            advice = feedback.wrong_dimension(reading.unit.dimension, self.answer)
            return Mark(Status.MISTAKE, credit, advice, mistake=DIMENSION)
        mark = self._compare(value)
        needs_unit = self.rules.unit_required and reading.box.label and (value != 0 or reading.box.reading)
        if needs_unit and reading.unit is None:
            return Mark(Status.MISTAKE, mark.credit * credits.no_unit, feedback.NO_UNIT, mistake=NO_UNIT)
        return mark

    def _compare(self, value: float) -> Mark:
        """The key comes first. Of several other explanations, the student gets the one that earns most."""
        if self.is_right(value):
            return Mark(Status.CORRECT, 1.0, feedback.CORRECT)
        explanations = [
            Mark(Status.MISTAKE, error.credit, error.feedback, mistake=error.mistake)
            for error in self.errors_at(value)
        ]
        if self.working.follows(self.name, value):
            credit = self.rules.credits.follow_through
            explanations.insert(0, Mark(Status.FOLLOW_THROUGH, credit, feedback.FOLLOW_THROUGH))
        return max(
            explanations, key=lambda mark: mark.credit, default=Mark(Status.WRONG, 0.0, feedback.WRONG)
        )


def _as_text(typed: Typed) -> str:
    if isinstance(typed, int) and typed.bit_length() > 1000:
        return "inf"  # Python refuses to print very long integers
    return "" if typed is None else str(typed)
