"""Places the points along the axis, and turns places along and across it into points on the page."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import accumulate

from axialis.figures.geometry import DOWN, RIGHT, UP, Point, dot
from axialis.figures.one_axis.assembly import Assembly, Piece, free_side
from axialis.figures.one_axis.joints import Joint, choose_joint
from axialis.figures.one_axis.lanes import Lane, assign_lanes
from axialis.problems.format.figure_hints import FigureHints
from axialis.problems.format.plan import Axis

GAP = 10.0  # how wide every gap and misfit is drawn
GUIDE_DEPTH = 10.0  # of the rollers and the wall beside a guided plate
PAST_PIN = 13.0  # how far strips run on beyond a pin
PAST_BOLT = 10.0  # and an eye beyond the bolt of its clevis

_LONGEST = 400.0  # so that the figure fits a page with its labels
_LABELLED = 76.0  # the length of a level dimension line that has room for its label

CAP_CLEARANCE = 22.0  # how far a screw cap can travel, which its displaced shape must have room to show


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


@dataclass(frozen=True, eq=False)
class Layout:
    """An assembly on the page. A sketch is the same layout, shrunk, moved, or with parts left out."""

    assembly: Assembly
    frame: AxisFrame
    lanes: Mapping[str, Lane]
    joints: Mapping[str, Joint]
    openings: Mapping[str, tuple[float, float]]  # by how much a piece fails to reach its low and high ends
    cap_depth: float  # of the thread inside a screw cap
    boss: float  # how far the cap reaches in, to bear on a rod that is as long as the tube
    turned: Mapping[str, float] = field(default_factory=dict)  # how far each bolt's nut has been run down
    absent_pieces: frozenset[str] = frozenset()
    absent_joints: frozenset[str] = frozenset()

    def edge(self, sign: int) -> float:
        """The furthest `t` of any part on that side."""
        joints = self.joints.values()
        return sign * max(sign * joint.edges[sign > 0] + GUIDE_DEPTH * joint.is_guided for joint in joints)

    def ends(self, piece: Piece) -> tuple[float, float]:
        """The faces that a piece lies between."""
        low, high = self.joints[piece.low], self.joints[piece.high]
        return low.s + low.inset, high.s - high.inset

    def drawn_ends(self, piece: Piece) -> tuple[float, float]:
        """The same, less its openings."""
        (start, end), (before, after) = self.ends(piece), self.openings.get(piece.name, (0.0, 0.0))
        return start + before, end - after

    def passing(self, point: str) -> list[Piece]:
        """The pieces that run past a point without being joined to it."""
        station = self.assembly.station
        return [
            piece
            for piece in self.assembly.pieces
            if piece.name in self.lanes and piece.name not in self.absent_pieces and piece.kind != "gap"
            if station(piece.low) < station(point) < station(piece.high)
        ]

    def nut_end(self, bolt: Piece) -> str:
        """The nut goes on the end that is free to take one."""

        def merit(point: str) -> tuple[bool, bool, bool]:
            joint = self.joints[point]
            return joint.fitting in ("plate", "washer"), bool(joint.side), point == bolt.high

        return max((bolt.low, bolt.high), key=merit)

    def unsupported(self, point: str) -> Joint:
        """What is left at a support when that is taken away: a plate, if members meet there side by side."""
        joint, members = self.joints[point], [p for p in self.assembly.touching(point) if p.is_member]
        edges = [edge for piece in members for edge in self.lanes[piece.name].edges] or [joint.middle]
        side = free_side(members, point)
        if joint.fitting == "clevis":
            return Joint("eye", side, (min(edges) - 1.5, max(edges) + 1.5), PAST_BOLT, s=joint.s)
        if sum(piece.copies for piece in members) > 2 - abs(side):
            return Joint("plate", side, (min(edges) - 3, max(edges) + 3), 5.0, s=joint.s)
        return Joint("bare", side, (min(edges), max(edges)), 0.0, s=joint.s)

    def moved(self, movements: Mapping[str, float]) -> "Layout":
        """With points shifted along the axis."""
        joints = {point: replace(j, s=j.s + movements.get(point, 0.0)) for point, j in self.joints.items()}
        return replace(self, joints=joints)

    def shrunk(self, along: float, across: float) -> "Layout":
        """Smaller by these factors."""
        joints = {point: joint.scaled(along, across) for point, joint in self.joints.items()}
        lanes = {name: lane.scaled(across) for name, lane in self.lanes.items()}
        openings = {name: (low * along, high * along) for name, (low, high) in self.openings.items()}
        return Layout(
            self.assembly, self.frame, lanes, joints, openings, self.cap_depth * along, self.boss * along
        )


def lay_out(
    assembly: Assembly,
    hints: FigureHints,
    spacing: float,
    gap: float = GAP,
    cap_clearance: float = CAP_CLEARANCE,
) -> Layout:
    """`spacing` is that between members side by side, and `gap` is how wide gaps and misfits are drawn."""
    frame = AxisFrame(assembly.axis)
    spacing = 0.0 if hints.pinned else 5.0 if assembly.hangs_on_ring else spacing
    lanes = assign_lanes(assembly, spacing, 250.0 if frame.upright else 100.0)
    joints = {point: choose_joint(assembly, lanes, hints, point) for point, _ in assembly.stations}
    openings = {}
    for piece in assembly.pieces:
        if piece.short or piece.kind == "stop":
            is_low = _open_end(frame, joints, hints, piece) == piece.low
            openings[piece.name] = (gap, 0.0) if is_low else (0.0, gap)
        elif joints[piece.high].fitting == "cap" and lanes[piece.name].bore:
            openings[piece.name] = (0.0, cap_clearance)
    places = _places(assembly, joints, gap)
    placed = {point: replace(joints[point], s=places[number]) for point, number in assembly.stations}
    return Layout(assembly, frame, lanes, placed, openings, cap_clearance + 19.0, cap_clearance)


def _open_end(frame: AxisFrame, joints: Mapping[str, Joint], hints: FigureHints, piece: Piece) -> str:
    """The point that a short member fails to reach: for choice a plate, then another member, then a wall."""
    if hints.opening.get(piece.name) in (piece.low, piece.high):
        return hints.opening[piece.name]
    ends = (piece.low, piece.high) if frame.upright else (piece.high, piece.low)
    return max(ends, key=lambda point: {"bare": 1, "wall": 0}.get(joints[point].fitting, 2))


def _places(assembly: Assembly, joints: Mapping[str, Joint], gap: float) -> list[float]:
    """Of the stations: to scale, but with short pieces stretched enough to be seen and labelled."""
    whole, upright = sum(assembly.spans) or 1.0, assembly.axis == "y"
    segments = [span for span in assembly.spans if span > 0.02 * whole] or [whole]
    if upright:
        roomy = 40.0 * whole / min(segments) if any(map(assembly.loaded_within, joints)) else 0.0
        length = min(165.0, max(75.0 + 15.0 * len(segments), 102.0 * (len(assembly.members) == 1), roomy))
    else:
        length = min(330.0, max(150.0 + 45.0 * len(segments), _LABELLED * whole / min(segments)))
    spans = [max(gap, span / whole * length) for span in assembly.spans]
    for piece in sorted(assembly.pieces, key=lambda p: assembly.station(p.high) - assembly.station(p.low)):
        covered = range(assembly.station(piece.low), assembly.station(piece.high))
        usual = min(50.0, 0.24 * length) if upright or len(segments) > 4 else _LABELLED
        least = {"gap": gap, "pad": 24.0, "rigid": 14.0, "spring": 44.0}.get(piece.kind, usual)
        if not upright and any(assembly.is_between_members(one) for one in assembly.gaps) and piece.is_member:
            least = max(least, 135.0)  # so that its note is clear of the gap's size
        if piece.is_member:  # room for the arrows and labels of loads
            loads = assembly.loaded_within(piece.low) + assembly.loaded_within(piece.high)
            least = max(least, ((0.0, 68.0, 80.0), (0.0, 40.0, 56.0))[upright][loads])
        needed = least + joints[piece.low].inset + joints[piece.high].inset
        shortfall = needed + gap * (piece.short or piece.kind == "stop") - sum(spans[i] for i in covered)
        for i in covered:
            spans[i] += max(0.0, shortfall) / len(covered)
    squeeze = min(1.0, _LONGEST / (sum(spans) or 1.0))
    return [0.0, *accumulate(max(span * squeeze, min(span, 30.0)) for span in spans)]
