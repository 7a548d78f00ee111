"""Browsing the problems as pictures: those that ship, and the instructor's own."""

import secrets
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from flask import Blueprint, Response, abort, request

from axialis.desk.context import desk, exam_folder, page
from axialis.errors import AxialisError
from axialis.exams.file_names import path_from
from axialis.figures import problem_figure, to_png
from axialis.issuing.advice import about_the_draw
from axialis.problems.catalogue.browsing import Listing, browse
from axialis.problems.catalogue.library import load_template, shipped_files
from axialis.problems.template import Template
from axialis.problems.variant import Variant
from axialis.units import System, parse_system
from axialis.web.pages import solution_steps

screen = Blueprint("catalogue", __name__)

OWN = "your own"


@dataclass(frozen=True)
class Card:
    """One template. Its listing's id is what the exam file would call it."""

    listing: Listing
    fault: str = ""  # why it cannot be used


def own_references() -> dict[str, Path]:
    """The instructor's templates, by the path that the exam file would give."""
    folder = exam_folder()
    return {path_from(folder.folder, path).as_posix(): path for path in folder.course.own_templates()}


def offered_template(reference: str) -> Template:
    """Only what the catalogue lists, so that an address can never name another file."""
    if reference in shipped_files():
        return _shipped(reference)
    return load_template(own_references().get(reference) or abort(404))


@lru_cache(maxsize=256)
def _shipped(reference: str) -> Template:
    return load_template(reference)


def _exam_units() -> System:
    return "us" if str(exam_folder().draft().get("units")).lower() == "us" else "si"


@screen.get("/problems")
def show() -> Response:
    """A card for each template."""
    draft = exam_folder().draft()
    with desk().drawing:
        cards = [*map(_own_card, own_references()), *map(Card, browse())]
    return page(
        "catalogue-cards.html",
        step="build",
        cards=cards,
        families=list(dict.fromkeys(card.listing.family for card in cards)),
        draft=draft,
        used=[problem.get("template") for problem in draft.problems],
        units=_exam_units(),
    )


def _own_card(reference: str) -> Card:
    try:
        definition = offered_template(reference).definition
    except AxialisError as error:
        return Card(Listing(reference, OWN, reference, "", ()), str(error))
    return Card(Listing(reference, OWN, definition.title, definition.difficulty, definition.topics))


def _variant() -> Variant:
    seed = min(max(request.args.get("seed", 1, type=int), 0), 10**9)
    units = parse_system(request.args.get("units") or _exam_units())
    return offered_template(request.args.get("id", "")).draw(seed, units)


@screen.get("/problem")
def problem() -> Response:
    """One variant, with its solution."""
    draft, reference = exam_folder().draft(), request.args.get("id", "")
    with desk().drawing:
        variant, is_own = _variant(), reference not in shipped_files()
        return page(
            "problem.html",
            step="build",
            reference=reference,
            variant=variant,
            steps=solution_steps(variant),
            warnings=about_the_draw(offered_template(reference), variant) if is_own else [],
            another=secrets.randbelow(10**6),
            draft=draft,
        )


@screen.get("/problem.png")
def picture() -> Response:
    """A variant's figure, for its card."""
    with desk().drawing:
        drawing = problem_figure(_variant())
        if drawing is None:
            return Response(status=204)
        keeps = "private, max-age=3600" if request.args["id"] in shipped_files() else "no-store"
        return Response(to_png(drawing, 2), mimetype="image/png", headers={"Cache-Control": keeps})
