"""Writing out an elimination. A long coefficient gets a name, and a line of its own with its numbers."""

from collections.abc import Iterator
from dataclasses import replace

import sympy as sp

from axialis.expressions.tree import Node, signed
from axialis.markup import Math, Number, Operator, Scripts, Symbol, Upright, row
from axialis.phrases import listed
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import coefficients
from axialis.solutions.algebra.tidying import evaluated, size
from axialis.solutions.derivation.cases.planning import Move, Substitution, solved_for
from axialis.solutions.derivation.structure.compatibility import Compatibility
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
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
    # Statics alone then gives the others, as the forces without the kept member plus its effect on them.
    is_released = (
        move.formula is None
        and bool(steps[1:])
        and all(one.premise.balance for one in steps)
        and any(size(one.formula.xreplace(dict.fromkeys(unknowns, sp.S.Zero))) > 1 for one in steps)
    )
    for step in steps:
        form = evaluated(step.formula).xreplace(forms)
        if move.formula is None:
            page.need([one for one in ordered(form) if one not in unknowns], section)
            form = _with_names(compatibility, step, form, kept, alone=not steps[1:], is_released=is_released)
        forms[step.unknown] = form
        if not is_brief:
            if step is steps[0]:
                others = listed([page.tex(one.unknown) for one in steps])
                section.say(f"Express {others} in terms of {page.tex(kept)}.")
                zero = f"A subscript 0 marks the value that a force would have if {page.tex(kept)} were zero."
                section.say(zero * is_released)
            sides = [step.unknown, step.formula] if step.formula.has(*unknowns - {kept}) else [step.unknown]
            page.show(section, [*sides, form], lead=citing(page, "From", cited[step.premise]))
            _define_names(page, section, form)
    into, sides = citing(page, "Into", cited[last]), [sp.S(last.left), sp.S(last.right)]
    if is_brief:
        told = listed([f"{page.tex(one)}\xa0=\xa0{page.tex(form)}" for one, form in forms.items()])
        by = f"By {page.numbering.cite(number)}," if (number := cited[steps[0].premise]) else "Here"
        section.say(f"{by} {told}. Putting this into {page.numbering.cite(cited[last])} gives")
    lead = None if is_brief else into or Upright("Substituting,")
    page.show(section, [_put_in(page, side, forms) for side in sides], lead=lead)
    formula = move.formula
    if formula is None:
        formula = solved_for(kept, (sides[0] - sides[1]).xreplace(forms), compatibility.tidy)
    page.calculate(kept, _over_a_number(formula), section, lead=Upright("Hence"))
    return forms


def _over_a_number(formula: Expr) -> Expr:
    """A divisor such as 1/E₁A₁ + 1/E₂A₂ has an awkward unit, and becomes 1 + E₁A₁/E₂A₂."""
    for factor in sp.Mul.make_args(formula):
        base, power = factor.as_base_exp()
        parts = [sp.fraction(term) for term in sp.Add.make_args(base)]
        if power == -1 and parts[1:] and all(top.is_Number and bottom.is_Mul for top, bottom in parts):
            scale = min((bottom for _, bottom in parts), key=sp.default_sort_key)
            return formula / factor * scale / sp.Add(*[top * scale / bottom for top, bottom in parts])
    return formula


def citing(page: Page, word: str, *numbers: int) -> Math | None:
    """'From (1):', or None if the equations have no numbers."""
    return Upright(f"{word} {page.numbering.cite(*numbers)}:") if any(numbers) else None


def _with_names(
    compatibility: Compatibility,
    step: Substitution,
    formula: Expr,
    kept: Expr,
    *,
    alone: bool,
    is_released: bool,
) -> Expr:
    """An unknown's formula as βN + Q, in the one that is kept. Short coefficients stay as they are."""
    page, own = compatibility.page, compatibility.page.variables[step.unknown].label
    marks = (own.sub, own.sup) if isinstance(own, Scripts) else (own, None)

    def named(letters: str, weight: Expr) -> Expr:
        if size(weight) < 2:
            return weight
        labels: list[Math] = [Symbol(one) for one in letters if alone]
        labels += [Scripts(Symbol(one), *marks) for one in letters]
        sign = signed(page.term(weight))[0]
        return sign * page.name(labels, dimension_of(page.term(weight)), sign * weight, Role.COEFFICIENT)

    slope, constant = map(compatibility.tidy, coefficients(formula, [kept]))
    slope = named("βγ", slope)
    if is_released and isinstance(own, Scripts) and own.sub:
        label = replace(own, sub=row(own.sub, Operator(","), Number("0")))
        constant = page.name([label], page.variables[step.unknown].dimension, constant, Role.COEFFICIENT)
    else:
        constant = named("QS", constant)
    # −(1 − r)N rather than (r − 1)N, since compatibility has 1 − r.
    return constant + (
        sp.Mul(-1, -slope, kept) if slope.is_Add and slope.as_coeff_Add()[0] < 0 else slope * kept
    )


def _define_names(page: Page, section: Section, form: Expr) -> None:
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
