"""`decimal_mark: comma`, in everything that shows a student a number."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.exam_files import make_exam, students
from support.pdf_text import whole

from axialis.exams.drawing import bank_variants
from axialis.figures import problem_figure
from axialis.issuing.generate import generate
from axialis.markup import parse_text, to_plain
from axialis.markup.decimal_comma import markup_with_commas, text_with_commas

GAP = "[{template: gap/two-rods-heated, tolerance: 1.5%, points: 7.5, as_choices: [a]}]"
POINT, COMMA = r"\d\.\d", r"\d,\d"


def test_sheet_key_and_solution_print_commas_and_the_record_keeps_points(tmp_path, engine):
    exam = make_exam(tmp_path, GAP, f"decimal_mark: comma\nengine: {engine}")
    record = generate(exam, students(1), tmp_path / "out", solutions=True, jobs=1).record
    for name in ("sheets/s1.pdf", "key.pdf", "solutions/s1.pdf"):
        text = whole(tmp_path / "out" / name)
        assert len(re.findall(COMMA, text)) > 5 and not re.search(POINT, text), name
    assert re.search(POINT, record.sheets["s1"].variants[0]["statement"])


@pytest.mark.parametrize(("mark", "wanted", "unwanted"), [("comma", COMMA, POINT), ("point", POINT, COMMA)])
def test_a_banks_statement_and_figure_follow_the_exam(tmp_path, mark, wanted, unwanted):
    exam = make_exam(tmp_path, "[{template: gap/two-rods-heated, units: us}]", f"decimal_mark: {mark}")
    [variant] = bank_variants(exam, exam.problems[0], exam.problems[0].choices[0], 1)
    figure = problem_figure(variant)
    for text in (
        to_plain(parse_text(variant.statement)),
        figure.alt,
        " ".join(each.plain for each in figure.texts),
    ):
        assert re.search(wanted, text) and not re.search(unwanted, text)


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        (r"It is 0.7 mm. $a = 1.5\times 10^{-6}$.", "It is 0,7 mm. a = 1,5 × 10⁻⁶."),
        (r"$\text{2.5 m}$ costs \$3.50", "2,5 m costs $3,50"),
        ("See Fig. 2.3, Section 4.1 and 1.2.3 for 2.5 kN", "See Fig. 2.3, Section 4.1 and 1.2.3 for 2,5 kN"),
    ],
)
def test_decimals_change_and_references_do_not(source, printed):
    assert to_plain(parse_text(markup_with_commas(source))) == printed


@settings(derandomize=True)
@given(
    st.lists(st.sampled_from(["1.5", "x", "20.", r"$0.25$", r"$\frac{1.5}{a_1}$", r"$\sqrt{2.0}$"])).map(
        " ".join
    )
)
def test_source_and_parsed_text_change_alike_and_only_once(source):
    changed = markup_with_commas(source)
    assert parse_text(changed) == text_with_commas(parse_text(source))
    assert markup_with_commas(changed) == changed
