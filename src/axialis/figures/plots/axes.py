"""A pair of axes on which only the values that matter are marked, in the problem's own units."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, Rectangle, dot
from axialis.figures.lettering import SMALL_SIZE, letter
from axialis.figures.parts.arrows import arrow
from axialis.figures.primitives import GUIDE, THIN, Style
from axialis.problems.variant import Variant
from axialis.units import Dimension, Quantity, Unit, default_unit, parse_unit, round_to_figures

AXIS = Style(0.6)
_OVERRUN = 14.0
_NUDGE = 0.3  # of a label's size


class Mark(NamedTuple):
    """A labelled value on one axis, with a dotted line to its point of the curve."""

    point: Point  # in the units of the data
    label: str


@dataclass(frozen=True)
class Axes:
    """Maps data, which must include the origin, onto a rectangle."""

    data: Rectangle
    width: float
    height: float

    def place(self, point: Point) -> Point:
        """Where a point of the data is on the page."""
        return complex(
            (point.real - self.data.x_min) / (self.data.width or 1.0) * self.width,
            (point.imag - self.data.y_min) / (self.data.height or 1.0) * self.height,
        )

    def draw(self, canvas: Canvas, x_title: str, y_title: str) -> None:
        """The two arrows, and their titles. The marks come first, since one title stands under theirs."""
        origin = self.place(0j)
        right, top = complex(self.width + _OVERRUN, origin.imag), complex(origin.real, self.height + _OVERRUN)
        arrow(canvas, complex(0, origin.imag), right, AXIS)
        arrow(canvas, complex(origin.real, 0), top, AXIS)
        canvas.text(x_title, complex(self.width / 2, canvas.bounds.y_min - 4), DOWN, SMALL_SIZE)
        canvas.text(y_title, top + UP * 3, UP, SMALL_SIZE)

    def mark(self, canvas: Canvas, marks: Sequence[Mark], along: Point) -> None:
        """Labels under the plot for the axis that runs to the right, and on its left for the other."""
        out, places = DOWN if along == RIGHT else LEFT, [self.place(mark.point) for mark in marks]
        sizes = [letter(mark.label, SMALL_SIZE).span(along) + (7 if along == RIGHT else 3) for mark in marks]
        centres = spread([dot(place, along) for place in places], sizes)
        # A label that is only nudged still stands by its tick. One that is pushed further needs a leader.
        is_bent = any(
            abs(dot(at, along) - centre) > _NUDGE * size
            for at, centre, size in zip(places, centres, sizes, strict=True)
        )
        for mark, place, centre in zip(marks, places, centres, strict=True):
            foot, label = along * dot(place, along), along * centre
            # It starts from the curve, or from the level axis where that is above the curve.
            start = complex(place.real, max(place.imag, self.place(0j).imag)) if along == RIGHT else place
            canvas.line((start, foot), GUIDE)
            canvas.line((foot, foot + out * 3, *([label + out * 8] if is_bent else [])), THIN)
            canvas.text(mark.label, label + out * (10 if is_bent else 5.5), out, SMALL_SIZE)


def spread(wanted: Sequence[float], sizes: Sequence[float]) -> list[float]:
    """Centres for labels in a row, as near to where they are wanted as they can be without touching."""
    runs: list[list[int]] = []

    def start(run: list[int]) -> float:
        offsets = (sum(sizes[j] for j in run[:n]) + sizes[i] / 2 for n, i in enumerate(run))
        return sum(wanted[i] - offset for i, offset in zip(run, offsets, strict=True)) / len(run)

    for index in sorted(range(len(wanted)), key=wanted.__getitem__):
        runs.append([index])
        while len(runs) > 1 and start(runs[-2]) + sum(sizes[i] for i in runs[-2]) > start(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    centres = [0.0] * len(wanted)
    for run in runs:
        edge = start(run)
        for index in run:
            centres[index] = edge + sizes[index] / 2
            edge += sizes[index]
    return centres


def unit_for(variant: Variant, dimension: Dimension) -> Unit:
    """That of the first answer of this dimension, or else the usual one."""
    units = (answer.key.unit for answer in variant.answers.values())
    fitting = (unit for unit in units if unit.dimension == dimension and not unit.reading)
    return next(fitting, None) or default_unit(dimension, variant.units)


def printed(value: float, unit: Unit, *, bare: bool = False) -> str:
    """Markup to four significant figures, or fewer if they are exact, as in a solution's text."""
    number = unit.from_si(value)
    rounded = round_to_figures(number * (1 + 1e-11), 4)
    is_exact = abs(rounded - number) <= 1e-9 * abs(number)
    return Quantity(rounded, parse_unit("") if bare else unit).markup(None if is_exact else 4)
