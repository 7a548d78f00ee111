"""The homework server's pages. A student's code, in the address, is all that says who they are."""

import hmac
from collections.abc import Mapping
from typing import NoReturn

from flask import Flask, abort, current_app, redirect, request, url_for
from werkzeug import Response

from axialis.exams.record import Sheet
from axialis.submissions.attempts import StorageError
from axialis.web.guessing import WINDOW, GuessLimiter
from axialis.web.homework import Homework, Issue, Receipt, score
from axialis.web.pages import solution_steps
from axialis.web.progress import part_progress, student_progress
from axialis.web.site import new_site, page

_UNKNOWN_CODE = "No sheet has this code. Check it against the one printed on your sheet."
_TOO_MANY = (
    "No sheet has this code, and many wrong codes have come from this network. The right one still works."
)
_NOT_SAVED = "The server could not save these answers, and no attempt was used. Send them again in a moment."
_OTHER_SHEET = (
    "Your problems have been issued again since you opened this page. Check your answers against them."
)


def homework_site(homework: Homework) -> Flask:
    site, pages = new_site(), _Pages(homework)
    both = ["GET", "POST"]
    site.add_url_rule("/", "entrance", pages.entrance, methods=both)
    site.add_url_rule("/s/<code>", "sheet", pages.sheet, methods=both)
    site.add_url_rule("/s/<code>/solution/<int:number>", "solution", pages.solution)
    site.add_url_rule("/instructor/<secret>", "instructor", pages.instructor, methods=both)
    return site


class _Pages:
    def __init__(self, homework: Homework) -> None:
        self._homework = homework
        self._limiter = GuessLimiter()

    def entrance(self) -> Response:
        issue = self._homework.issue()
        if request.method != "POST":
            return page("entrance.html", settings=issue.record.settings, code="", error="")
        sheet = self._find(issue, request.form.get("code", ""))
        return redirect(url_for("sheet", code=sheet.code), 303)

    def sheet(self, code: str) -> Response:
        issue = self._homework.issue()
        sheet = self._find(issue, code)
        if request.method != "POST":
            return self._sheet_page(issue, sheet, {}, Receipt())
        typed = _changed_answers(issue, sheet)
        if request.form.get("sheet", sheet.stamp) != sheet.stamp:
            return self._sheet_page(issue, sheet, typed, Receipt(), 409, _OTHER_SHEET)
        try:
            receipt = self._homework.submit(issue, sheet, typed)
        except StorageError as error:
            current_app.logger.error("%s", error)
            return self._sheet_page(issue, sheet, typed, Receipt(), 503, _NOT_SAVED)
        if receipt.unreadable or receipt.refused:
            return self._sheet_page(issue, sheet, typed, receipt, 409 if receipt.refused else 200)
        first = next(iter(receipt.counted or typed), None)
        place = f"part-{first}" if first else f"answers-{request.form.get('problem', 1, type=int)}"
        return redirect(url_for("sheet", code=sheet.code, _anchor=place), 303)

    def solution(self, code: str, number: int) -> Response:
        issue = self._homework.issue()
        sheet = self._find(issue, code)
        problems = issue.problems(sheet)
        if not self._homework.store.released:
            abort(403, "Your instructor has not released the solutions yet.")
        if not 1 <= number <= len(problems):
            abort(404)
        problem = problems[number - 1]
        steps = solution_steps(problem.variant)
        return page(
            "solution.html", settings=issue.record.settings, sheet=sheet, problem=problem, steps=steps
        )

    def instructor(self, secret: str) -> Response:
        issue, store = self._homework.issue(), self._homework.store
        self._limiter.wait_for_turn(_address())
        if not hmac.compare_digest(secret.encode(errors="replace"), issue.record.instructor_secret.encode()):
            abort(429 if self._limiter.record_miss(_address()) else 404)
        if request.method == "POST":
            if request.form.get("solutions") not in ("release", "withdraw"):
                abort(400)
            store.set_released(request.form["solutions"] == "release")
            return redirect(url_for("instructor", secret=secret), 303)
        students = student_progress(issue, store.attempts())
        return page(
            "instructor.html",
            settings=issue.record.settings,
            students=students,
            parts=[part_progress(label, students) for label in issue.record.labels],
            released=store.released,
            closed=self._homework.closed_because(issue),
        )

    def _find(self, issue: Issue, code: str) -> Sheet:
        self._limiter.wait_for_turn(_address())
        return issue.find(code) or self._turn_away(issue, code)

    def _turn_away(self, issue: Issue, code: str) -> NoReturn:
        too_many = self._limiter.record_miss(_address())
        status, error = (429, _TOO_MANY) if too_many else (404, _UNKNOWN_CODE)
        response = page("entrance.html", status, settings=issue.record.settings, code=code[:40], error=error)
        if too_many:
            response.headers["Retry-After"] = str(WINDOW)
        abort(response)

    def _sheet_page(
        self,
        issue: Issue,
        sheet: Sheet,
        sent: Mapping[str, str],
        receipt: Receipt,
        status: int = 200,
        error: str = "",
    ) -> Response:
        problems = issue.problems(sheet)
        standings = issue.standings(sheet, self._homework.store.attempts(sheet.stamp))
        return page(
            "sheet.html",
            status,
            settings=issue.record.settings,
            sheet=sheet,
            problems=problems,
            standings=standings,
            score=score(problems, standings),
            maximum=issue.record.maximum(sheet),
            closed=self._homework.closed_because(issue),
            released=self._homework.store.released,
            sent=sent,
            # What was not counted, but still can be, goes back in its box.
            drafts=sent if error else {label: sent[label] for label in receipt.unreadable},
            receipt=receipt,
            error=error,
        )


def _address() -> str:
    return request.remote_addr or ""


def _changed_answers(issue: Issue, sheet: Sheet) -> dict[str, str]:
    """A box that still holds what its page showed is no new answer, though the page may be out of date."""

    def field(name: str) -> str:
        return " ".join(request.form.get(name, "").split())

    labels = (part.label for part in issue.record.parts(sheet))
    return {label: field(label) for label in labels if field(label) != field(f"shown-{label}")}
