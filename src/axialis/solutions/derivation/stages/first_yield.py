"""Which member yields first, and at what load. Until one does, everything changes linearly."""

import sympy as sp

from axialis.expressions.tree import Node
from axialis.markup import parse_math
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.stages import loading
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.intervals import Interval
from axialis.solutions.derivation.writing.comparisons import magnitude
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import listed
from axialis.solutions.script.ordering import product
from axialis.solutions.script.variables import Variable
from axialis.units import dimensions as dim

_ALL_COMPARED_UP_TO = 3  # members that could yield


def explain_first_yield(
    trial: LoadCase, start: LoadCase | None, after: Interval, adopted: Expr | None
) -> None:
    """`adopted` is the template's own symbol for the load at first yield."""
    page, section = trial.page, trial.section
    first = [trial.structure.elements[name] for name, _ in after.flowing]
    plastic = [one for one in trial.elastic if one.member and one.member.yield_stress]
    compared = plastic if len(plastic) <= _ALL_COMPARED_UP_TO else first
    page.need([trial.force(one) for one in compared], section)
    shares = {one: share for one in compared if (share := _share(trial, start, one))}

    load = loading.rising(trial.model, trial.stage)
    measure = page.variables[load] if load is not None else Variable(parse_math(r"\lambda"), dim.NUMBER)
    cause = loading.cause(trial.model, trial.stage)
    what = page.tex(load) if load is not None else rf"the share $\lambda$ of {cause} that has been applied"
    section.say(
        f"Until something yields, the stresses {'change linearly with' if start else 'are proportional to'}",
        f"{what}. Each member would reach its yield stress at",
    )
    limits = {}
    for one, share in shares.items():
        label = Decoration(f"Y,{trial.structure.plan.members[one.name].subscript}")(measure.label)
        limits[one] = page.new(page.unused(label), measure.dimension)
        page.calculate(limits[one], product([page.term(1 if load is None else load), share]), section)

    choice = (
        f"The {'smaller' if len(limits) == 2 else 'smallest'} governs, so"
        if len(limits) > len(first)
        else "So"
    )
    yields = f"{listed([one.called for one in first])} {'yields' if len(first) == 1 else 'yield'}"
    whole = f"the full {page.tex(load)}" if load is not None else r"$\lambda = 1$"
    section.say(f"{choice} {yields} first, before {whole} is reached.")
    if adopted is not None:
        page.pending.pop(adopted, None)
        page.calculate(adopted, limits[first[0]], section)


def _share(trial: LoadCase, start: LoadCase | None, element: Element) -> Node | None:
    """Of the stage, that takes the member to its yield stress. None if its stress does not change."""
    page = trial.page
    stress, limit = trial.result("stress", element.name), trial.laws.yield_stress(element)
    initial = start.result("stress", element.name) if start else sp.S.Zero
    page.need(ordered(stress), trial.section)
    if not (sense := page.sign(stress - initial, trial.section)):
        return None
    if start:
        return page.term((sense * limit - initial) / (stress - initial))
    return product([page.term(limit)], [magnitude(page, stress) if sense < 0 else page.term(stress)])
