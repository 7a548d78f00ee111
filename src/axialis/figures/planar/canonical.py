"""Proportions for sketches, which depend on the order of the points and hardly on the numbers.

Like variants then share one sketch, which is drawn once.
"""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from itertools import accumulate, pairwise

from axialis.figures.geometry import RIGHT, UP, Point
from axialis.figures.notation import symbol_label
from axialis.figures.planar.lanes import Distance, distance
from axialis.figures.planar.layout import Need, Places, find_levels, keeps_lines_straight, lay_out, stretched
from axialis.figures.planar.measures import as_drawn, square_lengths
from axialis.figures.planar.skeleton import Body, Skeleton
from axialis.problems.format.definition import Definition

_GRID = 16.0
_STEPS = {RIGHT: (48.0, 110.0), UP: (34.0, 70.0)}  # the least and most between neighbouring levels


def canonical_places(
    skeleton: Skeleton, names: Collection[str], member_length: float, height: float
) -> Places:
    """For these points alone. Members that join two of them are at least so long."""
    part = replace(skeleton, points={name: point for name, point in skeleton.points.items() if name in names})
    needs = [
        Need(member.ends, member_length)
        for member in part.plan.members.values()
        if set(member.ends) <= {*names}
    ]
    if part.is_square:
        ranked = dict.fromkeys(part.points, 0j)
        for axis, room in ((RIGHT, 220.0), (UP, height)):
            levels, (least, most) = find_levels(part.points, axis), _STEPS[axis]
            step = min(most, max(least, room / max(1, len(levels.values) - 1)))
            for name, index in levels.ranks.items():
                ranked[name] += axis * step * index
        return stretched(ranked, needs)
    needs += [Need(rib, 40.0) for body in part.bodies for rib in body.ribs]
    places = lay_out(part, needs, 200.0, height)
    snapped = _on_grid(places)
    return snapped if keeps_lines_straight(part, snapped) else places


def _on_grid(places: Mapping[str, Point]) -> Places:
    snapped = dict.fromkeys(places, 0j)
    for axis in (RIGHT, UP):
        levels = find_levels(places, axis)
        steps = (_GRID * max(1, round((high - low) / _GRID + 1e-6)) for low, high in pairwise(levels.values))
        offsets = list(accumulate(steps, initial=0.0))
        for name, index in levels.ranks.items():
            snapped[name] += axis * offsets[index]
    return snapped


def lever_arms(
    definition: Definition, skeleton: Skeleton, body: Body, places: Mapping[str, Point]
) -> Iterable[Distance]:
    """The distances between a body's points, in symbols."""
    for length in square_lengths(definition, skeleton, body.points):
        source = symbol_label(definition, as_drawn(length, skeleton.points))
        yield distance(length.starts, length.ends, length.axis, source, places, skeleton.bodies.index(body))
