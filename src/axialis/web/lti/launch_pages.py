"""The routes that an LMS's users pass through on their way to a homework."""

import re
import secrets
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from threading import Lock
from urllib.parse import urlencode, urlsplit

from flask import current_app, redirect, request
from werkzeug import Response

from axialis.errors import AxialisError
from axialis.exams.roster import Student
from axialis.tables.cells import shown
from axialis.web.course import Course
from axialis.web.homework import Homework
from axialis.web.lti.admission import admit_course, student_for
from axialis.web.lti.claims import Claims
from axialis.web.lti.deep_linking import choice_of
from axialis.web.lti.launches import LOGIN_LIFE, Launches, Refusal
from axialis.web.lti.scores import ScoreQueue
from axialis.web.lti.store import Platform
from axialis.web.lti.tool import Tool
from axialis.web.site import content_policy, page

Enrol = Callable[[Path, Student], None]  # adds a student to an issued folder

_LOGIN_FIELDS = ("iss", "client_id", "login_hint", "lti_message_hint")
_PROBE = "probe"
_NO_COOKIE = (
    "This launch did not start in this browser, or the browser withheld its cookie. Go back to your course "
    "and open the link again. If this comes back, ask your instructor to let the link open in a new window."
)


class LaunchPages:
    """A cookie ties a launch to the browser that began it. After that the student's code does the rest."""

    def __init__(self, tool: Tool, course: Course, scores: ScoreQueue, enrol: Enrol) -> None:
        self._tool, self._course, self._scores, self._enrol = tool, course, scores, enrol
        self._launches = Launches(tool)
        self._enrolling = Lock()

    def login(self) -> Response:
        """In a frame, first see whether cookies work there: Moodle answers a login only once."""
        asked = {name: request.values[name] for name in _LOGIN_FIELDS if name in request.values}
        again = f"{self._tool.login_url}?{urlencode(asked)}"
        if _PROBE in request.args and not self._has_cookie(_PROBE):
            return page("lti/new_window.html", address=again)
        if _may_be_in_a_frame() and not self._has_cookie(_PROBE):
            return self._with_cookie(redirect(f"{again}&{_PROBE}=1"), _PROBE)
        state, address = self._launches.begin(asked)
        return self._with_cookie(redirect(address), state)

    def launch(self) -> Response:
        """Check the LMS's message, and lead its user to their page."""
        if error := request.form.get("error"):
            raise Refusal(
                f"The LMS declined this launch ({shown(error)}). Open the link in your course again."
            )
        state = request.form.get("state", "")
        if not re.fullmatch("[0-9a-f]{32}", state) or not self._has_cookie(state):
            raise Refusal(_NO_COOKIE)
        platform, claims = self._launches.finish(state, request.form.get("id_token", ""))
        admit_course(self._tool.store, platform, claims)
        if claims.message_type == "LtiDeepLinkingRequest":
            response = self._picker(platform, claims)
        elif claims.message_type == "LtiResourceLinkRequest":
            response = self._homework(platform, claims)
        else:
            raise Refusal("This server takes only links to its homeworks, and deep linking.", 400)
        return self._with_cookie(response, state, life=0)

    def _picker(self, platform: Platform, claims: Claims) -> Response:
        if not claims.is_instructor:
            raise Refusal("Only an instructor of this course can add a homework to it.")
        store, back = self._tool.store, str(claims.deep_linking.get("deep_link_return_url", ""))
        origin = self._checked_origin(back)
        with store.transaction():  # a school's Canvas is at an address that its registration may not name
            if (saved := store.platform(platform.id)) and origin not in saved.origins:
                store.save_platform(replace(saved, origins=(*saved.origins, origin)))
        with self._course.turn:
            choices = [
                (each.issue().settings, choice_of(each, self._tool, platform, claims))
                for each in self._course.homeworks
            ]
        response, framers = page("lti/picker.html", choices=choices, back=back), self._tool.framers()
        response.headers["Content-Security-Policy"] = content_policy(framers, framers)
        return response

    def _homework(self, platform: Platform, claims: Claims) -> Response:
        homework = self._course.by_identifier.get(claims.custom.homework)
        if homework is None:
            for_instructor = "Edit it, and choose one with Moodle's 'Select content' or Canvas's 'Find'"
            advice = for_instructor if claims.is_instructor else "Tell your instructor"
            raise Refusal(f"This link leads to no homework that is being served. {advice}.", 404)
        home = self._tool.address + self._course.path_below(homework)
        if claims.is_instructor:
            with self._course.turn:
                return redirect(f"{home}/instructor/{homework.issue().record.instructor_secret}", 303)
        if not claims.is_student:
            raise Refusal("Only the students and instructors of this course can open its homework.")
        if line_item := claims.gradebook.lineitem:
            self._checked_origin(line_item)
        student_id = self._student_id(homework, platform, claims)
        with self._course.turn:
            if line_item:
                self._scores.link(homework, student_id, platform, claims.sub, line_item)
            sheet = homework.sheet_of(student_id)
        if sheet is None:
            raise Refusal("Your problems could not be loaded. Open the link again in a minute.", 503)
        return redirect(f"{home}/s/{sheet.code}", 303)

    def _student_id(self, homework: Homework, platform: Platform, claims: Claims) -> str:
        """Draws their problems if they have none, and does not hold up the others meanwhile."""
        store, where = self._tool.store, (claims.custom.homework, platform.issuer)
        with self._course.turn:
            if (known := store.students(*where).get(claims.sub)) in homework.issue().record.sheets:
                return str(known)
        with self._enrolling:
            with self._course.turn:
                issue, students = homework.issue(), store.students(*where)
                student = student_for(claims, platform.issuer, issue, set(students.values()))
            # If exam.json was replaced by a copy without them, the same id draws the same problems.
            student = replace(student, id=students.get(claims.sub, student.id))
            if student.id not in issue.record.sheets:
                try:
                    self._enrol(homework.folder, student)
                except (AxialisError, OSError) as error:
                    current_app.logger.error("%s", error)
                    raise Refusal(
                        "Your problems are not ready. Open the link again in a minute.", 503
                    ) from error
            store.save_student(*where, claims.sub, student.id)
        return student.id

    def _checked_origin(self, url: str) -> str:
        try:
            return self._tool.origin_of(url)
        except AxialisError as error:
            raise Refusal(f"The LMS sent an address that cannot be used. {error}", 400) from error

    def _has_cookie(self, name: str) -> bool:
        return any(f"{kind}-{name}" in request.cookies for kind in ("lti", "lti-plain"))

    def _with_cookie(self, response: Response, name: str, life: int = LOGIN_LIFE) -> Response:
        """Only a partitioned cookie works in another site's frame, and only a plain one without HTTPS."""
        path, value = urlsplit(self._tool.address).path + "/lti", secrets.token_hex(4)
        response.set_cookie(
            f"lti-{name}",
            value,
            life,
            path=path,
            httponly=True,
            secure=True,
            samesite="None",
            partitioned=True,
        )
        if not self._tool.address.startswith("https:"):
            response.set_cookie(f"lti-plain-{name}", value, life, path=path, httponly=True)
        return response


def _may_be_in_a_frame() -> bool:
    """A browser does not say over plain HTTP, nor does an old Safari. Both still ask for an upgrade."""
    if destination := request.headers.get("Sec-Fetch-Dest"):
        return destination == "iframe"
    return "Upgrade-Insecure-Requests" in request.headers


def refused(refusal: Refusal) -> Response:
    """The page that says why."""
    current_app.logger.warning("A launch was refused: %s", refusal)
    return page(
        "lti/message.html", refusal.status, heading="This homework cannot be opened", text=str(refusal)
    )
