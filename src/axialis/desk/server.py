"""Running the desk, on this machine alone."""

import logging
import os
import secrets
from collections.abc import Callable
from pathlib import Path

from waitress import create_server

from axialis.desk.context import Desk
from axialis.desk.folders import Course
from axialis.desk.guard import Guard
from axialis.desk.site import desk_site
from axialis.desk.uploads import LARGEST_UPLOAD
from axialis.errors import AxialisError
from axialis.exams.file_names import RECORD_NAME
from axialis.web.server import listen

_LOOPBACK = "127.0.0.1"


def run_desk(folder: Path, port: int, announce: Callable[[str], None]) -> None:
    """Serve until Ctrl+C. `announce` gets the secret address once it can be opened."""
    if folder.exists() and not folder.is_dir():
        raise AxialisError(f"{folder} is a file. Name the folder that holds it: axialis desk {folder.parent}")
    if (folder / RECORD_NAME).is_file() and not Course(folder).exams():
        raise AxialisError(
            f"{folder} holds an issued exam, but not its exam file. "
            "Open the desk on a folder that holds both."
        )
    listener, secret = listen(_LOOPBACK, port), secrets.token_urlsafe(24)
    folder.mkdir(parents=True, exist_ok=True)
    os.chdir(folder)  # so that messages, and the files that are written, name paths as the command would
    desk, port = Desk(Course(Path())), listener.getsockname()[1]
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a page of pictures always makes a queue
    server = create_server(
        Guard(desk_site(desk), secret, port),
        sockets=[listener],
        threads=8,  # more than the connections that a browser opens, so that pictures never delay a decision
        max_request_body_size=LARGEST_UPLOAD + 10**6,
        ident="Axialis",
    )
    announce(f"http://{_LOOPBACK}:{port}/{secret}/")
    try:
        server.run()
    finally:
        desk.jobs.stop()
