"""Which option of a choice is ticked."""

from collections.abc import Mapping

import numpy as np

from axialis.exams.sheet_layout import Rect
from axialis.submissions.scans.findings import Flaw, Reading
from axialis.submissions.scans.outlines import SCALE
from axialis.submissions.scans.pixels import Shades

_INSET = 1.5 * SCALE  # clear of the outline
_TRACE, _INK = 0.13, 0.3  # shades
# Shares of the inside of a box.
_TOUCHED = 0.025
_LEAST_TICK, _MOST_TICK = 0.07, 0.62  # more may be a tick that is scribbled out
_TAIL = 0.3  # a mark this much smaller than the tick may be its tail, or a pen that rested


def read_ticks(shades: Shades, outlines: Mapping[str, Rect]) -> tuple[Flaw | None, tuple[Reading, ...]]:
    """`outlines` are the tick boxes within `shades`, in pixels, by letter. The readings are those marked."""
    insides = {}
    for letter, outline in outlines.items():
        left, top, right, bottom = map(round, outline.grown(-_INSET, -_INSET))
        insides[letter] = shades[top:bottom, left:right]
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
    plain = inside.max() > _INK and _LEAST_TICK <= inked <= _MOST_TICK
    return None if plain else Flaw.UNCLEAR_TICK, readings
