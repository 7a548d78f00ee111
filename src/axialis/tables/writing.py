"""CSV that opens properly in a spreadsheet and in a program."""

import csv
import io
from collections.abc import Iterable
from pathlib import Path

from axialis.files.atomic import write_whole
from axialis.tables.cells import guarded

Rows = Iterable[Iterable[str | float | None]]


def csv_bytes(rows: Rows) -> bytes:
    """UTF-8 with commas. Text that looks like a formula gets a leading apostrophe, which our reader drops."""
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    writer.writerows([guarded(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    text = buffer.getvalue()
    # Excel needs a byte-order mark to see UTF-8, but the mark trips simple readers, so ASCII goes without.
    return text.encode("ascii" if text.isascii() else "utf-8-sig", errors="replace")


def write_csv(path: Path, rows: Rows) -> None:
    """Write `csv_bytes` whole or not at all."""
    write_whole(path, csv_bytes(rows))
