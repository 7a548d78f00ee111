"""The solver: it steps from event to event, and everything is linear in between, so the result is exact."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from operator import truediv

import numpy as np

from axialis.mechanics.failures import Collapse, Intractable, Locked, Mechanism, Unsolvable
from axialis.mechanics.history import Change, Event, History, Mode, Segment, State
from axialis.mechanics.kinematics import RANK_TOLERANCE, Array, Kinematics, kinematics
from axialis.mechanics.rates import Drive, Rates, find_rates
from axialis.mechanics.sharing import evenly
from axialis.mechanics.statics import load_vector
from axialis.mechanics.structure import Stage, Structure, Vector

# Events closer together than this share of a stage happen at once.
_SIMULTANEOUS = 1e-9
_MAX_SEGMENTS = 2000
_MAX_STIFFNESS_RATIO = 1e12
_UNLOADED = Stage("")
_ELASTIC, _LOOSE, _YIELDING = Mode.ELASTIC, Mode.LOOSE, Mode.YIELDING  # an enum is slow to look in

_Forces = tuple[tuple[str, Vector], ...]


def solve(structure: Structure, stages: Sequence[Stage]) -> History:
    """Follow the structure through its stages. Raises Mechanism, Collapse or Locked where it cannot go on."""
    elastic = [(m.stiffness, name) for name, m in structure.members.items() if m.stiffness < math.inf]
    if stages and elastic and max(elastic)[0] >= _MAX_STIFFNESS_RATIO * min(elastic)[0]:
        raise Intractable(stages[0].name, 0.0, {}, (min(elastic)[1], max(elastic)[1]))
    stepper = _Stepper(structure)
    before = _UNLOADED
    for stage in stages:
        try:
            stepper.through(before, stage)
        except (ArithmeticError, np.linalg.LinAlgError):
            raise Intractable(stage.name, 0.0, before.forces, tuple(structure.members)) from None
        before = stage
    return History(structure, tuple(stages), tuple(stepper.segments))


def _blend(
    before: Mapping[str, Vector], after: Mapping[str, Vector], old: float, new: float
) -> dict[str, Vector]:
    blended = {}
    for point in {**before, **after}:
        (x0, y0), (x1, y1) = before.get(point, (0, 0)), after.get(point, (0, 0))
        blended[point] = (old * x0 + new * x1, old * y0 + new * y1)
    return blended


@lru_cache(maxsize=64)
def _added_loads(shape: Kinematics, before: _Forces, after: _Forces) -> tuple[float, ...]:
    return _shares(shape, load_vector(shape, _blend(dict(before), dict(after), -1, 1)))


def _shares(shape: Kinematics, loads: Array) -> tuple[float, ...]:
    """Of the degrees of freedom in the loads."""
    shares: Array = loads.dot(shape.allowed.null)
    # Any less is rounding, left over where the supports take the whole load.
    is_loaded = shares.dot(shares) > RANK_TOLERANCE**2 * loads.dot(loads)
    return tuple(shares.tolist()) if is_loaded else (0.0,) * len(shares)


class _Stepper:
    """The state of a structure, as it is taken from event to event.

    Members are few and a fair draw takes twenty solutions, so one loop is preferred to many comprehensions.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure, self.shape = structure, kinematics(structure)
        self.names = list(structure.members)
        self.members = list(structure.members.values())
        self.stiffness: tuple[float, ...] = ()
        self.upper: list[float] = []
        self.lower: list[float] = []
        self.play: list[float] = []
        self.modes: list[Mode] = []
        for member in self.members:
            self.stiffness += (member.stiffness * member.count,)
            self.upper.append(0.0 if member.only == "compression" else member.yield_force * member.count)
            self.lower.append(0.0 if member.only == "tension" else -member.yield_force * member.count)
            self.play.append(-member.clearance if member.only == "tension" else member.clearance)
            self.modes.append(_LOOSE if member.clearance else _ELASTIC)
        self.forces = [0.0] * len(self.members)  # in all copies together
        self.thermal, self.plastic = self.forces.copy(), self.forces.copy()
        self.coordinates = [0.0] * self.shape.stretch.shape[1]
        self.segments: list[Segment] = []

    def through(self, before: Stage, stage: Stage) -> None:
        if stage.released != before.released:
            self.shape = kinematics(self.structure.without_supports(stage.released))
        warming, growth = [], []
        for name, member in self.structure.members.items():
            rise = stage.temperatures.get(name, 0) - before.temperatures.get(name, 0)
            warming.append(heat := member.expansion * member.length * rise)
            growth.append(heat + stage.misfits.get(name, 0) - before.misfits.get(name, 0))
        imposed = self._imposed(before, stage)
        if imposed is not None:
            growth = (growth - self.shape.stretch @ imposed).tolist()
        drive = Drive(self._loading(before, stage), tuple(growth))

        progress, flow, arrived = 0.0, stage.flow, set[int]()
        start = self._opening_state(stage.name)
        while progress < 1 or flow:
            rates = self._rates(drive, arrived)
            if progress == 1 and rates.kind != "drift":
                break
            events = self._switch_modes(rates, start)
            distances = self._distances(rates)
            step = min(distances.values(), default=math.inf)
            if rates.kind == "steady":
                last = step > 1 - progress - _SIMULTANEOUS
                step = 1 - progress if last else step
                reach = step + _SIMULTANEOUS * (1 + last)
                progress = 1.0 if last else progress + step
                for n, heat in enumerate(warming):
                    self.thermal[n] += step * heat
                if imposed is not None:
                    self._move(imposed.tolist(), step)
            elif progress == 1:
                step = reach = min(step, flow)
                flow -= step
            elif step == math.inf:
                raise self._failure(rates, before, stage, progress)
            else:
                reach = step * (1 + _SIMULTANEOUS)
            arrived = {n for n, distance in distances.items() if distance <= reach}
            self._advance(rates, step, arrived)
            end = self._state(stage.name, progress)
            self.segments.append(Segment(start, end, dict(zip(self.names, self.modes, strict=True)), events))
            start = end
            if len(self.segments) > _MAX_SEGMENTS:
                raise ArithmeticError("the events do not end")

    def _loading(self, before: Stage, stage: Stage) -> tuple[float, ...]:
        if stage.released == before.released:
            return _added_loads(self.shape, tuple(before.forces.items()), tuple(stage.forces.items()))
        # What the supports carried passes to the structure.
        return _shares(self.shape, load_vector(self.shape, stage.forces) - self.shape.stretch.T @ self.forces)

    def _imposed(self, before: Stage, stage: Stage) -> Array | None:
        if not stage.movements and not before.movements:
            return None
        moved = _blend(before.movements, stage.movements, -1, 1)
        wanted = np.zeros(len(self.shape.constraints))
        for row, (point, direction) in enumerate(self.shape.held):
            wanted[row] = np.dot(direction, moved.get(point, (0, 0)))
        if np.abs(wanted @ self.shape.allowed.left_null).sum() > RANK_TOLERANCE * np.abs(wanted).sum():
            raise Locked(stage.name, 0.0, before.forces, tuple(f"the rigid body at {p}" for p in moved))
        return self.shape.allowed.inverse @ wanted

    def _rates(self, drive: Drive, arrived: set[int]) -> Rates:
        loose, guess, limits = [], [], {}
        for n, force in enumerate(self.forces):
            if self.play[n]:
                loose.append(n)
            elif force == self.upper[n] or force == self.lower[n]:
                limits[n] = 1 if force == self.upper[n] else -1
                if (self.modes[n] is _ELASTIC) == (n in arrived):
                    guess.append(n)
        rates = find_rates(self.shape, self.stiffness, drive, frozenset(loose), limits, frozenset(guess))
        if len(limits) > 1 and rates.kind != "jam" and not any(one.direction[1] for one in self.members):
            lengths = {n: self.members[n].length for n in sorted(rates.released) if self.forces[n]}
            if len(lengths) > 1 and all(lengths.values()):
                return evenly(rates, self.shape, drive, lengths, self.forces)
        return rates

    def _switch_modes(self, rates: Rates, state: State) -> tuple[Event, ...]:
        events = []
        for n, old in enumerate(self.modes):
            new = _ELASTIC if n not in rates.released else _YIELDING if self.forces[n] else _LOOSE
            if new is old:
                continue
            wire = self.members[n].only == "tension"
            if new is _LOOSE:
                change = Change.GOES_SLACK if wire else Change.OPENS
            elif old is _LOOSE:
                change = Change.GOES_TAUT if wire else Change.CLOSES
            else:
                change = Change.YIELDS if new is _YIELDING else Change.UNLOADS
            events.append(Event(self.names[n], change, state))
            self.modes[n] = new
        return tuple(events)

    def _distances(self, rates: Rates) -> dict[int, float]:
        """How far along `rates` each member that is heading for an event meets it."""
        distances = {}
        for n, rate in enumerate(rates.forces):
            if rate:
                distances[n] = ((self.upper[n] if rate > 0 else self.lower[n]) - self.forces[n]) / rate
            elif self.play[n] * rates.flows[n] < 0:
                distances[n] = -self.play[n] / rates.flows[n]
        return distances

    def _move(self, rates: list[float], step: float) -> None:
        for n, rate in enumerate(rates):
            if rate:
                self.coordinates[n] += step * rate

    def _advance(self, rates: Rates, step: float, arrived: set[int]) -> None:
        self._move(rates.movements, step)
        for n, mode in enumerate(self.modes):
            if mode is _YIELDING:
                self.plastic[n] += step * rates.flows[n]
            elif mode is _LOOSE:
                self.play[n] = 0.0 if n in arrived else self.play[n] + step * rates.flows[n]
            elif n in arrived:
                self.forces[n] = self.upper[n] if rates.forces[n] > 0 else self.lower[n]
            else:
                self.forces[n] += step * rates.forces[n]

    def _opening_state(self, stage: str) -> State:
        if not self.segments:
            return self._state(stage, 0.0)
        end = self.segments[-1].end
        return State(
            stage, 0.0, end.forces, end.elongations, end.plastic, end.play, end.displacements, end.rotations
        )

    def _state(self, stage: str, progress: float) -> State:
        forces, elongations, plastic, play, displacements = {}, {}, {}, {}, {}
        for n, name in enumerate(self.names):
            forces[name] = self.forces[n] / self.members[n].count
            elongations[name] = self.forces[n] / self.stiffness[n] + self.thermal[n] + self.plastic[n]
            plastic[name], play[name] = self.plastic[n], self.play[n]
        values = self.coordinates
        for point, at in self.shape.column.items():
            displacements[point] = values[at], values[at + 1]
        rotations = tuple(map(truediv, values[2 * len(displacements) :], self.shape.body_sizes))
        return State(stage, progress, forces, elongations, plastic, play, displacements, rotations)

    def _failure(self, rates: Rates, before: Stage, stage: Stage, progress: float) -> Unsolvable:
        where = (stage.name, progress, _blend(before.forces, stage.forces, 1 - progress, progress))
        if rates.kind == "jam":
            return Locked(*where, tuple(name for name, f in zip(self.names, rates.forces, strict=True) if f))
        flowing = [name for n, name in enumerate(self.names) if rates.flows[n] and self.forces[n]]
        if flowing:
            return Collapse(*where, tuple(flowing))
        drift = np.abs(rates.movements)
        moving = [
            point for point, at in self.shape.column.items() if max(drift[at : at + 2]) > 1e-6 * max(drift)
        ]
        return Mechanism(*where, tuple(moving))
