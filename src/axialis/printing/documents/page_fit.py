"""Fitting a solution to its page. Heights are estimated, since measuring would lay each page out twice."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import NamedTuple

from axialis.markup import Brackets, Fraction, LargeOperator, Math, Radical, Row, Text, Words, estimate_width
from axialis.markup.fonts import text_width
from axialis.markup.width import line_width
from axialis.printing.documents.columns import (
    Outcome,
    PrintedBlock,
    PrintedStep,
    Sentences,
    Sketch,
    Working,
    printed_steps,
)
from axialis.solutions.solution import Solution

# Shares of a column, which allow for the error of the estimates.
_SURELY_FITS, _FITS = 0.96, 0.975
_LEAST_LAST_PAGE = 0.5  # of one column
# In em
_TIGHT, _AIRY = 0.55, 0.85  # around an equation
_HEADING = 1.7
_INSIDE_A_STEP = 7.0  # by which the columns may rather differ than part there
_WORD_SPACE = 0.27
_RAGGED = 1.5  # lost at the end of a line of text
# Scales of the type and the sketches, with their spacing. The first that needs only one page is used.
_SETTINGS = ((1.0, _AIRY), (1.0, _TIGHT), (0.95, _TIGHT), (0.9, _TIGHT), (0.86, _TIGHT))


@dataclass(frozen=True)
class FittedSolution:
    pages: tuple[tuple[PrintedStep, ...], ...]  # any after the first is set in one piece
    font_size: float
    spacing: float  # em


class _Break(NamedTuple):
    """A place at which a column may end: before this block of this step."""

    step: int
    block: int
    above: float  # the height of all that comes before it, in points
    cost: float  # in points of difference between the columns


def fit_solution(
    solution: Solution, column: float, room: float, font_size: float, page: float
) -> FittedSolution:
    """In two columns, `column` points wide, with `room` points left on the first page and `page` on the next.

    Neither engine balances columns, so each is ended where that divides its page best.
    """
    steps = printed_steps(solution, column, font_size, 1.0)
    breaks, tight = (_breaks(steps, column, font_size, spacing) for spacing in (_AIRY, _TIGHT))
    for scale, spacing in _SETTINGS:
        if tight[-1].above * scale**2 > 2 * room:
            continue  # too long to be worth setting again
        size, own, own_steps = round(scale * font_size, 2), breaks if spacing == _AIRY else tight, steps
        if scale < 1:
            own_steps = printed_steps(solution, column, size, scale)
            own = _breaks(own_steps, column, size, spacing)
        if _fits(own, _FITS * room):
            return FittedSolution((_page(own_steps, own, room),), size, spacing)
    return _over_two_pages(steps, breaks, room, page, font_size)


def _over_two_pages(
    steps: Sequence[PrintedStep], breaks: Sequence[_Break], room: float, page: float, font_size: float
) -> FittedSolution:
    """The first is as full as it can be without leaving the second only a few lines."""
    wastes = [
        (end.cost - end.above + 2 * max(0, _LEAST_LAST_PAGE * page - rest), n)
        for n, end in enumerate(breaks[1:-1], 1)
        if (rest := breaks[-1].above - end.above) < 1.5 * page and _fits(breaks[: n + 1], _SURELY_FITS * room)
    ]
    if not wastes:
        return FittedSolution((tuple(steps),), font_size, _TIGHT)
    _, n = min(wastes)
    return FittedSolution(
        (_page(steps, breaks[: n + 1], room), _page(steps, breaks[n:], page)), font_size, _AIRY
    )


def text_height(width: float, font_size: float, text: Text) -> float:
    """In points, from its length alone."""
    ems, room = line_width(text), width / font_size
    return 1.2 * font_size * (1 if ems <= room else math.ceil(ems / (room - _RAGGED)))


def wrapped_height(width: float, font_size: float, text: Text, tail: float = 0.0) -> float:
    """In points, word by word, as text with much math needs. `tail` is the em of a last piece."""
    lines = 0
    for paragraph in text.paragraphs:
        words = [0.0]
        for span in paragraph:
            first, *others = (
                map(text_width, span.text.split(" "))
                if isinstance(span, Words)
                else (estimate_width(span, False),)
            )
            words[-1:] = (words[-1] + first, *others)
        used = math.inf
        for word in (*words, tail) if tail else words:
            used += _WORD_SPACE + word
            if used > width / font_size:
                lines, used = lines + 1, word
    return font_size * (1.2 * lines + 0.22 * len(text.paragraphs))


def _breaks(steps: Sequence[PrintedStep], column: float, font_size: float, spacing: float) -> list[_Break]:
    """All of them, from the start of the solution to its end."""
    breaks, above = [], 0.0
    for number, step in enumerate(steps):
        inside = _INSIDE_A_STEP * font_size
        breaks.append(_Break(number, 0, above, 2 * inside if step.is_note and number > 1 else 0))
        above += font_size * (0.5 if step.is_note else _HEADING)
        for index, (block, after) in enumerate(zip_longest(step.blocks, step.blocks[1:]), 1):
            above += _height(block, column, font_size) + spacing * font_size
            if after and not (isinstance(block, Sentences | Working) and block.leads_on):
                # Best after an answer; worst where a few lines are parted from their step.
                is_near_an_end = index == 1 or after is step.blocks[-1] or isinstance(after, Outcome)
                share = 2.0 if is_near_an_end else 0.5 if isinstance(block, Outcome) else 1.0
                breaks.append(_Break(number, index, above, share * inside))
    return [*breaks, _Break(len(steps), 0, above, 0)]


def _fits(breaks: Sequence[_Break], room: float) -> bool:
    top, bottom = breaks[0].above, breaks[-1].above
    return any(max(one.above - top, bottom - one.above) <= room for one in breaks)


def _page(steps: Sequence[PrintedStep], breaks: Sequence[_Break], room: float) -> tuple[PrintedStep, ...]:
    """From the first break to the last. A first column that may overflow is left to end itself."""
    first, last = breaks[0], breaks[-1]
    middles = [
        (max(left, 1.05 * right) + one.cost, one)
        for one in breaks[1:-1]
        if (left := one.above - first.above) < _SURELY_FITS * room
        and (right := last.above - one.above) < _FITS * room
    ]
    if not middles:
        return tuple(_between(steps, first, last))
    middle = min(middles)[1]
    opening, *rest = _between(steps, middle, last)
    return (*_between(steps, first, middle), replace(opening, starts_column=True), *rest)


def _between(steps: Sequence[PrintedStep], first: _Break, last: _Break) -> Iterator[PrintedStep]:
    for number in range(first.step, last.step + bool(last.block)):
        step, start = steps[number], first.block if number == first.step else 0
        blocks = step.blocks[start : last.block if number == last.step else None]
        yield replace(step, heading=None if start else step.heading, blocks=blocks)


def _height(block: PrintedBlock, column: float, font_size: float) -> float:
    match block:
        case Sentences():
            return text_height(column, font_size, block.text) - 0.25 * font_size
        case Working():
            return font_size * (sum(2.75 if _is_tall(line) else 1.45 for line in block.math.lines) - 0.43)
        case Sketch():
            return 1.2 * font_size + block.picture.height
        case Outcome():
            words = line_width(block.ask) if block.ask else 0
            return font_size * (1.5 if words + estimate_width(block.math) + 2.5 < column / font_size else 2.7)


def _is_tall(node: Math) -> bool:
    match node:
        case Brackets(body) | Radical(body):
            return _is_tall(body)
        case Row(items):
            return any(map(_is_tall, items))
    return isinstance(node, Fraction | LargeOperator)
