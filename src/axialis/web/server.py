"""Running a site on waitress."""

import errno
import ipaddress
import logging
import os
import socket
import time
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote, urlsplit

from flask import Flask
from waitress import create_server

from axialis.errors import AxialisError
from axialis.results.result import counted
from axialis.web.homework import Homework, Issue
from axialis.web.homework_site import homework_site
from axialis.web.pages import prepare
from axialis.web.practice_site import practice_site
from axialis.web.site import LARGEST_REQUEST

# The work is all Python, so more threads only fight waitress's own loop for the interpreter: with four,
# a rush of 300 students took three times as long. Waitress buffers slow clients, so none holds the thread.
_THREADS = 1
_SECONDS_TO_PREPARE = 10
# Windows' select() watches 512 sockets at most, and elsewhere 1024 open files is a usual limit.
_CONNECTIONS = 400 if os.name == "nt" else 900


@dataclass(frozen=True)
class Server:
    """Already listening. `notes` tell the person who started it where to go."""

    site: Flask
    listener: socket.socket
    notes: list[str]
    prefix: str = ""

    def run(self) -> None:
        """Returns on Ctrl+C."""
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a queue at a deadline is no fault
        create_server(
            self.site,
            sockets=[self.listener],
            threads=_THREADS,
            connection_limit=_CONNECTIONS,
            channel_timeout=30,
            cleanup_interval=5,
            asyncore_use_poll=True,
            max_request_body_size=2 * LARGEST_REQUEST,
            url_prefix=self.prefix,
            ident="Axialis",
        ).run()


def open_server(folder: Path | None, host: str, port: int) -> Server:
    """The homework in `folder`, or with no folder the practice site."""
    if folder is None:
        listener = listen(host, port)
        return Server(practice_site(), listener, [f"Practice site: {_address(listener)}/"])
    homework = Homework(folder)
    record, listener = homework.issue().record, listen(host, port)
    _draw_ahead(homework.issue())
    address, check_url = _address(listener), record.settings.check_url
    notes = [
        f"Homework for {counted(len(record.sheets), 'student')}: {address}/",
        f"Instructor's page (keep it secret): {address}/instructor/{record.instructor_secret}",
        f"The sheets send students to {check_url}"
        if check_url
        else "The exam has no check_url, so its sheets carry no codes. The instructor's page lists them.",
    ]
    if closed := homework.closed_because(homework.issue()):
        notes.append(f"{closed}, so no more answers are accepted.")
    if ipaddress.ip_address(listener.getsockname()[0]).is_loopback:
        notes.append("Only this machine can connect. Put an HTTPS proxy in front, or use --host 0.0.0.0.")
    else:
        notes.append(
            "This is plain HTTP, so others on the network can read the codes. Prefer an HTTPS proxy."
        )
    prefix = unquote(urlsplit(check_url or "").path).rstrip("/")
    return Server(homework_site(homework), listener, notes, prefix)


def _draw_ahead(issue: Issue) -> None:
    """Figures cost more than marking, so they are made before the rush. Any left over are drawn on demand."""
    stop = time.monotonic() + _SECONDS_TO_PREPARE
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
