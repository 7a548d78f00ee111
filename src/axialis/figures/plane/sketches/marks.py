"""Marks movements, rotations and angles on a displaced shape."""

import cmath
import math
from collections.abc import Mapping
from itertools import pairwise

from axialis.figures.geometry import (
    LEFT,
    RIGHT,
    UP,
    Point,
    cross,
    distance_to_line,
    dot,
    is_square_to_axes,
    square_to,
    unit,
)
from axialis.figures.labels.words import spoken
from axialis.figures.parts.arrows import arrow
from axialis.figures.parts.dimensions import angle_mark, extension_line
from axialis.figures.placing import Spot, around, beside
from axialis.figures.plane.bodies import straight_runs
from axialis.figures.plane.description import body_words
from axialis.figures.plane.measures import Measures
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Body
from axialis.figures.plane.sketches.deformation import Deformation, Shift
from axialis.figures.plane.sketches.places import angles_at
from axialis.figures.primitives import MOVEMENT, THIN

BAR_THICKNESS = 4.0

_CONSTRUCTION = THIN._replace(dash=(1.0, 1.2))


def draw_shift(scene: Scene, deformation: Deformation, shift: Shift) -> None:
    """An arrow from where the point was. A mere part of the movement is squared off to the rest."""
    canvas, start, direction = scene.canvas, scene.places[shift.point], unit(shift.step)
    tip, moved_to = start + shift.step, deformation.after[shift.point]
    in_line = abs(cross(direction, moved_to - tip)) < 0.7
    side = _roomier_side(scene, deformation, shift) if in_line else unit(tip - moved_to)
    if not in_line:
        canvas.line((tip, moved_to), _CONSTRUCTION)
        if not is_square_to_axes(direction) and abs(moved_to - tip) > 8:
            canvas.line((tip - direction * 5, tip - (direction + side) * 5, tip - side * 5), THIN)
    if in_line and abs(shift.step) < 12 and not deformation.skeleton.bodies:  # it would be lost among members
        for place in (start, tip):
            extension_line(canvas, place, place + side * 24, clear=4.0)
        start, tip = start + side * 24, tip + side * 24
    elif _lies_on_member(scene, deformation, shift):
        side *= 1 if in_line else -1
        on_spring = any(each.kind == "spring" for _, each, _ in deformation.skeleton.members_at(shift.point))
        aside = side * (11 if on_spring else 9 if deformation.lone_joint else 6)
        canvas.line((start, start + aside + side * 2), THIN)
        start, tip = start + aside, tip + aside
    arrow(canvas, start, tip - direction * 2.0 * (abs(tip - moved_to) < 7), MOVEMENT)
    scene.take(shift.point, direction)
    shares = (0.5, 0.42, 0.35, 0.7) if in_line and not deformation.lone_joint else (0.75, 0.5, 0.3)
    spots = [*beside(start, tip, 3.0, side, shares), next(beside(start, tip, 7.0, side, (0.55,)))]
    if in_line and deformation.lone_joint:  # between the other arrows, for the joint's letter is at its tip
        spots += [
            *beside(start, tip, 2.2, side, (0.6, 0.55, 0.65, 0.7)),
            Spot(tip + side * 6, side + direction),
        ]
    spots.append(Spot(tip + direction * 5, direction))
    if in_line and abs(shift.step) < 14 and deformation.skeleton.on_body(shift.point):  # the bar is close by
        is_level = abs(direction.real) > 0.99
        tail = scene.places[shift.point] - direction * 3  # off the line of a member or of an extension line
        at_the_tail = [Spot(tail + side * aside, side - direction) for aside in (3, 5)]
        spots[:0] = at_the_tail if is_level else [Spot(start + shift.step * 0.4 + side * 6, side)]
    if deformation.lone_joint and not is_square_to_axes(direction):
        spots.insert(0, Spot(tip + direction * 2 + side * 2, complex(math.copysign(1, direction.real))))
    elif (
        deformation.lone_joint and abs(direction.real) > 0.99 and abs(shift.step) < 20
    ):  # too short for a label beside it
        spots.insert(0, Spot(tip + direction * 3, direction))
    spots += [Spot(at + way * 4 + side, way + side) for at, way in ((tip, direction), (start, -direction))]
    canvas.label(deformation.equalities(shift.amounts), [*spots, *around(tip, (5, 8, 12), direction)], rank=0)


def _roomier_side(scene: Scene, deformation: Deformation, shift: Shift) -> Point:
    """Outwards, or along a bar towards where it moves further."""
    at, direction, places = scene.places[shift.point], unit(shift.step), deformation.before
    outward = at - sum(places.values()) / len(places)
    # On a line of symmetry, each joint of a truss takes the next quarter round, so that no two share one.
    side = square_to(direction, outward * (1 if deformation.skeleton.bodies else 1 + 0.01j) + 0.1 * RIGHT)
    touched = {shift.point, *(each.near for each in deformation.skeleton.contacts if each.far == shift.point)}
    for body in (body for body in deformation.skeleton.bodies if touched & set(body.points)):
        arms = {name: dot(places[name] - at, side) for name in body.points}
        growth = sum(arm * dot(deformation.movements[name], direction) for name, arm in arms.items())
        growth -= sum(arms.values()) * max(dot(deformation.movements[name], direction) for name in touched)
        if growth < -1 and max(arms.values()) > 1:
            return -side
    return side


def _lies_on_member(scene: Scene, deformation: Deformation, shift: Shift) -> bool:
    """Whether a member, as it is drawn, would hide the arrow."""
    middle = scene.places[shift.point] + shift.step / 2
    places = deformation.before if deformation.lone_joint else deformation.after
    is_gap = any(shift.point in (each.near, each.far) for each in deformation.skeleton.contacts)
    ends = (places[far] for _, _, far in deformation.skeleton.members_at(shift.point) if far in scene.places)
    return is_gap or any(distance_to_line(middle, places[shift.point], end) < 1.5 for end in ends)


def mark_joint_angles(truss: Scene, diagram: Scene, deformation: Deformation) -> None:
    """Between the members at a lone joint, and again opposite, where their elongations are laid off."""
    variant, places, joint = deformation.variant, deformation.before, deformation.lone_joint
    steps, moved_to = [shift.step for shift in deformation.shifts(joint)], deformation.after[joint]
    angles = angles_at(variant, Measures(variant, deformation.skeleton), places, joint)
    symbol = deformation.tex("rotation", "0")
    if symbol and not angles:  # the figure itself then says what the symbol means
        ways = (unit(place - places[joint]) for name, place in places.items() if name != joint)
        sloping = [way for way in ways if not is_square_to_axes(way)]
        is_mirrored = len({round(abs(way.real), 3) for way in sloping}) == 1
        label = f"${symbol}$"
        angles = [(way, RIGHT if way.real > 0 else LEFT, label) for way in sloping if is_mirrored]
    for first, second, label in angles:
        truss.mark_angle(joint, first, second, label, 18.0)
    for first, second, label in {each[2]: each for each in angles}.values():  # there is room for each once
        for step in (step for step in steps if dot(unit(step), -first) > 0.999):
            square = unit(places[joint] + step - moved_to)
            if abs(step) > 26 or abs(second.real) < 0.99:
                diagram.mark_angle(joint, -first, -second, label, 13.0)
            else:  # there is more room between the lines that are square to these
                angle_mark(diagram.canvas, moved_to, square, UP * math.copysign(1, square.imag), label, 15.0)


def mark_rotation(scene: Scene, body: Body, after: Mapping[str, Point], symbol: str) -> str | None:
    """Between the longest bar and its old direction, drawn from the point on it that moves least.

    Returns words for the alt text, or None if the body does not turn.
    """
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
    vertex, origin = after[pivot], before[pivot]
    share = -dot(vertex - origin, unit(old) * UP) / dot(new - old, unit(old) * UP)
    if min(dot(before[name] - origin, old) for name in on_run) < share * abs(old) ** 2 < 0.7 * abs(old) ** 2:
        vertex = origin = origin + old * share  # it crosses its old line there
    stations = sorted({0.0, *(round(dot(before[name] - origin, unit(old)), 1) for name in on_run)})
    near, beyond = max(pairwise(stations), key=lambda bay: (bay[1] - bay[0]) * bay[1])
    radius = near + 0.62 * (beyond - near)
    if abs(vertex - origin) > 1:
        scene.canvas.line((vertex + unit(old) * 8, vertex + unit(old) * (radius + 14)), THIN)
    surface = unit(new) * cmath.rect(1, -BAR_THICKNESS / 2 / radius * (1 if turn > 0 else -1))
    angle_mark(scene.canvas, vertex, unit(old), surface, f"${symbol}$", radius)
    return f"{words} through {spoken(f'${symbol}$')}"
