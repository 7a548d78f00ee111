"""The class's marks as the files now give them. They are kept in memory only until one of those changes."""

import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from axialis.desk.context import desk
from axialis.desk.folders import ExamFolder
from axialis.exams.file_names import LAST_RUN_NAME, RECORD_NAME
from axialis.results.handed_in import read_handed_in
from axialis.results.last_run import read_last_run
from axialis.results.request import Request
from axialis.results.review.deciding import OpenClass
from axialis.results.review.decisions import review_files
from axialis.submissions.attempts import DATABASE_NAME
from axialis.submissions.blank import RESPONSES_NAME, write_responses
from axialis.submissions.scans.store import SCANNED_FOLDER, ScanStore

_Stamp = tuple[tuple[str, int, int], ...]
_latest: dict[tuple[str, _Stamp], OpenClass] = {}


def last_request(folder: ExamFolder) -> Request:
    """What `axialis grade DIR` would read. Scans from outside the folder are read from their kept pages."""
    last = read_last_run(folder.issued)
    if last is None:
        return Request(sources=(_own_table(folder),))
    request = last.request.seen_from_here(folder.issued)
    if all(map(folder.course.holds, request.sources)):
        return request
    kept = ScanStore(folder.issued).index.named
    pairs = zip(last.request.sources, request.sources, strict=True)
    sources = [path for stored, path in pairs if folder.course.holds(path) or stored.as_posix() not in kept]
    return replace(request, sources=tuple(sources))


def _own_table(folder: ExamFolder) -> Path:
    """The table that `generate` writes, which is graded when nothing else is. It may have been lost."""
    path = folder.issued / RESPONSES_NAME
    if not path.exists():
        record = folder.record()
        write_responses(path, record.students, record.labels)
    return path


def within_reach(folder: ExamFolder, request: Request) -> Request:
    """The request, refused if it names a file outside the desk's folder."""
    for path in (*request.sources, *filter(None, [request.exam_file])):
        folder.course.inside(path)
    if not (request.sources or request.from_server):  # the command would take that for the last run's
        request = replace(request, sources=(_own_table(folder),))
    if request.exam_file or request.as_issued:
        return request
    recorded = folder.issued / (folder.record().exam_file or "")
    return (
        request
        if recorded.resolve() == folder.exam_file.resolve()
        else replace(request, exam_file=folder.exam_file)
    )


def open_class(folder: ExamFolder) -> OpenClass:
    """Hold `desk().files` while using it."""
    desk().jobs.refuse_if_running()
    for (place, stamp), marks in _latest.items():
        if place == str(folder.issued.resolve()) and stamp == _stamp(folder, marks.handed_in.request):
            marks.catch_up()
            return marks
    request = within_reach(folder, last_request(folder))
    stamp = _stamp(folder, request)
    _latest.clear()
    marks = _latest[str(folder.issued.resolve()), stamp] = OpenClass(read_handed_in(folder.issued, request))
    return marks


def results_are_current(folder: ExamFolder, request: Request) -> bool:
    """Whether grades.csv and the other results were written after everything that they come from."""
    written = folder.issued / LAST_RUN_NAME
    times = [time for _, time, _ in _stamp(folder, request)]
    times += [path.stat().st_mtime_ns for path in review_files(folder.issued) if path.exists()]
    return written.exists() and written.stat().st_mtime_ns >= max(times)


def _stamp(folder: ExamFolder, request: Request) -> _Stamp:
    found = ((path, path.stat()) for path in _inputs(folder, request) if path.exists())
    return tuple((str(path), status.st_mtime_ns, status.st_size) for path, status in found)


def _inputs(folder: ExamFolder, request: Request) -> Iterator[Path]:
    yield request.exam_file or folder.exam_file
    yield from (folder.issued / RECORD_NAME, folder.issued / LAST_RUN_NAME)
    yield from (folder.issued / SCANNED_FOLDER).glob("*.json")
    if request.from_server:
        yield from (folder.issued / name for name in (DATABASE_NAME, f"{DATABASE_NAME}-wal"))
    for source in request.sources:
        yield source
        for parent, _, names in os.walk(source):
            yield from (
                folder.course.inside(path) if path.is_symlink() else path
                for path in map(Path(parent).joinpath, names)
            )
