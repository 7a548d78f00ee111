"""The displaced shape, with each movement named as the compatibility equations name it."""

import math
from collections.abc import Collection, Sequence

from axialis.figures.canvas import Canvas, side_by_side
from axialis.figures.geometry import DOWN, LEFT, UP, Point, Rectangle, cross, dot, unit
from axialis.figures.labels.symbols import Symbols
from axialis.figures.labels.words import moving
from axialis.figures.lettering import SMALL_SIZE
from axialis.figures.notation import point_symbol
from axialis.figures.parts.supports import hinge
from axialis.figures.placing import around, beside
from axialis.figures.plane.bodies import draw_body, joined_scene, note_body, straight_runs
from axialis.figures.plane.dimensioning import Dimensioner
from axialis.figures.plane.loads import draw_force
from axialis.figures.plane.members import BEARING, WIDTHS, Drawn, draw_shaft, is_pinned, member_fills
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Skeleton
from axialis.figures.plane.sketches.deformation import Deformation, Shift
from axialis.figures.plane.sketches.marks import BAR_THICKNESS, draw_shift, mark_joint_angles, mark_rotation
from axialis.figures.plane.sketches.places import lever_arms, places_key, square_anchors
from axialis.figures.plane.supports import Footing, choose_footings, draw_guides, draw_supports
from axialis.figures.primitives import DASHED, KNOWN, SOLID, Drawing, Style
from axialis.figures.sharing import shared
from axialis.mechanics import Segment
from axialis.problems.variant import Variant


def draw_displaced(variant: Variant, segment: Segment, symbols: Symbols) -> Drawing | None:
    """None if nothing moves."""
    deformation = Deformation(variant, segment, symbols)
    if not any(deformation.movements.values()):
        return None
    shifts = [shift for point in deformation.before for shift in deformation.shifts(point)]
    marked = ((*shift[:2], *shift.amounts) for shift in shifts)
    places = *deformation.before.values(), *deformation.after.values()
    key = *deformation.key, places_key(variant), frozenset(deformation.loose), *marked, *places
    return shared(key, lambda: _draw(deformation, shifts))


def _draw(deformation: Deformation, shifts: Sequence[Shift]) -> Drawing:
    skeleton, before, joint = deformation.skeleton, deformation.before, deformation.lone_joint
    scene = diagram = joined_scene(skeleton, before)
    if joint and scene.crowding(joint, unit(deformation.movements[joint])) > 0.5:  # a member is in its way
        diagram = Scene({joint: before[joint]})
    moved = _draw_structure(scene, deformation)
    for name in (name for name in diagram.places if abs(deformation.movements[name]) > 0.5):
        diagram.take(name, unit(deformation.movements[name]))
        diagram.canvas.circle(before[name], 1.0, SOLID)
    if joint:  # its angles and its letter have the first choice of the little room there is
        mark_joint_angles(scene, diagram, deformation)
        diagram.letter_point(joint, 5.0)
    for shift in shifts:
        draw_shift(diagram, deformation, shift)
    if joint:
        hinge(diagram.canvas, deformation.after[joint], 1.4)
        spots = around(deformation.after[joint], (4.0, 7.0, 10.0), LEFT + DOWN)
        diagram.canvas.label(f"${point_symbol(joint)}'$", spots)
    for force in deformation.loads:
        if diagram is not scene:
            draw_force(scene, force, 16.0, KNOWN)
        elif not joint:  # on a joint's diagram it would be taken for a movement
            is_opposed = dot(force.direction, deformation.movements[force.point]) < -1
            draw_force(moved, force, 16.0, KNOWN, pushes=is_opposed)  # so as not to lie over the old place
    scene.arrowheads = moved.arrowheads
    turns = [
        mark_rotation(scene, body, deformation.after, deformation.tex("rotation", str(index)))
        for index, body in enumerate(skeleton.bodies)
    ]
    scene.canvas.place_labels()
    for index in (index for index, turn in enumerate(turns) if turn):
        _draw_lever_arms(scene, deformation, index, {shift.point for shift in shifts})
    views = [scene] if diagram is scene else [scene, diagram]
    stops = {contact.far for contact in skeleton.contacts}
    incidental = {*filter(skeleton.is_anchor, before), *stops} if skeleton.bodies else set()
    unlettered = incidental.union(deformation.variant.definition.figure.hide)
    for view, name in ((each, point) for each in views for point in each.places):
        if name not in unlettered and (view, name) != (diagram, joint):
            view.letter_point(name, 3.4)
    moves = [moving(point, step, deformation.equalities(amounts)) for point, step, amounts in shifts]
    told = "; ".join([*filter(None, turns), *moves])
    alt = f"The structure with its movements exaggerated: {told}." if told else "The structure, displaced."
    return side_by_side(view.canvas for view in views).finish(alt)


def _draw_lever_arms(scene: Scene, deformation: Deformation, index: int, marked: Collection[str]) -> None:
    """Those that the similar triangles use, on the side away from the members."""
    skeleton, body, places = deformation.skeleton, deformation.skeleton.bodies[index], scene.places
    used = [name for name in body.points if name in (*marked, *skeleton.plan.supports, body.points[0])]
    anchors = square_anchors(deformation.variant, skeleton)
    members = sum(unit(places[far] - places[near]) for far, near in anchors.items() if near in body.points)
    box = Rectangle.around(places[name] for name in used)
    # No dimension line may end where a point has moved to.
    scene.arrowheads += [deformation.after[name] + step for name in used for step in (-6, 6)]
    arms = lever_arms(deformation.variant, used, places, index)
    Dimensioner(scene, 15.0, 14.0 if box.height > box.width else 10.0).draw(arms, members)


def _draw_structure(scene: Scene, deformation: Deformation) -> Scene:
    """Moved, with the original dashed; but where one joint has a diagram of its own, unmoved.

    Returns the scene of the moved points.
    """
    skeleton, before, canvas = deformation.skeleton, deformation.before, scene.canvas
    after = before if deformation.lone_joint else deformation.after
    moved, fills = Scene(deformation.after, canvas), member_fills(skeleton.plan)
    footings = choose_footings(scene, skeleton, deformation.variant.definition.figure.ground)
    for name, member in skeleton.plan.members.items():
        start, end = member.ends
        turn = cross(unit(before[end] - before[start]), unit(after[end] - after[start]))
        if not deformation.lone_joint and (abs(turn) > 0.02 or not skeleton.bodies):
            canvas.line((before[start], before[end]), DASHED)
        if name in deformation.loose and member.only == "tension":
            _draw_slack(canvas, after[start], after[end])
        else:
            width = min(WIDTHS[member.kind], 2.2 if member.kind in ("rod", "bar", "link", "bolt") else 5.0)
            shaft = Drawn(after[start], after[end], width)
            draw_shaft(canvas, member.kind, shaft, fills[name]._replace(width=0.5))
        moved.join(start, end)
    for body in skeleton.bodies:
        note_body(moved, body)
        draw_body(moved, body, thickness=BAR_THICKNESS)
        for run in straight_runs(body, before):
            canvas.line(run, DASHED)
    held = (footing for name, footing in footings.items() if name not in deformation.stage.released)
    draw_supports(moved, [_plain(skeleton, footing) for footing in held])
    draw_guides(moved, skeleton)
    for name in before:
        if name not in footings and _only_rests(skeleton, name):
            continue
        if not skeleton.is_anchor(name) or not skeleton.bodies:
            hinge(canvas, after[name], 1.4)
    return moved


def _only_rests(skeleton: Skeleton, point: str) -> bool:
    """Whether one body bears on a post or a pad there, with no pin."""
    members = [member for _, member, _ in skeleton.members_at(point)]
    bears = all(each.kind in BEARING and not is_pinned(skeleton, each, point) for each in members)
    return bool(members) and bears and sum(point in body.points for body in skeleton.bodies) == 1


def _plain(skeleton: Skeleton, footing: Footing) -> Footing:
    """A support that holds just one member loses its bracket."""
    held = sum(footing.point in member.ends for member in skeleton.plan.members.values())
    if skeleton.is_anchor(footing.point) and held < 2:
        return footing._replace(height=0.0 if held else BAR_THICKNESS / 2, mount="none")
    return footing._replace(height=max(0.0, footing.height - 3))


def _draw_slack(canvas: Canvas, start: Point, end: Point) -> None:
    aside = unit(end - start) * UP * 2.2
    canvas.label("slack", beside(start, end, 5.0, aside), size=SMALL_SIZE)
    wave = [start + (end - start) * i / 16 + aside * math.sin(i * math.pi / 4) for i in range(17)]
    canvas.line(wave, Style(0.9))
