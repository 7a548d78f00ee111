"""Assembling the page."""

import base64
import hashlib
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from markupsafe import Markup

from axialis.errors import AxialisError
from axialis.exams.drawing import bank_variants
from axialis.exams.exam import Exam
from axialis.files.atomic import write_whole
from axialis.web.offline.fonts import embedded_fonts
from axialis.web.offline.tables import shared_table, unit_choices, variant_table
from axialis.web.pages import STATIC, render, solution_steps, stylesheet

MOST_ITEMS = 2000
_SCRIPTS = ("follow_through.js", "marking.js", "offline.js")


class PracticeItem(NamedTuple):
    problem: int
    template: str
    title: str
    html: Markup


def _digest(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


def practice_items(exam: Exam, count: int) -> Iterator[PracticeItem]:
    """`count` variants of each template that the exam may use, none of them a sheet's."""
    for problem in exam.problems:
        for choice in problem.choices:
            rules = choice.scheme.rules
            for variant in bank_variants(exam, problem, choice, count, "practice"):
                html = render(
                    "offline_variant.html",
                    variant=variant,
                    rules=rules,
                    steps=solution_steps(variant),
                    table=variant_table(variant, rules),
                    choices=unit_choices,
                )
                yield PracticeItem(problem.number, variant.template, variant.title, Markup(html))


def count_items(exam: Exam, count: int) -> int:
    """How many variants the page will hold. Raises if that is too many."""
    total = count * sum(len(problem.choices) for problem in exam.problems)
    if total > MOST_ITEMS:
        raise AxialisError(
            f"That makes {total:,} variants in all, and one page holds at most {MOST_ITEMS:,}. "
            "Ask for fewer with --variants."
        )
    return total


def write_practice_page(exam: Exam, items: Iterable[PracticeItem], out: Path) -> Path:
    """Write it to `out`, or into it if it is a folder, and return its path."""
    path = out / "practice.html" if out.is_dir() else out
    if path.suffix.lower() not in (".html", ".htm"):
        raise AxialisError(f"{out}: the practice page's name must end in .html.")
    by_template = groupby(items, key=lambda item: (item.problem, item.template, item.title))
    groups = [
        (f"{number}. {title}", [item.html for item in group]) for (number, _, title), group in by_template
    ]
    text = "".join(variant for _, variants in groups for variant in variants)
    style = embedded_fonts(text) + stylesheet()
    script = "".join((STATIC / name).read_text(encoding="utf-8") for name in _SCRIPTS)
    policy = (
        f"default-src 'none'; script-src {_digest(script)}; style-src {_digest(style)}; "
        "font-src data:; img-src data:; form-action 'none'; base-uri 'none'"
    )
    html = render(
        "offline.html",
        title=exam.settings.title,
        groups=groups,
        shared=shared_table(exam.problems[0].choices[0].scheme.rules),
        policy=policy,
        style=Markup(style),
        script=Markup(script),
    )
    write_whole(path, html)
    return path
