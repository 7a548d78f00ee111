"""The writing in an answer box: whether it can be read safely, and what it says."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from axialis.exams.sheet_layout import Rect
from axialis.submissions.scans.findings import Flaw, Reading
from axialis.submissions.scans.outlines import SCALE, without_outline
from axialis.submissions.scans.pixels import Blot, Shades, blots_in, faint_beside, mask_of, widened, within
from axialis.submissions.scans.reader import Reader

_CLEAR = (2.5 * SCALE, 4.5 * SCALE)  # how far beside and above a box nothing is printed
_BLANK_SHADE, _FAINT_SHADE = 0.13, 0.22
_SPECK = 4  # pixels; so are the next five
_STRAY = 20
_LEAST_LIGHTER = 12
_OUTLINE_BLUR = 5
_LOWEST_WRITING = 11
_DARKEST = 40  # so many pixels tell how dark the pen is
_MOST_CRUMBS = 3  # more bits of ink than this, beside its letters and points, and a stroke has broken up
_NUMBER = re.compile(r"(?P<sign>[-+]?)(?P<digits>[0-9.,]+)(?P<rest>.*)", re.DOTALL)


def read_box(shades: Shades, outline: Rect, reader: Reader | None) -> tuple[Flaw | None, tuple[Reading, ...]]:
    """`outline` is the box within `shades`, in pixels."""
    left, top, right, bottom = map(round, outline.grown(*_CLEAR))
    zone = without_outline(shades, outline)[top:bottom, left:right]
    inside = Rect(outline.left - left, outline.top - top, outline.right - left, outline.bottom - top)
    pen = float(np.partition(zone, -_DARKEST, axis=None)[-_DARKEST])
    dark = zone > max(0.36 * pen, 0.1)
    bits = [each for each in blots_in(dark) if not _is_sliver(each, inside)]
    blots = [each for each in bits if each.area >= _SPECK]
    own = [each for each in blots if _reaches_into(each, inside)]
    spilling = any(
        each.area >= _STRAY and (each not in own or _touches_edge(each, zone.shape)) for each in blots
    )
    if pen < _BLANK_SHADE or max((each.height for each in own), default=0) < _LOWEST_WRITING:
        return Flaw.SPILLING if spilling else Flaw.FAINT if len(own) > 3 else Flaw.BLANK, ()
    if reader is None:
        return Flaw.NOT_READ, ()
    writing = _Writing(own)
    readings = writing.with_its_marks(reader.read(writing.picture(zone / pen)))
    lighter = blots_in(within(faint_beside(zone, dark), inside.grown(-_OUTLINE_BLUR, -_OUTLINE_BLUR)))
    flaws = {
        Flaw.STRUCK_OUT: writing.is_struck_out,
        Flaw.SPILLING: spilling,
        Flaw.FAINT: pen < _FAINT_SHADE or writing.is_crumbling(bits, zone.size),
        Flaw.STRAY_MARK: bool(readings) and not writing.is_explained_by(readings[0].text),
        Flaw.LIGHTER_MARK: any(each.area >= _LEAST_LIGHTER for each in lighter),
    }
    return next((flaw for flaw, holds in flaws.items() if holds), None), readings


def _reaches_into(blot: Blot, box: Rect) -> bool:
    return blot.right > box.left and blot.left < box.right and blot.bottom > box.top and blot.top < box.bottom


def _is_sliver(blot: Blot, box: Rect) -> bool:
    """What is left of a ragged outline, or shows of the next box's."""
    level = blot.height <= 2 and blot.width > 7 and not box.top + 6 < blot.top < box.bottom - 7
    upright = blot.width <= 2 and blot.height > 7 and not box.left + 5 < blot.left < box.right - 6
    return level or upright


def _overlap(first: Blot, second: Blot) -> bool:
    """Whether one is above the other."""
    return first.left < second.right and second.left < first.right


def _touches_edge(blot: Blot, shape: tuple[int, ...]) -> bool:
    return min(blot.left, blot.top) == 0 or blot.bottom == shape[0] or blot.right == shape[1]


@dataclass
class _Writing:
    """The model often loses a point or a minus sign, so those are also looked for by their shapes."""

    blots: list[Blot]

    @cached_property
    def _height(self) -> float:
        tallest = max(each.height for each in self.blots)
        return float(np.median([each.height for each in self.blots if each.height > 0.55 * tallest]))

    @cached_property
    def _letters(self) -> list[Blot]:
        return [each for each in self.blots if each.height > 0.6 * self._height]

    @cached_property
    def _extent(self) -> Rect:
        lefts, tops, rights, bottoms, _ = zip(*self._letters, strict=True)
        return Rect(min(lefts), min(tops), max(rights), max(bottoms))

    @cached_property
    def _marks(self) -> list[Blot]:
        """Without the dust that lies well away from the writing."""
        near = self._extent.grown(0.8 * self._height, 0.25 * self._height)
        return [each for each in self.blots if each.area >= _STRAY or _reaches_into(each, near)]

    @cached_property
    def _has_minus(self) -> bool:
        first = self._letters[0]
        return any(
            each.width >= max(1.5 * each.height, 0.18 * self._height)
            and each.left < first.left - 0.15 * self._height
            and each.right < first.left + 0.3 * first.width
            and first.top < each.top < first.bottom - 0.2 * first.height
            and not any(_overlap(each, other) for other in self._marks if other not in (each, first))
            for each in self._marks
        )

    @cached_property
    def _points(self) -> list[int]:
        """For each point or comma before a letter, the number of letters to its left."""
        places = []
        for each in self._marks:
            middle = (each.left + each.right) / 2
            before = sum((letter.left + letter.right) / 2 < middle for letter in self._letters)
            if each in self._letters or each.width > 0.4 * self._height or before == len(self._letters):
                continue
            after = self._letters[before]
            within = any(
                letter.left + 0.2 * letter.width < middle < letter.right - 0.2 * letter.width
                and each.top < letter.bottom - 0.2 * letter.height
                for letter in self._letters
            )
            highest = after.top + (0.35 if before else 0.75) * after.height  # a raised point is a point too
            if not within and each.bottom > highest:
                places.append(before)
        return sorted(set(places))

    @property
    def is_struck_out(self) -> bool:
        """Digits may touch. A line through them joins more of them, and is straighter."""
        for each in self.blots:
            across, whole = each.width / self._height, each.width > 0.75 * self._extent.width
            if each not in self._letters:
                struck = across > 1.5 and each.width > 3 * each.height
            elif across < (1.1 if whole else 1.5):  # one wide digit
                struck = _is_solid(each)
            elif whole and across > 2.8:
                struck = True
            else:
                struck = _straightness(each) >= (0.88 if whole and across > 1.5 else 0.97)
            if struck:
                return True
        return False

    def is_crumbling(self, bits: list[Blot], pixels: int) -> bool:
        """As thin pencil does in a black-and-white scan, which may have lost a whole minus sign."""
        near = self._extent.grown(0.8 * self._height, 0)
        is_near = [_reaches_into(each, near) for each in bits if each.area < _STRAY]
        area = near.width * near.height
        dust = is_near.count(False) * area / max(pixels - area, area / 4)  # as much as lies anywhere
        return sum(is_near) > _MOST_CRUMBS + len(self._points[:1]) + 2 * dust

    def picture(self, shades: Shades) -> Shades:
        """Cropped tight, on clean paper."""
        mask = widened(mask_of(self._marks, shades.shape), 1, 1)
        rows, columns = np.nonzero(mask)
        clean = np.clip(shades * mask, 0, 1)
        return clean[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]

    def with_its_marks(self, readings: tuple[Reading, ...]) -> tuple[Reading, ...]:
        """With the minus sign and the point that are plainly there."""
        merged: defaultdict[str, float] = defaultdict(float)
        for reading in readings:
            text = reading.text
            if match := _NUMBER.fullmatch(text):
                sign, digits, rest = match.groups()
                one_each = len(digits) == len(self._letters) if not rest else len(digits) < len(self._letters)
                if (
                    digits.isdigit()
                    and one_each
                    and len(self._points) == 1
                    and 0 < self._points[0] < len(digits)
                ):
                    digits = f"{digits[: self._points[0]]}.{digits[self._points[0] :]}"
                text = (sign or "-" * self._has_minus) + digits + rest
            merged[text] += reading.confidence
        return tuple(
            Reading(text, round(merged[text], 4)) for text in sorted(merged, key=lambda t: -merged[t])
        )

    def is_explained_by(self, text: str) -> bool:
        if not (match := _NUMBER.fullmatch(text)):
            return True  # it will not be accepted anyway
        digits = match["digits"]
        count = sum(map(str.isdigit, digits))
        if any(place < count for place in self._points) and digits.isdigit():
            return False
        if match["sign"] == "-" and not self._has_minus and not self._starts_thin:
            return False
        if not match["sign"] and self._starts_with_a_dash:
            return False
        letters = count + len(re.sub(r"[ -]", "", match["rest"])) + (match["sign"] == "+")
        return self._columns_of_ink <= letters + 2 * ("e" in match["rest"])  # '×10' is spelt 'e'

    @property
    def _starts_thin(self) -> bool:
        """As it does when a minus sign is short, or runs into the first digit."""
        edge = min(each.left for each in self._marks) + 0.15 * self._height
        rows = [row for each in self._marks for row, start, _ in each.runs if start < edge]
        return max(rows) - min(rows) < 0.3 * self._height

    @property
    def _starts_with_a_dash(self) -> bool:
        """As it does when a minus sign runs into the first digit, and is read as a part of it."""
        first = self._letters[0]
        rows = [row for row, start, _ in first.runs if start < first.left + 0.25 * self._height]
        top, bottom = ((row - first.top) / first.height for row in (min(rows), max(rows)))
        return bottom - top < 0.17 and top > 0.3 and bottom < 0.75

    @property
    def _columns_of_ink(self) -> int:
        """At least so many letters are written."""
        count, reached = 0, -1
        for each in self._letters:
            count += each.left > reached
            reached = max(reached, each.right)
        return count


def _is_solid(blot: Blot) -> bool:
    """Scribbled over."""
    return blot.width > 0.7 * blot.height and blot.area > 0.68 * blot.width * blot.height


def _straightness(blot: Blot) -> float:
    """The largest share of its width along which a nearly straight line through its middle stays on ink."""
    ink = widened(mask_of([blot], (blot.bottom, blot.right))[blot.top :, blot.left :], 0, 1)
    ends = np.arange(0, blot.height, 2)
    lines = np.linspace(ends[:, None], ends[None, :], blot.width, axis=-1).reshape(-1, blot.width)
    lines = lines[abs(lines[:, blot.width // 2] / blot.height - 0.5) < 0.3]
    arch = 1 - np.linspace(-1, 1, blot.width) ** 2
    rows = np.rint([lines + bend * blot.width * arch for bend in (-0.04, -0.02, 0, 0.02, 0.04)]).astype(int)
    return float(ink[rows.clip(0, blot.height - 1), np.arange(blot.width)].mean(axis=-1).max())
