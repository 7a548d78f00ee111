"""The neutral form of math and text. Nodes are immutable and hashable, so printers can cache by them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import TypeAlias, TypeVar

Printable = TypeVar("Printable")
Printed = TypeVar("Printed")


@dataclass(frozen=True)
class Symbol:
    """Letters that name a quantity or a point: 'P', 'σ'. Italic, except for capital Greek."""

    letters: str


@dataclass(frozen=True)
class Number:
    """Digits as they print, without a sign: '11.7'."""

    digits: str


@dataclass(frozen=True)
class Upright:
    """Words, a unit or any other sign that stands upright and gets no space of its own: 'max', 'mm²', '∞'."""

    text: str


@dataclass(frozen=True)
class Operator:
    """One of + − × · ± = < ≤ ≈ ⇒ , / and their like. Printers space it, and know a leading minus."""

    sign: str


@dataclass(frozen=True)
class Function:
    """The name of a function, such as 'sin'. Its argument follows it in the row."""

    name: str


@dataclass(frozen=True)
class Space:
    """A gap at which no line breaks. The default is the thin space between a number and its unit."""

    em: float = 0.17


@dataclass(frozen=True)
class Row:
    items: tuple["Math", ...]


@dataclass(frozen=True)
class Fraction:
    numerator: "Math"
    denominator: "Math"


@dataclass(frozen=True)
class Scripts:
    base: "Math"
    sub: "Math | None" = None
    sup: "Math | None" = None


@dataclass(frozen=True)
class Radical:
    radicand: "Math"
    index: "Math | None" = None


@dataclass(frozen=True)
class Brackets:
    """A pair of ( ) [ ] { } or | |, as tall as what they hold. Either may be ''."""

    body: "Math"
    left: str = "("
    right: str = ")"


@dataclass(frozen=True)
class LargeOperator:
    """'∫' or '∑' with its limits. What it acts on follows it in the row."""

    sign: str
    lower: "Math | None" = None
    upper: "Math | None" = None


@dataclass(frozen=True)
class Accent:
    """A mark over a symbol: 'bar', 'hat', 'dot' or 'ddot'."""

    base: "Math"
    mark: str


@dataclass(frozen=True)
class Boxed:
    body: "Math"


Math: TypeAlias = (
    Symbol
    | Number
    | Upright
    | Operator
    | Function
    | Space
    | Row
    | Fraction
    | Scripts
    | Radical
    | Brackets
    | LargeOperator
    | Accent
    | Boxed
)


@dataclass(frozen=True)
class Words:
    text: str
    emphasis: bool = False


Paragraph: TypeAlias = tuple[Words | Math, ...]


@dataclass(frozen=True)
class Text:
    paragraphs: tuple[Paragraph, ...]


def row(*items: Math) -> Math:
    """The items side by side, with nested rows flattened. One item stands for itself."""
    flat: tuple[Math, ...] = ()
    for item in items:
        flat += item.items if type(item) is Row else (item,)
    return flat[0] if len(flat) == 1 else Row(flat)


def once_per_node(printer: Callable[[Printable], Printed]) -> Callable[[Printable], Printed]:
    """Keep a printer's result on the node, or the drawing, that it prints.

    Variants share most of their nodes, and hashing a tree for a cache would cost as much as printing it.
    """
    key = f"{printer.__module__}.{printer.__name__}"

    @wraps(printer)
    def remembering(node: Printable) -> Printed:
        notes = node.__dict__
        printed: Printed | None = notes.get(key)
        if printed is None:
            printed = notes[key] = printer(node)
        return printed

    return remembering
