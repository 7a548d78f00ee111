"""The queue of scores for the LMS's gradebook.

It holds each student's latest score, and whether the LMS has confirmed it. Scores are worked out from the
attempts, which are on disk first, and all are worked out again at every start. So a crash at any moment loses
none, and at worst one is sent twice.
"""

import json
import logging
import time
from collections.abc import Collection
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime
from functools import partial
from threading import Event

import requests
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.contrib.flask import FlaskServiceConnector
from pylti1p3.exception import LtiException, LtiServiceException
from pylti1p3.grade import Grade

from axialis.exams.roster import Student
from axialis.web.course import Course
from axialis.web.homework import Homework
from axialis.web.issue import Work
from axialis.web.lti.admission import namesakes
from axialis.web.lti.store import Platform
from axialis.web.lti.tool import BACKDATING, SCORE_SCOPE, LmsSession, Tool, explained

_ROUND = 1.0  # seconds between looks at the queue
_GIVE_WAY = 0.001  # seconds, in which a waiting student takes the turn while a class is marked again
_APART = 1.1  # seconds between two scores of one student, as Moodle refuses a second within the same second
_LONGEST_PAUSE = 60.0  # seconds between retries
_GONE = (403, 404)  # what an LMS answers once the activity is deleted
_NOT_A_STUDENT = (400, 422)  # from Moodle and Canvas
_CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"


@dataclass(frozen=True)
class Score:
    """What the gradebook should hold."""

    points: float | None  # None takes back an earlier score
    maximum: float
    final: bool
    submitted: str | None = field(compare=False)  # when the last answer that counts arrived

    @classmethod
    def of(cls, work: Work) -> "Score":
        """As things stand."""
        result, times = work.result, [each.time for each in work.attempts if each.weight]
        points = None if result.absent else round(result.total, 4)
        submitted = times[-1].isoformat() if times else None
        return cls(points, round(result.maximum, 4), not result.waiting, submitted)


@dataclass(frozen=True)
class Report:
    """How one homework's scores stand, for its instructor."""

    sent: int
    unsent: list[tuple[Student, Score, str]]  # with the last error, if there was one
    unlinked: list[Student]  # they have points, and have never come through a graded link
    namesakes: list[tuple[Student, Student]]  # perhaps one person, known differently to LMS and roster


@dataclass(frozen=True)
class _Outage:
    tries: int
    until: float
    error: str


class ScoreQueue:
    """`run` empties it, on a thread of its own: Moodle fetches our key while we wait for its token."""

    def __init__(self, tool: Tool, course: Course) -> None:
        self._tool, self._store, self._course = tool, tool.store, course
        self._changed: dict[Homework, set[str]] = {each: set() for each in course.homeworks}
        self._marked_under: dict[Homework, object] = {}
        self._not_before: dict[int, float] = {}  # by row
        self._outages: dict[int | None, _Outage] = {}  # by platform
        self._connectors: dict[Platform, FlaskServiceConnector] = {}
        self._wake = Event()
        for homework in course.homeworks:
            homework.on_change = partial(self._note_change, homework)

    def _note_change(self, homework: Homework, student_id: str) -> None:
        self._changed[homework].add(student_id)

    def link(
        self, homework: Homework, student_id: str, platform: Platform, user: str, line_item: str
    ) -> None:
        """From now on, send this student's score to this column. Call it in the course's turn."""
        row = homework.store.state().identifier, student_id, platform.id, user, line_item
        same = "homework = ? AND student_id = ? AND platform = ? AND user = ?"
        if self._store.run(f"SELECT 1 FROM scores WHERE {same} AND line_item = ?", *row):
            return
        with self._store.transaction():
            self._store.run(f"DELETE FROM scores WHERE {same} AND status IN (?, ?)", *row[:4], *_GONE)
            columns = "homework, student_id, platform, user, line_item"
            self._store.run(f"REPLACE INTO scores ({columns}) VALUES (?, ?, ?, ?, ?)", *row)
        self._note_change(homework, student_id)

    def run(self) -> None:
        """Never returns."""
        while True:
            try:
                self.send_due()
            except Exception:  # the thread must outlive a full disk, or whatever else went wrong
                logging.getLogger(__name__).exception("Scores could not be sent. They stay in the queue.")
                self._marked_under.clear()
                time.sleep(10 * _ROUND)
            self._wake.wait(_ROUND)
            self._wake.clear()

    def retry_now(self) -> None:
        """Cut short every pause between retries."""
        self._not_before.clear()
        self._outages.clear()
        self._wake.set()

    def report(self, homework: Homework, everyone: Collection[Work]) -> Report | None:
        """None while no LMS is registered. Call it in the course's turn."""
        if not (platforms := self._store.platforms()):
            return None
        while self._queue_next(homework):
            pass
        query = "SELECT student_id, score, unsent, error, platform FROM scores WHERE homework = ? ORDER BY id"
        issue, identifier = homework.issue(), homework.store.state().identifier
        rows = self._store.run(query, identifier)
        sheets, linked = issue.record.sheets, {row[0] for row in rows}
        launched = {
            key for each in platforms for key in self._store.students(identifier, each.issuer).values()
        }
        outages = {number: outage.error for number, outage in self._outages.copy().items()}
        return Report(
            sum(bool(score) and not unsent for _, score, unsent, *_ in rows),
            [
                (
                    sheets[key].student if key in sheets else Student(key),
                    Score(**json.loads(score)),
                    error or outages.get(number, ""),
                )
                for key, score, unsent, error, number in rows
                if unsent
            ],
            [
                each.result.sheet.student
                for each in everyone
                if not each.result.absent and each.result.sheet.student.id not in linked
            ],
            namesakes(issue, launched),
        )

    def _queue_next(self, homework: Homework) -> bool:
        """Bring one student's score up to date, if any may be out of date. Call it in the course's turn.

        While the decisions cannot be read nothing is queued, as that might undo a mark given by hand.
        """
        issue, changed = homework.issue(), self._changed[homework]
        if self._marked_under.get(homework) != issue.marking_version:
            changed.update(issue.record.sheets)
            self._marked_under[homework] = issue.marking_version
        if issue.trouble or not changed:
            return False
        student_id = next(iter(changed))
        query = "SELECT id, score FROM scores WHERE homework = ? AND student_id = ?"
        rows = self._store.run(query, homework.store.state().identifier, student_id)
        if rows and (sheet := issue.record.sheets.get(student_id)):
            score = Score.of(homework.work(issue, sheet))
            for row, stored in rows if not issue.trouble else ():
                if score != Score(**json.loads(stored)) if stored else score.points is not None:
                    change = "UPDATE scores SET score = ?, unsent = 1 WHERE id = ?"
                    self._store.run(change, json.dumps(asdict(score)), row)
        changed.discard(student_id)
        return True

    def send_due(self) -> None:
        """Queue what has changed, and try once to send each score whose pause is over."""
        for homework in self._course.homeworks:
            more = True
            while more:
                with self._course.turn:
                    more = self._queue_next(homework)
                time.sleep(_GIVE_WAY)
        for platform in self._store.platforms():
            outage = self._outages.get(platform.id)
            if outage is None or time.monotonic() >= outage.until:
                self._send_to(platform)

    def _send_to(self, platform: Platform) -> None:
        """Stops if the LMS is silent or gives no token, as it would be the same for every student."""
        query = """SELECT id, user, line_item, score, announced, failures FROM scores
            WHERE unsent AND platform = ? ORDER BY failures, id"""
        for row, user, line_item, stored, announced, failures in self._store.run(query, platform.id):
            if time.monotonic() < self._not_before.get(row, 0):
                continue
            score = Score(**json.loads(stored))
            error = self._post(platform, line_item, _grade(user, score, announced))
            self._not_before[row] = _retry_time(failures) if error else time.monotonic() + _APART
            reply = error.response if isinstance(error, LtiServiceException) else None
            no_token = reply is not None and reply.url == platform.token_url
            status = None if reply is None or no_token else reply.status_code
            why = explained(error) + self._advice(status, no_token) if error else ""
            if error:
                change = "failures = failures + 1, status = ?, error = ?"
                self._store.run(f"UPDATE scores SET {change} WHERE id = ?", status, why, row)
            else:  # it stays unsent if the score has changed meanwhile
                change = "unsent = score IS NOT ?, announced = ?, failures = 0, status = NULL, error = ''"
                self._store.run(f"UPDATE scores SET {change} WHERE id = ?", stored, score.submitted, row)
            earlier = self._outages.pop(platform.id, None)
            if no_token or isinstance(error, requests.ConnectionError | requests.Timeout):
                tries = earlier.tries + 1 if earlier else 0
                self._outages[platform.id] = _Outage(tries, _retry_time(tries), why)
                return

    def _advice(self, status: int | None, no_token: bool) -> str:
        """Moodle's replies do not name these causes."""
        if no_token:
            return f" Check that its server may fetch {self._tool.keys_url}, and takes this tool's grades."
        if status in _NOT_A_STUDENT:
            return " Check that they are enrolled in the course as a student."
        return " Check that the activity still exists, and takes grades." if status in _GONE else ""

    def _post(self, platform: Platform, line_item: str, grade: Grade) -> Exception | None:
        """What went wrong, if anything did."""

        class Connector(FlaskServiceConnector):
            access_tokens = {}  # noqa: RUF012  The library would share them among all of an issuer's clients.

            def encode_jwt(
                self, message: dict[str, str | int], private_key: str, headers: dict[str, str]
            ) -> str:
                return super().encode_jwt(
                    message | {"iat": int(time.time()) - BACKDATING}, private_key, headers
                )

        if platform not in self._connectors:
            self._connectors[platform] = Connector(self._tool.registration(platform), LmsSession())
        connector = self._connectors[platform]
        try:
            AssignmentsGradesService(connector, {"scope": [SCORE_SCOPE], "lineitem": line_item}).put_grade(
                grade
            )
        except (requests.RequestException, LtiException, LookupError, TypeError) as error:
            if isinstance(error, LtiServiceException) and error.response.status_code == 401:
                connector.access_tokens.clear()
            return error
        return None


def _retry_time(failures: int) -> float:
    return time.monotonic() + min(2.0 ** min(failures + 1, 20), _LONGEST_PAUSE)


def _grade(user: str, score: Score, announced: str | None) -> Grade:
    """`announced` is the time of submission that the LMS last heard of."""
    grade = Grade().set_user_id(user).set_timestamp(datetime.now(UTC).isoformat(timespec="milliseconds"))
    # Told nothing, Canvas takes every score for a new submission, made at that moment and so perhaps late.
    grade.set_extra_claims({_CANVAS_SUBMISSION: {"new_submission": score.submitted not in (None, announced)}})
    if score.points is None:
        return grade.set_activity_progress("Initialized").set_grading_progress("NotReady")
    if score.submitted:
        grade.set_submitted_at(score.submitted)
    grade.set_score_given(score.points).set_score_maximum(score.maximum or 1)
    if score.final:
        return grade.set_activity_progress("Completed").set_grading_progress("FullyGraded")
    return grade.set_activity_progress("Submitted").set_grading_progress("PendingManual")
