"""One part of a student's problem. It has a kind: a number, a choice, or work that a person marks."""

from collections.abc import Collection, Mapping
from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any

from axialis.markup import parse_text, to_plain
from axialis.problems.format.questions import Bound, Direction, RubricLine, Sketch
from axialis.units import Quantity

_KEY_FIGURES = 4


class Kind(StrEnum):
    NUMBER = "number"
    CHOICE = "choice"
    BY_HAND = "by hand"


@dataclass(frozen=True)
class Answer:
    """A quantity that is asked for, with its key."""

    ask: str  # markup, a noun phrase: "the stress in rod $BF$"
    symbol: str  # TeX
    key: Quantity  # unrounded, in the unit printed by the box
    scale: float  # in that unit: what a relative tolerance is a share of. Usually |key|; never zero
    signed: bool  # a member's force or stress, with tension positive
    positive: tuple[Direction, ...] = ()  # what a positive value means; empty if no word stands for its sign
    bound: Bound | None = None  # whether it is the least or the most that will do

    def to_dict(self) -> dict[str, Any]:
        return {
            **self.key.to_dict(),
            "ask": self.ask,
            "symbol": self.symbol,
            "scale": self.scale,
            "signed": self.signed,
            "positive": [direction.value for direction in self.positive],
            "bound": self.bound,
        }


@dataclass(frozen=True)
class Option:
    """One option of a choice, as one student sees it."""

    letter: str  # "A"
    text: str  # markup
    right: bool
    name: str  # the same for every student: the template's words, or the mistake that gives its value
    feedback: str = ""  # plain text, for whoever picks it wrongly
    value: float | None = None  # where a number is asked as a choice: in the unit of its key

    @property
    def plain(self) -> str:
        """'B: the tube'."""
        return f"{self.letter}: {to_plain(parse_text(self.text))}"


@dataclass(frozen=True)
class AskedPart:
    """A part of any kind. What a kind lacks is empty, so that an outlet can print whatever is there."""

    kind: Kind
    ask: str  # markup, as the template words it
    prompt: str  # markup, the whole sentence: "Find the stress in the bar."
    number: Answer | None = None  # also where the number is asked as a choice
    options: tuple[Option, ...] = ()  # in the student's order
    rubric: tuple[RubricLine, ...] = ()
    room: float = 0.0  # the height to leave for work by hand, in millimetres
    model: str = ""  # markup: a model answer, for the marker and the worked solution
    sketch: Sketch | None = None  # which of the structure's diagrams is the model answer

    @classmethod
    def for_number(cls, number: Answer) -> "AskedPart":
        return cls(Kind.NUMBER, number.ask, f"Find {number.ask}.", number)

    @property
    def box(self) -> Answer | None:
        """The number, if the student writes it in a box."""
        return self.number if self.kind is Kind.NUMBER else None

    @property
    def right_option(self) -> Option | None:
        return next((option for option in self.options if option.right), None)

    @property
    def key_markup(self) -> str:
        """The key as markup: '−82.93 MPa', 'B: the tube', or the model answer."""
        if option := self.right_option:
            return f"{option.letter}: {option.text}"
        return self.number.key.markup(_KEY_FIGURES) if self.number else self.model or "marked by hand"

    @property
    def key_text(self) -> str:
        """The same in plain Unicode."""
        return self.box.key.text(_KEY_FIGURES) if self.box else to_plain(parse_text(self.key_markup))

    def credit_for(self, ticked: Collection[int]) -> float:
        """The share of the points that these lines of the rubric earn, counting from 0."""
        earned = sum(line.weight for n, line in enumerate(self.rubric) if n in ticked)
        return earned / sum(line.weight for line in self.rubric) if earned else 0.0

    def to_dict(self) -> dict[str, Any]:
        """Without the number, which the variant stores among its answers."""
        row: dict[str, Any] = {"kind": self.kind.value}
        if self.kind is not Kind.NUMBER:
            row |= {"ask": self.ask, "prompt": self.prompt}
        if self.kind is Kind.CHOICE:
            row["options"] = [asdict(option) for option in self.options]
        if self.kind is Kind.BY_HAND:
            row["rubric"] = [asdict(line) for line in self.rubric]
            row |= {"room": self.room, "model": self.model, "sketch": self.sketch}
        return row

    @classmethod
    def from_dict(cls, row: Mapping[str, Any], number: Answer | None) -> "AskedPart":
        """Raises ValueError, LookupError or TypeError if the row is damaged."""
        if (kind := Kind(row["kind"])) is Kind.NUMBER:
            if number is None:
                raise ValueError("a number has no key")
            return cls.for_number(number)
        if kind is Kind.CHOICE:
            options = tuple(Option(**option) for option in row["options"])
            if sum(option.right for option in options) != 1:
                raise ValueError("a choice must have one right option")
            return cls(kind, row["ask"], row["prompt"], number, options)
        rubric = tuple(RubricLine(**line) for line in row["rubric"])
        return cls(
            kind, row["ask"], row["prompt"], None, (), rubric, row["room"], row["model"], row["sketch"]
        )
