"""What is known of each symbol: whether its line is still to come, what it rests on, and its sign."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import sympy as sp

from axialis.expressions.tree import Integral, Node, Sum
from axialis.markup import Row, to_tex
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.writing.conversion import to_expression, to_term
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.derivation.writing.symbol_table import SymbolTable, ordered
from axialis.solutions.script.typeset import typeset
from axialis.solutions.script.variables import Values, dimension_of, variables

_LONGEST_CANCELLED = 60


@dataclass(frozen=True)
class Fixed:
    """A named value that does not depend on the solution."""

    roots: frozenset[Expr]
    formula: Callable[[], Expr]


class Quantities(SymbolTable):
    """Asking for a value or a sign has the lines that give it written first."""

    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self.pending: dict[Expr, Callable[[Section], None]] = {}
        self.constants: dict[Expr, Fixed] = {}
        # What depends on an unstated size, in terms of such sizes. Its value is never printed.
        self.hidden: dict[Expr, Expr] = {}
        self.unknown: Expr | None = None

    def term(self, expression: Expr | Node) -> Node:
        return expression if isinstance(expression, Node) else to_term(sp.S(expression), self.variables)

    def expression(self, term: Node, section: Section) -> Expr:
        return to_expression(term, self.symbols, lambda part: self.sign(part, section, zero=1) < 0)

    def tex(self, symbol: Expr) -> str:
        """Markup for running text."""
        return f"${to_tex(typeset(self.term(symbol), inline=True))}$"

    def need(self, symbols: Iterable[Expr], section: Section) -> None:
        for symbol in symbols:
            if write := self.pending.pop(symbol, None):
                write(section)

    def sign(self, expression: Expr | Node, section: Section, *, zero: int = 0) -> int:
        """In the example. `zero` is the sign that a value of zero counts as."""
        term = self._valued(expression, section)
        if zero:
            return (-zero, zero)[self.guard(term, (-zero,), (0, zero))]
        return self.guard(term, (-1,), (0,), (1,)) - 1

    def is_zero(self, expression: Expr, section: Section) -> bool:
        return bool(self.guard(self._valued(expression, section), (-1, 1), (0,)))

    def _valued(self, expression: Expr | Node, section: Section) -> Node:
        term = self.term(expression)
        self.need([self.symbols[one] for one in variables(term) if one not in self.values], section)
        return term

    def roots(self, expression: Expr) -> frozenset[Expr]:
        """The givens, unstated sizes and unknowns that it comes down to."""
        return frozenset().union(
            *(
                self.constants[one].roots if one in self.constants else (one,)
                for one in expression.free_symbols
            )
        )

    def is_hidden(self, expression: Expr) -> bool:
        return not self.roots(expression).isdisjoint(self.hidden)

    def opened(self, expression: Expr, root: Expr | None = None) -> Expr:
        """With its constants written out in full: all of them, or those that depend on `root`."""
        chosen = [
            one
            for one in ordered(expression)
            if one in self.constants and (root is None or root in self.roots(one))
        ]
        return expression.xreplace({one: self.opened(self.constants[one].formula(), root) for one in chosen})

    def unnamed(self, term: Node) -> Expr:
        """A symbol for the term's value, which is only ever printed as a number."""
        symbol = self.new(Row(()), dimension_of(term))
        self.assign(self.variables[symbol], lambda values, _: term.value(values))
        return symbol

    def imply(self, symbol: Expr, formula: Expr) -> None:
        """Gives a value, with no line, to a symbol that depends on an unstated size."""
        term = self.term(formula)
        self.pending.pop(symbol, None)
        self.assign(self.variables[symbol], lambda values, _: term.value(values))
        self.hidden[symbol] = formula

    def _cancelled_termwise(self, term: Node, section: Section) -> list[Node]:
        """The step before the closed form, where the unstated sizes cancel from each of several ratios."""
        if not isinstance(term, Sum) or any(isinstance(part, Integral) for part in term.walk()):
            return []
        spread = self.term(sp.expand_mul(self.expression(term, section)))
        if not isinstance(spread, Sum):
            return []
        parts = [(sign, self.expression(one, section)) for sign, one in spread.terms]
        ratios = [(sign, self.tidy(one.xreplace(self.hidden))) for sign, one in parts]
        if sum(one.has(*self.hidden) for _, one in parts) < 2 or any(
            self.is_hidden(one) for _, one in ratios
        ):
            return []
        return [Sum(tuple((sign, self.term(one)) for sign, one in ratios))]

    def _closed_form(self, term: Node, section: Section, *, hidden: bool) -> Node | None:
        """With its integrals done, and with the unstated sizes cancelled as far as they go."""
        if not hidden and not any(isinstance(part, Integral) for part in term.walk()):
            return None
        try:
            expression = self.expression(term, section)
            closed = self.tidy(expression.xreplace(self.hidden))
            form = self.term(closed)
        except Underivable:
            return None
        if size(closed) > _LONGEST_CANCELLED or (hidden and closed.free_symbols == expression.free_symbols):
            return None

        def agrees(values: Values) -> bool:
            """A closed form can be 0/0 where the integral is not, as for a taper with equal ends."""
            try:
                return math.isclose(form.value(values), term.value(values), rel_tol=1e-7)
            except (ArithmeticError, ValueError):
                return False

        return form if self.examine(agrees) else None
