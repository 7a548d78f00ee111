"""What a figure's ink and labels have taken, and what is still free."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from axialis.figures.geometry import Point, Rectangle, encloses, unit

CLEARANCE = 1.2  # between a label and any ink or other label
_SLIM = 8.5  # a solid shape no broader than this may as well take its whole box, which is far quicker to test


class Obstacle(NamedTuple):
    """A line, a shape or a label, with the rectangle that bounds it."""

    x_min: float
    y_min: float
    x_max: float
    y_max: float
    fills_box: bool = True
    line: tuple[Point, ...] = ()  # empty for a label or a circle
    solid: bool = True  # what the line encloses is taken too
    margin: float = 0.0

    @property
    def box(self) -> Rectangle:
        return Rectangle(*self[:4])


class Obstacles:
    """All that a label or a dimension line must keep clear of."""

    def __init__(self) -> None:
        self._all: list[Obstacle] = []

    @property
    def bounds(self) -> Rectangle:
        """Of them all."""
        x_mins, y_mins, x_maxes, y_maxes, *_ = zip(*self._all or [Obstacle(0, 0, 0, 0)], strict=True)
        return Rectangle(min(x_mins), min(y_mins), max(x_maxes), max(y_maxes))

    def add_line(self, line: tuple[Point, ...], margin: float, solid: bool = False) -> Obstacle:
        """A line that is twice the margin wide. If `solid`, what it encloses is taken too."""
        x_min, y_min, x_max, y_max = Rectangle.around(line, margin)
        breadth = min(x_max - x_min, y_max - y_min)
        fills_box = breadth <= (_SLIM if solid else 2 * margin + 0.01) or (solid and _is_rectangle(line))
        obstacle = Obstacle(x_min, y_min, x_max, y_max, fills_box, line, solid or fills_box, margin)
        self._all.append(obstacle)
        return obstacle

    def add_box(self, box: Rectangle) -> None:
        """The whole of a rectangle."""
        self._all.append(Obstacle(*box))

    def add_all(self, others: "Obstacles", shift: Point) -> None:
        """Those of another canvas, shifted."""
        x, y = shift.real, shift.imag
        for left, bottom, right, top, fills_box, line, solid, margin in others._all:
            moved = () if fills_box else tuple([point + shift for point in line])
            box = left + x, bottom + y, right + x, top + y
            self._all.append(Obstacle(*box, fills_box, moved, solid, margin))

    def checkpoint(self) -> int:
        """For `roll_back`, after a trial."""
        return len(self._all)

    def roll_back(self, mark: int) -> None:
        """Forgets all that was added since the checkpoint."""
        del self._all[mark:]

    def touching(self, left: float, bottom: float, right: float, top: float) -> list[Obstacle]:
        """Those whose rectangles overlap this one."""
        return [it for it in self._all if it[0] < right and left < it[2] and it[1] < top and bottom < it[3]]

    def is_free(self, box: Rectangle, ignoring: Obstacle | None = None, clearance: float = CLEARANCE) -> bool:
        """Whether nothing comes within the clearance of the box."""
        left, bottom, right, top = box
        touching = self.touching(left - clearance, bottom - clearance, right + clearance, top + clearance)
        for obstacle in touching:
            if obstacle.fills_box and obstacle is not ignoring:
                return False
        for obstacle in touching:
            if obstacle is not ignoring and _meets(obstacle, box.grown(clearance + obstacle.margin)):
                return False
        return True

    def is_on_plain_face(self, box: Rectangle) -> bool:
        """Whether the box lies within one rectangle, and meets nothing else."""
        faces = self.touching(*box)
        return len(faces) == 1 and faces[0].fills_box and faces[0].box == Rectangle.union((box, faces[0].box))

    def crosses(self, start: Point, end: Point, half_width: float) -> bool:
        """Whether there is ink in a straight band."""
        step = end - start
        if abs(step.real * step.imag) > 1e-6:
            return next(self._stretches(start, end, half_width), None) is not None
        half = unit(step) * half_width * 1j
        return not self.is_free(Rectangle.around((start - half, end + half)), clearance=0.0)

    def blocked(self, start: Point, end: Point, half_width: float = 0.5) -> list[tuple[float, float]]:
        """The stretches of a straight band that ink crosses, in order, as distances from its start."""
        merged: list[tuple[float, float]] = []
        for near, far in sorted(self._stretches(start, end, half_width)):
            if merged and near <= merged[-1][1] + 1.5:
                merged[-1] = (merged[-1][0], max(far, merged[-1][1]))
            else:
                merged.append((near, far))
        return merged

    def depth(self, start: Point, direction: Point, up_to: float = 40.0) -> float:
        """How far one must go from a point to be out of the ink that covers it."""
        stretches = self.blocked(start, start + direction * up_to)
        return min(up_to, stretches[0][1]) if stretches and stretches[0][0] <= 0.5 else 0.0

    def _stretches(self, start: Point, end: Point, half_width: float) -> Iterator[tuple[float, float]]:
        length, along = abs(end - start), unit(end - start)
        is_square = abs(along.real * along.imag) < 1e-9
        for obstacle in self.touching(*Rectangle.around((start, end), half_width)):
            x_min, y_min, x_max, y_max, fills_box, line, solid, margin = obstacle
            if is_square and fills_box:
                first = ((complex(x_min, y_min) - start) / along).real
                second = ((complex(x_max, y_max) - start) / along).real
                crossings = [(first, second) if first < second else (second, first)]
            else:
                outline = line or (*obstacle.box.corners, complex(x_min, y_min))
                turned = [(point - start) / along for point in outline]
                crossings = list(_crossings(turned, half_width + margin))
                if crossings and solid:
                    crossings = [(min(crossings)[0], max([far for _, far in crossings]))]
            for near, far in crossings:
                if far > 0 and near < length:
                    yield near, far


def _is_rectangle(line: Sequence[Point]) -> bool:
    sides = (end - start for start, end in pairwise(line))
    return len(line) == 5 and all(abs(side.real * side.imag) < 1e-6 for side in sides)


def _meets(obstacle: Obstacle, box: Rectangle) -> bool:
    left, bottom, right, top = box
    for start, end in pairwise(obstacle.line):
        if (start.real < left and end.real < left) or (start.real > right and end.real > right):
            continue
        if (start.imag < bottom and end.imag < bottom) or (start.imag > top and end.imag > top):
            continue
        if box.clip(start, end):
            return True
    return obstacle.solid and encloses(obstacle.line, box.centre)


def _crossings(line: Sequence[Point], half_width: float) -> Iterator[tuple[float, float]]:
    """Where a line runs within this distance of the x axis."""
    for start, end in pairwise(line):
        if start.imag > end.imag:
            start, end = end, start
        if start.imag <= half_width and end.imag >= -half_width:
            first, second, rise = start.real, end.real, end.imag - start.imag
            if rise > 1e-9:
                slope = (second - first) / rise
                first += slope * max(0.0, -half_width - start.imag)
                second -= slope * max(0.0, end.imag - half_width)
            yield (first, second) if first < second else (second, first)
