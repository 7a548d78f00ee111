"""What each engine makes of users' text, math and stylesheets."""

import io
from statistics import median

import pikepdf
import pypdfium2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from support.exam_files import make_exam, students
from support.pdf_text import pages, whole

import axialis
from axialis.errors import AxialisError
from axialis.exams.exam import load_exam
from axialis.exams.record_file import read_record
from axialis.exams.roster import Student
from axialis.exams.stylesheet import read_stylesheet
from axialis.figures import problem_figure
from axialis.issuing.generate import generate
from axialis.issuing.preview import sample_sheet
from axialis.markup import escape, parse_text, signs
from axialis.markup.typst import typst_paragraph
from axialis.printing.documents.worked import MARGIN
from axialis.printing.engines.typst_engine import _compile, missing_letters
from axialis.printing.printer import print_preview

TYPST_CODE = '") #panic() $ ] } // /* \\u{41} @x <y> `z`'
PIECES = [
    *"ab1.,;:'\"#&@_^/*()[]|<>=+-~ ",
    "{x}",
    r"\frac",
    r"\sqrt",
    r"\bar",
    r"\text{#a\$}",
    r"\{",
    r"\int",
]
PIECES += [r"\boxed{x}", r"\left. x \right|", r"\,", r"\sin", r"\%", "ж", "²", "{}"]


def typeset(source):
    [paragraph] = parse_text(source).paragraphs
    fonts = '#set text(font: ("STIXGeneral", "STIX Math"))\n#show math.equation: set text(font: "STIX Math")'
    return _compile(
        f'#set document(title: "-")\n{fonts}\n#{typst_paragraph(paragraph)}', system_fonts=False, tagged=True
    )


def test_typst_code_in_a_name_or_a_sentence_stays_text(one_sheet):
    more = f"course: '{TYPST_CODE}'\ninstructions: '{escape(TYPST_CODE)}'"
    page = pages(one_sheet(settings=more, student=Student("s\n1", TYPST_CODE))[1].pdf)[0]
    assert page.count(TYPST_CODE) == 3


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=7).map("".join))
def test_typst_sets_whatever_math_the_parser_accepts(tex):
    try:
        parse_text(f"a ${tex}$")
    except AxialisError:
        return
    assert whole(typeset(f"a ${tex}$")).startswith("a")


def test_the_shipped_fonts_have_every_sign():
    every = (signs.LETTERS | signs.BINARY | signs.RELATIONS | signs.ORDINARY | signs.LARGE).values()
    assert "≤" in whole(typeset(" ".join(f"$x {sign} y$" for sign in every)))


@pytest.mark.parametrize("name", ["Nguyễn Thị Hằng", "李小龍", "김민준", "محمد", "अनिल"])
def test_a_name_in_another_script_prints(one_sheet, name):
    if missing_letters(name):
        pytest.skip("no installed font has this script")
    printed = one_sheet(student=Student("s1", name))[1]
    assert printed.missing_letters == ""
    assert set(name) <= set(whole(printed.pdf))


def test_five_problems_take_three_pages_when_compact(one_sheet):
    tall = "[rigid-bar/rod-and-spring, rigid-bar/pinned-two-rods, rigid-bar/find-temperature, "
    printed = one_sheet(tall + "rigid-bar/opposed-links, residual/rod-in-tube]", "layout: compact")[1]
    assert printed.layout.pages <= 3
    assert "separate paper" in whole(printed.pdf) and "Show your working" not in whole(printed.pdf)


def test_a_worked_solution_stays_inside_its_margins(engine):
    variant = axialis.load("rigid-bar/heat-and-load").draw(1, "si")
    pdf = print_preview([variant], "a4", solved=True, engine=engine).pdf
    assert all(answer.key.text(4).split()[0] in whole(pdf) for answer in variant.answers.values())
    document = pypdfium2.PdfDocument(pdf)
    assert len(document) <= 2
    for page in document:
        left, _, right, _ = page.render(grayscale=True).to_pil().point(lambda grey: 255 - grey).getbbox()
        assert left >= MARGIN - 2 and right <= 595 - (MARGIN - 2)


def test_a_sample_sheet_issues_nothing(tmp_path):
    exam = make_exam(tmp_path)
    before = sorted(tmp_path.iterdir())
    assert "Sample Student" in whole(sample_sheet(exam))
    assert sorted(tmp_path.iterdir()) == before


def test_a_stylesheet_and_its_logo_are_kept_in_the_record(tmp_path):
    Image.new("RGB", (9, 9), "red").save(tmp_path / "logo.png")
    (tmp_path / "more.css").write_text('header::before { content: url("logo.png") }')
    (tmp_path / "ours.css").write_text('@import "more.css"; h1::after { content: " of our school" }')
    exam, out = make_exam(tmp_path, settings="stylesheet: ours.css"), tmp_path / "out"
    generate(exam, students(1), out, jobs=1)
    (tmp_path / "ours.css").write_text("h1 { color: blue }")
    with pytest.raises(AxialisError, match=r"its stylesheet, ours\.css.*--update"):
        generate(exam, students(2), out, jobs=1)
    for name in ("ours.css", "more.css", "logo.png"):
        (tmp_path / name).unlink()
    assert [path.stem for path in generate(exam, students(2), out, jobs=1).printed] == ["s2"]
    assert "Quiz of our school" in whole(out / "sheets/s2.pdf")
    with pikepdf.open(io.BytesIO((out / "sheets/s2.pdf").read_bytes())) as pdf:
        assert [
            each.Width for each in pdf.objects if isinstance(each, pikepdf.Stream) and "/Width" in each
        ] == [9]
    assert (out / "exam.json").read_text().count("of our school") == 1
    assert read_record(out).stylesheet


@pytest.mark.parametrize(
    ("css", "message"),
    [
        ("\np { background: url(../other.png) }", "line 2.*outside"),
        ("p { background: url(https://example.invalid/a.png) }", "nothing is fetched"),
        ("p { background: url('gone.png') }", "no such file"),
        ('@import "ours.css";', "never itself"),
        ("p { color: red }}", "not valid CSS"),
        ("(" * 40 + ")" * 40, "nested"),
    ],
)
def test_a_stylesheet_that_cannot_be_kept_whole_is_refused(tmp_path, css, message):
    (tmp_path / "ours.css").write_text(css)
    with pytest.raises(AxialisError, match=message):
        read_stylesheet(tmp_path / "ours.css")


def test_larger_type_in_a_stylesheet_leaves_equations_in_their_columns(tmp_path):
    (tmp_path / "ours.css").write_text("body { font-size: 14pt }")
    exam = make_exam(tmp_path, settings="stylesheet: ours.css")
    generate(exam, students(1), tmp_path / "out", solutions=True, jobs=1)
    text = pypdfium2.PdfDocument(tmp_path / "out/solutions/s1.pdf")[0].get_textpage()
    boxes = [text.get_charbox(n) for n in range(text.count_chars()) if text.get_text_range(n, 1) == "="]
    assert 0 < median(right - left for left, _, right, _ in boxes) < 7  # at 14 pt the sign is 8.2 pt wide


def test_a_stylesheet_cannot_hide_the_boxes_or_go_with_typst(tmp_path):
    (tmp_path / "ours.css").write_text(".blank { display: none }")
    with pytest.raises(AxialisError, match="hides or splits"):
        sample_sheet(make_exam(tmp_path, settings="stylesheet: ours.css"))
    (tmp_path / "exam.yaml").write_text((tmp_path / "exam.yaml").read_text() + "\nengine: typst\n")
    with pytest.raises(AxialisError, match="only WeasyPrint"):
        load_exam(tmp_path / "exam.yaml")


def test_a_figures_labels_are_printed_where_the_drawing_has_them(engine):
    variant = axialis.load("gap/two-rods-heated").draw(1, "si")
    drawing = problem_figure(variant)
    words = pypdfium2.PdfDocument(print_preview([variant], "a4", solved=False, engine=engine).pdf)[
        0
    ].get_textpage()

    def places(name):
        """Of the name's first letter: in the drawing, and wherever the page has the name."""
        search, found = words.search(name, match_case=True), []
        while match := search.get_next():
            left, bottom, _, _ = words.get_charbox(match[0], loose=True)
            found.append(complex(left, -bottom))
        return next(text.start for text in drawing.texts if text.plain.startswith(name)), found

    (first, firsts), (second, seconds) = (places(name.capitalize()) for name in variant.materials.values())
    assert min(abs((b - a) - (second - first)) for a in firsts for b in seconds) < 0.5
