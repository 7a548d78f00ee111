"""The one pass over a typeset sheet, whichever engine made it.

Each blank comes with a link round it. Here the links tell where the blanks fell, and then give way to form
fields or to nothing. The corner codes come last, because they name that layout.
"""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryFile

import numpy as np
import pikepdf
from pikepdf import Name

from axialis.errors import AxialisError
from axialis.exams.record import Record, Sheet
from axialis.exams.sheet_layout import (
    LAYOUT_KEY,
    MODULE,
    MODULES,
    STAMP_KEY,
    Corner,
    PageCode,
    Rect,
    Region,
    SheetLayout,
    code_modules,
    page_code,
)
from axialis.files.stored import compact_json
from axialis.printing.documents.blanks import LINK_PREFIX, Blank
from axialis.printing.form_fields import PlacedBlank, add_fields, remove_links


def finish_sheet(
    typeset: bytes, blanks: Sequence[Blank], record: Record, sheet: Sheet
) -> tuple[bytes, SheetLayout | None]:
    """The PDF to hand out, and its layout if it has scan marks."""
    with _opened(typeset) as pdf, TemporaryFile() as finished:
        pages = list(pdf.pages)
        placed = list(_placed_blanks(pages, blanks))
        if sorted(each.blank.index for each in placed) != list(range(len(blanks))):
            raise AxialisError("The stylesheet hides or splits an answer box, so the sheet cannot be used.")
        layout = _layout(pages, placed) if record.settings.scan_marks else None
        if record.fillable:
            add_fields(pdf, placed, sheet.stamp)
        else:
            remove_links(pdf, placed)
        pdf.docinfo[STAMP_KEY] = sheet.stamp
        if layout:
            pdf.docinfo[LAYOUT_KEY] = compact_json(layout.to_dict())
            for number, page in enumerate(pages, 1):
                code = page_code(record.instructor_secret, sheet.stamp, layout, number)
                # Under the page's own content, where no transform of the engine's applies yet.
                page.contents_add(_corner_codes(code, layout), prepend=True)
        pdf.save(
            finished,
            deterministic_id=True,
            fix_metadata_version=False,
            stream_decode_level=pikepdf.StreamDecodeLevel.none,
        )
        finished.seek(0)
        return finished.read(), layout


@contextmanager
def _opened(typeset: bytes) -> Iterator[pikepdf.Pdf]:
    """From a real file: pikepdf reads and writes a stream in memory by a call to Python for every word."""
    with TemporaryFile() as file:
        file.write(typeset)
        file.flush()
        with pikepdf.open(file, access_mode=pikepdf.AccessMode.mmap) as pdf:
            yield pdf


def page_count(typeset: bytes) -> int:
    """Of a PDF that an engine has just made."""
    with _opened(typeset) as pdf:
        return len(pdf.pages)


def layout_in(path: Path) -> SheetLayout | None:
    """The layout that a finished sheet carries, by which a run that was stopped can still record it."""
    try:
        with pikepdf.open(path) as pdf:
            stored = pdf.docinfo.get(LAYOUT_KEY)
            return SheetLayout.from_dict(json.loads(str(stored))) if stored else None
    except (pikepdf.PdfError, pikepdf.PasswordError, ValueError, LookupError, TypeError) as error:
        raise AxialisError(f"{path} is damaged. Delete it and run this command again.") from error


def _placed_blanks(pages: Sequence[pikepdf.Page], blanks: Sequence[Blank]) -> Iterator[PlacedBlank]:
    for number, page in enumerate(pages, 1):
        for link in page.obj.get(Name.Annots, ()):
            address = str(link.A.get(Name.URI, "")) if Name.A in link else ""
            if address.startswith(LINK_PREFIX):
                x_1, y_1, x_2, y_2 = map(float, link.Rect.as_list())
                corners = min(x_1, x_2), min(y_1, y_2), max(x_1, x_2), max(y_1, y_2)
                yield PlacedBlank(blanks[int(address.removeprefix(LINK_PREFIX))], page, number, link, corners)


def _layout(pages: Sequence[pikepdf.Page], placed: Sequence[PlacedBlank]) -> SheetLayout:
    _, _, width, height = map(float, pages[0].mediabox.as_list())
    regions = []
    for blank, _, number, _, (left, bottom, right, top) in placed:
        rect = Rect(left, height - top, right, height - bottom)
        regions.append(Region(blank.kind, number, rect, blank.label, blank.option))
    # Rounded as the record rounds it, so that a layout equals itself when it is read back.
    return SheetLayout.from_dict(SheetLayout(width, height, len(pages), tuple(regions)).to_dict())


def _corner_codes(code: PageCode, layout: SheetLayout) -> bytes:
    """Each code is one filled path, so that no seam shows between its modules."""
    drawn, modules = [], b"".join(code_modules(code, corner) for corner in Corner)
    black = np.zeros((len(Corner), MODULES, MODULES + 2), bool)  # each row starts and ends in white
    black[..., 1:-1] = np.frombuffer(modules, np.uint8).reshape(-1, MODULES, MODULES) == 0
    corners, rows, edges = np.nonzero(black[..., 1:] != black[..., :-1])
    runs = np.column_stack((edges[::2], rows[::2], edges[1::2] - edges[::2]))
    for corner in Corner:
        square, own = corner.square(layout.width, layout.height), runs[corners[::2] == corner.value]
        drawn.append(
            b"q %.4f 0 0 %.4f %.3f %.3f cm" % (MODULE, -MODULE, square.left, layout.height - square.top)
        )
        drawn.append(b"%d %d %d 1 re " * len(own) % tuple(own.ravel().tolist()))
        drawn.append(b"f Q")
    return b"/Artifact BMC\n%b\nEMC\n" % b"\n".join(drawn)
