"""One run of grading. Everything is read and checked before anything is written."""

from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.matching import StudentIndex
from axialis.exams.record_file import read_record
from axialis.files.atomic import write_whole
from axialis.jobs.progress import Progress, silently
from axialis.results.gradebook import FilledGradebook, Gradebook, fill_gradebook
from axialis.results.graded_class import GradedClass, grade_class
from axialis.results.last_run import LastRun, read_last_run, write_last_run
from axialis.results.marking_settings import marking_now
from axialis.results.reports.changes import CHANGES_NAME, Change, change_rows, changes_since, points_of
from axialis.results.reports.grade_tables import GRADES_NAME, LOG_NAME, grade_rows, log_rows
from axialis.results.reports.html_pages import REPORT_NAME, report_page
from axialis.results.reports.saving import save_feedback, save_tables
from axialis.results.request import Request
from axialis.results.review.decisions import REVIEW_NAME, read_decisions
from axialis.results.scans.gathering import gather_scans
from axialis.submissions.blank import RESPONSES_NAME
from axialis.submissions.collecting import Collector
from axialis.submissions.scanned_files import ScannedFiles
from axialis.tables import csv_bytes

_RESULTS = (GRADES_NAME, LOG_NAME, REVIEW_NAME, CHANGES_NAME)


@dataclass(frozen=True)
class Run:
    folder: Path
    graded: GradedClass
    changes: list[Change] | None  # None on the first run
    gradebook: FilledGradebook | None
    notes: list[str]


def grade_folder(
    folder: Path, request: Request, gradebook: Gradebook | None = None, progress: Progress = silently
) -> Run:
    issued, last = read_record(folder), read_last_run(folder)
    before = last or LastRun(Request(sources=(Path(RESPONSES_NAME),)))
    notes = []
    if not (request.sources or request.from_server):
        request = request.repeating(before.request.seen_from_here(folder))
        names = [*["the server"] * request.from_server, *map(str, request.sources)]
        notes.append(f"Read {' and '.join(names)}{', as last time' * bool(last)}.")
    record, about_settings = marking_now(issued, folder, request, before.regraded)

    index = StudentIndex(sheet.student for sheet in record.sheets.values())
    with closing(ScannedFiles(folder, record)) as scanned:
        collector = Collector(record, index, request.options, request.columns, scanned)
        if request.from_server:
            collector.add_server(folder)
        for source in request.sources:
            if source.resolve() in [(folder / name).resolve() for name in _RESULTS]:
                raise AxialisError(
                    f"{source} is a result of grading, not a submission. "
                    f"To grade again with the decisions in {REVIEW_NAME}, run: axialis grade {folder}"
                )
            collector.add(source)
        store = scanned.examine(request.scan_model, request.jobs, progress)
    decisions = read_decisions(folder, record, index)
    handed_in, scans = gather_scans(store, scanned.positions, collector.intake.submissions, record, decisions)
    graded = grade_class(record, handed_in, decisions, request.repeats or "last", scans)
    changes = changes_since(last.points, graded.results) if last and last.points else None
    notes += [*about_settings, *collector.intake.notes, *decisions.notes, *graded.review.notes]

    tables = {GRADES_NAME: csv_bytes(grade_rows(graded)), LOG_NAME: csv_bytes(log_rows(graded))}
    if changes:
        tables[CHANGES_NAME] = csv_bytes(change_rows(changes))
    filled = None
    if gradebook:
        filled = fill_gradebook(
            gradebook, record.settings.title, graded.results, index, request.options.encoding
        )
        tables[filled.name] = filled.content
        notes += filled.notes
    if changes and (stale := [name for name in before.digests if name not in (*tables, *_RESULTS)]):
        notes.append(f"{' and '.join(stale)} may be out of date now. Give --gradebook again.")
    report = report_page(graded, changes or [])

    _save_review(folder / REVIEW_NAME, csv_bytes(graded.review.table()))
    digests, about_edits = save_tables(folder, tables, before.digests)
    save_feedback(folder, graded, request.show_key)
    write_whole(folder / REPORT_NAME, report)
    stored = replace(
        request.relative_to(folder), show_key=False, scan_model=None, jobs=None
    )  # the key is never shown by default
    write_last_run(
        folder, LastRun(stored, record.schemes != issued.schemes, points_of(graded.results), digests)
    )
    return Run(folder, graded, changes, filled, notes + about_edits)


def _save_review(path: Path, content: bytes) -> None:
    if not path.is_file() or path.read_bytes() != content:
        write_whole(path, content, durable=True)
