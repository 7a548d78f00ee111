"""Step 3: taking in scans, PDFs and tables, and accounting for every student and every page."""

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import cast, get_args

from flask import Blueprint, Response, abort, request

from axialis.desk import tasks
from axialis.desk.context import desk, exam_folder, page, reply, start_job, table_options
from axialis.desk.folders import COLLECTED, SET_ASIDE, ExamFolder
from axialis.desk.marks import last_request, open_class, within_reach
from axialis.desk.uploads import keep, safe_name, set_aside
from axialis.errors import AxialisError
from axialis.exams.file_names import LAST_RUN_NAME
from axialis.results.handed_in import read_handed_in
from axialis.results.request import Request, parse_columns
from axialis.results.result import StudentResult, present
from axialis.results.review.deciding import OpenClass
from axialis.results.review.decisions import spare_reference, submission_reference
from axialis.submissions.attempts import DATABASE_NAME
from axialis.submissions.bundles import is_bundle
from axialis.submissions.scans.scripts import Script, Verdict
from axialis.submissions.scans.store import ScanStore
from axialis.submissions.submission import Outcome, Repeats

screen = Blueprint("collect", __name__)


@dataclass(frozen=True)
class Standing:
    """How much of one student's work is in."""

    result: StudentResult
    script: Script | None

    @property
    def state(self) -> str:
        if self.script and (self.script.missing or self.script.disputed):
            return "incomplete"
        return "absent" if self.result.absent else "complete"


@screen.get("/collect")
def show() -> Response:
    """Whose work is in, and what could not be placed."""
    folder = exam_folder()
    if not folder.is_issued:
        return page("collect.html")
    with desk().files:
        asked = last_request(folder)
        context = {
            "asked": asked,
            "unread": _unread(folder, asked),
            "was_graded": (folder.issued / LAST_RUN_NAME).exists(),
            "has_attempts": (folder.issued / DATABASE_NAME).exists(),
        }
        try:
            marks = open_class(folder)
        except AxialisError as error:
            return page("collect.html", marks=None, fault=str(error), **context)
        return page("collect.html", marks=marks, fault="", **context, **_accounts(marks))


def _accounts(marks: OpenClass) -> dict[str, object]:
    graded, absent = marks.graded, set(marks.graded.absent)
    standings = [
        Standing(result, graded.scans.scripts.get(result.spare or result.sheet.student.id))
        for result in graded.results
        if not result.absent or result.sheet.student in absent
    ]
    strays = [
        each for each in marks.handed_in.submissions if each.outcome in (Outcome.UNKNOWN, Outcome.UNREADABLE)
    ]
    return {
        "standings": sorted(
            standings, key=lambda each: ("incomplete", "absent", "complete").index(each.state)
        ),
        "strays": {submission_reference(each): each for each in strays if not each.listed_by_page},
        "spares": {spare_reference(each.sheet): each for each in graded.spares},
    }


def _unread(folder: ExamFolder, asked: Request) -> list[Path]:
    """Files that were dropped here, and that the last run did not read: it may have stopped at one."""
    read = {path.resolve() for path in asked.sources}
    paths = [path for path in folder.within(COLLECTED).glob("[!.]*") if path.name != SET_ASIDE]
    found = [path for path in paths if folder.course.holds(path) and path.resolve() not in read]
    return sorted(found, key=lambda path: (path.stat().st_mtime_ns, path.name))


@screen.post("/collect/files")
def take_files() -> Response:
    """Grade what was read before, with whatever is dropped now, under the form's options."""
    folder, form = exam_folder(), request.form
    asked = last_request(folder)
    if not (folder.issued / LAST_RUN_NAME).exists() and not present(open_class(folder).graded.results):
        asked = Request()  # the empty table would only add a row for every student to the log
    dropped = [file for file in request.files.getlist("files") if file.filename]
    names = {safe_name(file) for file in dropped} | {file.filename for file in dropped}
    for file in dropped:
        keep(file, folder.within(COLLECTED) / safe_name(file))
    # A file that was graded from elsewhere gives way to its copy.
    earlier = [path for path in asked.sources if folder.course.holds(path) or path.name not in names]
    options = replace(
        table_options(form),
        ignored=tuple(_lines("ignored")),
        day_first={"day-first": True, "month-first": False}.get(form.get("dates", "")),
    )
    asked = replace(
        asked,
        sources=(*earlier, *_unread(folder, asked)),
        from_server="from_server" in form,
        options=options,
        columns=parse_columns(_lines("columns")),
        repeats=cast(Repeats, form["repeats"]) if form.get("repeats") in get_args(Repeats) else None,
    )
    return _grade(folder, asked)


def _lines(name: str) -> list[str]:
    return [line.strip() for line in request.form.get(name, "").splitlines() if line.strip()]


def _grade(folder: ExamFolder, asked: Request) -> Response:
    return start_job("Reading and marking", partial(tasks.grade, folder.issued, within_reach(folder, asked)))


@screen.post("/collect/remove")
def remove_file() -> Response:
    """Stop grading a file. It is not deleted, and decisions about it stay in review.csv."""
    folder = exam_folder()
    asked = last_request(folder)
    listed = {str(path): path for path in (*asked.sources, *_unread(folder, asked))}
    path = listed.get(request.form.get("file", "")) or abort(404)
    _forget_scans(folder, asked, path)
    if path.exists() and path.resolve().parent == folder.within(COLLECTED).resolve():
        set_aside(path, folder.within(COLLECTED, SET_ASIDE))
    if path not in asked.sources:
        return reply(said=f"Set aside {path.name}.")
    return _grade(folder, replace(asked, sources=tuple(each for each in asked.sources if each != path)))


def _forget_scans(folder: ExamFolder, asked: Request, path: Path) -> None:
    """Scanned pages count once they are read, whether or not their file is named again."""
    store = ScanStore(folder.issued)
    digests = {file.digest for file in store.files if file.source == str(path)}
    if path in asked.sources and is_bundle(path) and path.exists() and folder.course.holds(path):
        digests |= set(
            read_handed_in(
                folder.issued, within_reach(folder, replace(asked, sources=(path,)))
            ).scan_positions
        )
    for digest in digests:
        store.forget(digest)


@screen.post("/collect/decide")
def decide() -> Response:
    """Place or dismiss a page, or say whose a spare sheet or an unknown student's row is."""
    marks, form = open_class(exam_folder()), request.form
    reference, way = form.get("ref", ""), form.get("way", "")
    if not any(row.get("ref") == reference and not row.get("part") for row in marks.graded.review.rows):
        raise AxialisError("This is no longer waiting. Reload the page.")
    entries = marks.entries_of(reference)
    if entries["corrected_answer"] != form.get("seen", ""):
        raise AxialisError("This was decided elsewhere meanwhile, so nothing was saved. Reload the page.")
    if way == "seen":
        entries["comment"] = "seen"
    elif way == "undo":
        entries |= {"corrected_answer": "", "comment": ""}
    else:
        entries["corrected_answer"] = _verdict(marks, way).text
    marks.decide_submissions({reference: entries})
    return reply(said="Saved in review.csv.")


def _verdict(marks: OpenClass, way: str) -> Verdict:
    if way in ("use", "dismiss"):
        return Verdict(dismissed=way == "dismiss")
    if not (who := request.form.get("student", "").strip()):
        raise AxialisError("Type the student's id or name, and choose them from the list.")
    index = marks.handed_in.index
    match = index.match([] if index.named(who) else [who], who)
    if match.student is None:
        raise AxialisError(match.remark)
    number = request.form.get("page", 0, type=int)
    if way == "place" and number < 1:
        raise AxialisError("Type the number that is printed on the page.")
    return Verdict(match.student, number if way == "place" else None)


@screen.post("/collect/working")
def accept_working() -> Response:
    """Give each loose page to the student whose pages it follows."""
    marks = open_class(exam_folder())
    verdicts = {
        each.reference: marks.entries_of(each.reference) | {"corrected_answer": Verdict(each.student).text}
        for each in marks.graded.scans.pages
        if each.looks_like_working
    }
    marks.decide_submissions(verdicts)
    return reply(said="Saved in review.csv.")
