"""Writing out an elimination, in symbols or with numbers for the coefficients."""

from collections.abc import Sequence

import sympy as sp

from axialis.expressions.tree import signed
from axialis.markup import Math, Upright
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import coefficients, isolate
from axialis.solutions.algebra.tidying import evaluated
from axialis.solutions.derivation.cases.planning import Move, Premise, substituted
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import capital, listed
from axialis.solutions.script.lines import Chain, Linear, Numbers, PartlyNumbers, Side, Symbols
from axialis.solutions.script.ordering import product, total


class Elimination:
    """Of all the unknowns of one move but the one that it finds."""

    def __init__(self, page: Page, section: Section, kept: Expr, move: Move) -> None:
        self.page, self.section, self.kept, self.move = page, section, kept, move
        self.last = move.premises[-1]
        self.forms: dict[Expr, Expr] = {}  # each other unknown, in the kept one and in numbers with no names
        self._sums: dict[Expr, Linear] = {}

    def write(self) -> None:
        numbers = {premise: premise.cite() for premise in self.move.premises}
        if self.move.formula is None:
            self._in_numbers(numbers)
            return
        page, steps = self.page, self.move.substitutions
        by_number: dict[int, list[str]] = {}
        for one in steps:
            equation = f"{page.tex(one.unknown)}\xa0=\xa0{page.tex(one.formula)}"
            by_number.setdefault(numbers[one.premise], []).append(equation)
        told = [
            (f"by {page.numbering.cite(n)}, " if n else "") + listed(some) for n, some in by_number.items()
        ]
        cited = page.numbering.cite(numbers[self.last])
        self.section.say(f"{capital(listed(told))}, so {cited} becomes")
        page.show(self.section, [substituted(side, steps) for side in (self.last.left, self.last.right)])
        page.calculate(self.kept, self.move.formula, self.section)

    def _lead(self, word: str, number: int) -> Math | None:
        return Upright(f"{word} {self.page.numbering.cite(number)}:") if number else None

    def _in_numbers(self, numbers: dict[Premise, int]) -> None:
        page, kept, last = self.page, self.kept, self.last
        for step in self.move.substitutions:
            form = self._linear(step.formula.xreplace(self.forms), [kept], step.formula)
            self.forms[step.unknown], self._sums[step.unknown] = form
            self._show(step.unknown, step.formula, form[1], self._lead("From", numbers[step.premise]))
        replaced = {page.variables[unknown]: linear for unknown, linear in self._sums.items()}
        sides = [last.left, last.right]
        if last.balance is None:  # solved for the kept unknown, its coefficients are ratios of forces
            formula = page.tidy(isolate(last.residue, kept))
            form, linear = self._linear(formula, list(self.forms), formula)
            self._show(kept, formula, linear, self._lead("From", numbers[last]))
            sides = [kept, form]
        page.need(
            [one for side in sides for one in ordered(sp.S(side)) if one not in (kept, *self.forms)],
            self.section,
        )
        left, right = (PartlyNumbers(page.term(side), page.variables[kept], replaced) for side in sides)
        lead = self._lead("Into", numbers[last]) if last.balance else Upright("Substituting:")
        self.section.lines.append(Chain((("", left), ("=", right)), lead))
        slope, constant = coefficients((sides[0] - sides[1]).xreplace(self.forms), [kept])
        sign = page.sign(slope, self.section, zero=1)
        weight, rest = (
            Numbers(term, page.variables[page.unnamed(term)])
            for term in map(page.term, (sign * slope, -sign * constant))
        )
        collected = [Linear(((weight, page.variables[kept]),)), Linear(((rest, None),))]
        page.calculate(kept, product([rest.result], [weight.result]), self.section, after=collected)

    def _show(self, unknown: Expr, formula: Expr, linear: Linear, lead: Math | None) -> None:
        sides: list[Side] = [Symbols(self.page.term(unknown)), Symbols(self.page.term(formula)), linear]
        if len(linear.terms) > 1 and not formula.has(*(one for one in self.forms if one != unknown)):
            # A coefficient and a constant are too much to read off the symbols.
            terms = [(1, product([one.term, by] if by else [one.term])) for one, by in linear.terms]
            terms.sort(key=lambda entry: signed(entry[1])[0] < 0)
            sides.insert(2, PartlyNumbers(total(terms), self.page.variables[self.kept], {}, optional=True))
        self.section.lines.append(Chain(tuple(("=" * bool(n), side) for n, side in enumerate(sides)), lead))

    def _linear(self, formula: Expr, unknowns: Sequence[Expr], shown: Expr) -> tuple[Expr, Linear]:
        """The formula with a number for each coefficient, and the same as a side of an equation."""
        page = self.page
        page.need([one for one in ordered(shown) if one not in (self.kept, *self.forms)], self.section)
        form, terms = sp.S.Zero, []
        for weight, unknown in zip(
            coefficients(evaluated(formula), unknowns), [*unknowns, None], strict=True
        ):
            if weight == 0:
                continue
            number = page.unnamed(term := page.term(weight))
            form += number * (1 if unknown is None else unknown)
            terms.append(
                (Numbers(term, page.variables[number]), None if unknown is None else page.variables[unknown])
            )
        return form, Linear(tuple(terms))
