"""A QR code as a drawing."""

import re
from typing import Any

from axialis.figures.primitives import SOLID, Drawing, Path

_MODULE = 2.0  # points: 0.7 mm survives a photocopier
_QUIET_MODULES = 4


def qr_code(address: str) -> Drawing:
    """With the white border that a reader needs."""
    import zxingcpp

    symbol = zxingcpp.create_barcode(address, zxingcpp.BarcodeFormat.QRCode, ec_level="M")
    image: Any = zxingcpp.write_barcode_to_image(symbol, add_quiet_zones=False)
    pixels, count = bytes(image), image.shape[0]
    rows = [pixels[start : start + count] for start in range(0, len(pixels), count)]
    runs = []
    for y, row in enumerate(rows, _QUIET_MODULES):
        for run in re.finditer(b"\0+", row):
            left, right = (edge + _QUIET_MODULES for edge in run.span())
            corners = ((left, y), (right, y), (right, y + 1), (left, y + 1))
            runs.append(tuple(complex(*corner) * _MODULE for corner in corners))
    side = (count + 2 * _QUIET_MODULES) * _MODULE
    return Drawing(side, side, (Path(tuple(runs), True, SOLID),), (), f"QR code for {address}")
