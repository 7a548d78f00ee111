"""The STIX fonts that Axialis ships, and the one place where their letters are measured."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from PIL.ImageFont import FreeTypeFont

FAMILY, MATH_FAMILY = "STIXGeneral", "STIX Math"
FONT_FOLDER = Path(__file__).with_name("stix")
MATH_FONT = FONT_FOLDER / "STIXMath-Regular.otf"

_FACES = {
    (False, False): "Regular",
    (False, True): "Italic",
    (True, False): "Bold",
    (True, True): "BoldItalic",
}
_UNITS_PER_EM = 1000
# Letters that it is known to have. Most text holds no others, and listing them all takes a while.
_USUAL = re.compile("[\0-\x7f\xa0-\xffΑ-ΡΣ-Ωα-ω–—‘’“”•…′−⋅×≤≥≈⇒→√∫∑]+")


class Glyph(NamedTuple):
    """In ems, from the pen's place on the baseline."""

    advance: float
    left: float
    right: float
    above: float
    below: float


def font_path(*, bold: bool = False, italic: bool = False) -> Path:
    """The file of one face of the text font."""
    return FONT_FOLDER / f"{FAMILY}-{_FACES[bold, italic]}.otf"


def font_paths() -> list[Path]:
    """Every file that `font_face_css` names."""
    return [*(font_path(bold=bold, italic=italic) for bold, italic in _FACES), MATH_FONT]


def font_face_css(url_prefix: str | None = None) -> str:
    """Rules that load the fonts: from disk, or from `url_prefix` followed by each file's name."""

    def rule(family: str, path: Path, bold: bool = False, italic: bool = False) -> str:
        url = path.as_uri() if url_prefix is None else url_prefix + path.name
        weight, style = "bold" if bold else "normal", "italic" if italic else "normal"
        return (
            f'@font-face {{ font-family: "{family}"; src: url("{url}"); '
            f"font-weight: {weight}; font-style: {style} }}\n"
        )

    faces = (rule(FAMILY, font_path(bold=bold, italic=italic), bold, italic) for bold, italic in _FACES)
    return "".join(faces) + rule(MATH_FAMILY, MATH_FONT)


@lru_cache(maxsize=64)
def load_font(italic: bool, pixels: float) -> "FreeTypeFont":
    """A face for Pillow to draw with."""
    from PIL import ImageFont

    path = font_path(italic=italic)
    return ImageFont.truetype(path, pixels, layout_engine=ImageFont.Layout.BASIC)


@lru_cache(maxsize=4096)
def glyph(letter: str, italic: bool) -> Glyph:
    """The size of one letter."""
    font = load_font(italic, _UNITS_PER_EM)
    left, top, right, bottom = font.getbbox(letter, anchor="ls")
    return Glyph(*(size / _UNITS_PER_EM for size in (font.getlength(letter), left, right, -top, bottom)))


@lru_cache(maxsize=8192)
def text_width(text: str, italic: bool = False) -> float:
    """In ems, without kerning."""
    return sum(glyph(letter, italic).advance for letter in text)


def has_letters(text: str) -> bool:
    """Whether the shipped text font can print all of it."""
    return text.isascii() or not foreign_letters(text)


def foreign_letters(text: str) -> list[str]:
    """Those that the shipped text font lacks, in order and each once."""
    return sorted(letter for letter in set(_USUAL.sub("", text)) if ord(letter) not in _letters())


@cache
def _letters() -> frozenset[int]:
    from fontTools.ttLib import TTFont

    with TTFont(font_path(), lazy=True) as font:
        return frozenset(font.getBestCmap())
