"""Each issued sheet's figures, kept for its feedback. Drawing one again would mean solving its problem."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from axialis.errors import AxialisError
from axialis.exams.record import Sheet
from axialis.files.atomic import write_whole
from axialis.files.text import read_bytes

FIGURES_FOLDER = "sheet-figures"
FIGURES_FORMAT = 1
_MAX_BYTES = 500_000_000


class KeptFigure(NamedTuple):
    problem: int  # its number
    alt: str
    svg: str


def write_figures(folder: Path, sheet: Sheet, figures: Sequence[KeptFigure]) -> None:
    """Under the sheet's stamp, so that they can never be shown with other numbers."""
    data = {"format": FIGURES_FORMAT, "figures": [each._asdict() for each in figures]}
    write_whole(_path(folder, sheet), json.dumps(data, separators=(",", ":")))


def read_figures(folder: Path, sheet: Sheet) -> dict[int, KeptFigure]:
    """By the problem's number. Empty for a sheet that was printed before figures were kept."""
    if not (path := _path(folder, sheet)).is_file():
        return {}
    try:
        rows = json.loads(read_bytes(path, _MAX_BYTES))["figures"]
        return {row["problem"]: KeptFigure(row["problem"], str(row["alt"]), str(row["svg"])) for row in rows}
    except (ValueError, LookupError, TypeError, RecursionError) as error:
        raise AxialisError(
            f"{path}: this copy of a sheet's figures is damaged. Delete it, and grade again."
        ) from error


def _path(folder: Path, sheet: Sheet) -> Path:
    return folder / FIGURES_FOLDER / f"{sheet.stamp}.json"
