"""Chooses movements that are large enough to see, and that keep the sense of every true change."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

_NOTHING = 1e-7  # of the largest change
ROUNDING = 1e-13  # metres: what the solver leaves of a movement that is undone
_ROUNDS = 12
_GRADES = 4  # of size; with few, many variants are drawn alike
_UNEQUAL = 1.03  # the ratio from which one length must be seen to be the longer
_LEAD = 4.0  # points by which it is


class Change(NamedTuple):
    """A weighted sum of drawn movements, such as a member's elongation, and how large it really is."""

    weights: Mapping[Hashable, float]
    true: float
    least: float = 4.0  # that it should be drawn, in points, unless it is nothing
    drawn: float | None = None  # if that is settled already, as the width of a gap is
    is_marked: bool = False  # with an arrow, which a reader will compare with the others


def exaggerate(changes: Sequence[Change], most: float) -> defaultdict[Hashable, float]:
    """Movements in points. What does not change is drawn unchanged, and the rest roughly to scale."""
    largest = max(abs(change.true) for change in changes)
    nothing, wishes = max(ROUNDING, _NOTHING * largest), []
    marked = [change for change in changes if change.is_marked and abs(change.true) >= nothing]
    for weights, true, least, drawn, _ in (*changes, *_leads(marked)):
        if drawn is not None or abs(true) < nothing:
            wishes.append((tuple(weights.items()), drawn or 0.0, 0.0))
        else:
            size = max(least, most * round(_GRADES * abs(true) / largest) / _GRADES)
            wishes.append((tuple(weights.items()), math.copysign(size, true), least))
    return defaultdict(float, _fit(tuple(wishes)))


def _leads(marked: Sequence[Change]) -> Iterator[Change]:
    """By how much each is longer than every shorter one, so that they are drawn in their true order."""
    for shorter, longer in combinations(sorted(marked, key=lambda change: abs(change.true)), 2):
        if abs(longer.true) > _UNEQUAL * abs(shorter.true):
            weights = defaultdict[Hashable, float](float)
            for change, sign in ((longer, 1), (shorter, -1)):
                for name, weight in change.weights.items():
                    weights[name] += sign * math.copysign(1, change.true) * weight
            yield Change(weights, abs(longer.true) - abs(shorter.true), _LEAD)


@lru_cache(maxsize=512)
def _fit(
    wishes: tuple[tuple[tuple[tuple[Hashable, float], ...], float, float], ...],
) -> dict[Hashable, float]:
    """A least-squares fit, repeated with more weight on whatever came out too small or in the wrong sense.

    Each wish has weights, the size wanted, and the least size. One with no least size is met exactly.
    """
    sums = [dict(weights) for weights, _, _ in wishes]
    names = list(dict.fromkeys(name for each in sums for name in each))
    rows = np.array([[each.get(name, 0.0) for name in names] for each in sums])
    sizes, least = np.array([wish[1:] for wish in wishes]).T
    settled, base, free = least == 0, np.zeros(len(names)), np.eye(len(names))
    if settled.any():
        inverse = np.linalg.pinv(rows[settled], rcond=1e-9)
        base = inverse @ sizes[settled]
        free -= inverse @ rows[settled]
    signed = rows[~settled] * np.sign(sizes[~settled])[:, None]
    least, slopes, start = least[~settled], signed @ free, signed @ base
    wanted = np.abs(sizes[~settled]) - start
    weights, steps = np.ones(len(least)), np.zeros(len(names))
    for _ in range(_ROUNDS if np.abs(slopes).max(initial=0.0) > 1e-9 else 0):
        steps = np.linalg.lstsq(slopes * weights[:, None], wanted * weights, rcond=1e-9)[0]
        share = (start + slopes @ steps) / least
        if share.min() > 0.8:
            break
        weights *= np.where(share < 0.25, 2.2, np.where(share < 0.8, 1.4, 1.0))
    return dict(zip(names, (base + free @ steps).round(3).tolist(), strict=True))
