"""A plane structure of axial members, and the stages that it goes through. All values are SI floats."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

Vector = tuple[float, float]
Sense = Literal["tension", "compression"]


@dataclass(frozen=True)
class Member:
    """A bar, wire, spring or contact. Its force is that in one of its `count` equal copies, tension positive.

    A gap is a member too: infinitely stiff, in compression only, with a `clearance`.
    """

    ends: tuple[str, str]
    direction: Vector  # unit vector from the first end to the second
    length: float
    stiffness: float  # math.inf if inextensible
    area: float | None = None
    expansion: float = 0.0
    yield_force: float = math.inf
    only: Sense | None = None
    clearance: float = 0.0
    count: float = 1


class Support(NamedTuple):
    """Holds a point in the given directions, and perhaps keeps its rigid body from turning."""

    directions: tuple[Vector, ...] = ((1.0, 0.0), (0.0, 1.0))
    holds_rotation: bool = False


@dataclass(frozen=True)
class Structure:
    """Points, with the members that join them. Each of `bodies` lists the points of one rigid body."""

    points: Mapping[str, Vector]
    members: Mapping[str, Member]
    supports: Mapping[str, Support]
    bodies: tuple[tuple[str, ...], ...] = ()

    def without_supports(self, points: Collection[str]) -> "Structure":
        """The structure with these points let go."""
        if not points:
            return self
        return replace(self, supports={at: held for at, held in self.supports.items() if at not in points})


@dataclass(frozen=True)
class Stage:
    """The totals that act at the end of a stage. They change linearly from those of the stage before."""

    name: str
    forces: Mapping[str, Vector] = field(default_factory=dict)
    temperatures: Mapping[str, float] = field(default_factory=dict)  # change since assembly
    misfits: Mapping[str, float] = field(default_factory=dict)  # positive if the member is too long
    movements: Mapping[str, Vector] = field(default_factory=dict)  # of supported points
    released: frozenset[str] = frozenset()  # points whose supports are gone; a reaction falls to zero
    flow: float = 0.0  # if it ends at the collapse load, how far the mechanism then moves under that load
