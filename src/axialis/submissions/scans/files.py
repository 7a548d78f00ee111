"""The pages of a PDF or an image file, as grey pictures."""

import struct
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Protocol

import numpy as np
import pypdfium2
from PIL import Image, ImageFile, ImageOps, UnidentifiedImageError

from axialis.errors import AxialisError
from axialis.submissions.page_content import PDFIUM_LOCK

MAX_PIXELS = 110_000_000  # A3 at 600 dpi has 70 million, and a phone's largest ordinary photo 108
MAX_PAGES = 50_000  # in one file

_PDF_SIDE = 2300  # pixels along the longer side: about 200 dpi
_LONGEST_SIDE = 4200
_FORMATS = ("JPEG", "PNG", "TIFF", "HEIF", "WEBP", "BMP")
_DECODING_ERRORS = (OSError, ValueError, SyntaxError, EOFError, TypeError, RuntimeError, struct.error)
_TOO_LARGE = f"The image is larger than the limit of {MAX_PIXELS // 10**6} million pixels. Scan at 300 dpi."
_DAMAGED = "The image is damaged or cut short. Scan it again."


class Pages(Protocol):
    """Both methods raise AxialisError, with a sentence that names no file."""

    def __len__(self) -> int: ...

    def picture(self, number: int, *, finer: bool = False) -> Image.Image:
        """Pages count from 1. `finer` asks for more pixels, where there may be more."""


@contextmanager
def open_pages(path: Path) -> Iterator[Pages]:
    """Raises AxialisError, with a sentence that names no file."""
    with path.open("rb") as file:
        is_pdf = b"%PDF-" in file.read(1024)
    with PDFIUM_LOCK, closing(_Pdf(path) if is_pdf else _Frames(path)) as pages:
        if len(pages) > MAX_PAGES:
            raise AxialisError(f"The file has more than {MAX_PAGES:,} pages. Split it.")
        yield pages


class _Pdf:
    def __init__(self, path: Path) -> None:
        try:
            self._document = pypdfium2.PdfDocument(path)
            self._document.init_forms()
        except pypdfium2.PdfiumError as error:
            locked = error.err_code == pypdfium2.raw.FPDF_ERR_PASSWORD
            cause = "is encrypted with a password" if locked else "is damaged and cannot be opened"
            raise AxialisError(f"The PDF {cause}.") from None

    def __len__(self) -> int:
        return len(self._document)

    def picture(self, number: int, *, finer: bool = False) -> Image.Image:
        try:
            page = self._document[number - 1]
            try:
                for image in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]):
                    _check_size(*image.get_px_size())
                if not finer and (scan := _sole_picture(page)):
                    return scan
                scale = (_LONGEST_SIDE if finer else _PDF_SIDE) / max(*page.get_size(), 1)
                picture: Image.Image = page.render(scale=scale, grayscale=True).to_pil().convert("L")
                return picture
            finally:
                page.close()
        except (pypdfium2.PdfiumError, ValueError):
            raise AxialisError("This page of the PDF is damaged. Scan it again.") from None

    def close(self) -> None:
        self._document.close()


def _sole_picture(page: pypdfium2.PdfPage) -> Image.Image | None:
    """The one picture that a copier puts on a page. Taking it out is three times as quick as rendering it."""
    raw = pypdfium2.raw
    visible = (
        each
        for each in page.get_objects(max_depth=1)
        if raw.FPDFTextObj_GetTextRenderMode(each) != raw.FPDF_TEXTRENDERMODE_INVISIBLE  # a copier's own OCR
    )
    image, other = next(visible, None), next(visible, None)
    if other is not None or not isinstance(image, pypdfium2.PdfImage) or raw.FPDFPage_GetAnnotCount(page):
        return None
    (width, height), at = image.get_px_size(), image.get_matrix()
    if at.b or at.c or min(at.a, at.d, width, height) <= 0 or not 0.9 < at.a / at.d * height / width < 1.1:
        return None
    if image.get_metadata().colorspace == raw.FPDF_COLORSPACE_UNKNOWN:
        return None  # a stencil, whose ink may be either bit
    picture: Image.Image = image.get_bitmap().to_pil().convert("L")
    return _reduced(picture).rotate(-page.get_rotation(), expand=True)


def _reduced(picture: Image.Image) -> Image.Image:
    return picture.reduce(-(-max(picture.size) // _LONGEST_SIDE))


class _Frames:
    def __init__(self, path: Path) -> None:
        import pi_heif

        pi_heif.register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)
        with _decoding():
            self._image = Image.open(path, formats=_FORMATS)
        self._length = 1  # the further frames of a phone's photo are previews and depth maps
        while self._image.format == "TIFF" and self._length <= MAX_PAGES and self._has_frame(self._length):
            self._length += 1

    def _has_frame(self, index: int) -> bool:
        if index > 1 and self._image.tell() != index - 1:
            return False  # the one before was damaged, and nothing leads past it
        try:
            with _decoding():
                try:
                    self._image.seek(index)
                except EOFError:
                    return False
        except AxialisError:
            self._image.seek(0)  # it counts as a page, and its fault is given when it is asked for
        return True

    def __len__(self) -> int:
        return self._length

    def picture(self, number: int, *, finer: bool = False) -> Image.Image:
        image = self._image
        with _decoding():
            if self._length > 1:
                image.seek(number - 1)
            _check_size(*image.size)
            shrink = -(-max(image.size) // _LONGEST_SIDE)
            if image.format in ("JPEG", "MPO"):
                image.draft("L", (max(image.width // shrink, 1), max(image.height // shrink, 1)))
            picture = _grey(ImageOps.exif_transpose(image))
            across, down = map(float, image.info.get("dpi", (1, 1)))
        if across > 0 and 0.25 < down / across < 0.9:  # a fax's pixels are not square
            picture = picture.resize((picture.width, round(picture.height * across / down)))
        return _reduced(picture)

    def close(self) -> None:
        self._image.close()


@contextmanager
def _decoding() -> Iterator[None]:
    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint makes Pillow accept half a picture
    try:
        with warnings.catch_warnings(action="ignore"):  # about odd metadata, and sizes within our limit
            yield
    except Image.DecompressionBombError:
        raise AxialisError(_TOO_LARGE) from None
    except UnidentifiedImageError:
        raise AxialisError("This is not a JPEG, PNG, TIFF or HEIC image, or it is damaged.") from None
    except _DECODING_ERRORS:
        raise AxialisError(_DAMAGED) from None


def _check_size(width: int, height: int) -> None:
    if width * height > MAX_PIXELS:
        raise AxialisError(_TOO_LARGE)


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # Pillow would clip sixteen bits rather than scale them
        return Image.fromarray((np.asarray(image) >> 8).astype(np.uint8))
    if not image.has_transparency_data:
        return image.convert("L")
    grey, opacity = image.convert("RGBA").convert("LA").split()
    return Image.composite(grey, Image.new("L", image.size, 255), opacity)
