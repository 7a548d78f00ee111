"""Which member yields first, at what load, and the load at which the structure would collapse."""

import sympy as sp

from axialis.expressions.tree import Node, Sum
from axialis.markup import Scripts, Symbol, parse_math
from axialis.phrases import capital
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import isolate
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.methods.narration import member_noun
from axialis.solutions.derivation.stages import loading
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.intervals import Interval
from axialis.solutions.derivation.writing.comparisons import evaluated_sides, magnitude
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import Section, joined
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import in_words, listed_members
from axialis.solutions.script.lines import Chain, Side
from axialis.solutions.script.ordering import product
from axialis.solutions.script.variables import Variable
from axialis.units import dimensions as dim

_ALL_COMPARED_UP_TO = 3  # members that could yield


def explain_first_yield(
    trial: LoadCase, start: LoadCase | None, after: Interval, adopted: Expr | None
) -> Expr:
    """Returns the symbol of the load at first yield. `adopted` is the template's own, if it has one."""
    page, section = trial.page, trial.section
    first = [trial.structure.elements[name] for name, _ in after.flowing]
    plastic = [one for one in trial.elastic if one.member and one.member.yield_stress]
    compared = (
        [one for one in plastic if one.name not in trial.unloaded]
        if len(plastic) <= _ALL_COMPARED_UP_TO
        else first
    )
    page.need([trial.force(one) for one in compared], section)
    stresses = [symbol for one in compared for symbol in ordered(trial.result("stress", one.name))]
    areas = sp.Tuple(*map(trial.laws.area, compared))
    if all(one in page.pending for one in stresses) and not page.is_hidden(areas):
        page.introduce(section, *areas)
        section.say("The trial stresses are" if stresses[1:] else "The trial stress is")
    page.need(stresses, section)
    who = f"{listed_members([one.called for one in first])} {'yield' if first[1:] else 'yields'}"

    load, cause = loading.rising(trial.model, trial.stage), loading.cause(trial.model, trial.stage)
    what = page.tex(load) if load is not None else rf"the share $\lambda$ of {cause} that has been applied"
    if len(compared) == len(first):
        verdict = f"That is beyond the yield stress, so {who}."
    elif start is None:
        verdict = f"{_compare_stresses(trial, compared)}, so {who} first."
    else:
        verdict = f"From the stresses that they start with, {who} first."
    linear = "change linearly with" if start else "are proportional to"
    section.say(verdict, f"Until then the stresses {linear} {what}, and yielding begins at")

    measure = page.variables[load] if load is not None else Variable(parse_math(r"\lambda"), dim.NUMBER)
    if adopted is None:
        adopted = _marked(page, measure, "Y")
    page.pending.pop(adopted, None)
    page.calculate(
        adopted, product([page.term(1 if load is None else load), _share(trial, start, first[0])]), section
    )
    return adopted


def recall_first_yield(elastic: LoadCase, after: Interval, section: Section) -> Expr | None:
    """The load at first yield, from the elastic solution that unloading needed. None if that has no load."""
    model, page = elastic.model, elastic.page
    load, first = (
        loading.rising(model, elastic.stage),
        [elastic.structure.element(n) for n, _ in after.flowing],
    )
    if load is None or loading.before(model, elastic.stage).name or not elastic.used or model.numerical:
        return None
    if page.is_hidden(sp.Tuple(load, elastic.force(first[0]), elastic.laws.area(first[0]))):
        return None
    section.start_step("Load–deflection diagram")
    stress = ordered(elastic.result("stress", first[0].name))
    if any(one in page.pending for one in stress):
        section.say(f"The elastic stress in {first[0].called} is")
    with page.writing_in(section):
        page.need(stress, section)
    share, who = _share(elastic, None, first[0]), listed_members([one.called for one in first])
    section.say(f"The elastic stresses are proportional to the load, so {who} began to yield at")
    symbol = _marked(page, page.variables[load], "Y")
    page.calculate(symbol, product([page.term(load), share]), section)
    return symbol


def why_first(case: LoadCase, first: Element) -> str:
    """Where compatibility alone shows which of two members of one material yields first. Otherwise empty."""
    model, laws = case.model, case.laws
    others = [one for one in model.active if one is not first]
    kinds = {kind for kind, _, _ in model.actions(case.stage)}
    if len(others) != 1 or len(model.freedoms) != 1 or kinds != {"forces"} or len(model.stages) > 1:
        return ""
    (other,) = others
    if not all(one.member and one.member.yield_stress and not one.member.only for one in model.active):
        return ""
    limits = {
        sp.cancel(laws.yield_stress(one) * laws.area(one) * laws.compliance(one) / one.length)
        for one in model.active
    }
    stretch, other_stretch = (case.structure.moved(one.stretch, case.stage) for one in (first, other))
    if len(limits) > 1 or other_stretch == 0:
        return ""
    ratio = sp.cancel(stretch * other.length / (other_stretch * first.length))
    if ratio.has(*case.structure.movements.values()):
        return ""
    ratio *= case.page.sign(ratio, case.section)
    if case.page.sign(ratio - 1, case.section) <= 0:
        return ""
    return (
        f"By compatibility, the strain in {first.called} is {case.page.tex(ratio)} times as large as that in "
        f"{other.called}, so {first.called} yields first."
    )


def _marked(page: Page, measure: Variable, mark: str) -> Expr:
    """A new symbol such as P_Y."""
    letter = measure.label.base if isinstance(measure.label, Scripts) else measure.label
    labels = Scripts(letter, Symbol(mark), None), Decoration(mark)(measure.label)
    return page.new(page.unused(*labels), measure.dimension, measure.role)


def _compare_stresses(trial: LoadCase, members: list[Element]) -> str:
    """Writes each stress as a share of its yield stress, unless they all have the same one."""
    page, section, larger = trial.page, trial.section, "largest" if members[2:] else "larger"
    margins = [
        Sum(((1, _size(trial, one)), (-1, page.term(trial.laws.yield_stress(one))))) for one in members
    ]
    signs = [page.sign(margin, section) for margin in margins]
    beyond = signs.count(1)
    several = "Both" if len(members) == 2 else f"{capital(in_words(beyond))} of these"
    if len({trial.laws.yield_stress(one) for one in members}) == 1:
        stresses = [trial.result("stress", one.name) for one in members]
        in_size = " in magnitude" * any(page.sign(one, section) < 0 for one in stresses)
        if beyond > 1:
            return f"{several} stresses exceed the yield stress{in_size}, but the {larger} reaches it sooner"
        worst = stresses[signs.index(max(signs))]
        return f"Only {page.tex(worst)} exceeds the yield stress{in_size * (page.sign(worst, section) < 0)}"
    chain: list[tuple[str, Side]] = []
    for one in members:
        ratio = product([_size(trial, one)], [page.term(trial.laws.yield_stress(one))])
        chain += joined("," if chain else "", evaluated_sides(page, ratio, section) or [])
    if chain:
        section.say("Compare each stress with its own yield stress:")
        section.lines.append(Chain(tuple(chain)))
    if beyond > 1:
        return f"{several} ratios exceed 1, but the {larger} reaches 1 sooner"
    return f"Only the {larger} ratio exceeds 1"


def _size(trial: LoadCase, element: Element) -> Node:
    stress = trial.result("stress", element.name)
    return (
        magnitude(trial.page, stress)
        if trial.page.sign(stress, trial.section) < 0
        else trial.page.term(stress)
    )


def _share(trial: LoadCase, start: LoadCase | None, element: Element) -> Node:
    """Of the stage, that takes the member to its yield stress."""
    page, limit = trial.page, trial.laws.yield_stress(element)
    if start is None:
        return product([page.term(limit)], [_size(trial, element)])
    stress, initial = (case.result("stress", element.name) for case in (trial, start))
    return page.term((page.sign(stress - initial, trial.section) * limit - initial) / (stress - initial))


def explain_plastic_load(trial: LoadCase, first_yield: Expr) -> bool:
    """Where one equation of equilibrium gives the load at which every member would be yielding."""
    model, page, section = trial.model, trial.page, trial.section
    load, members = loading.rising(model, trial.stage), model.active
    can_all_yield = all(one.member and one.member.yield_stress and not one.member.only for one in members)
    if (
        load is None
        or len(model.freedoms) > 1
        or not can_all_yield
        or not model.degree
        or not trial.is_elastic_under_loads
    ):
        return False
    limits = {
        one.force: page.sign(trial.force(one), section, zero=1)
        * trial.laws.yield_stress(one)
        * trial.laws.area(one)
        for one in members
    }
    (balance,) = trial.method.balances(trial.stage, members)
    formula = page.tidy(isolate(balance.total.xreplace(limits), load))
    if page.is_hidden(formula) or page.sign(formula - load, section) <= 0:
        return False
    symbol = _marked(page, page.variables[load], "L")
    number = page.numbering.cite(trial.method.cite_balance(balance, trial.stage, section))
    noun, is_many = (
        member_noun(model),
        members[2:] or model.structure.images or any(one.count != 1 for one in members),
    )
    every = f"every {noun}" if is_many else f"both {noun}s"
    section.say(f"With {every} at the yield stress, {number} would give the collapse load:")
    page.calculate(symbol, formula, section)
    bounds = "\xa0<\xa0".join(map(page.tex, (first_yield, load, symbol)))
    section.say(f"Since {bounds}, the load causes yielding but not collapse.")
    return True
