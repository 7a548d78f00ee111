"""From an exam and its students to a record."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from axialis.exams.drawing import draw_for_student, sheet_seed
from axialis.exams.exam import Choice, Exam
from axialis.exams.file_names import path_from
from axialis.exams.record import IssuedTemplate, Record, Sheet, make_instructor_secret, make_sheet
from axialis.exams.roster import Student
from axialis.exams.stylesheet import read_stylesheet
from axialis.exams.versions import deal_versions


def numbered_copies(count: int) -> list[Student]:
    """Nameless students. The letter stops a spreadsheet from dropping the zeros."""
    return [Student(f"C{number:03d}") for number in range(1, count + 1)]


def draw_sheet(exam: Exam, student: Student) -> Sheet:
    """The student's own variant of each problem, with their code."""
    return make_sheet(sheet_seed(exam), student, draw_for_student(exam, student.id))


def _as_issued(choice: Choice) -> IssuedTemplate:
    definition = choice.template.definition
    issued = IssuedTemplate(definition.id, definition.text, choice.template.parts, definition.picture)
    vars(issued)["definition"] = definition  # fills the cached property, to save parsing again
    return issued


def stylesheet_of(exam: Exam, issued: Record | None = None) -> str:
    """The instructor's CSS, or ''. If its file is gone, that of the `issued` exam serves."""
    if not (name := exam.settings.stylesheet):
        return ""
    path = (exam.path.parent if exam.path else Path()) / name.replace("\\", "/")
    if issued and issued.settings.stylesheet == name and not path.exists():
        return issued.stylesheet
    return read_stylesheet(path)


def empty_record(exam: Exam, folder: Path | None = None) -> Record:
    """The record of this exam, with nobody and no stylesheet in it yet, to be kept in `folder`."""
    return Record(
        settings=exam.settings,
        templates=tuple(
            {choice.template.id: _as_issued(choice) for choice in problem.choices}
            for problem in exam.problems
        ),
        schemes=tuple(
            {choice.template.id: choice.scheme for choice in problem.choices} for problem in exam.problems
        ),
        sheets={},
        instructor_secret=make_instructor_secret(sheet_seed(exam)),
        edition=exam.edition,
        exam_file=path_from(folder, exam.path).as_posix() if folder and exam.path else None,
    )


def issue_record(exam: Exam, students: Iterable[Student], folder: Path | None = None) -> Record:
    """The record of this exam for these students. Nothing is written."""
    record = replace(empty_record(exam, folder), stylesheet=stylesheet_of(exam))
    own = (draw_sheet(exam, student) for student in students)
    sheets = deal_versions(exam, students, record) if exam.settings.versions else own
    return replace(record, sheets={sheet.student.id: sheet for sheet in sheets})
