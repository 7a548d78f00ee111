"""An answer box with its symbol and its unit. It is the same on every sheet, so it is drawn once."""

from functools import lru_cache
from typing import NamedTuple

from axialis.figures.geometry import Box
from axialis.figures.lettering import letter
from axialis.figures.primitives import OUTLINE, Drawing, Path, Text
from axialis.markup import escape, parse_text
from axialis.printing.paragraphs import set_paragraph

INDENT = 19.0  # of a part's words, beside its letter

_SIZE = 11.0
_WIDTH, _HEIGHT, _BASELINE = 112.0, 26.0, 16.5
_GAP = 4.0
_ROOM_FOR_SYMBOL, _ROOM_FOR_UNIT = 62.0, 38.0


class AnswerBox(NamedTuple):
    drawing: Drawing
    inside: Box  # where the student writes


@lru_cache(maxsize=1024)
def answer_box(symbol: str, unit: str, *, room_for_unit: bool) -> AnswerBox:
    """With `room_for_unit` the box is wider, and the student writes the unit in it."""
    before = letter(f"${symbol}$ =", _SIZE).lines[0][0]
    after = letter(escape("" if room_for_unit else unit), _SIZE).lines[0][0]
    left = max(_ROOM_FOR_SYMBOL, before.width + 3 * _GAP)
    width = left + _WIDTH + max(_ROOM_FOR_UNIT, after.width + _GAP + 1)
    inside = Box(left, 0.5, width - 0.5 if room_for_unit else left + _WIDTH, _HEIGHT - 0.5)
    texts = tuple(
        Text(complex(x, _BASELINE), line.spans, Box(x, 0, x + line.width, _HEIGHT))
        for x, line in ((left - _GAP - before.width, before), (inside.x_max + _GAP, after))
    )
    return AnswerBox(Drawing(width, _HEIGHT, (_outline(inside),), texts, ""), inside)


@lru_cache(maxsize=1024)
def part_row(marker: str, ask: str, box: AnswerBox, width: float) -> Drawing | None:
    """A part's words with the box by their last line, or None if the words must be left to WeasyPrint."""
    left, paragraphs = width - box.drawing.width, parse_text(ask).paragraphs
    words = set_paragraph(paragraphs[0], left, _SIZE, marker, INDENT) if len(paragraphs) == 1 else None
    if not words:
        return None
    down = _BASELINE - words.texts[0].start.imag
    corner = complex(left, words.texts[-1].start.imag - words.texts[0].start.imag)
    texts = [text._replace(start=text.start + down * 1j) for text in words.texts]
    texts += [text._replace(start=text.start + corner) for text in box.drawing.texts]
    return Drawing(width, corner.imag + _HEIGHT, (_outline(box.inside, corner),), tuple(texts), "")


def _outline(box: Box, shift: complex = 0) -> Path:
    x_min, y_min, x_max, y_max = box
    corners = (complex(x_min, y_min), complex(x_max, y_min), complex(x_max, y_max), complex(x_min, y_max))
    return Path((tuple(corner + shift for corner in corners),), True, OUTLINE)
