"""Whether a straight column stays below its Euler load, when its section and its force change along it."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

End = Literal["fixed", "pinned", "free"]

# The cubic beam element's bending and geometric stiffness, for (v/h, θ) at each end of a length h.
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
_ELEMENTS = 4  # to a piece, which gives Euler's loads to within 1 %
_HELD = {"fixed": 2, "pinned": 1, "free": 0}
_EFFECTIVE_LENGTH = {4: 0.5, 3: 0.6992, 2: 1.0}


class Piece(NamedTuple):
    """A uniform length of a column."""

    length: float
    flexural_rigidity: float  # EI, about the weaker axis
    force: float  # tension positive


def stays_straight(pieces: Sequence[Piece], start: End, end: End) -> bool:
    """An end may be free only if the other is fixed."""
    squeeze = -min(piece.force for piece in pieces)
    factor = 2.0 if "free" in (start, end) else _EFFECTIVE_LENGTH[_HELD[start] + _HELD[end]]
    span = factor * sum(piece.length for piece in pieces)
    # A uniform column with the weakest section and the largest force is no safer than the real one.
    if squeeze < math.pi**2 * min(piece.flexural_rigidity for piece in pieces) / span**2:
        return True
    if len(pieces) == 1:
        return False
    size = 2 * _ELEMENTS * len(pieces) + 2
    stiffness = np.zeros((size, size))
    for number, (length, rigidity, force) in enumerate(pieces):
        h = length / _ELEMENTS
        scale = np.array([1 / h, 1, 1 / h, 1])
        element = (rigidity / h * _BENDING + force * h * _GEOMETRIC) * np.outer(scale, scale)
        for at in range(2 * _ELEMENTS * number, 2 * _ELEMENTS * (number + 1), 2):
            stiffness[at : at + 4, at : at + 4] += element
    held = [*range(_HELD[start]), *range(size - 2, size - 2 + _HELD[end])]
    free = [n for n in range(size) if n not in held]
    try:
        np.linalg.cholesky(stiffness[np.ix_(free, free)])
    except np.linalg.LinAlgError:  # not positive definite: some bent shape needs no energy
        return False
    return True
