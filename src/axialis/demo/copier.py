"""A simulated exam room and copier: writing on printed sheets, and scanning them."""

import io
import random
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pikepdf
import pypdfium2
from PIL import Image, ImageFilter

from axialis.demo.handwriting import HEIGHT, LINE
from axialis.exams.sheet_layout import Rect
from axialis.files.atomic import replacing


@dataclass
class Paper:
    """One printed page."""

    picture: Image.Image
    dpi: int

    def write(self, ink: Image.Image, rect: Rect, chance: random.Random, grey: int = 40) -> None:
        """Puts a line of a hand's writing somewhere in `rect`, smaller if it is long."""
        size = min(chance.uniform(0.42, 0.62) * min(rect.height, 28) / HEIGHT, 0.92 * rect.width / ink.width)
        x = rect.left + (rect.width - size * ink.width) * chance.uniform(0.1, 0.7)
        y = rect.top + rect.height * chance.uniform(0.42, 0.62) - size * LINE / 2
        self.put(ink.rotate(chance.uniform(-2, 2), Image.Resampling.BILINEAR), x, y, size, grey)

    def tick(self, ink: Image.Image, rect: Rect, chance: random.Random, grey: int = 40) -> None:
        """Puts a mark over a tick box."""
        size = chance.uniform(0.8, 1.2) * rect.height / HEIGHT
        x, y = (rect.left + rect.right - size * ink.width) / 2, (rect.top + rect.bottom - size * LINE) / 2
        self.put(ink, x + chance.uniform(0, 2), y + chance.uniform(-1.5, 0.5), size, grey)

    def put(self, ink: Image.Image, x: float, y: float, size: float, grey: int = 40) -> None:
        """With its top left at this point of the page, and `size` points to each of its pixels."""
        scale = self.dpi / 72
        ink = ink.resize([max(round(side * size * scale), 1) for side in ink.size], Image.Resampling.LANCZOS)
        at = (round(x * scale), round(y * scale))
        under = self.picture.crop((*at, at[0] + ink.width, at[1] + ink.height))
        self.picture.paste(under.point(lambda shade: min(shade, grey)), at, ink)

    def scanned(self, chance: random.Random, *, skew: float = 1.5, shrink: float = 1.0) -> Image.Image:
        """Askew by up to `skew` degrees, off centre, a little blurred and grainy."""
        width, height = self.picture.size
        turn = np.exp(1j * np.radians(chance.uniform(-skew, skew))) / shrink
        middle = complex(width, height) / 2
        shift = middle - turn * middle + complex(chance.uniform(-1, 1), chance.uniform(-1, 1)) * self.dpi / 25
        terms = (turn.real, -turn.imag, shift.real, turn.imag, turn.real, shift.imag)
        moved = self.picture.transform(
            (width, height), Image.Transform.AFFINE, terms, Image.Resampling.BILINEAR, fillcolor=255
        )
        grain = np.random.default_rng(chance.getrandbits(32)).integers(0, 12, (height, width), np.uint8)
        soft = moved.filter(ImageFilter.BoxBlur(self.dpi / 600)).point(lambda shade: 12 + shade * 0.9)
        return Image.fromarray(np.asarray(soft) + grain)


def printed(pdf: Path, dpi: int = 200) -> list[Paper]:
    """The pages of a sheet."""
    with pypdfium2.PdfDocument(pdf) as document:
        pictures = [page.render(scale=dpi / 72, grayscale=True).to_pil().convert("L") for page in document]
    return [Paper(picture, dpi) for picture in pictures]


def save_pdf(pictures: Iterable[Image.Image], path: Path, dpi: int = 200) -> None:
    """As a copier does: one compressed picture to a page."""
    with pikepdf.new() as whole, replacing(path) as partial:
        for picture in pictures:
            picture.save(page := io.BytesIO(), "PDF", resolution=dpi, quality=70)
            with pikepdf.open(page) as single:
                whole.pages.extend(single.pages)
        whole.save(partial)
