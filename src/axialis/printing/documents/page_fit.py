"""Fitting a solution to its page. Heights are estimated, since measuring would lay each page out twice."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import NamedTuple

from axialis.markup import Text, Words, estimate_width
from axialis.markup.fonts import text_width
from axialis.markup.signs import is_tall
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

_FITS = 0.99  # of a column, which allows for the error of the estimates
_LEAST_LAST_PAGE = 0.5  # of one column
# In em
_TIGHT = 0.55
_SPACINGS = (0.85, 0.7, _TIGHT)  # around an equation
_HEADING = 1.7
_INSIDE_A_STEP = 7.0  # by which a column may rather be longer than end there
_FEW_LINES = 7.0
_CRAMPED = 6.0  # by which a first page may rather be shorter than be set tight
_NOTE_ALONE = 5.0  # times the cost of ending a column inside a step
_WORD_SPACE = 0.27
_RAGGED = 1.8  # lost at the end of a line of text
# Of the type and of the sketches. The first that needs only one page is used. Smaller type would be noticed.
_SCALES = ((1.0, 1.0), (1.0, 0.9), (0.97, 0.86))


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
    blocks_above: int
    cost: float  # in points of difference between the columns


def fit_solution(
    solution: Solution, column: float, room: float, font_size: float, page: float
) -> FittedSolution:
    """In two columns, `column` points wide, with `room` points left on the first page and `page` on the next.

    Neither engine balances columns, so each is ended where that divides its page best.
    """
    steps = printed_steps(solution, column, font_size, 1.0)
    breaks = _breaks(steps, column, font_size)
    options: list[tuple[float, float, float, list[_Break], list[PrintedStep]]] = []
    for scale, zoom in _SCALES:
        if _spaced(breaks[-1:], _TIGHT * font_size)[0].above * zoom > 2 * room:
            continue  # too long to be worth setting again
        size = round(scale * font_size, 2)
        own_steps = printed_steps(solution, column, size, zoom) if zoom < 1 else steps
        own = _breaks(own_steps, column, size) if zoom < 1 else breaks
        options += [
            (middle.cost + (zoom < 1) * _INSIDE_A_STEP * font_size, -size, -spacing, spaced, own_steps)
            for spacing in _SPACINGS
            if (middle := _middle(spaced := _spaced(own, spacing * size), room))
        ]
        # A smaller size is worth trying if this one would part a few lines from their step.
        if any(cost <= (1 + (zoom < 1)) * _INSIDE_A_STEP * font_size for cost, *_ in options):
            break
    if not options:
        return _over_two_pages(steps, breaks, room, page, font_size)
    _, size, spacing, spaced, steps = min(options, key=lambda option: option[:3])
    return FittedSolution((_page(steps, spaced, room),), -size, -spacing)


def _over_two_pages(
    steps: Sequence[PrintedStep], breaks: Sequence[_Break], room: float, page: float, font_size: float
) -> FittedSolution:
    """The first is as full as it can be without leaving the second only a few lines."""
    options = []
    for spacing in _SPACINGS:
        spaced = _spaced(breaks, spacing * font_size)
        for n, end in enumerate(spaced[1:-1], 1):
            rest = spaced[-1].above - end.above
            if rest < 1.5 * page and end.above > room and (middle := _middle(spaced[: n + 1], room)):
                waste = end.cost + middle.cost - end.above + 2 * max(0, _LEAST_LAST_PAGE * page - rest)
                # A cramped or lopsided first page is worse than a few more lines on the second.
                lean = end.above - 2 * middle.above  # by which the right column is the longer
                waste += max(lean, -lean / 2) + _CRAMPED * font_size * (spacing == _TIGHT)
                options.append((waste, spacing, spaced[: n + 1], spaced[n:]))
    if not options:
        return FittedSolution((tuple(steps),), font_size, _TIGHT)
    _, spacing, first, second = min(options)
    return FittedSolution((_page(steps, first, room), _page(steps, second, page)), font_size, spacing)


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


def _breaks(steps: Sequence[PrintedStep], column: float, font_size: float) -> list[_Break]:
    """All of them, from the start of the solution to its end, with no space between the blocks."""
    breaks, above, count, inside = [], 0.0, 0, _INSIDE_A_STEP * font_size
    for number, step in enumerate(steps):
        breaks.append(_Break(number, 0, above, count, _NOTE_ALONE * inside * step.is_note))
        heading = font_size * (0.3 if step.is_note else _HEADING)
        ends = list(accumulate((_height(block, column, font_size) for block in step.blocks), initial=heading))
        for index, (block, after) in enumerate(pairwise(step.blocks), 1):
            if not (isinstance(block, Sentences | Working) and block.leads_on):
                is_few = min(ends[index], ends[-1] - ends[index]) < _FEW_LINES * font_size
                share = _harm(block, after) + is_few
                breaks.append(_Break(number, index, above + ends[index], count + index, share * inside))
        above, count = above + ends[-1], count + len(step.blocks)
    return [*breaks, _Break(len(steps), 0, above, count, 0)]


def _harm(before: PrintedBlock, after: PrintedBlock) -> float:
    """Of ending a column between them: least after an answer, most within a group that is read together."""
    if isinstance(before, Outcome):
        return 2.0 if isinstance(after, Outcome) else 0.5
    if isinstance(after, Outcome) or Sketch in (type(before), type(after)):
        return 2.5
    return 3.5 if isinstance(after, Working) else 1.0


def _spaced(breaks: Sequence[_Break], space: float) -> list[_Break]:
    return [
        _Break(step, block, above + space * count, count, cost) for step, block, above, count, cost in breaks
    ]


def _middle(breaks: Sequence[_Break], room: float) -> _Break | None:
    """The best end of a first column, if all from the first break to the last will fit two of them."""
    top, bottom = breaks[0].above, breaks[-1].above
    middles = [
        (max(one.above - top, 1.05 * (bottom - one.above)) + one.cost, one)
        for one in breaks[1:]
        if max(one.above - top, bottom - one.above) <= _FITS * room
    ]
    return min(middles)[1] if middles else None


def _page(steps: Sequence[PrintedStep], breaks: Sequence[_Break], room: float) -> tuple[PrintedStep, ...]:
    """From the first break to the last."""
    middle = _middle(breaks, room) or breaks[-1]
    left, right = (
        _between(steps, breaks[0], middle),
        list(_between(steps, middle, breaks[-1])) if middle != breaks[-1] else [],
    )
    return (*left, *(replace(step, starts_column=step is right[0]) for step in right))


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
            return font_size * (sum(2.85 if is_tall(line) else 1.57 for line in block.math.lines) - 0.55)
        case Sketch():
            return 1.2 * font_size + block.picture.height
        case Outcome():
            words = line_width(block.ask) if block.ask else 0
            return font_size * (1.5 if words + estimate_width(block.math) + 2.5 < column / font_size else 2.7)
