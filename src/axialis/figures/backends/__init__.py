"""Ways to draw a `Drawing`."""

from axialis.figures.backends.svg import to_svg
from axialis.figures.primitives import Drawing

__all__ = ["to_png", "to_svg"]


def to_png(drawing: Drawing, pixels_per_point: float = 8 / 3, oversize: int = 3) -> bytes:
    """By default two pixels to a CSS pixel: show it `drawing.width * 4 / 3` CSS pixels wide.

    Shapes are drawn `oversize` times too large and averaged down, which smooths their edges.
    """
    from axialis.figures.backends.png import render_png

    return render_png(drawing, pixels_per_point, oversize)
