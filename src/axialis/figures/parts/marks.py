"""Letters, springs and the grain of concrete."""

from axialis.figures.canvas import Canvas
from axialis.figures.geometry import Point, Rectangle, heading, unit
from axialis.figures.notation import point_symbol
from axialis.figures.placing import around
from axialis.figures.primitives import OUTLINE, Style


def lettered_point(canvas: Canvas, at: Point, name: str, prefer: Point, clear: float) -> None:
    """The point's name, as near to it as there is room, and at least `clear` away."""
    distances = (clear + more for more in (0, 2.5, 5, 8, 11, 14))
    canvas.label(f"${point_symbol(name)}$", around(at, distances, prefer), rank=0)


def spring(canvas: Canvas, start: Point, end: Point, width: float = 9.0, style: Style = OUTLINE) -> None:
    """A zigzag between two straight leads."""
    length, along = abs(end - start), unit(end - start)
    coiled = min(0.64 * length, 60.0)
    bends = 2 * max(3, round(coiled / 7))
    first = start + along * (length - coiled) / 2
    corners = (complex(coiled * (i + 0.5) / bends, (-1) ** i * width / 2) for i in range(bends))
    zigzag = [first + along * corner for corner in corners]
    canvas.line((start, first, *zigzag, first + along * coiled, end), style)


def stipple(canvas: Canvas, box: Rectangle) -> None:
    """Grains of aggregate, scattered evenly by a low-discrepancy sequence so that every run is the same."""
    inner, grains = box.grown(-2.5), []
    for i in range(int(box.width * box.height / 130)):
        x, y = (0.5 + i * 0.7548777) % 1, (0.5 + i * 0.5698403) % 1
        middle = complex(inner.x_min + x * inner.width, inner.y_min + y * inner.height)
        size = 1.3 if i * i % 7 == 2 else 0.4
        grains.append([middle + size * heading(47 * i + 120 * corner) for corner in range(4)])
    canvas.texture(grains, Style(0.35, stroke=0.35))
