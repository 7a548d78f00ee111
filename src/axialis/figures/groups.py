"""Sorts things into groups that are joined, or into rows in which none clash."""

from collections.abc import Callable, Hashable, Iterable
from typing import Generic, TypeVar

_Item = TypeVar("_Item", bound=Hashable)


class Groups(Generic[_Item]):
    """Every item is in a group of its own, until a link joins it to another."""

    def __init__(self, links: Iterable[tuple[_Item, _Item]] = ()) -> None:
        self._groups: dict[_Item, frozenset[_Item]] = {}
        for link in links:
            self.join(*link)

    def of(self, item: _Item) -> frozenset[_Item]:
        """The item, and all that is joined to it."""
        return self._groups.get(item) or frozenset([item])

    def join(self, first: _Item, second: _Item) -> bool:
        """False if they were in one group already."""
        if is_new := second not in self.of(first):
            joined = self.of(first) | self.of(second)
            self._groups |= dict.fromkeys(joined, joined)
        return is_new

    def split(self, items: list[_Item]) -> list[list[_Item]]:
        """The items by group, in their own order."""
        return [[item for item in items if item in group] for group in dict.fromkeys(map(self.of, items))]


def in_rows(items: Iterable[_Item], clash: Callable[[_Item, _Item], bool]) -> list[list[_Item]]:
    """Each item in the first row that holds nothing with which it would clash."""
    rows: list[list[_Item]] = []
    for item in items:
        if row := next((row for row in rows if not any(clash(item, other) for other in row)), None):
            row.append(item)
        else:
            rows.append([item])
    return rows
