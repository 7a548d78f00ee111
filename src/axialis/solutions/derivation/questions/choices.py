"""The reasoning before the right option: the template's own, or the comparison that decides it."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from axialis.expressions.expression import Expression
from axialis.expressions.functions import Query
from axialis.expressions.tree import Amount, Comparison, Node, Sum, signed
from axialis.markup import Upright
from axialis.problems.format.questions import ChoiceQuestion
from axialis.problems.format.statement import Wording
from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant
from axialis.solutions.algebra import Underivable
from axialis.solutions.derivation.questions.inverse import case_at
from axialis.solutions.derivation.stages.sequence import StageSequence
from axialis.solutions.derivation.writing.comparisons import compare, evaluated_sides
from axialis.solutions.derivation.writing.names import Names, Reading, is_stated
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import Section, joined
from axialis.solutions.script.lines import Chain, Numbers, Remark, Symbols
from axialis.solutions.script.variables import Variable


def reasons_for(choice: ChoiceQuestion, page: Page) -> list[Expression]:
    """What its explanation compares, or else the condition that holds, if numbers can show that."""
    if choice.explanation:
        return [side for one in choice.explanation if not isinstance(one, str) for side in one]
    condition = page.observe(partial(_holding, choice))
    return [condition] if condition else []


def explain(
    choice: ChoiceQuestion,
    reasons: Sequence[Expression],
    names: Names,
    sequence: StageSequence | None,
    section: Section,
) -> None:
    """Writes the sentences and the comparisons, given the choice's `reasons`."""
    page = names.page

    def result(query: Query) -> Node:
        if sequence is None:
            raise Underivable
        return page.term(case_at(sequence, query.stage, section).result(query.function, query.subject))

    def write(sides: Sequence[Node]) -> None:
        try:
            terms = [names.term(side, Reading(result)) for side in sides]
        except Underivable:
            return
        for left, right in pairwise(terms):
            _compare(page, section, left, right)

    if sequence:
        for query in sorted(query for one in reasons for query in one.queries):
            case_at(sequence, query.stage, section)  # which tells the events that lead there
    for entry in choice.explanation:
        if isinstance(entry, str):
            section.lines.append(Remark(partial(_filled, entry)))
        else:
            write([side.tree for side in entry])
    for condition in () if choice.explanation else reasons:
        for part in condition.tree.walk():
            if isinstance(part, Comparison):
                write(part.sides)


def _compare(page: Page, section: Section, left: Node, right: Node) -> None:
    """Two values that are worked out right here have a line each, and need no repeating."""
    symbols = [page.symbols[one] for one in (left, right) if isinstance(one, Variable)]
    is_fresh = len(symbols) == 2 and all(one in page.pending and one in page.constants for one in symbols)
    worked = [] if symbols else [evaluated_sides(page, one, section) or [] for one in (left, right)]
    if worked and all(any(isinstance(side, Numbers) for side in sides) for sides in worked):
        section.lines += [Chain(tuple(joined("", sides))) for sides in worked]
    elif is_fresh and not any(map(page.is_hidden, symbols)):
        page.need(symbols, section)
    else:
        compare(page, section, left, right)
        return
    sign = "<=>"[page.sign(Sum(((1, left), (-1, right))), section) + 1]
    section.lines.append(Chain((("", Symbols(left)), (sign, Symbols(right))), Upright("so")))


def _filled(source: str, variant: Variant) -> str:
    return Wording(variant.definition, variant.givens, variant.materials).fill(source)


def _holding(choice: ChoiceQuestion, analysis: Analysis) -> Expression | None:
    condition = next((one for one in choice.conditions if analysis.evaluate(one)), None)
    sides = (
        [side for part in condition.tree.walk() if isinstance(part, Comparison) for side in part.sides]
        if condition
        else []
    )
    # `stress > 1 kPa`, said of a stress that is zero, is an allowance for rounding and no argument.
    sizes = [abs(_value(side, analysis)) for side in sides]
    if any(isinstance(signed(side)[1], Amount) for side in sides) and min(sizes) < 1e-6 * max(sizes):
        return None
    return condition if all(is_stated(analysis, partial(_value, side)) for side in sides) else None


def _value(side: Node, analysis: Analysis) -> float:
    return side.value(analysis)
