"""Rows of a CSV or TSV file."""

import csv
import io
from collections.abc import Iterator

from axialis.errors import Place
from axialis.tables.cells import cleaned
from axialis.tables.table import Row

SEPARATORS = (",", ";", "\t", "|", ":")


def split_lines(text: str) -> list[str]:
    """Lines with their ends, broken only where the csv module would break them."""
    return io.StringIO(text, newline="").readlines()


def delimited_rows(lines: list[str], separator: str, name: str) -> Iterator[Row]:
    """The rows that hold anything, with their cells cleaned."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    start = 0
    try:
        for cells in reader:
            if any("\n" in cell or "\r" in cell for cell in cells):
                # A stray quotation mark would silently swallow the rows below it.
                record = lines[start : reader.line_num]
                next(csv.reader(record, delimiter=separator, skipinitialspace=True, strict=True))
            if any(tidy := [cleaned(cell) for cell in cells]):
                yield Row(start + 1, tidy)
            start = reader.line_num
    except csv.Error as error:
        cause = 'a quotation mark (") opens here and is never closed'
        too_long = f"a cell is longer than {csv.field_size_limit():,} characters, or {cause}"
        raise Place(name, start + 1).error(f"{too_long if 'limit' in str(error) else cause}.") from None
