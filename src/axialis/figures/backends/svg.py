"""SVG, in the subset that WeasyPrint draws correctly: no markers, patterns, CSS or baseline shifts."""

import re
from base64 import b64encode
from functools import lru_cache
from html import escape

from axialis.figures.lettering import LABEL_SIZE
from axialis.figures.primitives import Backdrop, Circle, Drawing, Shape, Span, Style, Text
from axialis.markup.fonts import FAMILY, has_letters, text_width

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def to_svg(drawing: Drawing, *, has_fonts: bool = False, words: bool = True) -> str:
    """A whole SVG document, which may also stand inline in HTML. It has no ids, so many can share a page.

    Unless whatever shows it `has_fonts`, words are held to their width, clear of a script that follows them.
    Without `words` it has no labels and no title.
    """
    width, height = f"{drawing.width:g}", f"{drawing.height:g}"
    return "".join(
        (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" ',
            f'viewBox="0 0 {width} {height}" role="img">',
            f"<title>{_escaped(drawing.alt)}</title>" if words else "",
            _backdrop(drawing.backdrop) if drawing.backdrop else "",
            '<g fill="none" stroke="#000" stroke-linejoin="round">',
            _shapes(drawing),
            f'</g><g font-family="{FAMILY},Times New Roman,Times,serif" font-size="{LABEL_SIZE:g}">',
            *(_text(text, has_fonts) for text in drawing.texts if words),
            "</g></svg>",
        )
    )


def _escaped(text: str) -> str:
    return escape(_NOT_IN_XML.sub("", text), quote=False)


@lru_cache(maxsize=16)
def _backdrop(backdrop: Backdrop) -> str:
    box, address = backdrop.box, f"data:{backdrop.media_type};base64,{b64encode(backdrop.data).decode()}"
    place = f'x="{box.x_min:.2f}" y="{box.y_min:.2f}" width="{box.width:.2f}" height="{box.height:.2f}"'
    return f'<image {place} preserveAspectRatio="none" href="{address}"/>'


def _grey(level: float) -> str:
    return "#" + f"{round(255 * level):02x}" * 3


@lru_cache(maxsize=256)
def _paint(style: Style) -> str:
    paint = f' stroke-width="{style.width:g}"' if style.width else ' stroke="none"'
    if style.width and style.stroke:
        paint += f' stroke="{_grey(style.stroke)}"'
    if style.fill is not None:
        paint += f' fill="{_grey(style.fill)}"'
    if style.dash:
        paint += f' stroke-dasharray="{" ".join(f"{length:g}" for length in style.dash)}"'
    return paint


@lru_cache(maxsize=64)
def _shapes(drawing: Drawing) -> str:
    return "".join(map(_shape, drawing.shapes))


def _shape(shape: Shape) -> str:
    if isinstance(shape, Circle):
        centre = f'cx="{shape.centre.real:.2f}" cy="{shape.centre.imag:.2f}"'
        return f'<circle {centre} r="{shape.radius:.2f}"{_paint(shape.style)}/>'
    close = "Z" if shape.closed else ""
    data = "".join(
        [
            "M" + " ".join([f"{point.real:.2f} {point.imag:.2f}" for point in line]) + close
            for line in shape.lines
        ]
    )
    return f'<path d="{data}"{_paint(shape.style)}/>'


def _text(text: Text, has_fonts: bool) -> str:
    x, y = text.start.real, text.start.imag
    return "".join(
        [
            f'<text x="{x + span.x:.2f}" y="{y - span.rise:.2f}"{_lettered(span, has_fonts)}'
            for span in text.spans
        ]
    )


@lru_cache(maxsize=2048)
def _lettered(span: Span, has_fonts: bool) -> str:
    """The rest of its element, after its place."""
    face = ' font-style="italic"' * span.italic + ' font-weight="bold"' * span.bold
    if span.size != LABEL_SIZE:
        face += f' font-size="{span.size:g}"'
    if not has_fonts and len(span.text) > 1 and has_letters(span.text):
        width = span.size * text_width(span.text, span.italic, span.bold)
        face += f' textLength="{width:.1f}" lengthAdjust="spacingAndGlyphs"'
    return f"{face}>{_escaped(span.text)}</text>"
