"""What a figure is made of, in a form that any back end can draw.

Sizes are in points. In a finished `Drawing` the origin is the top left corner and y points down.
"""

from dataclasses import dataclass
from typing import NamedTuple

from axialis.figures.geometry import Point, Rectangle

BLACK, WHITE = 0.0, 1.0


class Style(NamedTuple):
    """Colours are greys, from 0 (black) to 1 (white). Line ends are square cut and corners are round."""

    width: float = 0.8  # of the line; 0 for none
    fill: float | None = None
    stroke: float = BLACK
    dash: tuple[float, ...] = ()

    def filled(self, grey: float | None) -> "Style":
        """The same line, round another grey."""
        return self._replace(fill=grey)


OUTLINE = Style()
HEAVY = Style(1.4)
THIN = Style(0.45)
UNKNOWN = Style(1.0)  # the arrow of a force that is to be found
KNOWN = Style(1.2)  # that of a load in a sketch
MOVEMENT = Style(0.7)
CONSTRUCTION = THIN._replace(dash=(1.0, 1.2))
GUIDE = Style(0.4, stroke=0.3, dash=(2.5, 1.8))
HATCHING = Style(0.4, stroke=0.2)
DASHED = Style(0.55, dash=(3.0, 2.0))
CENTRE_LINE = Style(0.4, dash=(7.0, 2.0, 1.5, 2.0))
SOLID = Style(0.0, BLACK)
PAPER = Style(fill=WHITE)
LIGHT = Style(fill=0.93)
SHADED = Style(fill=0.82)
DARK = Style(fill=0.62)


class Path(NamedTuple):
    """Open lines or closed polygons in one style. Only closed ones are filled, each by itself."""

    lines: tuple[tuple[Point, ...], ...]
    closed: bool
    style: Style


class Circle(NamedTuple):
    """An outline, a disc or both, as its style says."""

    centre: Point
    radius: float
    style: Style


class Span(NamedTuple):
    """Letters in one face, placed from the start of their text's baseline."""

    text: str
    italic: bool
    size: float
    x: float
    rise: float  # above the baseline


class Text(NamedTuple):
    """One line of black text. `box` holds its ink."""

    start: Point
    spans: tuple[Span, ...]
    box: Rectangle

    @property
    def plain(self) -> str:
        """Its letters alone."""
        return "".join(span.text for span in self.spans)


class Backdrop(NamedTuple):
    """A PNG or JPEG picture, which may be in colour."""

    data: bytes
    media_type: str
    box: Rectangle


Shape = Path | Circle


@dataclass(frozen=True, eq=False)
class Drawing:
    """Shapes from back to front, with the texts over them. It hashes by identity: a cheap cache key."""

    width: float
    height: float
    shapes: tuple[Shape, ...]
    texts: tuple[Text, ...]
    alt: str
    backdrop: Backdrop | None = None  # behind all the shapes
    free_bodies: int = 0  # how many stand in a row of them
    joint: str = ""  # that of which it is the displacement diagram
