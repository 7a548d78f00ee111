"""A worked solution, fitted to a column of the page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar

from axialis.markup import (
    Math,
    Number,
    Operator,
    Scripts,
    Space,
    Text,
    Upright,
    estimate_width,
    row,
    signs,
)
from axialis.printing.documents.content import Displayed, Picture, fitted, plain_text
from axialis.solutions.solution import Block, Equation, Figure, Paragraph, Result, Solution, Step, StepKind

# In em
_INDENT = 0.8  # of an equation, as the page templates have it
_NUMBER_WIDTH = 2.2
_AFTER_LEAD, _CARRIED_ON, _APART = Space(0.7), Space(1.0), Space(1.5)
_TALLEST_SKETCH = 190.0  # points
_COMMA = Operator(",")
_IS_ZERO = [Operator("="), Number("0")]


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
    part: str
    ask: Text
    math: Math
    scale: float


PrintedBlock = Sentences | Working | Sketch | Outcome


@dataclass(frozen=True)
class PrintedStep:
    heading: Text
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
                yield Sentences(block.text, isinstance(after, Equation))
            case Equation():
                yield _working(block, ems - _INDENT, leads_on=isinstance(after, Result))
            case Figure():
                tallest = zoom * min(block.drawing.height, _TALLEST_SKETCH)
                yield Sketch(fitted(block.drawing, column, tallest), plain_text(block.caption))
            case Result():
                part = f"({block.part})" if block.part else ""
                yield Outcome(part, block.ask, block.math, _scale(estimate_width(block.math) + 1, ems))


def _scale(width: float, room: float) -> float:
    return 1.0 if width <= room else round(room / width - 0.005, 2)


def _working(equation: Equation, room: float, *, leads_on: bool) -> Working:
    room -= _NUMBER_WIDTH if equation.number else 0
    lines: list[list[Math]] = [[equation.lead, _AFTER_LEAD] if equation.lead else []]
    used = widest = estimate_width(row(*lines[0]))
    after_whole = True
    for number, items in enumerate(_equations(equation.lines)):
        pieces = list(_pieces(items, room - _CARRIED_ON.em, taken=0 if number else used))
        for index, (piece, width, starts_line) in enumerate(pieces):
            gap = _APART.em if number and not index else 0
            # Only equations that are whole may share a line.
            is_crowded = bool(gap) and not (after_whole and len(pieces) == 1)
            if lines[-1] and (is_crowded or starts_line or used + gap + width > room):
                lines.append(_carried_on(piece[0]) if index else [])
                gap, used = 0, estimate_width(row(*lines[-1]))
            lines[-1] += (_APART, *piece) if gap else piece
            used += gap + width
            widest = max(widest, used)
        after_whole = len(pieces) == 1
    tag = f"({equation.number})" if equation.number else ""
    return Working(Displayed(tuple(row(*line) for line in lines)), tag, _scale(widest, room), leads_on)


def _carried_on(first: Math) -> list[Math]:
    """A further term stands deeper than a further side, and after an empty operand, which spaces its sign."""
    is_side = isinstance(first, Operator) and first.sign in ("=", *signs.RELATIONS.values())
    return [_CARRIED_ON] if is_side else [_CARRIED_ON, Space(0.5), Upright("")]


def _pieces(equation: list[Math], room: float, taken: float) -> Iterator[tuple[list[Math], float, bool]]:
    """What stays on one line: the whole equation, else a side, else a term or a factor.

    Each comes with its width, and whether it must start a line. The lead has `taken` some of the first.
    """
    first_room = min(room, room + _CARRIED_ON.em - taken)
    if (whole := estimate_width(row(*equation))) <= first_room:
        yield equation, whole, False
        return
    sides = _split(equation, "relation")
    # "= 0" is not left alone on a line, if the last term can go down with it.
    is_nought = sides[1:] == [_IS_ZERO] and len(_split(sides[0], "binary")) > 1
    if is_nought or (len(sides) > 1 and estimate_width(row(*sides[0], *sides[1])) <= first_room):
        sides[:2] = [sides[0] + sides[1]]
    for side in sides:
        fits = estimate_width(row(*side)) <= (first_room if side is sides[0] else room)
        pieces = [side] if fits else _split(side, "binary")
        for piece in pieces:
            # At the end of a line, the first term of a broken side would read as the result.
            opens_side = len(pieces) > 1 and piece is pieces[0] and side is not sides[0] and len(sides) > 2
            yield piece, estimate_width(row(*piece)) + 0.3, opens_side


def _equations(lines: Sequence[Math]) -> list[list[Math]]:
    """The equations of a chain, each with the comma after it, and without the breaks for a wider page."""
    equations: list[list[Math]] = [[]]
    for line in lines:
        for index, item in enumerate(signs.items_of(line)):
            is_wide_gap = isinstance(item, Space) and item.em >= 1
            if equations[-1][-1:] == [_COMMA] and (index == 0 or is_wide_gap):
                equations.append([])
            if not (is_wide_gap and (index == 0 or not equations[-1])):
                equations[-1].append(item)
    return equations


def _split(items: list[Math], at: signs.Gap) -> list[list[Math]]:
    """Before each sign of this kind, but for the one inside a power of ten."""
    pieces: list[list[Math]] = [[]]
    for (gap, item), after in zip(signs.with_gaps(row(*items)), (*items[1:], None), strict=True):
        is_power_of_ten = item == Operator("×") and isinstance(after, Scripts) and after.base == Number("10")
        is_sign = gap == at and isinstance(item, Operator) and not is_power_of_ten
        if is_sign and pieces[-1] and not isinstance(pieces[-1][-1], Operator):
            pieces.append([])
        pieces[-1].append(item)
    return pieces
