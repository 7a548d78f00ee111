"""Examining pages, in worker processes. They know the sheets as printed, and never the key."""

import hashlib
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image

from axialis.errors import AxialisError
from axialis.exams.sheet_layout import PageCode, Rect, SheetLayout
from axialis.files.atomic import write_whole
from axialis.submissions.scans import boxes
from axialis.submissions.scans.beside import has_writing_beside, unwritten_sheet
from axialis.submissions.scans.corners import Sighting, look_again, sightings_in
from axialis.submissions.scans.files import Pages, open_pages
from axialis.submissions.scans.findings import FoundPage, PageKind
from axialis.submissions.scans.pixels import cut_out, shades_of, widened, without_dust
from axialis.submissions.scans.reader import Reader, load_reader
from axialis.submissions.scans.store import Pictures, lost_picture

PAGE_SCALE = 130 / 72  # pixels to the point, in the picture of a page

_LOOSE_SIDE = 1500  # pixels
_BLANK_SIDE = 1100
_RIM = 0.04  # of a page, where its edge, a staple and punched holes leave shadows
_DARKEST_GHOST = 0.6  # a shade
_MOST_DUST = 50  # pixels of ink on a blank page; a written digit has about as many


@dataclass(frozen=True)
class Examiner:
    layouts: Mapping[PageCode, SheetLayout]
    sheets: Mapping[str, Path]  # their PDFs, by tag
    pictures: Pictures
    model: Path | None

    @property
    def reader(self) -> Reader | None:
        return load_reader(self.model) if self.model else None


class Batch(NamedTuple):
    path: Path
    digest: str
    numbers: Sequence[int]


def examine(examiner: Examiner, batch: Batch) -> list[list[FoundPage]]:
    """What each picture shows, which may be two pages side by side. Their own pictures are saved."""
    with open_pages(batch.path) as pages:
        return [_examine(examiner, pages, number, batch.digest) for number in batch.numbers]


def read_again(examiner: Examiner, page: FoundPage) -> FoundPage:
    """With another reader, from the crops."""
    if not (page.code and page.boxes and (layout := examiner.layouts.get(page.code))):
        return page
    found = []
    for box, spot in zip(page.boxes, boxes.spots_on(layout, page.code.page), strict=True):
        crop = saved_picture(examiner.pictures.crop(page.id, box.label))
        found.append(boxes.read(box, crop, spot, examiner.reader))
    return replace(page, boxes=tuple(found))


def saved_picture(path: Path) -> Image.Image:
    """One of the store's own pictures."""
    try:
        with Image.open(path) as picture:
            return picture.convert("L")
    except OSError as error:
        raise lost_picture(path) from error


def _examine(examiner: Examiner, pages: Pages, number: int, digest: str) -> list[FoundPage]:
    try:
        picture = pages.picture(number)
        pixels = hashlib.sha256(picture.tobytes()).hexdigest()
        sightings = sightings_in(picture)
        blank = (not sightings or sightings[0].is_mirrored) and _is_blank(picture, bool(sightings))
        if not blank and (not sightings or len(sightings[0].outlines) < 2):
            picture, sightings = _look_harder(pages, number, picture, sightings)
    except AxialisError as error:
        return [FoundPage(_id(digest, number), number, PageKind.DAMAGED, fault=str(error))]
    if not sightings or sightings[0].is_mirrored:
        kind, front = PageKind.BLANK if blank else PageKind.LOOSE, sightings[0].code if sightings else None
        return [_as_it_is(examiner, picture, FoundPage(_id(pixels), number, kind, front))]
    return [
        _placed(
            examiner, picture, each, FoundPage(_id(pixels, *each.code), number, PageKind.SHEET, each.code)
        )
        for each in sightings
    ]


def _look_harder(
    pages: Pages, number: int, picture: Image.Image, sightings: list[Sighting]
) -> tuple[Image.Image, list[Sighting]]:
    """For a small page in a large picture, or a coarse or speckled scan."""
    finer = pages.picture(number, finer=True)
    seen = sightings_in(finer, thorough=True)
    better = seen and (not sightings or len(seen[0].outlines) > len(sightings[0].outlines))
    return (finer, seen) if better else (picture, sightings)


def _placed(examiner: Examiner, picture: Image.Image, sighting: Sighting, page: FoundPage) -> FoundPage:
    if not (layout := examiner.layouts.get(sighting.code)):
        return _as_it_is(examiner, picture, replace(page, kind=PageKind.FOREIGN))
    look_again(picture, sighting, layout)
    mappings = sighting.mappings(layout)
    upright = cut_out(picture, mappings[0], Rect(0, 0, layout.width, layout.height), PAGE_SCALE)
    _save(upright, examiner.pictures.page(page.id), 60)
    found = []
    with unwritten_sheet(examiner.sheets[sighting.code.sheet]) as sheet:
        for spot in boxes.spots_on(layout, sighting.code.page):
            box, crop, near = boxes.crop(picture, mappings, spot)
            _save(crop, examiner.pictures.crop(page.id, box.label), 80)
            if (
                sheet
                and near is not None
                and has_writing_beside(near, sheet.print_around(spot, near.shape), spot)
            ):
                box = replace(box, written_beside=True)
                _save(
                    boxes.wide_picture(near, spot), examiner.pictures.crop(page.id, box.label, wide=True), 80
                )
            found.append(boxes.read(box, crop, spot, examiner.reader))
    return replace(page, boxes=tuple(found), compared=sheet is not None)


def _as_it_is(examiner: Examiner, picture: Image.Image, page: FoundPage) -> FoundPage:
    small = picture.copy()
    small.thumbnail((_LOOSE_SIDE, _LOOSE_SIDE), Image.Resampling.BILINEAR)
    _save(small, examiner.pictures.page(page.id), 60)
    return page


def _is_blank(picture: Image.Image, shows_through: bool) -> bool:
    small = picture.reduce(max(round(max(picture.size) / _BLANK_SIDE), 1))
    across, down = round(_RIM * small.width), round(_RIM * small.height)
    shades = shades_of(small)
    inner = shades[down : small.height - down, across : small.width - across]
    ink = 0.2
    if shows_through:  # the corner codes are as dark as anything from the other side can be
        ends = (slice(small.width // 10), slice(-small.width // 10, None))
        darkest = max(float(np.percentile(shades[rows, columns], 98)) for rows in ends for columns in ends)
        ink = min(max(ink, 1.15 * darkest), _DARKEST_GHOST)
    inked = without_dust(inner > ink)
    streaks = widened(
        (inked.mean(axis=0, keepdims=True) > 0.5) | (inked.mean(axis=1, keepdims=True) > 0.5), 2, 2
    )
    return bool(np.sum(inked & ~streaks) <= _MOST_DUST and np.median(np.asarray(small)) > 60)


def _save(picture: Image.Image, path: Path, quality: int) -> None:
    picture.save(content := io.BytesIO(), "JPEG", quality=quality)
    write_whole(path, content.getvalue())


def _id(*contents: object) -> str:
    return hashlib.sha256(repr(contents).encode()).hexdigest()[:16]
