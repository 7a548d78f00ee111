"""Where a printed sheet's boxes lie, and the corner codes by which a scanned page is recognised.

Lengths are in points, from the top left corner of the page, with y downward. Pages count from 1.
"""

import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum, StrEnum
from functools import cached_property
from typing import Any, NamedTuple, Self

MILLIMETRE = 72 / 25.4
MODULES = 21  # along a side of a version 1 QR code, which holds 27 digits at level Q
MODULE = 0.6 * MILLIMETRE  # smaller ones are lost in photos
CODE_SIDE = MODULES * MODULE
CODE_INSET = 6.4 * MILLIMETRE  # clear of the edge that a printer leaves blank
CLEAR_CORNER = CODE_INSET + CODE_SIDE + 4 * MODULE  # nothing else is printed in a square of this side
STAMP_KEY, LAYOUT_KEY = "/AxialisSheet", "/AxialisLayout"  # in the information of a sheet's PDF
STAMP_FIELD, NAME_FIELD, ID_FIELD = "axialis_sheet", "axialis_name", "axialis_id"  # in its form

_PAYLOAD = re.compile(r"([0-9]{6})([0-9]{13})([0-9]{4})([0-9]{3})([0-3])")


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def grown(self, across: float, down: float) -> "Rect":
        """With this much added on each side."""
        return Rect(self.left - across, self.top - down, self.right + across, self.bottom + down)


class RegionKind(StrEnum):
    ANSWER = "answer"  # a box for a number
    OPTION = "option"  # the tick box of one option of a choice
    BY_HAND = "by hand"  # the area for a part that a person marks
    NAME = "name"  # where the name is written on a spare sheet
    ID = "id"  # likewise the student's id


class Region(NamedTuple):
    """A place to write in. `rect` follows its printed outline, and nothing is printed inside."""

    kind: RegionKind
    page: int
    rect: Rect
    label: str = ""  # of the part, as in "2b"
    option: str = ""  # the letter that is printed beside a tick box


@dataclass(frozen=True)
class SheetLayout:
    """One printing of one sheet."""

    width: float
    height: float
    pages: int
    regions: tuple[Region, ...]

    def on_page(self, page: int) -> list[Region]:
        return [region for region in self.regions if region.page == page]

    @cached_property
    def tag(self) -> str:
        """Tells a reprint whose boxes have moved from the papers that were printed before it."""
        return _digits(4, "layout", json.dumps(self.to_dict()))

    def to_dict(self) -> dict[str, Any]:
        """For the record, to a tenth of a point."""
        return {
            "size": [_rounded(self.width), _rounded(self.height)],
            "pages": self.pages,
            "regions": [
                [each.kind.value, each.page, *map(_rounded, each.rect), each.label, each.option]
                for each in self.regions
            ],
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Raises ValueError, LookupError or TypeError if the data is damaged."""
        width, height = map(float, data["size"])
        regions = tuple(
            Region(RegionKind(kind), int(page), Rect(*map(float, edges)), str(label), str(option))
            for kind, page, *edges, label, option in data["regions"]
        )
        return cls(width, height, int(data["pages"]), regions)


class Corner(IntEnum):
    TOP_LEFT = 0
    TOP_RIGHT = 1
    BOTTOM_RIGHT = 2
    BOTTOM_LEFT = 3

    def square(self, width: float, height: float) -> Rect:
        """Where this corner's code lies, upright, on a page of this size."""
        far = CODE_INSET + CODE_SIDE
        left = CODE_INSET if self in (Corner.TOP_LEFT, Corner.BOTTOM_LEFT) else width - far
        top = CODE_INSET if self in (Corner.TOP_LEFT, Corner.TOP_RIGHT) else height - far
        return Rect(left, top, left + CODE_SIDE, top + CODE_SIDE)


class PageCode(NamedTuple):
    """What a page's four codes share. Its tags are short digests, from which nothing can be recovered."""

    exam: str
    sheet: str
    layout: str
    page: int

    def payload(self, corner: Corner) -> str:
        """The digits in one corner's QR code."""
        return f"{self.exam}{self.sheet}{self.layout}{self.page:03d}{corner:d}"


def parse_payload(text: str) -> tuple[PageCode, Corner] | None:
    """None for a QR code that is not a corner code."""
    if not (match := _PAYLOAD.fullmatch(text)):
        return None
    exam, sheet, layout, page, corner = match.groups()
    return PageCode(exam, sheet, layout, int(page)), Corner(int(corner))


def exam_tag(instructor_secret: str) -> str:
    """The same for every sheet of an exam."""
    return _digits(6, "exam", instructor_secret)


def sheet_tag(stamp: str) -> str:
    """Differs, as the stamp does, for another student, exam or set of givens."""
    return _digits(13, "sheet", stamp)


def page_code(instructor_secret: str, stamp: str, layout: SheetLayout, page: int) -> PageCode:
    """The code of one page of the sheet that has this stamp."""
    return PageCode(exam_tag(instructor_secret), sheet_tag(stamp), layout.tag, page)


def code_modules(code: PageCode, corner: Corner) -> bytes:
    """The QR code, row by row from the top, with a byte for each module: 0 is black and 255 white."""
    import numpy as np
    import zxingcpp

    symbol = zxingcpp.create_barcode(code.payload(corner), zxingcpp.BarcodeFormat.QRCode, ec_level="Q")
    return np.asarray(zxingcpp.write_barcode_to_image(symbol, add_quiet_zones=False)).tobytes()


def _digits(count: int, purpose: str, text: str) -> str:
    digest = hashlib.sha256(f"{purpose} {text}".encode()).digest()
    return str(int.from_bytes(digest) % 10**count).zfill(count)


def _rounded(length: float) -> float:
    return round(float(length), 1)
