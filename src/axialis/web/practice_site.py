"""Practice with the shipped problems. It stores nothing: the address names the variant."""

import secrets
from functools import cache, lru_cache
from typing import get_args

from flask import Flask, abort, redirect, request, url_for
from werkzeug import Response

from axialis.grading import DEFAULT_RULES, Status, grade
from axialis.problems.catalogue.library import load_template, template_ids
from axialis.problems.format.definition import Definition, Difficulty
from axialis.problems.parts import Kind
from axialis.problems.variant import Variant
from axialis.units import SYSTEMS, System, parse_system
from axialis.web.pages import solution_steps
from axialis.web.site import new_site, page

_FRESH_SEEDS = 1_000_000


@cache
def _families() -> dict[str, list[Definition]]:
    families: dict[str, list[Definition]] = {}
    definitions = (load_template(name).definition for name in template_ids())
    for each in sorted(
        definitions, key=lambda each: (each.family, get_args(Difficulty).index(each.difficulty))
    ):
        families.setdefault(each.family, []).append(each)
    return families


@lru_cache(maxsize=256)
def _variant(template: str, seed: int, units: System) -> Variant:
    return load_template(template).draw(seed, units)


def _index() -> Response:
    return page("catalogue.html", families=_families(), units=request.args.get("units", "si"))


def _fresh() -> Response:
    """Lead to a new variant of a problem, of a family, or of anything."""
    wanted, units = request.args.get("problem", ""), request.args.get("units", "si")
    choices = [name for name in template_ids() if wanted in ("", name, name.rpartition("/")[0])]
    if not choices or units not in SYSTEMS:
        abort(404)
    seed = secrets.randbelow(_FRESH_SEEDS)
    return redirect(url_for("problem", template=secrets.choice(choices), units=units, seed=seed), 303)


def _problem(template: str, units: str, seed: int) -> Response:
    if template not in template_ids() or len(str(seed)) > 40:  # never a path
        abort(404)
    variant = _variant(template, seed, parse_system(units))
    typed = {name: request.form.get(f"answer-{name}", "") for name in variant.parts}
    marks = {
        name: mark
        for name, mark in grade(variant, typed).items()
        if variant.parts[name].kind is not Kind.BY_HAND
    }
    action = request.form.get("action")
    opened = max(request.form.get("opened", 0, type=int), 0) + (action == "hint")
    steps = solution_steps(variant) if opened or action == "solution" else []
    answered = [name for name, mark in marks.items() if mark.status != Status.BLANK]
    return page(
        "practice.html",
        variant=variant,
        rules=DEFAULT_RULES,
        typed=typed,
        marks=marks if action == "check" else {name: marks[name] for name in answered},
        right=sum(mark.status == Status.CORRECT for mark in marks.values()),
        action=action,
        steps=steps,
        opened=len(steps) if action == "solution" else min(opened, len(steps)),
    )


def practice_site() -> Flask:
    """The catalogue, and a page for any variant of a shipped problem."""
    site = new_site()
    site.add_url_rule("/", "index", _index)
    site.add_url_rule("/practice", "fresh", _fresh)
    site.add_url_rule(
        "/practice/<path:template>/<any(si, us):units>/<int:seed>",
        "problem",
        _problem,
        methods=["GET", "POST"],
    )
    return site
