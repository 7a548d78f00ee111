"""Places the points along the axis, and decides what stands at each: a wall, a plate, a cap or nothing."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Literal

from axialis.figures.inline.assembly import Assembly, Piece
from axialis.figures.inline.axis import Frame
from axialis.figures.inline.lanes import Lane, assign_lanes
from axialis.problems.format.inline_hints import InlineHints

GAP = 10.0  # how wide every gap and misfit is drawn
PAST_PIN = 13.0  # how far strips run on beyond a pin

Fitting = Literal["bare", "wall", "ledge", "bracket", "clevis", "plate", "washer", "cap", "pin"]

_LONGEST = 400.0  # so that the figure fits a page with its labels
_THICKNESS: Mapping[Fitting, float] = {"plate": 7.0, "washer": 4.0, "cap": 7.0, "wall": 6.0}
_OVERHANG: Mapping[Fitting, float] = {
    "wall": 11.0,
    "ledge": 22.0,
    "bracket": 11.0,
    "clevis": 17.0,
    "plate": 6.0,
    "washer": 3.5,
    "cap": 4.5,
    "pin": 5.0,
}


@dataclass(frozen=True)
class Joint:
    """`side` is the way along the axis in which nothing is attached, or 0."""

    fitting: Fitting
    side: int
    edges: tuple[float, float]
    s: float = 0.0

    @property
    def thickness(self) -> float:
        return _THICKNESS.get(self.fitting, 0.0)

    @property
    def inset(self) -> float:
        """How far short of `s` the members stop."""
        return 0.0 if self.side else self.thickness / 2

    @property
    def faces(self) -> tuple[float, float]:
        middle = self.s + self.side * self.thickness / 2
        return middle - self.thickness / 2, middle + self.thickness / 2


@dataclass(frozen=True)
class Layout:
    assembly: Assembly
    frame: Frame
    lanes: Mapping[str, Lane]
    joints: Mapping[str, Joint]
    openings: Mapping[str, float]  # by how much a short member or a stop fails to reach

    def edge(self, sign: int) -> float:
        """The furthest `t` of any part on that side."""
        return sign * max(sign * joint.edges[sign > 0] for joint in self.joints.values())

    def ends(self, piece: Piece) -> tuple[float, float]:
        low, high = self.joints[piece.low], self.joints[piece.high]
        return low.s + low.inset, high.s - high.inset

    def misfit_end(self, piece: Piece) -> int:
        """Which end a short member fails to reach: 0 for the low one, 1 for the high."""
        low, high = (
            {"bare": 0, "wall": 1}.get(self.joints[point].fitting, 2) for point in (piece.low, piece.high)
        )
        return int(high > low or (high == low and not self.frame.upright))

    def drawn_ends(self, piece: Piece) -> tuple[float, float]:
        start, end = self.ends(piece)
        opening = self.openings.get(piece.name, 0.0)
        return (start, end - opening) if self.misfit_end(piece) else (start + opening, end)

    def passing(self, point: str) -> list[Piece]:
        return _passing(self.assembly, self.lanes, point)

    def moved(self, along: Mapping[str, float], across: float, openings: Mapping[str, float]) -> "Layout":
        """With each point shifted along the axis, and everything shifted across it."""
        joints = {
            point: replace(j, s=j.s + along.get(point, 0.0), edges=(j.edges[0] + across, j.edges[1] + across))
            for point, j in self.joints.items()
        }
        lanes = {
            name: replace(lane, centres=tuple(centre + across for centre in lane.centres))
            for name, lane in self.lanes.items()
        }
        return Layout(self.assembly, self.frame, lanes, joints, openings)


def lay_out(
    assembly: Assembly, hints: InlineHints, length: float, spacing: float, gap: float = GAP
) -> Layout:
    """`length` is that of the whole, before short pieces are stretched enough to be seen."""
    frame = Frame(assembly.axis)
    lanes = assign_lanes(assembly, 0.0 if hints.pinned else spacing, 215.0 if frame.upright else 100.0)
    joints = {point: _joint(assembly, lanes, hints, point) for point, _ in assembly.stations}
    openings = {piece.name: gap for piece in assembly.pieces if piece.short or piece.look == "stop"}
    whole = sum(assembly.spans) or 1.0
    spans = [max(gap, span / whole * length) for span in assembly.spans]
    for piece in sorted(assembly.pieces, key=lambda p: assembly.station(p.high) - assembly.station(p.low)):
        covered = range(assembly.station(piece.low), assembly.station(piece.high))
        least = {"gap": gap, "pad": gap + 2, "rigid": 14.0, "spring": 44.0}.get(
            piece.look, min(50.0, 0.24 * length)
        )
        if piece.is_member:  # room for the arrows and labels of loads
            loads = assembly.loaded_within(piece.low) + assembly.loaded_within(piece.high)
            least = max(least, ((0.0, 68.0, 80.0), (0.0, 40.0, 56.0))[frame.upright][loads])
        needed = least + joints[piece.low].inset + joints[piece.high].inset + openings.get(piece.name, 0.0)
        shortfall = max(0.0, needed - sum(spans[i] for i in covered))
        for i in covered:
            spans[i] += shortfall / len(covered)
    squeeze = min(1.0, _LONGEST / (sum(spans) or 1.0))
    places = [0.0, *accumulate(max(span * squeeze, min(span, 30.0)) for span in spans)]
    placed = {point: replace(joints[point], s=places[number]) for point, number in assembly.stations}
    return Layout(assembly, frame, lanes, placed, openings)


def _passing(assembly: Assembly, lanes: Mapping[str, Lane], point: str) -> list[Piece]:
    """The pieces that run past a point without being joined to it."""
    station = assembly.station(point)
    return [
        piece
        for piece in assembly.pieces
        if piece.name in lanes
        and piece.look != "gap"
        and assembly.station(piece.low) < station < assembly.station(piece.high)
    ]


def _joint(assembly: Assembly, lanes: Mapping[str, Lane], hints: InlineHints, point: str) -> Joint:
    touching = assembly.touching(point)
    sides = {1 if piece.high == point else -1 for piece in touching}
    side = sides.pop() if len(sides) == 1 else 0
    fitting = _fitting(assembly, lanes, hints, point, side)
    covered = list(touching)
    for gap in touching:
        if gap.look == "gap" and fitting != "bare":  # it must be as wide as what it faces
            covered += assembly.touching(gap.other_end(point))
    edges = [edge for piece in covered if piece.name in lanes for edge in lanes[piece.name].edges] or [0.0]
    overhang = _OVERHANG.get(fitting, 0.0)
    if fitting == "plate" and hints.falling and hints.falling.onto == point:
        overhang = 15.0
    return Joint(fitting, side, (min(edges) - overhang, max(edges) + overhang))


def _fitting(
    assembly: Assembly, lanes: Mapping[str, Lane], hints: InlineHints, point: str, side: int
) -> Fitting:
    touching = assembly.touching(point)
    solid = [piece for piece in touching if piece.look != "gap"]
    centres = {centre for piece in solid for centre in lanes[piece.name].centres}
    tubes = [piece for piece in solid if lanes[piece.name].bore and (side or not piece.bonded)]
    if point in assembly.held:
        if len(centres) == len(solid) == 1 and side:
            if hints.clevis and hints.clevis.at == point and not tubes:
                return "clevis"
            if point in assembly.pinned:
                return "bracket"
        return "ledge" if tubes == solid and len(centres) == 1 and not side else "wall"
    if hints.pinned and len(centres) > 1:
        return "pin"
    if tubes and len(centres) == 1 and side > 0 and any(piece.screwed == "cap" for piece in solid):
        return "cap"
    if len(centres) == 1 and tubes and any(piece.screwed == "nut" for piece in solid):
        return "washer"
    needs_face = any(piece.look in ("spring", "wire") for piece in solid) and len(solid) < len(touching)
    collar = hints.falling is not None and hints.falling.onto == point and side <= 0
    ways = {piece.low == point for piece in solid}
    strikes = any(p.look == "gap" and (p.name not in lanes or (p.low == point) in ways) for p in touching)
    if len(centres) > 1 or (tubes and len(solid) > 1) or needs_face or collar or strikes:
        return "plate"
    return "bare"
