"""Finding a page in a picture by its corner codes."""

from dataclasses import dataclass, field

import numpy as np
import zxingcpp
from PIL import Image, ImageFilter, ImageOps

from axialis.exams.sheet_layout import (
    CODE_INSET,
    MODULES,
    Corner,
    PageCode,
    Rect,
    SheetLayout,
    code_modules,
    parse_payload,
)
from axialis.submissions.scans.pixels import (
    Homography,
    Points,
    corners_of,
    cut_out,
    fit_affine,
    fit_homography,
    project,
)

_QR_CODES = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
_SECOND_LOOK_SCALE = 4.0  # pixels to the point
_SEARCH_REACH = 5 * CODE_INSET


@dataclass
class Sighting:
    """The codes of one page that a picture shows."""

    code: PageCode
    outlines: dict[Corner, Points] = field(default_factory=dict)  # in pixels, from each code's top left
    is_mirrored: bool = False  # seen through the paper, from the back

    def mappings(self, layout: SheetLayout) -> list[Homography]:
        """From the page to the picture. With a corner lost, it is not known whether there is perspective."""
        source = np.vstack([corners_of(each.square(layout.width, layout.height)) for each in self.outlines])
        target = np.vstack(list(self.outlines.values()))
        if len(self.outlines) == len(Corner):
            return [fit_homography(source, target)]
        if len(self.outlines) == 3:
            return [fit_affine(source, target), fit_homography(source, target)]
        return [_fit_similarity(source, target), fit_affine(source, target)]


def sightings_in(picture: Image.Image, *, thorough: bool = False) -> list[Sighting]:
    """The page with most codes first. A corner or two of a further page is only the stack beneath."""
    found: dict[PageCode, Sighting] = {}
    _add_codes(picture, found)
    if thorough:  # speckle and dithering hide a code, and so does poor contrast
        smooth = picture.filter(ImageFilter.BoxBlur(max(picture.size) / 2000))
        _add_codes(ImageOps.autocontrast(smooth, cutoff=0.2), found)
    for sighting in found.values():
        sighting.is_mirrored = _is_mirrored(picture, sighting)
    ranked = sorted(found.values(), key=lambda each: (each.is_mirrored, -len(each.outlines)))
    return ranked[:1] + [each for each in ranked[1:] if len(each.outlines) >= 3 and not each.is_mirrored]


def look_again(picture: Image.Image, sighting: Sighting, layout: SheetLayout) -> None:
    """Adds the codes that can be read once their corner is straightened, enlarged and given contrast."""
    for corner in Corner:
        if corner in sighting.outlines:
            continue
        mapping = sighting.mappings(layout)[0]
        area = corner.square(layout.width, layout.height).grown(_SEARCH_REACH, _SEARCH_REACH)
        close_up = ImageOps.autocontrast(cut_out(picture, mapping, area, _SECOND_LOOK_SCALE))
        for view in (
            close_up.filter(ImageFilter.UnsharpMask(4, 120, 0)),
            close_up.filter(ImageFilter.BoxBlur(2)),
        ):
            found: dict[PageCode, Sighting] = {}
            _add_codes(view, found)
            if sighting.code in found and corner in (outlines := found[sighting.code].outlines):
                sighting.outlines[corner] = project(mapping, outlines[corner] / _SECOND_LOOK_SCALE + area[:2])
                break


def _add_codes(picture: Image.Image, found: dict[PageCode, Sighting]) -> None:
    for symbol in zxingcpp.read_barcodes(picture, _QR_CODES, try_invert=False):
        if parsed := parse_payload(symbol.text):
            code, corner = parsed
            at = symbol.position
            outline = [
                (each.x, each.y) for each in (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
            ]
            found.setdefault(code, Sighting(code)).outlines.setdefault(corner, np.array(outline, np.float64))


def _is_mirrored(picture: Image.Image, sighting: Sighting) -> bool:
    """The decoder reads a mirrored code without saying so."""
    if len(sighting.outlines) >= 3:
        x, y = np.array([sighting.outlines[corner].mean(axis=0) for corner in sorted(sighting.outlines)]).T
        return bool(x @ np.roll(y, -1) < y @ np.roll(x, -1))
    corner, outline = next(iter(sighting.outlines.items()))
    square = Rect(0, 0, MODULES, MODULES)
    seen = np.asarray(cut_out(picture, fit_homography(corners_of(square), outline), square, 1)).ravel()
    printed = np.frombuffer(code_modules(sighting.code, corner), np.uint8).reshape(MODULES, MODULES)
    direct, mirrored = (np.corrcoef(seen, each.ravel())[0, 1] for each in (printed, printed.T))
    return bool(mirrored > direct + 0.2)


def _fit_similarity(source: Points, target: Points) -> Homography:
    turn, shift = np.polyfit(source @ (1, 1j), target @ (1, 1j), 1)
    return np.array([(turn.real, -turn.imag, shift.real), (turn.imag, turn.real, shift.imag), (0, 0, 1)])
