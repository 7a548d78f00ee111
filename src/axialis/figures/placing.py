"""The places that a label may be offered."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from axialis.figures.geometry import Point, Rectangle, heading, unit
from axialis.figures.lettering import LABEL_SIZE, letter

COMPASS = tuple(heading(degrees) for degrees in (90, 270, 180, 0, 135, 45, 225, 315))
_HALF_WIND = heading(22.5)
_SHARES = (0.5, 0.35, 0.65, 0.2, 0.8)


class Spot(NamedTuple):
    """A place for a label: touching `at` and lying on its `side`, or centred on it if the side is 0."""

    at: Point
    side: Point = 0j
    source: str | None = None  # another wording to use here, such as one on two lines

    def box(self, width: float, height: float) -> Rectangle:
        """What a label of this size would cover there."""
        # The box's corner touches on a diagonal, and the middle of its edge near an axis.
        across, up = 2.5 * self.side.real, 2.5 * self.side.imag
        x = self.at.real + (0.0 if across > 1 else -width if across < -1 else (across - 1) * width / 2)
        y = self.at.imag + (0.0 if up > 1 else -height if up < -1 else (up - 1) * height / 2)
        return Rectangle(x, y, x + width, y + height)

    def covered_by(self, source: str, size: float = LABEL_SIZE) -> Rectangle:
        """What this markup, or the spot's own wording of it, would cover there."""
        lettering = letter(self.source or source, size)
        return self.box(lettering.width, lettering.height)


def around(at: Point, distances: Iterable[float], prefer: Point | None = None) -> Iterator[Spot]:
    """Spots all round a point at each distance in turn, those nearest to the preferred direction first."""
    sides = _by_nearness(unit(prefer)) if prefer else COMPASS
    for index, distance in enumerate(distances):
        for side in sides:
            yield Spot(at + side * distance, side)
        if index >= 2:  # centred between the eight, which suits the wedge between two members
            for side in sides:
                yield Spot(at + side * _HALF_WIND * (distance + 4))


@lru_cache(maxsize=256)
def _by_nearness(wanted: Point) -> tuple[Point, ...]:
    return tuple(sorted(COMPASS, key=lambda side: round(abs(side - wanted), 6)))


def beside(
    start: Point, end: Point, distance: float, side: Point, shares: Iterable[float] = _SHARES
) -> Iterator[Spot]:
    """Spots along a line: for each share of its length, on the given side and then on the other."""
    side = unit(side)
    for share, way in product(shares, (side, -side)):
        yield Spot(start + (end - start) * share + way * distance, way)
