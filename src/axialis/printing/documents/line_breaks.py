"""Where a displayed equation is broken in its column. Widths are in em."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain, pairwise
from typing import NamedTuple

from axialis.markup import Math, Number, Operator, Scripts, Space, Upright, estimate_width, row, signs
from axialis.markup.nodes import once_per_node
from axialis.printing.documents.content import DisplayLine
from axialis.solutions.solution import Equation

INDENT = 0.7  # of an equation. A lead-in starts at the margin
_AFTER_LEAD, _APART = Space(0.8), Space(1.5)
_NUMBER_WIDTH, _SAFETY = 2.2, 0.6
_CARRIED_ON, _DEEPER, _GAP = 1.0, 0.8, 0.25  # a further side, a further term, and the room beside a sign
_SHORT = 10.0  # a result of this width looks lost on a line of its own
_LEAST_SCALE, _LEAST_TO_ALIGN = 0.97, 0.93  # of the type, where that saves a break or the alignment
_MOST_STACKED = 4  # equations of one display; more of them share lines
# Costs, where that of a line with no fraction is 1
_TALL_LINE, _LEAD_ABOVE, _LABEL_ABOVE, _UNALIGNED = 1.9, 0.9, 12.0, 6.0
_COMMA, _TIMES, _EQUALS = map(Operator, ",×=")
_OPERAND = Upright("")  # before a sign that starts a line, so that it is spaced as one between two terms


class Broken(NamedTuple):
    lines: tuple[DisplayLine, ...]
    scale: float = 1.0  # of the type
    has_lead: bool = False  # on its first line. If not, any lead-in needs a line of its own


@dataclass(frozen=True)
class _Piece:
    """What lies between two places at which a line may break. Two are equal if they break alike."""

    items: list[Math] = field(compare=False)
    sign: str  # with which it starts, if any
    width: float
    opens: signs.Gap  # "relation" for a side, "binary" for a term or a factor
    is_tall: bool


class _Plan(NamedTuple):
    cost: float
    widest: float
    starts: list[list[int]]  # for each equation, the pieces that begin its lines
    has_lead: bool
    is_aligned: bool


def stacked(display: Equation, column: float) -> list[Equation]:
    """A display for each of its equations, if they will not share a line and share no number."""
    may_part = not display.number and 1 < len(_equations(display)) <= _MOST_STACKED
    return _parted(display) if may_part and not _on_one_line(display, column - _SAFETY) else [display]


@once_per_node
def _parted(display: Equation) -> list[Equation]:
    equations = _equations(display)
    return [Equation((row(*items),), None if n else display.lead) for n, items in enumerate(equations)]


def broken(displays: Sequence[Equation], column: float) -> list[Broken]:
    """The displays of one step, each on as many lines as it needs. Twins, as for f₁ and f₂, break alike."""
    done = [_on_one_line(one, _room(one, column)) for one in displays]
    for display, setting in zip(displays, done, strict=True):
        if setting is None:
            twins = {n: one for n, one in enumerate(displays) if _are_twins(one, display)}
            plan = _plan(list(twins.values()), room := _room(display, column))
            for n, one in twins.items():
                done[n] = Broken(tuple(_lines(one, plan)), scale_to_fit(plan.widest, room), plan.has_lead)
    return list(filter(None, done))


def scale_to_fit(width: float, room: float) -> float:
    """Of the type: 1, unless it is wider than the room."""
    return 1.0 if width <= room else round(room / width - 0.005, 2)


def _room(display: Equation, column: float) -> float:
    return column - (_NUMBER_WIDTH if display.number else _SAFETY)


def _opening(display: Equation, has_lead: bool) -> tuple[list[Math], float]:
    """What stands before the equation on its first line, and how far in the equation then starts."""
    if display.lead and has_lead:
        return [display.lead, _AFTER_LEAD], estimate_width(display.lead) + _AFTER_LEAD.em
    return [], INDENT


def _on_one_line(display: Equation, room: float) -> Broken | None:
    width, setting = _unbroken(display)
    return setting if width <= room else None


@once_per_node
def _unbroken(display: Equation) -> tuple[float, Broken]:
    """With its width."""
    items, start = _opening(display, has_lead=True)
    line = row(*_side_by_side(_equations(display)))
    setting = Broken((DisplayLine(None, row(*items, *_signed(line))),), has_lead=bool(display.lead))
    return start + estimate_width(line), setting


def _side_by_side(equations: Sequence[list[Math]]) -> list[Math]:
    first, *others = equations
    return [*first, *(item for items in others for item in (_COMMA, _APART, *_signed(row(*items))))]


def _signed(line: Math) -> Sequence[Math]:
    """After a space, a leading minus would be set as a subtraction."""
    first, *rest = signs.items_of(line)
    return (Upright("−") if first == Operator("−") else first, *rest)


@once_per_node
def _equations(display: Equation) -> list[list[Math]]:
    """Those of a display, without the commas and the breaks that part them on a wider page."""
    equations: list[list[Math]] = [[]]
    for line in display.lines:
        for index, item in enumerate(signs.items_of(line)):
            is_wide_gap = isinstance(item, Space) and item.em >= 1
            if (index == 0 or is_wide_gap) and equations[-1][-1:] == [_COMMA]:
                equations[-1].pop()
                equations.append([])
            if not (is_wide_gap and (index == 0 or not equations[-1])):
                equations[-1].append(item)
    return equations


@once_per_node
def _pieces(display: Equation) -> list[list[_Piece]]:
    """Of each equation. Where there are many, short ones share a line and count as one."""
    equations = _equations(display)
    if len(equations) <= _MOST_STACKED:
        return [_cut(items) for items in equations]
    pairs = [equations[n : n + 2] for n in range(0, len(equations), 2)]
    if any(estimate_width(row(*items)) > _SHORT for items in equations):
        return [_cut(items) for items in equations]
    return [_cut(_side_by_side(pair)) for pair in pairs]


def _cut(items: list[Math]) -> list[_Piece]:
    """Before each sign, but for a leading minus, the × of a power of ten and a closing "= 0"."""
    cuts: list[tuple[signs.Gap, list[Math]]] = [("none", [])]
    previous: Math | None = None
    for (gap, item), after in zip(signs.with_gaps(row(*items)), (*items[1:], None), strict=True):
        if gap in ("relation", "binary") and type(item) is Operator and type(previous) is not Operator:
            is_power_of_ten = item == _TIMES and isinstance(after, Scripts) and after.base == Number("10")
            is_nought = item == _EQUALS and after is items[-1] and after == Number("0")
            cuts += [] if is_power_of_ten or is_nought else [(gap, [])]
        cuts[-1][1].append(item)
        previous = item
    return [_piece(cut, gap) for gap, cut in cuts]


def _piece(items: list[Math], opens: signs.Gap) -> _Piece:
    whole, gap = row(*items), {"relation": _GAP, "binary": 2 * _GAP}.get(opens, 0)
    sign = items[0].sign if items and isinstance(items[0], Operator) else ""
    return _Piece(items, sign, estimate_width(whole) + gap, opens, signs.is_tall(whole))


def _are_twins(one: Equation, other: Equation) -> bool:
    """Whether they find the same kind of quantity by formulas of one shape."""

    if one is other:
        return True
    if (_letter(one), bool(one.lead), bool(one.number)) != (
        _letter(other),
        bool(other.lead),
        bool(other.number),
    ):
        return False
    ours, theirs = _pieces(one), _pieces(other)
    return list(map(len, ours)) == list(map(len, theirs)) and all(
        (a.opens, a.is_tall) == (b.opens, b.is_tall)
        and abs(a.width - b.width) < 1.5 + min(a.width, b.width) / 4
        for a, b in zip(chain(*ours), chain(*theirs), strict=True)
    )


def _letter(display: Equation) -> Math:
    first = _equations(display)[0][0]
    return first.base if isinstance(first, Scripts) else first


def opens_a_list(display: Equation, following: Equation) -> bool:
    """Whether its lead-in also serves the next display: "From (1):" before N₁, N₂ and N₃."""
    return not following.lead and _letter(display) == _letter(following)


def _left_side(pieces: Sequence[_Piece]) -> int:
    """How many of them come before the first relation; none if there is no relation."""
    return next((n for n, piece in enumerate(pieces) if piece.opens == "relation"), 0)


def _plan(twins: Sequence[Equation], room: float) -> _Plan:
    """One for all of them, made for the widest of each piece."""
    equations = tuple(
        tuple(max(alike, key=lambda piece: piece.width) for alike in zip(*each, strict=True))
        for each in zip(*map(_pieces, twins), strict=True)
    )
    lead_width = max(_opening(one, has_lead=True)[1] for one in twins) if twins[0].lead else 0.0
    return _best_plan(equations, room, lead_width, not isinstance(twins[0].lead, Upright | None))


@lru_cache(maxsize=2048)  # all digits are equally wide, so variants share most of their plans
def _best_plan(
    equations: tuple[tuple[_Piece, ...], ...], room: float, lead_width: float, is_labelled: bool
) -> _Plan:
    """Further sides stand under the first relation. A lead-in that leaves no room for that goes above.

    A label such as "ΣM = 0:" is part of its equation, so there the alignment gives way first.
    """
    above = _LABEL_ABOVE if is_labelled else _LEAD_ABOVE * bool(lead_width)
    lefts = [_width(pieces[: _left_side(pieces)]) for pieces in equations]

    def plan(has_lead: bool, is_aligned: bool) -> _Plan:
        start = lead_width if has_lead else INDENT
        cost = above * (not has_lead) + _UNALIGNED * (not is_aligned)
        widest, starts = 0.0, []
        for pieces, left in zip(equations, lefts, strict=True):
            hang = start + max(lefts) if is_aligned else INDENT + _CARRIED_ON
            first = hang - left if is_aligned else start
            own, ends = _cheapest(pieces, first, hang, room, _left_side(pieces) * is_aligned)
            widths = (_width(pieces[a:b]) + (hang if a else first) for a, b in pairwise(ends))
            cost, widest = cost + own, max(widest, *widths)
            starts.append(ends[:-1])
        return _Plan(cost, widest, starts, has_lead, is_aligned)

    leads = (True, False) if lead_width else (False,)
    best = min(plan(has_lead, True) for has_lead in leads) if all(lefts) else None
    if best and best.cost < _UNALIGNED + 2 * len(equations):
        return best
    return min(filter(None, (best, plan(False, False), plan(True, False) if is_labelled else None)))


def _cheapest(
    pieces: Sequence[_Piece], first: float, hang: float, room: float, kept: int
) -> tuple[float, list[int]]:
    """The cost, and the bounds of the lines. These start `first` and `hang` in. None ends by piece `kept`."""
    best: list[tuple[float, list[int]]] = [(0.0, [0])]
    for end in range(kept + 1, len(pieces) + 1):
        cost, starts = min(
            (cost + _cost(pieces, starts[-1], end, hang if starts[-1] else first, room), starts)
            for cost, starts in best
        )
        best.append((cost, [*starts, end]))
    return best[-1]


def _lines(display: Equation, plan: _Plan) -> Iterator[DisplayLine]:
    opening = _opening(display, plan.has_lead)[0]
    carried_on = 0.0 if plan.is_aligned else _CARRIED_ON + INDENT * plan.has_lead
    for number, (pieces, starts) in enumerate(zip(_pieces(display), plan.starts, strict=True)):
        split = _left_side(pieces) * plan.is_aligned
        for start, end in pairwise((*starts, len(pieces))):
            items = [item for piece in pieces[start or split : end] for item in piece.items]
            if start:
                indent = carried_on + _DEEPER * (pieces[start].opens == "binary")
                yield DisplayLine(None, row(*[Space(indent)] * bool(indent), _OPERAND, *items))
            elif plan.is_aligned:
                side = _signed(row(*(item for piece in pieces[:split] for item in piece.items)))
                yield DisplayLine(row(*opening, *side), row(_OPERAND, *items), is_apart=number > 0)
            else:
                yield DisplayLine(None, row(*opening, *_signed(row(*items))), is_apart=number > 0)
        opening = []


def _width(line: Sequence[_Piece]) -> float:
    return sum(piece.width for piece in line) + _DEEPER * bool(line and line[0].opens == "binary")


def _cost(pieces: Sequence[_Piece], start: int, end: int, indent: float, room: float) -> float:
    """Of a line that holds these pieces: its height, and more for each thing that an editor would mark."""
    line, following = pieces[start:end], pieces[end] if end < len(pieces) else None
    width = indent + _width(line)
    relations = [piece for piece in line if piece.opens == "relation"]
    cost = (_TALL_LINE if any(piece.is_tall for piece in line) else 1) + (width / room) ** 2 / 10
    if width > room:
        scale = room / width
        cost += 0.5 if scale >= _LEAST_SCALE else 4 if scale >= _LEAST_TO_ALIGN else 100 / scale
    if line[0].opens == "binary":
        cost += 3 if line[0].sign == "×" else 1.2
        cost += 3 * bool(relations)  # "+ b = c" would read as an equation
    if not start and following and not relations:  # a left side with nothing beside it
        cost += 2.5 if width < room / 2 or following.opens == "binary" else 0.6
    elif following is None:
        cost += 0.3 * bool(start and len(line) == 1 and relations and line[0].width < _SHORT)
    elif following.opens == "binary":
        # At the end of a line, the first term of a broken side would read as the result.
        cost += 2 * (len(relations) > (line[0].opens != "binary"))
        cost += 2 * (line[-1].opens == "relation" and line[-1].width < _SHORT and line[0].opens != "relation")
    elif following.sign == "=" and any(piece.sign != "=" for piece in relations[1:]):
        cost += 8  # after "a = 4 < b", a line "= 5" would read as the value of a
    return cost
