"""How far each point is drawn to move, and what that movement equals in the members' changes of length."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace

from axialis.figures.exaggeration import Change, exaggerate
from axialis.figures.labels.symbols import Symbols
from axialis.figures.one_axis.assembly import Assembly, Piece, free_side
from axialis.figures.one_axis.layout import Layout
from axialis.figures.one_axis.reading import read_assembly
from axialis.figures.one_axis.sketches.views import MARKED, sketch_layout
from axialis.figures.situation import Situation
from axialis.figures.structure import component, excess_length, gap_size, stage_numbers
from axialis.figures.terms import Terms
from axialis.mechanics import Segment
from axialis.problems.variant import Variant

_LARGEST = {"x": 36.0, "y": 30.0}  # movement, such as that of a nut or a cap along its thread


class Deformation(Situation):
    """The state at the end of a segment, exaggerated on a small copy of the problem's layout.

    A screw cap is drawn where the rod's end is, so it is the tube that is drawn to have been taken up.
    """

    def __init__(self, variant: Variant, segment: Segment, symbols: Symbols) -> None:
        super().__init__(variant, segment, symbols)
        is_short = any(misfit.kind == "too short" for misfit in self.stage.misfits.values())
        assembly = read_assembly(variant)
        has_cap = any(piece.screwed == "cap" for piece in assembly.members)
        most = self._most = 31.0 if has_cap else _LARGEST[assembly.axis]
        length, across = self._size(assembly, has_cap)
        whole = sketch_layout(variant, length, across, most if is_short else 20.0, most + 5)
        layout = self.before = self._without_overhangs(whole, length)
        self.assembly = layout.assembly
        largest = max(abs(complex(*move)) for move in self.state.displacements.values())
        self.loose, held = self.with_play(1e-5 * largest), assembly.held - self.stage.released
        self.origins = [point for point in layout.joints if point in held] or [self._datum()]
        along = {point: self.state.displacements[point][layout.frame.upright] for point in layout.joints}
        datum = 0.0 if self.assembly.held else along[self.origins[0]]
        self.true = {point: movement - datum for point, movement in along.items()}
        numbers = stage_numbers(variant, self.stage.name)
        self.misfits = {p.name: excess_length(self.plan, self.stage, p.name) for p in self.assembly.members}
        self.true_misfits = {name: size for name, size in numbers.misfits.items() if self.misfits.get(name)}
        self._take_up_caps()
        self.growths = {
            name: member.expansion * member.length * numbers.temperatures.get(name, 0.0)
            for name, member in self.members.items()
            if self.is_side_by_side and not self.stage.misfits and self.state.progress > 1 - 1e-9
            if numbers.temperatures.get(name) and member.expansion and self.tex("thermal", name)
        }
        is_squat = layout.frame.upright and not (self.growths or self.true_misfits)
        self._drawn = exaggerate(list(self._changes()), 20.0 if is_squat or len(layout.joints) != 2 else most)
        self.key = whole, self.stage.name, frozenset(self.true_misfits), *self.loads, *self._drawn.items()
        self.before = self._with_openings_as_drawn(layout)
        self.movements = {point: self._drawn["point", point] for point in layout.joints}

    def _size(self, assembly: Assembly, has_cap: bool) -> tuple[float, float]:
        """The length and the scale across it at which the views, titles and marks fill a column."""
        across = 0.8 if has_cap else 0.9 if assembly.hangs_on_ring else 0.62
        if assembly.axis == "y" and not assembly.hangs_on_ring:
            across = 0.48 if self.stage.misfits else 0.55
        elif not has_cap and assembly.abreast:
            across = 0.62 if any(piece.holds for piece in assembly.members) else 0.5
        if len(assembly.held) > 1:
            return 148.0 if assembly.gaps or self.stage.movements else 195.0, across
        if has_cap:
            return 186.0, across
        return 128.0 if self.loads or self.stage.temperatures else 150.0, across

    def _without_overhangs(self, layout: Layout, length: float) -> Layout:
        """A rod that runs on, unmarked, past a heated sleeve is left out, so that both can be shown free."""
        assembly = layout.assembly
        kept = tuple(p for p in assembly.pieces if not p.is_member or self.tex("elongation", p.name))
        ends = {end for piece in kept for end in (piece.low, piece.high)}
        is_part = len(ends) == 2 < len(layout.joints) and assembly.held | assembly.loaded <= ends
        if not (is_part and len(kept) > 1 and self.stage.temperatures):
            return layout
        joints = {p: replace(j, side=free_side(kept, p)) for p, j in layout.joints.items() if p in ends}
        part = replace(layout, assembly=replace(assembly, pieces=kept), joints=joints)
        if layout.frame.upright:
            return part
        start, end = part.ends(kept[0])
        return part.moved({kept[0].high: length - (end - start)}).shrunk(1.0, 1.25)

    def _datum(self) -> str:
        """With no support, the point drawn still: where members side by side begin, with no opening."""
        points = sorted(self.before.joints, key=self.assembly.station)
        if len(points) > 2:
            return self.assembly.abreast[0].low if self.assembly.abreast else points[0]
        return points[-1] if any(low for low, _ in self.before.openings.values()) else points[0]

    def _take_up_caps(self) -> None:
        for rod in (p for p in self.assembly.members if self.before.joints[p.high].fitting == "cap"):
            members = (piece for piece in self.assembly.touching(rod.high) if piece.is_member)
            tubes = [piece for piece in members if self.before.lanes[piece.name].bore]
            if rod not in tubes and self.true_misfits.get(rod.name):
                size, amount = self.true_misfits.pop(rod.name), self.misfits[rod.name] or Terms()
                self.true[rod.high] -= size
                self.true_misfits[tubes[0].name] = -size
                self.misfits |= {rod.name: Terms(), tubes[0].name: -amount}

    @property
    def is_side_by_side(self) -> bool:
        """Whether it is just several members with the same two ends, of which one is free."""
        are_members = 1 < len(self.assembly.members) == len(self.assembly.pieces)
        return are_members and len(self.before.joints) == 2 and len(self.origins) == 1

    def misfit(self, piece: Piece) -> float:
        """By how much a member is drawn too long."""
        return self._drawn["misfit", piece.name]

    def growth(self, piece: Piece) -> float:
        """By how much it is drawn to grow with temperature alone."""
        return self._drawn["growth", piece.name]

    def _changes(self) -> Iterator[Change]:
        layout = self.before
        is_roomy = len(self.true) == 2 or (layout.frame.upright and self.assembly.gaps)
        shortest, least = MARKED + 5 if is_roomy else MARKED, MARKED if self.is_side_by_side else 5.0
        if self.is_side_by_side and self.true_misfits:  # two arrows share the misfit, perhaps very unequally
            shortest = MARKED
        for point, movement in self.true.items():  # an upright arrow has its label between its guide lines
            yield Change({("point", point): 1.0}, movement, shortest, is_marked=True)
        # Only the largest gap or misfit has its width settled, so that the others keep their order.
        sizes = {name: self.members[name].clearance for name in self.plan.gaps}
        sizes |= {name: -size for name, size in self.true_misfits.items()}
        largest = max(sizes, key=sizes.__getitem__, default="")
        for piece in self.assembly.pieces:
            name, true = piece.name, self.true[piece.high] - self.true[piece.low]
            apart: dict[Hashable, float] = {("point", piece.high): 1.0, ("point", piece.low): -1.0}
            if piece.kind in ("gap", "stop"):
                width = _opening(layout, piece) if name == largest or not sizes[name] else None
                yield Change({("gap", name): 1.0}, sizes[name], 7.0, width, layout.frame.upright)
                yield Change({**apart, ("gap", name): 1.0}, self.state.play[name] * (name in self.loose))
                continue
            yield Change(apart, true, 3.0)
            if misfit := self.true_misfits.get(name):
                is_capped = name in layout.openings and not piece.short
                width = -_opening(layout, piece) if piece.short else -self._most
                is_settled = misfit < 0 and (name == largest or is_capped)
                yield Change({("misfit", name): 1.0}, misfit, MARKED, width if is_settled else None, True)
                yield Change({**apart, ("misfit", name): -1.0}, true - misfit, least, is_marked=True)
            if growth := self.growths.get(name):
                yield Change({("growth", name): 1.0}, growth, MARKED + 2, is_marked=True)
                yield Change({**apart, ("growth", name): -1.0}, true - growth, 7.0)

    def _with_openings_as_drawn(self, layout: Layout) -> Layout:
        station = self.assembly.station
        for piece in self.assembly.pieces:
            width = self._drawn["gap", piece.name] or -self.misfit(piece) * piece.short
            if width and piece.kind == "gap":
                beyond = (point for point in layout.joints if station(point) >= station(piece.high))
                layout = layout.moved(dict.fromkeys(beyond, width - _opening(layout, piece)))
            elif width:
                opening = (width, 0.0) if layout.openings[piece.name][0] else (0.0, width)
                layout = replace(layout, openings={**layout.openings, piece.name: opening})
        return layout

    def fitted(self, movements: Mapping[str, float]) -> Layout:
        """The layout with its points moved, its short members drawn up to their ends and its nuts turned."""
        openings, turned = dict(self.before.openings), {}
        for piece in self.assembly.pieces:
            if piece.kind == "stop":
                left = sum(openings[piece.name]) + movements[piece.high] - movements[piece.low]
                openings[piece.name] = (left, 0.0) if openings[piece.name][0] else (0.0, left)
            elif piece.short:
                if piece.name in self.true_misfits:
                    del openings[piece.name]
            elif piece.name in openings:  # a tube in its cap
                openings[piece.name] = (0.0, openings[piece.name][1] + self.misfit(piece))
            elif piece.screwed == "nut":
                turned[piece.name] = max(0.0, -self.misfit(piece))
        return replace(self.before.moved(movements), openings=openings, turned=turned)

    def sizes(self, point: str) -> list[Terms]:
        """Short ways to write the size of a point's movement."""
        sense, is_capped = 1 if self.movements[point] > 0 else -1, self.before.joints[point].fitting == "cap"
        found = [each * sense for origin in self.origins for each in self._paths(origin, point, (origin,))]
        found = sorted((each for each in found if 0 < len(each.terms) <= 3), key=lambda each: len(each.terms))
        touching = self.assembly.touching(point)
        facing = [abs(self.true[p.other_end(point)]) for p in touching if p.kind == "gap"]
        if 0.0 not in facing and not any(self.misfits.get(p.name) and not p.short for p in touching):
            found = found[:1] + [each for each in found[1:] if len(each.terms) == 1]
        own = self.amount("uy" if self.before.frame.upright else "ux", point)
        return [own, *found[:2]] if own and not is_capped and not self.assembly.is_reinforced else found[:3]

    def _paths(self, start: str, end: str, visited: tuple[str, ...]) -> Iterator[Terms]:
        """The movement of the end, added up along each way from a support."""
        imposed = self.stage.movements.get(start) if len(visited) == 1 else None
        first = component(imposed, self.assembly.axis) if imposed else Terms()
        if start == end:
            yield first
            return
        for piece in self.assembly.touching(start) if len(visited) < 5 else ():
            far, apart = piece.other_end(start), self._apart(piece)
            if apart is not None and far not in visited and (far == end or far not in self.origins):
                step = first + apart * piece.side_at(start)
                yield from (step + rest for rest in self._paths(far, end, (*visited, far)))

    def _apart(self, piece: Piece) -> Terms | None:
        """How far a piece's ends move apart. None if that has no short form."""
        if piece.name in self.loose:
            return None
        if not piece.is_member:
            return Terms() if piece.kind == "rigid" else -gap_size(self.variant, piece.name)
        elongation, misfit = self.amount("elongation", piece.name), self.misfits[piece.name]
        return None if elongation is None or misfit is None else elongation + misfit


def _opening(layout: Layout, piece: Piece) -> float:
    start, end = layout.ends(piece)
    return end - start if piece.kind == "gap" else sum(layout.openings[piece.name])
