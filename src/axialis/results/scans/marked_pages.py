"""One student's scanned pages as a PDF, with their marks in the margin."""

import io
from collections.abc import Iterator, Sequence
from pathlib import Path

import pikepdf
from pikepdf import Array, Dictionary, Name, Operator, String
from PIL import Image

from axialis.exams.scheme import points_text
from axialis.exams.sheet_layout import CLEAR_CORNER, Rect
from axialis.grading import Status
from axialis.results.result import PartResult, StudentResult
from axialis.submissions.scans.scripts import Script
from axialis.submissions.scans.store import lost_picture

Instruction = tuple[Sequence[object], Operator]
Colour = tuple[float, float, float]

_GREEN, _RED, _VIOLET = (0.08, 0.45, 0.3), (0.75, 0.13, 0.1), (0.42, 0.26, 0.65)
_MARGIN = 57.0  # points from the right edge, where the marks begin
_LEFT_MARGIN = 12.0  # from the left edge, for the first of two boxes in a row
_LONGEST_READING = 15  # letters


def marked_script(result: StudentResult, script: Script, title: str) -> bytes:
    """The pages in order, then the loose working. A page that is missing is said to be."""
    layout = script.sheet.layouts[-1]
    with pikepdf.new() as pdf:
        pdf.docinfo["/Title"] = f"{title}: {result.sheet.student.id}"
        font = Dictionary(
            Type=Name.Font,
            Subtype=Name.Type1,
            BaseFont=Name("/Helvetica-Bold"),
            Encoding=Name.WinAnsiEncoding,
        )
        numbered = [(n, script.pages.get(n)) for n in range(1, script.length + 1)]
        for number, scanned in [*numbered, *((0, each) for each in script.working)]:
            image = _image(pdf, scanned.picture) if scanned and scanned.picture else None
            width = layout.width
            height = width * int(image.Height) / int(image.Width) if image is not None else layout.height
            page = pdf.add_blank_page(page_size=(width, min(max(height, 3), 14_400)))
            page.Resources = Dictionary(Font=Dictionary(Bold=font), XObject=Dictionary())
            drawn: list[Instruction] = []
            if image is not None:
                page.Resources.XObject.Scan = image
                drawn += _do("q") + _do("cm", width, 0, 0, height, 0, 0) + _do("Do", Name.Scan) + _do("Q")
            else:
                state = (
                    "is missing from the scans" if number in script.missing else "was scanned from two papers"
                )
                drawn += _text(f"Page {number} {state}.", CLEAR_CORNER, height - 90, 13, _RED)
            if number == 1:
                drawn += _text(_total(result), CLEAR_CORNER + 10, height - 30, 14, _RED)
            parts = [each for each in result.parts if _page_of(each, script) == number]
            places = [script.answers[part.part.label].place for part in parts]
            for n, (part, place) in enumerate(zip(parts, places, strict=True)):
                y = height * (1 - place.top) - 9 if place else height - 130 - 34 * n
                level = [each for each in places if place and each and _are_level(each, place)]
                is_left = place is not None and any(each.left > place.left for each in level)
                drawn += _mark(part, _LEFT_MARGIN if is_left else width - _MARGIN, y)
                if part.decision.comment:
                    x = width * place.right - 22 if place and len(level) > 1 else 24
                    _add_comment(page, part.decision.comment, x, y)
            page.Contents = pdf.make_stream(pikepdf.unparse_content_stream(drawn))  # type: ignore[arg-type]
        pdf.save(content := io.BytesIO(), deterministic_id=True)
    return content.getvalue()


def _are_level(first: Rect, second: Rect) -> bool:
    return first.top < second.bottom and second.top < first.bottom


def _page_of(part: PartResult, script: Script) -> int | None:
    answer = script.answers.get(part.part.label)
    return answer.page_number if answer else None


def _total(result: StudentResult) -> str:
    total = f"Total: {points_text(result.total)} of {points_text(result.maximum)}"
    return total + (f" so far; {len(result.waiting)} still to be marked" if result.waiting else "")


def _mark(part: PartResult, x: float, y: float) -> Iterator[Instruction]:
    colour = _VIOLET if part.awaits_review else _GREEN if part.credit == 1 else _RED
    points = "?" if part.awaits_review else points_text(part.points)
    head = "dropped" if part.part.dropped else f"{points} / {points_text(part.part.points)}"
    yield from _text(head, x, y, 9.5, colour)
    decided = part.decision.credit is not None
    status = "" if decided else "to be marked" if part.awaits_review else part.mark.status.value
    yield from _text(f"{part.part.label} {status}", x, y - 8, 6, colour)
    if not (decided or part.mark.status in (Status.REVIEW, Status.BLANK)):
        taken = (part.decision.corrected or part.written).replace("−", "-")
        yield from _text(
            taken if len(taken) <= _LONGEST_READING else "see the feedback", x, y - 16, 6, colour
        )


def _text(text: str, x: float, y: float, size: float, colour: Colour) -> list[Instruction]:
    shown = String(text.encode("cp1252", errors="replace"))
    return [
        *_do("BT"),
        *_do("rg", *colour),
        *_do("Tf", Name.Bold, size),
        *_do("Td", x, y),
        *_do("Tj", shown),
        *_do("ET"),
    ]


def _do(operator: str, *operands: object) -> list[Instruction]:
    return [(list(operands), Operator(operator))]


def _add_comment(page: pikepdf.Page, comment: str, x: float, y: float) -> None:
    """As a note, which a viewer shows in any script."""
    note = Dictionary(
        Type=Name.Annot,
        Subtype=Name.Text,
        Rect=[x, y - 12, x + 20, y + 8],
        Contents=comment,
        Name=Name.Comment,
    )
    page.Annots = Array([*page.obj.get("/Annots", Array()), note])


def _image(pdf: pikepdf.Pdf, path: Path) -> pikepdf.Stream:
    """The JPEG as it is, not compressed again."""
    try:
        content = path.read_bytes()
        with Image.open(io.BytesIO(content)) as picture:
            width, height = picture.size
    except OSError as error:
        raise lost_picture(path) from error
    return pdf.make_stream(
        content,
        Type=Name.XObject,
        Subtype=Name.Image,
        Width=width,
        Height=height,
        ColorSpace=Name.DeviceGray,
        BitsPerComponent=8,
        Filter=Name.DCTDecode,
    )
