"""The homework server's routes. A code or a secret, in the address, is all that says who a visitor is."""

import hmac
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

from flask import Flask, abort, redirect, request, url_for
from werkzeug import Response

from axialis.exams.record import Sheet
from axialis.web import instructor_pages, student_pages
from axialis.web.course import Course, candidates
from axialis.web.guessing import WINDOW, GuessLimiter
from axialis.web.homework import Homework
from axialis.web.site import new_site, page

_UNKNOWN_CODE = (
    "No sheet has this code. Check it against the one on your sheet, or the newest that you were given."
)
_TOO_MANY = (
    "No sheet has this code, and many wrong codes have come from this network. The right one still works."
)

View = Callable[..., Response]


def homework_site(course: Course, framers: Callable[[], Sequence[str]] = tuple) -> Flask:
    """`framers` gives the origins that may show the pages in a frame."""
    site, doors = new_site(framers), _Doors(course)
    site.wsgi_app = course.mounted(site.wsgi_app)  # type: ignore[method-assign, assignment]
    both, secret = ["GET", "POST"], "/instructor/<secret>"
    for rule, name, view, methods in (
        ("/", "entrance", doors.entrance, both),
        ("/s/<code>", "sheet", doors.for_student(student_pages.answers), both),
        ("/s/<code>/solution/<int:number>", "solution", doors.for_student(student_pages.solution), ["GET"]),
        (secret, "instructor", doors.for_instructor(instructor_pages.overview), both),
        (f"{secret}/student", "student", doors.for_instructor(instructor_pages.student), both),
        (f"{secret}/grades.csv", "grades", doors.for_instructor(instructor_pages.grades), ["GET"]),
        (f"{secret}/links.csv", "links", doors.for_instructor(instructor_pages.links), ["GET"]),
    ):
        site.add_url_rule(rule, name, view, methods=methods)
    return site


class _Doors:
    """Finds the homework that a code or a secret opens, and lets one visitor in at a time."""

    def __init__(self, course: Course) -> None:
        self._course = course
        self._limiter = GuessLimiter()

    def entrance(self) -> Response:
        if request.method != "POST":
            with self._course.turn:
                return _entrance()
        self._limiter.wait_for_turn(_address())
        with self._course.turn:
            [(_, sheet), *_] = self._find(request.form.get("code", ""))
        return redirect(url_for("sheet", code=sheet.code), 303)

    def for_student(self, view: View) -> View:
        def enter(code: str, **arguments: Any) -> Response:
            self._limiter.wait_for_turn(_address())
            with self._course.turn:
                found = self._find(code)
                found = [each for each in found if each[1].stamp == request.form.get("sheet")] or found
                if len(found) > 1:
                    return self._choice([homework for homework, _ in found])
                return view(*found[0], **arguments)

        return enter

    def for_instructor(self, view: View) -> View:
        def enter(secret: str) -> Response:
            self._limiter.wait_for_turn(_address())
            with self._course.turn:
                found = [
                    each for each in candidates() if is_secret(secret, each.issue().record.instructor_secret)
                ]
                if not found:
                    abort(429 if self._limiter.record_miss(_address()) else 404)
                return view(found[0]) if len(found) == 1 else self._choice(found)

        return enter

    def _find(self, code: str) -> list[tuple[Homework, Sheet]]:
        found = [(each, sheet) for each in candidates() if (sheet := each.find(code))]
        return found or self._turn_away(code)

    def _turn_away(self, code: str) -> NoReturn:
        if not self._limiter.record_miss(_address()):
            abort(_entrance(404, code, _UNKNOWN_CODE))
        response = _entrance(429, code, _TOO_MANY)
        response.headers["Retry-After"] = str(WINDOW)
        abort(response)

    def _choice(self, homeworks: Sequence[Homework]) -> Response:
        choices = [
            (each.issue().settings.title, request.script_root + self._course.path_below(each) + request.path)
            for each in homeworks
        ]
        return page("choice.html", 409 if request.method == "POST" else 200, choices=choices)


def is_secret(given: str, secret: str) -> bool:
    """Compared in a time that tells a guesser nothing."""
    return hmac.compare_digest(given.encode(errors="replace"), secret.encode())


def _entrance(status: int = 200, code: str = "", error: str = "") -> Response:
    settings = [each.issue().settings for each in candidates()]
    courses = {each.course for each in settings}
    title = settings[0].title if len(settings) == 1 else "Homework"
    course = courses.pop() if len(courses) == 1 else ""
    return page("entrance.html", status, title=title, course=course, code=code[:40], error=error)


def _address() -> str:
    return request.remote_addr or ""
