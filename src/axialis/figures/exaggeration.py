"""Chooses movements that are large enough to see, and that keep the sense of every true change."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

_NOTHING = 1e-7  # of the largest change
ROUNDING = 1e-13  # metres: what the solver leaves of a movement that is undone
_ROUNDS = 12


class Change(NamedTuple):
    """A weighted sum of drawn movements, such as a member's elongation, and how large it really is."""

    weights: Mapping[Hashable, float]
    true: float
    least: float = 4.0  # that it should be drawn, in points, unless it is nothing
    drawn: float | None = None  # if that is settled already, as the width of a gap is


@lru_cache(maxsize=64)  # the variants of a template settle the same changes
def _inverse(rows: tuple[tuple[float, ...], ...]) -> NDArray[np.float64]:
    return np.linalg.pinv(np.array(rows, np.float64), rcond=1e-9)


def exaggerate(changes: Sequence[Change], most: float) -> defaultdict[Hashable, float]:
    """Movements in points. What does not change is drawn unchanged, and the rest nearly to scale.

    A least-squares fit, repeated with more weight on whatever came out too small or in the wrong sense.
    """
    names = list(dict.fromkeys(name for change in changes for name in change.weights))
    rows = np.array([[change.weights.get(name, 0.0) for name in names] for change in changes])
    true = np.array([change.true for change in changes])
    least = np.array([change.least for change in changes])
    true[np.abs(true) < ROUNDING] = 0.0
    true /= np.abs(true).max() or 1.0
    settled = np.array([change.drawn is not None for change in changes]) | (np.abs(true) < _NOTHING)
    base, free = np.zeros(len(names)), np.eye(len(names))
    if settled.any():
        inverse = _inverse(tuple(map(tuple, rows[settled].tolist())))
        base = inverse @ np.array([change.drawn or 0.0 for change in changes])[settled]
        free -= inverse @ rows[settled]
    signed = rows[~settled] * np.sign(true[~settled])[:, None]
    least, slopes, start = least[~settled], signed @ free, signed @ base
    wanted = np.maximum(least, most * np.abs(true[~settled])) - start
    weights, steps = np.ones(len(least)), np.zeros(len(names))
    for _ in range(_ROUNDS if np.abs(slopes).max(initial=0.0) > 1e-9 else 0):
        steps = np.linalg.lstsq(slopes * weights[:, None], wanted * weights, rcond=1e-9)[0]
        share = (start + slopes @ steps) / least
        if share.min() > 0.8:
            break
        weights *= np.where(share < 0.25, 2.2, np.where(share < 0.8, 1.4, 1.0))
    return defaultdict(float, zip(names, (base + free @ steps).round(3).tolist(), strict=True))
