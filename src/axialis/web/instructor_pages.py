"""The instructor's pages of one homework: the class, one student, and the downloads."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, tzinfo
from typing import Any

from flask import abort, current_app, redirect, request, url_for
from werkzeug import Response

from axialis.exams.dates import read_moment
from axialis.exams.file_names import GRADES_NAME
from axialis.grading import Status
from axialis.results.reports.grade_tables import grade_rows
from axialis.submissions.attempts import Release, Terms
from axialis.submissions.lateness import deadlines, is_held
from axialis.submissions.links import LINKS_NAME, link_rows, refresh_links
from axialis.submissions.server_answers import about_attempt, remarks
from axialis.tables import csv_bytes
from axialis.web.course import arrival
from axialis.web.homework import Homework, phase
from axialis.web.issue import Issue, Work
from axialis.web.site import page

SCORE_QUEUE = "SCORE_QUEUE"  # in the site's config, if the server is an LTI tool

_RELEASES = {"release": Release.EVERYONE, "due": Release.WHEN_DUE, "withdraw": Release.NOBODY}
_MOST_EXTRA_ATTEMPTS = 1000


@dataclass(frozen=True)
class _PartProgress:
    label: str
    students: int
    tried: int
    right: int
    commonest_slip: str


def overview(homework: Homework) -> Response:
    """How the class is doing. A POST closes or opens the homework, or releases or withdraws the solutions."""
    issue, store, queue = homework.issue(), homework.store, current_app.config.get(SCORE_QUEUE)
    if request.method == "POST":
        with homework.changing_access():
            if request.form.get("solutions") in _RELEASES:
                store.set_release(_RELEASES[request.form["solutions"]])
            elif request.form.get("answers") in ("close", "open"):
                store.set_closed(request.form["answers"] == "close")
            elif queue and request.form.get("scores") == "retry":
                queue.retry_now()
            else:
                abort(400)
        return redirect(url_for("instructor", secret=issue.record.instructor_secret), 303)
    everyone, state = homework.everyones_work(issue), store.state()
    return page(
        "instructor.html",
        **_common(issue),
        everyone=everyone,
        notes={each.result.sheet.student.id: list(remarks(each.attempts, each.terms)) for each in everyone},
        parts=[_part_progress(label, everyone) for label in issue.record.labels],
        state=state,
        stage=phase(issue, state, Terms(), arrival(homework)),
        times=deadlines(issue.settings, Terms()),
        scores=queue.report(homework, everyone) if queue else None,
        trouble=issue.trouble,
    )


def student(homework: Homework) -> Response:
    """One student's attempts. A POST changes what they alone are allowed."""
    issue, errors = homework.issue(), {}
    sheet = homework.sheet_of(request.args.get("id", "")) or abort(404)
    if request.method == "POST":
        action = request.form.get("action", "")
        try:
            if action == "code":
                homework.give_new_code(sheet.student.id)
                refresh_links(homework.folder, issue.record)
            else:
                homework.change_terms(sheet.student.id, _change(homework, issue, action))
        except ValueError as error:
            errors[action] = str(error)[:1].upper() + str(error)[1:] + "."
        else:
            secret = issue.record.instructor_secret
            return redirect(url_for("student", secret=secret, id=sheet.student.id, saved=action), 303)
    work, state = homework.work(issue, sheet), homework.store.state()
    return page(
        "student.html",
        400 if errors else 200,
        **_common(issue),
        sheet=sheet,
        work=work,
        attempts=[(each, about_attempt(each, work.terms)) for each in work.attempts],
        drafts=homework.store.drafts(sheet.stamp),
        held=sum(is_held(each, work.terms) for each in work.attempts),
        stage=phase(issue, state, work.terms, arrival(homework)),
        state=state,
        times=deadlines(issue.settings, work.terms),
        errors=errors,
        typed=request.form,
        saved=request.args.get("saved", ""),
    )


def grades(homework: Homework) -> Response:
    """The table that `axialis grade --from-server` writes, with the remarks on late attempts."""
    issue = homework.issue()
    everyone = homework.everyones_work(issue)
    rows = list(grade_rows(issue.record.labels, [each.result for each in everyone]))
    if any(notes := [" ".join(remarks(each.attempts, each.terms)) for each in everyone]):
        rows = [[*row, note] for row, note in zip(rows, ["remark", *notes], strict=True)]
    return _download(GRADES_NAME, csv_bytes(rows))


def links(homework: Homework) -> Response:
    """Each student's link and code as they are now, for a mail merge."""
    record = homework.issue().record
    address = record.settings.check_url or request.url_root.rstrip("/")
    return _download(LINKS_NAME, csv_bytes(link_rows(record, address, homework.store.all_terms())))


def _change(homework: Homework, issue: Issue, action: str) -> Callable[[Terms], Terms]:
    """What the form asks for. Raises ValueError, with words for the instructor, if it cannot be read."""
    if action == "extension":
        extension, reopened = _extension(homework, issue), homework.store.state().closed
        return lambda terms: replace(terms, extension=extension, reopened=reopened)
    if action == "attempts":
        extra = request.form.get("attempts", "").strip() or "0"
        if not re.fullmatch(r"\+?[0-9]{1,4}", extra) or int(extra) > _MOST_EXTRA_ATTEMPTS:
            raise ValueError(f"expected a whole number from 0 to {_MOST_EXTRA_ATTEMPTS}, not '{extra[:20]}'")
        return lambda terms: replace(terms, extra_attempts=int(extra))
    if action not in ("excuse", "hold"):
        abort(400)
    return lambda terms: replace(terms, excused=action == "excuse")


def _extension(homework: Homework, issue: Issue) -> datetime | None:
    text, deadline = request.form.get("extension", "").strip(), issue.settings.deadline
    if not text:
        return None
    extension = read_moment(text, _zone(issue))
    if deadline and extension <= deadline and not homework.store.state().closed:
        raise ValueError("an extension must end after the class's deadline")
    return extension


def _zone(issue: Issue) -> tzinfo | None:
    """That of the homework's dates. None is this machine's."""
    named = issue.settings.deadline or issue.settings.opens
    return named.tzinfo if named else None


def _common(issue: Issue) -> dict[str, Any]:
    home = url_for("instructor", secret=issue.record.instructor_secret)
    return {"settings": issue.settings, "repeats": issue.repeats, "zone": _zone(issue), "home": home}


def _part_progress(label: str, everyone: Sequence[Work]) -> _PartProgress:
    standings = [work.standings[label] for work in everyone if label in work.standings]
    slips = Counter(each.counted.mark.mistake for each in standings if each.counted.mark.mistake)
    return _PartProgress(
        label,
        students=len(standings),
        tried=sum(each.used > 0 for each in standings),
        right=sum(each.counted.mark.status is Status.CORRECT for each in standings),
        commonest_slip="".join(f"{name} ({count})" for name, count in slips.most_common(1)),
    )


def _download(name: str, content: bytes) -> Response:
    return Response(
        content, mimetype="text/csv", headers={"Content-Disposition": f"attachment; filename={name}"}
    )
