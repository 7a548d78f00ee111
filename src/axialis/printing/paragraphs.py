"""A sheet's paragraphs, broken into lines here and placed as drawings.

WeasyPrint lays out each letter and subscript of a statement as a box of its own, which would double the cost
of a sheet. It still sets any paragraph that has stacked math, or a letter that the STIX fonts lack.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from axialis import markup
from axialis.figures.geometry import Box
from axialis.figures.primitives import Drawing, Span, Text
from axialis.markup import Paragraph, Run, Words
from axialis.markup.width import SCRIPT_SIZE
from axialis.printing.drawings import Drawings
from axialis.printing.typeface import advance, has_letters, kerning

# In em, as in the stylesheets.
_LEADING, _BASELINE = 1.35, 0.975
_RISE = {-1: -0.19, 0: 0.0, 1: 0.39}
_MOST_LINES = 20  # a drawing cannot break across pages
_STACKED = re.compile(r'class="m-|style=')


class _Word(NamedTuple):
    spans: tuple[Span, ...]
    width: float  # with the space after it


def paragraphs_html(
    drawings: Drawings, source: str, width: float, size: float = 11, marker: str = "", indent: float = 0
) -> str:
    """A <p> for each paragraph of the markup. `marker` hangs in the `indent` of the first."""
    elements = []
    for paragraph in markup.parse_text(source).paragraphs:
        if drawing := set_paragraph(paragraph, width, size, marker, indent):
            elements.append(f"<p>{drawings.image(drawing, width)}</p>")
        else:
            style = f"font-size:{size}pt;width:{width - indent}pt;margin-left:{indent}pt"
            hanging = (
                f'<span class="marker" style="width:{indent}pt;margin-left:{-indent}pt">{marker} </span>'
            )
            words = markup.to_html(markup.Text((paragraph,)))
            elements.append(f'<p style="{style}">{hanging if marker else ""}{words}</p>')
        marker = ""
    return "".join(elements)


@lru_cache(maxsize=512)
def set_paragraph(
    paragraph: Paragraph, width: float, size: float, marker: str, indent: float
) -> Drawing | None:
    """None if it must be left to WeasyPrint."""
    if any(_STACKED.search(markup.math_html(each)) for each in paragraph if not isinstance(each, Words)):
        return None
    lines = [list(_set_word((Run(f"{marker} ", False, 0),), size).spans) if marker else []]
    pen, space = indent, size * advance(" ", (False, False))
    for runs in _words(paragraph):
        if not all(has_letters(run.text, (run.italic, False)) for run in runs):
            return None
        word = _set_word(runs, size)
        if pen + word.width - space > width:
            lines.append([])
            pen = indent
        if pen + word.width - space > width or len(lines) > _MOST_LINES:
            return None
        lines[-1] += [span._replace(x=pen + span.x) for span in word.spans]
        pen += word.width
    height = len(lines) * _LEADING * size
    texts = tuple(
        Text(complex(0, (row * _LEADING + _BASELINE) * size), tuple(spans), Box(0, 0, width, height))
        for row, spans in enumerate(lines)
    )
    return Drawing(width, height, (), texts, "")


def _words(paragraph: Paragraph) -> Iterator[tuple[Run, ...]]:
    """The pieces between which a line may break, each with a space after it. Math is never broken."""
    word: list[Run] = []
    for span in paragraph:
        for run in markup.to_runs(markup.Text(((span,),))):
            text = run.text.replace("fi", "ﬁ").replace("fl", "ﬂ") if isinstance(span, Words) else run.text
            for piece in re.split("(?<= )", text) if isinstance(span, Words) else [text]:
                word.append(run._replace(text=piece.replace("\xa0", " ")))
                if isinstance(span, Words) and piece.endswith(" "):
                    yield tuple(word)
                    word = []
    yield (*word, Run(" ", False, 0))


@lru_cache(maxsize=8192)
def _set_word(runs: tuple[Run, ...], size: float) -> _Word:
    """A new span starts wherever a pair of letters is kerned."""
    spans: list[Span] = []
    pen = 0.0
    for run in runs:
        face, own_size = (run.italic, False), round(size * SCRIPT_SIZE, 2) if run.shift else size
        if run.shift > 0 and spans and spans[-1].italic:
            pen += 0.06 * size  # a power must clear a leaning letter
        start, text = pen, ""
        for letter, following in pairwise([*run.text, ""]):
            kern = kerning(letter, following, face) if following else 0
            text += letter
            pen += (advance(letter, face) + kern) * own_size
            if kern or not following:
                spans.append(Span(text, run.italic, False, own_size, start, _RISE[run.shift] * size))
                start, text = pen, ""
    return _Word(tuple(spans), pen)
