"""Free bodies: a part of the problem's figure, with each member that leaves it cut and its force drawn."""

import cmath
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from statistics import fmean

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import cross
from axialis.figures.groups import Groups
from axialis.figures.labels.loads import Action
from axialis.figures.labels.symbols import Symbols
from axialis.figures.notation import point_symbol
from axialis.figures.one_axis.assembly import Piece
from axialis.figures.one_axis.lanes import Lane
from axialis.figures.one_axis.layout import Layout
from axialis.figures.one_axis.loads import draw_forces
from axialis.figures.one_axis.reading import read_assembly
from axialis.figures.one_axis.sketches.views import ARROW_LENGTH, Views, draw_view, sketch_layout
from axialis.figures.parts.arrows import arrow, load_arrow, turning_arrow
from axialis.figures.placing import Spot, around
from axialis.figures.primitives import THIN, UNKNOWN, Drawing
from axialis.figures.situation import FreeBody, Situation, free_body_row, free_body_words
from axialis.mechanics import Segment
from axialis.phrases import listed
from axialis.problems.variant import Variant

_STUB, _LONG_STUB = 38.0, 80.0  # the most that is kept of a cut member: at a joint, and in a section
_CUTAWAY = 15.0  # by which a core stands out of its tube, so that the labels of their forces are apart


def free_body_layout(variant: Variant) -> Layout:
    """Wider where members stand side by side, so that the labels of their forces are apart."""
    assembly = read_assembly(variant)
    if not assembly.abreast:
        return sketch_layout(variant, 184.0, 0.6 if assembly.axis == "y" else 0.75)
    return sketch_layout(variant, 200.0, 1.15 if any(piece.holds for piece in assembly.members) else 0.9)


class FreeBodies(Situation):
    """Members are cut and drawn in tension. Two with the same `key` draw the same."""

    def __init__(self, variant: Variant, segment: Segment, symbols: Symbols) -> None:
        super().__init__(variant, segment, symbols)
        self._layout = free_body_layout(variant)
        self._working = [piece for piece in self._layout.assembly.pieces if piece.name not in self.idle]
        self._held = self._layout.assembly.held - self.stage.released
        self._couples = {
            p: self._couple_sense(p) for p, joint in self._layout.joints.items() if joint.is_guided
        }
        self.key += (
            self._layout,
            *(member.count for member in self.members.values()),
            *self._couples.items(),
        )

    def _couple_sense(self, point: str) -> int:
        """1 if the guides turn a plate anticlockwise against its members, and -1 if clockwise."""
        layout, moment = self._layout, 0.0
        for piece in (piece for piece in layout.assembly.touching(point) if piece.is_member):
            arm = fmean(layout.lanes[piece.name].centres) - layout.joints[point].middle
            pull = piece.side_at(point) * self.state.forces[piece.name] * self.members[piece.name].count
            moment += cross(layout.frame.across * arm, layout.frame.along * pull)
        return -1 if moment > 0 else 1

    def parts(self, at: Sequence[str] | None) -> Drawing | None:
        """Each joint or plate that can move, or those at the points given."""
        assembly = self._layout.assembly
        others = (piece for piece in self._working if not piece.is_member)
        inside = [piece for piece in others if piece.kind == "rigid" or not self.tex("force", piece.name)]
        ends = {point for point in self._layout.joints if len(assembly.touching(point)) == 1} - self._held
        inside += [p for p in assembly.members if p.name in self.idle and {p.low, p.high} & ends]  # overhangs
        points = map(assembly.drawn_as, at) if at else sorted(self._layout.joints, key=assembly.station)
        groups = list(dict.fromkeys(map(Groups((piece.low, piece.high) for piece in inside).of, points)))
        if not at:
            groups = [group for group in groups if not group & self._held and self._cuts(group)]
            if not self._held and len(groups) == 2:
                del groups[0]  # the other end gives the same equation
        bodies = [self._draw(group) for group in groups]
        return free_body_row(bodies, 22.0, level=not self._layout.frame.upright)

    def whole(self) -> Drawing | None:
        """All of it, freed from its supports and from any wall that it presses on."""
        solid = (piece for piece in self._layout.assembly.pieces if piece.kind not in ("gap", "stop"))
        return free_body_row(
            [self._draw(frozenset(end for piece in solid for end in (piece.low, piece.high)))]
        )

    def sections(self, members: Sequence[str] | None, towards: str | None) -> Drawing | None:
        """For each member, the part beyond a cut: that `towards` a point, or else that with no support."""
        pieces = {piece.name: piece for piece in self._working if piece.is_member}
        cut = (pieces[name] for name in members or pieces if name in pieces)
        parts = list(dict.fromkeys(self._beyond(piece, towards) for piece in cut))
        bodies, views = [self._draw(part, _LONG_STUB) for part in parts], Views(self._layout.frame)
        if not parts or not frozenset.intersection(*parts):  # there is nothing to line up
            return free_body_row(bodies)
        for body in bodies:
            views.add(body.canvas, self._layout)
        return views.finish(free_body_words(bodies))

    def _beyond(self, cut: Piece, towards: str | None) -> frozenset[str]:
        uncut = (p for p in self._working if p.kind == "rigid" or not self._layout.assembly.overlap(cut, p))
        groups = Groups((piece.low, piece.high) for piece in uncut if piece.kind != "gap")
        return max(
            groups.of(cut.high), groups.of(cut.low), key=lambda part: (towards in part, not part & self._held)
        )

    def _cuts(self, points: Collection[str]) -> dict[Piece, int]:
        """What leaves the free body, each with the side on which it does."""
        leaving = (piece for piece in self._working if (piece.low in points) != (piece.high in points))
        return {piece: 1 if piece.low in points else -1 for piece in leaving}

    def _isolated(self, points: frozenset[str], cuts: Mapping[Piece, int], stub: float) -> Layout:
        layout, absent = self._layout, set(self._layout.joints) - points
        for gap in (p for p in self._working if p.kind == "gap" and {p.low, p.high} <= points):
            start, end = layout.ends(gap)
            if {layout.joints[gap.low].fitting, layout.joints[gap.high].fitting} == {"bare", "plate"}:
                # Its letter would be squeezed between the members.
                bare = {end for end in (gap.low, gap.high) if layout.joints[end].fitting == "bare"}
                absent |= bare - layout.assembly.loaded
            if layout.joints[gap.low].fitting == "bare":
                layout = layout.moved({gap.low: end - start})
            else:
                layout = layout.moved({gap.high: start - end})
        kept = {p.name for p in layout.assembly.pieces if {p.low, p.high} <= points}
        whole = {piece.name for piece in layout.assembly.members if not piece.short}
        openings = {name: opening for name, opening in layout.openings.items() if name in whole}
        for piece, side in cuts.items():
            if piece.is_member:
                kept.add(piece.name)
                start, end = layout.ends(piece)
                before, after = openings.get(piece.name, (0.0, 0.0))
                removed = end - start - self._stub(piece, side, cuts, end - start, stub)
                openings[piece.name] = (before, removed) if side > 0 else (removed, after)
        joints = {**layout.joints, **{point: layout.unsupported(point) for point in layout.assembly.held}}
        layout = replace(layout, joints=joints, openings=openings, absent_joints=frozenset(absent))
        return replace(layout, absent_pieces=frozenset(p.name for p in layout.assembly.pieces) - kept)

    def _stub(
        self, piece: Piece, side: int, cuts: Mapping[Piece, int], length: float, longest: float
    ) -> float:
        """How much is kept of a member that is cut."""
        layout = self._layout
        if sum(on == side for on in cuts.values()) == 1 and piece.copies == 1:
            is_loaded = layout.assembly.loaded_within(piece.low if side > 0 else piece.high)
            least = (
                42.0 if is_loaded and not layout.frame.upright else 18.0
            )  # room for the load and its label
            return max(min(longest, 0.55 * length), min(length - 3, least))
        if layout.assembly.is_reinforced:
            return 30.0 if layout.frame.upright else 60.0
        is_core = layout.lanes[piece.name].inside and not self._is_gripped(piece)
        kept = 17.0 if layout.frame.upright else 36.0
        if layout.joints[piece.high].fitting == "cap":
            kept = layout.cap_depth + 22.0
        return min(length - 3, kept + _CUTAWAY * is_core)

    def _is_gripped(self, piece: Piece) -> bool:
        tubes = (other for other in self._layout.assembly.members if piece.name in other.holds)
        return any(tube.bonded or piece.braced for tube in tubes)

    def _draw(self, points: frozenset[str], stub: float = _STUB) -> FreeBody:
        cuts = self._cuts(points)
        layout = self._isolated(points, cuts, stub)
        frame, drawn_as = layout.frame, layout.assembly.drawn_as
        forces = [force for force in self.loads if drawn_as(force.point) in points]
        view = draw_view(layout, self.loads, self.variant.definition.figure)
        for point in sorted(points & self._held):
            tex = self.tex("reaction_y" if frame.upright else "reaction_x", point)
            is_loaded = any(force.point == point for force in forces)
            way = -frame.along if point in self.symbols.reversed_reactions else frame.along
            forces.append(Action(point, way, f"${tex}$", is_later=is_loaded))
            draw_forces(view, layout, forces[-1:], ARROW_LENGTH, UNKNOWN)
        for point in (point for point in sorted(points) if layout.joints[point].is_guided):
            _draw_couple(view, layout, point, self._couples[point])
        is_lumped = layout.assembly.is_reinforced and frame.upright
        for piece, side in cuts.items():
            draw = self._draw_tension if piece.is_member else self._draw_push
            draw = self._draw_resultant if is_lumped else draw
            forces.append(draw(view, layout, piece, side))
        return FreeBody(view, f"the part with {listed([p for p in layout.joints if p in points])}", forces)

    def _draw_push(self, view: Canvas, layout: Layout, gap: Piece, side: int) -> Action:
        """On a plate it acts where the plate is struck, which is on both walls of a tube."""
        frame, point = layout.frame, gap.low if side > 0 else gap.high
        behind = [p for p in layout.assembly.touching(gap.other_end(point)) if p.is_member]
        places = [layout.joints[point].middle]
        if layout.joints[point].fitting == "plate" and len(behind) == 1:
            places = _lines_of_action(layout.lanes[behind[0].name])
        symbol = self.tex("force", gap.name)
        label = _shared(symbol, len(places))
        length = ARROW_LENGTH + 17.0 * (layout.joints[point].fitting == "plate")
        for t in places:
            face = frame.at(layout.ends(gap)[side < 0], t)
            load_arrow(view, face, -frame.along * side, label, pushes=True, length=length, style=UNKNOWN)
        return Action(point, -frame.along * side, f"${symbol}$")

    def _draw_resultant(self, view: Canvas, layout: Layout, piece: Piece, side: int) -> Action:
        """Those of a column's concrete and of all its bars both act on its axis, one after the other."""
        frame, symbol, is_concrete = layout.frame, self.total_force(piece.name), piece.kind == "concrete"
        tail = layout.drawn_ends(piece)[side > 0] + side * (ARROW_LENGTH + 1.5) * (not is_concrete)
        arrow(view, frame.at(tail, 0), frame.at(tail + side * ARROW_LENGTH, 0), UNKNOWN)
        label = f"${symbol}$ ({'concrete' if is_concrete else 'all the bars'})"
        view.label(label, [Spot(frame.at(tail + side * 0.6 * ARROW_LENGTH, 6), frame.across)], rank=0)
        return Action(piece.low if side > 0 else piece.high, frame.along * side, f"${symbol}$")

    def _draw_tension(self, view: Canvas, layout: Layout, piece: Piece, side: int) -> Action:
        frame, lane, outward = layout.frame, layout.lanes[piece.name], layout.frame.along * side
        places, symbol = _lines_of_action(lane), self.tex("force", piece.name)
        shares = len(places) // piece.copies
        count = self.members[piece.name].count
        if count != piece.copies:  # those that are drawn stand for them all
            symbol, shares = self.total_force(piece.name), len(places)
        is_tied = count > piece.copies and len(places) != 2  # two arrows can each stand for one half
        cut = layout.drawn_ends(piece)[side > 0]
        length = ARROW_LENGTH + _CUTAWAY * self._is_gripped(piece)
        for t in places:
            tip = frame.at(cut + side * length, t)
            if piece.is_line and not lane.inside:  # or the arrow would seem to be more of the wire
                view.line((frame.at(cut - 1, t - 2.5), frame.at(cut + 1, t + 2.5)), THIN)
            arrow(view, frame.at(cut + side * 2.0 * piece.is_line, t), tip, UNKNOWN)
            aside = frame.across * (1 if t >= 0 else -1)
            spots = [Spot(tip + outward * 2, outward), Spot(tip + outward * 2 + aside, outward + aside)]
            if frame.upright and (lane.bore or layout.assembly.hangs_on_ring):
                spots.insert(0, Spot(tip - outward * 5 + aside * 4, aside))
            elif lane.bore:
                spots.insert(0, Spot(tip + outward * 2 + aside * 2.5, outward))
            spots += [Spot(tip + outward * out, outward) for out in (13.0, 24.0)]
            if not is_tied:
                view.label(_shared(symbol, shares), spots, rank=0)
        if is_tied:
            view.line((frame.at(cut + side * length, places[0]), tip), THIN)
            view.label(f"${symbol}$ in all", around(tip, (4, 7), frame.across), rank=0)
        return Action(piece.low if side > 0 else piece.high, outward, f"${symbol}$")


def _draw_couple(view: Canvas, layout: Layout, point: str, sense: int) -> None:
    """That with which its guides keep a plate from tilting: round a free face, or else an end."""
    joint, frame = layout.joints[point], layout.frame
    out, t = (frame.along * joint.side, joint.middle) if joint.side else (frame.across, joint.edges[1] - 2)
    centre, way = frame.at(sum(joint.faces) / 2, t), cmath.phase(out)
    turning_arrow(view, centre, 15.0, way - 1.15 * sense, way + 1.25 * sense, UNKNOWN)
    view.label(f"$M_{{{point_symbol(point)}}}$", around(centre + out * 15, (3.5, 7, 11), out), rank=0)


def _lines_of_action(lane: Lane) -> list[float]:
    walls = (-(lane.width + lane.bore) / 4, (lane.width + lane.bore) / 4) if lane.bore else (0.0,)
    return [centre + offset for centre in lane.centres for offset in walls]


def _shared(symbol: str, shares: int) -> str:
    return f"${symbol}/{shares}$" if shares > 1 else f"${symbol}$"
