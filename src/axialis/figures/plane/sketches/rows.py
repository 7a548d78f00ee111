"""The lever arms of a straight bar, in evenly spaced rows beyond all else in its sketch."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from axialis.figures.geometry import UP, Point, Rectangle, dot
from axialis.figures.lettering import letter
from axialis.figures.plane.dimension_lines import DimensionLine, Distance, label_spots
from axialis.figures.plane.dimensioning import Dimensioner, rows_of
from axialis.figures.plane.scene import Scene

_CLEAR = 9.0  # between a dimension line and the ink that it passes
_LEVEL_PITCH = 11.0


def draw_rows_outside(
    scene: Scene, arms: Sequence[Distance], towards: Point = 0j, moved: Mapping[Point, Point] | None = None
) -> None:
    """On the side `towards`, or else on the nearer. Extension lines keep off where points have `moved`."""
    rows = rows_of(sorted((arm for arm in arms if arm.span > 3), key=lambda arm: arm.span))
    if not rows:
        return
    if rows[1:] and any(next(label_spots(arm, 0j, arm.along, UP))[1].side for arm in arms):
        Dimensioner(scene, 17.0).draw(arms, -towards)  # a label beside its line needs room between the rows
        return
    along, origin = rows[0][0].along, rows[0][0].starts[0]
    breadth = max(letter(arm.source).breadth(along) for arm in arms)
    pitch = max(_LEVEL_PITCH, breadth / 2 + 10) if along == UP else _LEVEL_PITCH

    def first_offset(side: Point) -> float:
        return max(
            _ink_beyond(scene, arm, side) + _CLEAR + (breadth / 2 - 2) * (along == UP) - pitch * index
            for index, row in enumerate(rows)
            for arm in row
        )

    usual = along / UP  # below, or to the right
    offsets = {side: first_offset(side) for side in (usual, -usual) if dot(side, towards) > -0.1}
    leeway = 20 if along == UP else 8  # a page has width to spare, but no height
    side = min(offsets, key=lambda side: offsets[side] - leeway * (side == usual))
    offset, lines = max(17.0, offsets[side]), []
    for index, row in enumerate(rows):
        level = side * (dot(origin, side) + offset + pitch * index)
        for arm in row:
            start, end = (level + along * reach for reach in arm.extent)
            reaches = []
            for point, tip in ((arm.starts[0], start), (arm.ends[0], end)):
                nearer = max(dot(place - tip, side) for place in (point, (moved or {}).get(point, point)))
                reaches.append((tip + side * nearer, tip))
            spot = min(label_spots(arm, start, end, side), key=lambda each: _is_beside(each[1].side, along))[
                1
            ]
            lines.append(
                DimensionLine(arm, start, end, tuple(reaches), spot, spot.covered_by(arm.source), 0.0)
            )
    Dimensioner(scene, offset).draw_lines(lines)


def _is_beside(side: Point, along: Point) -> bool:
    """Whether a label stands past the end of its line, where the next in its row may be."""
    return abs(dot(side, along)) > 0.5


def _ink_beyond(scene: Scene, arm: Distance, side: Point) -> float:
    """How far from the bar the ink reaches on that side, between the ends of the arm."""
    start, end = arm.starts[0] - arm.along * 3, arm.ends[0] + arm.along * 3
    band, reaches = Rectangle.around((start - side * 1000, end + side * 1000)), [0.0]
    for obstacle in scene.canvas.obstacles.touching(*Rectangle.around((start, end + side * 1000))):
        outline = obstacle.line or (*(corners := obstacle.box.corners), corners[0])
        for near, far in pairwise(outline):
            reaches += (
                dot(near + (far - near) * share - start, side) for share in band.clip(near, far) or ()
            )
    return max(reaches)
