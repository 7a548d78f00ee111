"""Steps of the desk's review screen in Chromium, with 2,000 answers waiting. Exits with 1 past the target.

A step runs from pressing Enter until the decision is on disk and the next answer is drawn.
"""

import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from axialis.exams.exam import load_exam
from axialis.exams.record_file import write_record
from axialis.exams.roster import Student
from axialis.issuing.records import issue_record
from axialis.tables import write_csv

STUDENTS, WAITING, STEPS, TARGET_MS = 300, 2100, 100, 100
TIME_A_STEP = """() => new Promise((done) => {
    const start = performance.now();
    const drawn = () => requestAnimationFrame(() => done(performance.now() - start));
    const observer = new MutationObserver(() => (observer.disconnect(), drawn()));
    observer.observe(document.getElementById("last"), { childList: true });
    document.getElementById("typed").value = "12.5";
    document.getElementById("entry").requestSubmit();
})"""


def write_class(folder: Path) -> None:
    shutil.copy(Path(__file__).with_name("exam.yaml"), folder)
    students = (Student(f"S{n:03}", f"Sample Student {n}") for n in range(STUDENTS))
    record = issue_record(load_exam(folder / "exam.yaml"), students, folder / "issued")
    write_record(record, folder / "issued")
    rows = [[student, *["12.5"] * len(record.labels)] for student in record.sheets]
    cells = [(row, n) for row in rows for n in range(1, len(row))]
    for row, n in random.Random(1).sample(cells, WAITING):
        row[n] = "12 or 13"
    write_csv(folder / "issued" / "responses.csv", [["student_id", *record.labels], *rows])


def time_steps(folder: Path) -> list[float]:
    command = [Path(sys.executable).with_name("axialis"), "desk", folder, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as desk, sync_playwright() as browsers:
        try:
            page = browsers.chromium.launch(executable_path=shutil.which("chromium")).new_page()
            page.goto(re.search(r"http\S+", desk.stdout.readline())[0] + "exam/~/review")
            page.wait_for_selector("#answer:visible")
            return [page.evaluate(TIME_A_STEP) for _ in range(STEPS)]
        finally:
            desk.kill()


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        write_class(Path(scratch))
        times = time_steps(Path(scratch))
    slow = statistics.quantiles(times, n=20)[-1]
    print(f"A step of review: median {statistics.median(times):.0f} ms, 95 % within {slow:.0f} ms")
    return int(slow > TARGET_MS)


if __name__ == "__main__":
    sys.exit(main())
