"""Bodies that hang or stretch. Each function draws one, and returns its alt text."""

import cmath
import math

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, Rectangle, arc, unit
from axialis.figures.illustrations.sizes import Sizes
from axialis.figures.lettering import SMALL_SIZE
from axialis.figures.parts.arrows import arrow, arrowhead
from axialis.figures.parts.dimensions import angle_mark, dimension, extension_line
from axialis.figures.parts.supports import hinge, wall
from axialis.figures.placing import Spot, around, beside
from axialis.figures.primitives import CENTRE_LINE, DARK, DASHED, KNOWN, LIGHT, OUTLINE, SHADED, THIN, Style


def _ellipse(centre: Point, radius: float, start: float, end: float, tilt: float = 0.2) -> list[Point]:
    """A level circle, seen from a little above."""
    return [centre + complex(point.real, point.imag * tilt) for point in arc(0j, radius, start, end)]


def hanging_cone(canvas: Canvas, sizes: Sizes) -> str:
    """A cone that hangs tip down."""
    height, radius = 120.0, 21.0
    canvas.polygon((0j, complex(radius, height), complex(-radius, height)), LIGHT)
    canvas.polygon((0j, complex(radius, height), complex(0.55 * radius, height)), Style(0.0, SHADED.fill))
    canvas.line((0j, complex(radius, height)))
    wall(canvas, complex(-radius - 32, height), complex(radius + 32, height), UP)
    dimension(canvas, radius + 14, complex(radius + 14, height), sizes.label("L"), RIGHT, [0j], breaks=False)
    level, out = 0.5 * height, -radius - 8
    canvas.texture([_ellipse(UP * level, radius / 2, math.pi, 2 * math.pi, 0.25)])
    extension_line(canvas, 0j, out)
    extension_line(canvas, complex(-radius / 2, level), complex(out, level))
    arrow(canvas, out, complex(out, level), THIN)
    canvas.label("$x$", beside(out, complex(out, level), 3.0, LEFT))
    return f"A solid cone of length {sizes.said('L')} hangs tip down. x is the height above the tip."


def whirling_mass(canvas: Canvas, sizes: Sizes) -> str:
    """A conical pendulum."""
    angle = sizes.within("theta", math.radians(15), math.radians(72))
    mass = DOWN * cmath.rect(125.0, angle)
    centre, radius = complex(0, mass.imag), mass.real
    wall(canvas, -26, 26, UP)
    canvas.line((0j, centre + DOWN * (0.2 * radius + 8)), CENTRE_LINE)
    canvas.line(_ellipse(centre, radius, 0.0, 2 * math.pi), DASHED)
    *_, behind, tip = _ellipse(centre, radius, 1.2 * math.pi, 1.36 * math.pi)
    arrowhead(canvas, tip, unit(tip - behind), 7.0, 4.4)
    canvas.line((0j, mass), KNOWN)
    hinge(canvas, 0j)
    canvas.circle(mass, 6.5, DARK)
    reach = min(44.0, 37.0 / math.tan(angle))  # of the arc: where the wedge is as wide as its label
    if angle > math.radians(32):
        angle_mark(canvas, 0j, DOWN, unit(mass), "", reach)
        spots = [Spot(complex(2.5, -reach - more), RIGHT + DOWN) for more in (2.5, 7, 11, 16)]
        canvas.label(sizes.label("theta"), spots)
    else:  # too narrow for the value, which the statement gives
        angle_mark(canvas, 0j, DOWN, unit(mass), f"${sizes.symbol('theta')}$", reach)
    canvas.label(sizes.label("L"), beside(0j, mass, 4.0, unit(mass) * UP, (0.5, 0.4, 0.6)))
    canvas.label(sizes.label("m"), around(mass, (10.0, 14.0), RIGHT))
    return (
        f"A body of mass {sizes.said('m')} hangs from a ceiling on a wire of length {sizes.said('L')}, at "
        f"{sizes.said('theta')} to the vertical, and moves round a horizontal circle."
    )


def stretched_block(canvas: Canvas, sizes: Sizes) -> str:
    """A rectangle with its diagonal, before and after straining."""
    ratio = sizes.within("h", 0.25, 2.0, per="b")
    width = min(150.0, 105.0 / ratio)
    height, growth = width * ratio, 20.0 if sizes.within("eps_x", -1.0, 1.0) >= 0 else -20.0
    corner, moved = complex(width, height), complex(width + growth, height)
    canvas.polygon(Rectangle(0, 0, width, height).corners, LIGHT)
    canvas.line((0j, corner), OUTLINE)
    canvas.line((width, width + growth, moved, corner), DASHED)
    canvas.line((0j, moved), DASHED)
    dimension(canvas, DOWN * 13, width + DOWN * 13, sizes.label("b"), UP, (0j, width))
    dimension(canvas, -13, complex(-13, height), sizes.label("h"), LEFT, (0j, UP * height))
    stretch = f"${sizes.symbol('eps_x')} {sizes.symbol('b')}$"
    dimension(canvas, corner + UP * 9, moved + UP * 9, stretch, UP, (corner, moved))
    note = complex(max(width, width + growth) + 5, height / 2)
    canvas.label("After\nstraining", [Spot(note, RIGHT)], size=SMALL_SIZE)
    return (
        f"A rectangle of width {sizes.said('b')} and height {sizes.said('h')}, with one diagonal. "
        "Dashed lines show it after straining along its width, with its left side held."
    )
