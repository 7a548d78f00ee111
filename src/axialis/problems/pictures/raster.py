"""A picture as it is printed and stored."""

from base64 import b64decode, b64encode
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

MediaType = Literal["image/png", "image/jpeg"]
_SIGNATURES: dict[MediaType, bytes] = {"image/png": b"\x89PNG\r\n\x1a\n", "image/jpeg": b"\xff\xd8\xff"}


@dataclass(frozen=True)
class Raster:
    """Pixels and nothing else: upright, opaque, and with none of the file's metadata."""

    data: bytes = field(repr=False)
    width: float  # on the page, in points
    height: float
    source: str  # the SHA-256 of the file that it was made from

    @property
    def media_type(self) -> MediaType:
        return "image/png" if self.data.startswith(_SIGNATURES["image/png"]) else "image/jpeg"

    def to_dict(self) -> dict[str, Any]:
        """As the record of an exam keeps it."""
        encoded = b64encode(self.data).decode()
        return {"width": self.width, "height": self.height, "source": self.source, "data": encoded}

    @classmethod
    def from_dict(cls, row: Mapping[str, Any]) -> "Raster":
        """Raises ValueError, LookupError or TypeError if the row is damaged."""
        data = b64decode(row["data"], validate=True)
        if not data.startswith(tuple(_SIGNATURES.values())):
            raise ValueError("a picture is neither PNG nor JPEG")
        return cls(data, float(row["width"]), float(row["height"]), row["source"])
