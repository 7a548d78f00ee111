"""Writing out an elimination. A long coefficient gets a name, and a line of its own with its numbers."""

import sympy as sp

from axialis.expressions.tree import Node
from axialis.markup import Math, Scripts, Symbol, Upright
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import coefficients
from axialis.solutions.algebra.tidying import evaluated, size
from axialis.solutions.derivation.cases.planning import Move, solved_for
from axialis.solutions.derivation.structure.compatibility import Compatibility
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import listed
from axialis.solutions.script.variables import Role, dimension_of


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
            form = with_names(compatibility, step.unknown, form, kept, is_alone=len(steps) == 1)
        forms[step.unknown] = form
        if not is_brief:
            sides = [step.unknown, step.formula] if step.formula.has(*unknowns - {kept}) else [step.unknown]
            page.show(section, [*sides, form], lead=citing(page, "From", cited[step.premise]))
            define_names(page, section, form, kept)
    into = citing(page, "Into", cited[last]) or Upright("Substituting:")
    if is_brief:
        told = listed([f"{page.tex(one)}\xa0=\xa0{page.tex(form)}" for one, form in forms.items()])
        by = f"By {page.numbering.cite(number)}," if (number := cited[steps[0].premise]) else "Here"
        section.say(f"{by} {told}. Putting this into {page.numbering.cite(cited[last])} gives")
    sides = [_put_in(page, sp.S(side), forms) for side in (last.left, last.right)]
    page.show(section, sides, lead=None if is_brief else into)
    formula = move.formula
    if formula is None:
        formula = solved_for(kept, last.residue.xreplace(forms), compatibility.tidy)
    page.calculate(kept, formula, section, lead=Upright("Hence"))
    return forms


def citing(page: Page, word: str, *numbers: int) -> Math | None:
    """'From (1):', or None if the equations have no numbers."""
    return Upright(f"{word} {page.numbering.cite(*numbers)}:") if any(numbers) else None


def with_names(
    compatibility: Compatibility, unknown: Expr, formula: Expr, kept: Expr, *, is_alone: bool = True
) -> Expr:
    """An unknown's formula as βN + Q, in the one that is kept. Short coefficients stay as they are."""
    page, terms = compatibility.page, []
    own = page.variables[unknown].label
    marks = (own.sub, own.sup) if isinstance(own, Scripts) else (own, None)
    for letters, weight in zip(("βγ", "QS"), coefficients(formula, [kept]), strict=True):
        weight = compatibility.tidy(weight)
        if size(weight) > 1:
            sign = -1 if weight.is_Mul and weight.could_extract_minus_sign() and not weight.has(sp.Add) else 1
            labels: list[Math] = [
                *map(Symbol, letters if is_alone else ""),
                Scripts(Symbol(letters[0]), *marks),
            ]
            dimension = dimension_of(page.term(weight))
            weight = sign * page.name(labels, dimension, -weight if sign < 0 else weight, Role.COEFFICIENT)
        terms.append(weight)
    return terms[0] * kept + terms[1]


def define_names(page: Page, section: Section, form: Expr, kept: Expr) -> None:
    """Works out those in this form that have not been worked out yet."""
    weights = [weight for part in coefficients(form, [kept]) for weight in (part, -part)]
    fresh = [one for one in weights if one in page.constants and one in page.pending]
    for index, symbol in enumerate(fresh):
        del page.pending[symbol]
        lead = Upright("and" if index else "where")
        page.calculate(symbol, page.constants[symbol].formula(), section, lead=lead)


def _put_in(page: Page, side: Expr, forms: dict[Expr, Expr]) -> Node:
    """Term by term and with sums in brackets, so that the reader can see what went where."""
    sums = {page.variables[one]: page.term(form) for one, form in forms.items() if form.is_Add}
    others = {one: form for one, form in forms.items() if not form.is_Add}

    def replaced(term: Node) -> Node:
        return next((form for one, form in sums.items() if one is term), None) or term.rebuilt(replaced)

    terms = [term.xreplace(others) for term in sp.Add.make_args(side)]
    return replaced(page.term(sp.Add(*terms, evaluate=False)))
