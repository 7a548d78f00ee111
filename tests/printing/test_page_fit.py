"""A solution's columns are balanced, and it is set smaller only to save a page."""

from support.catalogue import shipped
from support.pdf_text import pages

from axialis.markup import parse_math, parse_text
from axialis.printing.documents.content import DISPLAY_LEADING
from axialis.printing.documents.page_fit import fit_solution
from axialis.printing.documents.worked import describe_preview
from axialis.printing.engines.typst_engine import print_with_typst
from axialis.printing.engines.weasyprint_engine import print_with_weasyprint
from axialis.printing.finishing import page_count
from axialis.solutions.solution import Equation, Paragraph, Solution, Step, StepKind

LINE = Paragraph(parse_text("One line."))
NOTE = Step("Note", (LINE,), StepKind.NOTE)
STEPS = (*(Step(f"Step {n}", (LINE,) * 5) for n in range(6)), NOTE)


def fitted(room, steps=STEPS):
    return fit_solution(Solution(steps), 250.0, room, 10.0, 700.0)


def lines_by_column(fit):
    return [len(column) for page in fit.pages for column in page]


def test_a_short_solution_is_divided_between_the_columns():
    fit = fitted(600.0)
    assert fit.font_size == 10.0
    assert lines_by_column(fit) == [15, 16]


def test_a_long_step_is_divided_and_keeps_one_heading():
    fit = fitted(600.0, (STEPS[0], Step("Long", (LINE,) * 25), NOTE))
    assert lines_by_column(fit) == [15, 16]
    assert [sum(bool(one.heading) for one in column) for column in fit.pages[0]] == [2, 1]


def test_the_type_shrinks_little_and_only_where_that_saves_a_page():
    fits = [fitted(room) for room in range(150, 320, 3)]
    assert {(len(fit.pages), fit.font_size) for fit in fits} == {(2, 10.0), (1, 9.7), (1, 10.0)}


def test_a_second_page_has_more_than_the_last_step():
    for room in range(150, 250, 10):
        fit = fitted(room)
        assert len(fit.pages) == 2
        assert sum(lines_by_column(fit)) == 31
        assert sum(map(len, fit.pages[1])) > 6


def test_equations_stand_further_apart_than_their_own_lines_however_full_the_page():
    steps = (Step("Solve", (Equation((parse_math(r"x = \frac{a}{b}"),)),) * 20),)
    for room in range(200, 400, 10):
        spaces = [one.above for page in fitted(room, steps).pages for column in page for one in column[1:]]
        assert min(spaces) > 3 * DISPLAY_LEADING


def test_typst_needs_the_pages_that_were_planned():
    for name in ("thermal/bonded-bars", "rigid-bar/triangular-frame"):
        document = describe_preview([shipped(name).draw(seed=1, units="si")], "letter", solved=True)
        assert page_count(print_with_typst(document)[0]) == len(document.problems[0].solution.pages)


def test_the_foot_explains_rounding_only_under_numbers(engine):
    variants = [shipped(name).draw(seed=1, units="si") for name in ("axial/uniform-bar", "concept/impact")]
    document = describe_preview(variants, "letter", solved=True)
    pdf = print_with_typst(document)[0] if engine == "typst" else print_with_weasyprint(document, "")[0]
    assert ["guard digit" in page for page in pages(pdf)] == [False, True, False]


def test_two_parts_stand_side_by_side():
    variant = shipped("concept/lever-rods").draw(seed=7741, units="si")
    ((_, right),) = describe_preview([variant], "letter", solved=True).problems[0].solution.pages
    assert right[0].heading == parse_text("Part (b)")
