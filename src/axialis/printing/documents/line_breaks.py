"""Where a displayed equation is broken in its column. Widths are in em."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from axialis.markup import Math, Number, Operator, Scripts, Space, Upright, estimate_width, row, signs

_AFTER_LEAD, _APART = Space(0.7), Space(1.5)
_CARRIED_ON, _DEEPER, _GAP = 1.0, 0.8, 0.25  # a further side, a further term, and the room beside a sign
_SHORT = 10.0  # a result of this width looks lost on a line of its own
_LEAST_SCALE = 0.97  # of the type, where that saves a break
_COMMA, _TIMES, _EQUALS = map(Operator, ",×=")


class _Piece(NamedTuple):
    """What lies between two places at which a line may break."""

    items: list[Math]
    width: float
    opens: signs.Gap  # "relation" for a side, "binary" for a term or a factor


def broken(lines: Sequence[Math], lead: Math | None, room: float) -> tuple[tuple[Math, ...], float]:
    """The equations on as many lines as they need, and the width of the widest."""
    result: list[list[Math]] = []
    used, widest = room, 0.0
    for items in _equations(lines):
        opening: list[Math] = [lead, _AFTER_LEAD] if lead and not result else []
        width = estimate_width(row(*opening, *items))
        if used + _APART.em + width <= room:  # only equations that are whole share a line
            result[-1] += (_COMMA, _APART, *items)
            used += _APART.em + width + _GAP
        elif width <= room:
            result.append([*opening, *items])
            used = width
        else:
            own, width = _over_lines(_pieces(opening, items), room)
            result += own
            used = room
        widest = max(widest, width)
    return tuple(row(*line) for line in result), widest


def _equations(lines: Sequence[Math]) -> list[list[Math]]:
    """The equations of a chain, without the commas and the breaks that part them on a wider page."""
    equations: list[list[Math]] = [[]]
    for line in lines:
        for index, item in enumerate(signs.items_of(line)):
            is_wide_gap = isinstance(item, Space) and item.em >= 1
            if equations[-1][-1:] == [_COMMA] and (index == 0 or is_wide_gap):
                equations[-1].pop()
                equations.append([])
            if not (is_wide_gap and (index == 0 or not equations[-1])):
                equations[-1].append(item)
    return equations


def _pieces(opening: list[Math], items: list[Math]) -> list[_Piece]:
    """Cut before each sign, but for a leading minus, the × of a power of ten and a closing "= 0"."""
    cuts: list[tuple[signs.Gap, list[Math]]] = [("none", [*opening])]
    previous: Math | None = None
    for (gap, item), after in zip(signs.with_gaps(row(*items)), (*items[1:], None), strict=True):
        if gap in ("relation", "binary") and type(item) is Operator and type(previous) is not Operator:
            is_power_of_ten = item == _TIMES and isinstance(after, Scripts) and after.base == Number("10")
            is_nought = item == _EQUALS and after is items[-1] and after == Number("0")
            cuts += [] if is_power_of_ten or is_nought else [(gap, [])]
        cuts[-1][1].append(item)
        previous = item
    gaps = {"relation": _GAP, "binary": 2 * _GAP}
    return [_Piece(cut, estimate_width(row(*cut)) + gaps.get(gap, 0), gap) for gap, cut in cuts]


def _over_lines(pieces: list[_Piece], room: float) -> tuple[list[list[Math]], float]:
    """At the breaks that cost least. Further sides stand under the first relation, if they all fit there."""
    best: list[tuple[float, list[int]]] = [(0.0, [0])]
    for end in range(1, len(pieces) + 1):
        cost, starts = min((cost + _cost(pieces, starts[-1], end, room), starts) for cost, starts in best)
        best.append((cost, [*starts, end]))
    first, *further = (pieces[start:end] for start, end in pairwise(best[-1][1]))

    def widest(hang: float) -> float:
        return max((_width(first), *(hang + _width(line) for line in further)))

    left = next((_width(first[:n]) for n, piece in enumerate(first) if piece.opens == "relation"), room)
    hang = left if left < room / 2 and widest(left) <= max(room, widest(_CARRIED_ON)) else _CARRIED_ON
    lines = [[item for piece in line for item in piece.items] for line in (first, *further)]
    side = left if left < room else hang  # where the side that is being carried on began
    for (above, line), (before, own) in zip(pairwise(lines), pairwise((first, *further)), strict=True):
        side = side if own[0].opens == "binary" else hang
        indent = max(hang, min(side, room - _width(own))) + _DEEPER * (own[0].opens == "binary")
        if own[0].opens == "binary" and _looks_finished(before):
            above += line.pop(0), Upright("")
            indent += _DEEPER
        # The empty operand spaces the sign as one between two terms.
        line[:0] = [Space(round(indent, 2)), Upright("")]
    return lines, widest(hang)


def _looks_finished(line: Sequence[_Piece]) -> bool:
    """A short first term alone on its line would read as the result, so it keeps the sign after it."""
    return len(line) == 1 and line[0].opens == "relation" and line[0].width < _SHORT


def _width(line: Sequence[_Piece]) -> float:
    return sum(piece.width for piece in line) + _DEEPER * (line[0].opens == "binary")


def _cost(pieces: Sequence[_Piece], start: int, end: int, room: float) -> float:
    """Of a line that holds these pieces: 1, and more for each thing that an editor would mark."""
    line, following = pieces[start:end], pieces[end] if end < len(pieces) else None
    width = _width(line) + _CARRIED_ON * bool(start)
    relations = [piece for piece in line if piece.opens == "relation"]
    cost = 1 + (width / room) ** 2 / 10
    if width > room:
        cost += 0.5 if width * _LEAST_SCALE <= room else 100 * width / room
    if line[0].opens == "binary":
        cost += 3 if line[0].items[0] == _TIMES else 1.2
        cost += 3 * bool(relations)  # "+ b = c" would read as an equation
    if not start and following and not relations:  # a left side with nothing beside it
        cost += 2.5 if width < room / 2 or following.opens == "binary" else 0.6
    elif following is None:
        cost += bool(start and len(line) == 1 and relations and line[0].width < _SHORT)
    elif following.opens == "binary":
        # At the end of a line, the first term of a broken side would read as the result.
        cost += 2 * (len(relations) > (line[0].opens != "binary"))
        cost += 2 * (line[-1].opens == "relation" and line[-1].width < _SHORT and line[0].opens != "relation")
    elif len(relations) > 1 and relations[-1].items[0] != _EQUALS:
        cost += 2  # "> b" belongs with the "= 5" after it
    return cost
