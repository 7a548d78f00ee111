"""A table with its header found."""

from collections.abc import Sequence
from dataclasses import dataclass

from axialis.errors import Place, suggestion
from axialis.tables.cells import folded, shown

MAX_ROWS = 250_000
MAX_CELLS = 4_000_000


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

    def place(self, row: Row) -> Place:
        return Place(self.name, row.line)

    def column(self, heading: str, flag: str) -> int:
        """The column that the user named with `flag`."""
        headings = self.header.cells
        for same in (str.strip, folded):
            found = [n for n, cell in enumerate(headings) if same(cell) and same(cell) == same(heading)]
            if found:
                return found[0]
        advice = suggestion(heading, [shown(cell) for cell in headings if cell])
        raise self.place(self.header).error(f"{flag}: there is no column '{shown(heading)}'.{advice}")
