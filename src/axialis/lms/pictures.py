"""Figures as PNG files, named by their content."""

from dataclasses import dataclass, fields
from functools import lru_cache
from hashlib import sha256
from typing import Any

from axialis.figures import Drawing, to_png
from axialis.lms.packaging import element
from axialis.markup.nodes import once_per_node

_PIXELS_PER_POINT = 4 / 3
_OVERSIZE = 2  # enough, since a browser halves the picture again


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


@once_per_node
def picture_of(drawing: Drawing) -> Picture:
    """The drawing as a PNG, named by its content."""
    return _picture(*(getattr(drawing, field.name) for field in fields(drawing)))


# Keyed by content, since figures without numbers often come out alike from one variant to the next.
@lru_cache(maxsize=256)
def _picture(*contents: Any) -> Picture:
    drawing = Drawing(*contents)
    png = to_png(drawing, oversize=_OVERSIZE)
    width, height = (round(size * _PIXELS_PER_POINT) for size in (drawing.width, drawing.height))
    return Picture(f"axialis-{sha256(png).hexdigest()[:16]}.png", png, width, height, drawing.alt)
