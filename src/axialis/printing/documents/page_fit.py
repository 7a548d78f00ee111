"""Fitting a solution to its page. Heights are estimated, since measuring would lay each page out twice."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from axialis.markup import Text
from axialis.printing.documents import heights
from axialis.printing.documents.columns import (
    Outcome,
    PrintedBlock,
    PrintedStep,
    Sentences,
    Sketch,
    Working,
    printed_steps,
)
from axialis.printing.documents.heights import NO_GAP, OVER_A_STEP, UNDER_A_HEADING, Gap
from axialis.solutions.solution import Solution

# The stretch of the spaces: where there is room, and at most, to fill a page that another follows
_USUAL, _LOOSEST = 0.5, 1.2
_SMALLER_SKETCHES = 0.92  # where that saves a page or a bad break
_LEAST_TYPE, _LEAST_SKETCHES = 0.97, 0.88  # at a pinch. Smaller type would be noticed
_LEAST_LAST_PAGE = 0.45  # of one column
_FEW_LINES = 6.0  # em
# Costs are in points of unused column
_INSIDE_A_STEP = 40.0
_NOTE_ALONE = 8.0  # times that
_SMALLER, _SMALLEST = 35.0, 140.0  # of smaller sketches, and of smaller type as well
_LONGER_RIGHT = 0.45  # for each point by which a last page's right column is the longer
_TIGHT = 40.0  # of a column whose spaces can hardly stretch
_OVERLEAF, _ON_A_SHORT_PAGE = 1.5, 2.5  # times the usual costs, at the end of a page and on a short last one


@dataclass(frozen=True)
class Placed:
    """A block on the page. Spaces are in em."""

    block: PrintedBlock
    above: float
    heading: Text | None  # of the step that it opens
    above_heading: float
    is_note: bool  # its heading then starts its first line


Column = tuple[Placed, ...]
Page = tuple[Column, ...]


@dataclass(frozen=True)
class FittedSolution:
    pages: tuple[Page, ...]
    font_size: float


class _Item(NamedTuple):
    """A `Placed` block, before its spaces are stretched."""

    block: PrintedBlock
    above: Gap
    heading: Text | None = None
    above_heading: Gap = NO_GAP
    is_note: bool = False


_Measured = tuple[_Item, float, float | None]  # with its height, and the harm of ending a column before it


class _Break(NamedTuple):
    """A place at which a column may end. Lengths are in points."""

    before: int  # this block, counted through the solution
    end: float  # of what comes before it, with the least spaces
    start: float  # of what follows, without the space that the top of a column drops
    give_to_end: float
    give_to_start: float
    cost: float


class _Flow(NamedTuple):
    """A solution in one long column."""

    blocks: list[_Item]
    breaks: list[_Break]  # from its start to its end


def fit_solution(
    solution: Solution, column: float, room: float, font_size: float, page: float
) -> FittedSolution:
    """In two columns, `column` points wide, with `room` points left on the first page and `page` on the next.

    Neither engine balances columns, so each is ended where that divides its page best.
    """
    if not solution.steps:
        return FittedSolution((), font_size)
    steps = printed_steps(solution, column, font_size)
    usual = [_measured(step, column, font_size, 1.0) for step in steps]
    smaller = [
        _measured(step, column, font_size, _SMALLER_SKETCHES) if Sketch in map(type, step.blocks) else same
        for step, same in zip(steps, usual, strict=True)
    ]
    flows = [_flow(usual, font_size), _flow(smaller, font_size)]
    options = [
        (middle[0] + _SMALLER * rank, FittedSolution((_last_page(flow, flow.breaks, room),), font_size))
        for rank, flow in enumerate(flows)
        if (middle := _middle(flow.breaks, room))
    ]
    size, (top, *_, bottom) = round(_LEAST_TYPE * font_size, 2), flows[-1].breaks

    @cache
    def smallest() -> _Flow:
        reset = printed_steps(solution, column, size)
        return _flow([_measured(step, column, size, _LEAST_SKETCHES) for step in reset], size)

    is_hopeful = _length(top, bottom) * _LEAST_TYPE * _LEAST_SKETCHES / _SMALLER_SKETCHES <= 2 * room
    is_needed = all(cost > room + _SMALLEST for cost, _ in options)
    if is_hopeful and is_needed and (middle := _middle(smallest().breaks, room)):
        fit = FittedSolution((_last_page(smallest(), smallest().breaks, room),), size)
        options.append((middle[0] + _SMALLEST, fit))
    if not options:
        for rank, flow in enumerate(flows):
            cost, pages = _two_pages(flow, room, page)
            options.append((cost + 2 * _SMALLER * rank, FittedSolution(pages, font_size)))
        if all(cost > 2 * _SMALLEST for cost, _ in options):
            cost, pages = _two_pages(smallest(), room, page)
            options.append((cost + 1.5 * _SMALLEST, FittedSolution(pages, size)))
    return min(options, key=lambda option: option[0])[1]


def _two_pages(flow: _Flow, room: float, page: float) -> tuple[float, tuple[Page, ...]]:
    """With their cost. The first is as full as it can be without leaving the second only a few lines."""
    top, *inner, bottom = flow.breaks
    best = math.inf, top, bottom, 0

    def unused(first: _Break, last: _Break) -> float:
        empty = max(0.0, room - _length(first, last, _LOOSEST))
        return empty * (0.5 + empty / 100) + _TIGHT * (_length(first, last, _USUAL / 2) > room)

    lefts = [(unused(top, one) + one.cost, one) for one in inner if _length(top, one) <= room]
    for index, end in reversed(list(enumerate(inner, 1))):  # the fullest first pages rule out the rest
        ending = 1.5 * max(0.0, _LEAST_LAST_PAGE * page - _length(end, bottom, _USUAL))
        firsts = [
            (cost + unused(one, end) + ending + _OVERLEAF * end.cost, one)
            for cost, one in lefts
            if cost <= best[0] and one.before < end.before and _length(one, end) <= room
        ]
        if firsts and min(firsts)[0] <= best[0] and (second := _middle(flow.breaks[index:], page)):
            cost, middle = min(firsts)
            best = min(best, (cost + second[1].cost / 2, middle, end, index))
    cost, middle, end, index = best
    if cost == math.inf:  # the engine breaks it where it must
        return cost, ((_column(flow, top, bottom, 0.0),),)
    first = tuple(
        _column(flow, one, other, _stretch(one, other, room, _LOOSEST))
        for one, other in pairwise((top, middle, end))
    )
    return cost, (first, _last_page(flow, flow.breaks[index:], page))


def _last_page(flow: _Flow, breaks: Sequence[_Break], room: float) -> Page:
    middle = _middle(breaks, room)
    assert middle
    columns = [(one, other) for one, other in pairwise((breaks[0], middle[1], breaks[-1])) if one != other]
    return tuple(_column(flow, *each, _stretch(*each, room, _USUAL)) for each in columns)


def _length(first: _Break, last: _Break, stretch: float = 0.0) -> float:
    return last.end - first.start + stretch * (last.give_to_end - first.give_to_start)


def _stretch(first: _Break, last: _Break, room: float, most: float) -> float:
    """Of the spaces in a column, to fill it. Only a few values are used, so that Typst reuses its work."""
    give = max(last.give_to_end - first.give_to_start, 1.0)
    return min(most, int(10 * (room - _length(first, last)) / give) / 10)


def _middle(breaks: Sequence[_Break], room: float) -> tuple[float, _Break] | None:
    """The best end of a first column with its cost, if all from the first break to the last will fit two."""
    top, bottom = breaks[0], breaks[-1]
    middles, weight = [], _ON_A_SHORT_PAGE if _length(top, bottom) < 0.55 * room else 1.0
    for one in breaks[1:]:
        if max(_length(top, one), _length(one, bottom)) <= room:
            left, right = _length(top, one, _USUAL), _length(one, bottom, _USUAL)
            faults = one.cost + _LONGER_RIGHT * max(0.0, right - left)
            middles.append((max(left, right) + weight * faults, one))
    best = min(middles, default=None)
    if best and best[1] is bottom and not top.before:  # under a problem, two parts stand side by side
        return min((each for each in middles[:-1] if not each[1].cost), default=best)
    return best


def _column(flow: _Flow, first: _Break, last: _Break, stretch: float) -> Column:
    return tuple(
        Placed(one.block, one.above.at(stretch), one.heading, one.above_heading.at(stretch), one.is_note)
        for one in flow.blocks[first.before : last.before]
    )


def _measured(step: PrintedStep, column: float, font_size: float, zoom: float) -> list[_Measured]:
    items = list(_items(step, zoom))
    sizes = [
        heights.height(one.block, column, font_size, one.heading if one.is_note else None)
        + heights.HEADING * font_size * bool(one.heading and not one.is_note)
        for one in items
    ]
    return list(zip(items, sizes, _harms(step, sizes, font_size), strict=True))


def _flow(steps: Sequence[list[_Measured]], font_size: float) -> _Flow:
    blocks: list[_Item] = []
    breaks, length, give = [], 0.0, 0.0
    for step in steps:
        for one, size, harm in step:
            if harm is not None:
                dropped = one.above if one.above_heading is NO_GAP else one.above_heading
                start, give_to_start = length + font_size * dropped.least, give + font_size * dropped.give
                breaks.append(_Break(len(blocks), length, start, give, give_to_start, harm * _INSIDE_A_STEP))
            blocks.append(one)
            length += size + font_size * (one.above.least + one.above_heading.least)
            give += font_size * (one.above.give + one.above_heading.give)
    return _Flow(blocks, [*breaks, _Break(len(blocks), length, length, give, give, 0.0)])


def _items(step: PrintedStep, zoom: float) -> Iterator[_Item]:
    blocks = [one.zoomed(zoom) if isinstance(one, Sketch) and zoom < 1 else one for one in step.blocks]
    if step.is_note and isinstance(blocks[0], Sentences):
        yield _Item(blocks[0], OVER_A_STEP, step.heading, is_note=True)
    else:
        yield _Item(blocks[0], UNDER_A_HEADING, step.heading, OVER_A_STEP)
    for before, block in pairwise(blocks):
        yield _Item(block, heights.gap(before, block))


def _harms(step: PrintedStep, sizes: Sequence[float], font_size: float) -> Iterator[float | None]:
    """Of ending a column before each block; None where it may not end."""
    yield _NOTE_ALONE * step.is_note
    ends = list(accumulate(sizes))
    for (before, after), above in zip(pairwise(step.blocks), ends, strict=False):
        if isinstance(before, Sentences | Working) and before.leads_on:
            yield None
        else:
            is_closing_sketch = isinstance(after, Sketch) and after is step.blocks[-1]
            yield (
                _harm(before, after)
                + 3 * is_closing_sketch
                + (min(above, ends[-1] - above) < _FEW_LINES * font_size)
            )


def _harm(before: PrintedBlock, after: PrintedBlock) -> float:
    """Least after an answer, most within a group that is read together."""
    match before, after:
        case Sketch(), _:
            return 8.0
        case _, Sketch() | Outcome():
            return 3.0
        case Outcome(), _:
            return 0.5
        case _, Working() | Sentences(is_lead_in=True):
            return 2.5
    return 1.0
