"""How a long run reports on itself."""

from collections.abc import Iterable
from typing import Protocol, TypeVar

Item = TypeVar("Item")


class Progress(Protocol):
    def __call__(self, activity: str, items: Iterable[Item], total: int) -> Iterable[Item]:
        """The same items, counted as they are taken."""


def silently(activity: str, items: Iterable[Item], total: int) -> Iterable[Item]:
    """The `Progress` that shows nothing."""
    return items
