"""Sets a label's markup in type, and measures it."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from axialis.figures.geometry import Point
from axialis.figures.primitives import Drawing, Span
from axialis.markup import parse_text, to_runs
from axialis.markup.decimal_comma import plain_with_commas
from axialis.markup.fonts import glyph

LABEL_SIZE = 9.5
SMALL_SIZE = 8.5

_SCRIPT_SCALE = 0.72
_RISE = {-1: -0.2, 0: 0.0, 1: 0.38}
_CAPITAL_HEIGHT = 0.66
_LINE_GAP = 0.22


class Line(NamedTuple):
    spans: tuple[Span, ...]
    width: float
    above: float  # the baseline
    below: float


class Lettering(NamedTuple):
    """Centred lines, each with the depth of its baseline under the top."""

    lines: tuple[tuple[Line, float], ...]
    width: float
    height: float

    def span(self, along: Point) -> float:
        """How much of a line through its middle it covers."""
        return min(self.width / (abs(along.real) or 1e-6), self.height / (abs(along.imag) or 1e-6))

    def breadth(self, along: Point) -> float:
        """Its size, measured square to a direction."""
        return abs(self.width * along.imag) + abs(self.height * along.real)


@lru_cache(maxsize=8192)
def letter(source: str, size: float = LABEL_SIZE) -> Lettering:
    """`source` is markup, in which a line break starts a new line."""
    lines: list[tuple[Line, float]] = []
    depth = -_LINE_GAP * size
    for part in source.split("\n"):
        line = _set_line(part, size)
        # Baselines stay evenly spaced, whether or not the line above has a descender.
        descent = max(0.0, 0.15 * size - lines[-1][0].below) if lines else 0.0
        depth += _LINE_GAP * size + line.above + descent
        lines.append((line, depth))
        depth += line.below
    return Lettering(tuple(lines), max(line.width for line, _ in lines), depth)


def drawing_with_commas(drawing: Drawing) -> Drawing:
    """With decimal commas. A comma is as wide as a point, so no label moves."""
    texts = (
        text._replace(spans=tuple(span._replace(text=plain_with_commas(span.text)) for span in text.spans))
        for text in drawing.texts
    )
    return replace(drawing, texts=tuple(texts), alt=plain_with_commas(drawing.alt))


def _set_line(source: str, size: float) -> Line:
    spans: list[Span] = []
    pen = right = below = 0.0
    above = _CAPITAL_HEIGHT * size
    for run in to_runs(parse_text(source)):
        run_size = round(size * _SCRIPT_SCALE, 1) if run.shift else size
        rise = _RISE[run.shift] * size
        text, start = "", pen
        for character in run.text:
            metrics = glyph(character, run.italic)
            if character.isspace() and not text:
                pen += metrics.advance * run_size
                continue
            if not text:
                # An italic f or j reaches back past the pen, and a power must clear a leaning letter.
                start = pen = max(pen, right if run.shift > 0 else -metrics.left * run_size)
            text += character
            if not character.isspace():
                right = max(right, pen + max(metrics.right, metrics.advance) * run_size)
                above = max(above, rise + metrics.above * run_size)
                below = max(below, metrics.below * run_size - rise)
            pen += metrics.advance * run_size
        if text:
            spans.append(Span(text.rstrip(), run.italic, run_size, start, rise))
    return Line(tuple(spans), right, above, below)
