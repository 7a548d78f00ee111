"""A substitution too wide for its column is evaluated in stages, so that every number keeps its unit."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from axialis.expressions.tree import Call, Node, Power, Product, Sum, signed
from axialis.markup import Brackets, Row, Upright, estimate_width
from axialis.solutions.script.lines import Amount, Chain, Line, Numbers, Script, Symbols
from axialis.solutions.script.numbers import UnitSet
from axialis.solutions.script.rounding import Rounding
from axialis.solutions.script.typeset import has_fractions
from axialis.solutions.script.variables import Values, Variable, dimension_of, variables
from axialis.solutions.script.wrapping import COLUMN_WIDTH

_FIRST, _WHERE, _AND, _SO = map(Upright, ("First evaluate", "where", "and", "so"))
_WHERE_THE_DENOMINATOR = Upright("where the denominator is")
_VALUE_WIDTH = 5.0  # em, of a number with its unit


def staged(script: Script, values: Values, units: tuple[UnitSet, UnitSet]) -> tuple[Script, Rounding]:
    """The script with its wide substitutions taken apart, and the rounding of all that it then prints."""
    while True:
        rounding, values = Rounding(script, values, units), dict(values)
        stages: dict[Line, tuple[Chain, ...]] = {}
        for chain in script.chains:
            for index, (_, side) in enumerate(chain.sides):
                if isinstance(side, Numbers) and (part := _part_to_do_first(side, chain.dynamic, rounding)):
                    value, stages[chain] = _split(chain, index, part)
                    values[value] = part.value(values)
                    break
        if not stages:
            return script, rounding
        sections = ((title, kind, _in_stages(lines, stages)) for title, kind, lines in script.sections)
        script = replace(script, sections=tuple(sections))


def _in_stages(lines: Sequence[Line], stages: dict[Line, tuple[Chain, ...]]) -> tuple[Line, ...]:
    """Of two parts in a row that are evaluated first, the second follows with "and"."""
    result: list[Line] = []
    for line in lines:
        first, *rest = stages.get(line, (line,)) if isinstance(line, Chain) else (line,)
        if rest and result and isinstance(first, Chain) and isinstance(last := result[-1], Chain):
            first = replace(first, lead=_AND) if first.lead == last.lead == _FIRST else first
        result += (first, *rest)
    return tuple(result)


def _part_to_do_first(side: Numbers, dynamic: bool, rounding: Rounding) -> Node | None:
    """A sum of fractions in a divisor; else, in a term that is too wide, a sum if that will do."""
    if nested := _nested_fractions(side):
        return nested
    if rounding.width_of(side, dynamic) <= COLUMN_WIDTH:
        return None

    def width(term: Node) -> float:
        return estimate_width(rounding.substituted(term, dynamic))

    for term in side.term.parts if isinstance(side.term, Sum) else (side.term,):
        if width(term) > COLUMN_WIDTH and (parts := list(filter(_can_stand_alone, _parts(term)))):
            excess = width(term) - COLUMN_WIDTH + _VALUE_WIDTH
            part = max(parts, key=lambda part: (isinstance(part, Sum) and width(part) > excess, width(part)))
            # A row of factors can be broken between two of them, which is plainer than one small stage.
            if not isinstance(term, Product) or term.under or width(part) > COLUMN_WIDTH / 2:
                return part
    return None


@lru_cache(maxsize=4096)
def _nested_fractions(side: Numbers) -> Node | None:
    divisors = (
        one for part in (side.term, *_parts(side.term)) if isinstance(part, Product) for one in part.under
    )
    return next((one for one in divisors if has_fractions(one) and _can_stand_alone(one)), None)


def _parts(term: Node) -> Iterator[Node]:
    """Those that could be worked out first, with each level of a fraction. Angles and integrands cannot."""
    if isinstance(term, Product) and term.under:
        yield from (Product(level) for level in (term.over, term.under) if len(level) > 1)
    if isinstance(term, Sum | Product | Power) or (
        isinstance(term, Call) and term.function in ("sqrt", "abs")
    ):
        for part in term.parts:
            yield part
            yield from _parts(part)


def _can_stand_alone(part: Node) -> bool:
    """It has symbols to go by, and no reading of a thermometer, whose zero would be lost."""
    leaves = variables(part)
    is_named = all(one.label != Row(()) and not one.reading for one in leaves)
    return is_named and len(leaves) > 1 and isinstance(signed(part)[1], Sum | Product)


@lru_cache(maxsize=1024)
def _split(chain: Chain, index: int, part: Node) -> tuple[Variable, tuple[Chain, ...]]:
    """First part = numbers = value, then x = formula = fewer numbers = value.

    A formula that ends a sentence cannot wait: x = formula, where part = ..., so x = fewer numbers = value.
    """
    before, (sign, side), after = chain.sides[:index], chain.sides[index], chain.sides[index + 1 :]
    assert isinstance(side, Numbers)
    symbols = Symbols(part)
    value = Variable(Brackets(symbols.math), dimension_of(part))

    def shortened(term: Node) -> Node:
        if isinstance(term, Product) and term.under and isinstance(part, Product):
            term = Product(
                *(
                    (value,) if level == part.over and not part.under else level
                    for level in (term.over, term.under)
                )
            )
        return value if term == part else term.rebuilt(shortened)

    rest = ((sign, Numbers(shortened(side.term), side.result)), *after)
    aside = (("", symbols), ("=", Numbers(part, value)), ("=", Amount(value)))
    line = replace(chain, lead=None, number=None, is_dynamic=chain.dynamic)
    opening = max((n for n, (joint, _) in enumerate(before) if joint != "="), default=index)
    is_a_stage = chain.lead in (_FIRST, _WHERE, _WHERE_THE_DENOMINATOR, _AND)
    if index - opening < 2:  # no equation stands before the numbers
        first, second = (_AND, _SO) if chain.lead == _SO else (chain.lead, _AND if is_a_stage else _SO)
        return value, (
            replace(line, sides=aside, lead=first),
            replace(line, sides=(*before, *rest), lead=second, number=chain.number),
        )
    if chain.lead and not is_a_stage and not opening:
        whole = replace(chain, sides=(*before, *rest), is_dynamic=chain.dynamic)
        return value, (replace(line, sides=aside, lead=_FIRST), whole)
    fraction = signed(side.term)[1]
    is_denominator = isinstance(fraction, Product) and fraction.under == (part,)
    return value, (
        replace(chain, sides=before),
        replace(line, sides=aside, lead=_WHERE_THE_DENOMINATOR if is_denominator else _WHERE),
        replace(line, sides=(("", before[opening][1]), *rest), lead=_SO),
    )
