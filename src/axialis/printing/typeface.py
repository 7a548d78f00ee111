"""What the STIX fonts say about their letters. Sizes are in em."""

import io
from functools import cache, lru_cache
from typing import Any

from fontTools.ttLib import TTFont

from axialis.markup.fonts import font_path

Face = tuple[bool, bool]  # italic, bold

UNITS_PER_EM = 1000


@cache
def font_of(face: Face) -> Any:
    return TTFont(io.BytesIO(font_path(italic=face[0], bold=face[1]).read_bytes()), lazy=True)


@cache
def glyph_name(letter: str, face: Face) -> str:
    return str(font_of(face).getBestCmap().get(ord(letter), ".notdef")) if letter else ".notdef"


def has_letters(text: str, face: Face) -> bool:
    return all(glyph_name(letter, face) != ".notdef" for letter in text)


@cache
def advance(letter: str, face: Face) -> float:
    return float(font_of(face)["hmtx"][glyph_name(letter, face)][0] / UNITS_PER_EM)


@lru_cache(maxsize=8192)
def text_width(text: str, face: Face) -> float:
    """Without kerning."""
    return sum(advance(letter, face) for letter in text)


@cache
def kerning(first: str, second: str, face: Face) -> float:
    """These fonts keep their kerning as one plain list of pairs."""
    pairs = font_of(face)["GPOS"].table.LookupList.Lookup[0].SubTable[0]
    left, right = glyph_name(first, face), glyph_name(second, face)
    if left not in pairs.Coverage.glyphs:
        return 0.0
    records = pairs.PairSet[pairs.Coverage.glyphs.index(left)].PairValueRecord
    return next((each.Value1.XAdvance / UNITS_PER_EM for each in records if each.SecondGlyph == right), 0.0)
