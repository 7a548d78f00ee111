"""Which encoding a table was saved in."""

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


def find_encoding(content: bytes, name: str, wanted: str | None) -> tuple[str, bool]:
    """An encoding that decodes `content` (a byte-order mark stays in the text), and whether it is a guess."""
    certain = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not certain and b"\0" in content[:400]:
        certain = ["utf-16-be" if content[:400:2].count(0) > content[1:400:2].count(0) else "utf-16-le"]
    for encoding in certain or ["utf-8"]:
        if _decodes(content, encoding):
            return encoding, False
    if wanted and not certain:
        if _decodes(content, wanted):
            return wanted, False
        raise AxialisError(f"{name}: cannot be read with --encoding {wanted}. Try cp1252, cp1251 or gbk.")
    if certain in ([], ["utf-8"]):
        _refuse_stray_bytes(content, name)
    guess = None if certain else _guess(content)
    if guess is None:
        raise AxialisError(f"{name}: this is not a table that can be read. Save it as CSV UTF-8 or as xlsx.")
    return guess, True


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
