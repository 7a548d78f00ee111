"""Concrete with steel in it. Each function draws one, and returns its alt text."""

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, Rectangle, heading
from axialis.figures.illustrations.bars import cross_section
from axialis.figures.illustrations.sizes import Sizes
from axialis.figures.lettering import SMALL_SIZE
from axialis.figures.parts.arrows import arrow, load_arrow
from axialis.figures.parts.callouts import name_part
from axialis.figures.parts.marks import stipple
from axialis.figures.parts.supports import wall
from axialis.figures.placing import Spot
from axialis.figures.primitives import DARK, LIGHT, SOLID, Style

_STEEL = Style(1.3)


def _bar_places(bars: int) -> list[Point]:
    """In a square of half-side 1: at the corners and along the sides, or in a ring if their number is odd."""
    if bars < 4 or bars % 2:
        return [heading(90 + 360 * i / bars) * (bars > 1) for i in range(bars)]
    down = (bars - 4) // 4
    across = (bars - 4) // 2 - down
    rows = [complex(2 * i / (across + 1) - 1, y) for i in range(across + 2) for y in (-1, 1)]
    return rows + [complex(x, 2 * i / (down + 1) - 1) for i in range(1, down + 1) for x in (-1, 1)]


def reinforced_column(canvas: Canvas, sizes: Sizes) -> str:
    """A column under a cap, and its cross-section."""
    half, height, cover = 24.0, 105.0, 0.7
    bars = _bar_places(round(sizes.within("bars", 1, 24)))
    column = Rectangle(-half, 0, half, height)
    canvas.polygon(column.corners, LIGHT)
    stipple(canvas, column)
    canvas.texture([(x, x + UP * height) for x in (-cover * half, cover * half)], _STEEL)
    canvas.polygon(Rectangle(-half - 4, height, half + 4, height + 7).corners, DARK)
    wall(canvas, -half - 14, half + 14, DOWN)
    load_arrow(canvas, UP * (height + 7), DOWN, sizes.label("P"), pushes=True)
    section = Rectangle(92, 32, 92 + 56, 32 + 56)
    cross_section(canvas, section, sizes, "b")
    stipple(canvas, section)
    places = [section.centre + bar * cover * section.width / 2 for bar in bars]
    for place in places:
        canvas.circle(place, 2.6 if len(bars) <= 12 else 1.8, SOLID)
    canvas.text("Cross-section", complex(section.centre.real, section.y_min - 28), DOWN, SMALL_SIZE)
    canvas.place_labels()
    top = max(places, key=lambda place: (round(place.imag), place.real))
    name_part(canvas, ["Steel bars", sizes.label("d")], top, complex(top.real, section.y_max + 10), UP)
    name_part(
        canvas, ["Concrete"], complex(0.86 * half, 0.62 * height), complex(half + 9, 0.72 * height), RIGHT
    )
    return (
        f"A concrete column stands on the ground, and {sizes.said('P')} presses on its rigid cap. "
        f"Its cross-section is a square of side {sizes.said('b')}, "
        f"with {len(bars)} steel bars of diameter {sizes.said('d')}."
    )


def prestressed_beam(canvas: Canvas, sizes: Sizes) -> str:
    """A beam before and after the jacks are released."""
    length, depth, free = 180.0, 32.0, 13.0
    for top, title, out in (
        (0.0, "Concrete cast around the stretched wires", free),
        (-depth - 30, "Jacks released", 0.0),
    ):
        beam = Rectangle(0, top - depth, length, top)
        canvas.polygon(beam.corners, LIGHT)
        stipple(canvas, beam)
        for y in (top - depth * share for share in (0.2, 0.8)):
            canvas.line((complex(-out - 2, y), complex(length + out + 2, y)), _STEEL)
        canvas.text(title, complex(length / 2, top - depth - 5), DOWN, SMALL_SIZE)
    for x, outward in ((-free - 4, LEFT), (length + free + 4, RIGHT)):
        canvas.polygon(Rectangle(x - 2.5, -depth + 2, x + 2.5, -2).corners, DARK)
        face = complex(x, -depth / 2) + outward * 2.5
        arrow(canvas, face, face + outward * 22)
        canvas.label("Jack", [Spot(face + outward * 24.5, outward)], size=SMALL_SIZE)
    canvas.place_labels()
    wire, concrete = complex(0.25 * length, -0.2 * depth), complex(0.78 * length, -0.1 * depth)
    name_part(canvas, [f"Steel wires, {sizes.label('sigma0')}"], wire, complex(wire.real, 9), UP)
    name_part(canvas, ["Concrete"], concrete, complex(concrete.real, 9), UP)
    return (
        f"Above, jacks hold steel wires at the stress {sizes.said('sigma0')} while a concrete beam "
        "is cast around them. Below, the same beam after the jacks are released."
    )
