"""Random choices that are the same on every platform and in every version of Python and numpy."""

import hashlib
import json
from collections.abc import Sequence
from typing import TypeVar

Item = TypeVar("Item")


def stable_seed(*parts: object) -> int:
    """A 128-bit hash of the parts' text."""
    return int.from_bytes(hashlib.sha256(json.dumps([str(part) for part in parts]).encode()).digest()[:16])


class Chance:
    """A stream of random choices from a seed."""

    def __init__(self, *seed: object) -> None:
        self._key = stable_seed(*seed).to_bytes(16)
        self._calls = 0

    def below(self, count: int) -> int:
        """A whole number from 0 to `count` - 1."""
        self._calls += 1
        return int.from_bytes(hashlib.sha256(self._key + self._calls.to_bytes(8)).digest()) % count

    def choice(self, items: Sequence[Item]) -> Item:
        """One of the items."""
        return items[self.below(len(items))]

    def shuffled(self, items: Sequence[Item]) -> list[Item]:
        """The items in a random order."""
        left = list(items)
        return [left.pop(self.below(len(left))) for _ in items]
