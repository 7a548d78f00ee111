"""Ways to solve a structure wrongly. Each takes and gives what `mechanics.solve` does."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from axialis.expressions.expression import NoValue
from axialis.mechanics import History, Member, Stage, Structure, solve
from axialis.mechanics.kinematics import Array
from axialis.mechanics.statics import self_stresses

Solver = Callable[[Structure, Sequence[Stage]], History]
ACTIONS = ("forces", "temperatures", "misfits", "movements")


def with_members(change: Callable[[str, Member], Member]) -> Solver:
    """A solver that first changes each member."""

    def solver(structure: Structure, stages: Sequence[Stage]) -> History:
        members = {name: change(name, member) for name, member in structure.members.items()}
        return solve(replace(structure, members=members), stages)

    return solver


def with_areas(factors: dict[str, float]) -> Solver:
    """A solver that takes these members' areas to be so many times their size."""

    def resized(name: str, member: Member) -> Member:
        factor = factors.get(name, 1.0)
        stiffness, strength = member.stiffness * factor, member.yield_force * factor
        return replace(
            member, area=member.area and member.area * factor, stiffness=stiffness, yield_force=strength
        )

    return with_members(resized)


def with_scaled(action: str, factor: float) -> Solver:
    """`action` is one of ACTIONS."""

    def scaled(stage: Stage) -> Stage:
        values: Any = {
            name: (factor * value[0], factor * value[1]) if isinstance(value, tuple) else factor * value
            for name, value in getattr(stage, action).items()
        }
        return replace(stage, **{action: values})

    return lambda structure, stages: solve(structure, [scaled(stage) for stage in stages])


def without_spring_back(structure: Structure, stages: Sequence[Stage]) -> History:
    """The structure stays as it was at the peak."""
    if not solve(structure, stages[:-1]).events:
        raise NoValue("nothing has yielded.")
    return solve(structure, [*stages[:-1], replace(stages[-2], name=stages[-1].name)])


def _with_compatibility(
    structure: Structure, stages: Sequence[Stage], conditions: Array, on_forces: bool
) -> History:
    """Keep equilibrium, but in place of compatibility make `conditions` times the members' forces, or times
    their stretches, zero. A misfit in every member but the first takes up the difference."""
    linear = replace(
        structure, members={name: replace(m, only=None) for name, m in structure.members.items()}
    )
    names = list(structure.members)

    def measure(history: History, stage: Stage, counted: Stage) -> Array:
        state = history.state(stage.name)
        stretches = [state.elongations[name] + counted.misfits.get(name, 0) for name in names]
        measured: Array = np.array([state.forces[name] for name in names] if on_forces else stretches)
        return conditions @ measured

    probes = [Stage(name, misfits={name: 1.0}) for name in names[1:]]
    probed, right = solve(linear, probes), solve(linear, stages)
    influence = np.array([measure(probed, probe, Stage("")) for probe in probes]).T
    # An influence that is only rounding means that no forces in equilibrium can meet the conditions.
    natural = min(member.stiffness for member in structure.members.values()) if on_forces else 1.0
    if abs(np.linalg.det(influence / natural)) < 1e-9:
        raise NoValue("equilibrium contradicts this assumption.")
    adjusted = []
    for stage in stages:
        extra = np.linalg.solve(influence, -measure(right, stage, stage)).tolist()
        misfits = {
            name: stage.misfits.get(name, 0) + more for name, more in zip(names[1:], extra, strict=True)
        }
        adjusted.append(replace(stage, misfits={**stage.misfits, **misfits}))
    return solve(linear, adjusted)


def _redundancy(structure: Structure) -> Array:
    """The self-stresses, if one equation of equilibrium is all that ties the members' forces."""
    stresses = self_stresses(structure, [True] * len(structure.members))
    if len(stresses) != len(structure.members) - 1:
        raise NoValue("the assumption does not settle this structure.")
    return stresses


def with_equal_forces(structure: Structure, stages: Sequence[Stage]) -> History:
    """The result if the members are taken to share the load equally."""
    _redundancy(structure)
    loaded = next(stage for stage in stages if stage.forces)
    forces = solve(structure, [Stage("", loaded.forces)]).state().forces
    signs = np.array([-1.0 if force < 0 else 1.0 for force in forces.values()])
    conditions = np.diff(np.diag(signs), axis=0)
    return _with_compatibility(structure, stages, conditions, on_forces=True)


def with_lever_ratio(power: int) -> Solver:
    """Two members' stretches are taken to be in the right ratio raised to `power`: 0 or -1."""

    def solver(structure: Structure, stages: Sequence[Stage]) -> History:
        weights = _redundancy(structure)[0] * [member.count for member in structure.members.values()]
        if np.abs(weights).min() < 1e-9:
            raise NoValue("there is no lever.")
        wrong = np.sign(weights) * (np.abs(weights) / np.abs(weights).max()) ** power
        return _with_compatibility(structure, stages, wrong[np.newaxis], on_forces=False)

    return solver
