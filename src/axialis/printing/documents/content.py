"""What documents are made of, beside strings and the markup's `Text` and `Math`. Lengths are in points."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import ClassVar, NamedTuple, Protocol

from axialis.figures import Drawing
from axialis.markup import Math, Text, Words
from axialis.markup.fonts import has_letters
from axialis.markup.height import estimate_extent

NO_BREAK_SPACE = "\xa0"
DISPLAY_LEADING, EQUATIONS_APART = 0.15, 0.55  # em, between the lines of one equation and between two
_LONGEST_HEAD = 100  # characters


class Paper(NamedTuple):
    width: float
    height: float


PAPERS = {"letter": Paper(612, 792), "a4": Paper(595.28, 841.89)}


class Document(Protocol):
    """Each engine has a page template for each `kind`."""

    kind: ClassVar[str]

    @property
    def title(self) -> str: ...


@dataclass(frozen=True)
class Picture:
    drawing: Drawing
    width: float
    height: float


@dataclass(frozen=True)
class DisplayLine:
    """The lines of a display are aligned where `right` starts."""

    left: Math | None
    right: Math
    is_apart: bool = False  # it starts another equation

    @cached_property
    def extent(self) -> tuple[float, float]:
        """The em that it takes above and below its baseline."""
        above, below = map(max, estimate_extent(self.left or self.right), estimate_extent(self.right))
        return above + (EQUATIONS_APART - DISPLAY_LEADING) * self.is_apart, below


@dataclass(frozen=True)
class Displayed:
    """An equation on lines of its own."""

    lines: tuple[DisplayLine, ...]


@dataclass(frozen=True)
class Name:
    """A person's name or id, in any script and of any length."""

    text: str

    @property
    def borrowed(self) -> bool:
        """One that the shipped font cannot print whole is set whole in another, not letter by letter."""
        return not has_letters(self.text)


def fitted(drawing: Drawing, width: float, height: float) -> Picture:
    """The drawing at its own size, or shrunk to fit."""
    scale = min(1.0, width / drawing.width, height / drawing.height)
    return Picture(drawing, round(drawing.width * scale, 2), round(drawing.height * scale, 2))


@lru_cache(maxsize=1024)
def plain_text(words: str) -> Text:
    """Words with no markup. As `Text`, their ² and ₁ are set as scripts, which the fonts lack as letters."""
    return Text(((Words(words),),))


def running_head(*texts: str) -> str:
    """The texts on one line, cut short where a margin could not hold them."""
    text = " ".join(" · ".join(filter(None, texts)).split())
    return text if len(text) <= _LONGEST_HEAD else text[:_LONGEST_HEAD] + "…"
