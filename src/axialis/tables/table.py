"""A table with its header found."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from axialis.errors import AxialisError, Place, suggestion
from axialis.tables.cells import folded, shown

MAX_ROWS = 250_000
MAX_CELLS = 4_000_000


def too_large(name: str) -> AxialisError:
    """The refusal of a file that is past the limits."""
    return AxialisError(f"{name}: more than {MAX_ROWS:,} rows or {MAX_CELLS:,} cells.")


@dataclass(frozen=True)
class Row:
    line: int  # where it begins, counting from 1
    cells: Sequence[str]

    def __getitem__(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    name: str
    header: Row
    rows: Sequence[Row]  # those below the header that hold anything
    notes: tuple[str, ...] = ()  # guesses that the user should hear of
    sheet: str = ""  # of a workbook
    separator: str = ""  # of a text file
    encoding: str = ""
    above: Sequence[Row] = ()  # titles, and whatever else came before the header

    def place(self, row: Row) -> Place:
        """Where a row stands, for a message."""
        return Place(self.name, row.line)

    def column(self, heading: str, flag: str) -> int:
        """The column that the user named with `flag`."""
        if found := self._named(heading):
            return found[0]
        advice = suggestion(heading, [shown(cell) for cell in self.header.cells if cell])
        raise self.place(self.header).error(f"{flag}: there is no column '{shown(heading)}'.{advice}")

    def without(self, headings: Sequence[str]) -> "Table":
        """The table with every column of these headings emptied. The others keep their positions."""
        emptied = {n for heading in headings for n in self._named(heading)}
        if not emptied:
            return self
        header, *rows = (
            Row(row.line, ["" if n in emptied else cell for n, cell in enumerate(row.cells)])
            for row in (self.header, *self.rows)
        )
        return replace(self, header=header, rows=rows)

    def _named(self, heading: str) -> list[int]:
        """The columns with this heading. '#5' is the fifth, for one whose heading is missing or repeated."""
        if heading not in self.header.cells and re.fullmatch(r"#[1-9][0-9]{0,3}", heading):
            return [int(heading[1:]) - 1]
        for same in (str.strip, folded):
            cells = enumerate(self.header.cells)
            if found := [n for n, cell in cells if same(cell) and same(cell) == same(heading)]:
                return found
        return []
