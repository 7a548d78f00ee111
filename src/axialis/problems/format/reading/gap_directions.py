"""Which way each gap runs, for the draws in which it is zero or in which its ends would overlap."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from axialis.mechanics import Vector
from axialis.problems.format.definition import Definition
from axialis.problems.format.reading.structure import UNDECIDED
from axialis.problems.solving.analysis import Analysis

_SMALL = 1e-3


def with_gap_directions(definition: Definition, givens: Mapping[str, float]) -> Definition:
    """The definition with the directions that its gaps have under these givens, in SI. Nothing is solved."""
    plan = definition.structure
    undecided = [name for name, gap in plan.gaps.items() if gap.direction == UNDECIDED] if plan else []
    if not (plan and undecided):
        return definition
    inputs = {**givens, **({definition.unknown: _SMALL} if definition.unknown else {})}
    directions = {}
    # A gap that is zero here runs the way that it would if it were small.
    for values in ({name: size or _SMALL for name, size in inputs.items()}, inputs):
        evaluate = Analysis(definition, values).evaluate
        for name in undecided:
            start, end = (plan.points[point] for point in plan.gaps[name].ends)
            x, y = (evaluate(end[axis]) - evaluate(start[axis]) for axis in (0, 1))
            if distance := math.hypot(x, y):
                directions[name] = (x / distance, y / distance)
    return _directed(definition, tuple(directions.items()))


@lru_cache(maxsize=256)  # what is derived from a definition is kept by its identity
def _directed(definition: Definition, directions: tuple[tuple[str, Vector], ...]) -> Definition:
    plan = definition.structure
    assert plan
    gaps = {name: replace(plan.gaps[name], direction=direction) for name, direction in directions}
    return replace(definition, structure=replace(plan, gaps={**plan.gaps, **gaps}))
