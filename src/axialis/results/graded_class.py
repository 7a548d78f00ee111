"""From everything that was handed in to every student's marks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from axialis.exams.matching import described
from axialis.exams.record import Record, Sheet
from axialis.results.marking import mark_sheet
from axialis.results.repeats import Repeats, choose
from axialis.results.result import StudentResult
from axialis.results.review.decisions import Decisions, submission_reference
from axialis.results.review.rows import Review, build_review
from axialis.submissions.submission import Outcome, Submission, Typed


@dataclass(frozen=True)
class GradedClass:
    record: Record
    results: Sequence[StudentResult]  # for every student, in the order of issue
    submissions: Sequence[Submission]  # each with what became of it
    review: Review


def grade_class(
    record: Record,
    handed_in: Sequence[Submission],
    decisions: Decisions,
    repeats: Repeats,
) -> GradedClass:
    submissions = [_assigned(submission, decisions) for submission in handed_in]
    positions: dict[str, list[int]] = {}
    for n, submission in enumerate(submissions):
        if submission.outcome is Outcome.GRADED and submission.student:
            positions.setdefault(submission.student.id, []).append(n)

    def total(sheet: Sheet, answers: Mapping[str, Typed]) -> float:
        return mark_sheet(record, sheet, answers, decisions).total

    results = []
    for student_id, sheet in record.sheets.items():
        answers = None
        if own := positions.get(student_id):
            labels = [part.label for part in record.parts(sheet)]
            answers, judged = choose([submissions[n] for n in own], labels, repeats, partial(total, sheet))
            for n, submission in zip(own, judged, strict=True):
                submissions[n] = submission
        results.append(mark_sheet(record, sheet, answers, decisions))
    strays = [each for each in handed_in if each.outcome in (Outcome.UNKNOWN, Outcome.UNREADABLE)]
    return GradedClass(record, results, submissions, build_review(results, strays, decisions))


def _assigned(submission: Submission, decisions: Decisions) -> Submission:
    """An unknown student's row, given to the student whom the instructor has named for it."""
    if submission.outcome is not Outcome.UNKNOWN:
        return submission
    row = decisions.by_reference.get(submission_reference(submission))
    if row is None or not row["corrected_answer"]:
        return submission
    match = decisions.index.match([row["corrected_answer"]])
    if match.student is None:
        raise row.place.error(match.remark)
    remark = f"Given to {described(match.student)} in the review file."
    return replace(submission, outcome=Outcome.GRADED, student=match.student, remark=remark)
