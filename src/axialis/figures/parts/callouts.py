"""A note with a leader to the part that it describes, and the member's number in a ring before it."""

from collections.abc import Iterable, Sequence
from itertools import count, islice, pairwise
from typing import NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import RIGHT, Point, Rectangle
from axialis.figures.lettering import SMALL_SIZE, letter
from axialis.figures.placing import Spot
from axialis.figures.primitives import SOLID, THIN, WHITE

_RING = 10.6

_PATIENCE = 300  # places to try
_LEADING = 11.0


class Callout(NamedTuple):
    """Lines of markup, after a member's number in a ring if there is a `tag`."""

    tag: str
    lines: Sequence[str]

    def box(self, spot: Spot) -> Rectangle:
        """What it would cover there."""
        return spot.box(*self._size)

    @property
    def _size(self) -> tuple[float, float]:
        widths = [self._indent + letter(line, SMALL_SIZE).width for line in self.lines]
        return max(widths, default=_RING), _LEADING * max(1, len(self.lines))

    @property
    def _indent(self) -> float:
        return _RING + 3.0 if self.tag else 0.0

    def place(self, canvas: Canvas, places: Iterable[tuple[Point, Spot]], *, leader: bool = True) -> bool:
        """At the first spot that is free and whose leader, to the point paired with it, crosses no label.

        It is placed at once, so all other labels must be placed before. False if there was no room.
        """
        size = self._size
        for target, spot in islice(places, _PATIENCE):
            box = spot.box(*size)
            if canvas.is_clear_of_text(box, 9.0) and canvas.obstacles.is_free(box, clearance=3.2):
                end = _nearest(box.grown(1.0), target)
                if leader and not _misses_text(canvas, target, end):
                    continue
                if leader:
                    canvas.line((target, end), THIN)
                    canvas.circle(target, 0.9, SOLID)
                self.write(canvas, box)
                return True
        return False

    def write(self, canvas: Canvas, box: Rectangle) -> None:
        """In that box, whatever is there."""
        top = complex(box.x_min, box.y_max - _LEADING / 2)
        if self.tag:
            canvas.circle(top + _RING / 2, _RING / 2 - 0.2, THIN.filled(WHITE))
            canvas.text(f"${self.tag}$", top + _RING / 2, size=SMALL_SIZE - 0.5)
        for row, line in enumerate(self.lines):
            # Lines are set by their baselines, so that a subscript does not lift its line.
            lettering = letter(line, SMALL_SIZE)
            middle = -_LEADING * row - 2.8 + lettering.lines[0][1] - lettering.height / 2
            canvas.text(line, top + complex(self._indent, middle), RIGHT, SMALL_SIZE)


def _misses_text(canvas: Canvas, start: Point, end: Point) -> bool:
    square = abs((end - start).real * (end - start).imag) < 1e-6
    steps = 1 if square else 1 + int(abs(end - start) / 4)
    points = [start + (end - start) * i / steps for i in range(steps + 1)]
    return all(canvas.is_clear_of_text(Rectangle.around(piece, 1.8)) for piece in pairwise(points))


def _nearest(box: Rectangle, point: Point) -> Point:
    """On the box, keeping away from its corners."""
    x, y = point.real, point.imag
    x_margin, y_margin = (0.0, 5.0) if box.y_min - 6 <= y <= box.y_max + 6 else (5.0, 0.0)
    return complex(
        min(max(x, box.x_min + x_margin), box.x_max - x_margin),
        min(max(y, box.y_min + y_margin), box.y_max - y_margin),
    )


def name_part(canvas: Canvas, lines: list[str], target: Point, start: Point, side: Point) -> None:
    """A note with a leader to the target, at `start` or as far beyond it as it takes to find room."""
    Callout("", lines).place(canvas, ((target, Spot(start + side * step, side)) for step in count(0.0, 4.0)))
