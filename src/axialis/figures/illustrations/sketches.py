"""The sketch with which the solution of an illustrated problem begins. Each returns its alt text."""

import cmath
import math

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, arc, dot, heading, unit
from axialis.figures.illustrations.sizes import Sizes
from axialis.figures.parts.arrows import arrow, load_arrow
from axialis.figures.parts.dimensions import angle_mark, dimension, extension_line
from axialis.figures.parts.marks import lettered_point
from axialis.figures.placing import Spot, beside
from axialis.figures.primitives import DARK, DASHED, HEAVY, LIGHT, OUTLINE, SOLID, THIN, UNKNOWN, Style

_STRESS = Style(0.6)


def inclined_cut(canvas: Canvas, sizes: Sizes) -> str:
    """The bar on one side of the plane, with the resultants of the two stresses."""
    half, slope = 17.0, heading(math.degrees(sizes.within("theta", math.radians(20), math.radians(160))))
    reach, normal = slope * half / slope.imag, slope / UP
    left = -abs(reach.real) - 45
    canvas.polygon((complex(left, -half), -reach, reach, complex(left, half)), LIGHT, hollow=True)
    canvas.line((-reach, reach), HEAVY)
    load_arrow(canvas, left, LEFT, f"${sizes.symbol('P')}$", length=20.0)
    radius = max(11.0, 11.0 / slope.imag) if slope.real > 0 else 11.0
    canvas.line((-reach, -reach + radius + 18), DASHED)
    angle_mark(canvas, -reach, RIGHT, slope, f"${sizes.symbol('theta')}$", radius)
    load_arrow(canvas, reach * 0.3, normal, r"$\sigma_n A_\theta$", length=30.0, style=UNKNOWN)
    along = slope if slope.real >= 0 else -slope
    start = reach * 0.3 + normal * 4 + along * 3
    load_arrow(canvas, start, along, r"$\tau A_\theta$", length=26.0, style=UNKNOWN)
    return (
        "The part of the bar to the left of the plane. The load pulls it to the left. On the plane, the "
        "normal stress times the plane's area pulls square to it, "
        "and the shear stress times that area along it."
    )


def whirling_free_body(canvas: Canvas, sizes: Sizes) -> str:
    """The mass, with its two forces and its acceleration."""
    wire = cmath.rect(1, math.pi / 2 + sizes.within("theta", math.radians(22), math.radians(72)))
    canvas.line((UP * 6, UP * 42), DASHED)
    load_arrow(canvas, wire * 6, wire, "$N$", length=40.0, style=UNKNOWN)
    load_arrow(canvas, DOWN * 6, DOWN, f"${sizes.symbol('m')} g$", length=24.0)
    canvas.circle(0j, 6.0, DARK)
    angle = sizes.symbol("theta")
    angle_mark(canvas, 0j, UP, wire, f"${angle}$", 22.0)
    label = rf"$a = \omega^2 {sizes.symbol('L')} \sin {angle}$"
    arrow(canvas, complex(-14, -6), complex(-44, -6), THIN._replace(dash=(2.5, 1.5)))
    canvas.label(label, [Spot(complex(-10, -11), LEFT + DOWN)])
    return (
        "The mass with its weight acting down and the tension N acting along the wire. "
        "It accelerates towards the axis of its circle."
    )


def cone_below_section(canvas: Canvas, sizes: Sizes) -> str:
    """The tip of the cone, hanging from the stress on a section."""
    height, radius = 58.0, 13.0
    canvas.polygon((0j, complex(radius, height), complex(-radius, height)), LIGHT)
    for x in (-10, -5, 0, 5, 10):
        arrow(canvas, complex(x, height), complex(x, height + 13), _STRESS)
    canvas.label(r"$\sigma A(x)$", [Spot(UP * (height + 16), UP)])
    weight = UP * 0.75 * height
    canvas.circle(weight, 1.3, SOLID)
    arrow(canvas, weight, weight + DOWN * 19, Style(1.1))
    canvas.label(r"$\gamma x A(x)/3$", [Spot(weight + complex(12, -10), RIGHT)])
    features = (0j, complex(-radius, height))
    dimension(canvas, -radius - 11, complex(-radius - 11, height), "$x$", LEFT, features)
    return "The cone below the height x. The stress on the section, times its area, holds up its weight."


def tapered_element(canvas: Canvas, sizes: Sizes) -> str:
    """The bar, with a thin slice shaded."""
    length, ratio = 130.0, sizes.within("d1", 0.25, 4.0, per="d2")
    left, right = 17 * min(1.0, ratio), 17 * min(1.0, 1 / ratio)

    def rim(x: float) -> Point:
        return complex(x, left + (right - left) * x / length)

    near, far = 62.0, 69.0
    for start, end, style in ((0.0, length, LIGHT), (near, far, DARK)):
        canvas.polygon((rim(start).conjugate(), rim(end).conjugate(), rim(end), rim(start)), style)
    for x, outward, name in zip((0.0, length), (LEFT, RIGHT), sizes.ends(), strict=True):
        load_arrow(canvas, x, outward, f"${sizes.symbol('P')}$", length=18.0)
        lettered_point(canvas, rim(x), name, UP, 3.0)
    below = DOWN * 25
    dimension(canvas, below, near + below, "$x$", UP, (rim(0).conjugate(), rim(near).conjugate()))
    extension_line(canvas, rim(far).conjugate(), far + below)
    arrow(canvas, far + 11 + below, far + below, THIN)
    canvas.label(r"$\mathrm{d}x$", [Spot(far + 13 + below, RIGHT)])
    canvas.label("$d(x)$", [Spot(rim((near + far) / 2) + UP * 4, UP)])
    return "The tapered bar, with a slice of length dx at the distance x from its left end."


def diagonal_triangle(canvas: Canvas, sizes: Sizes) -> str:
    """The movement of the corner, resolved along the diagonal and across it."""
    ratio = sizes.within("h", 0.6, 1.3, per="b")
    width = min(120.0, 82.0 / ratio)
    corner, growth = complex(width, width * ratio), 58.0 if sizes.within("eps_x", -1.0, 1.0) >= 0 else -40.0
    along, moved = unit(corner), corner + growth
    foot = corner + along * dot(growth, along)
    canvas.polygon((0j, width, corner), LIGHT._replace(width=0.5), hollow=True)
    canvas.line((0j, corner), OUTLINE)
    canvas.line((0j, moved), DASHED)
    if turn := sizes.symbol("phi"):
        radius = 0.66 * min(abs(corner), abs(moved))
        canvas.line(arc(0j, radius, cmath.phase(moved), cmath.phase(corner)), THIN)
        canvas.text(f"${turn}$", unit(along + unit(moved)) * (radius + 8))
    for start, end in ((corner, moved), (corner, foot), (foot, moved)):
        arrow(canvas, start, end, Style(0.8))
    b, h, way = sizes.symbol("b"), sizes.symbol("h"), math.copysign(1, growth)
    size = r"\delta" if growth > 0 else r"|\delta|"
    canvas.label(f"${size}$", beside(corner, moved, 2.5, DOWN * way, (0.3, 0.5, 0.7)), rank=0)
    stretch = [Spot(corner + complex(3, -8), RIGHT)] if growth < 0 else beside(corner, foot, 3.0, along * UP)
    canvas.label(f"${b} {size}/L_d$", stretch, rank=0)
    canvas.label(f"${h} {size}/L_d$", beside(foot, moved, 3.0, along * way), rank=0)
    canvas.label(f"${b}$", [Spot(width / 2 + DOWN * 3, DOWN)])
    canvas.label(f"${h}$", beside(width, corner, 3.0, RIGHT, (0.4, 0.25)))
    canvas.label("$L_d$", beside(0j, corner, 3.0, along * UP * way, (0.35, 0.25)))
    return (
        "The diagonal as the long side of a right triangle. Its upper end moves parallel to the base, "
        "and that movement is resolved along the diagonal and across it."
    )
