"""Checks of what a template claims about itself, on one solved draw. A failure is the author's to mend."""

import math

from axialis.errors import Place
from axialis.expressions.expression import Expression, NoValue
from axialis.expressions.tree import Sum
from axialis.mechanics import Unsolvable
from axialis.problems.solving.analysis import Analysis
from axialis.problems.solving.scales import keys_and_scales

_AGREEMENT = 1e-6


def check_consistency(analysis: Analysis) -> None:
    """Unstated sizes must cancel, each `follows` must give its key, and `because` and `check` must hold."""
    definition, keys = analysis.definition, keys_and_scales(analysis)

    def differs(name: str, value: float) -> bool:
        key, scale = keys[name]
        return abs(value - key) > _AGREEMENT * scale

    for size, quantity in definition.unstated.items():
        try:
            answers = analysis.changed({size: quantity.si * 1.03}).answers
        except (NoValue, Unsolvable):
            continue
        for name, question in definition.questions.items():
            if differs(name, answers[name]):
                place = question.formula.place or Place(definition.id)
                raise place.error(f"{name} depends on {size}, which is unstated. Make {size} a given.")

    for name, question in definition.questions.items():
        for link in question.follows:
            if differs(name, analysis.evaluate(link)):
                raise link.error(f"'{link.text}' does not reproduce the key of {name}.")

    claims = [step.because for step in definition.steps.values()]
    for claim in filter(None, [*claims, definition.check.that if definition.check else None]):
        if not holds(claim, analysis):
            raise claim.error(f"'{claim.text}' does not hold.")


def holds(claim: Expression, analysis: Analysis) -> bool:
    """Whether a comparison is true, or all its sides agree to within the rounding of a solution."""
    if analysis.evaluate(claim):
        return True
    written = claim.tree.parts
    sides = [analysis.evaluate(claim.part(side)) for side in written]
    # A side that is a bare zero is met to within the rounding of the other side's terms.
    terms = [
        abs(analysis.evaluate(claim.part(term)))
        for side in written
        if isinstance(side, Sum)
        for term in side.parts
    ]
    slack = _AGREEMENT * max(terms, default=0.0)
    return math.isclose(min(sides), max(sides), rel_tol=_AGREEMENT, abs_tol=slack)
