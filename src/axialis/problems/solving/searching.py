"""Turning a template's inverse question into root-finding."""

from collections.abc import Callable
from functools import cache, lru_cache, partial

from axialis.expressions.expression import Expression, NoValue, Values, parse_expression
from axialis.expressions.tree import Comparison, Logic
from axialis.mechanics import Collapse, Unsolvable
from axialis.mechanics.inverse import Residual, approaches, first_root
from axialis.problems.format.definition import Search
from axialis.problems.solving.building import Unbuildable
from axialis.units import dimensions as dim

_TYPICAL = {
    dim.FORCE: 1e4,
    dim.LENGTH: 1e-2,
    dim.AREA: 1e-3,
    dim.STRESS: 1e8,
    dim.STIFFNESS: 1e6,
    dim.TEMPERATURE: 100.0,
}
_MAY_BE_NEGATIVE = (dim.FORCE, dim.TEMPERATURE, dim.STRESS, dim.NUMBER)
COLLAPSED = parse_expression("collapsed()")


class NotFound(NoValue):
    """A search went all the way, and its condition was never met."""


@lru_cache(maxsize=256)
def margin(condition: Expression) -> Callable[[Values], float]:
    """Zero where the condition starts to hold and, unless it is an equation, positive beyond."""
    tree = condition.tree
    if isinstance(tree, Comparison):
        left, right = map(condition.part, tree.sides)
        sign = -1 if tree.relations[0] in ("<", "<=") else 1
        return lambda values: sign * (left.evaluate(values) - right.evaluate(values))
    (query,) = condition.queries
    return lambda values: (-1 if isinstance(tree, Logic) else 1) * values[query.key]


def search(
    name: str,
    wanted: Search,
    dimension: dim.Dimension,
    start: float,
    typical: float | None,
    trial: Callable[[float], Values],
) -> tuple[float | None, ...]:
    """The value at which each condition is first met, going one way from `start`. At least one is met."""
    scale = (typical - start if typical is not None else 0) or _TYPICAL.get(dimension, 1.0)
    failures: list[Exception] = []

    def residual(condition: Expression, step: float) -> Residual:
        def at(distance: float) -> float | None:
            try:
                return margin(condition)(trial(start + distance * step))
            except (Unsolvable, Unbuildable) as failure:
                failures.append(failure)
                return None

        return at

    @cache
    def collapse(step: float) -> float | None:
        if not isinstance(failures[-1], Collapse):
            return None
        return first_root(residual(COLLAPSED, step), may_rest=False)

    def root(condition: Expression, step: float) -> float | None:
        function, comparison = residual(condition, step), isinstance(condition.tree, Comparison)
        equation = isinstance(condition.tree, Comparison) and condition.tree.relations == ("==",)
        if not equation and (function(1e-7) or function(1e-3) or 0) > 0:
            if wanted.every:
                return None
            if (at_start := function(0)) is None or at_start > 0:
                raise condition.error(f"{condition.text} holds already where the search starts.", NoValue)
            return start
        limit = None if condition.tree == COLLAPSED.tree else partial(collapse, step)
        distance = first_root(function, may_rest=comparison, limit=limit)
        return None if distance is None else start + distance * step

    def holds_from(condition: Expression, step: float, distance: float) -> bool:
        beyond = residual(condition, step)(distance * (1 + 1e-6))
        if beyond is None and residual(condition, step)(distance) is not None:  # at the collapse load
            return bool(condition.evaluate(trial(start + distance * step)))
        return (beyond or 0) > 0

    steps = [scale, -scale] if dimension in _MAY_BE_NEGATIVE else [scale]
    if (
        dimension == dim.TEMPERATURE
        and len(wanted.until) == 1
        and not approaches(residual(wanted.until[0], scale))
    ):
        steps.reverse()
    for step in steps:
        candidates = tuple(root(condition, step) for condition in wanted.until)
        met = [(at - start) / step for at in candidates if at is not None]
        if met and not wanted.every:
            return candidates
        if met and all(holds_from(condition, step, max(met)) for condition in wanted.until):
            return candidates
    # A gap or a misfit of zero is a real answer. A load of zero meets many conditions trivially, and is not.
    for n, condition in enumerate(() if wanted.every else wanted.until):
        near, far = map(residual(condition, scale), (0, 1e-3))
        if near is not None and far and abs(near) < 1e-9 * abs(far) and dimension == dim.LENGTH:
            return tuple(start if other == n else None for other in range(len(wanted.until)))
    if failures and all(residual(wanted.until[0], scale)(distance) is None for distance in (1e-7, 1e-2, 1)):
        raise failures[0]
    conditions = (" and " if wanted.every else " or ").join(condition.text for condition in wanted.until)
    cause = ", before the structure collapses" if any(isinstance(one, Collapse) for one in failures) else ""
    message = f"{name} cannot be found: no value of {wanted.vary} gives {conditions}{cause}."
    raise wanted.until[0].error(message, NotFound)
