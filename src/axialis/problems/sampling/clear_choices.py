"""In a fair draw, exactly one option of each choice holds, and not by a hair."""

import math
from collections.abc import Collection, Mapping
from itertools import pairwise

from axialis.expressions.expression import NoValue
from axialis.expressions.tree import Comparison
from axialis.mechanics import Unsolvable
from axialis.problems.asking import right_option
from axialis.problems.sampling.candidates import Rejected
from axialis.problems.solving.analysis import Analysis

_LEAST_LEAD = 0.05


def check_choices(analysis: Analysis, asked: Mapping[str, float]) -> None:
    """Raises Rejected or NoValue. `asked` has the tolerance of each part that is asked."""
    for name, question in analysis.definition.choices.items():
        if name not in asked:
            continue
        right_option(analysis, name, question)
        for condition in question.conditions:
            for comparison in (node for node in condition.tree.walk() if isinstance(node, Comparison)):
                sides = [analysis.evaluate(condition.part(side)) for side in comparison.sides]
                for one, other in pairwise(sides):
                    if math.isclose(one, other, rel_tol=_LEAST_LEAD) and not math.isclose(one, other):
                        raise Rejected(3, f"the options of '{name}' are too close to call")


def check_unstated_sizes(analysis: Analysis, asked: Collection[str]) -> None:
    """Raises AxialisError if the right option turns on a size that the student is not told."""
    definition = analysis.definition
    decided = {name: each for name, each in definition.choices.items() if each.conditions and name in asked}
    for size in definition.unstated if decided else ():
        for factor in (0.5, 2):
            other = analysis.changed({size: analysis[size] * factor})
            for name, question in decided.items():
                try:
                    option = right_option(other, name, question)
                except (NoValue, Unsolvable):  # so large a change may leave no problem to speak of
                    continue
                if option is not right_option(analysis, name, question):
                    message = (
                        f"the right option of {name} depends on {size}, which is unstated. Make it a given."
                    )
                    raise question.conditions[0].error(message)
