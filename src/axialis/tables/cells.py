"""What a cell holds. Every cell is text; the subclasses remember what a spreadsheet made of it."""

import re
import unicodedata

_INVISIBLE = re.compile("[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_FORMULA = re.compile(r"['\s]*[=+\-@＝＋－＠]|'*[\t\r]")
_NUMBER = re.compile(r"-((\d+\.?\d*|\.\d+)([eE][-+]?\d+)?)?", re.ASCII)
_QUOTED_TEXT = re.compile(r'="([^"]*)"')


class NumberCell(str):
    """A workbook's number, written with a decimal point whatever the user saw."""


class PercentCell(str):
    """A workbook's number that was shown as a percentage: '0.25%' for 0.0025."""


class DateCell(str):
    """A workbook's date or time, in ISO form."""


def guarded(text: str) -> str:
    """Text that no spreadsheet will run. A negative number stays a number, and a dash a dash."""
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def cleaned(text: str) -> str:
    """A cell without stray spaces, and without the marks that keep it text in a spreadsheet."""
    text = _INVISIBLE.sub("", text).strip()
    if quoted := _QUOTED_TEXT.fullmatch(text):
        return quoted[1].strip()
    return text[1:].strip() if text.startswith("'") and _FORMULA.match(text, 1) else text


def folded(text: str) -> str:
    """A heading or a name without case, accents, spaces or punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text[:2000].casefold())))


def shown(text: str, limit: int = 60) -> str:
    """A user's text as one short line that cannot steer a terminal."""
    line = "".join(c if c.isprintable() else " " for c in " ".join(text[: 4 * limit].split()))
    return line if len(line) <= limit else f"{line[: limit - 1]}…"
