"""An issued homework, and the real server on a free loopback port."""

import csv
import re
import subprocess
import sys
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path

from lxml import html
from support.classroom import read_rows
from support.exam_files import make_exam, students

from axialis.exams.record_file import write_record
from axialis.issuing.records import issue_record
from axialis.results.request import Request
from axialis.results.run import grade_folder
from axialis.results.summary import summary
from axialis.submissions.attempts import Attempt, read_store
from axialis.web.course import Course
from axialis.web.homework import Homework
from axialis.web.homework_site import homework_site


def issue_homework(folder, problems="[bar.yaml]", settings="", people=None):
    record = issue_record(make_exam(folder, problems, settings), people or students(3), folder)
    write_record(record, folder)
    return record


def keys_of(record, sheet):
    """Each part's key, by label."""
    return {
        part.label: problem.variant.answers[part.answer].key.value
        for problem in record.problems(sheet)
        for part in problem.parts
        if part.answer in problem.variant.answers
    }


def last_answers(attempts):
    """By student and part."""
    answers = {}
    for attempt in attempts:
        answers.setdefault(attempt.student_id, {})[attempt.part] = attempt.text
    return answers


def element(response, name):
    return html.fromstring(response.text).get_element_by_id(name)


def status(response, label):
    return element(response, f"result-{label}").get("data-status")


def words(response, name=None):
    """The text of a page, or of one element."""
    found = element(response, name) if name else html.fromstring(response.text).find(".//main")
    return " ".join(found.text_content().split())


class ServedHomework:
    """A homework on a clock of its own, seen by its first student and by its instructor."""

    def __init__(self, folder, **options):
        self.folder, self.now = folder, datetime(2031, 5, 14, 12, tzinfo=UTC)
        self.record = issue_homework(folder, **options)
        self.homework = Homework(folder, clock=lambda: self.now)
        self.client = homework_site(Course([self.homework])).test_client()
        self.sheet = next(iter(self.record.sheets.values()))
        self.path, self.keys = f"/s/{self.sheet.code}", keys_of(self.record, self.sheet)
        self.instructor = f"/instructor/{self.record.instructor_secret}"

    def wait(self, **time):
        self.now += timedelta(**time)

    def look(self):
        return self.client.get(self.path)

    def send(self, fields):
        return self.client.post(self.path, data=fields, follow_redirects=True)

    def command(self, **fields):
        assert self.client.post(self.instructor, data=fields).status_code == 303

    def allow(self, action, value="", student="s1"):
        address = f"{self.instructor}/student?id={student}"
        return self.client.post(address, data={"action": action, action: value}, follow_redirects=True)

    def saved(self):
        return [(attempt.part, attempt.text) for attempt in read_attempts(self.folder)]

    def grade(self, **options):
        """What `grade --from-server` prints."""
        return summary(grade_folder(self.folder, Request(from_server=True, **options)))

    def points(self, **options):
        """The first student's, on which their page, the download and `grade` must agree."""
        self.grade(**options)
        graded = read_rows(self.folder / "grades.csv")
        lines = self.client.get(f"{self.instructor}/grades.csv").data.decode("utf-8-sig").splitlines()
        assert [{key: row[key] for key in graded[0]} for row in csv.DictReader(lines)] == graded
        total = float(graded[0]["total"]) if graded[0]["total"] else None
        assert re.search(r"Points(?: so far)? ?([\d.]+) of", words(self.look()))[1] == f"{total or 0:g}"
        return total


@contextmanager
def serving(*arguments):
    """Yields the address, with no slash at its end, and the process."""
    command = [Path(sys.executable).with_name("axialis"), "serve", "--port", "0", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, encoding="utf-8") as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0], process
        finally:
            process.kill()


def read_attempts(folder: Path) -> list[Attempt]:
    """Everyone's, oldest first."""
    with read_store(folder) as store:
        return store.attempts()
