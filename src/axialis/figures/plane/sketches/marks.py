"""Marks movements, misfits and rotations on a displaced shape."""

import cmath
from itertools import pairwise

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import (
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
from axialis.figures.lettering import SMALL_SIZE
from axialis.figures.parts.arrows import arrow
from axialis.figures.parts.dimensions import angle_mark, dimension, dimension_arrows, extension_line
from axialis.figures.placing import Spot, around, beside
from axialis.figures.plane.bodies import straight_runs
from axialis.figures.plane.description import body_words
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Body
from axialis.figures.plane.sketches.deformation import Deformation, Misfit, Shift
from axialis.figures.primitives import CONSTRUCTION, MOVEMENT, THIN

BAR_THICKNESS = 5.0

_LEAST_ARROW = 12.0  # a shorter movement is a dimension, with its arrows outside
_ASIDE = 7.0  # from a member to an arrow that runs beside it


def draw_shift(scene: Scene, deformation: Deformation, shift: Shift) -> None:
    """An arrow from where the point was. A mere part of the movement is squared off to the rest."""
    canvas, start, direction = scene.canvas, scene.places[shift.point], unit(shift.step)
    tip, moved_to = start + shift.step, deformation.after[shift.point]
    label, length = deformation.equalities(shift.amounts), abs(shift.step)
    in_line = abs(cross(direction, moved_to - tip)) < 0.7
    side = _roomier_side(scene, deformation, shift) if in_line else unit(tip - moved_to)
    is_outside = in_line and _is_past_the_end(scene, shift.point, side)
    least_in_line = 24.0 if abs(direction.real) > 0.99 else 15.0  # with room for its label and the letter
    is_among_members = not deformation.skeleton.bodies and is_square_to_axes(direction)
    if is_among_members or (is_outside and length < _LEAST_ARROW):
        _dimension_aside(canvas, start, tip, moved_to, side, label)
        return
    if not in_line:
        canvas.line((tip, moved_to), CONSTRUCTION)
        if not is_square_to_axes(direction) and abs(moved_to - tip) > 8:
            canvas.line((tip - direction * 5, tip - (direction + side) * 5, tip - side * 5), THIN)
    if is_outside:
        aside = side * (_ASIDE + 4)
        for place, clear in ((start, 2.5), (tip, 5.5)):
            extension_line(canvas, place, place + aside, clear)
        start, tip = start + aside, tip + aside
    elif _lies_on_member(scene, deformation, shift) or (in_line and length < least_in_line):
        side *= 1 if in_line else -1
        canvas.line((start, start + side * (_ASIDE + 2)), THIN)
        start, tip = start + side * _ASIDE, _short_of_ink(canvas, tip + side * _ASIDE, direction)
    elif abs(tip - moved_to) < 7:
        tip -= direction * BAR_THICKNESS / 2
    arrow(canvas, start, tip, MOVEMENT)
    scene.take(shift.point, direction)
    shares = (0.5, 0.42, 0.58, 0.35, 0.7) if in_line else (0.75, 0.5, 0.3)
    spots = [*beside(start, tip, 3.2, side, shares), next(beside(start, tip, 7.0, side, (0.55,)))]
    if in_line and deformation.skeleton.on_body(shift.point):  # the bar is close by
        spots += [Spot(start - direction * 3 + side * aside, side - direction) for aside in (0, 3, 5)]
        if abs(direction.real) > 0.99:
            spots.insert(-3, Spot(start - direction * 3.5, -direction))
    spots.append(Spot(tip + direction * 5, direction))
    spots += [Spot(at + way * 4 + side, way + side) for at, way in ((tip, direction), (start, -direction))]
    canvas.label(label, [*spots, *around(tip, (5, 8, 12), direction)], rank=0)


def _short_of_ink(canvas: Canvas, tip: Point, direction: Point) -> Point:
    """An arrow's tip, drawn back to the surface of the bar if it would enter it."""
    return tip - direction * canvas.obstacles.depth(tip, -direction, BAR_THICKNESS / 2)


def _dimension_aside(
    canvas: Canvas, start: Point, tip: Point, moved_to: Point, side: Point, label: str
) -> None:
    """So far to the side that its arrows, which may stand outside it, cross nothing."""
    tail = unit(tip - start) * 13
    asides = [side * reach for reach in range(14, 60, 5)]
    clear = (
        each for each in asides if not canvas.obstacles.crosses(start + each - tail, tip + each + tail, 4)
    )
    aside = next(clear, asides[0])
    dimension(canvas, start + aside, tip + aside, label, side, (start, moved_to), breaks=False)


def draw_misfit(scene: Scene, deformation: Deformation, misfit: Misfit, *, named: bool) -> None:
    """A line across the member at its unstressed end, and the two lengths measured from there."""
    canvas, start, moved_to = scene.canvas, scene.places[misfit.point], deformation.after[misfit.point]
    free_end = start + misfit.step
    direction = unit(moved_to - free_end)
    side = _roomier_side(scene, deformation, Shift(misfit.point, moved_to - free_end, []))
    # The misfit's dimension would cross the bar, unless it stands past its end.
    if dot(misfit.step, moved_to - start) > 0 and _is_past_the_end(scene, misfit.point, side):
        side = -side
    near, far = side * (_ASIDE + 1), side * -(_ASIDE + 3)
    canvas.line((free_end + near + side * 2.5, free_end + far - side * 2.5), THIN)
    if _is_past_the_end(scene, misfit.point, -side):
        extension_line(canvas, start, start + far)
    if line := dimension_arrows(canvas, start + far, free_end + far):
        canvas.line(line, THIN)
    spots = list(beside(start + far, free_end + far, 3.5, -side))
    if abs(side.imag) > 0.5:  # under its line, it would meet the labels of the next member
        spots.insert(0, Spot(free_end + far + unit(misfit.step) * 3.5, unit(misfit.step)))
    canvas.label(deformation.equalities([misfit.size]), spots, rank=0)
    arrow(canvas, free_end + near, _short_of_ink(canvas, moved_to + near, direction), MOVEMENT)
    apart = 2.2 if abs(side.imag) > 0.5 else 3.2  # beside an upright arrow it must clear the head
    spots = list(beside(free_end + near, moved_to + near, apart, side, (0.56, 0.35, 0.25, 0.15)))
    canvas.label(deformation.equalities([misfit.change]), spots, rank=0)
    if named:
        places = [Spot(free_end + near + side * 5, side)] if abs(side.real) > 0.5 else []
        places += [Spot(free_end + side * more - direction * 3, side - direction) for more in (5.5, 8, 11)]
        canvas.label("unstressed end", places, size=SMALL_SIZE)


def _is_past_the_end(scene: Scene, point: str, side: Point) -> bool:
    """Whether a bar ends at the point, and leaves that side of it empty."""
    return scene.crowding(point, -side) > 0.99 and scene.crowding(point, side) < 0.1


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
    places = deformation.after
    is_gap = any(shift.point in (each.near, each.far) for each in deformation.skeleton.contacts)
    ends = (places[far] for _, _, far in deformation.skeleton.members_at(shift.point) if far in scene.places)
    return is_gap or any(distance_to_line(middle, places[shift.point], end) < 1.5 for end in ends)


def mark_rotation(scene: Scene, deformation: Deformation, body: Body, symbol: str) -> str | None:
    """Between the longest bar and its old direction, drawn from the point on it that moves least.

    Returns words for the alt text, or None if the body does not turn.
    """
    before, after = scene.places, deformation.after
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
    held = (name for name in on_run if name == far or deformation.shifts(name))
    stations = sorted({0.0, *(round(dot(before[name] - origin, unit(old)), 1) for name in held)})
    near, beyond = max(pairwise(stations), key=lambda bay: (bay[1] - bay[0]) * bay[1])
    radius = max(near + 0.64 * (beyond - near), beyond - 48)  # the label needs the wide end of the angle
    if abs(vertex - origin) > 1:  # past the label, which then lies plainly inside the angle
        reach = min(radius + 30, beyond - 4)
        scene.canvas.line((vertex + unit(old) * 8, vertex + unit(old) * reach), THIN)
    surface = unit(new) * cmath.rect(1, -BAR_THICKNESS / 2 / radius * (1 if turn > 0 else -1))
    angle_mark(scene.canvas, vertex, unit(old), surface, f"${symbol}$", radius)
    return f"{words} through {spoken(f'${symbol}$')}"
