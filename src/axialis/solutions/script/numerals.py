"""How each of a variant's values is printed: its unit, its figures and its power of ten."""

import math
from functools import cached_property, partial
from typing import NamedTuple

from axialis.expressions.tree import Node
from axialis.markup import Math, estimate_width
from axialis.solutions.script.lines import Numbers, Script
from axialis.solutions.script.numbers import (
    FIGURES,
    UnitSet,
    amount_math,
    amount_width,
    consistent_unit,
    rounded,
)
from axialis.solutions.script.typeset import typeset
from axialis.solutions.script.variables import Values, Variable
from axialis.units import Dimension, Unit, parse_unit, split_number
from axialis.units.dimensions import FORCE, LENGTH, NUMBER

# A given is printed in full, unless a change of units has made it long.
_GIVEN_FIGURES = 7
# The sizes between which these need no power of ten.
_PLAIN = {FORCE: (1e-4, 1e8), LENGTH: (1e-6, 1e6), NUMBER: (1e-6, 1e6)}
_TINY = 1e-4
_DEGREE, _RADIAN = parse_unit("deg"), parse_unit("rad")
_ANGLES = ("rad", "mrad", "deg")


class _Printed(NamedTuple):
    number: float
    figures: int | None  # None if the number is exact
    unit: Unit
    power: int | None = None  # of ten, where it is not left to the number


def magnitude(number: float) -> int:
    """The power of ten of its first figure."""
    return math.floor(math.log10(abs(number)) + 1e-12) if number else 0


Size = Variable  # the first of some that are equal but for their sign, and so print alike


class Numerals:
    """Each to four figures, until a subclass decides otherwise."""

    def __init__(self, script: Script, values: Values, units: tuple[UnitSet, UnitSet]) -> None:
        self.values, self.units, self._script = values, units, script
        self._counts: dict[Size, int] = {}  # of figures, where that may not be four
        self._printed: dict[tuple[Variable, bool, int], _Printed] = {}
        self._sizes: dict[Variable, Size] = {}
        self._firsts: dict[tuple[Dimension, str], Size] = {}
        self._powers: dict[tuple[Dimension, bool], tuple[float, int]] = {}

    def math(self, dynamic: bool, variable: Variable, angle: bool = False) -> Math:
        if angle and variable.unit == _DEGREE:
            return self.math_in(variable, _DEGREE)
        return amount_math(*self._shown(variable, dynamic))

    def math_in(self, variable: Variable, unit: Unit) -> Math:
        number, figures, *_ = self._round(variable, unit)
        return amount_math(number, figures, unit.label)

    def substituted(self, term: Node, dynamic: bool) -> Math:
        """The term with numbers in place of its symbols."""
        return typeset(term, partial(self.math, dynamic))

    def width(self, dynamic: bool, variable: Variable) -> float:
        return amount_width(*self._shown(variable, dynamic))

    def width_of(self, side: Numbers, dynamic: bool) -> float:
        """Measuring is slow, and numbers of the same widths make a line of the same width."""
        key = tuple((self.width(dynamic, one), self.values[one] < 0) for one in side.inputs)
        if key not in side.widths:
            side.widths[key] = estimate_width(self.substituted(side.term, dynamic))
        return side.widths[key]

    def unit(self, variable: Variable, dynamic: bool) -> Unit:
        if variable.unit is not None and variable.unit.symbol in _ANGLES:
            return _RADIAN
        return consistent_unit(self.units[dynamic], variable.dimension, variable.reading)

    def _size(self, variable: Variable) -> Size:
        if variable not in self._sizes:
            size = variable.dimension, f"{abs(self.values[variable]):.7e}"
            self._sizes[variable] = self._firsts.setdefault(size, variable)
        return self._sizes[variable]

    def _figures(self, variable: Variable) -> int:
        return self._counts.get(self._size(variable), FIGURES) if self._counts else FIGURES

    def _last_place(self, variable: Variable) -> int:
        value = self.unit(variable, False).from_si(self.values[variable])
        return magnitude(value) + 1 - self._figures(variable)

    @cached_property
    def _boxed(self) -> set[Size]:
        return set(map(self._size, self._script.quoted))

    @cached_property
    def _used(self) -> set[Size]:
        return {self._size(one) for numbers, _ in self._script.calculations for one in numbers.inputs}

    def _shared_power(self, dimension: Dimension, dynamic: bool) -> tuple[float, int]:
        """The largest result of this dimension, and the power of ten of those that are anywhere near it."""
        if (dimension, dynamic) not in self._powers:
            results = self._script.results.get(dimension, ())
            sizes = sorted(abs(self.unit(one, dynamic).from_si(self.values[one])) for one in results) or [0.0]
            least = next((size for size in sizes if size > sizes[-1] / 100), 0.0)
            self._powers[dimension, dynamic] = sizes[-1], split_number(sizes[-1])[1] or split_number(least)[1]
        return self._powers[dimension, dynamic]

    def _round(self, variable: Variable, unit: Unit) -> _Printed:
        value = unit.from_si(self.values[variable])
        if variable.reading:
            value = round(value, 9)
        if variable.given and (full := rounded(value, _GIVEN_FIGURES))[1] is None:
            return _Printed(*full, unit)
        figures = self._figures(variable)
        if figures == FIGURES and (full := rounded(value, FIGURES + 1))[1] is None:
            # 258 750 is no longer than 258 800. But 1.6875 is of no use just before a box that says 1.688.
            size = self._size(variable)
            if 1e4 <= abs(value) < 1e7 or size not in self._boxed or size in self._used:
                return _Printed(*full, unit)
        return _Printed(*rounded(value, figures), unit)

    def _power(self, variable: Variable, size: float, dynamic: bool) -> int | None:
        """Results of one dimension share a power of ten, unless they are far apart."""
        largest, power = (0.0, 0) if variable.given else self._shared_power(variable.dimension, dynamic)
        if variable.dimension in _PLAIN and (variable.given or max(size, largest) >= _TINY):
            low, high = _PLAIN[variable.dimension]
            if (
                not variable.given
                and low <= size < 10 * _TINY
                and self._has_tiny(variable.dimension, dynamic)
            ):
                return -6
            return 0 if low <= size < high else None
        return power if largest / 1000 < size < largest * 1.01 else None

    def _has_tiny(self, dimension: Dimension, dynamic: bool) -> bool:
        """Whether a result would have too many zeros to count, so that it and its like go in millionths."""
        results = self._script.results.get(dimension, ())
        sizes = (abs(self.unit(one, dynamic).from_si(self.values[one])) for one in results)
        return any(_TINY / 100 <= size < _TINY for size in sizes)

    def _print(self, variable: Variable, dynamic: bool) -> _Printed:
        key = variable, dynamic, self._figures(variable)
        if (printed := self._printed.get(key)) is None:
            number, figures, unit, _ = self._round(variable, self.unit(variable, dynamic))
            printed = _Printed(number, figures, unit, self._power(variable, abs(number), dynamic))
            self._printed[key] = printed
        return printed

    def _shown(self, variable: Variable, dynamic: bool) -> tuple[float, int | None, str, int | None]:
        number, figures, unit, power = self._print(variable, dynamic)
        return number, figures, unit.label, power

    def _typed(self, variable: Variable, dynamic: bool) -> float:
        """In SI, the number that a reader would key in."""
        number, _, unit, _ = (
            self._round(variable, _DEGREE) if variable.unit is _DEGREE else self._print(variable, dynamic)
        )
        return unit.to_si(number)
