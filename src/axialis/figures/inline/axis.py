"""Tells whether a structure has one axis, and turns places along and across that axis into points."""

from dataclasses import dataclass
from functools import lru_cache

from axialis.figures.geometry import DOWN, RIGHT, UP, Point
from axialis.figures.sums import Sum, as_sum
from axialis.problems.format.plan import Axis, Pair, StructurePlan


def axis_of(plan: StructurePlan) -> Axis | None:
    """The axis on which all points lie and along which everything acts, if there is one."""
    if plan.along:
        return plan.along
    actions = [pair for stage in plan.stages for pair in (*stage.forces.values(), *stage.movements.values())]
    axes: tuple[Axis, Axis] = ("x", "y")
    for axis, across in zip(axes, (1, 0), strict=True):
        first, *others = (as_sum(place[across]) for place in plan.points.values())
        if not any(other - first for other in others) and not any(as_sum(pair[across]) for pair in actions):
            return axis
    return None


def is_one_axis(plan: StructurePlan) -> bool:
    return axis_of(plan) is not None


@lru_cache(maxsize=4096)
def component(pair: Pair, axis: Axis) -> Sum:
    return as_sum(pair[axis == "y"])


@dataclass(frozen=True)
class Frame:
    """`s` runs along the axis. `t` runs across it: down from a lying axis, right from an upright one."""

    axis: Axis

    @property
    def upright(self) -> bool:
        return self.axis == "y"

    @property
    def along(self) -> Point:
        return UP if self.upright else RIGHT

    @property
    def across(self) -> Point:
        return RIGHT if self.upright else DOWN

    @property
    def notes(self) -> int:
        """The sign of `t` on the side for letters and callouts. Lengths are dimensioned on the other."""
        return 1 if self.upright else -1

    def at(self, s: float, t: float) -> Point:
        return complex(t, s) if self.axis == "y" else complex(s, -t)

    def box(self, s0: float, s1: float, t0: float, t1: float) -> tuple[Point, ...]:
        return self.at(s0, t0), self.at(s1, t0), self.at(s1, t1), self.at(s0, t1)

    def way(self, sign: float) -> str:
        words = ("downwards", "upwards") if self.upright else ("to the left", "to the right")
        return words[sign > 0]
