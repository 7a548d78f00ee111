"""The symbols of a derivation, their values in the example, and what has been assumed about them.

A derivation consults the example only through `observe` and `examine`. Both keep what they saw, so the
script serves exactly those variants for which the same script would have been derived.
"""

from collections.abc import Callable, Hashable
from typing import TypeVar

import sympy as sp

from axialis.expressions.tree import Node
from axialis.markup import Math, to_plain
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr, Underivable
from axialis.solutions.algebra.tidying import tidy
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.script.lines import Evaluator, sign_of
from axialis.solutions.script.variables import Role, Values, Variable, variables
from axialis.units import Dimension
from axialis.units import dimensions as dim

Seen = TypeVar("Seen", bound=Hashable)

_COLLECTED = (
    (dim.FORCE,),
    (dim.TEMPERATURE,),
    (dim.STIFFNESS**-1, dim.STIFFNESS),
    (dim.STRESS,),
    (dim.AREA,),
)


class SymbolTable:
    """Pairs each sympy symbol with the variable that is printed for it."""

    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self.variables: dict[Expr, Variable] = {}
        self.symbols: dict[Variable, Expr] = {}
        self.values: dict[Variable, float] = {}
        self.program: list[tuple[Variable, Evaluator]] = []
        self.observations: list[tuple[Callable[[Analysis], Hashable], Hashable]] = []
        self.guards: list[tuple[Callable[[Values], Hashable], Hashable]] = []
        self._signs: dict[tuple[Node, tuple[tuple[int, ...], ...]], int] = {}

    def add(self, variable: Variable, *, positive: bool = False) -> Expr:
        symbol = sp.Symbol(f"s{len(self.variables):03}", **({"positive": True} if positive else {}))
        self.variables[symbol], self.symbols[variable] = variable, symbol
        return symbol

    def new(self, label: Math, dimension: Dimension, role: Role = Role.OTHER) -> Expr:
        return self.add(Variable(label, dimension, role=role))

    def unused(self, *labels: Math) -> Math:
        """The first that no symbol has yet, or else the last with a numbered superscript."""
        taken = {variable.name for variable in self.symbols}
        numbered = (Decoration(superscript=f"({n})")(labels[-1]) for n in range(2, len(taken) + 3))
        return next(label for label in (*labels, *numbered) if to_plain(label) not in taken)

    def assign(self, variable: Variable, evaluate: Evaluator) -> None:
        self.values[variable] = evaluate(self.values, self._analysis)
        self.program.append((variable, evaluate))

    def observe(self, observation: Callable[[Analysis], Seen]) -> Seen:
        seen = observation(self._analysis)
        self.observations.append((observation, seen))
        return seen

    def examine(self, observation: Callable[[Values], Seen]) -> Seen:
        seen = observation(self.values)
        self.guards.append((observation, seen))
        return seen

    def guard(self, term: Node, *classes: tuple[int, ...]) -> int:
        """Which of these classes of signs the term's value falls in."""
        if any(variable not in self.values for variable in variables(term)):
            raise Underivable
        if (term, classes) not in self._signs:
            indices = {sign: index for index, signs in enumerate(classes) for sign in signs}
            self._signs[term, classes] = self.examine(lambda values: indices[sign_of(term.value(values))])
        return self._signs[term, classes]

    def is_reading(self, variable: Variable, term: Node) -> bool:
        """Whether it goes up by a degree when every thermometer reading does."""
        readings = [one for one in variables(term) if one.reading]
        if variable.dimension != dim.TEMPERATURE or not readings:
            return False
        warmer = self.values | {one: self.values[one] + 1 for one in readings}
        return abs(term.value(warmer) - self.values[variable] - 1) < 1e-6

    def tidy(self, expression: Expr) -> Expr:
        present = ordered(expression)
        groups = [
            tuple(one for one in present if self.variables[one].dimension in alike) for alike in _COLLECTED
        ]
        return tidy(expression, tuple(filter(None, groups)))


def ordered(expression: Expr) -> list[Expr]:
    """Its symbols, oldest first."""
    return sorted(expression.free_symbols, key=lambda symbol: symbol.name)
