"""Changing a few cells of a user's table while everything else stays as it came."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate

from axialis.tables.cells import guarded
from axialis.tables.delimited import split_lines
from axialis.tables.table import Table
from axialis.tables.workbook import opened_workbook

_DECIMAL_COMMA = re.compile(r"\d+,\d\d?")
_DECIMAL_POINT = re.compile(r"\d+\.\d+")


def with_column(
    content: bytes, table: Table, column: int, cells: Mapping[int, str | float], *, insert: bool
) -> bytes:
    """The file with `cells`, which are keyed by line, put into a column or into a new one before it."""
    if not table.separator:
        return _in_workbook(content, table, column, cells, insert)
    text = content.decode(table.encoding)
    body = text.lstrip("\ufeff")
    starts = [0, *accumulate(map(len, split_lines(body)))]
    mark = _decimal_mark(table)
    pieces, done = [text[: len(text) - len(body)]], 0
    for line in sorted(cells):
        fields = _fields(body, starts[line - 1], table.separator)
        end = starts[line - 1] + len(table.separator.join(fields))
        always_quoted = all(field.startswith('"') for field in fields)
        value = cells[line]
        new = guarded(value) if isinstance(value, str) else f"{value:.12g}".replace(".", mark)
        fields += [""] * (column - len(fields))
        fields[column : column + (not insert)] = [_quoted(new, table.separator, always_quoted)]
        pieces += [body[done : starts[line - 1]], table.separator.join(fields)]
        done = end
    return "".join([*pieces, body[done:]]).encode(table.encoding, errors="replace")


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


def _in_workbook(
    content: bytes, table: Table, column: int, cells: Mapping[int, str | float], insert: bool
) -> bytes:
    saved = io.BytesIO()
    with opened_workbook(content, table.name) as workbook:
        sheet = workbook[table.sheet]
        if insert:
            sheet.insert_cols(column + 1)
        for line, value in cells.items():
            if value != "":
                cell = sheet.cell(line, column + 1, value)
                cell.data_type = "s" if isinstance(value, str) else "n"  # never a formula
        workbook.save(saved)
    return saved.getvalue()
