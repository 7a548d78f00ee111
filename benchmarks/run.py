"""Measure the installed command against its speed targets, on Linux or macOS.

    python benchmarks/run.py [--large]

Every figure counts start-up and worker processes. Exits 1 if a target is missed.
"""

import argparse
import compileall
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import axialis
from axialis.demo.simulation import simulated_rows
from axialis.exams.record_file import read_record
from axialis.tables import write_csv

HERE = Path(__file__).resolve().parent
EXAM = HERE / "exam.yaml"
PROBLEMS = 5
FEW, SMALL, MEDIUM, LARGE = 12, 60, 300, 3000
SHEETS_TARGET, SOLUTIONS_TARGET = 0.9, 2.2
VARIANTS = 100
REPEATS = 3  # of the figures that are near their targets, since single runs scatter
HEAVY_LIBRARIES = {"weasyprint", "typst", "sympy"}


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float  # of the largest process
    output: str


class Row(NamedTuple):
    work: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None

    @property
    def met(self) -> bool:
        too_high = self.at_most is not None and self.value > self.at_most
        return not (too_high or (self.at_least is not None and self.value < self.at_least))

    def __str__(self) -> str:
        limits = (("at most", self.at_most), ("at least", self.at_least))
        target = "".join(f"{words} {limit:g}" for words, limit in limits if limit is not None)
        verdict = "" if self.met else "  MISSED"
        return f"{self.work:<58}{self.value:>8.3g} {self.unit:<12}{target}{verdict}".rstrip()


def python(*arguments: object) -> Cost:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as log:
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        output = log.read()
    if process.returncode:
        sys.exit(f"{' '.join(map(str, arguments))} failed:\n{output}")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Cost(usage.ru_utime + usage.ru_stime, wall, megabytes, output)


def yardstick() -> float:
    return float(python(HERE / "yardstick.py").output.split()[-1])


def in_yardsticks(*arguments: object) -> tuple[float, Cost]:
    """A machine's speed drifts, so each command is measured between two yardsticks."""
    before, cost = yardstick(), python("-m", "axialis", *arguments)
    return cost.cpu / statistics.mean([before, yardstick()]), cost


def generate(students: int, out: Path, *flags: str, exam: Path = EXAM) -> tuple[float, Cost]:
    roster = out.with_name("roster.csv")
    rows = "".join(f"{100_000 + n},Sample Student {n}\n" for n in range(students))
    roster.write_text("student_id,name\n" + rows)
    return in_yardsticks("generate", exam, "--roster", roster, "--out", out, "--jobs", 2, *flags)


def simulate_responses(folder: Path) -> Path:
    path = folder.with_name("simulated.csv")
    write_csv(path, simulated_rows(read_record(folder)))
    return path


def heavy_imports(*arguments: str) -> int:
    lines = python("-X", "importtime", "-m", "axialis", *arguments).output.splitlines()
    return len({line.rpartition("|")[2].strip() for line in lines} & HEAVY_LIBRARIES)


def measure_small_class(scratch: Path) -> Iterator[Row]:
    for flags, target in (((), SHEETS_TARGET), (("--solutions",), SOLUTIONS_TARGET)):
        samples, command = [], " ".join(("generate", *flags))
        for repeat in range(REPEATS):
            out = scratch / f"small-{len(flags)}-{repeat}"
            sticks, full = generate(SMALL, out, *flags)
            samples.append((sticks / SMALL, full.cpu / full.wall, generate(SMALL + 1, out)[0]))
        each, busy, late = map(statistics.median, zip(*samples, strict=True))
        yield Row(f"{command}, {SMALL} students: CPU per student", each, "yardsticks", at_most=target)
        yield Row("  cores kept busy, of two", busy, "", at_least=1.5)
        yield Row("  one late student, in all", late, "yardsticks", at_most=None if flags else 15)


def measure_weasyprint(scratch: Path) -> Iterator[Row]:
    exam = scratch / "weasyprint.yaml"
    exam.write_text(EXAM.read_text() + "engine: weasyprint\n")
    for flags in ((), ("--solutions",)):
        sticks, _ = generate(FEW, scratch / f"weasyprint-{len(flags)}", *flags, exam=exam)
        work = " ".join(("WeasyPrint", *flags))
        yield Row(f"{work}, {FEW} students: CPU per student", sticks / FEW, "yardsticks")


def measure(scratch: Path, *, large: bool) -> Iterator[Row]:
    yield Row("one yardstick", yardstick(), "s")
    yield from measure_small_class(scratch)

    medium, cost = generate(MEDIUM, scratch / "medium")
    yield Row(
        f"generate, {MEDIUM} students: CPU per student", medium / MEDIUM, "yardsticks", at_most=SHEETS_TARGET
    )
    yield Row(f"generate, {MEDIUM} students: time on the clock", cost.wall, "s")
    yield Row(f"generate, {MEDIUM} students: largest process", cost.megabytes, "MB", at_most=1000)
    sticks, _ = in_yardsticks("grade", scratch / "medium", simulate_responses(scratch / "medium"))
    yield Row(f"grade, {MEDIUM} students, with feedback and report: CPU", sticks, "yardsticks", at_most=50)

    export = ("export", EXAM, "--to", "moodle", "--variants", VARIANTS, "--out", scratch / "b.xml")
    per_variant = statistics.median(in_yardsticks(*export)[0] for _ in range(REPEATS)) / (VARIANTS * PROBLEMS)
    yield Row(
        f"export to Moodle, {VARIANTS} of each: CPU per variant", per_variant, "yardsticks", at_most=0.15
    )
    yield Row(
        "--help and list: heavy imports", heavy_imports("--help") + heavy_imports("list"), "", at_most=0
    )
    yield from measure_weasyprint(scratch)

    if large:
        sticks, cost = generate(LARGE, scratch / "large")
        yield Row(
            f"generate, {LARGE} students: CPU per student",
            sticks / LARGE,
            "yardsticks",
            at_most=SHEETS_TARGET,
        )
        yield Row(
            f"the same, as a share of that for {MEDIUM}", sticks / LARGE / (medium / MEDIUM), "", at_most=1.2
        )
        yield Row(f"generate, {LARGE} students: largest process", cost.megabytes, "MB", at_most=1000)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--large", action="store_true", help=f"also issue an exam to {LARGE} students")
    large, met = parser.parse_args().large, True
    compileall.compile_dir(Path(axialis.__file__).parent, quiet=1)  # as installing a wheel does
    with tempfile.TemporaryDirectory() as scratch:
        for row in measure(Path(scratch), large=large):
            print(row, flush=True)
            met &= row.met
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
