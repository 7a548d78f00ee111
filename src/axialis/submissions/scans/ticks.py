"""Which option of a choice is ticked."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from axialis.exams.sheet_layout import Rect
from axialis.submissions.scans.findings import Flaw, Reading
from axialis.submissions.scans.outlines import SCALE, without_outline
from axialis.submissions.scans.pixels import Mask, Shades, Value, blots_in, widened, within

_INSET = 1.5 * SCALE  # clear of the outline
_CLEAR, _TICK_REACH = 3.2 * SCALE, 7 * SCALE  # around a box: where nothing is printed, and a tick may go
_MOST_BESIDE = 25  # pixels
_GAPS_IN_A_CROSS = 4  # a mark that cuts its box into more pieces has been crossed out
_SLANTS = np.radians(np.arange(25, 156, 5))  # of a stroke, from level
_WOBBLE = 1.35  # pixels by which a stroke may curve
_TRACE, _INK = 0.13, 0.3  # shades
# Shares of the inside of a box.
_TOUCHED = 0.025
_LEAST_TICK, _MOST_TICK = 0.07, 0.62  # more may be a tick that is scribbled out
_MOST_LEFT_OVER = 0.06  # of a mark, beside its two strokes
_RULED = 0.92  # of its width, inked along a level line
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
    outline = outlines[marked[0]]
    mark = _within(without_outline(shades, outline), outline, _CLEAR) > 0.5 * inside.max()
    ruled = widened(inside > 0.3 * inside.max(), 0, 1).mean(axis=1).max() > _RULED
    plain = (
        plain
        and not ruled
        and _is_tick_or_cross(mark)
        and not _is_another_ringed(shades, outlines, marked[0])
    )
    return None if plain else Flaw.UNCLEAR_TICK, readings


def _is_tick_or_cross(mark: Mask) -> bool:
    """Either is two slanting strokes. A third may strike it out."""
    rows, columns = np.nonzero(mark)
    if not len(rows):
        return False
    edge = np.sum(np.diff(mark, axis=0)) + np.sum(np.diff(mark, axis=1))
    reach = 1.4 * len(rows) / max(edge, 1) + _WOBBLE  # half the pen's width, and more
    offsets = np.outer(np.cos(_SLANTS), rows - rows.mean()) + np.outer(
        np.sin(_SLANTS), columns - columns.mean()
    )
    lines = np.arange(-len(mark) // 2, len(mark) // 2)
    strokes = (abs(offsets[:, None] - lines[:, None]) <= reach).reshape(-1, len(rows)).astype(np.float32)
    longest = strokes[np.argsort(strokes.sum(axis=1))[-40:]]
    return bool(((1 - longest) @ (1 - strokes).T).min() <= _MOST_LEFT_OVER * len(rows))


def _is_another_ringed(shades: Shades, outlines: Mapping[str, Rect], ticked: str) -> bool:
    """Whether there is ink just outside an empty box, as when a second thought is circled."""
    ink = shades > _INK
    _within(ink, outlines[ticked], _TICK_REACH)[:] = False
    for outline in outlines.values():
        _within(ink, outline, _INSET)[:] = False
    return any(_within(ink, outline, _CLEAR).sum() > _MOST_BESIDE for outline in outlines.values())


def _within(values: NDArray[Value], outline: Rect, margin: float) -> NDArray[Value]:
    return within(values, outline.grown(margin, margin))
