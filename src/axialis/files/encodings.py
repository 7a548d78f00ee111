"""Which encoding a user's file was saved in."""

import codecs
import re

from axialis.errors import AxialisError, Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_LATIN = ("cp1252", "cp1250", "mac_roman", "cp850")
_OTHERS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp949", "big5"]
_USUAL_SIGNS = "°µ²³×·±–—’‘“”…½¼¾º\xa0"
_SAMPLE = 200_000
# Byte patterns of Cyrillic, Greek and East Asian code pages, and of UTF-8 that a stray byte has spoilt.
_NOT_WESTERN = re.compile(
    rb"[\x80-\xff]{4}|[\xc2\xc3\xce][\x80-\xbf]|\xe2[\x80-\x89]|(?:[\x81-\x9f][\x40-\x7e]){3}"
)


def find_encoding(content: bytes, name: str, wanted: str | None = None) -> tuple[str, bool]:
    """An encoding that decodes `content` (a byte-order mark stays in the text), and whether it is a guess."""
    marked = _marked_encoding(content)
    if _decodes(content, marked or "utf-8"):
        return marked or "utf-8", False
    if not marked and 0 < content.count(0) < 4:
        line = content.count(b"\n", 0, content.index(0)) + 1
        raise Place(name, line).error("there is a null character here, which no text holds. Type it again.")
    if wanted and not marked:
        if _decodes(content, wanted):
            return wanted, False
        raise AxialisError(f"{name}: cannot be read with --encoding {wanted}. Try cp1252, cp1251 or gbk.")
    if marked in (None, "utf-8"):
        _refuse_stray_bytes(content, name)
    if marked or not (guess := _guess(content)):
        raise AxialisError(f"{name}: this is not a text file that can be read. Save it as UTF-8.")
    return guess, True


def decode(content: bytes, name: str) -> str:
    """The text of a file with no flag to correct a guess. Of the code pages, only Windows-1252 is taken."""
    if _marked_encoding(content) or _decodes(content, "utf-8"):
        return content.decode(find_encoding(content, name)[0]).lstrip("\ufeff")
    garbled = _NOT_WESTERN.search(content.replace(b"\xa0", b" "))
    if not garbled and _decodes(content, "cp1252"):
        return content.decode("cp1252")
    line = content.count(b"\n", 0, garbled.start()) + 1 if garbled else None
    raise Place(name, line).error("the encoding of this text is unclear. Save it as UTF-8.")


def _marked_encoding(content: bytes) -> str | None:
    """What a byte-order mark shows, or the zeros that UTF-16 has beside each Latin letter."""
    marked = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    if not marked and content[:400].count(0) >= min(4, max(len(content) // 4, 1)):
        return "utf-16-be" if content[:400:2].count(0) > content[1:400:2].count(0) else "utf-16-le"
    return marked


def _refuse_stray_bytes(content: bytes, name: str) -> None:
    """A code page would garble every accent of a file that is UTF-8 but for a byte or two."""
    text = content.decode(errors="replace")
    stray = text.count("\ufffd")
    if stray and len(text) - len(text.encode("ascii", errors="ignore")) >= 3 * stray:
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        raise Place(name, line).error("the file is UTF-8, but a character here is not. Type it again.")


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        return "\0" not in content.decode(encoding)
    except (UnicodeError, LookupError):
        return False


def _guess(content: bytes) -> str | None:
    """Statistics need more text than a roster has, so Latin code pages are judged by how their words look."""
    latin = [encoding for encoding in _LATIN if _decodes(content, encoding)]
    oddities = {encoding: _oddities(content[:_SAMPLE].decode(encoding)) for encoding in latin}
    best = min(latin, key=oddities.__getitem__, default=None)
    high_bytes = re.findall(rb"[\x80-\xff]+", content[:_SAMPLE])
    if best and sum(len(run) > 2 for run in high_bytes) * 5 <= len(high_bytes) and not oddities[best]:
        return best
    if best and sum(len(run) > 1 for run in high_bytes) * 2 <= len(high_bytes):
        return best

    from charset_normalizer import from_bytes

    match = from_bytes(content, cp_isolation=_OTHERS).best()
    return match.encoding if match and _decodes(content, match.encoding) else best


def _oddities(text: str) -> int:
    """Signs that no name or answer holds, and capitals in the middle of a word."""
    count = 0
    for found in re.finditer(r"[^\0-\x7f]", text):
        character, before = found[0], text[found.start() - 1 : found.start()]
        after = text[found.end() : found.end() + 1]
        if character.isalpha():
            count += character.isupper() and before.islower()
        else:
            within_word = before.islower() and after.islower() and character not in "’·–\xa0"
            count += character not in _USUAL_SIGNS or within_word
    return count
