"""Turning the links round a sheet's blanks into form fields, in their own places in the structure tree."""

from collections.abc import Sequence
from typing import NamedTuple

import pikepdf
from pikepdf import Array, Dictionary, Name

from axialis.exams.sheet_layout import ID_FIELD, NAME_FIELD, STAMP_FIELD, RegionKind
from axialis.printing.documents.blanks import Blank

_HIDDEN, _PRINTED = 2, 4
_READ_ONLY, _MULTILINE, _RADIO, _NO_SPELL_CHECK = 1, 1 << 12, 1 << 15, 1 << 22
_LONGEST_ANSWER, _LONGEST_TEXT = 100, 2000
_CROSS = b"1.3 w 1 1 m 8 8 l 1 8 m 8 1 l S"
_APPEARANCE = "/Helv 11 Tf 0 g"
_FIELD_NAMES = {RegionKind.NAME: NAME_FIELD, RegionKind.ID: ID_FIELD}


class PlacedBlank(NamedTuple):
    blank: Blank
    page: pikepdf.Page
    page_number: int
    link: pikepdf.Object
    corners: tuple[float, float, float, float]  # left, bottom, right and top, as PDF counts them


def remove_links(pdf: pikepdf.Pdf, placed: Sequence[PlacedBlank]) -> None:
    """For a sheet that is filled in on paper."""
    parents = _parent_tree(pdf)
    for each in placed:
        page = each.page.obj
        page.Annots = Array(other for other in page.Annots.as_list() if other.objgen != each.link.objgen)
        element = parents[int(each.link.StructParent)]
        del parents[int(each.link.StructParent)]
        element.S = Name.Span
        element.K = Array(kid for kid in _kids(element) if not _is_reference(kid))


def add_fields(pdf: pikepdf.Pdf, placed: Sequence[PlacedBlank], stamp: str) -> None:
    """A field in each blank, and a hidden one for the stamp."""
    parents, fields = _parent_tree(pdf), [_stamp_field(pdf, stamp)]
    choices: dict[str, pikepdf.Object] = {}
    for each in placed:
        widget, blank = _widget(each), each.blank
        element = parents[int(widget.StructParent)]
        element.S, element.Alt = Name.Form, blank.description
        if blank.kind is not RegionKind.OPTION:
            fields.append(_text_field(widget, blank))
            continue
        if blank.label not in choices:
            choices[blank.label] = _choice_field(pdf, blank)
            fields.append(choices[blank.label])
        _add_option(pdf, choices[blank.label], widget, blank)
    # Every PDF viewer has Helvetica, and knows how to type in it.
    font = Dictionary(
        Type=Name.Font, Subtype=Name.Type1, BaseFont=Name.Helvetica, Encoding=Name.WinAnsiEncoding
    )
    resources = Dictionary(Font=Dictionary(Helv=pdf.make_indirect(font)))
    pdf.Root.AcroForm = pdf.make_indirect(Dictionary(Fields=Array(fields), DA=_APPEARANCE, DR=resources))


def _widget(placed: PlacedBlank) -> pikepdf.Object:
    """The link's own object becomes the widget, so whatever refers to it stays right."""
    widget = placed.link
    for key in set(widget.keys()) - {"/Type", "/StructParent"}:
        del widget[key]
    left, bottom, right, top = placed.corners
    widget.Subtype, widget.F, widget.P = Name.Widget, _PRINTED, placed.page.obj
    widget.Rect = Array(round(edge, 2) for edge in (left + 1, bottom + 1, right - 1, top - 1))
    widget.TU = placed.blank.description
    placed.page.obj.Tabs = Name.S
    return widget


def _text_field(widget: pikepdf.Object, blank: Blank) -> pikepdf.Object:
    by_hand = blank.kind is RegionKind.BY_HAND
    widget.FT, widget.T = Name.Tx, _FIELD_NAMES.get(blank.kind, blank.label)
    widget.V, widget.DA = "", _APPEARANCE
    widget.Ff, widget.MaxLen = (_MULTILINE, _LONGEST_TEXT) if by_hand else (_NO_SPELL_CHECK, _LONGEST_ANSWER)
    return widget


def _choice_field(pdf: pikepdf.Pdf, blank: Blank) -> pikepdf.Object:
    """Radio buttons. The field's value is the letter of the chosen one."""
    return pdf.make_indirect(
        Dictionary(FT=Name.Btn, Ff=_RADIO, T=blank.label, TU=blank.question, V=Name.Off, Kids=[])
    )


def _add_option(pdf: pikepdf.Pdf, field: pikepdf.Object, widget: pikepdf.Object, blank: Blank) -> None:
    def appearance(drawing: bytes) -> pikepdf.Object:
        return pdf.make_stream(drawing, Type=Name.XObject, Subtype=Name.Form, BBox=[0, 0, 9, 9], Resources={})

    states = Dictionary({f"/{blank.option}": appearance(_CROSS), "/Off": appearance(b"")})
    widget.Parent, widget.AS, widget.AP = field, Name.Off, Dictionary(N=states)
    field.Kids.append(widget)


def _stamp_field(pdf: pikepdf.Pdf, stamp: str) -> pikepdf.Object:
    page = pdf.pages[0].obj
    field = pdf.make_indirect(Dictionary(Type=Name.Annot, Subtype=Name.Widget, Rect=[0, 0, 1, 1], P=page))
    field.FT, field.T, field.TU, field.DA = Name.Tx, STAMP_FIELD, "Identifies this sheet", _APPEARANCE
    field.F, field.Ff = _HIDDEN, _READ_ONLY
    field.V = field.DV = stamp  # DV survives a reset
    page.Annots, page.Tabs = Array([field, *page.get(Name.Annots, ())]), Name.S
    return field


def _parent_tree(pdf: pikepdf.Pdf) -> pikepdf.NumberTree:
    root = pdf.Root.StructTreeRoot
    root.ParentTree = pdf.make_indirect(root.ParentTree)
    return pikepdf.NumberTree(root.ParentTree)


def _kids(element: pikepdf.Object) -> list[pikepdf.Object]:
    return list(element.K.as_list()) if isinstance(element.K, Array) else [element.K]


def _is_reference(kid: object) -> bool:
    return isinstance(kid, Dictionary) and kid.get(Name.Type) == Name.OBJR
