"""The figure for the statement of a structure in the plane."""

import cmath
import math
from collections.abc import Collection, Mapping, Sequence
from itertools import combinations

from axialis.figures.canvas import Canvas, side_by_side
from axialis.figures.geometry import DOWN, RIGHT, UP, Point, cross, dot, strip, unit
from axialis.figures.labels.loads import Action
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.labels.quantities import symbol_label
from axialis.figures.labels.words import spoken
from axialis.figures.lettering import SMALL_SIZE, letter
from axialis.figures.notation import point_symbol
from axialis.figures.parts.fasteners import clevis
from axialis.figures.parts.supports import WALL_DEPTH, brace, hinge
from axialis.figures.placing import Spot
from axialis.figures.plane.bodies import draw_body, joined_scene
from axialis.figures.plane.description import describe_structure
from axialis.figures.plane.dimension_lines import Distance, distance_between
from axialis.figures.plane.dimensioning import Dimensioner
from axialis.figures.plane.gaps import draw_gaps
from axialis.figures.plane.layout import Notes, proportion
from axialis.figures.plane.loads import draw_falling_weight, draw_force, draw_movements, is_amid_bar
from axialis.figures.plane.measures import Angle, Length, Measures, as_drawn
from axialis.figures.plane.members import BEARING, Drawn, draw_members, has_pin, nut_seats, trimmed
from axialis.figures.plane.notes import label_member, note_lines
from axialis.figures.plane.scene import Scene
from axialis.figures.plane.skeleton import Skeleton, skeleton_of
from axialis.figures.plane.supports import Footing, choose_footings, draw_guides, draw_supports
from axialis.figures.primitives import LIGHT, SHADED, SOLID, Drawing
from axialis.figures.terms import named
from axialis.problems.variant import Variant


def draw_problem(variant: Variant) -> Drawing:
    """The structure with its loads, dimensions and notes."""
    hints, skeleton, labels = variant.definition.figure, skeleton_of(variant), ProblemLabels(variant)
    plan, measures = skeleton.plan, Measures(variant, skeleton)
    notes = {name: note_lines(labels.notes[name], member) for name, member in plan.members.items()}
    lengths = [length for length in measures.lengths() if labels.shows(length.amount)]
    for name, length in _lengths_for_notes(skeleton, lengths, notes).items():
        label = labels.length(*plan.members[name].ends, as_drawn(length, skeleton.points))
        notes[name] = note_lines(labels.notes[name], plan.members[name], label)
        lengths.remove(length)
    scene = joined_scene(skeleton, proportion(skeleton, notes))
    footings = choose_footings(scene, skeleton, hints.ground)

    for body in skeleton.bodies:
        draw_body(scene, body)
    members = draw_members(scene, skeleton, variant)
    draw_supports(scene, footings.values())
    draw_guides(scene, skeleton)
    for name in (name for name in members if name in plan.braced):
        start, end, width = members[name]
        share = 0.64 if skeleton.is_anchor(plan.members[name].ends[1]) else 0.36  # clear of a joint's angles
        share = 0.5 if abs(end - start) < 70 else share
        brace(scene.canvas, start + (end - start) * share, unit(end - start), width, 18.0)
        members[name] = members[name]._replace(width=width + 12)  # labels stand outside the guides
    _draw_pins(scene, skeleton)

    sentences = describe_structure(skeleton, {name: each.ground for name, each in footings.items()}, labels)
    draw_gaps(scene, skeleton, labels)
    draw_movements(scene, labels.movements, footings)
    for force in labels.forces:
        draw_force(scene, force, pushes=_would_cross_dimensions(scene, skeleton, force))
    if labels.fall:
        draw_falling_weight(scene, labels.fall)
    for angle in measures.angles:
        if labels.shows(amount := named(angle.name)):
            source = labels.write(amount)
            is_guided = any(name in plan.braced for name, _, _ in skeleton.members_at(angle.vertex))
            short = symbol_label(variant.definition, amount) if is_guided else source
            sentences.append(_draw_angle(scene, angle, source, short))
    scene.canvas.place_labels()
    for name, member in plan.members.items():
        tag, others = labels.notes[name].tag, list(members.values())
        label_member(scene, members[name], tag, notes[name], others, outside=member.kind == "spring")
        scene.canvas.place_labels()

    distances = [_distance(scene, skeleton, each, labels) for each in lengths]
    dimensioner, below = Dimensioner(scene, first_offset=25.0), _kept_below(distances, members.values())
    dimensioner.draw(each for each in distances if each not in below)
    dimensioner.draw(below, avoid=UP)
    _letter_points(scene, skeleton, footings, hints.hide)
    views = [scene.canvas]
    if hints.clevis:
        sentences.append(f"A detail shows the pin at {hints.clevis.at} in double shear.")
        views.append(_clevis_detail(hints.clevis.at, labels))
    return side_by_side(views, width=600).finish(labels.alt(sentences))


def _lengths_for_notes(skeleton: Skeleton, lengths: Sequence[Length], notes: Notes) -> dict[str, Length]:
    """By member, those whose dimension lines would cross others, or find no room between the notes."""
    plan, own = skeleton.plan, {}
    for length in lengths:
        spanning = [
            name
            for name, member in plan.members.items()
            if set(member.ends) & set(length.starts) and set(member.ends) & set(length.ends)
            if not length.axis or abs(cross(length.axis, skeleton.direction(member.ends))) < 0.01
        ]
        if len(spanning) == 1:
            own[spanning[0]] = length
    # With members on both sides of a bar, the bar's own dimensions must run between them.
    held = [point for body in skeleton.bodies for point in body.points]
    ways = [skeleton.direction((point, far)) for point in held for _, _, far in skeleton.members_at(point)]
    is_crowded = len(own) > 2 or any(dot(*pair) < -0.99 for pair in combinations(ways, 2))
    if not plan.supports or (is_crowded and skeleton.bodies and all(notes[name] for name in own)):
        return own
    sloping = {name: length for name, length in own.items() if length.axis is None}
    return sloping if len(sloping) > 1 else {}


def _kept_below(distances: Sequence[Distance], members: Collection[Drawn]) -> list[Distance]:
    """Where some of a bar's dimensions must go above it, those that would end there on a rod.

    An arrowhead on a rod looks like a force.
    """

    def ends_on_member(distance: Distance, way: Point) -> bool:
        return any(
            abs(near - point) < 1 and dot(unit(far - near), way) > 0.99
            for start, end, _ in members
            for near, far in ((start, end), (end, start))
            for point in (*distance.starts, *distance.ends)
        )

    level = [each for each in distances if each.family is not None and each.along == RIGHT]
    free_below = [each for each in level if not ends_on_member(each, DOWN)]
    return [each for each in free_below if ends_on_member(each, UP)] if free_below != level else []


def _clevis_detail(point: str, labels: ProblemLabels) -> Canvas:
    """The joint seen edge on, which the view of the whole cannot show."""
    canvas = Canvas()
    canvas.polygon(strip(UP * 9, DOWN * 30, 7.0), LIGHT)
    clevis(canvas, 0j, UP, 7.0, RIGHT)
    lines = [f"Pin at ${point_symbol(point)}$", *labels.pin()[1:]]
    canvas.text("\n".join(lines), DOWN * 34, DOWN, SMALL_SIZE)
    return canvas


def _letter_points(
    scene: Scene, skeleton: Skeleton, footings: Mapping[str, Footing], hidden: Collection[str]
) -> None:
    """A point on the face of a wall is lettered behind the wall."""
    nuts = {name for each in skeleton.plan.members.values() for name in nut_seats(scene, skeleton, each)}
    for name, place in scene.places.items():
        footing, behind = footings.get(name), None
        if footing and footing.mount == "none":
            behind = Spot(place + footing.ground * (footing.height + WALL_DEPTH + 2.2), footing.ground)
        if name not in hidden:
            scene.letter_point(name, 8.5 if name in nuts else 6.7, behind)


def _distance(scene: Scene, skeleton: Skeleton, length: Length, labels: ProblemLabels) -> Distance:
    """One that can be measured on a rigid body is, with the body's others; a member's length, beside it."""
    way = "" if length.axis is None else "vertical " if length.axis == UP else "horizontal "
    source = labels.length(length.starts[0], length.ends[0], as_drawn(length, skeleton.points), way)
    for index, body in enumerate(skeleton.bodies):
        starts = [name for name in length.starts if name in body.points]
        ends = [name for name in length.ends if name in body.points]
        if starts and ends:
            return distance_between(starts, ends, length.axis, source, scene.places, index)
    spanning = [
        (start, end)
        for member in skeleton.plan.members.values()
        for start, end in (member.ends, member.ends[::-1])
        if start in length.starts and end in length.ends and member.kind != "spring"
    ]
    if spanning and skeleton.bodies:
        starts, ends = [start for start, _ in spanning], [end for _, end in spanning]
        places = {**scene.places, **_seats(scene, skeleton, spanning)}
        return distance_between(starts, ends, length.axis, source, places)
    family = -1 if length.axis == RIGHT and not skeleton.bodies else None  # the spacing of a truss's joints
    return distance_between(length.starts, length.ends, length.axis, source, scene.places, family)


def _seats(scene: Scene, skeleton: Skeleton, spans: Collection[tuple[str, str]]) -> dict[str, Point]:
    """Where the posts and bolts among these members bear: on a bar's surface, and not on its centre line."""
    seats: dict[str, Point] = {}
    for member in skeleton.plan.members.values():
        if member.ends not in spans and member.ends[::-1] not in spans:
            continue
        if member.kind in BEARING:
            start, end, _ = trimmed(scene, skeleton, member, 0.0)
            seats.update(zip(member.ends, (start, end), strict=True))
        seats.update(nut_seats(scene, skeleton, member))
    return seats


def _draw_pins(scene: Scene, skeleton: Skeleton) -> None:
    pins = {point for point in scene.places if has_pin(skeleton, point)}
    for name, place in scene.places.items():
        bodies = sum(name in body.points for body in skeleton.bodies)
        support = skeleton.plan.supports.get(name)
        if bodies > 1:
            scene.canvas.circle(place, 5.6, SHADED)
        if name in pins or bodies > 1 or (bodies and support and support.kind in ("pin", "roller")):
            hinge(scene.canvas, place)
        elif bodies and not support and not any(abs(scene.places[pin] - place) < 1 for pin in pins):
            scene.canvas.circle(place, 1.2, SOLID)


def _would_cross_dimensions(scene: Scene, skeleton: Skeleton, force: Action) -> bool:
    """They lie on the side of a bar that is away from its members."""
    ends = (end for member in skeleton.plan.members.values() for end in member.ends)
    # Each as seen from the force's point, with the force pointing to the right.
    seen = [(scene.places[end] - scene.places[force.point]) / force.direction for end in ends]
    is_ahead, is_cramped = sum(seen).real > 0, any(end.real < -5 and abs(end.imag) < 24 for end in seen)
    return is_amid_bar(scene, force) and skeleton.on_body(force.point) and not is_ahead and not is_cramped


def _draw_angle(scene: Scene, angle: Angle, source: str, short: str) -> str:
    """With the `short` label if the wedge is too narrow for the whole. Returns words for the alt text."""
    at = scene.places[angle.vertex]
    first = scene.places[angle.towards] - at
    second = scene.places[angle.other] - at if isinstance(angle.other, str) else angle.other * 60
    breadth = letter(source).breadth(unit(unit(first) + unit(second))) + 9
    fitting = breadth / max(0.1, 2 * math.tan(abs(cmath.phase(second / first)) / 2))
    room, label = min(0.55 * abs(first), 0.7 * abs(second)), source
    if fitting > 0.69 * room and short != source:
        fitting, label = 0.0, short
    scene.mark_angle(angle.vertex, first, second, label, min(max(24.0, fitting), room))
    axis = "the horizontal" if second.real else "the vertical"
    other = angle.vertex + angle.other if isinstance(angle.other, str) else axis
    return f"The angle between {angle.vertex}{angle.towards} and {other} is {spoken(source)}."
