"""Rule 3 of a fair draw: the answers must survive the rounding of a hand calculation."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

from axialis.mechanics import Collapse, solve
from axialis.mechanics.collapse import at_limit
from axialis.problems.mistakes.wrong_answers import Keys
from axialis.problems.sampling.candidates import Rejected
from axialis.problems.sampling.coincidences import Tie, check_ties
from axialis.problems.solving.analysis import Analysis
from axialis.problems.solving.building import build
from axialis.problems.solving.searching import COLLAPSED, margin
from axialis.units import Quantity

MAX_SENSITIVITY = 20.0
_NUDGE = 1e-5
_SHORT_OF_ROOT = 1e-3


def worst_sensitivity(
    analysis: Analysis, givens: Mapping[str, Quantity], keys: Keys, ties: Sequence[Tie] = ()
) -> float:
    """How many times as fast as a given an answer changes, relatively, at worst. Raises Rejected.

    The same small changes show whether the `ties` are by chance.
    """
    definition, worst = analysis.definition, 0.0
    unknown_first = sorted(definition.searches, key=lambda name: name != definition.unknown)
    trackers = {name: _root_tracker(analysis, name) for name in unknown_first}
    for given, printed in givens.items():
        changes = {given: printed.unit.to_si(printed.value * (1 + _NUDGE))}
        for name, track in trackers.items():
            changes[name] = track(changes)
        nudged = analysis.changed(changes)
        check_ties(nudged, keys, ties)
        for name, (key, scale) in keys.items():
            ratio = abs(nudged[name] - key) / (scale * _NUDGE)
            # The slack covers the difference between this one-sided slope and any other estimate of it.
            if ratio > 0.98 * MAX_SENSITIVITY:
                raise Rejected(3, f"{name} is too sensitive to {given}")
            worst = max(worst, ratio)
    return worst


def _root_tracker(analysis: Analysis, name: str) -> Callable[[dict[str, float]], float]:
    """A search's result after a small change of givens, from one solution instead of a new search.

    The condition's margin is measured just short of the root, because its slope may change at the root.
    """
    search, found = analysis.definition.searches[name], analysis.found[name]
    back, plan = _SHORT_OF_ROOT * (found.value - found.start), analysis.definition.structure

    def trial(changes: dict[str, float], value: float) -> Analysis:
        return analysis.changed({**analysis.unknown, **changes, search.vary: value})

    def shortfall(changes: dict[str, float]) -> float:
        return margin(found.condition)(trial(changes, found.value - back))

    def collapse_load(changes: dict[str, float]) -> float:
        """It must be exact: a hair above it nothing stands, and a hair below it nothing flows."""
        with suppress(Collapse):
            share = 1 + margin(COLLAPSED)(trial(changes, found.value - back))
            in_proportion = found.start + (found.value - back - found.start) / (share or 1)
            if plan and at_limit(solve(*build(plan, trial(changes, in_proportion)))):
                return in_proportion
        return analysis.changed(changes)[name]

    history = found.analysis.history
    if history and (
        any(stage.flow for stage in history.stages) or (search.vary == name and at_limit(history))
    ):
        return collapse_load
    usual = shortfall({})
    if not (usual and back):
        return lambda changes: analysis.changed(changes)[name]
    return lambda changes: found.value + back * (shortfall(changes) / usual - 1)
