"""The HTML templates, and the printers that they use."""

from contextvars import ContextVar
from functools import cache, lru_cache
from pathlib import Path
from threading import RLock
from typing import Any

from jinja2 import Environment
from markupsafe import Markup

from axialis import solutions
from axialis.exams.dates import moment_text, zone_text
from axialis.exams.scheme import points_text
from axialis.figures import Drawing, problem_figure, to_svg
from axialis.files.templating import page_templates
from axialis.grading import Status
from axialis.grading.reading import LONGEST_ANSWER
from axialis.grading.rules import percent
from axialis.markup import parse_math, parse_text, to_html, to_html_paragraphs
from axialis.markup.decimal_comma import plain_with_commas
from axialis.markup.unbroken import unbroken
from axialis.problems.variant import Variant
from axialis.web.math_printing import mathml

STATIC, TEMPLATES = Path(__file__).with_name("static"), Path(__file__).with_name("templates")
VERDICTS = {
    Status.CORRECT: "Correct",
    Status.FOLLOW_THROUGH: "Follows from an earlier error",
    Status.MISTAKE: "Not quite",
    Status.WRONG: "Not right",
    Status.REVIEW: "Could not be read",
    Status.BLANK: "Not answered",
}

# Drawing and deriving share fonts and caches that were not written for threads.
_drawing_board = RLock()
_commas = ContextVar("commas", default=False)  # not a template's variable, which imported macros cannot see


def stylesheet() -> str:
    """The CSS of every page, without the fonts."""
    return solutions.STYLESHEET + (STATIC / "site.css").read_text(encoding="utf-8")


def render(template: str, *, commas: bool = False, **context: Any) -> str:
    """With `commas`, the numbers that the page itself formats have a decimal comma."""
    before = _commas.set(commas)
    try:
        return environment().get_template(template).render(context)
    finally:
        _commas.reset(before)


def _decimals(text: str) -> str:
    return plain_with_commas(text) if _commas.get() else text


@lru_cache(maxsize=1024)
def symbol_html(tex: str) -> Markup:
    """TeX as MathML."""
    return Markup(mathml(parse_math(tex)))


@lru_cache(maxsize=4096)
def inline_html(source: str) -> Markup:
    """Markup as HTML, for the inside of a paragraph."""
    return unbroken(to_html(parse_text(source), mathml))


@lru_cache(maxsize=8192)
def _paragraphs(source: str) -> Markup:
    return unbroken(to_html_paragraphs(parse_text(source), mathml))


def _picture(drawing: Drawing) -> Markup:
    label = Markup('role="img" aria-label="{}"').format(drawing.alt)
    return Markup(to_svg(drawing).replace('role="img"', label, 1))


@lru_cache(maxsize=8192)
def _figure(variant: Variant) -> Markup:
    with _drawing_board:
        drawing = problem_figure(variant)
        return _picture(drawing) if drawing else Markup()


def prepare(variant: Variant) -> None:
    """Make and keep what its page costs most to make."""
    _figure(variant)
    _paragraphs(variant.statement)


@lru_cache(maxsize=256)
def solution_steps(variant: Variant) -> list[tuple[str, Markup]]:
    """Each step's title and body."""
    with _drawing_board:
        solution = solutions.worked_solution(variant)
        return [
            (heading, Markup(solutions.step_html(step, math=mathml, image=_picture)))
            for heading, step in zip(solution.headings, solution.steps, strict=True)
        ]


@cache
def environment() -> Environment:
    """The templates with their printers. The desk builds on them."""
    pages = page_templates(TEMPLATES)
    pages.filters.update(
        inline=inline_html,
        paragraphs=_paragraphs,
        math=symbol_html,
        figure=_figure,
        decimals=_decimals,
        percent=lambda share: _decimals(percent(share)),
        points=lambda points: _decimals(points_text(points)),
        moment=moment_text,
        zone=zone_text,
    )
    pages.globals.update(VERDICTS=VERDICTS, LONGEST_ANSWER=LONGEST_ANSWER)
    return pages
