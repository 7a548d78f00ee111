"""Whether two pages with one code are two scans of one paper, or two papers."""

from typing import NamedTuple

import numpy as np
from PIL import Image

from axialis.submissions.scans.boxes import inside_of
from axialis.submissions.scans.examining import saved_picture
from axialis.submissions.scans.findings import Flaw, FoundPage
from axialis.submissions.scans.pixels import shades_of, widened, without_dust
from axialis.submissions.scans.store import Pictures

_TRACE = 0.12  # ink in one scan must leave at least this shade in the other


class _Allowance(NamedTuple):
    ink: float  # the least shade that counts
    play: int  # pixels by which the scans may be out of register
    most: int  # pixels in which they may differ


_ON_A_PAGE, _IN_A_BOX = _Allowance(0.45, 12, 150), _Allowance(0.25, 2, 20)


def same_paper(first: FoundPage, second: FoundPage, pictures: Pictures) -> bool:
    """False if in doubt, so that a person chooses."""
    if first.id == second.id:
        return True
    for one, other in zip(first.boxes, second.boxes, strict=True):
        if Flaw.MISPLACED in (one.flaw, other.flaw):
            return False
        crops = [
            inside_of(saved_picture(pictures.crop(each.id, one.label)), one.kind) for each in (first, second)
        ]
        if _differ(
            crops, _IN_A_BOX._replace(play=_ON_A_PAGE.play) if one.flaw is Flaw.BY_HAND else _IN_A_BOX
        ):
            return False
    pages = [saved_picture(pictures.page(each.id)) for each in (first, second)]
    rim = pages[0].width // 10  # staples, tears and the paper's edge
    return not _differ(
        [each.crop((rim, rim, each.width - rim, each.height - rim)) for each in pages], _ON_A_PAGE
    )


def _differ(pictures: list[Image.Image], allowed: _Allowance) -> bool:
    pair = [shades_of(each) for each in pictures]
    return any(
        np.sum(without_dust(one > allowed.ink) & (widened(other, allowed.play, allowed.play) < _TRACE))
        > allowed.most
        for one, other in (pair, pair[::-1])
    )
