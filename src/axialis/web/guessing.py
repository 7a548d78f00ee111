"""Slowing down whoever guesses codes, without shutting out a class that shares their address."""

import time
from collections import OrderedDict, deque
from collections.abc import Callable
from threading import Lock

MISSES_ALLOWED = 20
WINDOW = 60  # seconds
PACE = 0.02  # seconds between look-ups from an address that is over its allowance
_MOST_ADDRESSES = 10_000


class GuessLimiter:
    """A right code always works. The wait comes before the look-up, so a guesser cannot skip it."""

    def __init__(
        self, clock: Callable[[], float] = time.monotonic, sleep: Callable[[float], None] = time.sleep
    ) -> None:
        self._clock, self._sleep = clock, sleep
        self._lock = Lock()
        self._misses: OrderedDict[str, deque[float]] = OrderedDict()
        self._next_turn = 0.0

    def _is_over(self, address: str) -> bool:
        misses = self._misses.get(address, deque())
        return len(misses) > MISSES_ALLOWED and self._clock() - misses[0] < WINDOW

    def wait_for_turn(self, address: str) -> None:
        """Returns at once, unless the address has missed too often."""
        with self._lock:
            if not self._is_over(address):
                return
            self._next_turn = max(self._next_turn, self._clock()) + PACE
            wait = self._next_turn - self._clock()
        self._sleep(wait)

    def record_miss(self, address: str) -> bool:
        """Whether the address has now missed too often."""
        with self._lock:
            self._misses.setdefault(address, deque(maxlen=MISSES_ALLOWED + 1)).append(self._clock())
            self._misses.move_to_end(address)
            if len(self._misses) > _MOST_ADDRESSES:
                self._misses.popitem(last=False)
            return self._is_over(address)
