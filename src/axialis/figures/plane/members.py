"""Rods, wires, links, posts, bolts and springs, each with the ends that suit it."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import UP, Point, arc, dot, is_square_to_axes, rounded_outline, strip, unit
from axialis.figures.parts.fasteners import nut
from axialis.figures.parts.marks import spring
from axialis.figures.plane.bodies import THICKNESS
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Skeleton
from axialis.figures.primitives import DASHED, OUTLINE, PAPER, Style
from axialis.figures.structure import history_of
from axialis.problems.format.plan import MemberKind, MemberPlan, StructurePlan
from axialis.problems.variant import Variant

WIDTHS: Mapping[MemberKind, float] = {
    "wire": 1.0,
    "cable": 1.6,
    "spring": 9.0,
    "rod": 3.6,
    "bolt": 3.8,
    "bar": 4.8,
    "link": 7.4,
    "strip": 7.4,
    "tube": 9.0,
    "sleeve": 10.0,
    "post": 12.0,
    "cylinder": 14.0,
    "pad": 17.0,
}
BEARING = ("post", "cylinder", "pad", "sleeve")  # these press on a surface, with no pin
_HOLLOW = ("tube", "sleeve")
_GREYS = (1.0, 0.66, 0.92, 0.5)
_EYE = 3.5


class Drawn(NamedTuple):
    """A member's centre line and width on the page."""

    start: Point
    end: Point
    width: float


def is_pinned(skeleton: Skeleton, member: MemberPlan, point: str) -> bool:
    """Whether this end has an eye and a pin. If not it is built in, bears on a surface, or has a nut."""
    step = skeleton.direction(member.ends)
    if not is_square_to_axes(step):
        return True
    support = skeleton.plan.supports.get(point)
    if skeleton.on_body(point):
        ribs = [(rib, body.is_plate) for body in skeleton.bodies for rib in body.ribs if point in rib]
        square = [abs(dot(step, skeleton.direction(rib))) < 0.01 for rib, _ in ribs]
        on_plate = any(is_plate for _, is_plate in ribs)
        bears = member.kind in BEARING and any(square)
        has_nut = member.kind == "bolt" and bool(square) and all(square) and not on_plate
        return support is not None or not (bears or has_nut)
    if support:
        return support.kind != "fixed" and (member.kind not in (*BEARING, "bolt") or support.kind != "pin")
    ways = (skeleton.direction((point, far)) for _, _, far in skeleton.members_at(point))
    return len({abs(round(way.real, 2)) for way in ways}) > 1


def has_pin(skeleton: Skeleton, point: str) -> bool:
    """Whether any member is pinned there."""
    return any(is_pinned(skeleton, member, point) for _, member, _ in skeleton.members_at(point))


def draw_members(scene: Scene, skeleton: Skeleton, variant: Variant) -> dict[str, Drawn]:
    """With their fittings. Returns where each one lies."""
    plan = skeleton.plan
    bundles: dict[frozenset[str], list[str]] = defaultdict(list)
    for name, member in plan.members.items():
        bundles[frozenset(member.ends)].append(name)
    widths, fills = _widths(plan, variant), member_fills(plan)
    drawn = {}
    for names in bundles.values():
        names.sort(key=lambda name: -widths[name])
        first = plan.members[names[0]]
        is_nested = first.kind in (*_HOLLOW, "cylinder") and len(names) == 2
        if names[1:] and not is_nested:
            start, end = (scene.places[point] for point in first.ends)
            lanes = _side_by_side(scene.canvas, start, end, [widths[name] for name in names])
            for name, lane in zip(names, lanes, strict=True):
                drawn[name] = Drawn(*lane, widths[name])
                draw_shaft(scene.canvas, plan.members[name].kind, drawn[name], fills[name])
            continue
        for name in names:
            member = plan.members[name]
            drawn[name] = trimmed(scene, skeleton, member, widths[name])
            eyes = [is_pinned(skeleton, member, end) for end in member.ends]
            draw_shaft(scene.canvas, member.kind, drawn[name], fills[name], eyes)
            _draw_fittings(scene, skeleton, name, drawn[name])
    scene.pieces += [strip(*member) for member in drawn.values()]
    # A page has the width, but not the height, to take a body's dimensions out past the end of a link.
    level = (member for member in drawn.values() if abs((member.end - member.start).imag) < 1)
    scene.links += [strip(*member) for member in level if member.width > 6]
    return drawn


def _widths(plan: StructurePlan, variant: Variant) -> dict[str, float]:
    """A larger section looks larger, unless its size is what the problem asks for."""
    members, stated = history_of(variant).structure.members, variant.givens.keys()
    sections = {name: member.section for name, member in plan.members.items() if member.section}
    known = (name for name, section in sections.items() if section.area.names <= stated)
    areas = {name: area for name in known if (area := members[name].area)}
    mean = math.exp(sum(map(math.log, areas.values())) / len(areas)) if areas else 1.0
    return {
        name: WIDTHS[member.kind] * min(1.2, max(0.85, math.sqrt(areas.get(name, mean) / mean)))
        for name, member in plan.members.items()
    }


def member_fills(plan: StructurePlan) -> dict[str, Style]:
    """A grey for each material."""
    materials = list(dict.fromkeys(member.material for member in plan.members.values()))
    return {
        name: Style(0.7, _GREYS[materials.index(member.material) % len(_GREYS)])
        for name, member in plan.members.items()
    }


def trimmed(scene: Scene, skeleton: Skeleton, member: MemberPlan, width: float) -> Drawn:
    """A member with no pin stops at a rigid bar's surface."""
    tips = []
    for point, other in (member.ends, member.ends[::-1]):
        at, inward = scene.places[point], unit(scene.places[other] - scene.places[point])
        if skeleton.on_body(point) and not is_pinned(skeleton, member, point):
            at += inward * surface_depth(skeleton, point)
        tips.append(at)
    return Drawn(tips[0], tips[1], width)


def surface_depth(skeleton: Skeleton, point: str) -> float:
    """From a point of a rigid body to the body's surface."""
    on_plate = any(body.is_plate and point in body.points for body in skeleton.bodies)
    return THICKNESS * (0.7 if on_plate else 0.5)


def _side_by_side(
    canvas: Canvas, start: Point, end: Point, widths: Sequence[float]
) -> list[tuple[Point, Point]]:
    """Members with the same ends hang between two yokes."""
    along, pitch = unit(end - start), max(widths) + 5
    across, half = along * UP, pitch * (len(widths) - 1) / 2
    for tip, inward in ((start, along), (end, -along)):
        yoke, reach = tip + inward * 10, across * (half + pitch / 2 - 1)
        canvas.polygon(rounded_outline((tip, yoke - inward * 3), 3.0), PAPER)
        canvas.polygon(strip(yoke - reach, yoke + reach, 3.0), OUTLINE.filled(0.4))
    offsets = [across * (half - pitch * index) for index in range(len(widths))]
    return [(start + along * 11.5 + offset, end - along * 11.5 + offset) for offset in offsets]


def draw_shaft(
    canvas: Canvas, kind: MemberKind, drawn: Drawn, style: Style, eyes: Sequence[bool] = (False, False)
) -> None:
    """A member without its fittings, with an eye at either end or at neither."""
    start, end, width = drawn
    if kind == "spring":
        spring(canvas, start, end, style=Style(0.9))
    elif kind in ("wire", "cable"):
        canvas.line((start, end), Style(width))
    else:
        canvas.polygon((*_tip(start, end, width, eyes[0]), *_tip(end, start, width, eyes[1])), style)
        if kind in _HOLLOW:
            inset = unit(end - start) * 7
            for wall in (inset * UP * (width / 2 - 1.8) / 7, inset / UP * (width / 2 - 1.8) / 7):
                canvas.texture([(start + inset * eyes[0] + wall, end - inset * eyes[1] + wall)], DASHED)


def _tip(at: Point, other: Point, width: float, has_eye: bool) -> tuple[Point, ...]:
    along = unit(other - at)
    if not has_eye:
        return (at + along * UP * width / 2, at - along * UP * width / 2)
    radius = max(_EYE, width / 2)
    neck = math.asin(width / 2 / radius)
    return tuple(at + along * point for point in arc(0j, radius, neck, math.tau - neck))


def nut_seats(scene: Scene, skeleton: Skeleton, member: MemberPlan) -> dict[str, Point]:
    """By point, where a bolt's nut bears on the far side of a rigid bar."""
    places = scene.places
    return {
        point: places[point] + unit(places[point] - places[other]) * surface_depth(skeleton, point)
        for point, other in (member.ends, member.ends[::-1])
        if member.kind == "bolt" and skeleton.on_body(point) and not is_pinned(skeleton, member, point)
    }


def _draw_fittings(scene: Scene, skeleton: Skeleton, name: str, drawn: Drawn) -> None:
    """A bolt's nut on the far side of a rigid bar, or else a turnbuckle on a member that is tightened."""
    member, canvas = skeleton.plan.members[name], scene.canvas
    nuts = nut_seats(scene, skeleton, member)
    for point, seat in nuts.items():
        outward = unit(seat - scene.places[point])
        nut(canvas, seat, outward, drawn.width, PAPER)
        scene.take(point, outward)
    misfits = {stage.misfits[name].kind for stage in skeleton.plan.stages if name in stage.misfits}
    if "tighten" in misfits and not nuts and member.kind not in BEARING:
        step = drawn.end - drawn.start  # diagonals cross at their middles
        middle, along = drawn.start + step * (0.5 if is_square_to_axes(step) else 0.3), unit(step)
        radius = drawn.width / 2 + 2
        canvas.polygon(rounded_outline((middle - along * 6, middle + along * 6), radius), PAPER)
        canvas.polygon(strip(middle - along * 5, middle + along * 5, radius), Style(0.5, 0.66))
