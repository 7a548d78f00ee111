"""Decides what stands at each point: a wall, a plate, a cap or nothing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from axialis.figures.one_axis.assembly import Assembly, Piece, free_side
from axialis.figures.one_axis.lanes import Lane
from axialis.problems.format.figure_hints import FigureHints

Fitting = Literal[
    "bare", "wall", "ledge", "bracket", "clevis", "plate", "washer", "cap", "pin", "holes", "ring", "eye"
]


class _Form(NamedTuple):
    thickness: float
    overhang: float  # beyond the members, on each side
    words: str  # for alt text


FORMS: Mapping[Fitting, _Form] = {
    "bare": _Form(0.0, 0.0, ""),
    "wall": _Form(6.0, 11.0, "a fixed support"),
    "ledge": _Form(0.0, 22.0, "a rim that rests on a fixed support"),
    "bracket": _Form(0.0, 11.0, "a pin support"),
    "clevis": _Form(0.0, 17.0, "a clevis on a wall"),
    "plate": _Form(7.0, 6.0, "a rigid plate"),
    "washer": _Form(4.0, 3.5, "a rigid washer"),
    "cap": _Form(7.0, 4.5, "a screw cap"),
    "pin": _Form(0.0, 5.0, "a pin through the strips"),
    "ring": _Form(13.0, 2.0, "a ring"),
}


@dataclass(frozen=True)
class Joint:
    """What stands at a point. `side` is the way along the axis in which nothing is attached, or 0."""

    fitting: Fitting
    side: int
    edges: tuple[float, float]
    thickness: float
    is_guided: bool = False
    s: float = 0.0

    @property
    def middle(self) -> float:
        """Across the axis."""
        return sum(self.edges) / 2

    @property
    def inset(self) -> float:
        """How far short of `s` the members stop."""
        return 0.0 if self.side else self.thickness / 2

    @property
    def faces(self) -> tuple[float, float]:
        """Where it begins and ends along the axis."""
        middle = self.s + self.side * self.thickness / 2
        return middle - self.thickness / 2, middle + self.thickness / 2

    def scaled(self, along: float, across: float) -> "Joint":
        """For a smaller copy of the layout."""
        edges = self.edges[0] * across, self.edges[1] * across
        return replace(self, s=self.s * along, edges=edges, thickness=self.thickness * 0.75)


def choose_joint(assembly: Assembly, lanes: Mapping[str, Lane], hints: FigureHints, point: str) -> Joint:
    """The joint at a point, not yet placed along the axis."""
    touching = assembly.touching(point)
    side = free_side(touching, point)
    fitting = _fitting(assembly, lanes, hints, point, side)
    covered = list(touching)
    for gap in touching:
        if gap.kind == "gap" and fitting != "bare":  # it must be as wide as what it faces
            covered += assembly.touching(gap.other_end(point))
    edges = [edge for piece in covered if piece.name in lanes for edge in lanes[piece.name].edges] or [0.0]
    thickness, overhang, _ = FORMS[fitting]
    if fitting == "plate" and is_struck(assembly, hints, point):
        overhang = 15.0
    is_guided = fitting == "plate" and _would_tilt(touching, lanes)
    return Joint(fitting, side, (min(edges) - overhang, max(edges) + overhang), thickness, is_guided)


def is_struck(assembly: Assembly, hints: FigureHints, point: str) -> bool:
    """Whether a weight falls on the point."""
    return assembly.axis == "y" and hints.falling is not None and hints.falling.onto == point


def _would_tilt(touching: Sequence[Piece], lanes: Mapping[str, Lane]) -> bool:
    """Whether the members on a plate differ from their mirror images. The model keeps every plate square."""
    members = [piece for piece in touching if piece.is_member]
    placed = {(round(t, 1), p.low, p.high, p.build) for p in members for t in lanes[p.name].centres}
    middle = sum(pick((each[0] for each in placed), default=0.0) for pick in (min, max))
    return placed != {(round(middle - t, 1), *rest) for t, *rest in placed}


def _fitting(
    assembly: Assembly, lanes: Mapping[str, Lane], hints: FigureHints, point: str, side: int
) -> Fitting:
    touching = assembly.touching(point)
    solid = [piece for piece in touching if piece.kind != "gap"]
    centres = {centre for piece in solid for centre in lanes[piece.name].centres}
    tubes = [piece for piece in solid if lanes[piece.name].bore and (side or not piece.bonded)]
    if point in assembly.held:
        if len(centres) == len(solid) == 1 and side:
            if hints.clevis and hints.clevis.at == point and not tubes:
                return "clevis"
            if point in assembly.pinned:
                return "bracket"
        return "ledge" if tubes == solid and len(centres) == 1 and not side else "wall"
    if assembly.hangs_on_ring:
        return "ring"
    if assembly.is_reinforced:  # a beam's wires are gripped all along it
        return "plate" if point in assembly.loaded else "bare"
    if hints.pinned and len(centres) > 1:
        return "pin"
    if tubes and len(centres) == 1 and side > 0 and any(piece.screwed == "cap" for piece in solid):
        return "cap"
    if len(centres) == 1 and tubes and any(piece.screwed == "nut" for piece in solid):
        return "washer"
    needs_face = any(piece.is_line for piece in solid) and len(solid) < len(touching)
    collar = is_struck(assembly, hints, point) and side <= 0
    ways = {piece.low == point for piece in solid}
    strikes = any(p.kind == "gap" and (p.name not in lanes or (p.low == point) in ways) for p in touching)
    if len(centres) > 1 or (tubes and len(solid) > 1) or needs_face or collar or strikes:
        return "plate"
    return "bare"
