"""A worked solution, fitted to a column of the page."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar

from axialis.markup import Math, Text, Words, estimate_width
from axialis.printing.documents.content import Displayed, Picture, fitted, plain_text
from axialis.printing.documents.line_breaks import broken
from axialis.solutions.solution import Block, Equation, Figure, Paragraph, Result, Solution, Step, StepKind

# In em
_INDENT = 0.6  # of an equation, as the page templates have it
_NUMBER_WIDTH, _SAFETY = 2.4, 0.3
_LEAD_SAFETY = 0.4  # words before an equation print a little wider than estimated
_LABEL_WIDTH = 6.5  # of "Answer (a):", and of the box around what follows
_TALLEST_SKETCH = 190.0  # points
_BEFORE_A_TAG = re.compile(r" (?=\((?:\d+|T|C)\))")
_BEFORE_A_TAG_OR_THE_END = re.compile(_BEFORE_A_TAG.pattern + r"| (?=\S{1,14}$)")


@dataclass(frozen=True)
class Sentences:
    kind: ClassVar[str] = "sentences"
    text: Text
    leads_on: bool  # to an equation, from which a column's end must not part it


@dataclass(frozen=True)
class Working:
    kind: ClassVar[str] = "working"
    math: Displayed
    number: str
    scale: float  # of the type: under 1 if something that cannot be broken is wider than the column
    leads_on: bool


@dataclass(frozen=True)
class Sketch:
    kind: ClassVar[str] = "sketch"
    picture: Picture
    caption: Text


@dataclass(frozen=True)
class Outcome:
    kind: ClassVar[str] = "outcome"
    label: str
    ask: Text | None
    math: Math
    scale: float


PrintedBlock = Sentences | Working | Sketch | Outcome


@dataclass(frozen=True)
class PrintedStep:
    heading: Text | None  # None for the rest of a step that began in another column
    blocks: tuple[PrintedBlock, ...]
    is_note: bool
    starts_column: bool = False


def printed_steps(solution: Solution, column: float, font_size: float, zoom: float) -> list[PrintedStep]:
    """`column` is its width in points. `zoom` scales the sketches."""
    return [
        PrintedStep(
            plain_text(heading),
            tuple(_blocks(step, column, column / font_size, zoom)),
            step.kind is StepKind.NOTE,
        )
        for heading, step in zip(solution.headings, solution.steps, strict=True)
    ]


def _blocks(step: Step, column: float, ems: float, zoom: float) -> Iterator[PrintedBlock]:
    following: Sequence[Block | None] = (*step.blocks[1:], None)
    for block, after in zip(step.blocks, following, strict=False):
        match block:
            case Paragraph():
                yield Sentences(_tied(block.text), isinstance(after, Equation))
            case Equation():
                yield _working(block, ems - _INDENT, leads_on=isinstance(after, Result))
            case Figure():
                tallest = zoom * min(block.drawing.height, _TALLEST_SKETCH)
                yield Sketch(fitted(block.drawing, column, tallest), plain_text(block.caption))
            case Result():
                part = f"({block.part})" if block.part else ""
                scale = _scale(estimate_width(block.math), ems - _LABEL_WIDTH)
                if block.needs_ask:
                    yield Outcome(part, block.ask, block.math, scale)
                else:  # the question stands above, under the same letter
                    yield Outcome(f"Answer {part}".strip() + ":", None, block.math, scale)


def _tied(text: Text) -> Text:
    """No line starts with an equation's number or a stress's (T), or holds only the last word."""

    def tie(span: Words | Math, is_last: bool) -> Words | Math:
        if not isinstance(span, Words):
            return span
        return Words(
            (_BEFORE_A_TAG_OR_THE_END if is_last else _BEFORE_A_TAG).sub("\xa0", span.text), span.emphasis
        )

    return Text(tuple(tuple(tie(span, span is spans[-1]) for span in spans) for spans in text.paragraphs))


def _scale(width: float, room: float) -> float:
    return 1.0 if width <= room else round(room / width - 0.005, 2)


def _working(equation: Equation, room: float, *, leads_on: bool) -> Working:
    room -= _NUMBER_WIDTH if equation.number else _SAFETY + _LEAD_SAFETY * bool(equation.lead)
    lines, widest = broken(equation.lines, equation.lead, room)
    tag = f"({equation.number})" if equation.number else ""
    return Working(Displayed(lines), tag, _scale(widest, room), leads_on)
