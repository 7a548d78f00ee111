"""Figures as PNG files, named by their content."""

from dataclasses import dataclass
from functools import lru_cache
from hashlib import sha256

from axialis.figures import Drawing, to_png
from axialis.lms.packaging import element

_PIXELS_PER_POINT = 4 / 3


@dataclass(frozen=True)
class Picture:
    name: str
    png: bytes
    width: int  # in CSS pixels; the file has twice as many
    height: int
    alt: str

    def html(self, source: str, **attributes: str) -> str:
        """Its <img/>, with `source` as the address."""
        size = {"width": str(self.width), "height": str(self.height)}
        return element("img", {"src": source, "alt": self.alt, **size, **attributes})


# The sketches in worked solutions are the same objects from one variant to the next.
@lru_cache(maxsize=128)
def picture_of(drawing: Drawing) -> Picture:
    """The drawing as a PNG, named by its content."""
    png = to_png(drawing)
    width, height = (round(size * _PIXELS_PER_POINT) for size in (drawing.width, drawing.height))
    return Picture(f"axialis-{sha256(png).hexdigest()[:16]}.png", png, width, height, drawing.alt)
