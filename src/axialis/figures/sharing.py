"""Sketches hold no numbers, so variants whose proportions look the same share one drawing."""

from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from typing import Any, TypeVar

_Made = TypeVar("_Made")


def coarse(sizes: Sequence[float], step: float) -> list[float]:
    """Rounded to steps. Equal sizes stay equal, a larger stays the larger, and only zero becomes zero."""
    rounded, last_size, last = {}, 0.0, 0.0
    for size in sorted(sizes):
        if size - last_size > 1e-6 * step:
            last_size, last = size, max(round(size / step) * step, last + step / 2)
        rounded[size] = last
    return [rounded[size] for size in sizes]


@lru_cache(maxsize=320)
def _slot(key: Hashable) -> list[Any]:
    return []


def shared(key: Hashable, make: Callable[[], _Made]) -> _Made:
    """Made once for each key, which must hold all that the result depends on. Callers must not change it."""
    slot: list[_Made] = _slot(key)
    if not slot:
        slot.append(make())
    return slot[0]
