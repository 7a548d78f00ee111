"""Collects a figure's ink, then places its labels and fits the frame round it all.

On a canvas y points up, sizes are in points, and the origin may be anywhere.
"""

from collections.abc import Iterable, Sequence
from itertools import count
from typing import NamedTuple

from axialis.figures.geometry import Point, Rectangle, free_stretches, hatch_lines, heading, unit
from axialis.figures.lettering import LABEL_SIZE, Lettering, letter
from axialis.figures.obstacles import Obstacle, Obstacles
from axialis.figures.placing import Spot, around
from axialis.figures.primitives import HATCHING, OUTLINE, THIN, Circle, Drawing, Path, Shape, Style, Text

MARGIN = 2.0
_LEADER_FROM = 12.0  # a label that is pushed further than this from its place gets a line to it


class _Label(NamedTuple):
    rank: int
    source: str
    spots: Iterable[Spot]
    size: float
    ringed: bool
    line: tuple[Point, Point] | None
    own_ink: Obstacle | None


class _Placed(NamedTuple):
    lettering: Lettering
    box: Rectangle
    side: Point  # of its spot: several lines are ranged against what they stand beside


class Canvas:
    """Ink is drawn at once. Labels wait for `place_labels` or `finish`, when all the ink is known."""

    def __init__(self) -> None:
        self.obstacles = Obstacles()
        self._texts = Obstacles()
        self._shapes: list[Shape] = []
        self._labels: list[_Label] = []
        self._placed: list[_Placed] = []

    @property
    def bounds(self) -> Rectangle:
        """Of the ink so far, and of the labels that are already placed."""
        return self.obstacles.bounds

    def is_clear_of_text(self, box: Rectangle, apart: float = 0.0) -> bool:
        """Whether no placed label touches the box, or stands within `apart` of it on the same line."""
        return not self._texts.touching(box[0] - apart, box[1], box[2] + apart, box[3])

    def line(self, points: Sequence[Point], style: Style = OUTLINE) -> None:
        """Straight pieces through the points."""
        line = tuple(points)
        self.obstacles.add_line(line, style.width / 2)
        self._add_path((line,), False, style)

    def polygon(self, corners: Sequence[Point], style: Style = OUTLINE, *, hollow: bool = False) -> None:
        """Labels keep out of it, unless it is `hollow`: then they only keep off its outline."""
        outline = tuple(corners)
        self.obstacles.add_line((*outline, outline[0]), style.width / 2, not hollow)
        self._add_path((outline,), True, style)

    def circle(self, centre: Point, radius: float, style: Style = OUTLINE) -> None:
        """Labels keep out of the square round it."""
        self.obstacles.add_box(Rectangle.around([centre], radius + style.width / 2))
        self._shapes.append(Circle(centre, radius, style))

    def hatch(self, corners: Sequence[Point], degrees: float = 45, spacing: float = 3.0) -> None:
        """Parallel lines that fill a polygon, without its outline."""
        self.obstacles.add_line((*corners, corners[0]), 0.0, solid=True)
        self._add_path(hatch_lines(tuple(corners), heading(degrees), spacing), False, HATCHING)

    def texture(self, lines: Iterable[Sequence[Point]], style: Style = THIN) -> None:
        """Many small lines, such as a thread, that lie within ink already drawn. Cheaper than `line`."""
        self._add_path(tuple(map(tuple, lines)), False, style)

    def text(self, source: str, at: Point, side: Point = 0j, size: float = LABEL_SIZE) -> Rectangle:
        """Markup in a fixed place, whatever is there. Labels keep clear of it."""
        lettering = letter(source, size)
        box = Spot(at, side).box(lettering.width, lettering.height)
        self._set(_Placed(lettering, box, side))
        return box

    def label(
        self,
        source: str,
        spots: Iterable[Spot],
        *,
        size: float = LABEL_SIZE,
        rank: int = 1,
        ringed: bool = False,
        breaking: tuple[Point, Point] | None = None,
    ) -> None:
        """Markup at the first of the spots that is free once all ink is drawn; lower ranks choose first.

        `breaking` is a thin line that is drawn with a gap where the label lies on it. If no spot is free,
        the label goes to the nearest room.
        """
        ink = self.obstacles.add_line(breaking, THIN.width / 2) if breaking else None
        self._labels.append(_Label(rank, source, spots, size, ringed, breaking, ink))

    def place_labels(self) -> None:
        """Places the labels so far, so that `bounds` counts them. Later ink must keep clear by itself."""
        for label in sorted(self._labels, key=lambda label: label.rank):
            self._place(label)
        self._labels.clear()

    def paste(self, other: "Canvas", shift: Point) -> None:
        """Adds all that another canvas holds, moved by the shift."""
        other.place_labels()
        self._shapes += [_moved(shape, shift) for shape in other._shapes]
        self.obstacles.add_all(other.obstacles, shift)
        for placed in other._placed:
            self._placed.append(placed._replace(box=placed.box.moved(shift)))
            self._texts.add_box(self._placed[-1].box)

    def line_behind_text(self, start: Point, end: Point, style: Style, *, under: bool = False) -> None:
        """A straight line, broken at each label that is placed. It may pass `under` the shapes as well."""
        along, blocked = unit(end - start), self._texts.blocked(start, end, 1.0)
        stretches = free_stretches(0.0, abs(end - start), blocked, 1.5, 2.0)
        pieces = [(start + along * near, start + along * far) for near, far in stretches]
        for piece in pieces:
            self.obstacles.add_line(piece, style.width / 2)
        if pieces:
            self._shapes.insert(0 if under else len(self._shapes), Path(tuple(pieces), False, style))

    def finish(self, alt: str) -> Drawing:
        """Places the labels that wait, and fits the frame."""
        self.place_labels()
        frame = self.bounds.grown(MARGIN)
        corner = complex(frame.x_min, frame.y_max)
        shapes = tuple(_moved(shape, -corner, flipped=True) for shape in self._shapes)
        texts = []
        for lettering, box, side in self._placed:
            share = 0.0 if side.real > 0.9 else 1.0 if side.real < -0.9 else 0.5
            for line, depth in lettering.lines:
                x = box.x_min + (box.width - line.width) * share - frame.x_min
                y = frame.y_max - box.y_max + depth
                ink = Rectangle(x, y - line.above, x + line.width, y + line.below)
                texts.append(Text(complex(x, y), line.spans, ink))
        return Drawing(round(frame.width, 1), round(frame.height, 1), shapes, tuple(texts), alt)

    def _add_path(self, lines: tuple[tuple[Point, ...], ...], closed: bool, style: Style) -> None:
        last = self._shapes[-1] if self._shapes else None
        if isinstance(last, Path) and (last.closed, last.style) == (closed, style) and style.fill is None:
            self._shapes[-1] = Path(last.lines + lines, closed, style)
        elif lines:
            self._shapes.append(Path(lines, closed, style))

    def _set(self, placed: _Placed) -> None:
        self.obstacles.add_box(placed.box)
        self._texts.add_box(placed.box)
        self._placed.append(placed)

    def _place(self, label: _Label) -> None:
        placed, points_at = self._find_room(label)
        lettering, box, _ = placed
        if label.line:
            self._draw_broken(label.line, box)
        if points_at is not None:
            entry = box.grown(1.0).clip(points_at, box.centre)
            self.line((points_at, points_at + (box.centre - points_at) * (entry[0] if entry else 0)), THIN)
        if label.ringed:
            self.circle(box.centre, box.width / 2 - THIN.width / 2, THIN)
            self._texts.add_box(box)  # other labels stand apart from the ring, and not just from its number
            placed = _Placed(lettering, Spot(box.centre).box(lettering.width, lettering.height), 0j)
        self._set(placed)

    def _find_room(self, label: _Label) -> tuple[_Placed, Point | None]:
        """Where it goes, and where its leader ends if it has one."""
        first = None
        for spot in label.spots:
            first = first or spot
            if placed := self._try(label, spot):
                return placed, None
        if first is None:
            raise ValueError(f"The label {label.source!r} has no spots.")
        attempts = (self._try(label, spot) for spot in around(first.at, count(3.0, 4.0), first.side))
        placed = next(filter(None, attempts))  # there is always room outside the ink
        home = first.at - 2 * unit(first.side) * bool(first.side)
        passes_text = any(other.box.grown(0.5).clip(home, placed.box.centre) for other in self._placed)
        return placed, None if passes_text or placed.box.grown(_LEADER_FROM).clip(home, home) else home

    def _try(self, label: _Label, spot: Spot) -> _Placed | None:
        lettering = letter(spot.source or label.source, label.size)
        width, height = lettering.width, lettering.height
        if label.ringed:
            width = height = max(abs(complex(width, height)) + 2.4, 1.25 * label.size)
        box = spot.box(width, height)
        return _Placed(lettering, box, spot.side) if self.obstacles.is_free(box, label.own_ink) else None

    def _draw_broken(self, line: tuple[Point, ...], box: Rectangle) -> None:
        start, end = line
        gap = box.grown(2.0).clip(start, end) if box.grown(1.5).clip(start, end) else None
        pieces = [(0.0, gap[0]), (gap[1], 1.0)] if gap else [(0.0, 1.0)]
        step = end - start
        self.texture([(start + step * near, start + step * far) for near, far in pieces if far > near], THIN)


def side_by_side(
    parts: Iterable[Canvas], spacing: float = 14.0, width: float = 400.0, *, level: bool = False
) -> Canvas:
    """The parts in rows of at most this width, centred on their row or else kept `level` with each other."""
    rows: list[list[Canvas]] = [[]]
    for part in parts:
        part.place_labels()
        if rows[-1] and sum(each.bounds.width + spacing for each in rows[-1]) + part.bounds.width > width:
            rows.append([])
        rows[-1].append(part)
    if len(rows[0]) == len(rows) == 1:
        return rows[0][0]
    whole, top = Canvas(), 0.0
    for row in rows:
        band = Rectangle.union(part.bounds for part in row)
        left, height = 0.0, band.height if level else max(part.bounds.height for part in row)
        for part in row:
            box = part.bounds
            middle = (band if level else box).centre.imag
            whole.paste(part, complex(left - box.x_min, top - height / 2 - middle))
            left += box.width + spacing
        top -= height + spacing / 2
    return whole


def _moved(shape: Shape, shift: Point, *, flipped: bool = False) -> Shape:
    """Shifted, and then turned over so that y points down if it is to be `flipped`."""
    if isinstance(shape, Circle):
        centre = shape.centre + shift
        return Circle(centre.conjugate() if flipped else centre, shape.radius, shape.style)
    if flipped:
        lines = [tuple([(point + shift).conjugate() for point in line]) for line in shape.lines]
    else:
        lines = [tuple([point + shift for point in line]) for line in shape.lines]
    return Path(tuple(lines), shape.closed, shape.style)
