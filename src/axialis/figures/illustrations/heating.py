"""A bar between walls, under a graph of its rise in temperature."""

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Rectangle
from axialis.figures.illustrations.sizes import Sizes
from axialis.figures.notation import point_symbol
from axialis.figures.parts.arrows import arrow
from axialis.figures.parts.dimensions import dimension
from axialis.figures.parts.supports import wall
from axialis.figures.placing import Spot
from axialis.figures.primitives import HEAVY, LIGHT, THIN, Style


def uneven_heating(canvas: Canvas, sizes: Sizes) -> str:
    """The bar, under the graph."""
    length, half, base, peak = 215.0, 10.0, 32.0, 50.0
    power = sizes.within("n", 0.1, 12.0)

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
    for x, outward, letter in zip((0.0, length), (LEFT, RIGHT), sizes.ends(), strict=True):
        wall(canvas, complex(x, -half - 11), complex(x, half + 11), outward)
        canvas.label(f"${point_symbol(letter)}$", [Spot(complex(x, half + 3) - outward * 3, UP - outward)])
    arrow(canvas, DOWN * (half + 7), 34 + DOWN * (half + 7), THIN)
    canvas.label("$x$", [Spot(37 + DOWN * (half + 7), RIGHT)])
    feet = (DOWN * (half + 11), length + DOWN * (half + 11))
    dimension(canvas, DOWN * 32, length + DOWN * 32, sizes.label("L"), features=feet)
    first, second = sizes.ends()
    return (
        f"A bar of length {sizes.said('L')} is fixed between walls at {first} and {second}. A graph "
        f"shows the change in temperature, from zero at {first} to {sizes.said('dT')} at {second}. "
        f"It grows as the distance x from {first} to the power {sizes.said('n')}."
    )
