"""Running a site on waitress."""

import errno
import gc
import ipaddress
import logging
import math
import os
import socket
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from threading import Thread

from flask import Flask
from waitress import create_server

from axialis.errors import AxialisError
from axialis.exams.dates import moment_text
from axialis.exams.roster.student import Student, first_address
from axialis.exams.values import check_address
from axialis.phrases import counted
from axialis.submissions.attempts import Terms
from axialis.tables.cells import shown
from axialis.web.arrival import TimingListener
from axialis.web.course import Course
from axialis.web.homework import REFUSALS, Homework, Phase, phase
from axialis.web.homework_site import homework_site
from axialis.web.pages import prepare
from axialis.web.practice_site import practice_site
from axialis.web.site import LARGEST_REQUEST

# The work is all Python, so more threads only fight waitress's own loop for the interpreter: with four,
# a rush of 300 students took three times as long. Waitress buffers slow clients, so none holds the thread.
# With LTI a request may wait for the LMS, so there are more, and the course lets one work at a time.
_THREADS_WITH_LTI = 8
_SECONDS_TO_PREPARE = 20
# Windows' select() watches 512 sockets at most, and elsewhere 1024 open files is a usual limit.
_CONNECTIONS = 400 if os.name == "nt" else 900


@dataclass(frozen=True)
class Server:
    """Already listening. `notes` tell the person who started it where to go."""

    site: Flask
    listener: socket.socket
    notes: list[str]
    send_scores: Callable[[], None] | None = None  # if it is an LTI tool

    def run(self) -> None:
        """Returns on Ctrl+C."""
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a queue at a deadline is no fault
        gc.freeze()  # the records stay for good, and searching them for garbage would stall a rush
        if self.send_scores:
            Thread(target=self.send_scores, daemon=True).start()
        listener = TimingListener(self.listener)
        create_server(
            listener.timed(self.site),
            sockets=[listener],
            threads=_THREADS_WITH_LTI if self.send_scores else 1,
            connection_limit=_CONNECTIONS,
            channel_timeout=30,
            cleanup_interval=5,
            asyncore_use_poll=True,
            max_request_body_size=2 * LARGEST_REQUEST,
            ident="Axialis",
        ).run()


@dataclass(frozen=True)
class LtiOptions:
    """What the server needs in order to be an LTI tool."""

    file: Path
    address: str | None  # by default, the homeworks' `check_url`
    enrol: Callable[[Path, Student], None]  # adds a student to an issued folder


def open_server(folders: Sequence[Path], host: str, port: int, lti: LtiOptions | None = None) -> Server:
    """The homeworks in these folders, or with no folder the practice site."""
    if not folders:
        listener = listen(host, port)
        return Server(practice_site(), listener, [f"Practice site: {_address(listener)}/"])
    if lti and find_spec("pylti1p3") is None:
        raise AxialisError("--lti needs a further library. Install it with: pip install 'axialis[lti]'")
    homeworks = [Homework(folder) for folder in {each.resolve(): each for each in folders}.values()]
    listener = listen(host, port)
    public = (_public_address(lti.address, homeworks) or _address(listener)) if lti else None
    course = Course(homeworks, public)
    _draw_ahead(course)
    notes = [note for each in course.homeworks for note in _about(course, each, _address(listener))]
    if len(course.homeworks) > 1:
        notes.insert(0, f"{len(course.homeworks)} homeworks, each opened by its codes: {_address(listener)}/")
    if ipaddress.ip_address(listener.getsockname()[0]).is_loopback:
        notes.append("Only this machine can connect. Put an HTTPS proxy in front, or use --host 0.0.0.0.")
    else:
        notes.append(
            "This is plain HTTP, so others on the network can read the codes. Prefer an HTTPS proxy."
        )
    if lti and public:
        return _as_lti_tool(course, listener, notes, lti, public)
    return Server(homework_site(course), listener, notes)


def _public_address(given: str | None, homeworks: Sequence[Homework]) -> str | None:
    if given:
        try:
            return check_address(given)
        except ValueError as error:
            raise AxialisError(f"--url: {error}.") from None
    addresses = {each.issue().settings.check_url for each in homeworks} - {None}
    if len(addresses) > 1:
        raise AxialisError(
            "These homeworks differ in check_url. Give --url with the one address for the LMS."
        )
    return next(iter(addresses), None)


def _as_lti_tool(
    course: Course, listener: socket.socket, notes: list[str], lti: LtiOptions, public: str
) -> Server:
    from axialis.web.lti.site import lti_site
    from axialis.web.lti.store import LtiStore
    from axialis.web.lti.tool import Tool

    tool = Tool(public, LtiStore(lti.file))
    site, scores = lti_site(course, tool, lti.enrol)
    notes = [
        *notes,
        f"LTI page, to register an LMS (keep it secret): {public}/lti/owner/{tool.store.owner_secret}",
    ]
    students = {student for each in course.homeworks for student in each.issue().record.students}
    if unsure := {each.id for each in students if each.name and not first_address([each.id, *each.aliases])}:
        notes.append(
            f"The roster has no email for {counted(len(unsure), 'student')}. Unless the LMS has their id as "
            "its ID number or username, they will be added a second time."
        )
    if not public.startswith("https:"):
        notes.append(
            f"The LMS is told to use {public}. Outside a trial it needs HTTPS: give that with --url."
        )
    return Server(site, listener, notes, scores.run)


def _about(course: Course, homework: Homework, address: str) -> Iterator[str]:
    issue, several = homework.issue(), len(course.homeworks) > 1
    settings, indent = issue.settings, "  " if several else ""
    address += course.own_path(homework)
    name = shown(settings.title, 200) + "," if several else "Homework"
    yield f"{name} for {counted(len(issue.record.sheets), 'student')}: {address}/"
    yield f"{indent}Instructor's page (keep it secret): {address}/instructor/{issue.record.instructor_secret}"
    if settings.check_url:
        yield f"{indent}The sheets send students to {settings.check_url}"
    else:
        yield f"{indent}With no check_url, the sheets carry no codes. The instructor's page lists them."
    stage = phase(issue, homework.store.state(), Terms(), homework.clock())
    if stage is Phase.NOT_OPEN and settings.opens:
        yield f"{indent}It opens on {moment_text(settings.opens)}."
    elif stage in REFUSALS:
        yield f"{indent}{REFUSALS[stage]}, so no more answers are accepted."
    elif stage is not Phase.OPEN:
        yield f"{indent}The deadline has passed, so new answers are marked as late."
    if issue.trouble:
        yield f"{indent}Warning: {issue.trouble}"


def _draw_ahead(course: Course) -> None:
    """Figures cost more than marking, so they are made before the rush. Any left over are drawn on demand."""

    def seconds_left(homework: Homework) -> float:
        deadline = homework.issue().settings.deadline
        return (deadline - homework.clock()).total_seconds() if deadline else math.inf

    stop = time.monotonic() + _SECONDS_TO_PREPARE
    for issue in (
        each.issue() for each in sorted(course.homeworks, key=seconds_left) if seconds_left(each) > 0
    ):
        for sheet in issue.record.sheets.values():
            for problem in issue.problems(sheet):
                if time.monotonic() > stop:
                    return
                prepare(problem.variant)


def listen(host: str, port: int) -> socket.socket:
    """A listening socket, or a message that says why there can be none."""
    try:
        found = socket.getaddrinfo(host.strip("[]"), port, type=socket.SOCK_STREAM)
        family, *_, address = min(found, key=lambda each: each[0] != socket.AF_INET)
        return socket.create_server(address, family=family, backlog=1024)
    except (OSError, UnicodeError) as error:
        if isinstance(error, OSError) and error.errno in (errno.EADDRINUSE, errno.EACCES):
            state = "is already in use" if error.errno == errno.EADDRINUSE else "needs special rights"
            raise AxialisError(f"Port {port} {state}. Choose another with --port.") from None
        raise AxialisError(
            f"Cannot listen on '{host}': this machine has no such address. Try --host 127.0.0.1 or 0.0.0.0."
        ) from None


def _address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
