"""From everything that was handed in to every student's marks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from axialis.exams.matching import described
from axialis.exams.record import Record, Sheet
from axialis.exams.roster import Student
from axialis.results.marking import mark_sheet
from axialis.results.repeats import choose
from axialis.results.result import StudentResult
from axialis.results.review.decisions import Decisions, submission_reference
from axialis.results.review.rows import Review, build_review
from axialis.results.spares import UsedSpare, used_spares
from axialis.submissions.scans.scripts import Scans
from axialis.submissions.submission import Outcome, Repeats, Submission, Typed

_NO_SCANS = Scans()


@dataclass(frozen=True)
class GradedClass:
    record: Record
    results: Sequence[StudentResult]  # for every student, in the order of issue
    submissions: Sequence[Submission]  # each with what became of it
    review: Review
    scans: Scans = _NO_SCANS
    spares: Sequence[UsedSpare] = ()

    @property
    def absent(self) -> list[Student]:
        """Those of whom nothing was graded. Beside a roster, a spare sheet that is left over is nobody."""
        has_roster = not all(result.sheet.student.is_spare for result in self.results)
        students = (result.sheet.student for result in self.results if result.absent)
        return [student for student in students if not (has_roster and student.is_spare)]


def grade_class(
    record: Record,
    handed_in: Sequence[Submission],
    decisions: Decisions,
    repeats: Repeats,
    scans: Scans = _NO_SCANS,
) -> GradedClass:
    """Choose the answers that count for each student, mark them, and list what needs a person."""
    submissions = [_assigned(submission, decisions) for submission in handed_in]
    positions: dict[str, list[int]] = {}
    for n, submission in enumerate(submissions):
        if submission.outcome is Outcome.GRADED and submission.student:
            positions.setdefault(submission.student.id, []).append(n)
    by_sheet = {key: [submissions[n] for n in own] for key, own in positions.items()}
    spares = used_spares(record, by_sheet, decisions)
    sheets = dict(record.sheets)
    for key, theirs in positions.items():
        if (borrowed := next((n for n in theirs if submissions[n].sheet), None)) is not None:
            sheets[key] = _borrowed_sheet(borrowed, theirs, submissions)
    for spare in spares:
        if spare.student and spare.student != spare.sheet.student:
            sheets[spare.student.id] = spare.sheet
            _hand_over(spare.sheet.student, spare.student, submissions, positions)

    def total(sheet: Sheet, writer: Student, answers: Mapping[str, Typed]) -> float:
        return mark_sheet(record, sheet, answers, decisions, writer).total

    results = []
    taken = {sheet.stamp for key, sheet in sheets.items() if key != sheet.student.id}
    for key, sheet in sheets.items():
        answers, student = None, record.sheets[key].student
        if own := positions.get(key):
            labels = [part.label for part in record.parts(sheet)]
            candidates = [submissions[n] for n in own]
            answers, judged = choose(candidates, labels, repeats, partial(total, sheet, student))
            for n, submission in zip(own, judged, strict=True):
                submissions[n] = submission
        given_away = answers is None and sheet.stamp in taken
        results.append(
            mark_sheet(
                record, sheet, answers, Decisions(decisions.index) if given_away else decisions, student
            )
        )
    strays = [each for each in handed_in if each.outcome in (Outcome.UNKNOWN, Outcome.UNREADABLE)]
    review = build_review(
        results, [each for each in strays if not each.listed_by_page], spares, decisions, scans
    )
    return GradedClass(record, results, submissions, review, scans, spares)


def _borrowed_sheet(position: int, own: list[int], submissions: list[Submission]) -> Sheet:
    """The copy of another's sheet that a student wrote on. What they handed in for their own gives way."""
    counted = submissions[position]
    for n in set(own) - {position}:
        remark = f"{counted.source}, which has other numbers, counts instead."
        submissions[n] = replace(submissions[n], outcome=Outcome.REPEATED, remark=remark)
    own[:] = [position]
    assert counted.sheet
    return counted.sheet


def _hand_over(
    spare: Student, student: Student, submissions: list[Submission], positions: dict[str, list[int]]
) -> None:
    """Make the spare's submissions the student's. Answers to two sets of numbers cannot be mixed."""
    for n in positions.get(student.id, ()):
        remark = f"The spare sheet {spare.id} counts instead."
        submissions[n] = replace(submissions[n], outcome=Outcome.REPEATED, remark=remark)
    positions[student.id] = positions.pop(spare.id)
    for n in positions[student.id]:
        remark = f"The spare sheet {spare.id} counts for {described(student)}. {submissions[n].remark}"
        submissions[n] = replace(submissions[n], student=student, remark=remark.strip())


def _assigned(submission: Submission, decisions: Decisions) -> Submission:
    """An unknown student's row, given to the student whom the instructor has named for it."""
    if submission.outcome is not Outcome.UNKNOWN:
        return submission
    row = decisions.by_reference.get(submission_reference(submission))
    if not (row and (student := decisions.student_in(row))):
        return submission
    remark = f"Given to {described(student)} in the review file."
    return replace(submission, outcome=Outcome.GRADED, student=student, remark=remark)
