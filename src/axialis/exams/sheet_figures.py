"""Each issued sheet's figures, kept for its feedback. Drawing one again would mean solving its problem."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from axialis.exams.record import Sheet
from axialis.files.stored import read_stored, write_stored

FIGURES_FOLDER = "sheet-figures"
FIGURES_FORMAT = 1
_DAMAGED = "this copy of a sheet's figures is damaged. Delete it, and grade again."


class KeptFigure(NamedTuple):
    problem: int  # its number
    alt: str
    svg: str


def write_figures(folder: Path, sheet: Sheet, figures: Sequence[KeptFigure]) -> None:
    """Under the sheet's stamp, so that they can never be shown with other numbers."""
    data = {"figures": [each._asdict() for each in figures]}
    write_stored(_path(folder, sheet), FIGURES_FORMAT, data, durable=False)


def read_figures(folder: Path, sheet: Sheet) -> dict[int, KeptFigure]:
    """By the problem's number. Empty for a sheet that was printed before figures were kept."""
    path = _path(folder, sheet)
    return read_stored(path, FIGURES_FORMAT, _restore, _DAMAGED) if path.is_file() else {}


def _restore(data: Any) -> dict[int, KeptFigure]:
    figures = (KeptFigure(row["problem"], str(row["alt"]), str(row["svg"])) for row in data["figures"])
    return {figure.problem: figure for figure in figures}


def _path(folder: Path, sheet: Sheet) -> Path:
    return folder / FIGURES_FOLDER / f"{sheet.stamp}.json"
