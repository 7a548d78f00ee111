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
from axialis.grading.follow_through import Working
from axialis.grading.mark import DIMENSION, NO_UNIT, Mark, Status
from axialis.grading.reading import Box, Reading, Unclear, is_blank, read_answer
from axialis.grading.rules import DEFAULT_RULES, Rules
from axialis.grading.wrong_values import KnownError, band_around, known_errors, within
from axialis.problems.parts import Kind

if TYPE_CHECKING:
    from axialis.problems.variant import Answer, Variant

Typed = str | float | None


def grade(variant: Variant, typed: Mapping[str, Typed], rules: Rules = DEFAULT_RULES) -> dict[str, Mark]:
    """Mark what was typed for each answer, by name. An answer that is left out is blank."""
    if not isinstance(typed, Mapping):
        raise AxialisError("Give the answers by name, as in {'sigma': '2.56 ksi'}.")
    for name in typed:
        if name not in variant.parts:
            hint = suggestion(str(name), variant.parts)
            raise AxialisError(f"{variant.template} has no answer named '{name}'.{hint}")
    working, parts, marks = Working(variant), {}, {}
    for name, asked in variant.parts.items():
        if asked.kind is not Kind.NUMBER:
            text = _as_text(typed.get(name))
            by_hand = Mark(Status.REVIEW, 0.0, feedback.BY_HAND, text)
            marks[name] = mark_choice(asked, text, rules.decimal_mark) if asked.options else by_hand
            continue
        answer = variant.answers[name]
        consequences = working.consequences(name)
        part = parts[name] = _Part(variant, name, rules, list(map(answer.key.unit.from_si, consequences)))
        mark = marks[name] = part.mark(typed.get(name))
        right = mark.value is not None and part.is_right(mark.value)
        working.record(name, mark.value, consequences, right=right)
    return _with_one_story(marks, parts)


def _with_one_story(marks: dict[str, Mark], parts: Mapping[str, _Part]) -> dict[str, Mark]:
    """Where several mistakes fit a part and earn the same, name the one that fits most of the parts."""
    fitting = {
        name: parts[name].errors_at(mark.value)
        for name, mark in marks.items()
        if name in parts and mark.value is not None and mark.status != Status.CORRECT
    }
    support = Counter(error.mistake for errors in fitting.values() for error in errors)
    for name, errors in fitting.items():
        mark = marks[name]
        if any(error.mistake == mark.mistake for error in errors):
            best = max(errors, key=lambda error: (error.credit, support[error.mistake]))
            marks[name] = replace(mark, feedback=best.feedback, mistake=best.mistake)
    return marks


@dataclass(frozen=True)
class _Part:
    variant: Variant
    name: str
    rules: Rules
    consequences: list[float]  # of the student's earlier wrong answers, in the unit of the box

    @property
    def answer(self) -> Answer:
        return self.variant.answers[self.name]

    @cached_property
    def _errors(self) -> tuple[KnownError, ...]:
        return known_errors(self.variant, self.name, self.rules)

    def errors_at(self, value: float) -> list[KnownError]:
        return [error for error in self._errors if within(value, error.value, error.band)]

    def is_right(self, value: float) -> bool:
        return within(value, self.answer.key.value, self.rules.band(self.variant, self.name))

    def mark(self, typed: Typed) -> Mark:
        text = _as_text(typed)
        if is_blank(text):
            return Mark(Status.BLANK, 0.0, feedback.BLANK)
        box = Box(self.answer.key.unit, self.answer.ask, self.answer.signed)
        try:
            # A number, as from a spreadsheet's cell, prints with a point whatever the exam's decimal mark.
            reading = read_answer(text, box, self.rules.decimal_mark if isinstance(typed, str) else "point")
        except Unclear as cause:
            return Mark(Status.REVIEW, 0.0, str(cause), text)
        mark = self._judge(reading)
        if (
            reading.rival is not None
            and self._judge(replace(reading, number=reading.rival)).credit > mark.credit
        ):
            return Mark(Status.REVIEW, 0.0, feedback.unclear_separator(self.rules.decimal_mark), text)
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
        tolerance = self.rules.tolerance_of(self.name)
        explanations = [
            Mark(Status.FOLLOW_THROUGH, self.rules.credits.follow_through, feedback.FOLLOW_THROUGH)
            for followed in self.consequences
            if within(value, followed, band_around(followed, self.answer, tolerance))
        ] + [
            Mark(Status.MISTAKE, error.credit, error.feedback, mistake=error.mistake)
            for error in self.errors_at(value)
        ]
        return max(
            explanations, key=lambda mark: mark.credit, default=Mark(Status.WRONG, 0.0, feedback.WRONG)
        )


def _as_text(typed: Typed) -> str:
    if isinstance(typed, int) and typed.bit_length() > 1000:
        return "inf"  # Python refuses to print very long integers
    return "" if typed is None else str(typed)
