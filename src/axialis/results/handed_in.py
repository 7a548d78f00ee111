"""Everything that a run of grading reads, apart from the decisions. Nothing here writes a result."""

from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.file_names import GRADES_NAME, LOG_NAME, REVIEW_NAME, SHEETS
from axialis.exams.matching import StudentIndex
from axialis.exams.record import Record
from axialis.exams.record_file import read_record
from axialis.jobs.progress import Progress, silently
from axialis.results.graded_class import GradedClass, grade_class
from axialis.results.last_run import LastRun, read_last_run
from axialis.results.marking_settings import marking_now
from axialis.results.reports.changes import CHANGES_NAME
from axialis.results.request import Request
from axialis.results.review.decisions import Decisions
from axialis.results.scans.gathering import gather_scans
from axialis.submissions.blank import RESPONSES_NAME
from axialis.submissions.collecting import Collector
from axialis.submissions.scanned_files import ScannedFiles
from axialis.submissions.scans.store import ScanStore
from axialis.submissions.submission import Submission

RESULT_TABLES = (GRADES_NAME, LOG_NAME, REVIEW_NAME, CHANGES_NAME)


@dataclass(frozen=True)
class HandedIn:
    """A class's work, ready to be marked under any decisions."""

    folder: Path
    request: Request  # with the last run's sources, if it named none
    last: LastRun  # an empty one before the first run
    issued: Record
    record: Record  # under the exam file's present points and tolerances
    index: StudentIndex
    submissions: Sequence[Submission]
    store: ScanStore | None  # None if there are no scans
    scan_positions: Mapping[str, int]  # among the other submissions, by digest
    notes: list[str]

    def marked(self, decisions: Decisions) -> GradedClass:
        """Opens no file, so that it can be done again after each decision."""
        submissions, scans = gather_scans(
            self.store, self.scan_positions, self.submissions, self.record, decisions
        )
        return grade_class(self.record, submissions, decisions, self.request.repeats or "last", scans)


def read_handed_in(folder: Path, request: Request, progress: Progress = silently) -> HandedIn:
    """What the request names, or else what the last run read."""
    issued, found = read_record(folder), read_last_run(folder)
    last = found or LastRun(Request(sources=(Path(RESPONSES_NAME),)))
    notes = []
    if not (request.sources or request.from_server):
        request = request.repeating(last.request.seen_from_here(folder))
        names = (["the server"] if request.from_server else []) + list(map(str, request.sources))
        notes.append(f"Read {' and '.join(names)}{', as last time' if found else ''}.")
    record, about_settings = marking_now(issued, folder, request, last.regraded)

    index = StudentIndex(record.students)
    with closing(ScannedFiles(folder, record)) as scanned:
        collector = Collector(record, index, request.options, request.columns, scanned)
        if request.from_server:
            collector.add_server(folder, request.repeats)
        for source in request.sources:
            if source.resolve() in [(folder / name).resolve() for name in RESULT_TABLES]:
                raise AxialisError(
                    f"{source} is a result of grading, not a submission. "
                    f"To grade again with the decisions in {REVIEW_NAME}, run: axialis grade {folder}"
                )
            collector.add(source)
        store = scanned.examine(request.scan_model, request.jobs, progress)
    notes += [*about_settings, *collector.intake.notes]
    if store and not all(page.compared for _, page in store.pages()):
        notes.append(
            f"Some PDFs in {folder / SHEETS} were missing or damaged, so writing beside their boxes was "
            f"not looked for. Run 'axialis generate' again, delete {store.pictures.folder}, and grade all "
            "the scans."
        )
    return HandedIn(
        folder,
        request,
        last,
        issued,
        record,
        index,
        collector.intake.submissions,
        store,
        scanned.positions,
        notes,
    )
