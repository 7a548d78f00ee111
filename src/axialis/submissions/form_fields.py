"""What a PDF's form holds, whichever program filled it in."""

import io
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice, pairwise
from typing import Any, NamedTuple

import pikepdf

from axialis.errors import AxialisError
from axialis.exams.sheet_layout import STAMP_KEY

_MAX_OBJECTS = 20_000
_MAX_PAGES = 500
_MAX_STREAM_BYTES = 10_000
_TEXT_NOTES = ("/FreeText", "/Text")
_WRITING = (*_TEXT_NOTES, "/Ink", "/Stamp")
_HARMLESS = ("/Widget", "/Link", "/Popup", "/Highlight")
_BESIDE = (60.0, 6.0)  # points across, and up or down, within which a note may correct a box


class Area(NamedTuple):
    """A rectangle in the coordinates of its page, which is counted from 0."""

    page: int
    left: float
    bottom: float
    right: float
    top: float

    def meets(self, other: "Area", across: float = 0, upright: float = 0) -> bool:
        """Whether they overlap, or would if one were wider and taller by these margins."""
        return (
            self.page == other.page
            and max(self.left, other.left) <= min(self.right, other.right) + across
            and max(self.bottom, other.bottom) <= min(self.top, other.top) + upright
        )


@dataclass(frozen=True)
class Form:
    values: dict[str, list[str]]  # by field name: the different texts that fields of that name hold
    stamp: str  # from the document's information
    written_on: bool  # it has handwriting or text outside the fields
    boxes: dict[str, list[Area]]  # by field name
    marked_over: set[str]  # the fields with ink or a shape on them, or a note on or beside them


def read_form(content: bytes) -> Form:
    """Raises AxialisError, with a sentence that names no file, if the PDF cannot be opened."""
    try:
        with pikepdf.open(io.BytesIO(content)) as pdf:
            pages = enumerate(islice(pdf.pages, _MAX_PAGES))
            placed = ((n, each) for n, page in pages for each in _items(page.obj.get("/Annots")))
            annotations = list(islice(placed, _MAX_OBJECTS))
            form = pdf.Root.get("/AcroForm")
            fields = _items(form.get("/Fields")) if isinstance(form, pikepdf.Dictionary) else []
            # Some viewers write to the boxes on the page and leave the form's own list behind.
            values = _values(fields + [each for _, each in annotations])
            written_on = any(_kind(each) in _WRITING for _, each in annotations)
            boxes = _boxes(annotations)
            stamp = _text(pdf.docinfo.get(STAMP_KEY))
            return Form(values, stamp, written_on, boxes, _marked_over(boxes, annotations))
    except pikepdf.PasswordError:
        raise AxialisError("The PDF is encrypted with a password.") from None
    except (pikepdf.PdfError, ValueError, TypeError, RuntimeError, LookupError):
        raise AxialisError("The PDF is damaged and cannot be opened.") from None


def _values(fields: list[Any]) -> dict[str, list[str]]:
    values: dict[str, list[str]] = {}
    for field in _with_kids(fields):
        if isinstance(name := _inherited(field, "/T"), pikepdf.String):
            texts = values.setdefault(str(name), [])
            held = [_text(_inherited(field, "/V"))]
            if _inherited(field, "/FT") == pikepdf.Name.Btn:
                # Its state is an option's letter. Some viewers change only how the button looks.
                states = (state.removeprefix("/") for state in (*held, _text(field.get("/AS"))))
                held = [state for state in states if state != "Off"]
            for text in held:
                if text and text not in texts:
                    texts.append(text)
    return values


def _boxes(annotations: list[tuple[int, Any]]) -> dict[str, list[Area]]:
    boxes: dict[str, list[Area]] = {}
    for page, each in annotations:
        if _kind(each) == "/Widget" and isinstance(name := _inherited(each, "/T"), pikepdf.String):
            boxes.setdefault(str(name), []).extend(_spans(page, each.get("/Rect")))
    return boxes


def _marked_over(boxes: dict[str, list[Area]], annotations: list[tuple[int, Any]]) -> set[str]:
    areas = list(islice(((name, area) for name, own in boxes.items() for area in own), _MAX_PAGES))
    marked: set[str] = set()
    for page, each in annotations:
        if (kind := _kind(each)) in _HARMLESS:
            continue
        # One annotation may hold all the strokes on a page, so its rectangle says too little.
        strokes = each.get("/InkList")
        paths = strokes if isinstance(strokes, pikepdf.Array) and len(strokes) else [each.get("/Rect")]
        spans = list(islice((span for path in paths for span in _spans(page, path)), _MAX_OBJECTS))
        margins = _BESIDE if kind in _TEXT_NOTES else ()
        on_page = ((name, area) for name, area in areas if area.page == page and name not in marked)
        marked.update([name for name, area in on_page if any(area.meets(span, *margins) for span in spans)])
    return marked


def _spans(page: int, coordinates: Any) -> Iterator[Area]:
    """The rectangle between each point and the next, of those in a list such as x, y, x, y."""
    items = islice(coordinates, _MAX_OBJECTS) if isinstance(coordinates, pikepdf.Array) else ()
    numbers = [float(item) for item in items if isinstance(item, int | Decimal | float)]
    points = list(zip(numbers[::2], numbers[1::2], strict=False))
    for (x1, y1), (x2, y2) in pairwise(points * 2 if len(points) == 1 else points):
        yield Area(page, min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2))


def _kind(annotation: Any) -> str:
    return str(annotation.get("/Subtype"))


def _items(array: Any) -> list[Any]:
    items = islice(array, _MAX_OBJECTS) if isinstance(array, pikepdf.Array) else ()
    return [item for item in items if isinstance(item, pikepdf.Dictionary)]


def _with_kids(pending: list[Any]) -> Iterator[Any]:
    seen = set()
    for field in islice(pending, _MAX_OBJECTS):
        if not (field.is_indirect and field.objgen in seen):
            seen.add(field.objgen)
            pending += _items(field.get("/Kids"))
            yield field


def _inherited(field: Any, key: str) -> Any:
    parent = field.get("/Parent")
    return field.get(key, parent.get(key) if isinstance(parent, pikepdf.Dictionary) else None)


def _text(value: Any) -> str:
    if isinstance(value, pikepdf.Name):
        return str(value)
    if isinstance(value, pikepdf.Stream):
        simple = value.get("/Filter") in (None, pikepdf.Name.FlateDecode)
        if not simple or len(value.read_raw_bytes()) > _MAX_STREAM_BYTES:
            return "(an answer too long to read)"
        value = pikepdf.String(value.read_bytes())
    if value is None or (isinstance(value, pikepdf.Object) and not isinstance(value, pikepdf.String)):
        return ""
    return str(value).strip()
