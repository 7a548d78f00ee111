"""The rules of PDF/UA-1 that our own finishing could break. Typst checks the rest as it writes."""

import io
from collections import Counter

import pikepdf
import pytest

from axialis.markup import parse_math
from axialis.markup.speech import to_speech

PAINTING = {"Tj", "TJ", "f", "f*", "S", "s", "B", "b", "Do"}
only_typst = pytest.mark.parametrize("engine", ["typst"], indirect=True)


def kids(element):
    held = element.get("/K", [])
    return list(held) if isinstance(held, pikepdf.Array | list) else [held]


def elements(parent):
    for kid in kids(parent):
        if isinstance(kid, pikepdf.Dictionary) and "/S" in kid:
            yield kid
            yield from elements(kid)


def assert_conforms(pdf):
    assert pdf.open_metadata()["pdfuaid:part"] == "1" and pdf.open_metadata()["dc:title"]
    assert pdf.Root.MarkInfo.Marked and pdf.Root.Lang == "en" and pdf.Root.ViewerPreferences.DisplayDocTitle
    for page in pdf.pages:
        marks = []
        for operands, operator in pikepdf.parse_content_stream(page):
            if str(operator) in ("BMC", "BDC"):
                marks.append(operands[0] == "/Artifact" or "/MCID" in operands[-1])
            elif str(operator) == "EMC":
                marks.pop()
            assert any(marks) or str(operator) not in PAINTING
    tagged = list(elements(pdf.Root.StructTreeRoot))
    assert all(len(str(each.Alt)) > 0 for each in tagged if each.S in ("/Formula", "/Figure"))
    return tagged


@only_typst
def test_sheets_and_solutions_are_pdf_ua(every_kind):
    for name in ("sheets/C001.pdf", "solutions/s1.pdf"):
        with pikepdf.open(every_kind[0] / name) as pdf:
            spoken = " ".join(str(each.Alt) for each in assert_conforms(pdf) if each.S == "/Formula")
    assert "sigma" in spoken and " over " in spoken and "megapascals" in spoken and "\\" not in spoken


@only_typst
def test_a_paper_sheet_has_a_real_table_and_no_trace_of_its_links(one_sheet):
    with pikepdf.open(io.BytesIO(one_sheet("[bar.yaml, bar.yaml, bar.yaml]")[1].pdf)) as pdf:
        count = Counter(str(each.S) for each in assert_conforms(pdf))
        assert (count["/Table"], count["/TH"], count["/TD"], count["/Link"]) == (1, 5, 10, 0)
        assert not any(page.get("/Annots") for page in pdf.pages)


def test_each_field_stands_in_the_structure_tree_in_reading_order(every_kind):
    with pikepdf.open(every_kind[0] / "sheets/s1.pdf") as pdf:
        forms = [each for each in elements(pdf.Root.StructTreeRoot) if each.S == "/Form"]
        widgets = [each for page in pdf.pages for each in page.get("/Annots", []) if each.F != 2]
        parents = pikepdf.NumberTree(pdf.Root.StructTreeRoot.ParentTree)
        assert len(forms) == 14
        for form, widget in zip(forms, widgets, strict=True):
            [reference] = kids(form)
            assert reference.Obj.objgen == widget.objgen and widget.P.Tabs == "/S"
            assert parents[int(widget.StructParent)].objgen == form.objgen
        assert str(widgets[0].TU) == "1a: Find the stress in the rod, in MPa"
        assert "which member" in str(widgets[1].Parent.TU) and str(widgets[1].TU).startswith("A: ")


@pytest.mark.parametrize(
    ("tex", "spoken"),
    [
        (
            r"\delta = \frac{N_1 L_1}{E_1 A_1}",
            "delta equals the fraction N sub 1 times L sub 1, over E sub 1 times A sub 1, end of fraction",
        ),
        (r"\frac{P}{A} \le -2.5\,\text{MPa}", "P over A, is at most minus 2.5 megapascals"),
        (r"23 \times 10^{-6}\text{/°C}", "23 times 10 to the power minus 6, per degree Celsius"),
        (r"(50\,\text{mm})^2", "open bracket 50 millimetres, close bracket, squared"),
        (r"3\,\text{N/mm²}", "3 newtons per square millimetre"),
        (r"\sqrt{a + b} c", "the square root of a plus b, end of root, times c"),
        (r"\int_0^L N'", "the integral from 0 to L of N prime"),
        (r"\Sigma F_x = 0", "the sum of F sub x equals 0"),
        ("AB", "A B"),
        (r"\text{Hence:} \quad x = 0", "Hence: x equals 0"),
    ],
)
def test_math_is_read_as_it_is_spoken(tex, spoken):
    assert to_speech(parse_math(tex)) == spoken
