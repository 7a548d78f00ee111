"""Real PDFs, read back with libraries other than those that wrote them."""

import csv
import io
import re
from dataclasses import replace

import pypdfium2
import pytest
import zxingcpp
from hypothesis import given
from hypothesis import strategies as st
from pypdf import PdfReader, PdfWriter
from support.exam_files import BAR, RODS, SEED, make_exam, students
from support.pdf_text import pages, whole

import axialis
from axialis.exams.roster import Student
from axialis.issuing.advice import about_fonts
from axialis.issuing.generate import generate
from axialis.printing.documents.key import printed_range

FIVE = (
    f"[gap/two-rods-heated, {RODS}, {{template: bolt-sleeve/nut-turn-and-heat, units: us}}, "
    "{template: thermal/two-material-bar, units: us}, residual/rod-in-tube]"
)


@pytest.fixture(scope="module")
def issued(tmp_path_factory, engine):
    folder = tmp_path_factory.mktemp("issued")
    exam = make_exam(folder, FIVE, f"course: Mechanics\nengine: {engine}")
    return folder / "out", generate(exam, students(2), folder / "out", jobs=1).record


def key_rows(folder, student_id):
    with (folder / "key.csv").open(newline="") as file:
        return [row for row in csv.DictReader(file) if row["student_id"] == student_id]


def test_the_printed_givens_are_those_that_the_key_used(issued):
    folder, record = issued
    for student_id, sheet in record.sheets.items():
        printed, rows = pages(folder / f"sheets/{student_id}.pdf")[1:], key_rows(folder, student_id)
        for problem, page in zip(record.problems(sheet), printed, strict=True):
            variant = problem.variant
            for name, value in variant.givens.items():
                size = replace(value, value=abs(value.value)).text().translate(str.maketrans("⁻⁶²", "−62"))
                if name != "turns":  # printed as a fraction
                    assert size.replace(" ", "") in page.replace(" ", ""), (name, page)
            givens = {name: f"{each.value!r} {each.unit.symbol}" for name, each in variant.givens.items()}
            solved = axialis.load(variant.template).solve(givens, variant.units)
            for part in problem.parts:
                [row] = [row for row in rows if row["part"] == part.label]
                key = solved.answers[part.answer].key
                assert (float(row["value"]), row["unit"]) == (pytest.approx(key.value), key.unit.symbol)
                assert float(row["tolerance"]) == pytest.approx(0.02 * solved.answers[part.answer].scale)


def test_no_sheet_holds_an_answer_or_a_seed(issued):
    folder, record = issued
    for name in ("sheets/s1.pdf", "print.pdf"):
        reader = PdfReader(folder / name)
        objects = [reader.get_object(number) for number in range(1, reader.trailer["/Size"])]
        strings = " ".join(
            re.findall(r"'([^']*)'", repr([each for each in objects if isinstance(each, dict)]))
        )
        readable = " ".join([*pages(folder / name), strings])
        assert "Mechanics" in readable
        for secret in (
            SEED,
            record.instructor_secret,
            *(str(v["seed"]) for v in record.sheets["s1"].variants),
        ):
            assert secret not in readable
        numbers = set(re.findall(r"\d+\.\d+", readable))
        for row in key_rows(folder, "s1"):
            assert not numbers & {f"{abs(float(row['value'])):.{figures}g}" for figures in (4, 5, 6)}


def test_a_sheet_has_its_heading_rule_and_page_numbers_in_reading_order(issued):
    printed = pages(issued[0] / "sheets/s2.pdf")
    assert re.search("Mechanics Quiz Name: Sample Student 2.*tension.*positive.*within 2 %", printed[0])
    assert all(f"ID s2 Page {number} of 6" in page for number, page in enumerate(printed, 1))
    assert re.search(
        r"Problem 2 \(10 points\) .*rigid bar.*L1 = .* L1 = .* Find \(a\) the stress .*= MPa \(b\)",
        printed[2],
    )
    assert "The final" not in printed[0] and "the final stress" in printed[1]  # a ligature reads as letters


def test_figures_have_alt_text_and_only_our_fonts_are_embedded(issued):
    reader = PdfReader(issued[0] / "sheets/s1.pdf")
    objects = [reader.get_object(number) for number in range(1, reader.trailer["/Size"])]
    objects = [each for each in objects if isinstance(each, dict)]
    alts = [each["/Alt"] for each in objects if each.get("/S") == "/Figure"]
    assert len(alts) == 5 and all(len(alt) > 30 for alt in alts)
    assert all("STIX" in each["/FontName"] for each in objects if "/FontName" in each)
    assert not [each for each in objects if each.get("/Subtype") == "/Image"]


def test_the_key_shows_every_answer_and_range(issued):
    folder, record = issued
    [page] = pages(folder / "key.pdf")
    for student_id, sheet in record.sheets.items():
        assert sheet.student.name in page
        for row in key_rows(folder, student_id):
            value, band = float(row["value"]), float(row["tolerance"])
            key, low, high = printed_range(value, band / 0.02, band)
            assert re.search(rf"{row['part']} .{{1,12}} {key} \S+ {low} to {high}", page)


@given(st.floats(1e-9, 1e9), st.sampled_from([1, -1, 0]), st.floats(1e-4, 0.5))
def test_both_ends_of_a_printed_range_are_accepted(scale, sign, tolerance):
    value, band = sign * scale, tolerance * scale
    _, low, high = (float(text.replace("−", "-")) for text in printed_range(value, scale, band))
    assert 0.89 * band <= value - low <= band * (1 + 1e-6)
    assert 0.89 * band <= high - value <= band * (1 + 1e-6)


def test_each_student_starts_on_a_new_leaf(tmp_path, engine):
    exam = make_exam(tmp_path, "[bar.yaml, bar.yaml, bar.yaml, bar.yaml]", f"paper: a4\nengine: {engine}")
    generate(exam, students(2), tmp_path / "out", jobs=1)
    printed = pages(tmp_path / "out/print.pdf")
    assert [bool(page) for page in printed] == ([True] * 5 + [False]) * 2
    assert "ID s2 Page 1 of 5" in printed[6]
    assert {round(page.mediabox.width) for page in PdfReader(tmp_path / "out/print.pdf").pages} == {595}


def test_the_sheet_states_the_rule_that_is_applied(one_sheet):
    problems = "[{template: bar.yaml, points: [1, 3], tolerance: {b: 5%}}]"
    more = "tolerance: 1%\ndecimal_mark: comma\nunit_required: yes\ncredits: {sign: 0.25}"
    page = whole(one_sheet(problems, more)[1].pdf)
    for words in ("within 1 %", "decimal comma", "25 % for a wrong sign", "[3 points; ±5 %; with its unit]"):
        assert words in page
    assert "= MPa" not in page
    page = whole(one_sheet("[{template: bar.yaml, tolerance: 4%}]")[1].pdf)
    assert "within 4 % of the exact value." in page


def test_users_text_stays_text(one_sheet):
    name = '<img src="x"> & {{ 7*7 }} $a$ \\'
    more = "course: <b>A</b>\ninstructions: |\n  <i>Use</i> $\\frac{a}{b}$\n  - <u>one</u>"
    page = whole(one_sheet(settings=more, student=Student('"</p>', name))[1].pdf)
    assert all(text in page for text in (name, '"</p>', "<b>A</b>", "<i>Use</i>", "• <u>one</u>"))


def test_every_page_has_an_id_that_is_too_long_for_one_line(one_sheet):
    long_id = "x" * 150
    printed = pages(one_sheet("[bar.yaml, bar.yaml]", student=Student(long_id))[1].pdf)
    assert all(long_id in page.replace(" ", "") for page in printed[1:])
    assert f"Page 2 of {len(printed)}" in printed[1]


def test_a_part_with_stacked_math_keeps_its_box_and_field(tmp_path, one_sheet):
    (tmp_path / "root.yaml").write_text(BAR.replace("ask: the stress", r"ask: 'the stress $\frac{P}{A}$'"))
    pdf = one_sheet("[root.yaml]", fillable=True)[1].pdf
    first, second = (
        field.get_object()["/Rect"] for field in PdfReader(io.BytesIO(pdf)).pages[0]["/Annots"][1:]
    )
    assert first[0] == pytest.approx(second[0], abs=0.5) and 26 < first[1] - second[1] < 36
    assert re.search(r"\(a\) the stress.*= MPa \(b\)", whole(pdf))


def test_a_letter_that_no_font_has_is_reported(one_sheet):
    rendered = one_sheet(student=Student("s1", "Пётр \u0378"))[1]
    assert "Пётр" in pages(rendered.pdf)[0]
    assert rendered.missing_letters == "\u0378"
    chinese, tamil = about_fonts({"s1": "李", "s2": "த"})
    assert "Noto Sans CJK" in chinese and "s2" in tamil and "Noto Sans Tamil" in tamil


def test_the_qr_code_scans_and_the_short_code_is_printed(one_sheet):
    more = "check_url: https://example.edu/hw/\ndeadline: 2031-05-14 17:00+02:00"
    sheet, rendered = one_sheet(settings=more)
    codes = zxingcpp.read_barcodes(pypdfium2.PdfDocument(rendered.pdf)[0].render(scale=1.5).to_pil())
    assert f"https://example.edu/hw/s/{sheet.code}" in [code.text for code in codes]
    assert all(text in pages(rendered.pdf)[0] for text in (sheet.printed_code, "17:00 (UTC+02:00) on 14 May"))


def test_fields_lie_in_their_boxes_and_keep_what_is_typed(one_sheet):
    sheet, rendered = one_sheet(fillable=True)
    writer, filled = PdfWriter(clone_from=io.BytesIO(rendered.pdf)), io.BytesIO()
    writer.update_page_form_field_values(None, {"1a": "−45.2 MPa", "1b": "450 µm"})
    writer.write(filled)
    values = {name: field["/V"] for name, field in PdfReader(filled).get_fields().items()}
    assert values == {"axialis_sheet": sheet.stamp, "1a": "−45.2 MPa", "1b": "450 µm"}

    page = pypdfium2.PdfDocument(rendered.pdf)[0]
    picture = page.render(scale=2, grayscale=True).to_pil().convert("L")
    for field in writer.pages[0]["/Annots"][1:]:
        left, bottom, right, top = (2 * float(side) for side in field.get_object()["/Rect"])
        x, y = (left + right) / 2, picture.height - (top + bottom) / 2
        for edge in (
            (left - 2, y),
            (right + 2, y),
            (x, picture.height - top - 2),
            (x, picture.height - bottom + 2),
        ):
            assert picture.crop((edge[0] - 2, edge[1] - 2, edge[0] + 2, edge[1] + 2)).getextrema()[0] < 100
