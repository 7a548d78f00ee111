"""PNG in sixteen greys. Shapes are drawn oversize and averaged down; letters are stamped from a cache.

This takes about a sixth of the time that resvg does, and makes a smaller file.
"""

import io
import math
import struct
import zlib
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw

from axialis.figures.geometry import Point, Rectangle
from axialis.figures.primitives import Backdrop, Circle, Drawing, Path, Shape, Text
from axialis.markup.fonts import glyph, load_font

Pixels = NDArray[np.uint8]

_COLOURS = 240  # of a backdrop
_SUBPIXELS = 3  # places within a pixel at which a letter may start


def render_png(drawing: Drawing, pixels_per_point: float, oversize: int) -> bytes:
    width = 2 * math.ceil(drawing.width * pixels_per_point / 2)  # two pixels share a byte
    height = math.ceil(drawing.height * pixels_per_point)
    pixels = np.array(_shapes(drawing.shapes, width, height, pixels_per_point, oversize))
    for text in drawing.texts:
        _text(pixels, text, pixels_per_point)
    return _in_colour(pixels, drawing, pixels_per_point) if drawing.backdrop else _encoded(pixels)


@lru_cache(maxsize=48)
def _shapes(shapes: tuple[Shape, ...], width: int, height: int, scale: float, oversize: int) -> Image.Image:
    """Kept, since variants often differ only in their labels."""
    large = Image.new("L", (width * oversize, height * oversize), 255)
    pen = ImageDraw.Draw(large)
    for shape in shapes:
        if isinstance(shape, Circle):
            _circle(pen, shape, scale * oversize)
        else:
            _path(pen, shape, scale * oversize)
    return large.reduce(oversize)


def _in_colour(ink: Pixels, drawing: Drawing, scale: float) -> bytes:
    """The ink over the backdrop, which filled shapes hide. A palette keeps a bank of many variants small."""
    assert drawing.backdrop
    indices, palette = _backdrop(drawing.backdrop, scale, (ink.shape[1], ink.shape[0]))
    hidden = Image.fromarray(ink < 255)
    pen = ImageDraw.Draw(hidden)
    for shape in drawing.shapes:
        for line in shape.lines if isinstance(shape, Path) and shape.style.fill is not None else ():
            pen.polygon(_scaled(line, scale), fill=1)
    image, file = Image.fromarray(np.where(np.asarray(hidden), _COLOURS + (ink >> 4), indices)), io.BytesIO()
    image.putpalette(palette)
    image.save(file, "PNG", compress_level=3)
    return file.getvalue()


@lru_cache(maxsize=8)
def _backdrop(backdrop: Backdrop, scale: float, size: tuple[int, int]) -> tuple[Pixels, list[int]]:
    """In its place on white paper, with a palette that ends in the sixteen greys of the ink."""
    box, paper = backdrop.box, Image.new("RGB", size, "white")
    fitted = (max(1, round(box.width * scale)), max(1, round(box.height * scale)))
    picture = Image.open(io.BytesIO(backdrop.data)).resize(fitted, Image.Resampling.LANCZOS)
    paper.paste(picture, (round(box.x_min * scale), round(box.y_min * scale)))
    reduced = paper.quantize(_COLOURS, Image.Quantize.FASTOCTREE)
    colours = [*(reduced.getpalette() or ()), *[0] * (3 * _COLOURS)][: 3 * _COLOURS]
    indices = np.array(reduced)
    indices[np.asarray(paper).min(axis=2) == 255] = 255  # the paper stays pure white
    return indices, colours + [17 * grey for grey in range(16) for _ in "RGB"]


def _encoded(pixels: Pixels) -> bytes:
    """By hand, because Pillow cannot write four-bit greys and spends most of its time choosing filters."""
    height, width = pixels.shape
    pairs = pixels.view("<u2")
    packed = ((pairs & 0xF0) | (pairs >> 12)).astype(np.uint8)
    rows = np.empty((height, 1 + width // 2), np.uint8)
    rows[:, 0] = 2  # the filter that stores each byte's difference from the one above
    rows[:, 1:] = packed
    rows[1:, 1:] -= packed[:-1]
    deflater = zlib.compressobj(strategy=zlib.Z_RLE)
    chunks = (
        (b"IHDR", struct.pack(">IIBBBBB", width, height, 4, 0, 0, 0, 0)),
        (b"IDAT", deflater.compress(rows.tobytes()) + deflater.flush()),
        (b"IEND", b""),
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))
        for name, data in chunks
    )


def _level(grey: float) -> int:
    return round(255 * grey)


def _circle(pen: ImageDraw.ImageDraw, circle: Circle, scale: float) -> None:
    style, centre = circle.style, circle.centre * scale
    reach = (circle.radius + style.width / 2) * scale
    pen.ellipse(
        Rectangle.around([centre], reach),
        fill=None if style.fill is None else _level(style.fill),
        outline=_level(style.stroke) if style.width else None,
        width=round(style.width * scale),
    )


def _path(pen: ImageDraw.ImageDraw, path: Path, scale: float) -> None:
    style = path.style
    width, stroke = max(1, round(style.width * scale)), _level(style.stroke)
    for line in path.lines:
        points = _scaled(line, scale)
        if path.closed and style.fill is not None:
            pen.polygon(points, fill=_level(style.fill))
        if style.width and style.dash:
            for piece in _dashes((*line, line[0]) if path.closed else line, style.dash):
                pen.line(_scaled(piece, scale), stroke, width)
        elif style.width:
            pen.line([*points, points[0]] if path.closed else points, stroke, width)


def _scaled(line: tuple[Point, ...], scale: float) -> list[tuple[float, float]]:
    return [(point.real * scale, point.imag * scale) for point in line]


def _dashes(line: tuple[Point, ...], pattern: tuple[float, ...]) -> Iterator[tuple[Point, ...]]:
    index, left = 0, pattern[0]
    for start, end in pairwise(line):
        while (length := abs(end - start)) > 1e-9:
            reached = end if length <= left else start + (end - start) * left / length
            if index % 2 == 0:
                yield start, reached
            start, left = reached, left - length
            if left <= 0:
                index += 1
                left = pattern[index % len(pattern)]


@lru_cache(maxsize=4096)
def _stamp(letter: str, italic: bool, size: float, subpixel: int) -> tuple[Pixels, int, int]:
    """Drawn oversize too, so that it is not bent to the pixel grid. With its offset from the pen."""
    font = load_font(italic, size * _SUBPIXELS)
    left, top, right, bottom = (math.floor(side / _SUBPIXELS) for side in font.getbbox(letter, anchor="ls"))
    image = Image.new("L", ((right - left + 2) * _SUBPIXELS, (bottom - top + 1) * _SUBPIXELS), 255)
    origin = (subpixel - left * _SUBPIXELS, -top * _SUBPIXELS)
    ImageDraw.Draw(image).text(origin, letter, 0, font, anchor="ls")
    return np.array(image.reduce(_SUBPIXELS)), left, top


@lru_cache(maxsize=2048)
def _lettering(words: str, italic: bool, size: float, subpixel: int) -> tuple[Pixels, int, int]:
    """A run of letters as one stamp, since most labels recur. `size` is in pixels."""
    stamps, pen = [], subpixel / _SUBPIXELS
    for letter in words:
        column, place = divmod(round(pen * _SUBPIXELS), _SUBPIXELS)
        if not letter.isspace():
            stamp, left, top = _stamp(letter, italic, size, place)
            stamps.append((stamp, column + left, top))
        pen += glyph(letter, italic).advance * size
    left, top = min(x for _, x, _ in stamps), min(y for _, _, y in stamps)
    right = max(x + stamp.shape[1] for stamp, x, _ in stamps)
    bottom = max(y + stamp.shape[0] for stamp, _, y in stamps)
    whole = np.full((bottom - top, right - left), 255, np.uint8)
    for stamp, x, y in stamps:
        _ink(whole, stamp, x - left, y - top)
    return whole, left, top


def _ink(pixels: Pixels, stamp: Pixels, x: int, y: int) -> None:
    under = pixels[y : y + stamp.shape[0], x : x + stamp.shape[1]]
    np.minimum(under, stamp[: under.shape[0], : under.shape[1]], out=under)


def _text(pixels: Pixels, text: Text, scale: float) -> None:
    for span in text.spans:
        if span.text.strip():
            column, subpixel = divmod(round((text.start.real + span.x) * scale * _SUBPIXELS), _SUBPIXELS)
            stamp, left, top = _lettering(span.text, span.italic, span.size * scale, subpixel)
            baseline = round((text.start.imag - span.rise) * scale)
            _ink(pixels, stamp, max(0, column + left), max(0, baseline + top))
