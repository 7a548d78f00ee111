"""What is on a returned PDF's pages themselves, beneath its form and its annotations."""

import os
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from itertools import groupby

import pypdfium2

from axialis.errors import AxialisError
from axialis.submissions.form_fields import Area

PDFIUM_LOCK = threading.RLock()  # PDFium must never run on two threads at once
if hasattr(os, "register_at_fork"):  # a worker that is forked meanwhile would inherit the lock, held for good
    os.register_at_fork(
        before=PDFIUM_LOCK.acquire, after_in_parent=PDFIUM_LOCK.release, after_in_child=PDFIUM_LOCK.release
    )

_PAGES_SEARCHED = 20
_EDGE = 2.0  # points of a box that may belong to its printed outline
_LARGEST_BOX = 1000.0
_INK_CONTRAST = 48  # of 255


def page_text(content: bytes) -> str:
    """The text of the first pages. Raises AxialisError with a sentence that names no file."""
    with _opened(content) as pdf:
        return "\n".join(pdf[n].get_textpage().get_text_bounded() for n in range(len(pdf))[:_PAGES_SEARCHED])


def boxes_drawn_in(content: bytes, boxes: Mapping[str, Sequence[Area]]) -> set[str]:
    """The boxes that are no longer plain: some programs add text and ink to the page, not to the form."""
    placed = sorted((area, name) for name, areas in boxes.items() for area in areas)
    drawn_in: set[str] = set()
    with _opened(content) as pdf:
        for number, on_page in groupby(placed, lambda each: each[0].page):
            page = pdf[number]
            drawn_in.update(name for area, name in on_page if _has_ink(page, area))
    return drawn_in


@contextmanager
def _opened(content: bytes) -> Iterator[pypdfium2.PdfDocument]:
    try:
        with PDFIUM_LOCK, closing(pypdfium2.PdfDocument(content)) as pdf:
            yield pdf
    except (pypdfium2.PdfiumError, IndexError) as error:
        raise AxialisError("The PDF is damaged: its pages cannot be read.") from error


def _has_ink(page: pypdfium2.PdfPage, area: Area) -> bool:
    left, bottom, right, top = page.get_bbox()
    margins = [area.left - left, area.bottom - bottom, right - area.right, top - area.top]
    crop = [max(margin + _EDGE, 0) for margin in margins]
    size = (right - left - crop[0] - crop[2], top - bottom - crop[1] - crop[3])
    if not all(_EDGE < side < _LARGEST_BOX for side in size):
        return False
    upright = -page.get_rotation() % 360
    bitmap = page.render(crop=crop, rotation=upright, draw_annots=False, may_draw_forms=False, grayscale=True)
    darkest, lightest = bitmap.to_pil().getextrema()
    return bool(lightest - darkest > _INK_CONTRAST)
