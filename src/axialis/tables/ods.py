"""Rows of an OpenDocument spreadsheet, which is what Moodle exports by default."""

import datetime
import io
import zipfile
from xml.parsers import expat

from axialis.errors import AxialisError
from axialis.tables.cells import DateCell, NumberCell, PercentCell, cleaned
from axialis.tables.table import MAX_CELLS, MAX_ROWS, Row, too_large
from axialis.tables.workbook import MAX_UNPACKED_BYTES, ZIP_ERRORS, check_unpacked_size

_MEDIA_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"
_CELLS = ("table:table-cell", "table:covered-table-cell")
_PERCENTAGE, _ERROR = "percentage", "error"


def is_ods(content: bytes) -> bool:
    """Whether a zip says that it is one."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, archive.open("mimetype") as media_type:
            return media_type.read(len(_MEDIA_TYPE)) == _MEDIA_TYPE
    except (KeyError, *ZIP_ERRORS):
        return False


def ods_rows(content: bytes, name: str) -> dict[str, list[Row]]:
    """The rows of each visible sheet. A formula gives its stored result."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        check_unpacked_size(content, name)
        survey = _Survey(content, name)
        with CalamineWorkbook.from_filelike(io.BytesIO(content)) as workbook:
            grids = {
                sheet.name: workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                for sheet in workbook.sheets_metadata
                if sheet.visible == SheetVisibleEnum.Visible
            }
    except (CalamineError, expat.ExpatError, KeyError, *ZIP_ERRORS) as error:
        message = f"{name}: this ods workbook is damaged or has a password. Save it again, or as CSV."
        raise AxialisError(message) from error
    sheets: dict[str, list[Row]] = {title: [] for title in grids}
    for title, grid in grids.items():
        for line, values in enumerate(grid):
            cells = [_text(value, survey.kinds.get((title, line, n))) for n, value in enumerate(values)]
            if any(cells):
                sheets[title].append(Row(line + 1, cells))
    return sheets


def _text(value: object, kind: str | None) -> str:
    if kind == _ERROR:
        return "#VALUE!"
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return DateCell(value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return cleaned(str(value))
    return PercentCell(f"{value * 100:.15g}%") if kind == _PERCENTAGE else NumberCell(f"{value:.15g}")


class _Survey:
    """A pass over the cells before calamine builds them.

    A few bytes can repeat a cell a billion times, and calamine would fill the memory with the copies. It also
    gives a percentage as a plain number and a formula's error as nothing, so those are noted in `kinds`.
    """

    def __init__(self, content: bytes, name: str) -> None:
        self.kinds: dict[tuple[str, int, int], str] = {}  # by sheet, row and column
        self._name, self._sheet = name, ""
        self._row = self._column = self._height = self._width = self._cells = self._characters = 0
        self._rows_repeated = self._copies = 1
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.CharacterDataHandler = lambda text: self._count_characters(len(text))
        parser.StartDoctypeDeclHandler = self._refuse_entities
        with zipfile.ZipFile(io.BytesIO(content)) as archive, archive.open("content.xml") as file:
            parser.ParseFile(file)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self._cells += self._height * self._width
            self._sheet, self._row, self._height, self._width = attributes.get("table:name", ""), 0, 0, 0
        elif tag == "table:table-row":
            self._rows_repeated = _count(attributes, "table:number-rows-repeated")
            self._row, self._column, self._copies = self._row + self._rows_repeated, 0, 1
        elif tag in _CELLS:
            self._cell(attributes)
        elif tag == "text:s":
            self._count_characters(_count(attributes, "text:c"))

    def _cell(self, attributes: dict[str, str]) -> None:
        repeated = _count(attributes, "table:number-columns-repeated")
        self._column += repeated
        self._copies = 1
        if not any(key.startswith("office:") or key == "table:formula" for key in attributes):
            return
        self._height, self._width = self._row, max(self._width, self._column)
        if self._height > MAX_ROWS or self._cells + self._height * self._width > MAX_CELLS:
            raise too_large(self._name)
        self._copies = repeated * self._rows_repeated
        self._count_characters(
            len(attributes.get("office:string-value", "") + attributes.get("table:formula", ""))
        )
        kind = attributes.get("calcext:value-type") or attributes.get("office:value-type")
        if kind in (_PERCENTAGE, _ERROR):
            for row in range(self._row - self._rows_repeated, self._row):
                for column in range(self._column - repeated, self._column):
                    self.kinds[self._sheet, row, column] = kind

    def _count_characters(self, count: int) -> None:
        self._characters += count * self._copies
        if self._characters > MAX_UNPACKED_BYTES:
            raise too_large(self._name)

    def _refuse_entities(self, *_: object) -> None:
        raise ValueError("no spreadsheet declares a document type")


def _count(attributes: dict[str, str], key: str) -> int:
    if (count := int(attributes.get(key, "1"))) < 0:
        raise ValueError(f"{key} is negative")
    return count
