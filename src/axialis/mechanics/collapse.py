"""Plastic collapse: how near a history comes to it, and which members flow when it gets there."""

import math
from dataclasses import replace

from axialis.mechanics.failures import Collapse, Unsolvable
from axialis.mechanics.history import History, Mode
from axialis.mechanics.solver import solve
from axialis.mechanics.structure import Stage

AT_LIMIT = 1e-8  # a reserve that is smaller than this is rounding
# Loads to try, as multiples of all the members' yield forces together. A lever can need a large one.
_OVERLOADS = (3.0, 300.0)


def reserve(history: History, stage: str) -> float:
    """How much further the stage's forces could change before collapse, as a share of their change in it.

    Infinite if they do not change, or if the structure would never collapse under them.
    """
    index = [each.name for each in history.stages].index(stage)
    last, before = history.stages[index], history.stages[index - 1].forces if index else {}
    changes = {
        point: (x - before.get(point, (0, 0))[0], y - before.get(point, (0, 0))[1])
        for point, (x, y) in last.forces.items()
    }
    size = max((math.hypot(*change) for change in changes.values()), default=0.0)
    members = history.structure.members.values()
    strength = sum(member.yield_force * member.count for member in members if member.yield_force < math.inf)
    for overload in _OVERLOADS if size and strength else ():
        more = overload * strength / size
        forces = {
            point: (x + more * changes[point][0], y + more * changes[point][1])
            for point, (x, y) in last.forces.items()
        }
        try:
            solve(history.structure, [*history.stages[: index + 1], replace(last, forces=forces, flow=0.0)])
        except Collapse as collapse:
            return more * collapse.progress
        except Unsolvable:  # it tips over or locks before it collapses
            break
    return math.inf


def at_limit(history: History, stage: str | None = None) -> bool:
    """Whether the stage, or any stage, ends at the collapse load."""
    members = history.structure.members
    for name in [stage] if stage else [each.name for each in history.stages]:
        last = next(segment for segment in reversed(history.segments) if segment.end.stage == name)
        # Collapse comes with an event, so most histories are cleared without solving again.
        arrives = any(
            last.modes[member] != Mode.YIELDING and abs(force) > (1 - AT_LIMIT) * members[member].yield_force
            for member, force in last.end.forces.items()
        )
        if (arrives or last.start.progress == 1) and reserve(history, name) < AT_LIMIT:
            return True
    return False


def mechanism(history: History, stage: str) -> dict[str, int]:
    """The members that flow once a stage has reached its limit: +1 for those that stretch, or else -1."""
    stages: list[Stage] = list(history.stages[: [each.name for each in history.stages].index(stage) + 1])
    longest = max(member.length for member in history.structure.members.values())
    last = solve(history.structure, [*stages[:-1], replace(stages[-1], flow=1e-3 * longest)]).segments[-1]
    if last.start.progress < 1:
        return {}
    flows = {name: plastic - last.start.plastic[name] for name, plastic in last.end.plastic.items()}
    return {name: 1 if flow > 0 else -1 for name, flow in flows.items() if flow}
