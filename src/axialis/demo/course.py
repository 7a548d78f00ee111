"""The files that an instructor would bring. One that is already there is kept: it may have been edited."""

from importlib.resources import files
from pathlib import Path

from axialis.demo.copier import save_pdf
from axialis.demo.paper import simulated_pages
from axialis.demo.simulation import simulated_rows
from axialis.errors import AxialisError
from axialis.exams.file_names import RECORD_NAME
from axialis.exams.record import Record
from axialis.files.atomic import write_whole
from axialis.tables import write_csv

EXAM_NAME = "exam.yaml"
ROSTER_NAME = "roster.csv"
SIMULATED_NAME = "simulated-responses.csv"
SCANS_NAME = "simulated-scans.pdf"
_STUDENTS = 12
_ON_PAPER = ("S003", "S004")
_OURS = {EXAM_NAME: b"axialis-demo", RECORD_NAME: b"axialis-demo", ROSTER_NAME: b"Sample Student"}


def write_course(folder: Path) -> None:
    """The exam file and the roster. Refuses a folder that holds somebody's own."""
    for name, mark in _OURS.items():
        if (folder / name).exists() and mark not in (folder / name).read_bytes():
            raise AxialisError(f"{folder / name} is not the demo's. Choose another folder with --out.")
    if not (folder / EXAM_NAME).exists():
        write_whole(folder / EXAM_NAME, files("axialis.demo").joinpath(EXAM_NAME).read_bytes())
    if not (folder / ROSTER_NAME).exists():
        students = ([f"S{n:03}", f"Sample Student {n}"] for n in range(1, _STUDENTS + 1))
        write_csv(folder / ROSTER_NAME, [["student_id", "name"], *students])


def write_simulated_work(folder: Path, record: Record) -> tuple[Path, ...]:
    """A table of typed answers, and the scans of those who answered on paper."""
    table, scans = folder / SIMULATED_NAME, folder / SCANS_NAME
    if not table.exists():
        header, *rows = simulated_rows(record)
        on_paper = {
            row[0]: dict(zip(header, row, strict=True))
            for row in rows[:-1]
            if row[0] in _ON_PAPER and record.sheets[row[0]].layouts
        }
        if on_paper:
            save_pdf(simulated_pages(record, folder, on_paper), scans)
        write_csv(table, [header, *(row for row in rows if row[0] not in on_paper)])
    return (table, scans) if scans.exists() else (table,)
