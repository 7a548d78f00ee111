"""Step 2: the roster, the sheets and the key, late students, and question banks."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from flask import Blueprint, Response, abort, request, url_for

from axialis.desk import tasks
from axialis.desk.context import exam_folder, folder_address, page, reply, start_job, table_options
from axialis.desk.folders import BANKS, COLLECTED, ROSTERS, ExamFolder
from axialis.desk.uploads import chosen, kept_if_good
from axialis.errors import AxialisError
from axialis.exams.file_names import file_stems
from axialis.exams.matching import StudentIndex, described
from axialis.exams.record import Record
from axialis.exams.roster import MAX_STUDENTS, Roster, Student, read_roster, typed_student
from axialis.issuing.records import numbered_copies
from axialis.issuing.reissuing import continue_exam
from axialis.lms.export import TARGETS

screen = Blueprint("issue", __name__)

_FILES = {
    "print.pdf": "All the sheets, to print on both sides",
    "key.pdf": "The key, for whoever marks",
    "key.csv": "The key as a table",
    "sheets": "A PDF for each student",
    "solutions": "A worked solution for each student",
    "links.csv": "Each student's link and code, for a mail merge",
    "responses.csv": "An empty table, to type answers into",
}


@screen.get("/issue")
def show() -> Response:
    """Who is in the roster, and what has been issued."""
    folder, options = exam_folder(), table_options(request.args)
    path, roster, fault = folder.roster(), None, ""
    try:
        roster = read_roster(path, options) if path else None
    except AxialisError as error:
        fault = str(error)
    record = folder.record() if folder.is_issued else None
    issued = record.students if record else []
    return page(
        "issue.html",
        draft=folder.draft(),
        roster_file=path,
        roster=roster or Roster(()),
        fault=fault,
        options=options,
        record=record,
        sheet_files=file_stems(record.sheets) if record else {},
        files={name: use for name, use in _FILES.items() if record and (folder.issued / name).exists()},
        targets={name: target.name for name, target in TARGETS.items()},
        students=[*{each.id: each for each in (*(roster.students if roster else ()), *issued)}.values()],
        is_changed=bool(record and folder.draft().problems and _is_changed(folder, record)),
    )


def _is_changed(folder: ExamFolder, record: Record) -> bool:
    """Whether the exam file no longer says what was printed. A faulty one does not."""
    try:
        continue_exam(folder.exam(), record, folder.issued, update=False, notes=[])
    except AxialisError:
        return True
    return False


@screen.post("/issue/roster")
def take_roster() -> Response:
    """A new roster, or the present one read in another way. The address carries the way."""
    folder, options = exam_folder(), table_options(request.form)
    path = folder.roster()
    if path is None or any(file.filename for file in request.files.getlist("files")):
        with kept_if_good(chosen(request.files.getlist("files"))[0], folder.within(ROSTERS)) as path:
            read_roster(path, options)
            path.touch()  # it may have been dropped before
    else:
        read_roster(path, options)
    return reply(go=url_for("issue.show", **{key: value for key, value in vars(options).items() if value}))


@screen.post("/issue/sheets")
def issue_sheets() -> Response:
    """To the roster, or without one to those who have a sheet already."""
    folder, way = exam_folder(), request.form.get("way")
    students: Sequence[Student]
    if path := folder.roster():
        students = read_roster(path, table_options(request.form)).students
    elif folder.is_issued:
        students = _issued_to(folder)
    else:
        raise AxialisError("Drop in a roster first, or issue numbered sheets without names.")
    return _issue(folder, students, update=way == "update", force=way == "force")


@screen.post("/issue/copies")
def issue_copies() -> Response:
    """Add numbered sheets with no names."""
    folder, count = exam_folder(), _whole_number("copies", MAX_STUDENTS)
    earlier = _issued_to(folder)
    taken = {student.id for student in earlier}
    fresh = [each for each in numbered_copies(len(earlier) + count) if each.id not in taken][:count]
    return _issue(folder, [*earlier, *fresh])


@screen.post("/issue/late")
def add_student() -> Response:
    """Issue a sheet to somebody who is in no roster."""
    folder = exam_folder()
    student = typed_student(*(request.form.get(name, "") for name in ("id", "name", "email")))
    earlier = _issued_to(folder)
    if known := StudentIndex(earlier).find([student.id, *student.aliases]):
        raise AxialisError(f"{described(known)} has a sheet already.")
    return _issue(folder, [*earlier, student])


@screen.post("/issue/bank")
def export_bank() -> Response:
    """Start writing a bank for the chosen LMS."""
    folder, target = exam_folder(), request.form.get("to", "")
    if target not in TARGETS:
        abort(400)
    count, last_only = _whole_number("variants", 10**6), "last" in request.form
    address = folder_address("downloads.bank")
    task = partial(tasks.export, _exam_file(folder), folder.within(BANKS), target, count, last_only, address)
    return start_job("Writing the bank", task)


def _exam_file(folder: ExamFolder) -> Path:
    if not folder.draft().problems:
        raise AxialisError("This exam has no problems yet. Add some under Build.")
    return folder.exam_file


def _issued_to(folder: ExamFolder) -> list[Student]:
    return folder.record().students if folder.is_issued else []


def _whole_number(name: str, most: int) -> int:
    number = request.form.get(name, 0, type=int)
    if not 0 < number <= most:
        raise AxialisError(f"Type a whole number from 1 to {most:,}.")
    return number


def _issue(folder: ExamFolder, students: Sequence[Student], **ways: bool) -> Response:
    """A form without the ticks leaves solutions and form fields as they were issued."""
    if "ticks" in request.form:
        ways |= {name: name in request.form for name in ("solutions", "fillable")}
    task = partial(tasks.issue, _exam_file(folder), students, folder.issued, folder.within(COLLECTED), ways)
    return start_job("Issuing", task)
