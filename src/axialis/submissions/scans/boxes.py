"""Cropping each part's place on a page, and reading the crop."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from PIL import Image

from axialis.exams.sheet_layout import CLEAR_CORNER, Rect, Region, RegionKind, SheetLayout
from axialis.submissions.scans.findings import Flaw, FoundBox
from axialis.submissions.scans.ink import read_box
from axialis.submissions.scans.outlines import SCALE, snapped
from axialis.submissions.scans.pixels import (
    Homography,
    Shades,
    corners_of,
    cut_out,
    fit_affine,
    project,
    shades_of,
    within,
)
from axialis.submissions.scans.reader import Reader
from axialis.submissions.scans.ticks import read_ticks

_AROUND = (58.0, 8.0)  # points: the symbol, the unit, and a correction that is squeezed in
_NEARBY = (90.0, 20.0)  # where writing may change an answer
_OPTION_WORDS = 220.0


@dataclass(frozen=True)
class Spot:
    """Where one part is answered: one region, or all the tick boxes of a choice."""

    regions: Sequence[Region]
    layout: SheetLayout

    @property
    def kind(self) -> RegionKind:
        return self.regions[0].kind

    @property
    def label(self) -> str:
        """The name and the id on a spare sheet go by their kinds."""
        return self.regions[0].label or self.kind.value

    @property
    def rect(self) -> Rect:
        lefts, tops, rights, bottoms = zip(*(each.rect for each in self.regions), strict=True)
        return Rect(min(lefts), min(tops), max(rights), max(bottoms))

    @property
    def surroundings(self) -> Rect:
        """What its crop shows."""
        across, down = _AROUND
        if self.kind is RegionKind.OPTION:
            near = self.rect.grown(down, down)
            margin = self.layout.width - CLEAR_CORNER / 2
            return near._replace(right=max(min(near.right + _OPTION_WORDS, margin), near.right))
        return self.rect.grown(across if self.kind is RegionKind.ANSWER else down, down)

    @property
    def neighbourhood(self) -> Rect:
        """What is searched for writing beside it."""
        near = self.rect.grown(*_NEARBY) if self.kind is RegionKind.ANSWER else self.surroundings.grown(20, 4)
        left, top, right, bottom = near
        return Rect(max(left, 0), max(top, 0), min(right, self.layout.width), min(bottom, self.layout.height))

    def in_crop(self, rect: Rect) -> Rect:
        """In pixels."""
        return _in_pixels(rect, self.surroundings)

    def in_neighbourhood(self, rect: Rect) -> Rect:
        """In pixels."""
        return _in_pixels(rect, self.neighbourhood)

    def unread(self, flaw: Flaw | None) -> FoundBox:
        """At the place where it was printed."""
        return FoundBox(self.kind, self.label, self.in_shares(self.rect), flaw)

    def in_shares(self, rect: Rect) -> Rect:
        """Of the page's width and height."""
        size = (self.layout.width, self.layout.height) * 2
        return Rect(*(round(float(edge / whole), 4) for edge, whole in zip(rect, size, strict=True)))


class Cropped(NamedTuple):
    box: FoundBox  # not yet read
    picture: Image.Image
    neighbourhood: Shades | None = None  # if its outline was found


def _in_pixels(rect: Rect, frame: Rect) -> Rect:
    return Rect(*(SCALE * (edge - start) for edge, start in zip(rect, frame[:2] * 2, strict=True)))


def inside_of(crop: Image.Image, kind: RegionKind) -> Image.Image:
    """A crop without its surroundings and its outline."""
    across, down = (round(SCALE * (each + 2)) for each in _AROUND)
    across = across if kind is RegionKind.ANSWER else down
    return crop.crop((across, down, crop.width - across, crop.height - down))


def spots_on(layout: SheetLayout, page: int) -> list[Spot]:
    """One for each part that is answered on this page."""
    groups: dict[str, list[Region]] = {}
    for region in layout.on_page(page):
        groups.setdefault(region.label or region.kind.value, []).append(region)
    return [Spot(regions, layout) for regions in groups.values()]


def crop(picture: Image.Image, mappings: Sequence[Homography], spot: Spot) -> Cropped:
    """The page's own picture is straightened by the first mapping."""
    if spot.kind not in (RegionKind.ANSWER, RegionKind.OPTION):
        return Cropped(spot.unread(Flaw.BY_HAND), cut_out(picture, mappings[0], spot.surroundings, SCALE))
    exact = next((found for each in mappings if (found := _snap_all(picture, each, spot)) is not None), None)
    if exact is None:
        return Cropped(spot.unread(Flaw.MISPLACED), cut_out(picture, mappings[0], spot.surroundings, SCALE))
    on_page = project(np.linalg.inv(mappings[0]) @ exact, corners_of(spot.rect))
    place = spot.in_shares(Rect(*on_page.min(axis=0), *on_page.max(axis=0)))
    close, wide = (
        shades_of(cut_out(picture, exact, each, SCALE)) for each in (spot.surroundings, spot.neighbourhood)
    )
    return Cropped(FoundBox(spot.kind, spot.label, place), _on_white(close), wide)


def wide_picture(neighbourhood: Shades, spot: Spot) -> Image.Image:
    """Other parts' boxes are paled, so that nobody reads the wrong one."""
    shades = neighbourhood.copy()
    for region in spot.layout.on_page(spot.regions[0].page):
        if region not in spot.regions:
            within(shades, spot.in_neighbourhood(region.rect.grown(1.5, 1.5)))[:] *= 0.25
    return _on_white(shades)


def _on_white(shades: Shades) -> Image.Image:
    return Image.fromarray(np.rint(255 * (1 - shades)).astype(np.uint8))


def _snap_all(picture: Image.Image, mapping: Homography, spot: Spot) -> Homography | None:
    if len(spot.regions) == 1:
        return snapped(picture, mapping, spot.rect)
    # A tick may hide its own box's outline, so most of them will do. Their shifts are small, and fitted flat.
    printed, shifted = [], []
    for region in spot.regions:
        if (exact := snapped(picture, mapping, region.rect)) is not None:
            printed.append(corners_of(region.rect))
            shifted.append(project(np.linalg.inv(mapping) @ exact, printed[-1]))
    if len(printed) < max(len(spot.regions) - 2, 1):
        return None
    source, target = np.vstack(printed), np.vstack(shifted)
    correction = fit_affine(source, target)
    return mapping @ correction if np.abs(project(correction, source) - target).max() < 1.5 else None


def read(box: FoundBox, picture: Image.Image, spot: Spot, reader: Reader | None) -> FoundBox:
    """With its readings, from its crop alone. Without a reader, ticks too are left to a person."""
    if box.flaw in (Flaw.BY_HAND, Flaw.MISPLACED):
        return box
    shades = (1 - np.asarray(picture) / 255).astype(np.float32)  # its paper was made white in cropping
    if spot.kind is RegionKind.OPTION:
        flaw, readings = read_ticks(shades, {each.option: spot.in_crop(each.rect) for each in spot.regions})
        flaw = flaw or (None if reader else Flaw.NOT_READ)
    else:
        flaw, readings = read_box(shades, spot.in_crop(spot.rect), reader)
    if box.written_beside and flaw in (None, Flaw.BLANK):
        flaw = Flaw.SPILLING
    return replace(box, flaw=flaw, readings=readings)
