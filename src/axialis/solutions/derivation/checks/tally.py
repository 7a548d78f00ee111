"""Writing a check's lines, and keeping the pairs of values that must agree."""

from collections.abc import Callable, Iterator
from contextlib import suppress

import sympy as sp

from axialis.expressions.tree import Node
from axialis.markup import Math, parse_text
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.linear import isolate
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.writing.comparisons import evaluated_sides
from axialis.solutions.derivation.writing.conversion import with_positive_divisor
from axialis.solutions.derivation.writing.page import Page
from axialis.solutions.derivation.writing.section import Section, joined
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.lines import Chain, Numbers, Prose, Sketch, Symbols
from axialis.solutions.script.variables import Role, Variable, dimension_of

_AGREES = "This agrees with the value found above.", "This too agrees with the earlier result."


def tried(check: Callable[[], bool]) -> bool:
    """Whether the check applied, and was written."""
    with suppress(Underivable):
        return check()
    return False


class Tally:
    """Every line opens with a name. What has no numbers, or would repeat a step, raises Underivable."""

    def __init__(self, page: Page, section: Section) -> None:
        self.page, self.section = page, section
        self._start = len(section.lines)

    def calculations(self) -> Iterator[Numbers]:
        """Those that the solution has written so far."""
        chains = (line for one in self.page.sections for line in one.lines if isinstance(line, Chain))
        return (side for chain in chains for _, side in chain.sides if isinstance(side, Numbers))

    def in_numbers(self, *formulas: Expr) -> bool:
        """Whether none depends on an unstated size. It writes out the values that they need."""
        whole = sp.Tuple(*formulas)
        self.page.need(ordered(whole), self.section)
        return not whole.has(*self.page.hidden)

    def prepare(self, words: str, symbols: list[Expr]) -> None:
        """Writes out values that a check needs, before the words that lead to it."""
        self.page.need(symbols, self.section)
        self.frame(words, "")

    def solved(self, residue: Expr, symbol: Expr) -> Expr:
        """From an equation whose unstated sizes must cancel."""
        self.in_numbers(residue)
        formula = self.page.tidy(isolate(residue.xreplace(self.page.hidden), symbol))
        if sp.denom(formula).has(sp.Add) and self.page.is_zero(sp.denom(formula), self.section):
            raise Underivable
        return formula

    def named(self, label: Math, formula: Expr | Node, role: Role = Role.OTHER) -> Expr:
        """Works a value out on a line of its own, whether or not an earlier step has."""
        symbol = self.page.new(label, dimension_of(self.page.term(formula)), role)
        self.page.calculate(symbol, formula, self.section)
        return symbol

    def evaluate(
        self, formula: Expr | Node, name: Expr | Node | None = None, lead: Math | None = None
    ) -> None:
        """Writes name = formula = numbers = value."""
        if (sides := evaluated_sides(self.page, formula, self.section)) is None:
            raise Underivable
        first = [] if name is None else [Symbols(self.page.term(name))]
        self.section.lines.append(Chain(tuple(joined("", [*first, *sides])), lead))

    def side_by_side(self, first: Expr, second: Expr) -> None:
        """Works out both, on one line if they are short."""
        self.evaluate(first)
        self.evaluate(second)
        one, other = self.section.lines[-2:]
        if isinstance(one, Chain) and isinstance(other, Chain) and max(size(first), size(second)) <= 2:
            self.section.lines[-2:] = [Chain((*one.sides, (",", other.sides[0][1]), *other.sides[1:]))]

    def again(self, words: str, known: Expr | Node, formula: Expr | Node, lead: Math | None = None) -> bool:
        """Finds a known value a second time, by another formula."""
        variable, term = self.page.term(known), self.page.term(formula)
        if term == variable or any(
            one.result is variable and one.term == term for one in self.calculations()
        ):
            raise Underivable
        if not isinstance(formula, Node):
            term = with_positive_divisor(term, lambda one: self.page.sign(one, self.section, zero=1) < 0)
        self.evaluate(term, variable, lead)
        is_given = isinstance(variable, Variable) and variable.given
        verdict = _AGREES[Prose(parse_text(_AGREES[0])) in self.section.lines]
        if is_given:
            verdict = f"This equals the given {self.page.tex(variable)}."
        return self.close(words, variable, term, verdict)

    def close(self, words: str, left: Expr | Node, right: Expr | Node, verdict: str) -> bool:
        """Puts the `words` between its sketches and its lines, and its `verdict` after them."""
        self.page.checks.append((self.page.term(left), self.page.term(right)))
        return self.frame(words, verdict)

    def frame(self, words: str, verdict: str) -> bool:
        """The same, for a check that is no equality."""
        own = self.section.lines[self._start :]
        sketches = [line for line in own if isinstance(line, Sketch)]
        rest = [line for line in own if line not in sketches]
        self.section.lines[self._start :] = [*sketches, Prose(parse_text(words), is_apart=True), *rest]
        self.section.say(verdict)
        self.resume()
        return True

    def resume(self) -> None:
        """What the section holds so far belongs to no later check."""
        self._start = len(self.section.lines)
