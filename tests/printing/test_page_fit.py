"""A solution's columns are balanced, and it is set smaller only to save a page."""

from axialis.markup import parse_text
from axialis.printing.documents.page_fit import fit_solution
from axialis.solutions.solution import Paragraph, Solution, Step, StepKind

LINE = Paragraph(parse_text("One line."))
STEPS = (*(Step(f"Step {n}", (LINE,) * 5) for n in range(6)), Step("Note", (LINE,), StepKind.NOTE))


def fitted(room):
    return fit_solution(Solution(STEPS), 250.0, room, 10.0)


def test_a_short_solution_is_divided_between_the_columns():
    fit = fitted(600.0)
    assert fit.font_size == 10.0
    assert [number for number, step in enumerate(fit.steps) if step.starts_column] == [3]


def test_the_type_shrinks_only_where_that_saves_a_page():
    assert [fitted(room).font_size for room in (320.0, 290.0, 265.0, 150.0)] == [10.0, 9.2, 8.6, 10.0]


def test_the_last_step_stays_with_the_note():
    *earlier, last, _ = fitted(150.0).steps
    assert all(block.leads_on for block in last.blocks)
    assert not any(block.leads_on for step in earlier for block in step.blocks)
