"""Single bars. Each function draws one, and returns its alt text."""

import cmath
import math

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Rectangle, arc, heading, mirrored
from axialis.figures.illustrations.sizes import Sizes
from axialis.figures.lettering import SMALL_SIZE
from axialis.figures.notation import point_symbol
from axialis.figures.parts.arrows import arrow, load_arrow
from axialis.figures.parts.dimensions import dimension
from axialis.figures.parts.marks import lettered_point
from axialis.figures.parts.supports import wall
from axialis.figures.placing import Spot
from axialis.figures.primitives import CENTRE_LINE, HEAVY, LIGHT, SHADED, SOLID, THIN, Style


def _pulls(canvas: Canvas, sizes: Sizes, left: float, right: float) -> None:
    load_arrow(canvas, left, LEFT, f"${sizes.symbol('P')}$")
    load_arrow(canvas, right, RIGHT, sizes.label("P"))


def inclined_plane(canvas: Canvas, sizes: Sizes) -> str:
    """A square bar with a plane through it, and its cross-section."""
    half, side = 88.0, 38.0
    slope = heading(math.degrees(sizes.within("theta", math.radians(14), math.radians(166))))
    canvas.polygon(Rectangle(-half, -side / 2, half, side / 2).corners, LIGHT, hollow=True)
    canvas.line((-half + 4, half - 4), CENTRE_LINE)
    reach = slope * (side / 2 + 7) / slope.imag
    canvas.line((-reach, reach), HEAVY)
    radius = min(44.0, max(15.0, 0.7 * side / 2 / slope.imag))
    canvas.line(arc(0j, radius, 0.0, cmath.phase(slope)), THIN)
    beside = complex(max(radius + 5, 14 * slope.real / slope.imag + 5), side / 4)
    canvas.label(sizes.label("theta"), [Spot(beside, RIGHT), Spot(complex(radius, -side / 4))])
    canvas.label("Plane", [Spot(reach + UP * 3, UP)], size=SMALL_SIZE)
    load_arrow(canvas, -half, LEFT, sizes.label("P"))
    load_arrow(canvas, half, RIGHT, f"${sizes.symbol('P')}$")
    section = Rectangle(half + 56, -side / 2, half + 56 + side, side / 2)
    cross_section(canvas, section, sizes, "b")
    canvas.hatch(section.corners)
    canvas.text("Cross-section", complex(section.centre.real, section.y_max + 4), UP, SMALL_SIZE)
    return (
        f"A horizontal bar of square section, with side {sizes.said('b')}, is pulled at both ends by "
        f"{sizes.said('P')}. A plane cuts it at {sizes.said('theta')} to its axis."
    )


def cross_section(canvas: Canvas, square: Rectangle, sizes: Sizes, side: str) -> None:
    """A square with both its sides dimensioned."""
    canvas.polygon(square.corners, LIGHT)
    near, right, top, _ = square.corners
    dimension(canvas, right + 11, top + 11, f"${sizes.symbol(side)}$", RIGHT, (right, top))
    dimension(canvas, near + DOWN * 9, right + DOWN * 9, sizes.label(side), DOWN, (near, right), breaks=False)


def tapered_bar(canvas: Canvas, sizes: Sizes) -> str:
    """A round bar whose diameter changes evenly."""
    length, ratio = 190.0, sizes.within("d1", 0.25, 4.0, per="d2")
    left, right = 22 * min(1.0, ratio), 22 * min(1.0, 1 / ratio)
    canvas.polygon((DOWN * left, length + DOWN * right, length + UP * right, UP * left), LIGHT)
    canvas.texture([(3, length - 3)], CENTRE_LINE)
    _pulls(canvas, sizes, 0, length)
    below = DOWN * 38
    dimension(canvas, below, length + below, sizes.label("L"), UP, (DOWN * left, length + DOWN * right))
    start = DOWN * (left + 6 + max(0.0, right - left) * 0.25)
    arrow(canvas, start, start + 30, THIN)
    canvas.label("$x$", [Spot(start + 33, RIGHT + DOWN * 0.2)])
    first, second = sizes.ends()
    for x, half, name, letter, outward in (
        (0.0, left, "d1", first, LEFT),
        (length, right, "d2", second, RIGHT),
    ):
        lettered_point(canvas, x + DOWN * half, letter, outward + DOWN, 3.5)
        for way in (UP, DOWN):  # the diameter, marked just inside the end
            tip = x - outward * 6 + way * (half + (6 / length) * (left + right - 2 * half))
            arrow(canvas, complex(tip.real, 0), tip, THIN)
        top = x - outward * 6 + UP * half
        canvas.label(sizes.label(name), [Spot(top + UP * rise, UP) for rise in (6.0, 9.0, 12.0)])
    return (
        f"A round bar of length {sizes.said('L')} tapers from {sizes.said('d1')} at {first}, on the left, to "
        f"{sizes.said('d2')} at {second}. It is pulled at both ends by {sizes.said('P')}. "
        f"x runs from {first}."
    )


def tension_test(canvas: Canvas, sizes: Sizes) -> str:
    """A specimen with its gauge marks."""
    gauge, shoulder, grip, end, thin, thick = 55.0, 66.0, 84.0, 112.0, 8.0, 15.0
    shares = [i / 8 for i in range(9)]
    fillet = [complex(shoulder + (grip - shoulder) * u, thin + (thick - thin) * u**2) for u in shares]
    half = mirrored([*fillet, complex(end, thick)])
    canvas.polygon([*half, *(-corner for corner in half)], LIGHT)
    for way in (-1, 1):
        canvas.polygon(Rectangle.around((way * grip + DOWN * thick, way * end + UP * thick)).corners, SHADED)
        canvas.texture([(way * gauge + DOWN * thin, way * gauge + UP * thin)])
        canvas.circle(way * gauge, 1.4, SOLID)
    _pulls(canvas, sizes, -end, end)
    marks = (-gauge + DOWN * thin, gauge + DOWN * thin)
    dimension(canvas, -gauge + DOWN * 25, gauge + DOWN * 25, sizes.label("L"), UP, marks)
    arrow(canvas, 18 + UP * (thin + 13), 18 + UP * thin, THIN)
    arrow(canvas, 18 + DOWN * (thin + 9), 18 + DOWN * thin, THIN)
    canvas.label(sizes.label("d"), [Spot(18 + UP * (thin + 15), UP)])
    canvas.line((-gauge, complex(-gauge - 12, thin + 13)), THIN)
    canvas.label("Gauge mark", [Spot(complex(-gauge - 12, thin + 14), UP)], size=SMALL_SIZE)
    return (
        f"A round test specimen with thickened ends is pulled by {sizes.said('P')}. Its middle has "
        f"the diameter {sizes.said('d')}, and two gauge marks {sizes.said('L')} apart."
    )


def uneven_heating(canvas: Canvas, sizes: Sizes) -> str:
    """A bar between walls, under a graph of its rise in temperature."""
    length, half, base, peak = 215.0, 10.0, 32.0, 50.0
    power, (first, second) = sizes.within("n", 0.1, 12.0), sizes.ends()

    def curve(share: float) -> complex:
        return complex(length * share, base + peak * share**power)

    points = [curve(i / 40) for i in range(41)]
    canvas.polygon((*points, complex(length, base)), Style(0.0, 0.88))
    canvas.texture([(complex(point.real, base), point) for point in points[4::4]])
    canvas.line((UP * base, complex(length, base)), THIN)
    canvas.line(points, HEAVY._replace(width=1.1))
    law = f"${sizes.symbol('dT')} (x/{sizes.symbol('L')})^{{{sizes.symbol('n')}}}$"
    canvas.label(law, [Spot(curve(0.7) + complex(-3, 3), LEFT + UP)])
    canvas.label(sizes.label("dT"), [Spot(curve(1.0) + 4, RIGHT)])
    canvas.polygon(Rectangle(0, -half, length, half).corners, LIGHT)
    for x, outward, letter in ((0.0, LEFT, first), (length, RIGHT, second)):
        wall(canvas, complex(x, -half - 11), complex(x, half + 11), outward)
        canvas.label(f"${point_symbol(letter)}$", [Spot(complex(x, half + 3) - outward * 3, UP - outward)])
    arrow(canvas, DOWN * (half + 7), 34 + DOWN * (half + 7), THIN)
    canvas.label("$x$", [Spot(37 + DOWN * (half + 7), RIGHT)])
    feet = (DOWN * (half + 11), length + DOWN * (half + 11))
    dimension(canvas, DOWN * 32, length + DOWN * 32, sizes.label("L"), UP, feet)
    return (
        f"A bar of length {sizes.said('L')} is fixed between walls at {first} and {second}. A graph "
        f"shows the change in temperature, from zero at {first} to {sizes.said('dT')} at {second}. "
        f"It grows as the distance x from {first} to the power {sizes.said('n')}."
    )
