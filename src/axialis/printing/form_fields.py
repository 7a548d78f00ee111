"""Form fields over a sheet's answer boxes."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import pydyf

from axialis.printing.answer_box import AnswerBox
from axialis.printing.drawings import referent

STAMP_FIELD = "axialis_sheet"

_POINTS_PER_PIXEL = 0.75
_HIDDEN, _PRINTED = 2, 4
_READ_ONLY, _NO_SPELL_CHECK = 1, 1 << 22
_LONGEST_ANSWER = 100
# Every PDF viewer has Helvetica, and knows how to type in it.
_HELVETICA = {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica", "Encoding": "/WinAnsiEncoding"}
_APPEARANCE = "/Helv 11 Tf 0 g"


class Field(NamedTuple):
    label: str
    description: str
    box: AnswerBox


def add_fields(document: Any, pdf: Any, boxes: Sequence[Field], stamp: str) -> None:
    """A text field in each part's box, and a hidden one for the stamp."""
    fields = pydyf.Array()

    def add(page: Any, name: str, rectangle: list[float], **entries: Any) -> None:
        widget = {"Type": "/Annot", "Subtype": "/Widget", "Rect": pydyf.Array(rectangle), "P": page.reference}
        text = {"FT": "/Tx", "T": pydyf.String(name), "DA": pydyf.String(_APPEARANCE)}
        field = pydyf.Dictionary(widget | text | entries)
        pdf.add_object(field)
        page.setdefault("Annots", pydyf.Array()).append(field.reference)
        fields.append(field.reference)

    pages = [referent(pdf, reference) for reference in pdf.page_references]
    value = pydyf.String(stamp)
    add(
        pages[0], STAMP_FIELD, [0, 0, 1, 1], F=_HIDDEN, Ff=_READ_ONLY, V=value, DV=value
    )  # DV survives a reset
    for laid_out, page in zip(document.pages, pages, strict=True):
        for label, description, box in boxes:
            if row := laid_out.anchors.get(f"part-{label}"):
                # The box's drawing stands in the bottom right corner of its part's row.
                left = row[2] * _POINTS_PER_PIXEL - box.drawing.width
                top = (laid_out.height - row[3]) * _POINTS_PER_PIXEL + box.drawing.height
                x_min, y_min, x_max, y_max = box.inside
                corners = (left + x_min + 1, top - y_max + 1, left + x_max - 1, top - y_min - 1)
                add(
                    page,
                    label,
                    [round(corner, 2) for corner in corners],
                    F=_PRINTED,
                    Ff=_NO_SPELL_CHECK,
                    MaxLen=_LONGEST_ANSWER,
                    TU=pydyf.String(description),
                    V=pydyf.String(""),
                )
    font = pydyf.Dictionary(_HELVETICA)
    pdf.add_object(font)
    resources = pydyf.Dictionary({"Font": pydyf.Dictionary({"Helv": font.reference})})
    pdf.catalog["AcroForm"] = pydyf.Dictionary(
        {"Fields": fields, "DA": pydyf.String(_APPEARANCE), "DR": resources}
    )
