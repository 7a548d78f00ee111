"""Rule 8 of a fair draw: no answer can be had by copying another answer, or a given, of the same kind."""

import math
from collections.abc import Mapping, Sequence

from axialis.problems.mistakes.wrong_answers import Keys
from axialis.problems.sampling.candidates import Rejected
from axialis.problems.solving.analysis import Analysis
from axialis.units import System

_TIE = 1e-7

Tie = tuple[str, str]  # an answer, and the answer or given that has exactly its size


class Coincidence(Rejected):
    """A reason to draw again, though only a few times: the ranges may leave no choice."""

    def __init__(self, answer: str, other: str) -> None:
        super().__init__(8, f"{answer} happens to be about equal to {other}")


def exact_ties(analysis: Analysis, keys: Keys, tolerances: Mapping[str, float], system: System) -> list[Tie]:
    """They may lie in the problem's nature. Raises Coincidence for values that are only within tolerance."""
    definition, ties = analysis.definition, []
    if len(keys) == 2 and len({definition.dimensions[name] for name in keys}) == 2:
        # One number in both boxes would follow through, and could not be told from filler.
        first, second = (
            definition.questions[name].units[system].from_si(key) for name, (key, _) in keys.items()
        )
        if math.isclose(first, second, rel_tol=2 * max(tolerances.values())):
            raise Coincidence(*keys)
    for name, (key, scale) in keys.items():
        for other in (*keys, *definition.givens) if key else ():
            if other != name and definition.dimensions[other] == definition.dimensions[name]:
                apart = abs(abs(analysis[other]) - abs(key)) / scale
                if apart <= _TIE:
                    ties.append((name, other))
                elif apart <= tolerances[name]:
                    raise Coincidence(name, other)
    return ties


def check_ties(nudged: Analysis, keys: Keys, ties: Sequence[Tie]) -> None:
    """Raises Coincidence for a tie that a small change in a given undoes."""
    for name, other in ties:
        if abs(abs(nudged[name]) - abs(nudged[other])) > 5 * _TIE * keys[name][1]:
            raise Coincidence(name, other)
