"""Issuing an exam into a folder."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from axialis.exams.drawing import draw_for_student
from axialis.exams.exam import Exam
from axialis.exams.file_names import SHEETS, SOLUTIONS
from axialis.exams.record import Record, Sheet
from axialis.exams.roster import Student
from axialis.exams.versions import deal_versions
from axialis.issuing import folder as layout
from axialis.issuing.advice import about_the_dates, about_the_exam
from axialis.issuing.outputs import Issue, draw, missing_in, write_outputs
from axialis.issuing.records import draw_sheet, empty_record, stylesheet_of
from axialis.issuing.reissuing import continue_exam, forced_exam, sort_students
from axialis.jobs.progress import Progress, silently
from axialis.jobs.workers import available_cores, start_method, workers
from axialis.printing.printer import check_engine
from axialis.submissions.links import refresh_links

_SHEETS_PER_WORKER = 2  # fewer would not repay its start


@dataclass(frozen=True)
class Outcome:
    record: Record
    added: list[str]  # students' ids
    printed: list[Path]  # the sheets that this run wrote
    notes: list[str]


def generate(
    exam: Exam,
    students: Sequence[Student],
    folder: Path,
    *,
    solutions: bool = False,
    fillable: bool | None = None,
    update: bool = False,
    force: bool = False,
    jobs: int | None = None,
    progress: Progress = silently,
    say: Callable[[str], None] = lambda message: None,
) -> Outcome:
    """Issue the exam, or add late students to it. `solutions` and `fillable` carry over from earlier runs.

    `update` prints the same givens again under changed settings or names. `force` draws everyone afresh.
    """
    check_engine(exam.settings)
    if not folder.exists():  # an exam that cannot be issued leaves no folder behind
        draw_sheet(exam, students[0])
        stylesheet_of(exam)
    notes: list[str] = []
    with layout.locked(folder, say):
        issued = layout.issued_in(folder, force=force)
        sheets: dict[str, Sheet] = {}
        if issued and not force:
            exam = continue_exam(exam, issued, folder, update=update, notes=notes)
            sheets, students = sort_students(issued, students, update=update, notes=notes)
        elif issued:
            exam = forced_exam(exam, issued)
        head = replace(
            empty_record(exam, folder),
            stylesheet=stylesheet_of(exam, issued),
            solutions=solutions or bool(issued and issued.solutions),
            fillable=bool(issued and issued.fillable) if fillable is None else fillable,
        )
        if issued and not force and issued.templates != head.templates:  # in comments or layout alone
            head = replace(head, templates=issued.templates)
        work = len(students) + _work_on(issued, head, folder, update=update)
        processes = min(jobs or available_cores(), work // _SHEETS_PER_WORKER)
        if head.solutions and students and processes > 1 and start_method() == "fork":
            _derive_solutions(exam, students[0])
        with workers(Issue(exam, head), processes) as pool:
            if exam.settings.versions:
                drawn = list(deal_versions(exam, students, replace(head, sheets=sheets)))
            else:
                drawn = list(progress("Drawing", pool.map(draw, students), len(students)))
            sheets |= {sheet.student.id: _with_earlier_layouts(sheet, issued) for sheet in drawn}
            record = replace(head, sheets=sheets)
            layout.replace_record(folder, issued, record, notes)
            refresh_links(folder, record)
            record, printed = write_outputs(record, folder, pool, progress, notes)
    notes += about_the_dates(record.settings, datetime.now(UTC))
    added = [student.id for student in students]
    return Outcome(record, added, printed, notes + (about_the_exam(record) if added else []))


def _derive_solutions(exam: Exam, student: Student) -> None:
    """Forked workers inherit these derivations, and so need not each import sympy and make them again."""
    from axialis.solutions import worked_solution

    for variant in draw_for_student(exam, student.id):
        worked_solution(variant, figures=False)


def _with_earlier_layouts(sheet: Sheet, issued: Record | None) -> Sheet:
    """If a sheet is drawn afresh and comes out the same, the papers printed before must still scan."""
    earlier = issued.sheets.get(sheet.student.id) if issued else None
    return replace(sheet, layouts=earlier.layouts) if earlier and earlier.stamp == sheet.stamp else sheet


def _work_on(issued: Record | None, head: Record, folder: Path, *, update: bool) -> int:
    """Roughly how many sheets' worth of work the students who are already issued will take."""
    if not issued:
        return 0
    if update or issued.fillable != head.fillable:
        return len(issued.sheets)
    kinds = [SHEETS, SOLUTIONS] if head.solutions else [SHEETS]
    return sum(len(missing_in(folder / kind, issued)) for kind in kinds) + len(issued.sheets) // 40
