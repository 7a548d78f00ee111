"""What a template's `answers` section asks: a number, a choice, or work that a person marks."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

from axialis.expressions.expression import Expression
from axialis.markup import parse_text, to_plain
from axialis.units import System, Unit, plain_number

Bound = Literal["least", "most"]
Sketch = Literal["free body", "displaced shape"]


class Direction(StrEnum):
    """What a sign may stand for. Each is next to its opposite."""

    TENSION = "tension"
    COMPRESSION = "compression"
    LONGER = "longer"
    SHORTER = "shorter"
    RISE = "rise"
    FALL = "fall"
    UP = "up"
    DOWN = "down"
    RIGHT = "right"
    LEFT = "left"
    ANTICLOCKWISE = "anticlockwise"
    CLOCKWISE = "clockwise"

    @property
    def opposite(self) -> "Direction":
        every = list(Direction)
        return every[every.index(self) ^ 1]


@dataclass(frozen=True)
class Question:
    """It asks for a number."""

    ask: str  # Jinja source
    formula: Expression
    units: Mapping[System, Unit]
    origin: Expression | None  # for a thermometer reading: the reading that its tolerance is measured from
    follows: tuple[Expression, ...]
    signed: bool  # a member's force or stress, so that (T) and (C) apply
    positive: tuple[Direction, ...] | None = None  # None: as its formula says
    bound: Bound | None = None  # likewise
    before_symbol: str = ""  # the words of `ask` that its symbol follows; empty if it follows them all


@dataclass(frozen=True)
class OptionPlan:
    text: str  # Jinja source
    holds: Expression | bool
    feedback: str  # plain text; may be empty
    last: bool  # it is not shuffled, as "none of these" must not be


@dataclass(frozen=True)
class ChoiceQuestion:
    ask: str  # Jinja source
    options: tuple[OptionPlan, ...]
    explanation: tuple[str | tuple[Expression, Expression], ...] = ()  # Jinja source, or values to compare

    @property
    def is_true_or_false(self) -> bool:
        return {option.text.lower() for option in self.options} == {"true", "false"}

    @property
    def conditions(self) -> tuple[Expression, ...]:
        """Those that a draw decides."""
        return tuple(option.holds for option in self.options if isinstance(option.holds, Expression))


@dataclass(frozen=True)
class RubricLine:
    text: str  # markup
    weight: float  # its share of the part's points is its share of all the weights

    @property
    def plain(self) -> str:
        """'all forces shown (2)'."""
        return f"{to_plain(parse_text(self.text))} ({plain_number(self.weight)})"


@dataclass(frozen=True)
class HandQuestion:
    ask: str  # Jinja source
    rubric: tuple[RubricLine, ...]
    room: float  # millimetres
    model: str  # Jinja source; may be empty
    sketch: Sketch | None


AnyQuestion = Question | ChoiceQuestion | HandQuestion
