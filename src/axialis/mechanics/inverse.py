"""Inverse questions: the first value of one quantity at which a condition is met.

A structure's response is linear between events, so extrapolating from two trials usually lands on the root
exactly. Bisection takes over where it does not.
"""

from collections.abc import Callable
from dataclasses import dataclass

Residual = Callable[[float], float | None]  # None where the structure has no solution

_OPENINGS = (1e-7, 1e-3, 0.1, 0.3, 1.0, 2.0, 4.0, 10.0)
_SECOND_TRIAL = 0.05
_FARTHEST = 1e7
_PRECISION = 1e-11
_VANISHED = 1e-8
_MAX_TRIALS = 150


@dataclass(frozen=True)
class _Trial:
    at: float
    shortfall: float  # positive before the root


def _secant(first: _Trial, second: _Trial) -> float:
    drop = first.shortfall - second.shortfall
    return second.at + second.shortfall * (second.at - first.at) / drop if drop else -1.0


def approaches(residual: Residual) -> bool:
    """Whether the residual sets off towards zero."""
    near, far = residual(_OPENINGS[0]), residual(_SECOND_TRIAL)
    return near is not None and (far is None or near * (near - far) > 0)


def first_root(
    residual: Residual, *, may_rest: bool, limit: Callable[[], float | None] | None = None
) -> float | None:
    """The smallest positive root, for a residual whose root is of order one. None if there is none.

    `may_rest` says that the residual may stay at zero past the root, as the force in a slack wire does.
    `limit` finds the last point that has a solution, such as the collapse load, if a trial goes past it.
    """
    # A member of almost no size may leave the structure without a solution, so the start can be put off.
    first = next((at for at in _OPENINGS if residual(at) is not None), None)
    if first is None or not (opening := residual(first)):
        return None
    before, beyond = [_Trial(first, abs(opening))], list[_Trial]()
    at, ceiling = max(_SECOND_TRIAL, 2 * first), None

    for count in range(_MAX_TRIALS):
        value = residual(at)
        if value is None and limit:
            edge, limit = limit(), None
            if edge and edge > before[-1].at and (value := residual(edge)) is not None:
                at, left = edge, value / opening
                if left > _VANISHED:
                    return None
                if left > -_VANISHED and (residual(edge * (1 - 1e-5)) or 0) / opening > _VANISHED:
                    return edge
        if value is None:
            ceiling = at
        else:
            trial = _Trial(at, value if opening > 0 else -value)
            # The first trial says nothing of the slope here: a residual in 1/d² is huge near zero.
            slopes = [
                abs((other.shortfall - trial.shortfall) / (other.at - at))
                for other in before[1:][-1:] + beyond[-1:]
            ]
            noise = _PRECISION * at * min(slopes, default=0.0)
            if abs(value) <= noise:
                if not may_rest or abs(residual(at * (1 - 1e-7)) or 0) > noise:
                    return at
                ceiling = at
            elif trial.shortfall > 0:
                before.append(trial)
            else:
                beyond.append(trial)
                ceiling = at

        floor = before[-1].at
        ahead = _secant(before[-2], before[-1]) if len(before) > 1 else -1.0
        if ceiling is None:
            # After two misses the response is curved or flat, and creeping up on the root would be slow.
            stride = (3 if floor < 10 else 30) * floor
            at = min(max(ahead, stride) if count > 2 or ahead <= floor else ahead, 1e3 * floor)
            if at > _FARTHEST:
                return None
        elif ceiling - floor <= _PRECISION * ceiling:
            # What is left is a jump or a collapse, unless the residual has all but vanished.
            return ceiling if before[-1].shortfall < _VANISHED * before[:2][-1].shortfall else None
        else:
            best = sorted(before[-2:] + beyond[-2:], key=lambda trial: abs(trial.shortfall))
            closest = _secant(best[1], best[0]) if len(best) > 1 else -1.0
            guesses = () if count % 4 == 3 else (closest, ahead) if count % 2 else (ahead, closest)
            at = next((guess for guess in guesses if floor < guess < ceiling), (floor + ceiling) / 2)
    return None
