"""Finding a template's picture, and making it ready to print."""

import hashlib
import io
import os
import warnings
from functools import lru_cache
from pathlib import Path, PureWindowsPath

from PIL import Image, ImageChops, ImageFile, ImageOps, UnidentifiedImageError

from axialis.errors import AxialisError, suggestion
from axialis.files.text import read_bytes
from axialis.problems.pictures.raster import Raster
from axialis.problems.pictures.svg import checked_svg, is_xml, rendered

MAX_BYTES = 20_000_000
MAX_PIXELS = 50_000_000
POINTS_PER_MM = 72 / 25.4
_USUAL_WIDTH, _USUAL_HEIGHT = 120 * POINTS_PER_MM, 65 * POINTS_PER_MM
_MAX_HEIGHT_MM = 120
_MAX_ASPECT = 30
_PIXELS_PER_POINT = 250 / 72
_POINTS_PER_SCREEN_PIXEL = 0.75
_LARGEST_PNG = 300_000  # a larger one is a photograph, and would swell every sheet
_KINDS = "Use a PNG, JPEG or SVG file."


def read_picture(folder: Path, name: str, width: float | None) -> Raster:
    """`name` is relative to the template's `folder`, and `width` is in points."""
    return _prepared(read_bytes(_inside(folder, name), MAX_BYTES), name, width)


def _inside(folder: Path, name: str) -> Path:
    """Links are followed before the test, so that none can lead out."""
    if PureWindowsPath(name).anchor or "://" in name or "\0" in name or name.startswith("~"):
        raise AxialisError(f"'{name}' is not a file in the template's folder. Copy the picture there.")
    root = Path(os.path.realpath(folder))
    path = Path(os.path.realpath(root / name.replace("\\", "/")))
    if not path.is_relative_to(root):
        raise AxialisError(f"'{name}' leads out of the template's folder. Copy the picture there.")
    if not os.path.isfile(path):  # noqa: PTH113 (never raises)
        beside = (file.name for file in root.iterdir() if file.suffix.lower() not in (".yaml", ".yml"))
        raise AxialisError(f"there is no picture '{name}' in {root}.{suggestion(name, beside, list_up_to=0)}")
    return path


@lru_cache(maxsize=8)
def _prepared(content: bytes, name: str, width: float | None) -> Raster:
    image: Image.Image
    if is_xml(content):
        svg, natural = checked_svg(content, name)
        size = _size_on_page(natural, width, name, may_grow=True)
        image, is_photo = Image.open(io.BytesIO(rendered(svg, size, _PIXELS_PER_POINT, name))), False
    else:
        image, is_photo = _decoded(content, name)
        size = _size_on_page(image.size, width, name, may_grow=False)
    flat = _on_white(image)
    across, down = (round(side * _PIXELS_PER_POINT) + 1 for side in size)
    flat.thumbnail((across, down), Image.Resampling.LANCZOS)
    if not ImageChops.difference(flat, flat.convert("L").convert("RGB")).getbbox():
        flat = flat.convert("L")
    data = b"" if is_photo else _saved(flat, "PNG")
    if not data or len(data) > _LARGEST_PNG:
        data = _saved(flat, "JPEG", quality=90, subsampling=0)
    return Raster(data, *size, hashlib.sha256(content).hexdigest())


def _decoded(content: bytes, name: str) -> tuple[Image.Image, bool]:
    """Upright, and whether it was a JPEG."""
    too_large = AxialisError(f"'{name}' has more than {MAX_PIXELS // 10**6} million pixels. Save it smaller.")
    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint makes Pillow accept half a picture
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(content), formats=("PNG", "JPEG"))
            if image.width * image.height > MAX_PIXELS:
                raise too_large
            image.load()
            return ImageOps.exif_transpose(image) or image, image.format != "PNG"
    except Image.DecompressionBombError:
        raise too_large from None
    except UnidentifiedImageError:
        raise AxialisError(f"'{name}' is not a picture that can be read. {_KINDS}") from None
    except (OSError, SyntaxError, ValueError) as error:
        raise AxialisError(f"'{name}' is damaged ({error}). Save it again.") from None


def _size_on_page(
    natural: tuple[float, float], width: float | None, name: str, *, may_grow: bool
) -> tuple[float, float]:
    """By default as large as a figure usually is, but pixels are not shown larger than a screen's."""
    aspect = natural[0] / natural[1]
    if not 1 / _MAX_ASPECT <= aspect <= _MAX_ASPECT:
        raise AxialisError(f"one side of '{name}' is more than {_MAX_ASPECT} times the other.")
    if width is None:
        width = min(_USUAL_WIDTH, _USUAL_HEIGHT * aspect)
        width = width if may_grow else min(width, natural[0] * _POINTS_PER_SCREEN_PIXEL)
    if width / aspect > _MAX_HEIGHT_MM * POINTS_PER_MM:
        raise AxialisError(f"'{name}' would be more than {_MAX_HEIGHT_MM} mm tall. Give a smaller 'width'.")
    return round(width, 1), round(width / aspect, 1)


def _on_white(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # 16-bit greys, which a conversion would clip and not scale
        image = image.convert("I").point(lambda level: level * (1 / 257)).convert("L")
    paper = Image.new("RGB", image.size, "white")
    see_through = image.convert("RGBA")
    paper.paste(see_through, mask=see_through)
    return paper


def _saved(image: Image.Image, kind: str, **options: int) -> bytes:
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()
