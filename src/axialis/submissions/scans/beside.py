"""Writing beside a box, such as a minus sign, a '(C)' or a correction. It is what the sheet's PDF lacks."""

import json
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from itertools import pairwise, product
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image

from axialis.exams.sheet_layout import LAYOUT_KEY, Rect, RegionKind, SheetLayout
from axialis.submissions.scans.boxes import Spot, spots_on
from axialis.submissions.scans.outlines import SCALE
from axialis.submissions.scans.pixels import Mask, Shades, blots_in, faint_beside, widened, within

_RIM = 4.0  # points; so are the next two. Ink this far above or below a box is read with it
_TICK_REACH = 9.0
_PAGE_EDGE = 42.0  # beyond punched holes
_PLAY = 5  # pixels by which a bowed page may move the print beside a box
_BLUR = 2  # pixels by which print spreads
_TILE = 220  # pixels of print that move together
_LEAST_MARK = 16  # pixels; dust has fewer
_DARK = 0.35  # a shade
_SIGN_ROOM, _LEAST_SIGN = 4.0, 7  # points before a box, and the pixels of a minus that runs into the '='
_STREAK = 0.9  # of a row or column: a fold, or dirt on the copier's glass


class UnwrittenSheet:
    """A sheet as it was handed out. If it has been reprinted since, its boxes may lie elsewhere."""

    def __init__(self, document: pypdfium2.PdfDocument) -> None:
        layout = SheetLayout.from_dict(json.loads(document.get_metadata_value(LAYOUT_KEY.lstrip("/"))))
        self._document = document
        self._pages: dict[int, pypdfium2.PdfPage] = {}
        self._spots = {
            spot.label: spot for number in range(1, layout.pages + 1) for spot in spots_on(layout, number)
        }

    def print_around(self, spot: Spot, shape: tuple[int, ...]) -> Mask:
        """What is printed in its neighbourhood, which has this shape in pixels."""
        same = self._spots.get(spot.label, spot)
        number, (left, top, right, bottom) = same.regions[0].page, same.neighbourhood
        if number not in self._pages:
            self._pages[number] = self._document[number - 1]
        unwanted = (left, same.layout.height - bottom, same.layout.width - right, top)
        bitmap = self._pages[number].render(
            SCALE, crop=unwanted, grayscale=True, draw_annots=False, may_draw_forms=False
        )
        paper = Image.new("L", (shape[1], shape[0]), 255)
        paper.paste(bitmap.to_pil())
        return np.asarray(paper) < 200


@contextmanager
def unwritten_sheet(path: Path) -> Iterator[UnwrittenSheet | None]:
    """None if the file is gone or damaged, which grading then reports. Hold PDFium's lock meanwhile."""
    with ExitStack() as stack:
        try:
            sheet = UnwrittenSheet(stack.enter_context(closing(pypdfium2.PdfDocument(path))))
        except (pypdfium2.PdfiumError, OSError, ValueError, LookupError, TypeError):
            sheet = None
        yield sheet


def has_writing_beside(shades: Shades, printed: Mask, spot: Spot) -> bool:
    """`shades` and `printed` show its neighbourhood."""
    ink = shades > _DARK
    ink |= faint_beside(shades, ink)
    streaks = (ink.mean(axis=0, keepdims=True) > _STREAK) | (ink.mean(axis=1, keepdims=True) > _STREAK)
    ink &= _watched(spot, ink.shape) & ~widened(streaks, 1, 1)
    spread = np.pad(widened(printed, _BLUR, _BLUR), _PLAY)
    outline = spot.in_neighbourhood(spot.rect)
    rows = (0, round(outline.top), round(outline.bottom), len(ink))
    columns = np.linspace(0, ink.shape[1], ink.shape[1] // _TILE + 1).astype(int)
    for (top, bottom), (left, right) in product(pairwise(rows), pairwise(columns)):
        _erase_print(ink[top:bottom, left:right], spread[top:, left:])
    sign = within(ink, outline._replace(left=outline.left - _SIGN_ROOM * SCALE, right=outline.left))
    return int(sign.sum()) >= _LEAST_SIGN or any(each.area >= _LEAST_MARK for each in blots_in(ink))


def _erase_print(ink: Mask, printed: Mask) -> None:
    """At whichever shift explains the most."""
    rows, columns = np.nonzero(ink)
    down, across = np.indices((2 * _PLAY + 1,) * 2).reshape(2, -1, 1)
    covered = printed[rows + down, columns + across]
    ink[rows, columns] = ~covered[covered.sum(axis=1).argmax()]


def _watched(spot: Spot, shape: tuple[int, ...]) -> Mask:
    """Where ink would belong to this part, and is not read with it."""
    layout, watched = spot.layout, np.zeros(shape, np.bool_)
    page = Rect(0, 0, layout.width, layout.height).grown(-_PAGE_EDGE, -_PAGE_EDGE)
    within(watched, spot.in_neighbourhood(page))[:] = True
    for region in layout.on_page(spot.regions[0].page):
        rect = region.rect
        if region.kind is RegionKind.OPTION:
            taken = rect.grown(_TICK_REACH, _TICK_REACH)
        elif region in spot.regions:
            taken = rect.grown(1, _RIM)
        elif rect.top < spot.rect.bottom and spot.rect.top < rect.bottom:
            taken = rect.grown(_RIM, _RIM)
        else:  # with what is written level with it
            taken = rect.grown(spot.rect.width, _RIM)
        within(watched, spot.in_neighbourhood(taken))[:] = False
    return watched
