"""One run of grading. Everything is read and checked before anything is written."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from axialis.exams.file_names import GRADES_NAME, LOG_NAME, REPORT_NAME
from axialis.files.atomic import write_whole
from axialis.jobs.progress import Progress, silently
from axialis.results.gradebook import FilledGradebook, Gradebook, fill_gradebook
from axialis.results.graded_class import GradedClass
from axialis.results.handed_in import RESULT_TABLES, read_handed_in
from axialis.results.last_run import LastRun, write_last_run
from axialis.results.regrading import regrade_between
from axialis.results.reports.changes import CHANGES_NAME, Change, change_rows, changes_since, points_of
from axialis.results.reports.grade_tables import grade_rows, log_rows
from axialis.results.reports.html_pages import report_page
from axialis.results.reports.saving import save_feedback, save_tables
from axialis.results.request import Request
from axialis.results.review.decisions import read_decisions
from axialis.results.review.saving import ReviewFiles
from axialis.results.scans.marked_scripts import SCRIPTS_FOLDER, participants_in, save_marked_scripts
from axialis.tables import csv_bytes

_NEVER_REPEATED: dict[str, Any] = {
    "show_key": False,
    "marked_scripts": False,
    "scan_model": None,
    "jobs": None,
}


@dataclass(frozen=True)
class Run:
    folder: Path
    graded: GradedClass
    changes: list[Change] | None  # None on the first run
    gradebook: FilledGradebook | None
    notes: list[str]
    marked_scripts: bool = False  # whether this run wrote them


def grade_folder(
    folder: Path, request: Request, gradebook: Gradebook | None = None, progress: Progress = silently
) -> Run:
    """Mark what the request names, and write the results into the issued folder."""
    handed_in = read_handed_in(folder, request, progress)
    request, before, record, index = handed_in.request, handed_in.last, handed_in.record, handed_in.index
    review_files = ReviewFiles.now_in(folder)
    decisions = read_decisions(folder, record, index)
    graded = handed_in.marked(decisions)
    changes = changes_since(before.points, graded.results) if before.points else None
    notes = [*handed_in.notes, *decisions.notes, *graded.review.notes]

    tables = {
        GRADES_NAME: csv_bytes(grade_rows(record.labels, graded.results)),
        LOG_NAME: csv_bytes(log_rows(graded)),
    }
    if changes:
        tables[CHANGES_NAME] = csv_bytes(change_rows(changes))
    filled = None
    if gradebook:
        filled = fill_gradebook(
            gradebook, record.settings.title, graded.results, index, request.options.encoding
        )
        tables[filled.name] = filled.content
        notes += filled.notes
    if changes and (stale := [name for name in before.digests if name not in (*tables, *RESULT_TABLES)]):
        notes.append(f"{' and '.join(stale)} may be out of date now. Give --gradebook again.")
    participants = {}
    if gradebook and request.marked_scripts:
        participants = participants_in(gradebook.path, index, request.options.encoding)
    report = report_page(graded, changes or [])

    review_files.save(graded.review)
    digests, about_edits = save_tables(folder, tables, before.digests)
    save_feedback(folder, graded, request.show_key)
    write_whole(folder / REPORT_NAME, report)
    if request.marked_scripts:
        notes += save_marked_scripts(folder, graded, participants, progress)
    elif changes and (folder / SCRIPTS_FOLDER).is_dir():
        notes.append(f"{SCRIPTS_FOLDER}/ is out of date now. Give --marked-scripts again.")
    stored = replace(request.relative_to(folder), **_NEVER_REPEATED)
    write_last_run(
        folder,
        LastRun(
            stored,
            record.schemes != handed_in.issued.schemes,
            points_of(graded.results),
            digests,
            regrade_between(handed_in.issued, record),
        ),
    )
    return Run(
        folder,
        graded,
        changes,
        filled,
        notes + about_edits,
        request.marked_scripts and bool(graded.scans.scripts),
    )
