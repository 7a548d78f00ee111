"""A QR code as a drawing."""

import re

import segno

from axialis.figures.primitives import SOLID, Drawing, Path

_MODULE = 2.0  # points: 0.7 mm survives a photocopier
_QUIET_MODULES = 4


def qr_code(address: str) -> Drawing:
    rows = list(segno.make(address, error="m", micro=False).matrix_iter(border=_QUIET_MODULES))
    runs = []
    for y, row in enumerate(rows):
        for run in re.finditer(b"\1+", bytes(row)):
            corners = ((run.start(), y), (run.end(), y), (run.end(), y + 1), (run.start(), y + 1))
            runs.append(tuple(complex(*corner) * _MODULE for corner in corners))
    side = len(rows) * _MODULE
    return Drawing(side, side, (Path(tuple(runs), True, SOLID),), (), f"QR code for {address}")
