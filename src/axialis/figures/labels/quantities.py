"""How a length, an angle or a load is written on a figure, and how its name is found."""

import cmath
import math
from functools import cached_property, lru_cache

from axialis.expressions.expression import NoValue
from axialis.figures.geometry import Point, unit
from axialis.figures.terms import Terms
from axialis.problems.format.definition import Definition
from axialis.problems.format.plan import Pair
from axialis.problems.variant import Variant
from axialis.units import Dimension, Quantity, dimensions


@lru_cache(maxsize=4096)
def symbol_label(definition: Definition, amount: Terms) -> str:
    """Markup for an amount, in the template's symbols."""
    return f"${amount.tex(definition.symbols)}$"


def value_label(variant: Variant, amount: Terms, *, size_only: bool = False) -> str:
    """'a = 400 mm' for a given; symbols alone for anything else, so that no figure gives an answer away."""
    label = symbol_label(variant.definition, amount)
    given = variant.givens.get(amount.name or "")
    if given is None:
        return label
    value = Quantity(abs(given.value), given.unit) if size_only else given
    typed = variant.definition.givens[amount.name or ""]
    return f"{label} = {typed.markup(value) if typed.in_fractions else _printed(value)}"


@lru_cache(maxsize=4096)
def _printed(quantity: Quantity) -> str:
    return quantity.markup()


class Labeller:
    """Gives a given's value with its symbol the first time, and the symbol alone after that."""

    def __init__(self, variant: Variant, *, values: bool = True) -> None:
        self._variant, self._values = variant, values
        self._printed: set[Terms] = set()

    def __call__(self, amount: Terms, size_only: bool = False) -> str:
        if amount in self._printed or not self._values:
            return symbol_label(self._variant.definition, amount)
        self._printed.add(amount)
        return value_label(self._variant, amount, size_only=size_only)


class NameFinder:
    """Matches sizes with names on slightly altered givens, so that equal numbers cannot mislead."""

    def __init__(self, variant: Variant) -> None:
        self._variant = variant

    @cached_property
    def _values(self) -> dict[str, float]:
        definition, true = self._variant.definition, self._variant.analysis
        free = [*definition.givens, *definition.unstated, *filter(None, [definition.unknown])]
        values = {name: true[name] * (1 + 1e-4 * math.sqrt(i + math.pi)) for i, name in enumerate(free)}
        for name, step in definition.steps.items():
            if step.formula.names <= values.keys() and not step.after_solving:
                try:
                    values[name] = step.formula.evaluate(values)
                except NoValue:
                    values[name] = true[name]
        return values

    def vector(self, pair: Pair) -> Point:
        """A place or a force, with the altered givens."""
        return complex(pair[0].evaluate(self._values), pair[1].evaluate(self._values))

    def name_of(self, size: float, dimension: Dimension) -> str | None:
        """The quantity that has this size, which must be measured on `vector`s."""
        of_each = self._variant.definition.dimensions
        alike = (name for name in self._values if of_each.get(name) == dimension)
        return next((name for name in alike if math.isclose(self._values[name], size, rel_tol=1e-8)), None)

    def name_of_angle(self, first: Point, second: Point) -> str | None:
        """The quantity that is the angle between two directions."""
        return self.name_of(abs(cmath.phase(unit(second) / unit(first))), dimensions.NUMBER)
