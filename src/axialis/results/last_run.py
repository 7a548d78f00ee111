"""marks.json: what the last run graded, how, and with what result."""

from dataclasses import dataclass, field
from pathlib import Path

from pydantic import TypeAdapter

from axialis.exams.file_names import LAST_RUN_NAME
from axialis.files.stored import read_stored, write_stored
from axialis.results.regrading import Regrade
from axialis.results.request import Request

LAST_RUN_FORMAT = 1
_DAMAGED = "this note of the last run is damaged. Delete it and grade again; no decision is in it."

Points = dict[str, dict[str, float]]  # by student and part; an absent student has no entry


@dataclass(frozen=True)
class LastRun:
    request: Request = field(default_factory=Request)  # its paths are relative to the folder
    regraded: bool = False  # under other settings than those of the issued record
    points: Points = field(default_factory=dict)
    digests: dict[str, str] = field(default_factory=dict)  # of the tables that were written, by name
    regrade: Regrade | None = None  # for the homework server to follow


def read_last_run(folder: Path) -> LastRun | None:
    """None before the first run."""
    if not (path := folder / LAST_RUN_NAME).exists():
        return None
    return read_stored(path, LAST_RUN_FORMAT, TypeAdapter(LastRun).validate_python, _DAMAGED)


def write_last_run(folder: Path, run: LastRun) -> None:
    """Keep what the next run repeats, and compares its marks with."""
    write_stored(folder / LAST_RUN_NAME, LAST_RUN_FORMAT, TypeAdapter(LastRun).dump_python(run, mode="json"))
