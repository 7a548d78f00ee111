"""How far each point is drawn to move, and what that movement is in its members' changes of length."""

import math
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from itertools import permutations
from typing import NamedTuple

from axialis.figures.exaggeration import ROUNDING, Change, exaggerate
from axialis.figures.geometry import RIGHT, UP, Point, Rectangle, cross, dot, unit
from axialis.figures.labels.symbols import Kind, Symbols
from axialis.figures.plane.skeleton import Edge, Skeleton, carried_with, skeleton_of
from axialis.figures.plane.sketches.places import is_frame, sketch_places, square_anchors
from axialis.figures.situation import Situation
from axialis.figures.structure import WAYS, component, excess_length, gap_size
from axialis.figures.terms import Terms
from axialis.mechanics import Mode, Segment, State
from axialis.problems.variant import Variant

GAP = 13.0

_MISFIT, _LEAST_MISFIT = 22.0, 19.0
_LEAD = 6.0  # by which a longer member is drawn the longer
_STUB = 13.0  # the least that is left of a member beyond its unstressed end
_UPRIGHT_ZOOM = 1.18  # an upright bar is too short for its movements to be labelled


class Shift(NamedTuple):
    """A point's movement, or the part of it that lies along a member or an axis, and all that this equals."""

    point: str
    step: Point
    amounts: list[Terms]


class Misfit(NamedTuple):
    """The `step` from a point to where its member would end if unstressed, and the two lengths to mark."""

    point: str
    step: Point
    size: Terms
    change: Terms


class Deformation(Situation):
    """The state at the end of a segment, exaggerated on a small copy of the problem's layout."""

    def __init__(self, variant: Variant, segment: Segment, symbols: Symbols) -> None:
        super().__init__(variant, segment, symbols)
        self.state, self.before = _telling_state(segment), dict(sketch_places(variant))
        skeleton = self.skeleton = skeleton_of(variant)
        is_upright = _has_upright_bar(skeleton, self.before)
        if is_upright and not is_frame(skeleton):
            self.before = {name: place * _UPRIGHT_ZOOM for name, place in self.before.items()}
        for _, near, far, direction in skeleton.contacts:
            shift = self.before[near] + direction * GAP - self.before[far]
            behind = {end for _, member, _ in skeleton.members_at(far) for end in member.ends}
            for point in carried_with(self.plan, far, near) | set(filter(skeleton.is_anchor, behind)):
                self.before[point] += shift
        self._true = {name: complex(*move) for name, move in self.state.displacements.items()}
        self._nothing = max(ROUNDING, 1e-7 * max(map(abs, self._true.values())))
        self.loose = self.with_play(100 * self._nothing)
        joints = [p for p in self.before if not skeleton.on_body(p) and abs(self._true[p]) > self._nothing]
        self.lone_joint = joints[0] if len(joints) == 1 and not skeleton.bodies else ""
        self._is_truss = len(joints) > 1 and not skeleton.bodies
        is_pivoted = any(map(skeleton.on_body, self.plan.supports))
        most = 76.0 if self.lone_joint else 22.0 if self._is_truss else 42.0 if is_pivoted else 32.0
        most += 3.0 * (is_upright and is_pivoted)
        # A bar with no pivot may turn about a point between two members, which both need room for a label.
        marked = 16.0 if skeleton.bodies and not is_pivoted else (0.42 if self.lone_joint else 0.36) * most
        drawn = exaggerate(list(self._changes(marked)), most)
        self.movements = {name: complex(drawn[name, "x"], drawn[name, "y"]) for name in self.before}
        limit = (1.05 if is_pivoted else 2.2 if skeleton.bodies else 1.25) * most
        turn = 0.45 if is_upright and is_frame(skeleton) else 0.33 if is_pivoted and not is_upright else 0.39
        scale = 1.0 if skeleton.contacts else self._scale_that_looks_small(limit, turn)
        self._make_room(scale)
        while not self.lone_joint and not self._lengths_agree(scale) and scale > 0.15:
            scale *= 0.8
        self.movements = {name: movement * scale for name, movement in self.movements.items()}
        self.after = {name: place + self.movements[name] for name, place in self.before.items()}
        self._misfits = self._drawn_misfits() if self.stage.misfits else {}
        self._make_room_for_misfits()

    def _drawn_misfits(self) -> dict[str, float]:
        """By how much each member is drawn too long, in order with the other lengths that are marked."""
        changes, longest = [], 0.0
        for name, member in self.plan.members.items():
            start, end = member.ends
            drawn = dot(
                self.movements[end] - self.movements[start], unit(self.before[end] - self.before[start])
            )
            parting, stretch = self._parting(name), self.state.elongations[name]
            fits = name not in self.stage.misfits
            changes.append(Change({("parting", name): 1.0}, parting, drawn=drawn, is_marked=fits))
            if not fits:
                longest = max(longest, abs(drawn))
                changes += [
                    Change({name: 1.0}, parting - stretch, _LEAST_MISFIT, is_marked=True),
                    Change({("parting", name): 1.0, name: -1.0}, stretch, _LEAST_MISFIT, is_marked=True),
                ]
        lengths = exaggerate(changes, round(longest) + _MISFIT)
        return {name: lengths[name] for name in self.stage.misfits}

    def _scale_that_looks_small(self, most: float, turn: float) -> float:
        limits = [1.0, most / (max(map(abs, self.movements.values())) or 1.0)]
        for body in self.skeleton.bodies:
            start, end = body.ribs[0] if body.ribs else body.points[:1] * 2
            if swing := abs(self.movements[end] - self.movements[start]):
                length = abs(self.before[end] - self.before[start])
                limits.append((0.16 if body.is_plate else turn) * length / swing)
        return min(limits)

    def _make_room(self, scale: float) -> None:
        """Moves each wall back by as much as the members on it are drawn to shorten or swing."""
        anchors = square_anchors(self.variant, self.skeleton)
        ways = {far: unit(self.before[far] - self.before[near]) for far, near in anchors.items()}
        for far, way in ways.items():
            alike = [other for other in ways if abs(ways[other] - way) < 0.1]
            moves = [scale * self.movements[anchors[other]] / way for other in alike]
            room = max(max(0.0, move.real - 3) + min(30.0, 2 * abs(move.imag)) for move in moves)
            marks = max(self._room_for_marks(anchors[other]) for other in alike)
            self.before[far] += way * (room + marks * (2.4 if abs(way.real) > 0.5 else 1.0))
        # Of two members on opposite sides, that must not change which is the longer, if either.
        true = {far: abs(self.skeleton.points[far] - self.skeleton.points[anchors[far]]) for far in anchors}
        for short, long in permutations(anchors, 2):
            if abs(ways[short] + ways[long]) < 0.1 and true[long] > 0.999 * true[short]:
                lead = _LEAD * (true[long] > 1.03 * true[short])
                first, second = (abs(self.before[far] - self.before[anchors[far]]) for far in (short, long))
                for far in (far for far in ways if abs(ways[far] - ways[long]) < 0.1):
                    self.before[far] += ways[far] * max(0.0, first + lead - second)

    def _make_room_for_misfits(self) -> None:
        """Moves a wall further back where a member's unstressed end would come too near to it."""
        anchors = square_anchors(self.variant, self.skeleton)
        ways = {far: unit(self.before[far] - self.before[near]) for far, near in anchors.items()}
        for name, misfit in self._misfits.items():
            for far in (end for end in self.plan.members[name].ends if end in anchors):
                lack = round(_STUB - misfit - abs(self.before[far] - self.before[anchors[far]]))
                for other in (other for other in ways if lack > 0 and abs(ways[other] - ways[far]) < 0.1):
                    self.before[other] += ways[far] * lack
                    self.after[other] += ways[far] * lack

    def _room_for_marks(self, point: str) -> float:
        """What a spring's coils, or a misfit, take of the length of a member at the point."""
        return max(
            _MISFIT - 6 if name in self.stage.misfits else 8.0 * (member.kind == "spring")
            for name, member, _ in self.skeleton.members_at(point)
        )

    def _parting(self, name: str) -> float:
        """How far the ends of a member or a gap really move apart."""
        member = self.members[name]
        return dot(self._true[member.ends[1]] - self._true[member.ends[0]], complex(*member.direction))

    def _lengths_agree(self, scale: float) -> bool:
        """Whether each member would be drawn to change as it does. Turning far makes one longer."""
        for name, member in self.plan.members.items():
            start, end = member.ends
            span = self.before[end] - self.before[start]
            change = abs(span + scale * (self.movements[end] - self.movements[start])) - abs(span)
            if abs(true := self._parting(name)) > self._nothing and change * true <= 0:
                return False
        return True

    def _changes(self, marked: float) -> Iterator[Change]:
        # A pivot leaves no choice of proportions.
        places, is_free = self.before, not any(map(self.skeleton.on_body, self.plan.supports))
        for name, true in self._true.items():
            yield Change({(name, "x"): 1.0}, true.real, 3.0 if abs(true.imag) > self._nothing else marked / 2)
            yield Change({(name, "y"): 1.0}, true.imag, 3.0 if abs(true.real) > self._nothing else marked / 2)
        for index, body in enumerate(self.skeleton.bodies):
            first, *others = body.points
            far = max(body.points, key=lambda name: abs(places[name] - places[first]))
            true_size = abs(self.skeleton.points[far] - self.skeleton.points[first])
            least = marked * (2.1 if self.tex("rotation", str(index)) else 1)  # a named turn's arc needs room
            yield Change({index: 1.0}, self.state.rotations[index] * true_size, least)
            for name in others:
                swing = UP * (places[name] - places[first]) / (abs(places[far] - places[first]) or 1.0)
                yield Change({(name, "x"): 1.0, (first, "x"): -1.0, index: -swing.real}, 0.0)
                yield Change({(name, "y"): 1.0, (first, "y"): -1.0, index: -swing.imag}, 0.0)
        for name, member in self.plan.members.items():
            way = unit(places[member.ends[1]] - places[member.ends[0]])
            yield Change(_along(member.ends, way), self._parting(name), marked, is_marked=is_free)
        for name, near, far, direction in self.skeleton.contacts:
            play = self.state.play[name] * (name in self.loose)
            yield Change({("gap", name): 1.0}, self.members[name].clearance, drawn=GAP)
            yield Change({**_along((near, far), direction), ("gap", name): 1.0}, play)

    def shifts(self, point: str) -> list[Shift]:
        """Along each member whose other end stays still, and along the axes where no member shows it."""
        move, shifts = self.movements[point], list[Shift]()

        def note(step: Point, amount: Terms, *, leads: bool = False) -> None:
            same = next((shift for shift in shifts if abs(shift.step - step) < 0.5), None)
            if same is None and abs(step) > 2:
                shifts.append(Shift(point, step, [amount]))
            elif same is not None:
                same.amounts.insert(0 if leads else len(same.amounts), amount)

        for name, near, _, direction in self.skeleton.contacts:
            if point == near and (size := gap_size(self.variant, name)):
                note(direction * GAP, size)
        for axis, way in WAYS.items() if point in self.stage.movements else ():
            imposed = component(self.stage.movements[point], axis)
            note(way * dot(move, way), imposed * math.copysign(1, dot(move, way)))
        for direction, amount in self._lengthenings(point):
            along = dot(move, direction)
            note(direction * along, amount if along > 0 else -amount)
        is_busy = any(point in stage.forces for stage in self.plan.stages)
        is_busy |= not self._is_truss and any(self.skeleton.members_at(point))
        parts: tuple[tuple[Kind, Point], ...] = (("ux", RIGHT * move.real), ("uy", UP * move.imag))
        for kind, step in parts:
            is_asked = (kind, point) in self.symbols.overrides
            is_shown = bool(self.skeleton.bodies) and any(abs(shift.step - step) < 0.5 for shift in shifts)
            if (is_asked or (is_busy and not is_shown and abs(step) > 6)) and (
                own := self.amount(kind, point)
            ):
                note(step, own, leads=True)
        return shifts

    def misfit(self, shift: Shift) -> Misfit | None:
        """The two parts of a bar's movement, where that is just one member's misfit and change in length."""
        point, members = shift.point, list(self.skeleton.members_at(shift.point))
        if len(members) != 1 or shift.amounts[1:] or not self.skeleton.on_body(point):
            return None
        ((name, _, far),) = members
        way, move = unit(self.before[point] - self.before[far]), self.movements[point]
        excess, elongation = excess_length(self.plan, self.stage, name), self.amount("elongation", name)
        if not excess or not elongation or abs(cross(way, move)) > 0.7:
            return None
        parting, stretch = self._parting(name), self.state.elongations[name]
        extra = parting - stretch
        if min(abs(extra), abs(stretch)) < 100 * self._nothing or name in self.loose:
            return None
        if shift.amounts[0] not in (elongation + excess, -(elongation + excess)):
            return None
        sense, change = math.copysign(1, extra), elongation * math.copysign(1, stretch)
        if extra * stretch > 0 and abs(move) <= 24:  # the two make up a movement that is too short to divide
            return None
        return Misfit(point, way * self._misfits[name], excess * sense, change)

    def _lengthenings(self, point: str) -> Iterator[tuple[Point, Terms]]:
        """Directions, each with the point's movement that way."""
        for name, member, other in self.skeleton.members_at(point):
            stretches = name not in self.loose and (member.section or member.stiffness or member.rigidity)
            elongation, misfit = self.amount("elongation", name), excess_length(self.plan, self.stage, name)
            if not stretches or not elongation or misfit is None:
                continue
            direction = unit(self.before[point] - self.before[other])
            if abs(self._true[other] + self._true[point]) <= self._nothing:  # its ends share the change
                yield direction, (elongation + misfit) * 0.5
            elif abs(self._true[other]) <= self._nothing and not self._is_truss:
                yield direction, elongation + misfit


def _has_upright_bar(skeleton: Skeleton, places: Mapping[str, Point]) -> bool:
    """Whether its one rigid body is a tall bar or frame."""
    if len(skeleton.bodies) != 1 or skeleton.bodies[0].is_plate:
        return False
    box = Rectangle.around(places[name] for name in skeleton.bodies[0].points)
    return box.height > 0.5 * box.width


def _telling_state(segment: Segment) -> State:
    """That at the end, unless a member goes slack just then: the bar would seem to pivot about it."""
    start, end = segment.start, segment.end
    largest = max(map(abs, end.elongations.values()))
    regained = (
        abs(end.elongations[name]) < 1e-7 * largest < abs(start.elongations[name])
        for name in end.elongations
        if segment.modes[name] is Mode.ELASTIC
    )
    if not any(regained):
        return end
    moves = {
        name: ((x + end.displacements[name][0]) / 2, (y + end.displacements[name][1]) / 2)
        for name, (x, y) in start.displacements.items()
    }
    return replace(
        end,
        displacements=moves,
        elongations={name: (each + end.elongations[name]) / 2 for name, each in start.elongations.items()},
        rotations=tuple((one + other) / 2 for one, other in zip(start.rotations, end.rotations, strict=True)),
    )


def _along(ends: Edge, way: Point) -> dict[Hashable, float]:
    """How far the second end moves away from the first."""
    parts = [(axis, dot(way, along)) for axis, along in WAYS.items()]
    return {(end, axis): sign * part for end, sign in ((ends[0], -1), (ends[1], 1)) for axis, part in parts}
