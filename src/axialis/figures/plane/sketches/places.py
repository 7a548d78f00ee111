"""The problem's own layout, made small enough to stand beside text."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from axialis.figures.geometry import LEFT, RIGHT, Point, Rectangle, is_square_to_axes, unit
from axialis.figures.labels.members import member_notes
from axialis.figures.labels.quantities import symbol_label
from axialis.figures.plane.dimension_lines import Distance, distance_between
from axialis.figures.plane.layout import find_levels
from axialis.figures.plane.measures import Measures, as_drawn, square_lengths
from axialis.figures.plane.notes import note_lines
from axialis.figures.plane.proportions import proportion
from axialis.figures.plane.skeleton import Skeleton, skeleton_of
from axialis.figures.structure import history_of, once_per_variant, plan_of
from axialis.figures.terms import named
from axialis.problems.variant import Variant

Angles = Mapping[tuple[str, str], str]  # TeX for a member's angle to the horizontal, by joint and member

_WIDTH, _HEIGHT = 172.0, 60.0
_SHORT_MEMBER, _LONG_MEMBER = 21.0, 38.0
_LEVEL_STRETCH = 2.2  # a page has width to spare, but no height
_LEAST_DIFFERENCE = 4.0  # between unequal members; less would look like a slip of the pen


@once_per_variant
def sketch_places(variant: Variant) -> Mapping[str, Point]:
    """Members that run square to the ground are shortened, but the longer stays the longer."""
    skeleton, notes = skeleton_of(variant), member_notes(variant)
    places = proportion(
        skeleton, {name: note_lines(notes[name], each) for name, each in skeleton.plan.members.items()}
    )
    anchors = square_anchors(variant, skeleton)
    box = Rectangle.around(place for name, place in places.items() if name not in anchors)
    # A truss of many joints needs more room than one of a few.
    growth = 1 + 0.2 * max(
        0, sum(not skeleton.is_anchor(name) and not skeleton.on_body(name) for name in places) - 2
    )
    scale = min(
        1.0,
        growth * _WIDTH / (box.width or 1.0),
        growth * (_HEIGHT + 42 * bool(skeleton.bodies)) / (box.height or 1.0),
    )
    if not skeleton.bodies and growth == 1:  # a joint's diagram needs room between the members
        spans = (abs(places[start] - places[end]) for start, end in skeleton.edges)
        scale = max(scale, min(0.6, 60.0 / min(spans)))
    small = {name: place * scale for name, place in places.items()}
    lengths = _shortened(
        {far: abs(skeleton.points[far] - skeleton.points[near]) for far, near in anchors.items()}
    )
    for far, near in anchors.items():
        way = unit(places[far] - places[near])
        small[far] = small[near] + way * lengths[far] * (_LEVEL_STRETCH if abs(way.real) > 0.5 else 1.0)
    return small


def _shortened(lengths: Mapping[str, float]) -> dict[str, float]:
    """In proportion where there is room for that, and always in order."""
    if not lengths:
        return {}
    levels = find_levels({"": 0j, **lengths}, RIGHT)
    shortest, *longer = levels.values[1:]
    drawn = [_SHORT_MEMBER]
    for length in longer:
        excess = _SHORT_MEMBER * (length / shortest - 1)
        most = (_LONG_MEMBER - _SHORT_MEMBER) * (length - shortest) / (longer[-1] - shortest)
        drawn.append(max(_SHORT_MEMBER + min(excess, most), drawn[-1] + _LEAST_DIFFERENCE))
    return {name: drawn[levels.ranks[name] - 1] for name in lengths}


def square_anchors(variant: Variant, skeleton: Skeleton) -> dict[str, str]:
    """The grounded end of each lone level or upright member beside a rigid body, with its other end."""
    ends = Counter(end for each in history_of(variant).structure.members.values() for end in each.ends)
    return {
        far: near
        for member in skeleton.plan.members.values()
        for near, far in (member.ends, member.ends[::-1])
        if skeleton.bodies
        and skeleton.is_anchor(far)
        and ends[far] == 1
        and is_square_to_axes(skeleton.points[far] - skeleton.points[near])
    }


def lever_arms(
    variant: Variant, skeleton: Skeleton, points: Sequence[str], places: Mapping[str, Point], family: int
) -> Iterator[Distance]:
    """The distances between these points, in symbols."""
    for length in square_lengths(variant.definition, skeleton, tuple(points)):
        source = symbol_label(variant.definition, as_drawn(length, skeleton.points))
        yield distance_between(length.starts, length.ends, length.axis, source, places, family)


def angles_at(
    variant: Variant, measures: Measures, places: Mapping[str, Point], joint: str, more: Angles
) -> list[tuple[Point, Point, str]]:
    """Two directions and a label for each angle that the problem names there, and for each of the others."""
    at, members = places[joint], plan_of(variant).members
    found = [
        (
            unit(places[end] - at),
            unit(places[other] - at) if isinstance(other, str) else other,
            symbol_label(variant.definition, named(name)),
        )
        for vertex, end, other, name in measures.angles
        if vertex == joint
    ]
    for (vertex, member), tex in more.items():
        if vertex == joint:
            way = unit(sum(places[end] - at for end in members[member].ends))
            found.append((way, RIGHT if way.real > 0 else LEFT, f"${tex}$"))
    return found
