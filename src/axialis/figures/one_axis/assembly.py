"""What there is to draw of a one-axis structure."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import Literal, NamedTuple

from axialis.figures.terms import Terms
from axialis.problems.format.plan import Axis

PieceKind = Literal["bar", "bolt", "wire", "spring", "pad", "concrete", "rigid", "gap", "stop"]


@dataclass(frozen=True, eq=False)
class Piece:
    """A member, a gap, or a rigid body between two points. A stop is a gap whose ends are far apart."""

    name: str
    low: str
    high: str
    kind: PieceKind
    width: float = 0.0  # in points
    copies: int = 1
    grey: float = 1.0
    bore: float = 0.0  # as a share of the width; 0 if solid
    holds: tuple[str, ...] = ()  # the members that would fit inside it
    bonded: bool = False  # to the member inside it
    screwed: Literal["nut", "cap"] | None = None
    short: bool = False  # made too short
    braced: bool = False  # against buckling
    build: Hashable = None  # equal for members that are made alike

    @property
    def is_member(self) -> bool:
        """Whether it can stretch."""
        return self.kind not in ("rigid", "gap", "stop")

    @property
    def is_line(self) -> bool:
        """Whether it is drawn as a line, with no face to press on."""
        return self.kind in ("wire", "spring")

    def looks_like(self, other: "Piece") -> bool:
        """Whether the two, end to end, would be taken for one rod."""
        return (self.width, self.grey) == (other.width, other.grey)

    def side_at(self, point: str) -> int:
        """The way along the axis in which it runs from this end."""
        return 1 if point == self.low else -1

    def other_end(self, point: str) -> str:
        """The end that is not this one."""
        return self.high if point == self.low else self.low


class Length(NamedTuple):
    """A distance between two points, to be dimensioned."""

    low: str
    high: str
    amount: Terms


@dataclass(frozen=True, eq=False)
class Assembly:
    """Points stand at numbered stations along the axis, and `spans` are the distances between these."""

    axis: Axis
    stations: tuple[tuple[str, int], ...]
    spans: tuple[float, ...]
    pieces: tuple[Piece, ...]
    held: frozenset[str]  # cannot move along the axis
    pinned: frozenset[str] = frozenset()  # those of them that are pins
    aliases: tuple[tuple[str, str], ...] = ()  # a point, and its rigid body's other one at that place
    loaded: frozenset[str] = frozenset()

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return dict(self.stations)

    @cached_property
    def members(self) -> list[Piece]:
        """The pieces that can stretch."""
        return [piece for piece in self.pieces if piece.is_member]

    @cached_property
    def gaps(self) -> list[Piece]:
        """Those whose ends are close together."""
        return [piece for piece in self.pieces if piece.kind == "gap"]

    @cached_property
    def abreast(self) -> list[Piece]:
        """The first of each two members that lie side by side."""
        return [one for one, other in combinations(self.members, 2) if self.overlap(one, other)]

    @cached_property
    def is_reinforced(self) -> bool:
        """Whether it is concrete with steel cast in it."""
        return any(piece.kind == "concrete" for piece in self.pieces)

    @cached_property
    def hangs_on_ring(self) -> bool:
        """Whether it is just two wires with the same ends, which would tilt a plate."""
        wires = [piece for piece in self.pieces if piece.kind == "wire" and piece.copies == 1]
        return len(wires) == len(self.pieces) == len(self.stations) == 2 and len(self.held) == 1

    def station(self, point: str) -> int:
        """The number of a point's place, counted along the axis."""
        return self._numbers[point]

    def drawn_as(self, point: str) -> str:
        """The point itself, or the one of its rigid body that stands for it."""
        return next((other for name, other in self.aliases if name == point), point)

    def touching(self, point: str) -> list[Piece]:
        """The pieces that end at a point."""
        return [piece for piece in self.pieces if point in (piece.low, piece.high)]

    def loaded_within(self, point: str) -> bool:
        """Whether a force acts at a point that has something on both sides of it."""
        return point in self.loaded and len({piece.side_at(point) for piece in self.touching(point)}) == 2

    def is_between_members(self, gap: Piece) -> bool:
        """Whether a gap has something other than a bare wall on each side."""
        return all(len(self.touching(point)) > 1 for point in (gap.low, gap.high))

    def overlap(self, first: Piece | Length, second: Piece | Length) -> bool:
        """Whether the two lie side by side for some of their length."""
        station = self._numbers
        return station[first.low] < station[second.high] and station[second.low] < station[first.high]


def free_side(pieces: Iterable[Piece], point: str) -> int:
    """The way along the axis in which none of these pieces leaves the point, or 0."""
    sides = {piece.side_at(point) for piece in pieces}
    return -sides.pop() if len(sides) == 1 else 0
