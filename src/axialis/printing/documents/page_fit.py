"""Fitting a solution to its page. Heights are estimated, since measuring would lay each page out twice."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from axialis.markup import Brackets, Fraction, LargeOperator, Math, Radical, Row, Text, estimate_width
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
_SURELY_FITS, _LIKELY_FITS, _FITS = 0.92, 0.96, 0.99
# Scales of the type and the sketches that may save a page, each with the share that it must fit in.
_COMPACT = ((0.92, _LIKELY_FITS), (0.86, _FITS))
_HEADING, _LONGEST_ENDING = 1.8, 24.0  # em


@dataclass(frozen=True)
class FittedSolution:
    steps: tuple[PrintedStep, ...]
    font_size: float


def fit_solution(solution: Solution, column: float, room: float, font_size: float) -> FittedSolution:
    """In two columns, `column` points wide, with `room` points left on the first page."""
    steps = _with_whole_ending(printed_steps(solution, column, font_size, 1.0), column, font_size)
    heights = [list(_runs(step, column, font_size)) for step in steps]
    if _fits(heights, _FITS * room):
        return FittedSolution(_balanced(steps, heights, _SURELY_FITS * room), font_size)
    for scale, share in _COMPACT:
        if sum(map(sum, heights)) * scale**2 > 2 * share * room:
            continue  # too long to be worth setting again
        size = round(scale * font_size, 2)
        compact = _with_whole_ending(printed_steps(solution, column, size, scale), column, size)
        if _fits([list(_runs(step, column, size)) for step in compact], share * room):
            return FittedSolution(tuple(compact), size)
    return FittedSolution(tuple(steps), font_size)


def text_height(width: float, font_size: float, *texts: Text | None) -> float:
    """In points, of texts that run on in one paragraph."""
    ems = sum(line_width(text) for text in texts if text)
    return 1.2 * font_size * math.ceil(1.04 * ems * font_size / width)


def _with_whole_ending(steps: list[PrintedStep], column: float, font_size: float) -> list[PrintedStep]:
    """A short last step stays in one piece with the note, so that no page holds only a line or two."""
    if len(steps) < 3 or not steps[-1].is_note:
        return steps
    *earlier, last, note = steps
    is_short = sum(_runs(last, column, font_size)) < _LONGEST_ENDING * font_size
    blocks = tuple(
        replace(block, leads_on=True)
        if isinstance(block, Sentences | Working) and (is_short or block is last.blocks[-1])
        else block
        for block in last.blocks
    )
    return [*earlier, replace(last, blocks=blocks), note]


def _fits(heights: Sequence[Sequence[float]], room: float) -> bool:
    ends = list(accumulate(run for step in heights for run in step))
    first = max((end for end in ends if end <= room), default=0.0)
    return not ends or ends[-1] - first <= room


def _balanced(
    steps: list[PrintedStep], heights: Sequence[Sequence[float]], room: float
) -> tuple[PrintedStep, ...]:
    """Neither engine balances columns, so the second is started at the step that divides them best."""
    ends = list(accumulate(map(sum, heights)))
    breaks = [
        (max(end, 1.1 * (ends[-1] - end)), number)
        for number, end in enumerate(ends[:-1], 1)
        if max(end, ends[-1] - end) < room and not (steps[number].is_note and number > 1)
    ]
    first = min(breaks)[1] if breaks else None
    return tuple(replace(step, starts_column=number == first) for number, step in enumerate(steps))


def _runs(step: PrintedStep, column: float, font_size: float) -> Iterator[float]:
    """The heights, in points, of the stretches that a column's end cannot divide."""
    run = font_size * (0.5 if step.is_note else _HEADING)
    for block in step.blocks:
        run += _height(block, column, font_size)
        if not (isinstance(block, Sentences | Working) and block.leads_on):
            yield run
            run = 0.0
    yield run


def _height(block: PrintedBlock, column: float, font_size: float) -> float:
    match block:
        case Sentences():
            return 0.25 * font_size + text_height(column, font_size, block.text)
        case Working():
            return font_size * sum(2.75 if _is_tall(line) else 1.55 for line in block.math.lines)
        case Sketch():
            return 1.8 * font_size + block.picture.height
        case Outcome():
            is_one_line = line_width(block.ask) + estimate_width(block.math) + 2.5 < column / font_size
            return font_size * (2.0 if is_one_line else 3.2)


def _is_tall(node: Math) -> bool:
    match node:
        case Brackets(body) | Radical(body):
            return _is_tall(body)
        case Row(items):
            return any(map(_is_tall, items))
    return isinstance(node, Fraction | LargeOperator)
