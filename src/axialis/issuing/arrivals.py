"""Adding a student to a homework while it is being served."""

import time
from dataclasses import replace
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.exam import Exam, with_templates
from axialis.exams.file_names import RECORD_NAME
from axialis.exams.record_file import read_record, write_record
from axialis.exams.roster import MAX_STUDENTS, Student
from axialis.exams.versions import deal_versions
from axialis.issuing.folder import locked
from axialis.issuing.records import draw_sheet
from axialis.issuing.reissuing import templates_as_issued
from axialis.submissions.links import refresh_links

_PATIENCE = 3  # seconds to wait for a run of `generate`


class _Busy(AxialisError):
    pass


def enrol(folder: Path, student: Student) -> None:
    """Give them the problems that `generate` would. It needs no exam file, and the next run prints them."""

    def give_up(_: str) -> None:
        raise _Busy(f"{folder} is in use by 'axialis generate', so a student could not be added.")

    stop = time.monotonic() + _PATIENCE
    while True:
        try:
            with locked(folder, give_up):
                return _add(folder, student)
        except _Busy:
            if time.monotonic() > stop:
                raise


def _add(folder: Path, student: Student) -> None:
    issued = read_record(folder)
    if student.id in issued.sheets:
        return
    if len(issued.sheets) >= MAX_STUDENTS:
        raise AxialisError(f"{folder} has {MAX_STUDENTS:,} students, and can take no more.")
    head = Exam(issued.settings, (), folder / RECORD_NAME, issued_edition=issued.edition)
    exam = with_templates(head, templates_as_issued(issued))
    sheet = (
        next(deal_versions(exam, [student], issued)) if exam.settings.versions else draw_sheet(exam, student)
    )
    record = replace(issued, sheets={**issued.sheets, student.id: sheet})
    write_record(record, folder)
    refresh_links(folder, record)
