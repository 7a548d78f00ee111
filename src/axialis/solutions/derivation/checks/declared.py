"""The check that a template gives itself, under `check`."""

from functools import partial

from axialis.expressions.expression import Expression, NoValue
from axialis.expressions.tree import Comparison, Node
from axialis.markup import parse_math
from axialis.problems.solving.analysis import Analysis
from axialis.problems.solving.consistency import holds
from axialis.solutions.derivation.checks.tally import Tally
from axialis.solutions.derivation.writing.names import Names, Reading
from axialis.solutions.derivation.writing.wording import lead_in
from axialis.solutions.script.variables import Variable

_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥"}


def _holds(claim: Expression, analysis: Analysis) -> bool:
    try:
        return holds(claim, analysis)
    except NoValue:
        return False


def write_declared(names: Names, tally: Tally) -> bool:
    """False if there is none, or if it needs a part that was not asked, or does not hold for these givens."""
    page, definition, check = names.page, names.definition, names.definition.check
    if check is None:
        return False
    results = [name for name in check.that.names if name in (*definition.questions, *definition.searches)]
    if any(names.symbols[name] not in page.homes for name in results):
        return False
    if not page.observe(partial(_holds, check.that)):
        page.omissions.append("leaves out its check, which does not hold for these givens")
        return False
    assert isinstance(check.that.tree, Comparison)
    relations, words = check.that.tree.relations, lead_in(check.say)
    sides = [names.term(side, Reading()) for side in check.that.tree.sides]
    labels = iter(check.called)
    if relations == ("==",) and not check.called:
        known, formula = sorted(sides, key=lambda side: not isinstance(side, Variable))
        return tally.again(words, known, formula)

    def with_name(side: Node) -> Node:
        return side if isinstance(side, Variable) else page.term(tally.named(parse_math(next(labels)), side))

    first, *rest = map(with_name, sides)
    if relations == ("==",):
        named = [side for side in sides if isinstance(side, Variable)]
        verdict = (
            f"This equals {page.tex(named[0])}, as required." if named else "The two are equal, as required."
        )
        return tally.close(words, first, rest[0], verdict)
    told = (f"\xa0{_SIGNS[sign]}\xa0{page.tex(side)}" for sign, side in zip(relations, rest, strict=True))
    return tally.frame(words, f"Indeed, {page.tex(first)}{''.join(told)}.")
