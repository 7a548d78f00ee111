"""Turns places along and across the axis into points."""

from dataclasses import dataclass

from axialis.figures.geometry import DOWN, RIGHT, UP, Point, dot
from axialis.problems.format.plan import Axis


@dataclass(frozen=True)
class AxisFrame:
    """`s` runs along the axis. `t` runs across it: down from a lying axis, right from an upright one."""

    axis: Axis

    @property
    def upright(self) -> bool:
        return self.axis == "y"

    @property
    def along(self) -> Point:
        """The direction on the page in which `s` grows."""
        return UP if self.upright else RIGHT

    @property
    def across(self) -> Point:
        """The direction on the page in which `t` grows."""
        return RIGHT if self.upright else DOWN

    @property
    def notes(self) -> int:
        """The sign of `t` on the side for letters and callouts. Lengths are dimensioned on the other."""
        return 1 if self.upright else -1

    def at(self, s: float, t: float) -> Point:
        """The point on the page."""
        return complex(t, s) if self.axis == "y" else complex(s, -t)

    def box(self, s0: float, s1: float, t0: float, t1: float) -> tuple[Point, ...]:
        """The corners of a rectangle between these limits."""
        return self.at(s0, t0), self.at(s1, t0), self.at(s1, t1), self.at(s0, t1)

    def sense(self, direction: Point) -> int:
        """1 for a direction along the axis, and -1 for one against it."""
        return 1 if dot(direction, self.along) > 0 else -1
