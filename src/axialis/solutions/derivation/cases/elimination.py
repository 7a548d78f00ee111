"""Writing out an elimination. A long coefficient gets a name, and a line of its own with its numbers."""

from collections.abc import Iterator, Sequence

import sympy as sp

from axialis.expressions.tree import Node, signed
from axialis.markup import Math, Scripts, Symbol, Upright, parse_math
from axialis.phrases import listed
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import coefficients, isolate
from axialis.solutions.algebra.tidying import evaluated, size
from axialis.solutions.derivation.cases.planning import Move, solved_for
from axialis.solutions.derivation.structure.compatibility import Compatibility
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.variables import Role, dimension_of
from axialis.units import dimensions as dim

_SHORT_PRODUCT = 4  # symbols


def write_elimination(
    compatibility: Compatibility, section: Section, kept: Expr, move: Move
) -> dict[Expr, Expr]:
    """Finds the unknown that is kept, and returns each of the others in terms of it."""
    page, steps, last = compatibility.page, move.substitutions, move.premises[-1]
    cited = {premise: premise.cite() for premise in move.premises}
    unknowns = {kept, *(step.unknown for step in steps)}
    forms: dict[Expr, Expr] = {}
    is_brief = move.formula is not None and len({cited[step.premise] for step in steps}) == 1
    for step in steps:
        form = evaluated(step.formula).xreplace(forms)
        if move.formula is None:
            page.need([one for one in ordered(form) if one not in unknowns], section)
            form = with_names(compatibility, section, step.unknown, form, [kept], alone=len(steps) == 1)
        forms[step.unknown] = form
        if not is_brief:
            if step is steps[0]:
                section.say(about_expressing(page, [one.unknown for one in steps], kept))
            sides = [step.unknown, step.formula] if step.formula.has(*unknowns - {kept}) else [step.unknown]
            page.show(section, [*sides, form], lead=citing(page, "From", cited[step.premise]))
            define_names(page, section, form)
    into, sides = citing(page, "Into", cited[last]), [sp.S(last.left), sp.S(last.right)]
    if is_brief:
        told = listed([f"{page.tex(one)}\xa0=\xa0{page.tex(form)}" for one, form in forms.items()])
        by = f"By {page.numbering.cite(number)}," if (number := cited[steps[0].premise]) else "Here"
        section.say(f"{by} {told}. Putting this into {page.numbering.cite(cited[last])} gives")
    elif move.formula is None and not last.balance:
        # Solved for the kept unknown, compatibility has plain ratios of forces for its coefficients.
        form = with_names(
            compatibility, section, kept, isolate(last.residue, kept), ordered(sp.Tuple(*forms))
        )
        section.say(f"Compatibility then fixes {page.tex(kept)}.")
        page.show(section, [kept, form], lead=citing(page, "From", cited[last]))
        define_names(page, section, form)
        into, sides = None, [kept, form]
    lead = None if is_brief else into or Upright("Substituting,")
    page.show(section, [_put_in(page, side, forms) for side in sides], lead=lead)
    formula = move.formula
    if formula is None:
        formula = solved_for(kept, (sides[0] - sides[1]).xreplace(forms), compatibility.tidy)
    page.calculate(kept, formula, section, lead=Upright("Hence"))
    return forms


def about_expressing(page: Page, others: Sequence[Expr], kept: Expr) -> str:
    """The sentence that says where an elimination is going."""
    return f"Express {listed([page.tex(one) for one in others])} in terms of {page.tex(kept)}."


def citing(page: Page, word: str, *numbers: int) -> Math | None:
    """'From (1):', or None if the equations have no numbers."""
    return Upright(f"{word} {page.numbering.cite(*numbers)}:") if any(numbers) else None


def with_names(
    compatibility: Compatibility,
    section: Section,
    unknown: Expr,
    formula: Expr,
    others: Sequence[Expr],
    *,
    alone: bool = True,
) -> Expr:
    """An unknown's formula as βN + Q, in the `others`. Short coefficients stay as they are."""
    page, terms = compatibility.page, []
    for other, weight in zip([*others, None], coefficients(formula, others), strict=True):
        if size(weight := compatibility.tidy(weight)) > 1:
            own = page.variables[other if other is not None and others[1:] else unknown].label
            marks = (own.sub, own.sup) if isinstance(own, Scripts) else (own, None)
            letters = "QS" if other is None else "βγ"
            labels: list[Math] = [Symbol(one) for one in letters if alone and not others[1:]]
            labels += [Scripts(Symbol(one), *marks) for one in letters]
            sign = signed(page.term(weight))[0]
            weight = _with_thermal_strain(page, section, -weight if sign < 0 else weight)
            weight = sign * page.name(labels, dimension_of(page.term(weight)), weight, Role.COEFFICIENT)
        terms.append(weight * (1 if other is None else other))
    return sp.Add(*terms)


def _with_thermal_strain(page: Page, section: Section, weight: Expr) -> Expr:
    """α ΔT is the widest pair of numbers in a long product, so it is worked out first."""
    kinds = (dim.EXPANSION, dim.TEMPERATURE)
    factors = sp.Mul.make_args(evaluated(weight))
    pair = [one for one in factors if one.is_Symbol and page.variables[one].dimension in kinds]
    if len(pair) != 2 or size(weight) <= _SHORT_PRODUCT:
        return weight
    strain = page.name([parse_math(r"\varepsilon_T")], dim.NUMBER, sp.Mul(*pair), Role.STRAIN)
    if strain in page.pending:
        section.say("The thermal strain is")
        page.need([strain], section)
    return sp.Mul(strain, *[one for one in factors if one not in pair])


def define_names(page: Page, section: Section, form: Expr) -> None:
    """Works out those in this form that have not been worked out yet, each after those that it uses."""

    def fresh(expression: Expr) -> Iterator[Expr]:
        for symbol in ordered(expression):
            is_named_here = page.variables[symbol].role is Role.COEFFICIENT
            if is_named_here and symbol in page.constants and symbol in page.pending:
                yield from fresh(page.constants[symbol].formula())
                yield symbol

    for index, symbol in enumerate(dict.fromkeys(fresh(form))):
        del page.pending[symbol]
        lead = None if page.before.get(symbol) else Upright("and" if index else "where")
        page.calculate(symbol, page.constants[symbol].formula(), section, lead=lead)


def _put_in(page: Page, side: Expr, forms: dict[Expr, Expr]) -> Node:
    """Term by term and with sums in brackets, so that the reader can see what went where."""
    sums = {page.variables[one]: page.term(form) for one, form in forms.items() if form.is_Add}
    others = {one: form for one, form in forms.items() if not form.is_Add}

    def replaced(term: Node) -> Node:
        return next((form for one, form in sums.items() if one is term), None) or term.rebuilt(replaced)

    terms = [term.xreplace(others) for term in sp.Add.make_args(side)]
    return replaced(page.term(sp.Add(*terms, evaluate=False)))
