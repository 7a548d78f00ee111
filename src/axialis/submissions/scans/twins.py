"""Whether two pages with one code are two scans of one paper, or two papers."""

import numpy as np

from axialis.submissions.scans.examining import saved_picture
from axialis.submissions.scans.findings import Flaw, FoundPage
from axialis.submissions.scans.pixels import Shades, shades_of, widened
from axialis.submissions.scans.store import Pictures

_INK, _TRACE = 0.3, 0.12  # shades: ink in one scan must leave at least a trace in the other
# The pixels by which two scans may be out of register, and those in which they may differ.
_ON_A_PAGE = (7, 120)
_IN_A_CROP = (2, 14)


def same_paper(first: FoundPage, second: FoundPage, pictures: Pictures) -> bool:
    """False if in doubt, so that a person chooses."""
    if first.id == second.id:
        return True
    for one, other in zip(first.boxes, second.boxes, strict=True):
        if {one.flaw, other.flaw} & {Flaw.MISPLACED, Flaw.BY_HAND}:
            continue  # not in register; the whole page speaks for it
        crops = [shades_of(saved_picture(pictures.crop(page.id, one.label))) for page in (first, second)]
        if _differ(crops, *_IN_A_CROP):
            return False
    pages = [shades_of(saved_picture(pictures.page(page.id))) for page in (first, second)]
    rim = round(0.1 * pages[0].shape[1])  # staples, tears and the paper's edge
    return not _differ([page[rim:-rim, rim // 2 : -rim // 2] for page in pages], *_ON_A_PAGE)


def _differ(pair: list[Shades], play: int, most: int) -> bool:
    return any(
        np.sum((one > _INK) & (widened(other, play, play) < _TRACE)) > most
        for one, other in (pair, pair[::-1])
    )
