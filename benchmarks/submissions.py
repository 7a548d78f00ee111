"""A class submits all at once to `axialis serve`, on loopback. Exits with 1 if an attempt is lost.

Each student posts every part on a connection of their own, and loads the page of marks that follows.
The server starts cold, and shares the machine with the clients.
"""

import argparse
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode

from axialis.exams.exam import exam_of
from axialis.exams.record_file import write_record
from axialis.exams.roster import Student
from axialis.issuing.records import issue_record
from axialis.submissions.attempts import read_store

PROBLEMS = [
    "gap/two-rods-heated",
    "rigid-bar/pinned-two-rods",
    "bolt-sleeve/nut-turn",
    "thermal/two-material-bar",
    "residual/rod-in-tube",
]
MOST_STUDENTS = 800


def submit(port: int, code: str, answers: dict[str, str]) -> float:
    start = time.perf_counter()
    with closing(HTTPConnection("127.0.0.1", port, timeout=120)) as connection:
        form = {"Content-Type": "application/x-www-form-urlencoded"}
        connection.request("POST", f"/s/{code}", urlencode(answers), form)
        confirmation = connection.getresponse()
        confirmation.read()
        assert confirmation.status == 303, confirmation.status
        connection.request("GET", f"/s/{code}")
        assert connection.getresponse().read().count(b'data-status="correct"') == len(answers)
    return time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300, help=f"at most {MOST_STUDENTS}")
    count = parser.parse_args().students
    if not 1 <= count <= MOST_STUDENTS:
        parser.error(f"--students must be from 1 to {MOST_STUDENTS}")
    exam = exam_of(PROBLEMS, title="Benchmark", seed="0f3a9c51d2b7e846")
    record = issue_record(exam, (Student(f"s{n}") for n in range(count)))
    answers = {
        student: {
            part.label: problem.variant.answers[part.answer].key.text(4)
            for problem in record.problems(sheet)
            for part in problem.parts
        }
        for student, sheet in record.sheets.items()
    }
    with tempfile.TemporaryDirectory() as folder:
        write_record(record, Path(folder))
        command = [sys.executable, "-m", "axialis", "serve", folder, "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                port = int(re.search(r"127\.0\.0\.1:(\d+)", server.stdout.readline())[1])
                start = time.perf_counter()
                with ThreadPoolExecutor(count) as pool:
                    waits = list(
                        pool.map(lambda id: submit(port, record.sheets[id].code, answers[id]), answers)
                    )
                elapsed = time.perf_counter() - start
            finally:
                server.kill()  # no orderly shutdown: what was confirmed must be on disk already
        with read_store(Path(folder)) as store:
            attempts = store.attempts()
    sent = sum(map(len, answers.values()))
    print(f"{count} students, {sent} attempts: {elapsed:.1f} s in all")
    print(f"wait for the page of marks: median {statistics.median(waits):.1f} s, longest {max(waits):.1f} s")
    print(f"server's CPU time, with its start: {os.times().children_user + os.times().children_system:.1f} s")
    print(f"attempts on disk after killing the server: {len(attempts)} of {sent}")
    whole = all(answers[each.student_id][each.part] == each.text for each in attempts)
    return 0 if len(attempts) == sent and whole else 1


if __name__ == "__main__":
    sys.exit(main())
