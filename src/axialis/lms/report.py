"""What the instructor is told about a bank that was written, in a terminal or on a page."""

from collections.abc import Sequence
from dataclasses import dataclass
from textwrap import fill


@dataclass(frozen=True)
class Section:
    heading: str
    items: Sequence[str] = ()
    numbered: bool = False

    def __str__(self) -> str:
        lines = [self.heading]
        for number, words in enumerate(self.items, 1):
            mark = f"  {number}. " if self.numbered else "  - "
            lines.append(fill(words, 100, initial_indent=mark, subsequent_indent=" " * len(mark)))
        return "\n".join(lines)


@dataclass(frozen=True)
class Report:
    heading: str
    groups: Sequence[str]  # each problem, with its points
    sections: Sequence[Section]

    def __str__(self) -> str:
        opening = "\n".join([self.heading, *(f"  {group}" for group in self.groups)])
        return "\n\n".join([opening, *map(str, self.sections)])
