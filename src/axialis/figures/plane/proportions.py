"""How large a problem's figure is, and how much room each piece of it needs."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from axialis.figures.geometry import RIGHT, UP, Rectangle, is_square_to_axes
from axialis.figures.plane.gaps import open_gaps
from axialis.figures.plane.layout import Need, Places, find_levels, lay_out
from axialis.figures.plane.skeleton import Skeleton

# Of the structure itself, without its walls and dimensions.
_WIDTH, _COLUMN = 250.0, 125.0
_LOW, _TALL = 82.0, 124.0

Notes = Mapping[str, Sequence[str]]


def proportion(skeleton: Skeleton, notes: Notes) -> Places:
    """The places of the points on the page, with room for the members' notes."""
    on_bodies = [name for body in skeleton.bodies for name in body.points]
    columns, rows = (find_levels(skeleton.points, axis) for axis in (RIGHT, UP))
    box = Rectangle.around([skeleton.points[name] for name in on_bodies] or [0j])
    width, height = _WIDTH, _TALL
    if skeleton.is_square and box.width <= 2 * box.height:
        width = min(230.0, _COLUMN * (len(columns.values) - 1))
        height -= 18 * bool(box.width)  # a frame has dimensions under it too
    elif skeleton.is_square and {rows.ranks[name] for name in on_bodies} in ({0}, {len(rows.values) - 1}):
        height = _LOW  # a level bar with every member on one side, and rows of dimensions on the other
    elif not skeleton.bodies and len(skeleton.points) <= 4:
        height = 108.0  # one joint, with its load under it
    places = lay_out(
        skeleton, [*_member_needs(skeleton, notes), *_body_needs(skeleton, notes)], width, height
    )
    open_gaps(skeleton, places)
    return places


def _member_needs(skeleton: Skeleton, notes: Notes) -> Iterator[Need]:
    stopped = {contact.far for contact in skeleton.contacts}
    for name, member in skeleton.plan.members.items():
        step = skeleton.direction(member.ends)
        lines = sum(note.count("\n") + 1 for note in notes[name])
        if not is_square_to_axes(step):
            length = 95.0 if any(notes.values()) else 70.0  # the same for all, to keep a symmetry
        elif abs(step.real) > 0.5:
            length = 78.0 + 25 * bool(lines)
        else:
            length = (36.0 if member.kind == "pad" else 56.0) + 9 * max(0, lines - 1)
        yield Need(member.ends, length + 10 * bool(stopped & set(member.ends)))


def _body_needs(skeleton: Skeleton, notes: Notes) -> Iterator[Need]:
    members = skeleton.plan.members
    held = Counter(end for member in members.values() for end in member.ends)
    noted = {end for name, member in members.items() for end in member.ends if notes[name]}
    note_width = 31 if len(members) > 2 else 17  # an inner member has its notes and its length between others
    for body in skeleton.bodies:
        yield from (Need(rib, 76.0) for rib in body.ribs if body.is_plate)
        for pair in combinations(body.points, 2):
            is_level = abs(skeleton.direction(pair).real) > 0.5
            apart = 26.0 + 26 * any(held[name] > 1 for name in pair)
            if all(held[name] for name in pair):
                apart += 12 + sum(name in noted for name in pair) * (note_width if is_level else 3)
            yield Need(pair, apart)
