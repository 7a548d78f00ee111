"""Arranges dimension lines: in rows on one side of a body, or singly beside what they measure."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import product

from axialis.figures.geometry import (
    UP,
    Point,
    Rectangle,
    distance_to_line,
    dot,
    edges,
    encloses,
    free_stretches,
    is_square_to_axes,
    unit,
)
from axialis.figures.groups import in_rows
from axialis.figures.lettering import letter
from axialis.figures.parts.dimensions import dimension_arrows
from axialis.figures.plane.dimension_lines import DimensionLine, Distance, line_at, reach
from axialis.figures.plane.scene import Scene
from axialis.figures.primitives import CENTRE_LINE, THIN

_STEPS = (0, 4.5, 9, 14, 20, 28, 38, 50, 64, 80, 98, 112, 126)


class Dimensioner:
    """Finds places for dimension lines among what a scene holds already."""

    def __init__(self, scene: Scene, first_offset: float, pitch: float = 12.5) -> None:
        """`first_offset` is the least distance from a point, which leaves room for its letter."""
        self._scene, self._canvas, self._obstacles = scene, scene.canvas, scene.canvas.obstacles
        self._first_offset, self._pitch = first_offset, pitch
        self._bounds = scene.canvas.bounds

    def draw(self, distances: Iterable[Distance], avoid: Point = 0j) -> None:
        """On the best side, but not on that towards which `avoid` points."""
        families: dict[tuple[int | None, Point], list[Distance]] = defaultdict(list)
        for distance in sorted(distances, key=lambda distance: distance.span):
            if distance.span > 3:
                families[distance.family, distance.along].append(distance)
        # Those with the least choice of place go first.
        order = sorted(families, key=lambda key: (is_square_to_axes(key[1]), key[0] is not None))
        for family, along in order:
            members = families[family, along]
            for group in [members] if family is not None else [[member] for member in members]:
                self._bounds = self._canvas.bounds
                self.draw_lines(self._best_arrangement(group, avoid))

    def _best_arrangement(self, group: Sequence[Distance], avoid: Point) -> list[DimensionLine]:
        """Tries the most promising sides first, and gives each up once it costs more than the best so far."""
        rows = rows_of(group)
        promise = {
            (origin, way): sum(reach(each, origin + way * self._first_offset) for each in group) + 0.5 * way
            for origin, way in _sides(group)
            if way * dot(avoid, group[0].along * UP) <= 0.1
        }
        best: list[DimensionLine] = []
        least = math.inf
        for origin, way in sorted(promise, key=promise.__getitem__):
            if lines := self._stack(rows, origin, way, least):
                cost = sum(each.cost for each in lines)
                if cost < least - 1 and (cost := cost + self._untidiness(lines)) < least - 1:
                    best, least = lines, cost
        if best:
            return best
        across = group[0].along * UP
        outside = max(dot(corner, across) for corner in self._bounds.corners)
        return self._stack(rows, outside, 1, math.inf, forced=True)

    def _stack(
        self, rows: Sequence[Sequence[Distance]], origin: float, way: int, budget: float, forced: bool = False
    ) -> list[DimensionLine]:
        """Each row at the first level, going outwards, where the whole of it fits. Empty if one does not."""
        lines: list[DimensionLine] = []
        mark, level, least = self._obstacles.checkpoint(), origin, self._first_offset
        for index, row in enumerate(rows):
            breadth = max(letter(each.source).breadth(each.along) for each in row)
            roomy = breadth / 2 + (7.0 if lines else 10.0)
            offsets = [roomy] if roomy > least + 2 else []
            offsets += [least + step for step in _STEPS]
            placed: list[DimensionLine] = []
            for offset in offsets:
                outer = (distance for later in rows[index:] for distance in later)
                if budget < math.inf and sum(reach(each, level + way * offset) for each in outer) >= budget:
                    if offset == roomy:
                        continue
                    break
                if placed := self._row_at(row, level + way * offset, forced):
                    break
            if not placed:
                lines = []
                break
            lines += placed
            level, least = level + way * offset, self._pitch
            for each in placed:
                budget -= each.cost
                self._obstacles.add_line((each.start, each.end), 0.2)
        self._obstacles.roll_back(mark)
        return lines

    def _row_at(self, row: Sequence[Distance], level: float, forced: bool) -> list[DimensionLine]:
        """Its labels stay taken if it fits."""
        lines: list[DimensionLine] = []
        mark = self._obstacles.checkpoint()
        for distance in row:
            neighbours = [other.extent for other in row if other is not distance]
            each = line_at(self._scene, distance, level, neighbours, forced)
            if each is None:
                self._obstacles.roll_back(mark)
                return []
            lines.append(each)
            self._obstacles.add_box(each.box)
        return lines

    def _untidiness(self, lines: Sequence[DimensionLine]) -> float:
        """The price of more height, a cramped label, extension lines that cross things, and tips on ink."""
        taken = Rectangle.union(each.box for each in lines)
        cost = 0.5 * max(0.0, self._bounds.y_min - taken.y_min, taken.y_max - self._bounds.y_max)
        for each in lines:
            if each.distance.family is None:
                cost += 25 * (not self._obstacles.is_free(each.box, clearance=7.0))
            for feature, tip in each.reaches:
                crossed, length = self._obstacles.blocked(feature, tip), abs(tip - feature)
                cost += (45 if each.distance.family is None else 14) * sum(near > 12 for near, _ in crossed)
                cost += 33 * any(far >= length for _, far in crossed)
        return cost

    def draw_lines(self, lines: Sequence[DimensionLine]) -> None:
        """Whose places are settled, with their extension lines and labels."""
        canvas, mark = self._canvas, self._obstacles.checkpoint()
        for each in lines:
            self._obstacles.add_box(each.box)
        furthest = dict(pair for each in lines for pair in each.reaches)  # rows share extension lines
        extensions = [piece for feature, tip in furthest.items() for piece in self._extension(feature, tip)]
        self._obstacles.roll_back(mark)
        for piece in extensions:
            canvas.line(piece, THIN)
        for each in lines:
            line = dimension_arrows(canvas, each.start, each.end)
            canvas.label(each.distance.source, [each.label], breaking=line)
        canvas.place_labels()

    def _extension(self, feature: Point, tip: Point) -> list[tuple[Point, Point]]:
        """The pieces of an extension line, which breaks where it would cross something."""
        length, direction = abs(tip - feature), unit(tip - feature)
        for piece in self._scene.pieces:
            if any(distance_to_line(tip, *edge) < 0.6 for edge in edges(piece)):  # it ends on a surface
                return []
            if encloses(piece, tip) and encloses(piece, tip - direction * min(9.0, length)):
                if abs(piece[2] - piece[1]) > 6:  # it lands on a broad piece: mark the centre line
                    line = (tip + direction * 4.5, feature + direction * max(3.5, length - 40))
                    self._canvas.texture([line], CENTRE_LINE)
                return []
        crossed = self._obstacles.blocked(feature, tip + direction * 3)
        stretches = free_stretches(2.5, length + 3, crossed, 2.0, 2.5)
        return [(feature + direction * near, feature + direction * far) for near, far in stretches]


def rows_of(distances: Sequence[Distance]) -> list[list[Distance]]:
    """In which none overlaps another. The first of the distances take the first rows."""
    return in_rows(distances, _overlap)


def _overlap(first: Distance, second: Distance) -> bool:
    return first.extent[0] < second.extent[1] - 1 and second.extent[0] < first.extent[1] - 1


def _sides(group: Sequence[Distance]) -> list[tuple[float, int]]:
    """The levels that rows may be stacked from, each with a way: the outermost, and those that all share."""
    levels = sorted({level for each in group for side in each.levels for level in side})
    inner = [level for level in levels if all(reach(each, level) < 1 for each in group)]
    return list(dict.fromkeys([(levels[0], -1), (levels[-1], 1), *product(inner, (-1, 1))]))
