"""Filling in a form as Chrome's viewer does: by clicking and typing in PDFium."""

import io

import pypdfium2
from pypdfium2 import raw


def clicked_and_typed(pdf, layout, entries):
    """The saved PDF. `entries` has, by part, the text to type or the letter of the option to click."""
    document = pypdfium2.PdfDocument(pdf)
    document.init_forms()
    form = document.formenv.raw
    for region in layout.regions:
        if region.label not in entries or region.option not in ("", entries[region.label]):
            continue
        page = document[region.page - 1]
        x, y = region.rect.left + 5, layout.height - region.rect.top - 5
        for event in (raw.FORM_OnMouseMove, raw.FORM_OnLButtonDown, raw.FORM_OnLButtonUp):
            event(form, page.raw, 0, x, y)
        for letter in "" if region.option else entries[region.label]:
            raw.FORM_OnChar(form, page.raw, ord(letter), 0)
        raw.FORM_ForceToKillFocus(form)
    document.save(saved := io.BytesIO())
    return saved.getvalue()
