"""The answers that each anticipated mistake leads to."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass

from axialis.expressions.expression import NoValue
from axialis.mechanics import Unsolvable
from axialis.problems.mistakes.anticipated import wrong_methods
from axialis.problems.solving.analysis import Analysis

Keys = Mapping[str, tuple[float, float]]  # as `keys_and_scales` gives them

_SAME = 1e-6


@dataclass(frozen=True)
class WrongAnswers:
    mistake: str
    feedback: str
    values: dict[str, float]  # SI; only those that differ from the key


def wrong_answers(analysis: Analysis, keys: Keys, only: str | None = None) -> Iterator[WrongAnswers]:
    """What each anticipated mistake leads to, or `only` the one of that name."""
    for mistake, feedback, method in wrong_methods(analysis):
        if only not in (None, mistake):
            continue
        mistaken, values = analysis.changed({}, method), {}
        with suppress(NoValue, Unsolvable):
            _ = mistaken.history
            for name, (key, scale) in keys.items():
                with suppress(NoValue, Unsolvable):
                    value = mistaken[name]
                    if abs(value - key) > _SAME * scale:
                        values[name] = value if abs(value) > _SAME * scale else 0.0
        yield WrongAnswers(mistake, feedback, values)
