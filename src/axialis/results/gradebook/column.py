"""Which column of a gradebook takes the marks."""

import re
from dataclasses import dataclass

from axialis.results.gradebook.systems import System, worksheet_maximum
from axialis.tables import Table
from axialis.tables.cells import folded, shown
from axialis.tables.people import People

_CLOSING = {"endoflineindicator", "lastdownloadedfromthiscourse"}
_TOTAL = re.compile(r"total|totaal|gesamt|summe|razem|suma|overall", re.IGNORECASE)

NO_MARK = ("", "-", "N/A")


@dataclass(frozen=True)
class Column:
    position: int
    title: str
    maximum: float | None


def grade_columns(table: Table, people: People, system: System) -> list[Column]:
    """Every column that may be filled: all but those that name students, and those that the LMS works out."""
    possible = next((row for row in table.rows if people.is_points_possible(row)), None)
    columns = []
    for n, heading in enumerate(table.header.cells):
        stated = possible[n] if possible else ""
        if heading and n not in (*people.identifiers, *people.names) and "read only" not in stated:
            found = system.grade_column(heading)
            maximum = _number(stated or (found.groupdict().get("maximum") if found else "") or "")
            columns.append(Column(n, found["title"] if found else "", maximum))
    return columns


def worksheet_column(table: Table) -> Column | None:
    """The one column that a Moodle assignment's grading worksheet takes marks in."""
    if not (maxima := worksheet_maximum(table)):
        return None
    return Column(maxima - 1, table.header[maxima - 1], _number(table.rows[0][maxima]))


def find_column(table: Table, columns: list[Column], wanted: str) -> Column | None:
    """The column with this heading, or else with this title within the LMS's own additions."""
    key = folded(wanted)
    found = [each for each in columns if folded(table.header[each.position]) == key]
    found = found or [each for each in columns if folded(each.title) == key]
    if len(found) > 1:
        choices = " and ".join(f"'{shown(table.header[each.position])}'" for each in found)
        raise table.place(table.header).error(
            f"{choices} both fit '{shown(wanted)}'. Give the whole heading with --gradebook-column."
        )
    return found[0] if found and key else None


def only_empty_column(table: Table, people: People, columns: list[Column]) -> Column | None:
    """An export with one grade item, not yet marked, was made for this exam whatever it is called."""
    items = [column for column in columns if column.title and not _TOTAL.search(column.title)]
    rows = (row for row in table.rows if not people.is_not_a_student(row))
    if len(items) == 1 and all(row[items[0].position] in NO_MARK for row in rows):
        return items[0]
    return None


def place_for_new_column(table: Table) -> int:
    """At the end, but before a column that the LMS wants last."""
    headings = table.header.cells
    closing = [n for n, heading in enumerate(headings) if folded(heading) in _CLOSING]
    used = (n for row in (table.header, *table.rows) for n, cell in enumerate(row.cells) if cell)
    return closing[0] if closing else max(used) + 1


def _number(text: str) -> float | None:
    digits = re.sub(r",(?=\d{3}\b)", "", text).replace(",", ".")
    return (float(digits) or None) if re.fullmatch(r"\d+(\.\d+)?", digits) else None
