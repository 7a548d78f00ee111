"""Problems with their worked solutions: a student's, and the previews of templates."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from axialis import solutions
from axialis.exams.record import Record, Sheet
from axialis.figures import problem_figure
from axialis.printing.drawings import Drawings
from axialis.printing.rendering import Rendered, render
from axialis.problems.variant import Variant


@dataclass(frozen=True)
class _Entry:
    heading: str
    variant: Variant


def render_solutions(record: Record, sheet: Sheet) -> Rendered:
    settings, student = record.settings, sheet.student
    entries = [_Entry(f"Problem {each.number}", each.variant) for each in record.problems(sheet)]
    context = {
        "title": f"{settings.title}: worked solutions",
        "subtitle": " · ".join(filter(None, (settings.course, student.name))),
        "footer": f"ID {student.id}",
        "preview": False,
    }
    return _render(entries, settings.paper, context, solved=True)


def render_preview(variants: Sequence[Variant], paper: str, *, solved: bool) -> Rendered:
    """Each problem with the names that an exam file uses for it. Several get a table of contents."""
    several = len(variants) > 1
    context = {
        "title": "Axialis problem catalogue" if several else variants[0].title,
        "subtitle": f"{len(variants)} templates, with one variant of each" if several else "",
        "footer": "",
        "preview": True,
    }
    return _render([_Entry(each.title, each) for each in variants], paper, context, solved=solved)


def _render(entries: Sequence[_Entry], paper: str, context: dict[str, Any], *, solved: bool) -> Rendered:
    drawings = Drawings()

    def solution(variant: Variant) -> Markup:
        worked = solutions.worked_solution(variant, answers=list(variant.answers))
        return Markup(solutions.solution_html(worked, image=drawings.image, heading="h3"))

    context |= {"entries": entries, "figure_of": problem_figure, "solution_of": solution if solved else None}
    return render("worked", paper, context, drawings=drawings, more_css=solutions.STYLESHEET)
