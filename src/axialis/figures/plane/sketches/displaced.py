"""The displaced shape, with each movement named as the compatibility equations name it."""

import cmath
import math
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, cross, dot, is_square_to_axes, unit
from axialis.figures.labels.loads import stage_forces
from axialis.figures.labels.symbols import Symbols, equalities
from axialis.figures.labels.words import direction_words, spoken
from axialis.figures.notation import point_symbol, rotation_symbol
from axialis.figures.parts.arrows import arrow
from axialis.figures.parts.dimensions import angle_mark
from axialis.figures.parts.supports import hinge
from axialis.figures.placing import Spot, around, beside
from axialis.figures.plane.annotations import mark_angle
from axialis.figures.plane.bodies import draw_body, joined_scene, note_body, straight_runs
from axialis.figures.plane.description import body_words
from axialis.figures.plane.dimensioning import Dimensioner
from axialis.figures.plane.footings import Footing, choose_footings
from axialis.figures.plane.loads import draw_force
from axialis.figures.plane.measures import Measures
from axialis.figures.plane.members import WIDTHS, Drawn, draw_shaft, member_fills
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Body, Skeleton
from axialis.figures.plane.sketches.deformation import Deformation, Shift
from axialis.figures.plane.sketches.places import Angles, angles_at, lever_arms, square_anchors
from axialis.figures.plane.supports import draw_supports
from axialis.figures.primitives import DASHED, SOLID, THIN, Drawing, Style
from axialis.mechanics import Segment
from axialis.problems.variant import Variant

_BAR = 4.0
_ARROW = Style(0.7)
_CONSTRUCTION = THIN._replace(dash=(1.0, 1.2))


def draw_displaced(variant: Variant, segment: Segment, symbols: Symbols, angles: Angles) -> Drawing | None:
    """None if nothing moves."""
    deformation = Deformation(variant, segment, symbols)
    if not any(deformation.movements.values()):
        return None
    skeleton, before = deformation.skeleton, deformation.before
    scene = joined_scene(skeleton, before)
    moved = _draw_structure(scene, deformation)
    shifts = [shift for point in before for shift in deformation.shifts(point)]
    for shift in shifts:
        _draw_shift(scene, deformation, shift)
    for force in stage_forces(variant, deformation.stage):
        draw_force(moved, force, 16.0, Style(1.2))
    scene.arrowheads = moved.arrowheads
    turns = [
        _mark_rotation(scene, body, deformation.after, symbols.tex(variant, "rotation", str(index)))
        for index, body in enumerate(skeleton.bodies)
    ]
    if deformation.is_one_joint:
        _mark_angles(scene, deformation, shifts, angles)
    scene.canvas.place_labels()
    for index, turn in enumerate(turns):
        if turn:
            _draw_lever_arms(scene, deformation, index, {shift.point for shift in shifts})
    for name in before:
        if name not in variant.definition.figure.hide and not (skeleton.bodies and skeleton.is_anchor(name)):
            scene.letter_point(name, 3.4)
    moves = [
        f"{each.point} moves {direction_words(each.step)} by {spoken(equalities(variant, each.amounts))}"
        for each in shifts
    ]
    told = "; ".join([*filter(None, turns), *moves])
    return scene.canvas.finish(f"The structure with its movements exaggerated{': ' * bool(told)}{told}.")


def _draw_lever_arms(scene: Scene, deformation: Deformation, index: int, marked: Collection[str]) -> None:
    """Those that the similar triangles use, on the side away from the members."""
    skeleton, body, places = deformation.skeleton, deformation.skeleton.bodies[index], scene.places
    used = [
        name
        for name in body.points
        if name in marked or name in skeleton.plan.supports or name == body.points[0]
    ]
    anchors = square_anchors(deformation.variant, skeleton)
    members = sum(unit(places[far] - places[near]) for far, near in anchors.items() if near in body.points)
    Dimensioner(scene, 15.0, 10.0).draw(
        lever_arms(deformation.variant, skeleton, used, places, index), members
    )


def _draw_structure(scene: Scene, deformation: Deformation) -> Scene:
    """Moved, with the original dashed; but where one joint has a diagram of its own, unmoved.

    Returns the scene of the moved points.
    """
    skeleton, before, canvas = deformation.skeleton, deformation.before, scene.canvas
    after = before if deformation.is_one_joint else deformation.after
    moved, fills = Scene(deformation.after, canvas), member_fills(skeleton.plan)
    footings = choose_footings(scene, skeleton, deformation.variant.definition.figure.ground)
    for name, member in skeleton.plan.members.items():
        start, end = member.ends
        turn = cross(unit(before[end] - before[start]), unit(after[end] - after[start]))
        if not deformation.is_one_joint and (abs(turn) > 0.02 or not skeleton.bodies):
            canvas.line((before[start], before[end]), DASHED)
        if name in deformation.loose and member.only == "tension":
            _draw_slack(canvas, after[start], after[end])
        else:
            width = min(WIDTHS[member.kind], 2.2 if member.kind in ("rod", "bar", "link", "bolt") else 5.0)
            draw_shaft(
                canvas,
                member.kind,
                Drawn(after[start], after[end], width),
                fills[name]._replace(width=0.5),
                (False, False),
            )
        moved.join(start, end)
    for body in skeleton.bodies:
        note_body(moved, body)
        draw_body(moved, body, thickness=_BAR)
        for run in straight_runs(body, before):
            canvas.line(run, DASHED)
    for name in deformation.stage.released:
        footings.pop(name, None)
    draw_supports(moved, [_plain(skeleton, each) for each in footings.values()])
    for name, place in before.items():
        if abs(movement := deformation.movements[name]) > 0.5:
            scene.take(name, unit(movement))
            canvas.circle(place, 1.0, SOLID)
        if not skeleton.is_anchor(name) or not skeleton.bodies:
            hinge(canvas, deformation.after[name], 1.4)
    return moved


def _plain(skeleton: Skeleton, footing: Footing) -> Footing:
    """Only the pivots and rollers keep their brackets."""
    if skeleton.is_anchor(footing.point):
        return footing._replace(height=0.0, mount="none")
    return footing._replace(height=footing.height - 3)


def _draw_slack(canvas: Canvas, start: Point, end: Point) -> None:
    aside = unit(end - start) * UP * 2.2
    canvas.line(
        [start + (end - start) * i / 16 + aside * math.sin(i * math.pi / 4) for i in range(17)], Style(0.9)
    )


def _draw_shift(scene: Scene, deformation: Deformation, shift: Shift) -> None:
    start, direction, moved_to = scene.places[shift.point], unit(shift.step), deformation.after[shift.point]
    tip, centre = start + shift.step, sum(scene.places.values()) / len(scene.places)
    arrives = abs(tip - moved_to) < 1.0
    away = tip - moved_to if not arrives else start - centre + 0.1 * RIGHT
    side = direction * UP * (1 if dot(away, direction * UP) >= 0 else -1)
    for body in (body for body in deformation.skeleton.bodies if shift.point in body.points and arrives):
        # There is more room where the body moves further.
        growth = sum(
            dot(scene.places[p] - start, side) * dot(deformation.movements[p] - shift.step, direction)
            for p in body.points
        )
        is_at_end = all(dot(scene.places[p] - start, side) < 1 for p in body.points)
        side *= -1 if growth < -1 and not is_at_end else 1
    if not arrives:
        if deformation.is_one_joint and _runs_along_member(deformation, shift, 1):
            side = unit(moved_to - tip)
            scene.canvas.line((start, start + side * 8), THIN)
            start, tip = start + side * 6, tip + side * 6
        scene.canvas.line((shift.step + scene.places[shift.point], moved_to), _CONSTRUCTION)
        if not is_square_to_axes(direction) and abs(moved_to - tip) > 8:
            square = unit(moved_to - tip) * 3.2
            scene.canvas.line((tip - direction * 3.2, tip - direction * 3.2 + square, tip + square), THIN)
    elif deformation.skeleton.on_body(shift.point) and _runs_along_member(deformation, shift, -1):
        scene.canvas.line((start, start + side * 7.5), THIN)
        start, tip = start + side * 5.5, tip + side * 5.5
    arrow(scene.canvas, start, tip - direction * (2.0 if arrives else 0), _ARROW)
    scene.take(shift.point, direction)
    spots = [
        *beside(start, tip, 3.0, side, (0.8, 0.5) if deformation.is_one_joint else (0.5, 0.35, 0.7)),
        Spot(tip + direction * 5, direction),
    ]
    spots += [Spot(at + way * 4 + side, way + side) for at, way in ((tip, direction), (start, -direction))]
    scene.canvas.label(
        equalities(deformation.variant, shift.amounts), [*spots, *around(tip, (5, 8, 12), direction)], rank=0
    )


def _runs_along_member(deformation: Deformation, shift: Shift, sense: int) -> bool:
    """Whether it points into a member (1), or away from one (-1)."""
    places, members = deformation.before, deformation.skeleton.plan.members.values()
    ways = (
        sum(places[end] - places[shift.point] for end in each.ends)
        for each in members
        if shift.point in each.ends
    )
    return any(dot(unit(way), unit(shift.step)) * sense > 0.95 for way in ways)


def _mark_angles(scene: Scene, deformation: Deformation, shifts: Sequence[Shift], more: Angles) -> None:
    """Between the members at the joint, and again opposite, where their elongations are laid off."""
    variant, places = deformation.variant, deformation.before
    joint = max(places, key=lambda name: abs(deformation.movements[name]))
    laid_off = [unit(shift.step) for shift in shifts]
    angles = angles_at(variant, Measures(variant, deformation.skeleton), places, joint, more)
    if not angles:  # the figure itself then says what the symbol means
        ways = (unit(place - places[joint]) for name, place in places.items() if name != joint)
        sloping = [way for way in ways if not is_square_to_axes(way)]
        label = f"${rotation_symbol(variant.definition)}$"
        angles = [(way, RIGHT if way.real > 0 else LEFT, label) for way in sloping if len(sloping) == 1]
    moved = f"${point_symbol(joint)}'$"
    scene.canvas.label(moved, around(deformation.after[joint], (4.0, 7.0, 10.0), LEFT + DOWN))
    for first, second, label in angles:
        mark_angle(scene, joint, first, second, label, 18.0)
        if any(dot(way, -first) > 0.999 for way in laid_off):
            mark_angle(scene, joint, -first, -second, label, 13.0)


def _mark_rotation(scene: Scene, body: Body, after: Mapping[str, Point], symbol: str) -> str | None:
    """Between the longest bar and its old direction, drawn from the point on it that moves least."""
    before = scene.places
    start, end = max(straight_runs(body, before), key=lambda run: abs(run[1] - run[0]))
    on_run = [name for name in body.points if abs(cross(before[name] - start, unit(end - start))) < 1]
    pivot = min(on_run, key=lambda name: round(abs(after[name] - before[name]), 1))
    far = max(on_run, key=lambda name: abs(before[name] - before[pivot]))
    old, new = before[far] - before[pivot], after[far] - after[pivot]
    if not old or abs(turn := cmath.phase(new / old)) < 0.01:
        return None
    words = f"the {body_words(body, before)} turns {'anticlockwise' if turn > 0 else 'clockwise'}"
    if not symbol:
        return words
    stations = sorted({0.0, *(round(dot(before[name] - before[pivot], unit(old)), 1) for name in on_run)})
    near, beyond = max(pairwise(stations), key=lambda bay: (bay[1] - bay[0]) * bay[1])
    radius = near + 0.5 * (beyond - near)
    if abs(after[pivot] - before[pivot]) > 1:
        scene.canvas.line((after[pivot] + unit(old) * 8, after[pivot] + unit(old) * (radius + 14)), THIN)
    surface = unit(new) * cmath.rect(1, -_BAR / 2 / radius * (1 if turn > 0 else -1))
    angle_mark(scene.canvas, after[pivot], unit(old), surface, f"${symbol}$", radius)
    return f"{words} through {spoken(f'${symbol}$')}"
