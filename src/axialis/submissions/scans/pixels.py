"""The little image processing that scans need, in numpy and Pillow."""

from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from axialis.exams.sheet_layout import Rect

Value = TypeVar("Value", bound=np.generic)
Shades = NDArray[np.float32]  # 0 is the paper and 1 is black
Mask = NDArray[np.bool_]
Points = NDArray[np.float64]  # a row for each: x, y
Homography = NDArray[np.float64]  # 3 × 3, from points on the page to pixels of the picture

_PAPER_BLOCK = 8  # pixels
_FAINTEST_MARK = 0.16  # a shade; the other side of the paper shows more faintly


def corners_of(rect: Rect) -> Points:
    """Clockwise from the top left."""
    left, top, right, bottom = rect
    return np.array([(left, top), (right, top), (right, bottom), (left, bottom)], dtype=np.float64)


def fit_affine(source: Points, target: Points) -> Homography:
    """The least-squares map that keeps parallel lines parallel."""
    solved = np.linalg.lstsq(np.column_stack([source, np.ones(len(source))]), target, rcond=None)[0]
    return np.vstack([solved.T, (0, 0, 1)])


def fit_homography(source: Points, target: Points) -> Homography:
    """The least-squares perspective map, from four or more pairs of points."""
    (x, y), (u, v) = source.T / 1000, target.T / 1000  # of order one, so that the system is well conditioned
    one, zero = np.ones(len(x)), np.zeros(len(x))
    across = np.column_stack([x, y, one, zero, zero, zero, -u * x, -u * y])
    down = np.column_stack([zero, zero, zero, x, y, one, -v * x, -v * y])
    solved = np.linalg.lstsq(np.vstack([across, down]), np.concatenate([u, v]), rcond=None)[0]
    scaled: Homography = np.append(solved, 1).reshape(3, 3) * np.outer((1000, 1000, 1), (1e-3, 1e-3, 1))
    return scaled


def project(homography: Homography, points: Points) -> Points:
    """Where the map takes the points."""
    mapped = np.column_stack([points, np.ones(len(points))]) @ homography.T
    return np.asarray(mapped[:, :2] / mapped[:, 2:])


def cut_out(picture: Image.Image, homography: Homography, rect: Rect, scale: float) -> Image.Image:
    """A rectangle of the page, straightened, at `scale` pixels to the point."""
    to_picture = homography @ np.array([(1 / scale, 0, rect.left), (0, 1 / scale, rect.top), (0, 0, 1)])
    size = (round(rect.width * scale), round(rect.height * scale))
    terms = (to_picture / to_picture[2, 2]).ravel()[:8].tolist()
    return picture.transform(
        size, Image.Transform.PERSPECTIVE, terms, Image.Resampling.BILINEAR, fillcolor=255
    )


def shades_of(picture: Image.Image) -> Shades:
    """How much darker each pixel is than the paper around it, so that a shadow or a tint does not count."""
    blocks = np.asarray(picture.reduce(_PAPER_BLOCK))
    # Widening and then narrowing the light areas wipes out the writing, and leaves a shadow's edge in place.
    closed = 255 - widened(255 - widened(blocks, 3, 3), 3, 3)
    paper = (
        Image.fromarray(closed).filter(ImageFilter.BoxBlur(1)).resize(picture.size, Image.Resampling.BILINEAR)
    )
    ratio = np.asarray(picture, np.float32) / np.maximum(np.asarray(paper, np.float32), 40)
    return np.clip(1 - ratio, 0, 1)


def widened(values: NDArray[Value], across: int, down: int) -> NDArray[Value]:
    """The largest value within so many pixels."""
    wide = values.copy()
    for step in range(1, across + 1):
        np.maximum(wide[:, step:], values[:, :-step], out=wide[:, step:])
        np.maximum(wide[:, :-step], values[:, step:], out=wide[:, :-step])
    tall = wide.copy()
    for step in range(1, down + 1):
        np.maximum(tall[step:], wide[:-step], out=tall[step:])
        np.maximum(tall[:-step], wide[step:], out=tall[:-step])
    return tall


def within(values: NDArray[Value], rect: Rect) -> NDArray[Value]:
    """A view of as much of a rectangle, in pixels, as there is."""
    left, top, right, bottom = (max(round(edge), 0) for edge in rect)
    return values[top:bottom, left:right]


def faint_beside(shades: Shades, dark: Mask) -> Mask:
    """Lighter ink than `dark` that is not its blurred edge: pencil beside pen, or a stroke with no weight."""
    return np.asarray((shades > _FAINTEST_MARK) & ~widened(dark, 2, 2))


def without_dust(mask: Mask) -> Mask:
    """Only the ink that has at least two inked neighbours."""
    padded, (height, width) = np.pad(mask, 1).view(np.uint8), mask.shape
    around = sum(padded[y : y + height, x : x + width] for y in range(3) for x in range(3))
    return np.asarray(mask & (around >= 3))


class Blot(NamedTuple):
    """Connected ink. Its right and bottom are one past its last pixel."""

    left: int
    top: int
    right: int
    bottom: int
    runs: list[tuple[int, int, int]]  # row, first column, one past the last

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def area(self) -> int:
        return sum(end - start for _, start, end in self.runs)


def blots_in(mask: Mask) -> list[Blot]:
    """From left to right. Pixels that touch at a corner are connected."""
    rows, columns = np.nonzero(np.diff(mask, prepend=False, append=False, axis=1))
    runs = list(zip(rows[::2].tolist(), columns[::2].tolist(), columns[1::2].tolist(), strict=True))
    parent = list(range(len(runs)))

    def root(n: int) -> int:
        while parent[n] != n:
            parent[n] = parent[parent[n]]
            n = parent[n]
        return n

    first = 0  # the earliest run that this one may touch
    for n, (row, start, end) in enumerate(runs):
        while (runs[first][0], runs[first][2]) < (row - 1, start):
            first += 1
        above = first
        while runs[above][0] == row - 1 and runs[above][1] <= end:
            parent[root(above)] = root(n)
            above += 1
    groups: dict[int, list[tuple[int, int, int]]] = {}
    for n, run in enumerate(runs):
        groups.setdefault(root(n), []).append(run)
    return sorted(
        Blot(min(run[1] for run in own), own[0][0], max(run[2] for run in own), own[-1][0] + 1, own)
        for own in groups.values()
    )


def mask_of(blots: list[Blot], shape: tuple[int, ...]) -> Mask:
    """True where these blots have ink."""
    mask = np.zeros(shape, np.bool_)
    for blot in blots:
        for row, start, end in blot.runs:
            mask[row, start:end] = True
    return mask
