"""The real desk on a free loopback port, and its site without a server."""

import re
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from werkzeug.test import Client

from axialis.desk.context import Desk
from axialis.desk.folders import Course
from axialis.desk.guard import Guard
from axialis.desk.site import desk_site
from axialis.exams.editing import ExamDraft

SECRET, PORT = "secret-address", 8123


@contextmanager
def running_desk(folder):
    """Yields the secret address."""
    command = [Path(sys.executable).with_name("axialis"), "desk", folder, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, encoding="utf-8") as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/\S+", process.stdout.readline())[0]
        finally:
            process.kill()


def settle(page):
    """Waits until every form that was sent has been answered."""
    page.wait_for_selector("body:not([aria-busy])", timeout=240_000)


class DeskClient:
    """A desk on the current folder, and the exam at its top."""

    def __init__(self):
        self.desk = Desk(Course(Path()))
        self.client = Client(Guard(desk_site(self.desk), SECRET, PORT))

    def open(self, address, **options):
        return self.client.open(address, base_url=f"http://127.0.0.1:{PORT}", **options)

    def get(self, route, **query):
        return self.open(f"/{SECRET}/exam/~/{route}", query_string=query)

    def post(self, route, **fields):
        """The reply's data, with the outcome of any job that it starts."""
        fields = {"version": ExamDraft(Path("exam.yaml")).version, **fields}
        reply = self.open(f"/{SECRET}/exam/~/{route}", method="POST", data=fields).json
        while reply.get("job") and self.desk.jobs.status.running:
            time.sleep(0.05)
        status = self.desk.jobs.status
        return {"error": status.error} if reply.get("job") and status.error else reply
