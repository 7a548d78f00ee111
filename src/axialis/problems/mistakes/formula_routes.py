"""Routes between answers that are formulas of the givens, whatever their coefficients: δ = 5ML²/48EI.

A student who works from an earlier answer no longer needs some given. So each given is changed in turn, and
there is a route wherever a later answer then moves with an earlier one by a simple law.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from axialis.expressions.expression import NoValue
from axialis.expressions.tree import Constant, Name, Power
from axialis.problems.format.definition import Definition
from axialis.problems.mistakes.formula_sets import is_ordinary
from axialis.problems.mistakes.links import Link, product_link, sum_link
from axialis.problems.mistakes.wrong_answers import Keys
from axialis.problems.solving.analysis import Analysis

_CHANGES = (1.0, 1.01, 1.03)
_EXACT = 1e-7
_HIGHEST_POWER = 8


def plain_formulas(definition: Definition) -> dict[str, set[str]]:
    """The steps and answers that need no solver and no search, each with the names that it uses."""
    plain = {}
    for name in (*definition.steps, *definition.questions):
        if formula := definition.formula(name):
            names, queries = definition.inputs_of(formula)
            if not queries and names.isdisjoint(definition.searches):
                plain[name] = names
    return plain


def formula_links(definition: Definition, givens: Mapping[str, float], keys: Keys) -> Iterator[Link]:
    """A target is a power of a source, or a straight line in the source, its square or its inverse."""
    plain, seen = plain_formulas(definition), set[tuple[str, str, int, str]]()
    for given in definition.givens:
        names = [name for name, (key, _) in keys.items() if is_ordinary(key) and given in plain.get(name, ())]
        if len(names) < 2:
            continue
        trials = [Analysis(definition, {**givens, given: givens[given] * change}) for change in _CHANGES]
        try:
            values = {name: [trial[name] for trial in trials] for name in names}
        except NoValue:
            continue  # the given is at the edge of what the formulas allow, so it shows no law
        moving = [name for name in names if min(each / keys[name][0] for each in values[name]) > 0]
        for source, target in combinations(moving, 2):
            xs, ys = values[source], values[target]
            # The power 0 stands for the logarithm, in which a power law is straight.
            slopes = {0: _slope(*([math.log(abs(each)) for each in side] for side in (xs, ys)))}
            slopes |= {power: _slope([x**power for x in xs], ys) for power in (1, 2, -1)}
            for power, slope in slopes.items():
                if not slope or (law := (source, target, power, f"{slope:.6e}")) in seen:
                    continue
                seen.add(law)
                if power:
                    yield sum_link(target, {Power(Name(source), Constant(power)): slope}, keys)
                elif abs(slope) <= _HIGHEST_POWER:
                    yield product_link(target, {Name(source): round(slope, 6)}, keys)


def _slope(xs: Sequence[float], ys: Sequence[float]) -> float:
    """That of the line through the three points. Zero if there is none, or if either stands still."""
    if any(math.isclose(each[0], each[n], rel_tol=_EXACT) for each in (xs, ys) for n in (1, 2)):
        return 0.0
    near, far = ((ys[n] - ys[0]) / (xs[n] - xs[0]) for n in (1, 2))
    return far if math.isclose(near, far, rel_tol=_EXACT) else 0.0
