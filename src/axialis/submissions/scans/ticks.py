"""Which option of a choice is ticked."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from axialis.exams.sheet_layout import Rect
from axialis.submissions.scans.findings import Flaw, Reading
from axialis.submissions.scans.outlines import SCALE
from axialis.submissions.scans.pixels import Shades, Value, blots_in

_INSET = 1.5 * SCALE  # clear of the outline
_CLEAR, _TICK_REACH = 3.2 * SCALE, 7 * SCALE  # around a box: where nothing is printed, and a tick may go
_MOST_BESIDE = 25  # pixels
_GAPS_IN_A_CROSS = 4  # a mark that cuts its box into more pieces has been crossed out
_TRACE, _INK = 0.13, 0.3  # shades
# Shares of the inside of a box.
_TOUCHED = 0.025
_LEAST_TICK, _MOST_TICK = 0.07, 0.62  # more may be a tick that is scribbled out
_TAIL = 0.3  # a mark this much smaller than the tick may be its tail, or a pen that rested


def read_ticks(shades: Shades, outlines: Mapping[str, Rect]) -> tuple[Flaw | None, tuple[Reading, ...]]:
    """`outlines` are the tick boxes within `shades`, in pixels, by letter. The readings are those marked."""
    insides = {letter: _within(shades, outline, -_INSET) for letter, outline in outlines.items()}
    touched = {letter: float(np.mean(each > _TRACE)) for letter, each in insides.items()}
    marked = sorted((letter for letter in touched if touched[letter] > _TOUCHED), key=lambda n: -touched[n])
    if not marked:
        return Flaw.BLANK, ()
    readings = tuple(Reading(letter, round(1 / len(marked), 4)) for letter in marked)
    if len(marked) > 1:
        several = touched[marked[1]] > _TAIL * touched[marked[0]] or touched[marked[0]] > _MOST_TICK
        return Flaw.SEVERAL_TICKS if several else Flaw.UNCLEAR_TICK, readings
    inside = insides[marked[0]]
    inked = np.mean(inside > max(0.5 * inside.max(), _TRACE))
    gaps = sum(each.area > 1 for each in blots_in(inside < 0.5 * inside.max()))
    plain = inside.max() > _INK and _LEAST_TICK <= inked <= _MOST_TICK and gaps <= _GAPS_IN_A_CROSS
    return None if plain and not _is_another_ringed(
        shades, outlines, marked[0]
    ) else Flaw.UNCLEAR_TICK, readings


def _is_another_ringed(shades: Shades, outlines: Mapping[str, Rect], ticked: str) -> bool:
    """Whether there is ink just outside an empty box, as when a second thought is circled."""
    ink = shades > _INK
    _within(ink, outlines[ticked], _TICK_REACH)[:] = False
    for outline in outlines.values():
        _within(ink, outline, _INSET)[:] = False
    return any(_within(ink, outline, _CLEAR).sum() > _MOST_BESIDE for outline in outlines.values())


def _within(values: NDArray[Value], outline: Rect, margin: float) -> NDArray[Value]:
    left, top, right, bottom = (max(round(edge), 0) for edge in outline.grown(margin, margin))
    return values[top:bottom, left:right]
