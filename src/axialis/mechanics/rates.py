"""How fast forces and movements change at one instant, and which members take part.

A member at a limit (a yield force, or zero force in a wire or gap) either stays engaged with its force moving
away from the limit, or is released and flows past it. Choosing for all of them at once is a convex quadratic
programme, solved here by the active-set method.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from axialis.mechanics.kinematics import Array, Kinematics, spaces

_NOISE = 1e-10
_MAX_PIVOTS = 1000


class Drive(NamedTuple):
    """What one stage changes, per unit of progress."""

    loads: tuple[float, ...]  # on the degrees of freedom
    growth: tuple[float, ...]  # each member's free growth, less the stretch that imposed movements give it


class Rates(NamedTuple):
    """`steady` rates are per unit of progress. The other two kinds happen while progress stands still:
    a `drift` moves the structure at constant forces, and a `jam` shifts force between rigid members."""

    kind: Literal["steady", "drift", "jam"]
    movements: list[float]  # in the coordinates of `Kinematics`
    forces: list[float]  # in all copies of a member together
    flows: list[float]  # plastic stretch or play; zero in engaged members
    released: frozenset[int]


@dataclass(frozen=True)
class _Restraint:
    """The movements that one set of engaged members forbids, resists, and leaves free."""

    rigid: list[int]
    elastic: frozenset[int]
    rigid_inverse: Array
    redundant: Array
    resisted: Array
    resisted_stretch: Array
    free: Array


@lru_cache(maxsize=1024)
def _restraint(shape: Kinematics, inextensible: tuple[bool, ...], released: frozenset[int]) -> _Restraint:
    matrix = shape.compatibility
    rigid = [n for n, flag in enumerate(inextensible) if flag and n not in released]
    elastic = [n for n, flag in enumerate(inextensible) if not flag and n not in released]
    held = spaces(matrix[rigid])
    sprung = spaces(matrix[elastic] @ held.null)
    resisted = held.null @ sprung.rows
    return _Restraint(
        rigid,
        frozenset(elastic),
        held.inverse,
        held.left_null,
        resisted,
        matrix @ resisted,
        held.null @ sprung.null,
    )


class _Resistance(NamedTuple):
    """How stiffly the engaged members oppose the movements that they resist."""

    held: _Restraint
    springs: Array  # zero for a member that is rigid or released
    stiffest: float
    weighted: Array
    tangent: Array


# A fair draw is solved some twenty times with one given changed, which leaves most of the work as it was.
@lru_cache(maxsize=64)
def _resistance(shape: Kinematics, stiffness: tuple[float, ...], released: frozenset[int]) -> _Resistance:
    held = _restraint(shape, tuple(map(math.isinf, stiffness)), released)
    engaged = [k if n in held.elastic else 0.0 for n, k in enumerate(stiffness)]
    springs = np.array(engaged)
    weighted = held.resisted_stretch.T * springs
    return _Resistance(
        held, springs, max(engaged, default=0.0), weighted, weighted.dot(held.resisted_stretch)
    )


def _without_noise(values: list[float], scale: float) -> list[float]:
    floor = _NOISE * scale
    return [value if abs(value) > floor else 0.0 for value in values]


def _largest(values: Sequence[float]) -> float:
    return max(map(abs, values)) if values else 0.0


# On arrays this small `.dot` takes half the time of `@`.
@lru_cache(maxsize=128)
def _linear_rates(
    shape: Kinematics, stiffness: tuple[float, ...], drive: Drive, released: frozenset[int]
) -> Rates:
    held, springs, stiffest, weighted, tangent = _resistance(shape, stiffness, released)
    matrix, none = shape.compatibility, [0.0] * len(stiffness)
    loads, growth = np.array(drive.loads), np.array(drive.growth)
    load_scale, growth_scale = _largest(drive.loads), _largest(drive.growth)

    if held.redundant.size:
        clash = np.zeros(len(stiffness))
        clash[held.rigid] = -held.redundant @ (held.redundant.T @ growth[held.rigid])
        if any(shift := _without_noise(clash.tolist(), growth_scale)):
            return Rates("jam", [0.0] * len(shape.allowed.null), shift, none, released)
    if held.free.size and load_scale:
        drift = held.free.dot(loads.dot(held.free))
        if (size := _largest(drift.tolist())) > 1e3 * _NOISE * load_scale:
            drift /= size
            flows = _without_noise((matrix @ drift).tolist(), 10)
            return Rates("drift", shape.allowed.null.dot(drift).tolist(), none, flows, released)

    freedoms, hindered = np.zeros(matrix.shape[1]), growth
    if held.rigid:
        freedoms = held.rigid_inverse.dot(growth.take(held.rigid))
        hindered = growth - matrix.dot(freedoms)
    if held.resisted.size:
        demand = loads.dot(held.resisted) + weighted.dot(hindered)
        freedoms += held.resisted.dot(
            demand / tangent[0] if len(demand) == 1 else np.linalg.solve(tangent, demand)
        )
    stretch = matrix.dot(freedoms) - growth
    totals = springs * stretch
    if held.rigid:
        totals.put(held.rigid, (loads - totals.dot(matrix)).dot(held.rigid_inverse))
    forces, flows = totals.tolist(), none
    # Stiff members turn rounding in their growth into force, but far less than _NOISE of it.
    force_scale = max(load_scale, _largest(forces), 1e-3 * stiffest * growth_scale)
    if released:
        flows = [flow if n in released else 0.0 for n, flow in enumerate(stretch.tolist())]
        flows = _without_noise(flows, max(growth_scale, _largest(freedoms.tolist())))
    movements = shape.allowed.null.dot(freedoms).tolist()
    return Rates("steady", movements, _without_noise(forces, force_scale), flows, released)


def find_rates(
    shape: Kinematics,
    stiffness: tuple[float, ...],
    drive: Drive,
    loose: frozenset[int],
    limits: dict[int, int],
    guess: frozenset[int],
) -> Rates:
    """`loose` members have play. `limits` holds +1 for a member at its upper limit and -1 at its lower.
    `guess` is the set of those that is most likely released. The result is shared, so must not be changed."""
    if not limits:
        return _linear_rates(shape, stiffness, drive, loose)

    def overloaded(rates: Rates) -> list[int]:
        return [n for n, side in limits.items() if side * rates.forces[n] > 0]

    def reversing(rates: Rates) -> list[int]:
        return [n for n, side in limits.items() if side * rates.flows[n] < 0]

    # Where several mechanisms would do, the guess keeps any symmetry, while pivoting stops at a lopsided one.
    if guess:
        rates = _linear_rates(shape, stiffness, drive, loose | guess)
        if rates.kind != "jam" and not overloaded(rates) and not reversing(rates):
            return rates

    flow: dict[int, float] = {}  # a feasible flow for each released member, which the pivots improve
    for _ in range(_MAX_PIVOTS):
        rates = _linear_rates(shape, stiffness, drive, loose.union(flow))
        if blockers := reversing(rates):
            towards = {n: limits[n] * rates.flows[n] - flow[n] * (rates.kind == "steady") for n in flow}
            share, first = min((flow[n] / -towards[n], n) for n in blockers)
            flow = {n: max(0.0, flow[n] + share * towards[n]) for n in flow if n != first}
        elif excess := overloaded(rates):
            if rates.kind == "steady":
                flow = {n: limits[n] * rates.flows[n] for n in flow}
            flow[max(excess, key=lambda n: abs(rates.forces[n]))] = 0.0
        else:
            return rates
    raise ArithmeticError("the members at their limits have no consistent state")
