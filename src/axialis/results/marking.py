"""Marking one student's sheet, with the instructor's decisions."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from axialis.exams.record import IssuedProblem, Record, Sheet
from axialis.exams.roster import Student
from axialis.grading import Mark, Status, feedback, grade
from axialis.grading.mark import DIMENSION
from axialis.grading.rules import DecimalMark
from axialis.problems.parts import Answer
from axialis.results.attempted import mark_attempts
from axialis.results.result import BLANK, Decision, PartResult, StudentResult
from axialis.results.review.decisions import Decisions, answer_reference
from axialis.results.scans.trust import with_doubts
from axialis.submissions.damage import as_written, spreadsheet_damage
from axialis.submissions.response_tables.qualifiers import SENSE
from axialis.submissions.submission import Typed
from axialis.tables.cells import NumberCell, PercentCell
from axialis.units import parse_unit

_WITHOUT_UNIT = re.compile(
    r"(?P<number>[-+−–]?[\d.,][\d., ]{0,40}?(e[-+]?\d+| ?[x×*·] ?10\^?\(?[-+−]?\d+\)?|/\d+)?)"
    rf"(?P<sense> ?{SENSE.pattern})?",
    re.IGNORECASE,
)
_THREE_DECIMALS = re.compile(r"-?[1-9]\d{0,2},\d{3}")
_PERCENTAGE = "A spreadsheet may have turned this answer into a percentage. Look up what was written."


def mark_sheet(
    record: Record,
    sheet: Sheet,
    answers: Mapping[str, Typed] | None,
    decisions: Decisions,
    writer: Student | None = None,
) -> StudentResult:
    """`answers` is None if the student handed nothing in. A decision can still give them marks.

    `writer` gets the marks, if the sheet is a spare.
    """
    writer = writer or sheet.student
    parts = tuple(
        result
        for problem in record.problems(sheet)
        for result in mark_attempts(
            problem, answers, partial(mark_problem, problem, sheet, writer, decisions)
        )
    )
    return student_result(sheet, writer, parts, answers)


def student_result(
    sheet: Sheet, writer: Student, parts: tuple[PartResult, ...], answers: Mapping[str, Typed] | None
) -> StudentResult:
    """The whole of a sheet whose parts are marked."""
    absent = answers is None and not any(each.decision.is_made for each in parts)
    if absent:  # so no work of theirs waits to be marked by hand
        parts = tuple(replace(each, mark=Mark(Status.BLANK, 0.0, feedback.BLANK)) for each in parts)
    spare = sheet.student.id if writer != sheet.student else ""
    return StudentResult(replace(sheet, student=writer), parts, absent, spare, answers)


def mark_problem(
    problem: IssuedProblem,
    sheet: Sheet,
    writer: Student,
    decisions: Decisions,
    answers: Mapping[str, Typed] | None,
) -> list[PartResult]:
    """The parts of one problem, from one state of its boxes."""
    entries: list[tuple[Typed, str, Decision]] = []
    to_mark: dict[str, Typed] = {}
    for part in problem.parts:
        typed = (answers or {}).get(part.label, Typed(""))
        about = f"paper {typed.scan.paper}" if typed.scan else typed.text
        reference = answer_reference(sheet, part.label, None if answers is None else about)
        decision = decisions.about(reference, sheet.student, writer, part, problem.variant.parts[part.answer])
        entries.append((typed, reference, decision))
        to_mark[part.answer] = _corrected(decision.corrected) if decision.corrected else typed
    marks = _trusted_marks(problem, sheet, to_mark, decisions)
    return [
        PartResult(problem, part, typed.text, reference, marks[part.answer], decision, typed.scan)
        for part, (typed, reference, decision) in zip(problem.parts, entries, strict=True)
    ]


def _trusted_marks(
    problem: IssuedProblem, sheet: Sheet, answers: Mapping[str, Typed], decisions: Decisions
) -> Mapping[str, Mark]:
    """Weighing a scan's readings takes many markings, so the outcome is kept for the next decision."""
    marker = partial(_marks, problem)
    if not any(typed.scan for typed in answers.values()):
        return marker(answers)
    key = repr((sheet.stamp, problem.number, problem.rules, answers))
    if key not in decisions.weighed:
        decisions.weighed[key] = marker(with_doubts(problem, answers, marker))
    return decisions.weighed[key]


def _marks(problem: IssuedProblem, answers: Mapping[str, Typed]) -> dict[str, Mark]:
    variant = problem.variant
    mark = problem.rules.decimal_mark
    texts = {name: _as_typed(each, variant.parts[name].box, mark) for name, each in answers.items()}
    marks = grade(variant, texts, problem.rules)
    return {name: _doubted(marks[name], typed) for name, typed in answers.items()}


def _corrected(text: str) -> Typed:
    return Typed("") if text == BLANK else Typed(text, spreadsheet_damage(text))


def _as_typed(typed: Typed, answer: Answer | None, decimal_mark: DecimalMark) -> str | float:
    if typed.doubt:
        return ""  # so that nothing follows through from it
    if answer is None:
        return str(as_written(typed.text, decimal_mark))
    if typed.comma_table and (number := _with_decimal_comma(typed, answer)):
        typed = replace(typed, text=number)
    if typed.unit and (bare := _WITHOUT_UNIT.fullmatch(typed.text)):
        unit = parse_unit(typed.unit)
        if unit.dimension == answer.key.unit.dimension:
            if isinstance(typed.text, NumberCell):  # with an exponent, its point cannot be a grouping mark
                return f"{float(typed.text):.14e} {typed.unit}"
            return f"{bare['number']} {typed.unit}{bare['sense'] or ''}"
    return float(typed.text) if isinstance(typed.text, NumberCell) else typed.text


def _with_decimal_comma(typed: Typed, answer: Answer) -> NumberCell | None:
    """Among decimal commas '21,578' is 21.578, unless it is nearer the key's size as thousands."""
    if not _THREE_DECIMALS.fullmatch(typed.text):
        return None
    number, key = NumberCell(typed.text.replace(",", ".")), answer.key
    if typed.unit and (unit := parse_unit(typed.unit)).dimension == key.unit.dimension:
        size = unit.from_si(key.si)
    else:
        size = key.value
    return number if abs(float(number)) * math.sqrt(1000) > abs(size) else None


def _doubted(mark: Mark, typed: Typed) -> Mark:
    stray_percent = mark.mistake == DIMENSION and typed.text.endswith("%")
    if stray_percent or (isinstance(typed.text, PercentCell) and mark.status is not Status.CORRECT):
        typed = replace(typed, doubt=_PERCENTAGE)
    return Mark(Status.REVIEW, 0.0, typed.doubt, typed.text) if typed.doubt else mark
