"""Every kind of blank: where the record says that it is, its corner codes, and its form field."""

import csv

import numpy as np
import pypdfium2
import pytest
import zxingcpp
from support.pdf_text import pages, whole
from support.pdfium_forms import clicked_and_typed

from axialis.exams.record_file import read_record
from axialis.exams.sheet_layout import CLEAR_CORNER, Corner, RegionKind, page_code, parse_payload
from axialis.submissions.form_fields import read_form

SCALE = 3


def pictures(pdf):
    return [np.array(page.render(scale=SCALE).to_pil().convert("L")) for page in pypdfium2.PdfDocument(pdf)]


def patch(picture, left, top, right, bottom):
    return picture[round(top * SCALE) : round(bottom * SCALE), round(left * SCALE) : round(right * SCALE)]


def test_each_stored_region_is_an_empty_printed_outline(every_kind):
    folder, record = every_kind
    [layout] = read_record(folder).sheets["C001"].layouts
    assert record.sheets["C001"].layouts == (layout,)
    kinds = [(region.kind.value, region.label + region.option) for region in layout.regions]
    options = ["1bA", "1bB", "1bC", "1cA", "1cB", "1dA", "1dB", "1dC", "1dD", "1dE"]
    assert kinds == [
        ("name", ""),
        ("id", ""),
        ("answer", "1a"),
        *(("option", each) for each in options),
        ("by hand", "1e"),
        ("answer", "2a"),
        ("answer", "2b"),
    ]
    printed = pictures(folder / "sheets/C001.pdf")
    for region in layout.regions:
        picture, (left, top, right, bottom) = printed[region.page - 1], region.rect
        assert patch(picture, *region.rect.grown(-1, -1)).min() == 255
        for x in (left, right):
            assert patch(picture, x - 0.6, top + 1, x + 0.6, bottom - 1).min(axis=1).max() < 60
        for y in (top, bottom):
            assert patch(picture, left + 1, y - 0.6, right - 1, y + 0.6).min(axis=0).max() < 60
    [area] = [region.rect for region in layout.regions if region.kind is RegionKind.BY_HAND]
    assert area.height == pytest.approx(50 * 72 / 25.4, abs=0.3)


def test_every_page_has_its_four_codes_in_clear_corners(every_kind):
    folder, record = every_kind
    sheet = record.sheets["s1"]
    [layout] = sheet.layouts
    printed = pictures(folder / "sheets/s1.pdf")
    assert (len(printed), round(layout.width)) == (layout.pages, 595)
    for number, picture in enumerate(printed, 1):
        code = page_code(record.instructor_secret, sheet.stamp, layout, number)
        for corner in Corner:
            square = corner.square(layout.width, layout.height)
            around = square.grown(*[CLEAR_CORNER - Corner.TOP_LEFT.square(1, 1).right] * 2)
            [found] = zxingcpp.read_barcodes(patch(picture, *around).copy())
            assert parse_payload(found.text) == (code, corner)
            patch(picture, *square.grown(0.5, 0.5))[:] = 255
            assert patch(picture, *around).min() == 255


def test_without_scan_marks_there_is_no_code_and_no_layout(one_sheet):
    printed = one_sheet(settings="scan_marks: false")[1]
    assert printed.layout is None
    assert not zxingcpp.read_barcodes(pictures(printed.pdf)[0])


def test_what_is_clicked_and_typed_in_pdfium_is_read_back(every_kind):
    folder, record = every_kind
    sheet, entries = record.sheets["s1"], {"1a": "−45.2 MPa", "1b": "B", "1d": "E", "1e": "Two forces."}
    form = read_form(clicked_and_typed(folder / "sheets/s1.pdf", sheet.layouts[0], entries))
    assert {name: texts for name, texts in form.values.items() if texts} == {
        "axialis_sheet": [sheet.stamp],
        **{label: [text] for label, text in entries.items()},
    }
    assert form.values["1c"] == []


def test_a_sheet_shows_its_version_and_options_but_no_rubric(every_kind):
    folder, record = every_kind
    for student_id, sheet in record.sheets.items():
        printed = pages(folder / f"sheets/{student_id}.pdf")
        assert all(f"Version {sheet.version}" in page for page in printed)
        for option in record.problems(sheet)[0].variant.parts["more"].options:
            assert f"{option.letter} {option.text}" in " ".join(printed)
        assert "tick exactly one" in printed[0] and "your own." not in printed[0]
        assert "A choice earns all or nothing." in printed[0]
        assert "senses right" not in " ".join(printed)


def test_the_key_has_a_page_for_each_version(every_kind):
    folder, record = every_kind
    with (folder / "key.csv").open(newline="", encoding="utf-8-sig") as file:
        rows = {(row["student_id"], row["part"]): row for row in csv.DictReader(file)}
    for page, sheet in zip(pages(folder / "key.pdf"), record.sheets.values(), strict=True):
        parts = record.problems(sheet)[0].variant.parts
        assert f"Version {sheet.version}" in page
        assert parts["more"].key_text in page and parts["sigma"].box.key.text(4).split()[0] in page
        assert "all forces shown (1.33); senses right (0.67)" in page
        row = rows[sheet.student.id, "1d"]
        assert (row["value"], row["version"]) == (parts["delta"].right_option.letter, sheet.version)
        assert rows[sheet.student.id, "1e"]["value"] == ""


def test_the_solution_repeats_the_options_in_the_students_order(every_kind):
    folder, record = every_kind
    options = record.problems(record.sheets["s1"])[0].variant.parts["more"].options
    assert " ".join(f"{each.letter} {each.text}" for each in options) in whole(folder / "solutions/s1.pdf")
