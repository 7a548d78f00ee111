"""Writing review.csv: what needs a person, and everything that the person has entered so far."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from axialis.exams.scheme import points_text
from axialis.grading import Status
from axialis.problems.parts import Kind
from axialis.results.result import PartResult, StudentResult
from axialis.results.review.decisions import (
    COLUMNS,
    PICTURE,
    Decisions,
    ReviewRow,
    as_compared,
    spare_reference,
    submission_reference,
)
from axialis.results.review.rubrics import RUBRIC, how_to_mark
from axialis.results.scans.pages import page_cause, picture_cell
from axialis.results.spares import UsedSpare
from axialis.submissions.damage import spreadsheet_damage
from axialis.submissions.scans.scripts import ScannedPage, Scans
from axialis.submissions.submission import Outcome, Submission
from axialis.tables.cells import folded

OPEN, DECIDED, SEEN = "open", "decided", "seen"
NOT_APPLIED = "not applied: this is not the answer that was graded"
_NAME_THE_STUDENT = "To grade it, enter the student's id as the corrected answer."
_LONGEST_CELL = 2000


@dataclass
class Review:
    rows: list[dict[str, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def count(self, state: str) -> int:
        """How many rows are in this state."""
        return sum(row["state"] == state for row in self.rows)

    def table(self) -> list[list[str]]:
        """The header and the rows, open ones first."""
        columns = [*dict.fromkeys([*COLUMNS, *(name for row in self.rows for name in row if row[name])])]
        if any(RUBRIC in row for row in self.rows):
            columns = [name for name in columns if name != RUBRIC]
            columns.insert(columns.index("points") + 1, RUBRIC)
        rows = sorted(self.rows, key=lambda row: row["state"] != OPEN)
        return [columns, *([row.get(column, "") for column in columns] for row in rows)]


def build_review(
    results: Sequence[StudentResult],
    strays: Sequence[Submission],
    spares: Sequence[UsedSpare],
    decisions: Decisions,
    scans: Scans,
) -> Review:
    """`strays` are the submissions that could not be read, or whose student was not known."""
    review, used = Review(), set()
    for result in results:
        student = result.sheet.student
        for each in result.parts:
            old = decisions.row_for(each.reference, (student.id, result.spare), each.part)
            if each.awaits_review or (old and old.entries):
                row = {"student_id": student.id, "name": student.name, **_answer_row(each, old, review.notes)}
                if (replaced := decisions.by_reference.get(each.reference)) and replaced is not old:
                    row = {**replaced.entries, **row}
                used.add(id(old))
                used.add(id(replaced))
                review.rows.append(row)
    for reference, submission in {submission_reference(each): each for each in strays}.items():
        old = decisions.by_reference.get(reference)
        used.add(id(old))
        if old and old["points"]:
            review.notes.append(
                f"{old.place}: points have no effect until the row names a student and a part."
            )
        review.rows.append({**_stray_row(submission, old), "ref": reference})
    for spare in spares:
        old = decisions.by_reference.get(spare_reference(spare.sheet))
        used.add(id(old))
        review.rows.append({**_spare_row(spare, old), PICTURE: _written_name(scans, spare)})
    for page in scans.pages:
        old = decisions.by_reference.get(page.reference)
        if page.fate.needs_a_person or (old and old.entries and id(old) not in used):
            used.add(id(old))
            review.rows.append(_page_row(page, old))
    for old in decisions.rows:
        if id(old) not in used and old.entries:
            owner = decisions.index.find([old["student_id"]]) if old["part"] else None
            who = {"student_id": owner.id, "name": owner.name} if owner else {}
            review.rows.append({**old.cells, **who, "state": NOT_APPLIED})
    return review


def _answer_row(result: PartResult, old: ReviewRow | None, notes: list[str]) -> dict[str, str]:
    unclear = result.mark.status is Status.REVIEW
    row = {
        "part": result.part.label,
        "typed": result.written[:_LONGEST_CELL],
        "cause": result.mark.feedback if unclear or not old else old["cause"],
        "out_of": points_text(result.part.points),
        "state": OPEN if result.awaits_review else DECIDED if result.decision.is_made else SEEN,
        "ref": result.reference,
        PICTURE: picture_cell(result.scan.crop if result.scan else None),
    }
    if result.asked.kind is Kind.BY_HAND and unclear:
        row["cause"] += f" {how_to_mark(result.asked, result.part.points)}"
    if result.asked.rubric:
        row[RUBRIC] = ""
    if old is None:
        return row
    if old["points"] and old["out_of"]:
        row["out_of"] = old["out_of"]  # the points are a share of this
    if not result.decision.is_made and _was_typed_over(old["typed"], row["typed"]):
        row["typed"] = old["typed"]
        notes.append(f"{old.place}: 'typed' was edited, which has no effect. Use 'corrected_answer'.")
    return {**row, **old.entries}


def _was_typed_over(now: str, written: str) -> bool:
    """Whether a person changed the cell. A spreadsheet only respells it, or ruins it."""
    same = folded(as_compared(now)) == folded(as_compared(written))
    return bool(now) and not (same or spreadsheet_damage(now) or "?" in now)


def _stray_row(submission: Submission, old: ReviewRow | None) -> dict[str, str]:
    student, unknown = submission.student, submission.outcome is Outcome.UNKNOWN
    entries = old.entries if old else {}
    decided = unknown and "corrected_answer" in entries
    return {
        "student_id": student.id if student else submission.claimed,
        "name": student.name if student else "",
        "cause": f"{submission.source}: {submission.remark}" + (f" {_NAME_THE_STUDENT}" if unknown else ""),
        "state": DECIDED if decided else SEEN if "comment" in entries else OPEN,
        **entries,
    }


def _spare_row(spare: UsedSpare, old: ReviewRow | None) -> dict[str, str]:
    entries = old.entries if old else {}
    return {
        "student_id": spare.sheet.student.id,
        "name": spare.student.name if spare.student else "",
        "cause": spare.cause,
        "state": DECIDED if spare.student else SEEN if "comment" in entries else OPEN,
        **entries,
        "ref": spare_reference(spare.sheet),
    }


def _written_name(scans: Scans, spare: UsedSpare) -> str:
    """The picture of the page on which a spare sheet's name and id are written."""
    script = scans.scripts.get(spare.sheet.student.id)
    return picture_cell(script.identity[0].page if script and script.identity else None)


def _page_row(page: ScannedPage, old: ReviewRow | None) -> dict[str, str]:
    return {
        "student_id": page.student.id if page.student else "",
        "name": page.student.name if page.student else "",
        "cause": page_cause(page),
        "state": OPEN if page.fate.needs_a_person else DECIDED,
        **(old.entries if old else {}),
        "ref": page.reference,
        PICTURE: picture_cell(page.picture),
    }
