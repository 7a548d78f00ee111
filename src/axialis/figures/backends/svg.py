"""SVG, in the subset that WeasyPrint draws correctly: no markers, patterns, CSS or baseline shifts."""

import re
from base64 import b64encode
from functools import lru_cache
from html import escape

from axialis.figures.geometry import Point
from axialis.figures.lettering import LABEL_SIZE
from axialis.figures.primitives import Backdrop, Circle, Drawing, Shape, Span, Style
from axialis.markup.fonts import FAMILY, has_letters, text_width

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def to_svg(drawing: Drawing, *, has_fonts: bool = False, words: bool = True) -> str:
    """A whole SVG document, which may also stand inline in HTML. It has no ids, so many can share a page.

    Unless whatever shows it `has_fonts`, words are held to their width, clear of a script that follows them.
    Without `words` it has no labels and no title.
    """
    width, height = f"{drawing.width:g}", f"{drawing.height:g}"
    title = f"<title>{_escaped(drawing.alt)}</title>" if words else ""
    backdrop = _backdrop(drawing.backdrop) if drawing.backdrop else ""
    spans = ((text.start, span) for text in drawing.texts if words for span in text.spans)
    texts = "".join([_text(start, span, has_fonts) for start, span in spans])
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
        f'viewBox="0 0 {width} {height}" role="img">{title}{backdrop}'
        f'<g fill="none" stroke="#000" stroke-linejoin="round">{_shapes(drawing)}</g>'
        f'<g font-family="{FAMILY},Times New Roman,Times,serif" font-size="{LABEL_SIZE:g}">{texts}</g></svg>'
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
    lines = [" ".join([f"{point.real:.2f} {point.imag:.2f}" for point in line]) for line in shape.lines]
    data = "".join([f"M{line}Z" if shape.closed else f"M{line}" for line in lines])
    return f'<path d="{data}"{_paint(shape.style)}/>'


def _text(start: Point, span: Span, has_fonts: bool) -> str:
    return f'<text x="{start.real + span.x:.2f}" y="{start.imag - span.rise:.2f}"{_lettered(span, has_fonts)}'


@lru_cache(maxsize=2048)
def _lettered(span: Span, has_fonts: bool) -> str:
    """The rest of its element, after its place."""
    face = ' font-style="italic"' * span.italic
    if span.size != LABEL_SIZE:
        face += f' font-size="{span.size:g}"'
    if not has_fonts and len(span.text) > 1 and has_letters(span.text):
        width = span.size * text_width(span.text, span.italic)
        face += f' textLength="{width:.1f}" lengthAdjust="spacingAndGlyphs"'
    return f"{face}>{_escaped(span.text)}</text>"
