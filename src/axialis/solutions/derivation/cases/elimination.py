"""Writing out an elimination. Long coefficients are worked out, and the unknown is carried beside numbers."""

from collections.abc import Callable, Mapping, Sequence

import sympy as sp

from axialis.expressions.tree import Node, Sum, signed
from axialis.markup import Math, Row, Upright
from axialis.phrases import listed
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import coefficients
from axialis.solutions.algebra.tidying import evaluated, size
from axialis.solutions.derivation.cases.planning import Move, Substitution, solved_for
from axialis.solutions.derivation.cases.rigidities import in_rigidities
from axialis.solutions.derivation.structure.compatibility import Compatibility
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import Section, joined
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.lines import Amount, Chain, Mixed, Numbers, Side, Symbols
from axialis.solutions.script.ordering import total
from axialis.solutions.script.variables import Role, Variable, dimension_of, variables
from axialis.units import dimensions as dim

_LONGEST_QUOTIENT = 8  # symbols; for a longer one, the terms are collected first
_FILLS_A_LINE = 4  # different values


def write_elimination(
    compatibility: Compatibility, section: Section, kept: Expr, move: Move
) -> dict[Expr, Expr]:
    """Finds the unknown that is kept, and returns each of the others in terms of it."""
    page, steps, last = compatibility.page, move.substitutions, move.premises[-1]
    cited = {premise: premise.cite() for premise in move.premises}
    work, into = _Elimination(page, compatibility.tidy, section, kept), page.numbering.cite(cited[last])
    forms, sides = work.forms, [sp.S(last.left), sp.S(last.right)]
    formula = move.formula
    if formula is not None and len({cited[step.premise] for step in steps}) == 1:
        formula = in_rigidities(page, formula, section)
        for step in steps:
            forms[step.unknown] = evaluated(step.formula).xreplace(forms)
        told = listed([f"{page.tex(one)}\xa0=\xa0{page.tex(form)}" for one, form in forms.items()])
        by = f"By {page.numbering.cite(number)}," if (number := cited[steps[0].premise]) else "Here"
        section.say(f"{by} {told}. Putting this into {into} gives")
    else:
        if move.formula is None:
            used = sp.Tuple(*(step.formula for step in steps), *sides)
            unknowns = {kept, *(step.unknown for step in steps)}
            page.need([one for one in ordered(used) if one not in unknowns], section)
        others = listed([page.tex(one.unknown) for one in steps])
        section.say(f"Express {others} in terms of {page.tex(kept)}.")
        for step in steps:
            work.express(step, citing(page, "From", cited[step.premise]), in_numbers=move.formula is None)
        these = "these" if steps[1:] else "this"
        if cited[last] and move.formula is None and (divided := work.divide_through(sides, into)):
            sides = divided
            section.say(f"Substituting for {others} gives")
        else:
            section.say(f"Putting {these} into {into} gives" if cited[last] else "Substituting gives")
    work.solve(sides, formula)
    return forms


def citing(page: Page, word: str, *numbers: int) -> Math | None:
    """'From (1):', or None if the equations have no numbers."""
    return Upright(f"{word} {page.numbering.cite(*numbers)}:") if any(numbers) else None


class _Elimination:
    def __init__(self, page: Page, tidy: Callable[[Expr], Expr], section: Section, kept: Expr) -> None:
        self.page, self.tidy, self.section, self.kept = page, tidy, section, kept
        self.forms: dict[Expr, Expr] = {}  # the other unknowns, in terms of the kept one
        self._numbers: dict[Expr, Expr] = {}  # for each coefficient that is worked out, a nameless symbol
        self._behind: list[Numbers] = []  # the calculations of those that no line has printed yet

    def express(self, step: Substitution, lead: Math | None, *, in_numbers: bool) -> None:
        """Writes one unknown in terms of the kept one: N₃ = Pc/a − rN₂ = … = 78 930 N − 0.5714N₂."""
        page, is_first_hand = self.page, not step.formula.has(*self.forms)
        form = evaluated(step.formula).xreplace(self.forms)
        if in_numbers:
            form = self._worked_out(form, [self.kept])
        written = self._spelled_out(form) if is_first_hand else page.term(step.formula)
        sides: list[Side] = [Symbols(page.term(step.unknown)), Symbols(written)]
        if is_first_hand and self._has_one_long_term():
            self._write(sides, lead)
            self._write_aside()
            sides, lead = [sides[0], self._mixed(page.term(form))], Upright("Thus")
        elif self._behind:
            sides.append(self._mixed(written if is_first_hand else self._put_in(step.formula)))
            sides.append(self._mixed(page.term(form), is_result=True))
        elif self._numbers and form.free_symbols != {self.kept}:
            sides.append(self._mixed(page.term(form)))
        elif not is_first_hand:
            sides.append(Symbols(page.term(form)))
        self.forms[step.unknown] = form
        self._write(sides, lead)

    def _has_one_long_term(self) -> bool:
        """Whether all that is to be worked out is a constant whose numbers fill a line."""
        if len(self._behind) != 1 or len(self._behind[0].inputs) < _FILLS_A_LINE:
            return False
        return self._behind[0].result.dimension == self.page.variables[self.kept].dimension

    def _write_aside(self) -> None:
        """Works that constant out on a line of its own."""
        numbers = self._behind.pop()
        numbers = Numbers(self.page.oriented(numbers.term, self.section), numbers.result)
        self.section.say("where")
        self._write([Symbols(numbers.term), numbers, Amount(numbers.result)])

    def divide_through(self, sides: Sequence[Expr], cited: str) -> list[Expr] | None:
        """Clears an equation in several forces of its flexibilities: N₂ = 0.1404N₁ + 0.2316N₃."""
        page, kept, residue = self.page, self.kept, sides[0] - sides[1]
        slope = coefficients(residue, [kept])[0]
        if len(self.forms) < 2 or not self._numbers or page.is_hidden(residue) or not slope.is_Symbol:
            return None
        if page.variables[slope].dimension != dim.STIFFNESS**-1:
            return None
        form = self._worked_out(-residue.xreplace({kept: 0}) / slope, list(self.forms))
        written = self._spelled_out(form)
        self.section.say(f"Dividing {cited} by {page.tex(slope)} gives")
        in_numbers = (
            [self._mixed(written), self._mixed(page.term(form), is_result=True)] if self._behind else []
        )
        self._write([Symbols(page.term(kept)), Symbols(written), *in_numbers])
        return [kept, form]

    def _worked_out(self, form: Expr, unknowns: Sequence[Expr]) -> Expr:
        """A linear form, with one number for each long coefficient."""
        *slopes, constant = map(self.tidy, coefficients(form, unknowns))
        page, section = self.page, self.section
        rises = [page.sign(slope, section, zero=1) if _is_long(slope) else 1 for slope in slopes]
        # A constant that comes last has its sign before it; one that comes first keeps its own.
        is_last = _is_long(constant) and min(rises) > 0
        sign = page.sign(constant, section, zero=1) if is_last else signed(page.term(constant))[0]
        form = sign * self._number(sign * constant)
        for own, slope, unknown in zip(rises, slopes, unknowns, strict=True):
            form += own * self._number(own * slope) * unknown
        return form

    def _spelled_out(self, form: Expr) -> Node:
        """With the formula of each coefficient that has been worked out."""
        page = self.page
        formulas = {page.variables[one]: page.term(weight) for weight, one in self._numbers.items()}
        return page.oriented(_replaced(page.term(form), formulas), self.section)

    def solve(self, sides: Sequence[Expr], formula: Expr | None) -> None:
        """Writes the last equation with the other unknowns put in, and the kept one from it."""
        page, kept = self.page, self.kept
        known = {weight: symbol for weight, symbol in self._numbers.items() if weight.is_Add}
        sides = [side.xreplace(known) for side in sides]
        residue = (sides[0] - sides[1]).xreplace(self.forms)
        if formula is None:
            formula = solved_for(kept, residue, self.tidy)
        has_many_terms = len(self.forms) > 1 or size(formula) > _LONGEST_QUOTIENT
        is_long = has_many_terms and bool(self._numbers) and not page.is_hidden(residue)
        terms = map(self._put_in, sides)
        self._write([self._mixed(one, givens=is_long) if self._numbers else Symbols(one) for one in terms])
        if is_long:
            slope, constant = coefficients(residue, [kept])
            sign = page.sign(slope, self.section, zero=1)
            self.section.say("Collecting terms,")
            formula = self._collected(sign * slope, -sign * constant)
        elif page.is_hidden(residue) and not page.is_hidden(formula):
            page.need(ordered(formula), self.section)
            cancelled = listed([page.tex(one) for one in ordered(residue) if one in page.hidden])
            self.section.say(f"Cancel {cancelled}, and solve for {page.tex(kept)}:")
            page.calculate(kept, formula, self.section)
            return
        page.calculate(kept, formula, self.section, lead=Upright("Hence"))

    def _collected(self, slope: Expr, constant: Expr) -> Expr:
        """Writes slope × kept = constant with one number for each, and gives their quotient."""
        slope, constant = self._number(slope), self._number(constant)
        self._write(
            [self._mixed(self.page.term(one), is_result=True) for one in (slope * self.kept, constant)]
        )
        return constant / slope

    def _number(self, weight: Expr) -> Expr:
        """What stands for its value, unless it is short or has no value to print."""
        page = self.page
        if not _is_long(weight) or page.is_hidden(weight):
            return weight
        if weight not in self._numbers:
            term = page.term(weight)
            symbol = self._numbers[weight] = page.new(Row(()), dimension_of(term), Role.COEFFICIENT)
            page.assign(page.variables[symbol], lambda values, _: term.value(values))
            page.homes[symbol] = self.section
            self._behind.append(Numbers(term, page.variables[symbol]))
        return self._numbers[weight]

    def _mixed(self, term: Node, *, is_result: bool = False, givens: bool = True) -> Mixed:
        """A result first prints the coefficients just worked out. Without `givens`, those stay symbols."""
        page, behind = self.page, tuple(self._behind if is_result else ())
        del self._behind[: len(behind)]
        unknowns = [
            one for one in variables(term) if page.symbols[one] in (self.kept, *self.forms, *page.hidden)
        ]
        unknowns += [one for one in variables(term) if one.given and not givens]
        return Mixed(term, frozenset(unknowns), behind)

    def _write(self, sides: Sequence[Side], lead: Math | None = None) -> None:
        self.section.lines.append(Chain(tuple(joined("", sides)), lead))

    def _put_in(self, side: Expr) -> Node:
        """Term by term and with sums in brackets, so that the reader can see what went where."""
        page = self.page
        sums = {page.variables[one]: page.term(form) for one, form in self.forms.items() if form.is_Add}
        others = {one: form for one, form in self.forms.items() if not form.is_Add}
        terms = [term.xreplace(others) for term in sp.Add.make_args(side)]
        if sums and others:  # beside a bracket the line is long already, so like terms are collected
            return _replaced(page.term(sp.Add(*terms)), sums)
        whole = page.term(side)
        printed = [part for _, part in whole.terms] if isinstance(whole, Sum) else []
        places = [signed(page.term(term))[1] for term in sp.Add.make_args(side)]
        if set(places) != set(printed):
            return _replaced(page.term(sp.Add(*terms, evaluate=False)), sums)
        in_order = sorted(zip(places, terms, strict=True), key=lambda pair: printed.index(pair[0]))
        return _replaced(total(signed(page.term(term)) for _, term in in_order), sums)


def _is_long(coefficient: Expr) -> bool:
    return bool(coefficient.is_Add) or size(coefficient) > 1


def _replaced(term: Node, forms: Mapping[Variable, Node]) -> Node:
    if isinstance(term, Variable):
        return forms.get(term, term)
    return term.rebuilt(lambda part: _replaced(part, forms))
