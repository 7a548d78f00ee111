"""Making whichever of an issued exam's files are missing. The jobs at the end run in worker processes."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from axialis.exams.exam import Exam
from axialis.exams.file_names import KEY_CSV, KEY_PDF, PRINT_PDF, SHEETS, SOLUTIONS, file_stems
from axialis.exams.record import Record, Sheet
from axialis.exams.record_file import write_record
from axialis.exams.roster import Student
from axialis.exams.sheet_figures import write_figures
from axialis.exams.sheet_layout import SheetLayout
from axialis.exams.versions import sheets_by_version
from axialis.files.atomic import write_whole
from axialis.issuing.advice import about_fonts
from axialis.issuing.folder import is_missing
from axialis.issuing.records import draw_sheet
from axialis.jobs.progress import Progress
from axialis.jobs.workers import Workers
from axialis.printing.documents.handout import Handout
from axialis.printing.documents.key import key_columns, key_rows
from axialis.printing.finishing import layout_in
from axialis.printing.merging import write_joined
from axialis.printing.printer import Printed, print_key, print_sheet, print_solutions
from axialis.submissions.blank import RESPONSES_NAME, write_responses
from axialis.tables import write_csv

_STUDENTS_PER_CHUNK = 100  # of key.pdf, which is laid out in pieces to keep memory flat


@dataclass(frozen=True)
class Issue:
    """What every worker needs. The record has nobody in it: each job brings its own sheets."""

    exam: Exam
    record: Record


class _Wanted(NamedTuple):
    """The files that a student lacks."""

    sheet: Sheet
    sheet_path: Path | None
    solutions_path: Path | None


def _paths(record: Record, folder: Path) -> dict[Path, Sheet]:
    return {folder / f"{stem}.pdf": record.sheets[each] for each, stem in file_stems(record.sheets).items()}


def missing_in(folder: Path, record: Record) -> dict[Path, Sheet]:
    """The students who have no PDF in this subfolder."""
    return {path: sheet for path, sheet in _paths(record, folder).items() if is_missing(path)}


def write_outputs(
    record: Record, folder: Path, pool: Workers[Issue], progress: Progress, notes: list[str]
) -> tuple[Record, list[Path]]:
    """Returns the record, now with the layouts of the sheets, and the sheets that were written."""
    sheets, title = list(record.sheets.values()), record.settings.title
    unprinted = missing_in(folder / SHEETS, record)
    unsolved = missing_in(folder / SOLUTIONS, record) if record.solutions else {}
    if unprinted:
        (folder / PRINT_PDF).unlink(missing_ok=True)  # until it is back, a layout may be unrecorded
    due = {name for name in (KEY_PDF, KEY_CSV, PRINT_PDF) if unprinted or is_missing(folder / name)}
    wanted = _wanted(record, unprinted, unsolved)
    # All is queued now, so that the workers are busy while this process writes and joins.
    handouts = pool.map(_print_handout, wanted)
    keyed = [alike[0] for alike in sheets_by_version(record).values()] or sheets
    chunks = [keyed[n : n + _STUDENTS_PER_CHUNK] for n in range(0, len(keyed), _STUDENTS_PER_CHUNK)]
    key = pool.map(_print_key, enumerate(chunks) if KEY_PDF in due else ())
    if KEY_CSV in due:
        write_csv(
            folder / KEY_CSV, chain([key_columns(record)], *(key_rows(record, sheet) for sheet in sheets))
        )
    if warning := write_responses(folder / RESPONSES_NAME, record.students, record.labels):
        notes.append(warning)
    activity = "Solutions" if not unprinted else "Sheets and solutions" if unsolved else "Sheets"
    layouts = _write_handouts(
        folder, wanted, progress(activity, handouts, len(wanted)) if wanted else (), notes
    )
    if PRINT_PDF in due:
        record = _record_layouts(record, folder, layouts)
        paths = progress(PRINT_PDF, _paths(record, folder / SHEETS), len(sheets))
        write_joined(paths, folder / PRINT_PDF, title, duplex=True)
    if KEY_PDF in due:
        write_joined(progress(KEY_PDF, key, len(chunks)), folder / KEY_PDF, f"{title}: answer key")
    return record, list(unprinted)


def _wanted(record: Record, sheets: Mapping[Path, Sheet], solutions: Mapping[Path, Sheet]) -> list[_Wanted]:
    paths = [{sheet.student.id: path for path, sheet in each.items()} for each in (sheets, solutions)]
    everyone = (_Wanted(sheet, paths[0].get(key), paths[1].get(key)) for key, sheet in record.sheets.items())
    return [each for each in everyone if each.sheet_path or each.solutions_path]


def _write_handouts(
    folder: Path, wanted: Sequence[_Wanted], results: Iterable[dict[Path, Printed]], notes: list[str]
) -> dict[Path, SheetLayout | None]:
    """Returns the layout of each file."""
    unprintable: dict[str, str] = {}
    layouts: dict[Path, SheetLayout | None] = {}
    distinct: dict[SheetLayout | None, SheetLayout | None] = {}  # most sheets share theirs
    for files, (sheet, *_) in zip(results, wanted, strict=True):
        for path, printed in files.items():
            if printed.figures:
                write_figures(folder, sheet, printed.figures)
            write_whole(path, printed.pdf)
            layouts[path] = distinct.setdefault(printed.layout, printed.layout)
            notes.extend(each for each in printed.shortfalls if each not in notes)
            if printed.missing_letters:
                unprintable[sheet.student.id] = printed.missing_letters
    notes += about_fonts(unprintable) if unprintable else []
    return layouts


def _record_layouts(record: Record, folder: Path, printed: Mapping[Path, SheetLayout | None]) -> Record:
    """Add each sheet's layout to its earlier ones. That of a sheet from another run is read from its PDF."""
    changed = {}
    for path, sheet in _paths(record, folder / SHEETS).items():
        layout = printed[path] if path in printed else layout_in(path)
        if layout and layout not in sheet.layouts:
            changed[sheet.student.id] = replace(sheet, layouts=(*sheet.layouts, layout))
    if changed:
        record = replace(record, sheets={**record.sheets, **changed})
        write_record(record, folder)
    return record


def draw(issue: Issue, student: Student) -> Sheet:
    """`draw_sheet`, as a worker's job."""
    return draw_sheet(issue.exam, student)


def _print_handout(issue: Issue, wanted: _Wanted) -> dict[Path, Printed]:
    handout = Handout(issue.record, wanted.sheet)
    printers = ((wanted.sheet_path, print_sheet), (wanted.solutions_path, print_solutions))
    return {path: printer(handout) for path, printer in printers if path}


def _print_key(issue: Issue, chunk: tuple[int, Sequence[Sheet]]) -> bytes:
    return print_key(issue.record, chunk[1], opening=chunk[0] == 0).pdf
