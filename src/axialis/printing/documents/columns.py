"""A worked solution, fitted to a column of the page."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import ClassVar

from axialis.markup import Math, Text, Upright, Words, estimate_width
from axialis.markup.nodes import once_per_node
from axialis.printing.documents.content import Displayed, Picture, fitted, plain_text
from axialis.printing.documents.line_breaks import INDENT, broken, opens_a_list, scale_to_fit, stacked
from axialis.solutions.solution import Block, Equation, Figure, Paragraph, Result, Solution, Step, StepKind

_LABEL_WIDTH = 6.5  # em, of "Answer (a):" and of the box around what follows
_TALLEST_SKETCH = 190.0  # points
_BEFORE_A_TAG = re.compile(r" (?=\((?:\d+|T|C)\))")
_TIE = re.compile(_BEFORE_A_TAG.pattern + r"| (?==)|(?<==) ")
_TIE_OR_THE_END = re.compile(_TIE.pattern + r"| (?=\S{1,14}$)")
_BETWEEN_SENTENCES = re.compile(r"(?<=\.) (?=[A-Z])")


@dataclass(frozen=True)
class Sentences:
    kind: ClassVar[str] = "sentences"
    text: Text
    leads_on: bool  # to an equation, from which a column's end must not part it
    is_lead_in: bool = False  # such as "Hence", which continues the equation before it


@dataclass(frozen=True)
class Working:
    kind: ClassVar[str] = "working"
    math: Displayed
    number: str
    scale: float  # of the type: under 1 if something that cannot be broken is wider than the column
    leads_on: bool
    has_lead: bool

    @property
    def indent(self) -> float:
        """In em."""
        return 0.0 if self.has_lead else INDENT


@dataclass(frozen=True)
class Sketch:
    kind: ClassVar[str] = "sketch"
    picture: Picture
    caption: Text

    def zoomed(self, zoom: float) -> "Sketch":
        picture = self.picture
        return Sketch(fitted(picture.drawing, picture.width, zoom * picture.height), self.caption)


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
    heading: Text
    blocks: tuple[PrintedBlock, ...]
    is_note: bool


def printed_steps(solution: Solution, column: float, font_size: float) -> list[PrintedStep]:
    """`column` is its width in points."""
    return [
        PrintedStep(
            plain_text(heading),
            tuple(_blocks(step, column, column / font_size)),
            step.kind is StepKind.NOTE,
        )
        for heading, step in zip(solution.headings, solution.steps, strict=True)
        if step.blocks
    ]


def _blocks(step: Step, column: float, ems: float) -> list[PrintedBlock]:
    blocks = list(_displays_apart(_words_first(step.blocks), ems))
    settings = iter(broken([block for block in blocks if isinstance(block, Equation)], ems))
    printed: list[PrintedBlock] = []
    for block, after in zip(blocks, (*blocks[1:], None), strict=True):
        match block:
            case Paragraph():
                printed.append(Sentences(tied(block.text), isinstance(after, Equation)))
            case Equation():
                lines, scale, has_lead = next(settings)
                if block.lead and not has_lead:
                    _add_lead_in(printed, block.lead)
                tag = f"({block.number})" if block.number else ""
                printed.append(Working(Displayed(lines), tag, scale, isinstance(after, Result), has_lead))
            case Figure():
                printed.append(
                    Sketch(fitted(block.drawing, column, _TALLEST_SKETCH), plain_text(block.caption))
                )
            case Upright():
                _add_lead_in(printed, block)
            case Result():
                printed.append(_outcome(block, ems))
    return printed


def _displays_apart(blocks: Sequence[Block], ems: float) -> Iterator[Block | Upright]:
    """With a lead-in that serves several of them taken out, so that they start alike."""
    for block, after in zip(blocks, (*blocks[1:], None), strict=True):
        if not isinstance(block, Equation):
            yield block
        elif isinstance(block.lead, Upright) and isinstance(after, Equation) and opens_a_list(block, after):
            yield block.lead
            yield from stacked(_without_lead(block), ems)
        else:
            yield from stacked(block, ems)


@once_per_node
def _without_lead(display: Equation) -> Equation:
    return replace(display, lead=None)


def _words_first(blocks: Sequence[Block]) -> Sequence[Block]:
    """A step's opening sketch follows the words that define its symbols, but for an unfinished sentence."""
    match blocks:
        case (Figure() as sketch, Paragraph(text) as words, *rest) if _is_finished(text):
            return words, sketch, *rest
        case (Figure() as sketch, Paragraph(Text((pieces,))), Equation(), *_):
            spans = list(_run_together(pieces))
            for index, span in reversed(list(enumerate(spans))):
                if isinstance(span, Words) and (ends := list(_BETWEEN_SENTENCES.finditer(span.text))):
                    before = (*spans[:index], Words(span.text[: ends[-1].start()], span.emphasis))
                    after = (Words(span.text[ends[-1].end() :], span.emphasis), *spans[index + 1 :])
                    return Paragraph(Text((before,))), sketch, Paragraph(Text((after,))), *blocks[2:]
    return blocks


def _run_together(spans: Sequence[Words | Math]) -> Iterator[Words | Math]:
    for emphasis, run in groupby(spans, lambda span: span.emphasis if isinstance(span, Words) else None):
        if emphasis is None:
            yield from run
        else:
            yield Words("".join(span.text for span in run if isinstance(span, Words)), emphasis)


def _is_finished(text: Text) -> bool:
    last = text.paragraphs[-1][-1] if text.paragraphs and text.paragraphs[-1] else None
    return isinstance(last, Words) and last.text.endswith(".")


def _add_lead_in(printed: list[PrintedBlock], lead: Math) -> None:
    """As text above its equation. Words run on from a sentence just before."""
    words = Words(_BEFORE_A_TAG.sub("\xa0", lead.text)) if isinstance(lead, Upright) else None
    if words and printed and isinstance(last := printed[-1], Sentences) and _is_finished(last.text):
        *before, closing = last.text.paragraphs
        printed[-1] = Sentences(Text((*before, (*closing, Words(" "), words))), leads_on=True)
    else:
        printed.append(Sentences(Text(((words or lead,),)), leads_on=True, is_lead_in=True))


def _outcome(result: Result, ems: float) -> Outcome:
    part = f"({result.part})" if result.part else ""
    scale = scale_to_fit(estimate_width(result.math), ems - _LABEL_WIDTH)
    if result.needs_ask and not result.is_option:
        return Outcome(part, result.ask, result.math, scale)
    # The question stands above, under the same letter.
    return Outcome(
        f"Answer {part}".strip() + ":", result.ask if result.is_option else None, result.math, scale
    )


@once_per_node
def tied(text: Text) -> Text:
    """No line starts with an equation's number or a stress's (T), ends at "=" or holds only the last word."""

    def tie(span: Words | Math, is_last: bool) -> Words | Math:
        if not isinstance(span, Words):
            return span
        return Words((_TIE_OR_THE_END if is_last else _TIE).sub("\xa0", span.text), span.emphasis)

    def paragraph(spans: Sequence[Words | Math]) -> Iterator[Words | Math]:
        closing = len(spans) - 3 if isinstance(spans[-1], Words) and " " not in spans[-1].text else None
        for index, span in enumerate(spans):
            if index == closing and isinstance(span, Words) and span.text.endswith(" "):
                span = Words(span.text[:-1] + "\xa0", span.emphasis)  # before a closing symbol
            yield tie(span, index == len(spans) - 1)

    return Text(tuple(tuple(paragraph(spans)) for spans in text.paragraphs if spans))
