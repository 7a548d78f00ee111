"""In a fair draw, exactly one option of each choice holds, and not by a hair."""

import math
from collections.abc import Mapping
from itertools import pairwise

from axialis.expressions.tree import Comparison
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
