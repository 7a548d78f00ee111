"""A search for a load whose condition is met only after collapse, as the structure flows under that load."""

from collections.abc import Callable
from dataclasses import replace

from axialis.expressions.expression import Expression, Values
from axialis.expressions.tree import Comparison
from axialis.mechanics import History, solve
from axialis.mechanics.collapse import at_limit
from axialis.mechanics.inverse import first_root
from axialis.problems.format.definition import Search
from axialis.problems.solving.searching import margin


def along_plateau(history: History, search: Search, values_in: Callable[[History], Values]) -> History:
    """A history that reaches its collapse load, carried on until the search's condition is met.

    Any other history comes back as it is, and so does one that no amount of flow would help.
    """
    stages = history.stages
    if search.every or any(stage.flow for stage in stages):
        return history
    limit = next((stage for stage in stages if at_limit(history, stage.name)), None)
    if limit is None or not all(isinstance(condition.tree, Comparison) for condition in search.until):
        return history
    typical = 1e-2 * max(member.length for member in history.structure.members.values())

    def flowing(share: float) -> History:
        further = replace(limit, flow=share * typical)
        return solve(history.structure, [further if stage is limit else stage for stage in stages])

    def share_for(condition: Expression) -> float | None:
        return first_root(lambda share: margin(condition)(values_in(flowing(share))), may_rest=False)

    shares = list(filter(None, map(share_for, search.until)))
    return flowing(min(shares)) if shares else history
