"""report.html and each student's feedback: pages that load nothing and run nothing."""

import base64
import math
import statistics
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache, partial
from itertools import groupby
from pathlib import Path

from jinja2 import Environment
from markupsafe import Markup

from axialis.exams.scheme import points_text
from axialis.exams.sheet_figures import KeptFigure, read_figures
from axialis.files.templating import page_templates
from axialis.grading import Status
from axialis.markup import parse_text, to_html, to_mathml
from axialis.markup.decimal_comma import in_exam_style
from axialis.markup.unbroken import unbroken
from axialis.phrases import counted
from axialis.results.graded_class import GradedClass
from axialis.results.reports.changes import Change
from axialis.results.reports.statistics import distribution, mistake_counts, part_statistics, version_means
from axialis.results.result import StudentResult, present
from axialis.results.review.rows import DECIDED
from axialis.submissions.scans.store import lost_picture
from axialis.submissions.submission import Outcome


@lru_cache(maxsize=1024)
def _typeset(source: str) -> Markup:
    return unbroken(to_html(parse_text(source), to_mathml))


def _embedded(picture: Path | KeptFigure) -> str:
    """As an address that holds the picture itself, so that a page can be sent alone."""
    if isinstance(picture, KeptFigure):
        return f"data:image/svg+xml;base64,{base64.b64encode(picture.svg.encode()).decode()}"
    try:
        return f"data:image/jpeg;base64,{base64.b64encode(picture.read_bytes()).decode()}"
    except OSError as error:
        raise lost_picture(picture) from error


@cache
def _environment() -> Environment:
    return page_templates(
        Path(__file__).with_name("pages"),
        filters={"points": points_text, "typeset": _typeset, "counted": counted, "embedded": _embedded},
    )


def feedback_pages(folder: Path, graded: GradedClass, show_key: bool) -> Iterator[tuple[StudentResult, str]]:
    """Each graded student's page. Its numbers have the exam's decimal mark, as their sheet's had."""
    page, settings = _environment().get_template("feedback.html"), graded.record.settings
    plain = partial(in_exam_style, decimal_mark=settings.decimal_mark)
    printers = {"plain": plain, "points": lambda number: plain(points_text(number))}
    for result in present(graded.results):
        problems = [list(parts) for _, parts in groupby(result.parts, lambda each: each.problem.number)]
        figures = read_figures(folder, result.sheet)
        shown = {"result": result, "problems": problems, "figures": figures, "show_key": show_key}
        yield result, page.render(settings=settings, **shown, **printers)


def report_page(graded: GradedClass, changes: Sequence[Change]) -> str:
    """How the class and each part did."""
    results = present(graded.results)
    percentages = [result.percentage for result in results] or [0.0]
    bands = distribution(results)
    parts = part_statistics(results)
    by_problem = groupby(
        parts, lambda each: (each.example.problem.number, each.example.problem.variant.template)
    )
    return (
        _environment()
        .get_template("report.html")
        .render(
            settings=graded.record.settings,
            graded=len(results),
            absent=graded.absent,
            awaiting=sum(each.awaits_review for result in results for each in result.parts),
            mean=statistics.fmean(percentages),
            median=statistics.median(percentages),
            deviation=statistics.stdev(percentages) if len(percentages) > 1 else None,
            lowest=min(percentages),
            highest=max(percentages),
            bands=bands,
            ticks=_ticks(max(bands)),
            problems=[list(group) for _, group in by_problem],
            statuses=[*Status, DECIDED],
            versions=version_means(results),
            mistakes=mistake_counts(results),
            listed=[
                each for each in graded.submissions if each.remark and each.outcome is not Outcome.IGNORED
            ],
            changes=changes,
        )
    )


def _ticks(highest: int) -> range:
    """At most six round steps that reach `highest`."""
    step = next(s * 10**power for power in range(9) for s in (1, 2, 5) if highest <= 6 * s * 10**power)
    return range(0, step * max(math.ceil(highest / step), 1) + 1, step)
