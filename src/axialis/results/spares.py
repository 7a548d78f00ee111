"""Whose marks a spare sheet earns: a numbered copy, issued beside a roster, that somebody has used."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from axialis.exams.matching import described
from axialis.exams.record import Record, Sheet
from axialis.exams.roster import Student
from axialis.results.review.decisions import Decisions, spare_reference
from axialis.submissions.submission import Submission
from axialis.tables.cells import shown


@dataclass(frozen=True)
class UsedSpare:
    sheet: Sheet
    student: Student | None  # who gets its marks; None until a person says
    cause: str  # for the review file


def used_spares(
    record: Record, graded: Mapping[str, Sequence[Submission]], decisions: Decisions
) -> list[UsedSpare]:
    """`graded` holds each sheet's submissions, by id.

    The review file has the last word. Failing that, a spare goes to the student whom it plainly names, if
    nothing else of theirs was handed in.
    """
    if all(student.is_spare for student in record.students):
        return []
    sheets = [record.sheets[key] for key in graded if record.sheets[key].student.is_spare]
    decided = {sheet.stamp: _decided(sheet, decisions) for sheet in sheets}
    writers = {sheet.stamp: {each.writer for each in graded[sheet.student.id]} - {None} for sheet in sheets}
    claims = Counter(
        who for stamp, named in writers.items() for who in ({decided[stamp]} if decided[stamp] else named)
    )
    spares: list[UsedSpare] = []
    for sheet in sheets:
        named = [each for each in writers[sheet.stamp] if each and not each.is_spare]
        plain = len(named) == 1 and claims[named[0]] == 1 and named[0].id not in graded
        student = decided[sheet.stamp] or (named[0] if plain else None)
        if student and (rival := next((each for each in spares if each.student == student), None)):
            raise decisions.by_reference[spare_reference(sheet)].place.error(
                f"{described(student)} is also given the spare sheet {rival.sheet.student.id}. Keep one."
            )
        spares.append(UsedSpare(sheet, student, _cause(graded[sheet.student.id], named, plain)))
    return spares


def _decided(sheet: Sheet, decisions: Decisions) -> Student | None:
    row = decisions.by_reference.get(spare_reference(sheet))
    student = decisions.student_in(row) if row else None
    if row and student and student.is_spare and student != sheet.student:
        raise row.place.error(f"{student.id} is another spare sheet. Enter the id of a student.")
    return student


def _cause(submissions: Sequence[Submission], named: Sequence[Student], plain: bool) -> str:
    opening = f"{submissions[-1].source}: a spare sheet"
    if plain:
        return f"{opening}, from {described(named[0])}. If not, enter an id as the corrected answer."
    if len(named) == 1:
        opening += f", from {described(named[0])}, who has handed in another too"
    elif name := next((each.claimed for each in submissions if each.claimed), ""):
        opening += f", with the name '{shown(name)}'"
    return f"{opening}. To give a student its marks, enter their id as the corrected answer."
