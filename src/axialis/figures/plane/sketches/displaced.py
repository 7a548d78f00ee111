"""The displaced shape, with each movement named as the compatibility equations name it."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from axialis.figures.canvas import Canvas, side_by_side
from axialis.figures.geometry import UP, Point, cross, dot, unit
from axialis.figures.labels.symbols import Symbols
from axialis.figures.labels.words import moving
from axialis.figures.lettering import SMALL_SIZE
from axialis.figures.parts.marks import spring
from axialis.figures.parts.supports import hinge
from axialis.figures.placing import beside
from axialis.figures.plane.bodies import bar_axis, draw_body, joined_scene, note_body, straight_runs
from axialis.figures.plane.dimensioning import Dimensioner
from axialis.figures.plane.loads import draw_force
from axialis.figures.plane.members import WIDTHS, Drawn, draw_shaft, is_pinned, member_fills
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Body, Skeleton
from axialis.figures.plane.sketches.deformation import Deformation, Misfit, Shift
from axialis.figures.plane.sketches.joint_diagram import draw_joint_diagram
from axialis.figures.plane.sketches.marks import BAR_THICKNESS, draw_misfit, draw_shift, mark_rotation
from axialis.figures.plane.sketches.places import lever_arms, places_key, square_anchors
from axialis.figures.plane.sketches.rows import draw_rows_outside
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
    misfits = {each.point: each for each in map(deformation.misfit, shifts) if each}
    key = *deformation.key, places_key(variant), frozenset(deformation.loose), *marked, *places
    return shared((*key, *misfits.values()), lambda: _draw(deformation, shifts, misfits))


def _draw(deformation: Deformation, shifts: Sequence[Shift], misfits: Mapping[str, Misfit]) -> Drawing:
    skeleton, joint = deformation.skeleton, deformation.lone_joint
    scene = diagram = joined_scene(skeleton, deformation.before)
    moved, turns = _draw_structure(scene, deformation), []
    if joint:
        diagram = draw_joint_diagram(scene, deformation, shifts)
    else:
        turns = _mark_movements(scene, moved, deformation, shifts, misfits)
    stops = {contact.far for contact in skeleton.contacts}
    incidental = {*filter(skeleton.is_anchor, scene.places), *stops} if skeleton.bodies else set()
    unlettered = incidental.union(deformation.variant.definition.figure.hide, [joint] * (diagram is scene))
    # A level member's misfit takes all the room round the point's old place.
    lettered = moved if any(abs(each.step.real) > 1 for each in misfits.values()) else scene
    for name in (name for name in scene.places if name not in unlettered):
        lettered.letter_point(name, 4.7 if lettered is scene else 5.5)
    scene.canvas.place_labels()
    for index in (index for index, turn in enumerate(turns) if turn):
        _draw_lever_arms(scene, deformation, index, {shift.point for shift in shifts})
    moves = [moving(point, step, deformation.equalities(amounts)) for point, step, amounts in shifts]
    told = "; ".join([*filter(None, turns), *moves])
    alt = f"The structure with its movements exaggerated: {told}." if told else "The structure, displaced."
    views = [scene.canvas] if diagram is scene else [scene.canvas, diagram.canvas]
    return replace(side_by_side(views, 24.0).finish(alt), joint=joint)


def _mark_movements(
    scene: Scene,
    moved: Scene,
    deformation: Deformation,
    shifts: Sequence[Shift],
    misfits: Mapping[str, Misfit],
) -> list[str | None]:
    """With the loads that cause them. Returns words for the turn of each body, or None if it has none."""
    for name in (name for name in scene.places if abs(deformation.movements[name]) > 0.5):
        scene.take(name, unit(deformation.movements[name]))
        scene.canvas.circle(scene.places[name], 1.0, SOLID)
    topmost = max(misfits, key=lambda name: scene.places[name].imag, default="")
    for shift in shifts:
        if misfit := misfits.get(shift.point):
            draw_misfit(scene, deformation, misfit, named=shift.point == topmost)
        else:
            draw_shift(scene, deformation, shift)
    for force in deformation.loads:
        is_opposed = dot(force.direction, deformation.movements[force.point]) < -1
        draw_force(moved, force, 18.0, KNOWN, pushes=is_opposed)  # so as not to lie over the old place
    scene.arrowheads = moved.arrowheads
    turns = [
        mark_rotation(scene, deformation, body, deformation.tex("rotation", str(index)))
        for index, body in enumerate(deformation.skeleton.bodies)
    ]
    scene.canvas.place_labels()
    return turns


def _draw_lever_arms(scene: Scene, deformation: Deformation, index: int, marked: Collection[str]) -> None:
    """Those that the similar triangles use, on the side away from the members and from the movements."""
    skeleton, body, places = deformation.skeleton, deformation.skeleton.bodies[index], scene.places
    used = [name for name in body.points if name in (*marked, *skeleton.plan.supports, body.points[0])]
    anchors = square_anchors(deformation.variant, skeleton)
    members = sum(unit(places[far] - places[near]) for far, near in anchors.items() if near in body.points)
    arms = lever_arms(deformation.variant, used, places, index)
    if (along := bar_axis(body, places)) and len(skeleton.bodies) == 1:
        swing = sum(deformation.movements[name] for name in used)
        towards = -members if abs(members) > 0.5 else swing if along == UP else 0j
        moved = {places[name]: deformation.after[name] for name in used}
        draw_rows_outside(scene, list(arms), towards, moved)
        return
    # No dimension line may end where a point has moved to.
    scene.arrowheads += [deformation.after[name] + step for name in used for step in (-6, 6)]
    Dimensioner(scene, 15.0, 14.0).draw(arms, members)


def _draw_structure(scene: Scene, deformation: Deformation) -> Scene:
    """Moved, with the original dashed; but where one joint has a diagram of its own, unmoved.

    Returns the scene of the moved points.
    """
    skeleton, before, canvas = deformation.skeleton, deformation.before, scene.canvas
    after = before if deformation.lone_joint else deformation.after
    moved, fills = Scene(after, canvas), member_fills(skeleton.plan)
    footings = choose_footings(scene, skeleton, deformation.variant.definition.figure.ground)
    for name, member in skeleton.plan.members.items():
        start, end = member.ends
        turn = cross(unit(before[end] - before[start]), unit(after[end] - after[start]))
        if not deformation.lone_joint and (abs(turn) > 0.02 or not skeleton.bodies):
            canvas.line((before[start], before[end]), DASHED)
        if name in deformation.loose and member.only == "tension":
            _draw_slack(canvas, after[start], after[end])
        elif member.kind == "spring" and skeleton.bodies and any(map(skeleton.is_anchor, member.ends)):
            far, near = sorted(member.ends, key=skeleton.is_anchor, reverse=True)
            _draw_spring(canvas, after[far], after[near], abs(before[near] - before[far]))
        else:
            width = min(WIDTHS[member.kind], 2.2 if member.kind in ("rod", "bar", "link", "bolt") else 5.0)
            shaft = Drawn(after[start], after[end], width)
            draw_shaft(canvas, member.kind, shaft, fills[name]._replace(width=0.5))
        moved.join(start, end)
    for body in skeleton.bodies:
        note_body(moved, body)
        for run in straight_runs(body, before):
            canvas.line(run, DASHED)
    # A bracket over the corner of a frame would make it look like two bars hinged there.
    frames = [body for body in skeleton.bodies if not body.is_plate and straight_runs(body, before)[1:]]
    for body in (body for body in skeleton.bodies if body not in frames):
        draw_body(moved, body, thickness=BAR_THICKNESS)
    held = (footing for name, footing in footings.items() if name not in deformation.stage.released)
    draw_supports(moved, [_plain(skeleton, footing, frames) for footing in held])
    for body in frames:
        draw_body(moved, body, thickness=BAR_THICKNESS + 1.5)
    draw_guides(moved, skeleton)
    for name in before:
        if name not in footings and _only_rests(skeleton, name):
            canvas.circle(after[name], 1.0, SOLID)
        elif not skeleton.is_anchor(name) or not skeleton.bodies:
            hinge(canvas, after[name], 1.4)
    return moved


def _only_rests(skeleton: Skeleton, point: str) -> bool:
    """Whether one body has no pin there: it is only loaded, or bears on a post, a pad or a nut."""
    members = [member for _, member, _ in skeleton.members_at(point)]
    bears = not any(is_pinned(skeleton, each, point) for each in members)
    return bears and sum(point in body.points for body in skeleton.bodies) == 1


def _plain(skeleton: Skeleton, footing: Footing, frames: Collection[Body]) -> Footing:
    """A support that holds just one member loses its bracket. A frame's is tall, for its legs to swing."""
    held = sum(footing.point in member.ends for member in skeleton.plan.members.values())
    if skeleton.is_anchor(footing.point) and held < 2:
        return footing._replace(height=0.0 if held else BAR_THICKNESS / 2, mount="none")
    is_tall = footing.mount == "bracket" and any(footing.point in body.points for body in frames)
    return footing._replace(height=max(0.0, footing.height + (3 if is_tall else -3)))


def _draw_spring(canvas: Canvas, anchor: Point, end: Point, old_length: float) -> None:
    """With its coils short of the point's old place, where they would hide its letter and its arrow."""
    last = anchor + unit(end - anchor) * min(old_length - 3, abs(end - anchor))
    spring(canvas, anchor, last, 8.0, Style(0.9))
    canvas.line((last, end), Style(0.9))


def _draw_slack(canvas: Canvas, start: Point, end: Point) -> None:
    aside = unit(end - start) * UP * 2.2
    canvas.label("slack", beside(start, end, 5.0, aside), size=SMALL_SIZE)
    wave = [start + (end - start) * i / 16 + aside * math.sin(i * math.pi / 4) for i in range(17)]
    canvas.line(wave, Style(0.9))
