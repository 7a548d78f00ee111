"""Columns that only count a quiz's questions, as Moodle's 'Response 1', 'Response 2' do."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from axialis.submissions.response_tables.part_names import PartNames
from axialis.submissions.response_tables.qualifiers import filled_cells
from axialis.tables import Table
from axialis.tables.cells import folded

_NUMBERED = re.compile(r"(\D{1,30}?)[\s._#-]*(\d{1,3})")
_STEMS = "response antwort reponse respuesta resposta risposta antwoord answer question q"  # the best first
_PIECE = re.compile(r"(?:^|;\s*)[^\W\d]{2,12} (\d\d?): ?")


class Source(NamedTuple):
    """Where a part's answer stands."""

    column: int
    piece: int | None = None  # among 'part 1: 55.6; part 2: 0.24', if the cell holds a whole problem


def numbered_sources(
    table: Table, free: Mapping[int, str], parts: PartNames
) -> tuple[dict[str, Source], set[int]]:
    """The parts that a series of numbered columns can only stand for, and the columns that this explains."""
    series: dict[str, dict[int, int]] = {}
    for column, heading in free.items():
        if found := _NUMBERED.fullmatch(heading):
            series.setdefault(folded(found[1]), {})[int(found[2])] = column
    stem = next((stem for stem in _STEMS.split() if stem in series), None)
    if stem is None or sorted(series[stem]) != list(range(1, len(series[stem]) + 1)):
        return {}, set()
    columns = [column for _, column in sorted(series[stem].items())]
    # Moodle can add 'Question 1' and 'Right answer 1' beside each response.
    beside = [each for name, each in series.items() if name == stem or not name.startswith(("unit", "s"))]
    explained = {column for each in beside if each.keys() == series[stem].keys() for column in each.values()}
    questions = series.get("question", {}) if stem != "question" else {}
    named = [_part_asked(table, questions.get(number), parts) for number in range(1, len(columns) + 1)]
    if all(named) and len(set(named)) == len(named) and not _holds_pieces(table, columns):
        return {str(label): Source(column) for label, column in zip(named, columns, strict=True)}, explained
    for labels in (parts.labels, parts.typed_labels):
        if len(columns) == len(labels):
            return dict(zip(labels, map(Source, columns), strict=True)), explained
    if len(columns) == len(parts.by_problem) and _holds_pieces(table, columns):
        return {
            label: Source(column, piece if len(labels) > 1 or _holds_pieces(table, [column]) else None)
            for labels, column in zip(parts.by_problem, columns, strict=True)
            for piece, label in enumerate(labels, 1)
        }, explained
    return {}, explained - set(columns)


def piece_of(cell: str, piece: int) -> str | None:
    """One box's text from a cell that holds a whole problem. None if the cell is not of that form."""
    before, *rest = _PIECE.split(cell)
    if before not in ("", "-"):
        return None
    return dict(zip(rest[::2], rest[1::2], strict=True)).get(str(piece), "").strip()


def _holds_pieces(table: Table, columns: list[int]) -> bool:
    return any(_PIECE.match(cell) for column in columns for cell in filled_cells(table, column))


def _part_asked(table: Table, column: int | None, parts: PartNames) -> str | None:
    texts = list(dict.fromkeys(filled_cells(table, column)))[:20] if column is not None else []
    labels = {parts.find(text) for text in texts}
    return labels.pop() if len(labels) == 1 else None
