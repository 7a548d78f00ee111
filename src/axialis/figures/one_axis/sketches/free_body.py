"""Free bodies: a part of the problem's figure, with each member that leaves it cut and its force drawn."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

from axialis.figures.canvas import Canvas, side_by_side
from axialis.figures.labels.loads import Action, stage_forces
from axialis.figures.labels.symbols import Symbols
from axialis.figures.labels.words import acting
from axialis.figures.one_axis.assembly import Piece
from axialis.figures.one_axis.lanes import Lane
from axialis.figures.one_axis.layout import Layout
from axialis.figures.one_axis.loads import draw_forces
from axialis.figures.one_axis.reading import read_assembly
from axialis.figures.one_axis.sketches.views import ARROW_LENGTH, Views, sketch_layout
from axialis.figures.parts.arrows import arrow, load_arrow
from axialis.figures.placing import Spot
from axialis.figures.primitives import THIN, UNKNOWN, Drawing
from axialis.figures.structure import history_of, plan_of, stage_of
from axialis.figures.terms import terms_of
from axialis.mechanics import Mode, Segment
from axialis.problems.variant import Variant

_CUTAWAY = 15.0  # by which a core stands out of its tube, so that the labels of their forces are apart


class FreeBodies:
    """Members are cut and drawn in tension. Two with the same `key` draw the same."""

    def __init__(self, variant: Variant, segment: Segment, symbols: Symbols) -> None:
        self._variant, self._symbols = variant, symbols
        self._loads = stage_forces(variant, stage_of(variant, segment))
        assembly = read_assembly(variant)
        crowded = any(assembly.overlap(*pair) for pair in combinations(assembly.members, 2))
        self._layout = sketch_layout(variant, 0.9 if crowded else 0.6)
        self._idle = {name for name, mode in segment.modes.items() if mode is Mode.LOOSE}
        self._working = [piece for piece in self._layout.assembly.pieces if piece.name not in self._idle]
        self._held = assembly.held - stage_of(variant, segment).released
        counts = (member.count for member in history_of(variant).structure.members.values())
        self.key = self._layout, symbols, self._held, tuple(self._loads), frozenset(self._idle), *counts

    def parts(self, at: Sequence[str] | None) -> Drawing | None:
        """Each joint or plate that can move, or those at the points given."""
        assembly = self._layout.assembly
        inside = [p for p in self._working if p.kind == "rigid" or not (p.is_member or self._force(p))]
        ends = [
            point
            for point in self._layout.joints
            if len(assembly.touching(point)) == 1 and point not in self._held
        ]
        inside += [
            p for p in assembly.members if p.name in self._idle and {p.low, p.high} & {*ends}
        ]  # overhangs
        points = map(assembly.drawn_as, at) if at else sorted(self._layout.joints, key=assembly.station)
        groups = list(dict.fromkeys(_reached(point, inside) for point in points))
        if not at:
            groups = [group for group in groups if not group & self._held and self._cuts(group)]
            if not self._held and len(groups) == 2:
                del groups[0]  # the other end gives the same equation
        if not groups:
            return None
        views = Views(self._variant, self._layout.frame)
        parts = [self._draw(views, group, self._cuts(group)) for group in groups]
        return side_by_side(
            [view for view, _ in parts], width=250.0, level=not self._layout.frame.upright
        ).finish(_alt(words for _, words in parts))

    def whole(self) -> Drawing:
        """All of it, freed from its supports and from any wall that it presses on."""
        solid = (piece for piece in self._layout.assembly.pieces if piece.kind not in ("gap", "stop"))
        points = frozenset(point for piece in solid for point in (piece.low, piece.high))
        view, words = self._draw(Views(self._variant, self._layout.frame), points, self._cuts(points))
        return view.finish(_alt([words]))

    def sections(self, members: Sequence[str] | None) -> Drawing | None:
        """For each member, the part beyond a cut: that with no support."""
        assembly, views, said = self._layout.assembly, Views(self._variant, self._layout.frame), []
        pieces = {piece.name: piece for piece in self._working if piece.is_member}
        drawn: dict[frozenset[str], Canvas] = {}
        for piece in (pieces[name] for name in members or pieces if name in pieces):
            across = [
                other for other in self._working if other.kind != "rigid" and assembly.overlap(piece, other)
            ]
            rest = [other for other in self._working if other not in across and other.kind != "gap"]
            parts = [_reached(point, rest) for point in (piece.high, piece.low)]
            part = max(parts, key=lambda part: not part & self._held)
            if part not in drawn:
                drawn[part], words = self._draw(views, part, self._cuts(part), stub=60.0)
                said.append(words)
        if len(drawn) > 1 and not frozenset.intersection(*drawn):  # there is nothing to line up
            return side_by_side(drawn.values(), width=250.0).finish(_alt(said))
        for view in drawn.values():
            views.add(view, self._layout)
        return views.finish(_alt(said)) if said else None

    def _force(self, piece: Piece) -> str:
        return self._symbols.tex(self._variant, "force", piece.name)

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
                absent |= {end for end in (gap.low, gap.high) if layout.joints[end].fitting == "bare"}
            if layout.joints[gap.low].fitting == "bare":
                layout = layout.moved({gap.low: end - start})
            else:
                layout = layout.moved({gap.high: start - end})
        kept = {p.name for p in layout.assembly.pieces if {p.low, p.high} <= points}
        openings = {
            p.name: layout.openings[p.name]
            for p in layout.assembly.members
            if p.name in layout.openings and not p.short
        }
        for piece, side in cuts.items():
            if piece.is_member:
                kept.add(piece.name)
                start, end = layout.ends(piece)
                before, after = openings.get(piece.name, (0.0, 0.0))
                removed = end - start - self._stub(piece, side, cuts, end - start, stub)
                openings[piece.name] = (before, removed) if side > 0 else (removed, after)
        joints = {**layout.joints, **{point: layout.unsupported(point) for point in layout.assembly.held}}
        return replace(
            layout,
            joints=joints,
            openings=openings,
            absent_pieces=frozenset(p.name for p in layout.assembly.pieces if p.name not in kept),
            absent_joints=frozenset(absent),
        )

    def _stub(
        self, piece: Piece, side: int, cuts: Mapping[Piece, int], length: float, longest: float
    ) -> float:
        """How much is kept of a member that is cut."""
        layout = self._layout
        if sum(on == side for on in cuts.values()) == 1 and piece.copies == 1:
            return min(longest, max(0.55 * length, min(length - 3, 18.0)))
        if layout.assembly.is_reinforced:
            return 30.0
        is_core = layout.lanes[piece.name].inside and not self._is_gripped(piece)
        return min(
            length - 3, (27.0 if layout.joints[piece.high].fitting == "cap" else 17.0) + _CUTAWAY * is_core
        )

    def _is_gripped(self, piece: Piece) -> bool:
        tubes = (other for other in self._layout.assembly.members if piece.name in other.holds)
        return any(tube.bonded or piece.braced for tube in tubes)

    def _draw(
        self, views: Views, points: frozenset[str], cuts: Mapping[Piece, int], stub: float = 33.0
    ) -> tuple[Canvas, str]:
        layout = self._isolated(points, cuts, stub)
        frame, drawn_as = layout.frame, layout.assembly.drawn_as
        forces = [force for force in self._loads if drawn_as(force.point) in points]
        view = views.start(layout, forces, lettered=True, guided=True)
        for point in sorted(points & self._held):
            tex = self._symbols.tex(self._variant, "reaction_y" if frame.upright else "reaction_x", point)
            is_loaded = any(force.point == point for force in forces)
            forces.append(Action(point, frame.along, f"${tex}$", is_later=is_loaded))
            draw_forces(view, layout, forces[-1:], ARROW_LENGTH, UNKNOWN)
        for piece, side in cuts.items():
            draw = self._draw_tension if piece.is_member else self._draw_push
            forces.append(draw(view, layout, piece, side))
        return view, ", ".join(map(acting, forces))

    def _draw_push(self, view: Canvas, layout: Layout, gap: Piece, side: int) -> Action:
        """On a plate it acts where the plate is struck, which is on both walls of a tube."""
        frame, point = layout.frame, gap.low if side > 0 else gap.high
        behind = [p for p in layout.assembly.touching(gap.other_end(point)) if p.is_member]
        places = [layout.joints[point].middle]
        if layout.joints[point].fitting == "plate" and len(behind) == 1:
            places = _lines_of_action(layout.lanes[behind[0].name])
        label = _shared(self._force(gap), len(places))
        length = ARROW_LENGTH + 17.0 * (layout.joints[point].fitting == "plate")
        for t in places:
            face = frame.at(layout.ends(gap)[side < 0], t)
            load_arrow(view, face, -frame.along * side, label, pushes=True, length=length, style=UNKNOWN)
        return Action(point, -frame.along * side, f"${self._force(gap)}$")

    def _draw_tension(self, view: Canvas, layout: Layout, piece: Piece, side: int) -> Action:
        frame, lane, outward = layout.frame, layout.lanes[piece.name], layout.frame.along * side
        places, symbol = _lines_of_action(lane), self._force(piece)
        shares = len(places) // piece.copies
        if history_of(self._variant).structure.members[piece.name].count != piece.copies:
            count = terms_of(plan_of(self._variant).members[piece.name].count)
            factor = "" if count.number == 1 else count.tex(self._variant.definition.symbols)
            symbol, shares = factor + symbol, len(places)  # those that are drawn stand for them all
        cut = layout.drawn_ends(piece)[side > 0]
        length = ARROW_LENGTH + _CUTAWAY * (
            self._is_gripped(piece) or (piece.kind == "concrete" and frame.upright)
        )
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
            view.label(_shared(symbol, shares), spots, rank=0)
        return Action(piece.low if side > 0 else piece.high, outward, f"${symbol}$")


def _lines_of_action(lane: Lane) -> list[float]:
    walls = (-(lane.width + lane.bore) / 4, (lane.width + lane.bore) / 4) if lane.bore else (0.0,)
    return [centre + offset for centre in lane.centres for offset in walls]


def _shared(symbol: str, shares: int) -> str:
    return f"${symbol}/{shares}$" if shares > 1 else f"${symbol}$"


def _reached(point: str, pieces: Sequence[Piece]) -> frozenset[str]:
    """The point, and all that these pieces join it to."""
    reached = [point]
    for each in reached:
        reached += {p.other_end(each) for p in pieces if each in (p.low, p.high)}.difference(reached)
    return frozenset(reached)


def _alt(bodies: Iterable[str]) -> str:
    return f"Free-body diagram, with each cut member drawn in tension: {'; '.join(bodies)}."
