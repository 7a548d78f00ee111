"""Names joined into groups, for spanning trees."""


class Groups:
    """A union–find structure. Every name begins in a group of its own."""

    def __init__(self) -> None:
        self._parents: dict[str, str] = {}

    def leader(self, name: str) -> str:
        """The name that stands for a name's group."""
        while name in self._parents:
            name = self._parents[name]
        return name

    def join(self, first: str, second: str) -> bool:
        """False if they were in one group already."""
        first, second = self.leader(first), self.leader(second)
        if first != second:
            self._parents[second] = first
        return first != second
