"""The installed command, over real sockets."""

import csv
import shutil
import signal
import socket
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from datetime import UTC, datetime, timedelta
from http.client import HTTPConnection
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

import pytest
from support.exam_files import students
from support.serving import issue_homework, keys_of, last_answers, read_attempts, serving


def fetch(address, fields=None):
    try:
        with build_opener(ProxyHandler({})).open(
            address, fields and urlencode(fields).encode(), 60
        ) as response:
            return response.read().decode()
    except HTTPError as error:
        with error:
            return error.read().decode()


def test_the_limit_holds_across_simultaneous_requests_and_servers(tmp_path):
    sheet = issue_homework(tmp_path).sheets["s1"]
    with serving(tmp_path) as (one, _), serving(tmp_path) as (two, _), ThreadPoolExecutor(16) as pool:
        pages = list(
            pool.map(lambda n: fetch(f"{(one, two)[n % 2]}/s/{sheet.code}", {"1a": 1001 + n}), range(32))
        )
    assert sum("was not counted" not in page for page in pages) == 3
    assert [attempt.number for attempt in read_attempts(tmp_path)] == [1, 2, 3]


def test_a_confirmed_attempt_survives_a_kill_and_is_graded(tmp_path, run_axialis):
    record = issue_homework(tmp_path, settings="check_url: https://example.edu/quiz")
    sheet = record.sheets["s2"]
    keys = keys_of(record, sheet)
    with serving(tmp_path) as (address, process):
        page = fetch(f"{address}/quiz/s/{sheet.code}", {"1a": keys["1a"], "1b": -keys["1b"]})
        process.kill()
    assert "7.5 of 10" in page and 'href="/quiz/assets/site.css"' in page
    with serving(tmp_path) as (address, _):
        assert "2 attempts left" in fetch(f"{address}/s/{sheet.code}")
        run_axialis("grade", tmp_path, "--from-server")
    with (tmp_path / "grades.csv").open(encoding="utf-8-sig") as file:
        totals = {row["student_id"]: row["total"] for row in csv.DictReader(file)}
    assert (float(totals["s2"]), totals["s1"]) == (7.5, "")


def test_a_busy_port_and_a_wrong_folder(tmp_path, run_axialis):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        done = run_axialis("serve", "--port", busy.getsockname()[1], code=2, timeout=60)
    assert "already in use" in done.stderr
    assert "no issued exam" in run_axialis("serve", tmp_path, code=2, timeout=60).stderr
    assert list(tmp_path.iterdir()) == []


def test_the_first_format_still_opens(tmp_path):
    shutil.copy(Path(__file__).parents[1] / "data" / "format-1" / "attempts.sqlite", tmp_path)
    attempts = read_attempts(tmp_path)
    assert last_answers(attempts) == {"00417": {"1a": "−55.6 MPa", "1b": "243 µm"}}
    assert (attempts[1].number, attempts[1].time.isoformat()) == (2, "2031-05-14T12:00:00+00:00")


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux says when unread bytes arrived")
def test_arrival_counts_however_long_the_queue_is(tmp_path):
    people = students(12)
    record = issue_homework(tmp_path, people=people)
    with serving(tmp_path) as (address, process), ExitStack() as stack:
        host, port = address.removeprefix("http://").split(":")
        connections = [stack.enter_context(closing(HTTPConnection(host, port, timeout=60))) for _ in people]
        form = {"Content-Type": "application/x-www-form-urlencoded"}
        process.send_signal(signal.SIGSTOP)  # as if it were busy with those who came first
        *punctual, tardy = zip(connections, record.sheets.values(), strict=True)
        for connection, sheet in punctual:
            connection.request("POST", f"/s/{sheet.code}", "1a=1001", form)
        deadline = datetime.now(UTC) + timedelta(seconds=0.1)
        issue_homework(tmp_path, settings=f"deadline: {deadline.isoformat()}", people=people)
        time.sleep(1.3)
        tardy[0].request("POST", f"/s/{tardy[1].code}", "1a=1001", form)
        process.send_signal(signal.SIGCONT)
        assert [each.getresponse().status for each in connections] == [303] * 11 + [409]
    assert [each.student_id for each in read_attempts(tmp_path) if each.late] == ["s12"]
