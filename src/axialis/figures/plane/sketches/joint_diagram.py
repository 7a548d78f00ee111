"""The displacement diagram of a lone joint: elongations laid off along the members, and perpendiculars."""

import math
from collections.abc import Sequence
from itertools import chain

from axialis.figures.geometry import LEFT, RIGHT, UP, Point, cross, dot, is_square_to_axes, square_to, unit
from axialis.figures.notation import point_symbol
from axialis.figures.parts.arrows import arrow
from axialis.figures.parts.dimensions import angle_mark, dimension
from axialis.figures.parts.supports import hinge
from axialis.figures.placing import Spot, around, beside
from axialis.figures.plane.loads import draw_force
from axialis.figures.plane.measures import Measures
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.sketches.deformation import Deformation, Shift
from axialis.figures.plane.sketches.places import angles_at
from axialis.figures.primitives import CONSTRUCTION, KNOWN, MOVEMENT, THIN

_SQUARE = 7.0  # the side of the mark for a right angle


def draw_joint_diagram(truss: Scene, deformation: Deformation, shifts: Sequence[Shift]) -> Scene:
    """On the truss, or in a scene of its own if a member would be in its way. Returns that on which it is."""
    joint = deformation.lone_joint
    at, move = truss.places[joint], deformation.movements[joint]
    diagram = truss
    if truss.crowding(joint, unit(move)) > 0.5 or not all(truss.is_open(joint, unit(s.step)) for s in shifts):
        diagram = Scene({joint: at})
        for force in deformation.loads:  # on the diagram it would be taken for a movement
            draw_force(truss, force, 20.0, KNOWN)
    ways = [move, *(truss.places[far] - at for _, _, far in deformation.skeleton.members_at(joint))]
    laid_off = [each for each in shifts if any(abs(cross(unit(each.step), unit(way))) < 0.01 for way in ways)]
    for step in (move, *(shift.step for shift in laid_off)):
        diagram.take(joint, unit(step))
    side = min((LEFT, RIGHT), key=lambda side: round(diagram.crowding(joint, side), 3))
    first = Spot(at + side * 6.5, side) if diagram is truss else Spot(at + (side + UP) * 3.4, side + UP)
    diagram.letter_point(joint, 4.5, first)
    _mark_angles(truss, diagram, deformation, [shift.step for shift in laid_off])
    for shift in laid_off:
        _lay_off(diagram, deformation, shift)
    if len(laid_off) == len(shifts) and all(abs(shift.step - move) > 0.7 for shift in laid_off):
        arrow(diagram.canvas, at, at + move - unit(move) * 1.8, MOVEMENT)  # nothing else shows it
    for place in (at, at + move):
        hinge(diagram.canvas, place, 1.5)
    diagram.canvas.label(f"${point_symbol(joint)}'$", around(at + move, (4.5, 7.0, 10.0), move))
    corners = [at, at + move, *(at + shift.step for shift in laid_off)]
    for shift in (each for each in shifts if each not in laid_off):
        _dimension_component(diagram, deformation, shift, corners)
    return diagram


def _lay_off(diagram: Scene, deformation: Deformation, shift: Shift) -> None:
    """An arrow from the joint, and a perpendicular from its tip to where the joint goes."""
    canvas, start, direction = diagram.canvas, diagram.places[shift.point], unit(shift.step)
    tip, moved_to = start + shift.step, deformation.after[shift.point]
    label = deformation.equalities(shift.amounts)
    if abs(moved_to - tip) < 0.7:
        arrow(canvas, start, tip - direction * 1.8, MOVEMENT)
        side = square_to(direction, RIGHT + 0.1 * UP)
        spots = list(beside(start, tip, 3.0, side, (0.55, 0.62, 0.48, 0.7, 0.4)))
    else:
        side = unit(tip - moved_to)
        arrow(canvas, start, tip, MOVEMENT)
        canvas.line((tip, moved_to), CONSTRUCTION)
        if min(abs(moved_to - tip), abs(shift.step)) > 2 * _SQUARE:
            back, inward = -direction * _SQUARE, -side * _SQUARE
            canvas.line((tip + back, tip + back + inward, tip + inward), THIN)
        shares = (0.62, 0.75, 0.9, 1.05, 1.2)
        spots = [Spot(start + shift.step * share + side * 3.5, side) for share in shares]
    spots += around(tip, (4, 8, 12), direction)
    canvas.label(label, chain(diagram.apart(label, spots), spots), rank=0)


def _dimension_component(
    diagram: Scene, deformation: Deformation, shift: Shift, corners: Sequence[Point]
) -> None:
    """A level or upright part of the movement that no member shows, outside the construction."""
    start, moved_to = diagram.places[shift.point], deformation.after[shift.point]
    side = unit(moved_to - start - shift.step)
    reach = max(dot(corner - start, side) for corner in corners) + 20
    near = start + side * reach
    dimension(diagram.canvas, near, near + shift.step, deformation.equalities(shift.amounts), side)
    for feature, tip in ((start, near), (moved_to, near + shift.step)):
        crossed = diagram.canvas.obstacles.blocked(feature, tip - side * 2)
        begins = max((far for _, far in crossed if far < abs(tip - feature) - 2), default=0.0) + 2.5
        diagram.canvas.line((feature + side * begins, tip + side * 2.5), THIN)


def _mark_angles(truss: Scene, diagram: Scene, deformation: Deformation, steps: Sequence[Point]) -> None:
    """Between the members, and again opposite, where their elongations are laid off."""
    variant, places, joint = deformation.variant, deformation.before, deformation.lone_joint
    angles = angles_at(variant, Measures(variant, deformation.skeleton), places, joint)
    symbol = deformation.tex("rotation", "0")
    if symbol and not angles:  # the figure itself then says what the symbol means
        ways = (unit(place - places[joint]) for name, place in places.items() if name != joint)
        sloping = [way for way in ways if not is_square_to_axes(way)]
        is_mirrored = len({round(abs(way.real), 3) for way in sloping}) == 1
        label = f"${symbol}$"
        angles = [(way, RIGHT if way.real > 0 else LEFT, label) for way in sloping if is_mirrored]
    for first, second, label in angles:
        truss.mark_angle(joint, first, second, label, 20.0)
    moved_to = deformation.after[joint]
    for first, second, label in {each[2]: each for each in angles}.values():  # there is room for each once
        for step in (step for step in steps if dot(unit(step), -first) > 0.999):
            square = unit(places[joint] + step - moved_to)
            if abs(step) > 26 or abs(second.real) < 0.99:
                diagram.mark_angle(joint, -first, -second, label, 17.0)
            else:  # there is more room between the lines that are square to these
                angle_mark(diagram.canvas, moved_to, square, UP * math.copysign(1, square.imag), label, 15.0)
