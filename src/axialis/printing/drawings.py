"""Drawings written straight as PDF operators, which is many times quicker than WeasyPrint's SVG.

The page's HTML holds a blank image in each drawing's place, so WeasyPrint lays it out and tags it with its
alt text. That image is then replaced. It is one pixel high, and its width is the drawing's number.
"""

import base64
import io
from collections.abc import Callable
from functools import cache, lru_cache
from html import escape
from itertools import groupby
from typing import Any

from PIL import Image

from axialis.figures.backends import to_svg
from axialis.figures.primitives import Circle, Drawing, Path, Style, Text
from axialis.printing.embedded_font import EmbeddedFont
from axialis.printing.typeface import UNITS_PER_EM, Face, has_letters, text_width

Margins = Callable[[int, int], Drawing]  # from a page's number and the count: a drawing over the whole page

_QUARTER_ARC = 0.5523  # how far a Bézier curve's handles reach, in radii


def referent(pdf: Any, reference: bytes) -> Any:
    """The object of a pydyf document that b"12 0 R" stands for."""
    return pdf.objects[int(reference.split()[0])]


class Drawings:
    """The drawings of one document."""

    def __init__(self) -> None:
        self._numbers: dict[Drawing, int] = {}
        self._fonts: dict[Face, EmbeddedFont] = {}

    def image(
        self, drawing: Drawing, max_width: float = 480, max_height: float = 560, attributes: str = ""
    ) -> str:
        """An element that shows the drawing, at its own size in points if that fits.

        A drawing with no alt text is not tagged as a figure, so a screen reader reads its words.
        """
        scale = min(1.0, max_width / drawing.width, max_height / drawing.height)
        spans = (span for text in drawing.texts for span in text.spans)
        if all(has_letters(span.text, (span.italic, span.bold)) for span in spans):
            source = _blank_image(self._numbers.setdefault(drawing, len(self._numbers) + 1))
        else:  # only WeasyPrint can borrow letters from the system's fonts
            source = "data:image/svg+xml;base64," + base64.b64encode(to_svg(drawing).encode()).decode()
        size = f"width:{drawing.width * scale:.2f}pt;height:{drawing.height * scale:.2f}pt"
        if not drawing.alt:
            return f'<embed {attributes} src="{source}" style="{size}">'
        return f'<img {attributes} src="{source}" style="{size}" alt="{escape(drawing.alt)}">'

    def paint(self, pdf: Any, margins: Margins | None) -> None:
        """Put the drawings into the pages of a pydyf document, in place of the blank images.

        They go into the page itself: PDFium loses letters when it extracts text from a scaled form.
        """
        pages = [referent(pdf, reference) for reference in pdf.page_references]
        resources = referent(pdf, pages[0]["Resources"])  # shared by all pages
        drawings, replacements = list(self._numbers), {}
        for name, reference in list(resources["XObject"].items()):
            image = referent(pdf, reference)
            if (image.extra.get("Subtype"), image.extra.get("Height")) == ("/Image", 1):
                drawing = drawings[image.extra["Width"] - 1]
                # An image fills the unit square, and a drawing's y points down.
                frame = f"{1 / drawing.width:.9f} 0 0 {-1 / drawing.height:.9f} 0 1 cm "
                replacements[f"/{name} Do".encode()] = frame + self._operators(drawing)
                del resources["XObject"][name]
                image.stream, image.extra = [], {}
        painted = set()
        for number, page in enumerate(pages, 1):
            operators = referent(pdf, page["Contents"]).stream
            for index, operator in enumerate(operators):
                if isinstance(operator, bytes) and operator in replacements:
                    operators[index] = replacements[operator]
                    painted.add(operator)
            if margins:
                drawing = margins(number, len(pages))
                operators.insert(0, "q")
                operators.append(
                    f"Q q /Artifact BMC 1 0 0 -1 0 {drawing.height} cm {self._operators(drawing)} EMC Q"
                )
        if len(painted) != len(drawings):
            raise RuntimeError("WeasyPrint did not place every drawing on a page.")
        referent(pdf, resources["Font"]).update({font.key: font.embed(pdf) for font in self._fonts.values()})

    def _operators(self, drawing: Drawing) -> str:
        shapes = (_circle(shape) if isinstance(shape, Circle) else _path(shape) for shape in drawing.shapes)
        return "\n".join(("0 J 1 j", *shapes, "0 g", *map(self._text, drawing.texts)))

    def _text(self, text: Text) -> str:
        operators = ["BT"]
        # Spans in one style are shown together, so that a search finds words across kerned pairs.
        for (face, size, rise), group in groupby(text.spans, lambda s: ((s.italic, s.bold), s.size, s.rise)):
            font = self._fonts.get(face) or self._fonts.setdefault(face, EmbeddedFont(face))
            spans = list(group)
            pen = spans[0].x
            place = f"{text.start.real + pen:.2f} {text.start.imag - rise:.2f}"
            shown = ""
            for span in spans:
                if back := round((pen - span.x) / size * UNITS_PER_EM):
                    shown += f"> {back} <"
                shown += font.encode(span.text)
                pen = span.x + size * text_width(span.text, face)
            operators.append(f"/{font.key} {size:g} Tf 1 0 0 -1 {place} Tm [<{shown}>] TJ")
        return " ".join([*operators, "ET"])


@cache
def _blank_image(width: int) -> str:
    file = io.BytesIO()
    Image.new("L", (width, 1), 255).save(file, "PNG")
    return "data:image/png;base64," + base64.b64encode(file.getvalue()).decode()


@lru_cache(maxsize=256)
def _pen(style: Style, closed: bool) -> tuple[str, str]:
    """The operators that go before a path, and the one that paints it."""
    fills = closed and style.fill is not None
    before = f"{style.fill:.3f} g " if fills else ""
    if not style.width:
        return before, "f" if fills else "n"
    dashes = " ".join(f"{length:.2f}" for length in style.dash)
    return f"{before}{style.width:.2f} w {style.stroke:.3f} G [{dashes}] 0 d ", "B" if fills else "S"


def _path(path: Path) -> str:
    before, paint = _pen(path.style, path.closed)
    operators = []
    for line in filter(None, path.lines):
        first, *rest = [f"{point.real:.2f} {point.imag:.2f}" for point in line]
        operators.append(f"{first} m {''.join([f'{point} l ' for point in rest])}{'h ' * path.closed}")
    return before + "".join(operators) + paint if operators else ""


def _circle(circle: Circle) -> str:
    before, paint = _pen(circle.style, True)
    start = circle.centre + circle.radius
    operators = [f"{before}{start.real:.2f} {start.imag:.2f} m"]
    for turn in (1, 1j, -1, -1j):
        for handle in (1 + _QUARTER_ARC * 1j, _QUARTER_ARC + 1j, 1j):
            point = circle.centre + circle.radius * turn * handle
            operators.append(f"{point.real:.2f} {point.imag:.2f}")
        operators.append("c")
    return " ".join([*operators, "h", paint])
