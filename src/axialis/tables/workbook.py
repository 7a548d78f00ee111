"""Rows of an xlsx workbook."""

import datetime
import io
import lzma
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from axialis.errors import AxialisError
from axialis.tables.cells import DateCell, NumberCell, PercentCell, cleaned
from axialis.tables.table import MAX_CELLS, MAX_ROWS, Row, too_large

MAX_UNPACKED_BYTES = 60_000_000
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError, RuntimeError)
_LAST_ROW = 1_048_576


def is_workbook(content: bytes) -> bool:
    """Whether it is a zip, as xlsx and ods files are."""
    return content.startswith(b"PK\x03\x04")


def check_unpacked_size(content: bytes, name: str) -> None:
    """Refuse a small zip of huge files before anything reads them."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            limit = MAX_UNPACKED_BYTES // 10**6
            raise AxialisError(f"{name}: the workbook unpacks to more than the limit of {limit} MB.")


@contextmanager
def opened_workbook(content: bytes, name: str, **options: bool) -> Iterator[Any]:
    """The workbook. Damage that shows while it is being read becomes a message."""
    import openpyxl

    try:
        check_unpacked_size(content, name)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which do not matter here
            yield openpyxl.load_workbook(io.BytesIO(content), **options)
    except AxialisError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML readers raise
        message = f"{name}: this is not an xlsx workbook that can be read. Save it as xlsx or CSV."
        raise AxialisError(message) from error


def workbook_rows(content: bytes, name: str) -> dict[str, list[Row]]:
    """The rows of each visible sheet. A formula gives its stored result, or its text if it has none."""
    sheets = _cells(content, name, data_only=False)
    has_formulas = any(cell.data_type == "f" for rows in sheets.values() for cell in _flat(rows))
    results = _cells(content, name, data_only=True) if has_formulas else sheets
    tables: dict[str, list[Row]] = {}
    for title, rows in sheets.items():
        tables[title] = []
        for line, cells in rows.items():
            texts = [""] * (max(cells) + 1)
            for column, cell in cells.items():
                result = results[title].get(line, {}).get(column, cell)
                texts[column] = _text(cell if result.data_type == "e" else result)
            if any(texts):
                tables[title].append(Row(line, texts))
    return tables


def _flat(rows: dict[int, dict[int, Any]]) -> Iterator[Any]:
    return (cell for cells in rows.values() for cell in cells.values())


def _cells(content: bytes, name: str, data_only: bool) -> dict[str, dict[int, dict[int, Any]]]:
    sheets: dict[str, dict[int, dict[int, Any]]] = {}
    size = 0
    with opened_workbook(content, name, read_only=True, data_only=data_only) as workbook:
        for sheet in workbook.worksheets:
            if sheet.sheet_state != "visible":
                continue
            sheet.reset_dimensions()  # exporters often state a wrong size
            rows = sheets[sheet.title] = {}
            for line, cells in enumerate(sheet.iter_rows(), 1):
                size += len(cells)
                if size > MAX_CELLS or len(rows) > MAX_ROWS or line > _LAST_ROW:
                    raise too_large(name)
                # An empty result of a formula has the type "str".
                held = {n: c for n, c in enumerate(cells) if c.value is not None or c.data_type == "str"}
                if held:
                    rows[line] = held
    return sheets


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return DateCell(value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return cleaned(str(getattr(value, "text", value) or "") if value is not False else "False")
    try:
        shape = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
    except IndexError:  # a style that the workbook does not define
        shape = ""
    if "%" in shape:
        return PercentCell(f"{value * 100:.15g}%")
    digits = str(value) if isinstance(value, int) else f"{value:.15g}"
    return NumberCell(digits.zfill(len(shape)) if digits.isdigit() and set(shape) == {"0"} else digits)
