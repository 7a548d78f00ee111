"""One step of a solution, while its lines are being written."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import takewhile

from axialis.markup import parse_text
from axialis.solutions.script.lines import Box, Line, Prose, Side, Sketch
from axialis.solutions.solution import StepKind

STAGES = 5  # where their sections come among the others


@dataclass(frozen=True)
class _Heading(Prose):
    title: str


@dataclass(eq=False)
class Section:
    """Sections are printed by their `order`, whenever they were written."""

    order: tuple[int, ...]
    title: str
    kind: StepKind = StepKind.NUMBERED
    lines: list[Line] = field(default_factory=list)

    def say(self, *sentences: str) -> None:
        """They will run on from any sentences just before."""
        if text := " ".join(filter(None, sentences)):
            self.lines.append(Prose(parse_text(text)))

    def start_step(self, title: str, at: int | None = None) -> None:
        """What follows, or the lines from the one `at` that place, are printed as a step of their own."""
        self.lines.insert(len(self.lines) if at is None else at, _Heading(parse_text(title), title))

    def steps(self) -> list["Section"]:
        """As it is printed."""
        steps = [Section(self.order, self.title, self.kind)]
        for line in self.lines:
            if isinstance(line, _Heading):
                steps.append(Section(self.order, line.title, self.kind))
            else:
                steps[-1].lines.append(line)
        return steps

    def say_first(self, *sentences: str) -> None:
        """Before all its text, but after a sketch that opens it."""
        if text := " ".join(filter(None, sentences)):
            index = next(
                (n for n, line in enumerate(self.lines) if not isinstance(line, Sketch)), len(self.lines)
            )
            self.lines.insert(index, Prose(parse_text(text)))

    def say_of(self, line: Line, sentence: str) -> None:
        """A remark on that equation: at the end of its step, or first if an answer follows it."""
        after = self.lines[self.lines.index(line) :]
        rest = list(takewhile(lambda one: not isinstance(one, _Heading), after))
        if not any(isinstance(one, Box) for one in rest):
            self.lines.insert(len(self.lines) - len(after) + len(rest), Prose(parse_text(sentence)))
        else:
            self.say_first(sentence)


def joined(first: str, sides: Sequence[Side]) -> list[tuple[str, Side]]:
    """The sides of one chain of equalities, with the sign that comes before it."""
    return [("=" if index else first, side) for index, side in enumerate(sides)]


def latest(sections: Iterable[Section]) -> Section:
    """The one that is printed last."""
    return max(sections, key=lambda section: section.order)
