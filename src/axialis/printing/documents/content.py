"""What documents are made of, beside strings and the markup's `Text` and `Math`. Lengths are in points."""

from dataclasses import dataclass
from typing import ClassVar, NamedTuple, Protocol

from axialis.figures import Drawing
from axialis.markup import Math, Text, Words
from axialis.markup.fonts import has_letters

NO_BREAK_SPACE = "\xa0"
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
class Displayed:
    """An equation on lines of its own."""

    lines: tuple[Math, ...]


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


def plain_text(words: str) -> Text:
    """Words with no markup. As `Text`, their ² and ₁ are set as scripts, which the fonts lack as letters."""
    return Text(((Words(words),),))


def running_head(*texts: str) -> str:
    """The texts on one line, cut short where a margin could not hold them."""
    text = " ".join(" · ".join(filter(None, texts)).split())
    return text if len(text) <= _LONGEST_HEAD else text[:_LONGEST_HEAD] + "…"
