"""A solution's columns are balanced, and it is set smaller only to save a page."""

from axialis.markup import parse_text
from axialis.printing.documents.page_fit import fit_solution
from axialis.solutions.solution import Paragraph, Solution, Step, StepKind

LINE = Paragraph(parse_text("One line."))
NOTE = Step("Note", (LINE,), StepKind.NOTE)
STEPS = (*(Step(f"Step {n}", (LINE,) * 5) for n in range(6)), NOTE)


def fitted(room, steps=STEPS):
    return fit_solution(Solution(steps), 250.0, room, 10.0, 700.0)


def lines_by_column(fit):
    counts = []
    for page in fit.pages:
        for step in page:
            counts += [0] if step is page[0] or step.starts_column else []
            counts[-1] += len(step.blocks)
    return counts


def test_a_short_solution_is_divided_between_the_columns():
    fit = fitted(600.0)
    assert fit.font_size == 10.0
    assert lines_by_column(fit) == [15, 16]


def test_a_long_step_is_divided_and_keeps_one_heading():
    fit = fitted(600.0, (STEPS[0], Step("Long", (LINE,) * 25), NOTE))
    assert lines_by_column(fit) == [15, 16]
    assert [bool(step.heading) for step in fit.pages[0]] == [True, True, False, True]


def test_the_type_shrinks_little_and_only_where_that_saves_a_page():
    assert [fitted(room).font_size for room in (320.0, 293.0, 270.0, 150.0)] == [10.0, 9.7, 10.0, 10.0]


def test_a_second_page_has_two_columns_and_more_than_the_last_step():
    for room in range(150, 250, 10):
        fit = fitted(room)
        *_, left, right = counts = lines_by_column(fit)
        assert len(fit.pages) == 2
        assert sum(counts) == 31
        assert min(left, right) >= 5
