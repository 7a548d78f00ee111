"""Making whichever of an issued exam's files are missing. The jobs at the end run in worker processes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from axialis.exams.exam import Exam
from axialis.exams.file_names import file_stems
from axialis.exams.record import Record, Sheet
from axialis.exams.roster import Student
from axialis.files.atomic import write_whole
from axialis.issuing.advice import about_fonts
from axialis.issuing.folder import KEY_CSV, KEY_PDF, PRINT_PDF, SHEETS, SOLUTIONS, is_missing
from axialis.issuing.records import draw_sheet
from axialis.jobs.progress import Progress
from axialis.jobs.workers import Workers
from axialis.printing.key import KEY_COLUMNS, key_rows, render_key
from axialis.printing.merging import write_joined
from axialis.printing.rendering import Rendered
from axialis.printing.sheet import render_sheet
from axialis.submissions.blank import RESPONSES_NAME, write_responses
from axialis.tables import write_csv

_STUDENTS_PER_CHUNK = 100  # of key.pdf, which is laid out in pieces to keep memory flat


@dataclass(frozen=True)
class Issue:
    """What every worker needs. The record has nobody in it: each job brings its own sheets."""

    exam: Exam
    record: Record


def _paths(record: Record, folder: Path) -> dict[Path, Sheet]:
    return {folder / f"{stem}.pdf": record.sheets[each] for each, stem in file_stems(record.sheets).items()}


def missing_in(folder: Path, record: Record) -> dict[Path, Sheet]:
    """The students who have no PDF in this subfolder."""
    return {path: sheet for path, sheet in _paths(record, folder).items() if is_missing(path)}


def write_outputs(
    record: Record, folder: Path, pool: Workers[Issue], progress: Progress, notes: list[str]
) -> list[Path]:
    """Returns the sheets that were written."""
    sheets, title = list(record.sheets.values()), record.settings.title
    unprintable: dict[str, str] = {}

    def write_each(activity: str, wanted: dict[Path, Sheet], results: Iterable[Rendered]) -> None:
        for rendered, (path, sheet) in zip(
            progress(activity, results, len(wanted)), wanted.items(), strict=True
        ):
            write_whole(path, rendered.pdf)
            if rendered.missing_letters:
                unprintable[sheet.student.id] = rendered.missing_letters

    unprinted = missing_in(folder / SHEETS, record)
    due = {name for name in (KEY_PDF, KEY_CSV, PRINT_PDF) if unprinted or is_missing(folder / name)}
    printed = pool.map(_print_sheet, unprinted.values())
    # Queued now, the key is made while a late student's sheet is.
    chunks = [sheets[n : n + _STUDENTS_PER_CHUNK] for n in range(0, len(sheets), _STUDENTS_PER_CHUNK)]
    key = pool.map(_print_key, enumerate(chunks) if KEY_PDF in due else ())
    if KEY_CSV in due:
        write_csv(folder / KEY_CSV, chain([KEY_COLUMNS], *(key_rows(record, sheet) for sheet in sheets)))
    if warning := write_responses(
        folder / RESPONSES_NAME, [sheet.student for sheet in sheets], record.labels
    ):
        notes.append(warning)
    write_each("Sheets", unprinted, printed)
    if PRINT_PDF in due:
        paths = progress(PRINT_PDF, _paths(record, folder / SHEETS), len(sheets))
        write_joined(paths, folder / PRINT_PDF, title, duplex=True)
    if KEY_PDF in due:
        write_joined(progress(KEY_PDF, key, len(chunks)), folder / KEY_PDF, f"{title}: answer key")
    if record.solutions:
        unsolved = missing_in(folder / SOLUTIONS, record)
        write_each("Solutions", unsolved, pool.map(_print_solutions, unsolved.values()))
    notes += about_fonts(unprintable)
    return list(unprinted)


def draw(issue: Issue, student: Student) -> Sheet:
    return draw_sheet(issue.exam, student)


def _print_sheet(issue: Issue, sheet: Sheet) -> Rendered:
    return render_sheet(issue.record, sheet)


def _print_solutions(issue: Issue, sheet: Sheet) -> Rendered:
    from axialis.printing.worked import render_solutions

    return render_solutions(issue.record, sheet)


def _print_key(issue: Issue, chunk: tuple[int, Sequence[Sheet]]) -> bytes:
    return render_key(issue.record, chunk[1], opening=chunk[0] == 0).pdf
