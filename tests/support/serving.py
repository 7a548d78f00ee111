"""An issued homework, and the real server on a free loopback port."""

import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from support.exam_files import make_exam, students

from axialis.exams.record_file import write_record
from axialis.issuing.records import issue_record


def issue_homework(folder, problems="[bar.yaml]", settings="", people=None):
    record = issue_record(make_exam(folder, problems, settings), people or students(3))
    write_record(record, folder)
    return record


def keys_of(record, sheet):
    """Each part's key, by label."""
    return {
        part.label: problem.variant.answers[part.answer].key.value
        for problem in record.problems(sheet)
        for part in problem.parts
    }


@contextmanager
def serving(*arguments):
    """Yields the address, with no slash at its end, and the process."""
    command = [Path(sys.executable).with_name("axialis"), "serve", *map(str, arguments), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, encoding="utf-8") as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0], process
        finally:
            process.kill()
