"""Making equations breakable: into lines for paper, and into pieces that fit a phone."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from axialis.markup import (
    Brackets,
    Fraction,
    Math,
    Number,
    Operator,
    Radical,
    Row,
    Scripts,
    Space,
    Upright,
    estimate_width,
    row,
)
from axialis.markup.signs import items_of

Measured = tuple[str, Math, float]  # a side, with the sign before it and its width

# The widest that anything unbreakable may be, in em: in a column on paper, and on a screen of 390 px.
COLUMN_WIDTH, PHONE_WIDTH = 24.0, 14.5
_SIGN_WIDTH = 1.3
_SURELY = 0.85  # of the room: a browser sets brackets and scripts wider than they are on paper
_FEW = 6  # plain items, which are not worth measuring
_PLUS, _MINUS, _TIMES, _DIVIDE, _COMMA = map(Operator, "+−×÷,")
_operator = cache(Operator)  # shared, since printers keep their work on a node
_APART, _OPENING = Space(2), Upright("[")
_HALF = row(Number("1"), Operator("/"), Number("2"))


def lines_of(sides: Sequence[Measured]) -> tuple[Math, ...]:
    """A line for each equation, or for several that fit a column together. A comma starts an equation."""
    equations: list[list[Measured]] = []
    for sign, node, width in sides:
        if sign in ("", ","):
            equations.append([])
        equations[-1].append(("" if sign == "," else sign, node, width))

    lines: list[list[Math]] = []
    used = COLUMN_WIDTH
    for equation in equations:
        items: list[Math] = []
        for sign, node, width in equation:
            items += [_operator(sign)] if sign else []
            items += items_of(node) if width <= COLUMN_WIDTH else _opened(node, COLUMN_WIDTH)
        needed = sum(width + _SIGN_WIDTH for _, _, width in equation) + _APART.em
        if lines:
            lines[-1].append(_COMMA)
        if used + needed <= COLUMN_WIDTH:
            # After a space, a leading minus would be set as a subtraction.
            lines[-1] += (_APART, Upright("−") if items[0] == _MINUS else items[0], *items[1:])
            used += needed
        else:
            lines.append(items)
            used = needed - _APART.em
    return tuple(row(*line) for line in lines)


def pieces_of(line: Math, most: float) -> tuple[tuple[Math, ...], ...]:
    """Each equation on the line, cut before its relations, and further where a side is wider than `most`."""
    equations: list[list[list[Math]]] = [[[]]]
    for item in items_of(line):
        if type(item) is Space and item.em == _APART.em:
            equations.append([[]])
        elif type(item) is Operator and item.sign in "=<>":
            equations[-1].append([item])
        else:
            equations[-1][-1].append(item)
    return tuple(
        tuple(piece for side in sides for piece in _narrowed(_Side(side), most)) for sides in equations
    )


class _Side(tuple[Math, ...]):
    """A cheap cache key: variants share the very nodes of a side in symbols, and a tree is slow to hash."""

    def __hash__(self) -> int:
        return hash(tuple(map(id, self)))


@lru_cache(maxsize=1024)
def _narrowed(side: _Side, most: float) -> tuple[Math, ...]:
    whole = Row(tuple(side))
    is_short = len(side) <= _FEW and not any(type(item) in (Fraction, Brackets, Radical) for item in side)
    if is_short or estimate_width(whole) <= _SURELY * most:
        return (whole,)
    terms: list[list[Math]] = [[]]
    for item in _opened(whole, most):
        if type(item) is Operator and item.sign in "+−÷×" and _can_break(terms[-1], item):
            terms.append([Space(0.01)])  # so that the sign is spaced as one between two terms
        terms[-1].append(item)
    return tuple(row(*term) for term in terms)


def _can_break(before: list[Math], sign: Math) -> bool:
    """Not before a leading minus, nor inside a number with a power of ten."""
    if not before or isinstance(before[-1], Operator) or before[-1] == _OPENING:
        return False
    return sign != _TIMES or not isinstance(before[-1], Number)


def _is_factor(item: Math) -> bool:
    return isinstance(item.base if isinstance(item, Scripts) else item, Brackets | Fraction | Radical)


def _opened(node: Math, most: float) -> Iterator[Math]:
    """The items of a row, with any that is wider than `most` rewritten so that it can be broken."""
    run, previous = 0.0, None  # the width since the last place to break
    for item in items_of(node):
        width = estimate_width(item)
        if type(item) is Operator and item in (_PLUS, _MINUS):
            run = 0.0
        elif run + width > most and previous and _is_factor(previous) and _is_factor(item):
            yield _TIMES
            run = 0.0
        run, previous = run + width, item
        match item:
            case _ if width <= most:
                yield item
            case Fraction(top, bottom):
                yield from (*_enclosed(top, most), _DIVIDE, *_enclosed(bottom, most))
            case Radical(body):
                yield from _enclosed(body, most, _HALF)
            case Brackets(body, "|", "|"):
                yield from (Upright("|"), *_opened(body, most), Upright("|"))
            case Brackets(body):
                yield from _enclosed(body, most)
            case Scripts(Brackets(body), None, power):
                yield from _enclosed(body, most, power)
            case _:
                yield item


def _enclosed(body: Math, most: float, power: Math | None = None) -> tuple[Math, ...]:
    return (_OPENING, *_opened(body, most - 1), Scripts(Upright("]"), None, power) if power else Upright("]"))
