"""What a PDF's form holds, whichever program filled it in."""

import io
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

import pikepdf

from axialis.errors import AxialisError

_MAX_OBJECTS = 20_000
_MAX_PAGES = 500
_MAX_STREAM_BYTES = 10_000
_WRITING = ("/FreeText", "/Ink", "/Stamp", "/Text")


@dataclass(frozen=True)
class Form:
    values: dict[str, list[str]]  # by field name: the different texts that fields of that name hold
    stamp: str  # from the document's information
    written_on: bool  # it has handwriting or text outside the fields


def read_form(content: bytes) -> Form:
    """Raises AxialisError, with a sentence that names no file, if the PDF cannot be opened."""
    try:
        with pikepdf.open(io.BytesIO(content)) as pdf:
            listed = (_items(page.obj.get("/Annots")) for page in islice(pdf.pages, _MAX_PAGES))
            annotations = [each for on_page in listed for each in on_page]
            form = pdf.Root.get("/AcroForm")
            fields = _items(form.get("/Fields")) if isinstance(form, pikepdf.Dictionary) else []
            values: dict[str, list[str]] = {}
            # Some viewers write to the boxes on the page and leave the form's own list behind.
            for field in _with_kids(fields + annotations):
                if isinstance(name := _inherited(field, "/T"), pikepdf.String):
                    texts = values.setdefault(str(name), [])
                    if (text := _text(_inherited(field, "/V"))) and text not in texts:
                        texts.append(text)
            written_on = any(str(each.get("/Subtype")) in _WRITING for each in annotations)
            return Form(values, _text(pdf.docinfo.get("/AxialisSheet")), written_on)
    except pikepdf.PasswordError:
        raise AxialisError("The PDF is encrypted with a password.") from None
    except (pikepdf.PdfError, ValueError, TypeError, RuntimeError, LookupError):
        raise AxialisError("The PDF is damaged and cannot be opened.") from None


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
    if isinstance(value, pikepdf.Stream):
        simple = value.get("/Filter") in (None, pikepdf.Name.FlateDecode)
        if not simple or len(value.read_raw_bytes()) > _MAX_STREAM_BYTES:
            return "(an answer too long to read)"
        value = pikepdf.String(value.read_bytes())
    if value is None or (isinstance(value, pikepdf.Object) and not isinstance(value, pikepdf.String)):
        return ""
    return str(value).strip()
