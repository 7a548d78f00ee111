"""Snapping a box to its printed outline, and taking that outline out of its picture."""

from itertools import combinations

import numpy as np
from PIL import Image

from axialis.exams.sheet_layout import Rect
from axialis.submissions.scans.pixels import (
    Homography,
    Shades,
    corners_of,
    cut_out,
    fit_homography,
    project,
    shades_of,
    widened,
)

SCALE = 200 / 72  # pixels to the point, in the picture of a box

_REACH = 12.0  # points by which a bowed page may move a box
_PLAY = 5  # pixels by which a side may then be off
_STRETCH = 30  # pixels of a side that are measured together
_FAINTEST_LINE = 0.06


def snapped(picture: Image.Image, mapping: Homography, rect: Rect) -> Homography | None:
    """A mapping that puts `rect` exactly on the outline near it. None if there is no such outline."""
    reach = round(min(_REACH, 0.5 * rect.height) * SCALE)  # never as far as a neighbouring box
    margin = reach + _PLAY + 2
    window = rect.grown(margin / SCALE, margin / SCALE)
    shades = shades_of(cut_out(picture, mapping, window, SCALE))
    width, height = shades.shape[1] - 2 * margin, shades.shape[0] - 2 * margin
    left, top = (margin + shift for shift in _best_shift(shades, margin, reach, width, height))
    sides = [
        _trace(shades, top, left, width),
        _trace(shades, top + height, left, width),
        _trace(shades.T, left, top, height),
        _trace(shades.T, left + width, top, height),
    ]
    upper, lower, near, far = sides
    if upper is None or lower is None or near is None or far is None:
        return None
    found = np.array([_meeting(*pair) for pair in ((upper, near), (upper, far), (lower, far), (lower, near))])
    return fit_homography(corners_of(rect), project(mapping, found / SCALE + window[:2]))


def _best_shift(shades: Shades, margin: int, reach: int, width: int, height: int) -> tuple[int, int]:
    lines = np.minimum(widened(shades, 1, 1), 0.4)  # capped, so that heavy ink cannot outweigh a thin line
    along, down = np.cumsum(lines, axis=1), np.cumsum(lines, axis=0)
    y, x = np.ogrid[margin - reach : margin + reach + 1, margin - reach : margin + reach + 1]
    score = sum((along[row, x + width] - along[row, x]) / width for row in (y, y + height)) + sum(
        (down[y + height, column] - down[y, column]) / height for column in (x, x + width)
    )
    rows, columns = np.nonzero(score >= 0.995 * np.max(score))
    return int(np.median(columns)) - reach, int(np.median(rows)) - reach


def _trace(shades: Shades, row: int, start: int, length: int) -> tuple[float, float] | None:
    """The slope and intercept of the line that runs near this row, if most of it is there."""
    count = max(length // _STRETCH, 3)
    step = (length - 4) // count
    strip = shades[row - _PLAY : row + _PLAY + 1, start + 2 : start + 2 + count * step]
    profiles = strip.reshape(len(strip), count, step).mean(axis=2).T
    points = []
    for n, profile in enumerate(profiles):
        peak = int(np.argmax(np.convolve(profile, (1, 2, 1), "same")))
        if 0 < peak < 2 * _PLAY and profile[peak] - profile.min() > _FAINTEST_LINE:
            centre = np.average((-1, 0, 1), weights=profile[peak - 1 : peak + 2])
            points.append((start + 2 + (n + 0.5) * step, row - _PLAY + peak + centre + 0.5))
    if len(points) < 0.6 * count:
        return None
    slope = float(np.median([(b[1] - a[1]) / (b[0] - a[0]) for a, b in combinations(points, 2)]))
    if length < 2 * _STRETCH:
        slope = 0.0  # too short to measure, and to matter
    offsets = np.array([y - slope * x for x, y in points])
    intercept = float(np.median(offsets))
    return (slope, intercept) if np.sum(abs(offsets - intercept) < 1.6) >= 0.6 * count else None


def _meeting(level: tuple[float, float], upright: tuple[float, float]) -> tuple[float, float]:
    x = (upright[0] * level[1] + upright[1]) / (1 - upright[0] * level[0])
    return x, level[0] * x + level[1]


def without_outline(shades: Shades, outline: Rect) -> Shades:
    """`outline` is in pixels. Strokes that cross it are kept."""
    cleaned = shades.copy()
    left, top, right, bottom = map(round, outline)
    for row in (top, bottom):
        _erase_line(cleaned, shades, row, left, right)
    for column in (left, right):
        _erase_line(cleaned.T, shades.T, column, top, bottom)
    return cleaned


def _erase_line(cleaned: Shades, shades: Shades, row: int, start: int, end: int) -> None:
    profile = np.median(shades[row - 4 : row + 4, start:end], axis=1)
    rows = np.nonzero(profile >= 0.3 * profile.max())[0] + row - 4
    first, last = max(rows[0] - 1, row - 4), min(rows[-1] + 1, row + 3)
    span = slice(start - 4, end + 4)
    above, below = cleaned[first - 1 : first, span], cleaned[last + 1 : last + 2, span]
    crossing = np.maximum(np.minimum(above, widened(below, 3, 0)), np.minimum(below, widened(above, 3, 0)))
    band = cleaned[first : last + 1, span]
    restored = np.minimum(band, crossing)
    restored[0] = np.minimum(band[0], above[0])  # a stroke that only touches the line keeps its end
    restored[-1] = np.minimum(band[-1], below[0])
    band[:] = restored
