"""The problem's own layout, made small enough to stand beside text."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import accumulate, pairwise

from axialis.figures.geometry import RIGHT, UP, Point, Rectangle, is_square_to_axes, unit
from axialis.figures.labels.members import member_notes
from axialis.figures.labels.quantities import symbol_label
from axialis.figures.plane.dimension_lines import Distance, distance_between
from axialis.figures.plane.layout import find_levels, proportion
from axialis.figures.plane.measures import Measures, as_drawn, square_lengths
from axialis.figures.plane.notes import note_lines
from axialis.figures.plane.skeleton import Skeleton, skeleton_of
from axialis.figures.sharing import coarse
from axialis.figures.structure import history_of, once_per_variant
from axialis.figures.terms import named
from axialis.problems.variant import Variant

_WIDTH, _HEIGHT = 184.0, 60.0
_FRAME_HEIGHT = 72.0  # its level leg swings, and its loads hang, below that
_SHORT_MEMBER, _LONG_MEMBER = 21.0, 35.0
_LEVEL_STRETCH = 2.2  # a page has width to spare, but no height
_STEP = 7.0  # between unequal members; less would look like a slip of the pen


@once_per_variant
def sketch_places(variant: Variant) -> Mapping[str, Point]:
    """Members that run square to the ground are shortened, but the longer stays the longer."""
    skeleton, notes = skeleton_of(variant), member_notes(variant)
    lines = {name: note_lines(notes[name], member) for name, member in skeleton.plan.members.items()}
    places = proportion(skeleton, lines)
    anchors = square_anchors(variant, skeleton)
    box = Rectangle.around(place for name, place in places.items() if name not in anchors)
    # A truss of many joints needs more room than one of a few.
    joints = sum(not skeleton.is_anchor(name) and not skeleton.on_body(name) for name in places)
    growth = 1 + 0.3 * max(0, joints - 2)
    height = _HEIGHT if not skeleton.bodies else 78.0 if box.width else 102.0
    height = _FRAME_HEIGHT if is_frame(skeleton) else height
    scale = min(
        1.0 if box.width and box.height else 1.5,
        min(growth, 1.1) * _WIDTH / (box.width or 1.0),
        growth * height / (box.height or 1.0),
    )
    if not skeleton.bodies and growth == 1:  # a joint's diagram needs room between the members
        spans = (abs(places[start] - places[end]) for start, end in skeleton.edges)
        scale = max(scale, min(0.6, 60.0 / min(spans)))
    small = {name: place * scale for name, place in places.items()}
    if skeleton.is_square and skeleton.bodies:
        small = _on_grid({name: place for name, place in small.items() if name not in anchors})
    true = skeleton.points
    lengths = _shortened({far: abs(true[far] - true[near]) for far, near in anchors.items()})
    for far, near in sorted(anchors.items(), key=lambda pair: pair[1] in anchors):
        way = unit(places[far] - places[near])
        small[far] = small[near] + way * lengths[far] * (_LEVEL_STRETCH if abs(way.real) > 0.5 else 1.0)
    return {name: complex(round(small[name].real, 6), round(small[name].imag, 6)) for name in places}


def is_frame(skeleton: Skeleton) -> bool:
    """Whether its one rigid body is made of bars that meet at a corner."""
    if len(skeleton.bodies) != 1 or skeleton.bodies[0].is_plate:
        return False
    box = Rectangle.around(skeleton.points[name] for name in skeleton.bodies[0].points)
    return min(box.width, box.height) > 0.3 * max(box.width, box.height)


def places_key(variant: Variant) -> Hashable:
    """Equal for variants whose structures are sketched alike."""
    skeleton = skeleton_of(variant)
    return variant.definition, skeleton.bodies, skeleton.contacts, *sketch_places(variant).values()


def _on_grid(places: Mapping[str, Point]) -> dict[str, Point]:
    """With coarse spaces between the levels on each axis, and about the same size."""
    snapped = dict.fromkeys(places, 0j)
    for axis, spare in ((RIGHT, 0.04), (UP, 0.7)):  # an upright bar is short, so its least spaces need more
        levels = find_levels(places, axis)
        spaces = [high - low for low, high in pairwise(levels.values)]
        if spaces:
            whole = sum(spaces)
            shares = [0.0, *accumulate(coarse([space / whole + spare for space in spaces], 1 / 8))]
            for name, rank in levels.ranks.items():
                snapped[name] += axis * shares[rank] / shares[-1] * 2 * round(whole / 2)
    return snapped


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
        drawn.append(max(_SHORT_MEMBER + _STEP * round(min(excess, most) / _STEP), drawn[-1] + _STEP))
    return {name: drawn[levels.ranks[name] - 1] for name in lengths}


def square_anchors(variant: Variant, skeleton: Skeleton) -> dict[str, str]:
    """The grounded end of each lone level or upright member beside a rigid body, with its other end."""
    ends = Counter(end for each in history_of(variant).structure.members.values() for end in each.ends)
    return {
        far: near
        for member in skeleton.plan.members.values()
        for near, far in (member.ends, member.ends[::-1])
        if skeleton.bodies and skeleton.is_anchor(far) and ends[far] == 1
        if is_square_to_axes(skeleton.direction((near, far)))
    }


def lever_arms(
    variant: Variant, points: Sequence[str], places: Mapping[str, Point], family: int
) -> Iterator[Distance]:
    """The distances between these points, in symbols."""
    for length in square_lengths(variant.definition, places, tuple(points)):
        source = symbol_label(variant.definition, as_drawn(length, places))
        yield distance_between(length.starts, length.ends, length.axis, source, places, family)


def angles_at(
    variant: Variant, measures: Measures, places: Mapping[str, Point], joint: str
) -> list[tuple[Point, Point, str]]:
    """Two directions and a label for each angle that the problem names there."""

    def way(arm: str | Point) -> Point:
        return unit(places[arm] - places[joint]) if isinstance(arm, str) else arm

    angles = (angle for angle in measures.angles if angle.vertex == joint)
    return [(way(a), way(b), symbol_label(variant.definition, named(name))) for _, a, b, name in angles]
