"""How tall the blocks of a solution print, and the least space between them. The page templates agree."""

import re
from functools import lru_cache
from typing import NamedTuple

from axialis.markup import Text, Words, estimate_width
from axialis.markup.fonts import text_width
from axialis.markup.nodes import once_per_node
from axialis.markup.width import line_width
from axialis.printing.documents.columns import Outcome, PrintedBlock, Sentences, Sketch, Working
from axialis.printing.documents.content import DISPLAY_LEADING, EQUATIONS_APART


class Gap(NamedTuple):
    """In em: the least space, and how much it grows for each unit of stretch."""

    least: float
    give: float

    def at(self, stretch: float) -> float:
        return round(self.least + stretch * self.give, 2)


NO_GAP, OVER_A_STEP, UNDER_A_HEADING = Gap(0.0, 0.0), Gap(0.95, 1.2), Gap(0.35, 0.2)
# In em
HEADING = 1.0
_LINE, _LEADING, _BETWEEN_PARAGRAPHS = 1.2, 0.2, 0.22
_BOX, _CAPTION_SIZE, _NOTE_INSET = 1.5, 0.88, 0.63
_WORD_SPACE = 0.25
_WIDER_MATH = 1.04  # than estimated, at times; a line too many does less harm than one too few
_WORD_END = re.compile(r"( )|(?<=[a-z][-–])(?=[A-Za-z])")


def gap(before: PrintedBlock, block: PrintedBlock) -> Gap:
    """Between two blocks of one step."""
    match before, block:
        case (Sketch(), _) | (_, Sketch()):
            return Gap(0.65, 0.9)
        case (Sentences(), Working()) | (Working(), Outcome()):
            return Gap(0.3, 0.35)
        case Working(), Working():
            return Gap(EQUATIONS_APART, 0.35)
        case Outcome(), Working() | Sentences():
            return Gap(0.6, 0.6)
    return Gap(0.5, 0.45)


def height(block: PrintedBlock, column: float, font_size: float, title: Text | None = None) -> float:
    """In points. A note has its `title` on its first line."""
    ems = column / font_size
    match block:
        case Sentences():
            room, start = (ems - _NOTE_INSET, 1.1 * line_width(title) + 0.5) if title else (ems, 0.0)
            return font_size * (_LINE * _line_count(block.text, room, start) - _LEADING)
        case Working():
            lines = sum(sum(line.extent) + DISPLAY_LEADING for line in block.math.lines)
            return font_size * block.scale * (lines - DISPLAY_LEADING)
        case Sketch():
            lines = _line_count(block.caption, ems / _CAPTION_SIZE)
            return block.picture.height + 3 + _CAPTION_SIZE * font_size * (_LINE * lines - _LEADING)
        case Outcome():
            start, box = 1.1 * text_width(block.label + " "), estimate_width(block.math) + 0.7
            return font_size * (
                _BOX + _LINE * (_line_count(block.ask, ems, start, box) - 1 if block.ask else 0)
            )


def wrapped_height(width: float, font_size: float, text: Text, tail: float = 0.0) -> float:
    """In points, with the space after it. `tail` is the em of a last piece."""
    lines = _line_count(text, width / font_size, tail=tail)
    return font_size * (_LINE * lines + _BETWEEN_PARAGRAPHS * len(text.paragraphs))


@lru_cache(maxsize=2048)
def _words(text: str) -> tuple[tuple[float, float], ...]:
    """The width of each, and of the space before it. A line may also end at a hyphen."""
    parts = _WORD_END.split(text)
    spaces = (0.0, *(_WORD_SPACE if space else 0.0 for space in parts[1::2]))
    return tuple(zip(map(text_width, parts[::2]), spaces, strict=True))


@once_per_node
def _paragraphs(text: Text) -> list[list[tuple[float, float]]]:
    """The `_words` of each. Math is part of the word that it touches."""
    paragraphs = []
    for paragraph in text.paragraphs:
        words = [(0.0, 0.0)]
        for span in paragraph:
            (first, _), *others = (
                _words(span.text)
                if isinstance(span, Words)
                else ((_WIDER_MATH * estimate_width(span, False), 0.0),)
            )
            words[-1:] = ((words[-1][0] + first, words[-1][1]), *others)
        paragraphs.append(words)
    return paragraphs


def _line_count(text: Text, room: float, start: float = 0.0, tail: float = 0.0) -> int:
    """Word by word, after `start` em of something else."""
    lines = 0
    for (first, _), *words in _paragraphs(text):
        lines, used = lines + 1, start + first
        for word, space in (*words, (tail, _WORD_SPACE)) if tail else words:
            used += space + word
            if used > room:
                lines, used = lines + 1, word
    return lines
