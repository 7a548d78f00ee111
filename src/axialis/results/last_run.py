"""marks.json: what the last run graded, how, and with what result."""

import json
from dataclasses import dataclass, field
from pathlib import Path

from pydantic import TypeAdapter

from axialis.errors import AxialisError, too_new
from axialis.files.atomic import write_whole
from axialis.files.text import read_text
from axialis.results.regrading import Regrade
from axialis.results.request import Request

LAST_RUN_NAME = "marks.json"
LAST_RUN_FORMAT = 1
_MAX_BYTES = 200_000_000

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
    path = folder / LAST_RUN_NAME
    if not path.exists():
        return None
    try:
        data = json.loads(read_text(path, _MAX_BYTES))
        if data["format"] > LAST_RUN_FORMAT:
            raise AxialisError(f"{path}: {too_new('file', data['format'], LAST_RUN_FORMAT)}")
        return TypeAdapter(LastRun).validate_python(data)
    except (ValueError, LookupError, TypeError, RecursionError) as error:
        raise AxialisError(
            f"{path}: this note of the last run is damaged. Delete it and grade again; no decision is in it."
        ) from error


def write_last_run(folder: Path, run: LastRun) -> None:
    """Keep what the next run repeats, and compares its marks with."""
    data = {"format": LAST_RUN_FORMAT, **TypeAdapter(LastRun).dump_python(run, mode="json")}
    write_whole(folder / LAST_RUN_NAME, json.dumps(data, separators=(",", ":")) + "\n", durable=True)
