"""Answers that a spreadsheet has changed."""

import re
from collections.abc import Iterable

from axialis.grading.rules import DecimalMark
from axialis.submissions.submission import Typed
from axialis.tables.cells import DateCell, NumberCell

_MONTH = (
    r"(jan|feb|fév|m[aä]r|mrz|a[pbv]r|ma[yi]|ju[nli]|a[uo][gû]|ago|sep|o[ck]t|nov|d[eéi][cz]|ene)[a-zéû]*\.?"
)
_DATE = re.compile(
    rf"\d\d?[-./ ]+{_MONTH}([-./ ]+\d+)?|{_MONTH}[-./ ]+\d+"
    r"|(\d\d?([-./])\d\d?\5(19|20)\d\d|\d\d?/\d\d?/\d\d|\d{4}-\d\d-\d\d)( .*)?",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#[^\W\d][\w/ ¿¡]*[?!]|#N/A|#{3,}|Err:\d+")
_DECIMAL_COMMA = re.compile(r"-?(0,\d+|\d+,(\d\d?|\d{4,}))")
_WITH_POINT = re.compile(r"-?\d*\.\d+")


def has_decimal_commas(cells: Iterable[str]) -> bool:
    """Whether some bare numbers have a comma that cannot group digits, and none has a point."""
    numbers = set(cells)
    return any(map(_DECIMAL_COMMA.fullmatch, numbers)) and not any(map(_WITH_POINT.fullmatch, numbers))


def spreadsheet_damage(cell: str) -> str:
    """What a spreadsheet did to the cell, as a cause for review; empty if it shows no damage."""
    if isinstance(cell, DateCell) or _DATE.fullmatch(cell):
        return "A spreadsheet has turned this answer into a date or a time. Look up what was written."
    if _ERROR.fullmatch(cell):
        return "A spreadsheet took this answer for a formula and lost it. Look up what was written."
    return ""


def typed_in_cell(cell: str, decimal_mark: DecimalMark, unit_cell: str = "", heading_unit: str = "") -> Typed:
    """The answer in a cell, with the unit from another. A dash is an LMS's mark for no response."""
    text, unit = ("" if each == "-" else each for each in (cell, unit_cell))
    if text and unit and not re.search(rf"(?<![^\W\d]){re.escape(unit)}$", text):
        text = f"{as_written(text, decimal_mark)} {unit}"
    return Typed(text, spreadsheet_damage(cell), heading_unit)


def as_written(cell: str, decimal_mark: DecimalMark) -> str:
    """A workbook stores 21.578 however its user typed it, so that point is never a grouping mark."""
    return cell.replace(".", ",") if isinstance(cell, NumberCell) and decimal_mark == "comma" else cell
