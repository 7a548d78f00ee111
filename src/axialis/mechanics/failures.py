"""The ways in which a history can have no solution."""

import math
from collections.abc import Mapping

from axialis.errors import AxialisError
from axialis.mechanics.structure import Vector
from axialis.units import Quantity, System, default_unit, dimensions


class Unsolvable(AxialisError):
    """The structure cannot get past `progress` (0 to 1) of `stage`, where `forces` act on it."""

    cause = ""

    def __init__(
        self, stage: str, progress: float, forces: Mapping[str, Vector], parts: tuple[str, ...]
    ) -> None:
        super().__init__(stage, progress, forces, parts)
        self.stage, self.progress, self.forces, self.parts = stage, progress, forces, parts
        self.units: System = "si"
        self.place = ""

    def __str__(self) -> str:
        unit = default_unit(dimensions.FORCE, self.units)
        loads = [
            f"{Quantity.from_si(math.hypot(*force), unit).text(4)} on {point}"
            for point, force in self.forces.items()
            if any(force)
        ]
        load = f"at a load of {' and '.join(loads)}" if loads else "at zero load"
        cause = self.cause.format(parts=", ".join(self.parts))
        place = f"{self.place}: " if self.place else ""
        return f"{place}{self.progress:.0%} of the way through stage '{self.stage}', {load}, {cause}"


class Mechanism(Unsolvable):
    """Nothing resists the load."""

    cause = "the structure is a mechanism: nothing holds {parts} against the load. Add a member or a support."


class Collapse(Unsolvable):
    """Nothing but yielding members resists the load."""

    cause = "the structure reaches plastic collapse: with {parts} yielding, it can carry no more."


class Locked(Unsolvable):
    """Rigid parts are forced to change in length."""

    cause = "parts that cannot stretch ({parts}) are forced to, which would take an infinite force."


class Intractable(Unsolvable):
    """Floating point cannot be trusted with this structure."""

    cause = (
        "rounding would swamp the result: {parts} differ too much in stiffness. "
        "Make a member that is meant to be rigid 'inextensible'."
    )
