"""A worked solution in neutral form, for any outlet to print."""

from dataclasses import dataclass
from enum import Enum, auto
from itertools import count

from axialis.figures.primitives import Drawing
from axialis.markup.nodes import Math, Text


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Equation:
    """Chains of equalities or inequalities, parted by commas. Short ones share a line.

    A printer breaks a line before a relation or a sign. Nothing between two such breaks is wider than 24 em.
    """

    lines: tuple[Math, ...]
    lead: Math | None = None  # what stands before it: "From (1):"
    number: int | None = None  # by which the text refers to it


@dataclass(frozen=True)
class Figure:
    drawing: Drawing
    caption: str


@dataclass(frozen=True)
class Result:
    """The boxed answer to one part."""

    answer: str
    math: Math
    ask: Text  # what it is: "The stress in rod BF:"
    part: str = ""  # its letter, unless it is the only part or the step's title has the letter
    needs_ask: bool = True  # False if `math` says it all, to a reader who has the question before them
    is_option: bool = False  # `ask` is then the right option's own words, and no question


Block = Paragraph | Equation | Figure | Result


class StepKind(Enum):
    NUMBERED = auto()
    PART = auto()  # its title is a part's letter. A solution has these or numbered steps, never both
    NOTE = auto()  # the closing remark


@dataclass(frozen=True)
class Step:
    title: str
    blocks: tuple[Block, ...]
    kind: StepKind = StepKind.NUMBERED


@dataclass(frozen=True)
class Solution:
    steps: tuple[Step, ...]
    shortfalls: tuple[str, ...] = ()  # sentences for the instructor on what could not be derived

    @property
    def headings(self) -> list[str]:
        """The steps' titles, with numbers if several are of the numbered kind."""
        numbers, several = count(1), sum(step.kind is StepKind.NUMBERED for step in self.steps) > 1
        return [
            f"{next(numbers)}. {step.title}" if several and step.kind is StepKind.NUMBERED else step.title
            for step in self.steps
        ]
