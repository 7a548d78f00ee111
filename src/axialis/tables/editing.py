"""Changing a few cells of a user's table while everything else stays as it came."""

import io
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate

from axialis.tables.cells import guarded
from axialis.tables.delimited import split_lines
from axialis.tables.table import Table
from axialis.tables.workbook import opened_workbook
from axialis.tables.writing import csv_bytes

_DECIMAL_COMMA = re.compile(r"\d+,\d\d?")
_DECIMAL_POINT = re.compile(r"\d+\.\d+")


@dataclass(frozen=True)
class ColumnEdit:
    """What to change in a table. Rows are known by their lines."""

    column: int
    cells: Mapping[int, str | float]
    insert: bool  # a new column before this one, rather than into it
    deleted: Collection[int] = ()  # rows


def edited_text(content: bytes, table: Table, edit: ColumnEdit) -> bytes:
    """A delimited file after the edit, with every other byte as it was."""
    text = content.decode(table.encoding)
    body = text.lstrip("\ufeff")
    starts = [0, *accumulate(map(len, split_lines(body)))]
    mark = _decimal_mark(table)
    pieces, done = [text[: len(text) - len(body)]], 0
    for line in sorted({*edit.cells, *edit.deleted}):
        fields = _fields(body, starts[line - 1], table.separator)
        pieces.append(body[done : starts[line - 1]])
        done = starts[line - 1] + len(table.separator.join(fields))
        if line in edit.deleted:
            done += 2 if body.startswith("\r\n", done) else 1
            continue
        always_quoted = all(field.startswith('"') for field in fields)
        value = edit.cells[line]
        new = guarded(value) if isinstance(value, str) else f"{value:.12g}".replace(".", mark)
        fields += [""] * (edit.column - len(fields))
        fields[edit.column : edit.column + (not edit.insert)] = [_quoted(new, table.separator, always_quoted)]
        pieces.append(table.separator.join(fields))
    return "".join([*pieces, body[done:]]).encode(table.encoding, errors="replace")


def edited_as_csv(table: Table, edit: ColumnEdit) -> bytes:
    """Any table after the edit, as plain CSV."""
    kept = [row for row in (table.header, *table.rows) if row.line not in edit.deleted]
    width = max(edit.column, *(n + 1 for row in kept for n, cell in enumerate(row.cells) if cell))
    rows = [[row[n] for n in range(width)] for row in kept]
    for row, cells in zip(kept, rows, strict=True):
        value = edit.cells.get(row.line, "" if edit.insert else row[edit.column])
        text = value if isinstance(value, str) else f"{value:.12g}"
        cells[edit.column : edit.column + (not edit.insert)] = [text]
    return csv_bytes(rows)


def edited_workbook(content: bytes, table: Table, edit: ColumnEdit) -> bytes:
    """An xlsx workbook with the edit's cells. No row is deleted, since formulas would lose their places."""
    saved = io.BytesIO()
    with opened_workbook(content, table.name) as workbook:
        sheet = workbook[table.sheet]
        if edit.insert:
            sheet.insert_cols(edit.column + 1)
        for line, value in edit.cells.items():
            if value != "":
                cell = sheet.cell(line, edit.column + 1, value)
                cell.data_type = "s" if isinstance(value, str) else "n"  # never a formula
        workbook.save(saved)
    return saved.getvalue()


def with_rows(content: bytes, table: Table, rows: Iterable[Sequence[str]]) -> bytes:
    """A text file with more rows at its end. It becomes UTF-8 only if its encoding cannot hold them."""
    text = content.decode(table.encoding)
    ending = found[0] if (found := re.search(r"\r\n|\n|\r", text)) else "\r\n"
    text += "" if text.endswith(("\n", "\r")) else ending
    for row in rows:
        text += table.separator.join(_quoted(guarded(cell), table.separator, False) for cell in row) + ending
    if not content.isascii() or table.encoding != "utf-8" or text.isascii():
        try:
            return text.encode(table.encoding)
        except UnicodeEncodeError:
            pass
    return text.encode("utf-8-sig")


def _fields(text: str, start: int, separator: str) -> list[str]:
    """The fields of the record at `start`, exactly as they are written."""
    field = re.compile(rf'(?: *"(?:[^"]|"")*+")?[^{re.escape(separator)}\r\n]*')
    fields = []
    while found := field.match(text, start):
        fields.append(found[0])
        if not text.startswith(separator, found.end()):
            break
        start = found.end() + 1
    return fields


def _quoted(text: str, separator: str, always: bool) -> str:
    needed = always or any(character in text for character in f'{separator}"\r\n')
    return '"' + text.replace('"', '""') + '"' if needed else text


def _decimal_mark(table: Table) -> str:
    cells = [cell for row in table.rows for cell in row.cells]
    commas, points = (
        sum(bool(each.fullmatch(c)) for c in cells) for each in (_DECIMAL_COMMA, _DECIMAL_POINT)
    )
    return "," if commas > points else "."
