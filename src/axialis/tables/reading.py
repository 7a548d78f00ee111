"""Reading a table in whatever form it was saved. The header decides the separator and the first row."""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from axialis.errors import AxialisError, suggestion
from axialis.files.encodings import find_encoding
from axialis.files.text import read_bytes
from axialis.tables.cells import shown
from axialis.tables.delimited import SEPARATORS, delimited_rows, split_lines
from axialis.tables.ods import is_ods, ods_rows
from axialis.tables.table import MAX_CELLS, MAX_ROWS, Row, Table, too_large
from axialis.tables.web_page import is_markup, web_page_rows
from axialis.tables.workbook import is_workbook, workbook_rows

MAX_BYTES = 30_000_000
_HEADER_WITHIN_ROWS = 30
_MAX_COLUMNS = 2000

Recogniser = Callable[[str], object]  # true for a heading that the caller knows


@dataclass(frozen=True)
class TableOptions:
    """What the user said about a table, where the headings or the bytes do not say enough."""

    id_column: str | None = None
    name_column: str | None = None
    email_column: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    ignored: tuple[str, ...] = ()  # the headings of columns to pass over
    day_first: bool | None = None  # whether 02/03/2031 is in March


def read_tables(path: Path, knows: Recogniser, options: TableOptions) -> list[Table]:
    """As `parse_tables`, from a file."""
    return parse_tables(read_bytes(path, MAX_BYTES), str(path), knows, options)


def parse_tables(content: bytes, name: str, knows: Recogniser, options: TableOptions) -> list[Table]:
    """One table for a text file; for a workbook, one for each sheet that holds anything."""
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise AxialisError(f"{name}: this workbook is in the old xls format or has a password. Save as xlsx.")
    if content.startswith(b"%PDF"):
        raise AxialisError(f"{name}: this is a PDF, and a table (CSV, TSV, xlsx or ods) is needed here.")
    if is_workbook(content):
        sheets = (ods_rows if is_ods(content) else workbook_rows)(content, name)
        tables = _from_sheets(sheets, name, knows, options)
    else:
        tables = _from_text(content, name, knows, options)
    if tables:
        return tables
    raise AxialisError(f"{name}: the file is empty.")


def _best_header(rows: Iterable[Row], knows: Recogniser) -> tuple[int, int, int]:
    """How many headings the likeliest header has that are known, how many in all, and its position."""
    scores = [
        (sum(bool(knows(cell)) for cell in set(row.cells[:_MAX_COLUMNS]) if cell), sum(map(bool, row.cells)))
        for row in islice(rows, _HEADER_WITHIN_ROWS)
    ]
    if not scores:
        return 0, 0, 0
    position = max(range(len(scores)), key=lambda n: (scores[n][0], scores[n][1] > 1))
    return *scores[position], position


def _from_sheets(
    sheets: dict[str, list[Row]], name: str, knows: Recogniser, options: TableOptions
) -> list[Table]:
    sheets = {title: rows for title, rows in sheets.items() if rows}
    if options.sheet:
        titles = [title for title in sheets if title.casefold() == options.sheet.casefold()]
        if not titles:
            advice = suggestion(options.sheet, sheets)
            raise AxialisError(f"{name}: there is no sheet '{options.sheet}' with anything in it.{advice}")
        sheets = {titles[0]: sheets[titles[0]]}
    tables = []
    for title, rows in sheets.items():
        top = _best_header(rows, knows)[2]
        label = f"{name}, sheet '{shown(title)}'" if len(sheets) > 1 else name
        tables.append(Table(label, rows[top], _body(rows, top), sheet=title, above=rows[:top]))
    return tables


def _from_text(content: bytes, name: str, knows: Recogniser, options: TableOptions) -> list[Table]:
    encoding, guessed = find_encoding(content, name, options.encoding)
    text = content.decode(encoding).lstrip("\ufeff").rstrip("\x1a")
    guess = f"{name} is not Unicode and was read as {encoding}. If names look wrong, give --encoding."
    notes = (guess,) if guessed else ()
    if is_markup(text):
        if text.startswith("MIME") or "<Workbook" in text[:2000] or not (sheets := web_page_rows(text, name)):
            raise AxialisError(
                f"{name}: this is a web page or an XML file, with no table that can be read. "
                "If a spreadsheet opens it, save it from there as xlsx or CSV."
            )
        return [replace(each, notes=notes) for each in _from_sheets(sheets, name, knows, options)]
    lines = split_lines(text)

    def header_with(separator: str) -> tuple[int, int, int]:
        top: list[Row] = []
        with suppress(AxialisError):  # quotation marks make no sense with the wrong separator
            top.extend(islice(delimited_rows(lines, separator, name), _HEADER_WITHIN_ROWS))
        return _best_header(top, knows)

    if len(lines) > MAX_ROWS * 5 or max(map(text.count, SEPARATORS)) > MAX_CELLS * 2:
        raise too_large(name)
    headers = {separator: header_with(separator) for separator in SEPARATORS}
    # With no heading to go by, a comma is as likely to be within a name.
    candidates = SEPARATORS[:-1] if headers[","][0] or headers[","][1] < 2 else SEPARATORS[-2::-1]
    usual = max(candidates, key=lambda candidate: headers[candidate][:2])
    known, width = headers[usual][:2]
    # Colons abound in times and questions, so they separate only where nothing else does.
    by_colons = headers[":"][0] > max(known, 1) or (not known and width < 2 <= headers[":"][1])
    separator = ":" if by_colons else usual
    rows = list(islice(delimited_rows(lines, separator, name), MAX_ROWS + 1))
    if len(rows) > MAX_ROWS:
        raise too_large(name)
    if not rows:
        return []
    top = headers[separator][2]
    table = Table(name, rows[top], _body(rows, top), notes, "", separator, encoding, rows[:top])
    if headers[separator][0]:
        _refuse_shifted_rows(table)
    return [table]


def _body(rows: Sequence[Row], top: int) -> list[Row]:
    """The rows below the header, without the copies of it that joining two files leaves."""
    return [row for row in rows[top + 1 :] if row.cells != rows[top].cells]


def _refuse_shifted_rows(table: Table) -> None:
    """An unquoted separator in a cell moves every later answer under the wrong heading."""
    width = len(table.header.cells)
    shortest = min((len(row.cells) for row in table.rows), default=0)
    for row in table.rows:
        split_number = len(row.cells) > max(width, shortest) and table.separator == ","
        if any(row.cells[width:]) or (split_number and re.search(r"\0[-−]?\d+\0\d", "\0".join(row.cells))):
            raise table.place(row).error(
                f"this row has {len(row.cells)} cells and the header has {width}. "
                f"Put quotation marks round a cell that holds {table.separator!r}."
            )
