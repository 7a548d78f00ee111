"""Columns that finish the answer beside them, with its unit or its sense."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal

from axialis.submissions.response_tables.headings import is_unit
from axialis.submissions.response_tables.part_names import PartNames
from axialis.tables import Table
from axialis.units import parse_unit

Qualifier = Literal["unit", "sense"]
QUALIFIERS: tuple[Qualifier, ...] = ("unit", "sense")

SENSE = re.compile(
    r"\(?(?:[TC]|tens\w*\.?|comp\w*\.?|(?:up|down|left|right)(?:wards?)?|[↑↓←→]|(?:long|short)e\w+)\)?",
    re.IGNORECASE,
)
NUMBER_FIRST = re.compile(r"[-+−–(=~≈\s]*[.,]?\d")
_SIGNS = {"+": "", "positive": "", "-": "-", "−": "-", "–": "-", "negative": "-"}
_HEADED: dict[Qualifier, re.Pattern[str]] = {
    "unit": re.compile(r"(?<![a-z])(units?|uom|einheit(en)?|unités?|unidad(es)?|unidades?|unità)(?![a-z])"),
    "sense": re.compile(
        r"(?<![a-z])(sense|sign|direction|nature|t ?(/|or) ?c|tens\w+ ?(/|or) ?comp\w+|vorzeichen)(?![a-z])"
    ),
}


def filled_cells(table: Table, column: int) -> list[str]:
    """What a column holds, without empty cells and an LMS's dash for no response."""
    return [row[column] for row in table.rows if row[column] not in ("", "-")]


def qualifier_headed(table: Table, column: int) -> Qualifier | None:
    """What the heading says that the column holds. '1a, with units' over numbers is an answer."""
    heading, cells = table.header[column].casefold(), filled_cells(table, column)
    if 2 * sum(bool(NUMBER_FIRST.match(cell)) for cell in cells) > len(cells):
        return None
    return next((kind for kind, words in _HEADED.items() if words.search(heading)), None)


def qualifier_held(table: Table, column: int) -> Qualifier | None:
    """What the cells look like, whatever their heading. Single letters may as well be groups or grades."""
    cells = set(filled_cells(table, column))
    if cells and all(SENSE.fullmatch(cell) or cell.casefold() in _SIGNS for cell in cells):
        return "sense"
    units = [cell for cell in list(cells)[:50] if is_unit(cell)]
    return "unit" if 2 * len(units) > min(len(cells), 50) and max(map(len, units)) > 1 else None


def ways_to_pair(
    columns: Sequence[int], by_label: Mapping[str, int], others: Sequence[int]
) -> Iterator[dict[int, str]]:
    """The part that each of these columns of one kind may belong to, by their places; the usual way first.

    Either each follows its answer or each comes before it, with only `others` of another kind between.
    """
    labels = {n: label for label, n in by_label.items()}
    if len(columns) == 1 < len(labels) and not min(labels) < columns[0] < max(labels):
        return  # it may be meant for them all
    for step in (-1, 1):
        beside = {n: n + step * (1 + (n + step in others)) for n in columns}
        if all(neighbour in labels for neighbour in beside.values()):
            yield {n: labels[neighbour] for n, neighbour in beside.items()}


def fitting_units(table: Table, pairs: Mapping[int, str], parts: PartNames) -> int:
    """How many of the columns' units measure what their parts ask for."""
    return sum(
        parse_unit(cell).dimension in parts.dimensions[label]
        for column, label in pairs.items()
        for cell in filled_cells(table, column)[:50]
        if is_unit(cell)
    )


def with_sense(text: str, sense: str) -> str:
    """An answer with what its column of signs or directions says."""
    if (sign := _SIGNS.get(sense.casefold())) is not None:
        return sign + text.lstrip("+-−–") if sign else text
    return f"{text} ({sense})" if len(sense) == 1 and sense.isalpha() else f"{text} {sense}"
