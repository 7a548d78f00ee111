"""How each of a variant's values is printed: its unit, its zeros and its power of ten."""

import math
from fractions import Fraction as Ratio
from functools import cached_property, partial
from typing import NamedTuple

from axialis.expressions.tree import Node
from axialis.markup import Fraction, Math, Number, Operator, estimate_width, row
from axialis.solutions.script.lines import Numbers, Script
from axialis.solutions.script.numbers import (
    FIGURES,
    UnitSet,
    amount_math,
    consistent_unit,
    rounded,
)
from axialis.solutions.script.typeset import typeset
from axialis.solutions.script.variables import Role, Values, Variable
from axialis.units import Dimension, Unit, parse_unit, split_number
from axialis.units.dimensions import FORCE, LENGTH, NUMBER

# A given is printed in full, unless a change of units has made it long.
_GIVEN_FIGURES = 7
# The sizes between which these need no power of ten, as givens; the upper one holds for results too.
_PLAIN = {FORCE: (1e-4, 1e7), LENGTH: (1e-6, 1e6), NUMBER: (1e-6, 1e6)}
_SMALL = 1e-3  # a result below this has too many zeros to count
_LARGEST_DENOMINATOR = 15
_DEGREE, _RADIAN = parse_unit("deg"), parse_unit("rad")
_MICROSTRAIN = parse_unit("microstrain")
_ANGLES = ("rad", "mrad", "deg")

Size = Variable  # the first of some that are equal but for their sign, and so print alike
_Shown = tuple[float, int | None, str, int | None]  # the arguments of `amount_math`


class Printed(NamedTuple):
    number: float
    is_exact: bool
    place: int  # the power of ten of its last figure, if it is rounded
    unit: Unit


def magnitude(number: float) -> int:
    """The power of ten of its first figure."""
    return math.floor(math.log10(abs(number)) + 1e-12) if number else 0


class Numerals:
    """Each to four figures, unless `counts` says otherwise."""

    def __init__(self, script: Script, values: Values, units: tuple[UnitSet, UnitSet]) -> None:
        self.values, self.units, self.script = values, units, script
        self.counts: dict[Size, int] = {}
        self._printed: dict[tuple[Variable, bool, int], Printed] = {}
        self._set: dict[tuple[Variable, bool], Math] = {}  # once the counts are settled, as are the next
        self._widths: dict[tuple[Numbers, bool], float] = {}
        self._sizes: dict[Variable, Size] = {}
        self._firsts: dict[tuple[Dimension, str], Size] = {}
        self._results: dict[tuple[Dimension, bool], list[float]] = {}

    def math(self, dynamic: bool, variable: Variable, angle: bool = False) -> Math:
        """Its number and unit in the working."""
        if angle and variable.unit == _DEGREE:
            return amount_math(*self._shown(variable, self._round(variable, _DEGREE), dynamic))
        if (node := self._set.get((variable, dynamic))) is None:
            node = self._set[variable, dynamic] = self._in_working(variable, dynamic)
        return node

    def as_result(self, dynamic: bool, variable: Variable) -> Math:
        """Standing alone, where a fraction has room to be stacked."""
        if (ratio := self._ratios.get(variable, 0)) > 0:
            return Fraction(Number(str(ratio.numerator)), Number(str(ratio.denominator)))
        return self.math(dynamic, variable)

    def as_answer(self, variable: Variable, unit: Unit, value: float | None = None) -> Math:
        """As a box has it: to four figures, however many the working needs. `value` is in that unit."""
        if value is None:
            if variable.given:
                return amount_math(*self._shown(variable, self._round(variable, unit), False))
            value = unit.from_si(self.values[variable])
        number, figures = rounded(value, FIGURES)
        figures = FIGURES if self._is_padded(variable) else figures
        return amount_math(number, figures, unit.label, self._power(variable, abs(number), unit, False))

    def substituted(self, term: Node, dynamic: bool) -> Math:
        """The term with numbers in place of its symbols."""
        return typeset(term, partial(self.math, dynamic))

    def width(self, dynamic: bool, variable: Variable) -> float:
        """In em."""
        return estimate_width(self.math(dynamic, variable))

    def width_of(self, side: Numbers, dynamic: bool) -> float:
        """Measuring is slow, and numbers of the same widths make a line of the same width."""
        if (side, dynamic) not in self._widths:
            key = tuple((self.width(dynamic, one), self.values[one] < 0) for one in side.inputs)
            if key not in side.widths:
                side.widths[key] = estimate_width(self.substituted(side.term, dynamic))
            self._widths[side, dynamic] = side.widths[key]
        return self._widths[side, dynamic]

    def unit(self, variable: Variable, dynamic: bool) -> Unit:
        """The one that the working has it in."""
        if variable.unit is not None and variable.unit.symbol in _ANGLES:
            return _RADIAN
        return consistent_unit(self.units[dynamic], variable.dimension, variable.reading)

    def size(self, variable: Variable) -> Size:
        """The value whose figures it shares."""
        if variable not in self._sizes:
            size = variable.dimension, f"{abs(self.values[variable]):.7e}"
            self._sizes[variable] = self._firsts.setdefault(size, variable)
        return self._sizes[variable]

    def figures(self, variable: Variable) -> int:
        """How many it has, if it is rounded."""
        if not self.counts:
            return FIGURES
        return self.counts.get(self._sizes.get(variable) or self.size(variable), FIGURES)

    def printed(self, variable: Variable, dynamic: bool = False) -> Printed:
        """As the working has it."""
        key = variable, dynamic, self.figures(variable)
        if (printed := self._printed.get(key)) is None:
            printed = self._printed[key] = self._round(variable, self.unit(variable, dynamic))
        return printed

    def typed(self, variable: Variable, dynamic: bool) -> float:
        """In SI, the number that a reader would key in."""
        printed = (
            self._round(variable, _DEGREE) if variable.unit is _DEGREE else self.printed(variable, dynamic)
        )
        return printed.unit.to_si(printed.number)

    def _is_given(self, variable: Variable) -> bool:
        """Or equal to one, as a check may find."""
        return variable.given or self.size(variable) in self._givens

    @cached_property
    def _givens(self) -> dict[Size, Variable]:
        inputs = (one for line, _ in self.script.calculations for one in line.inputs)
        return {self.size(one): one for one in inputs if one.given}

    @cached_property
    def _ratios(self) -> dict[Variable, Ratio]:
        """The coefficients that are simple fractions, and long as decimals."""
        ratios: dict[Variable, Ratio] = {}
        for one in reversed(self.script.results.get(NUMBER, ())):
            if one.role is Role.COEFFICIENT and rounded(value := self.values[one], FIGURES)[1]:
                ratio = Ratio(value).limit_denominator(_LARGEST_DENOMINATOR)
                is_simple = abs(ratio.numerator) < (100 if ratio.denominator < 10 else 10)
                if is_simple and math.isclose(ratio, value) and self._rounded_sources(one) <= ratios.keys():
                    ratios[one] = ratio
        return ratios

    def _rounded_sources(self, result: Variable) -> set[Variable]:
        """The long decimals that it is found from. A reader could not get a fraction from those."""
        return {
            one
            for line, dynamic in self.script.calculations
            if line.result is result
            for one in line.inputs
            if not one.given and rounded(self.unit(one, dynamic).from_si(self.values[one]), FIGURES)[1]
        }

    def _round(self, variable: Variable, unit: Unit) -> Printed:
        value, figures = unit.from_si(self.values[variable]), self.figures(variable)
        if variable.reading:
            value = round(value, 9)
        place = magnitude(value) + 1 - figures
        if variable in self._ratios:
            return Printed(value, True, place, unit)
        is_given = self._is_given(variable)
        # 258 750 is no longer than 258 800.
        if is_given or 1e4 <= abs(value) < 1e7:
            number, needed = rounded(value, _GIVEN_FIGURES if is_given else FIGURES + 1)
            if needed is None:
                return Printed(number, True, place, unit)
        number, needed = rounded(value, figures)
        return Printed(number, needed is None, place, unit)

    def _in_working(self, variable: Variable, dynamic: bool) -> Math:
        if ratio := self._ratios.get(variable):
            sign = [Operator("−")] if ratio < 0 else []
            return row(
                *sign, Number(str(abs(ratio.numerator))), Operator("/"), Number(str(ratio.denominator))
            )
        return amount_math(*self._shown(variable, self.printed(variable, dynamic), dynamic))

    def _shown(self, variable: Variable, printed: Printed, dynamic: bool) -> _Shown:
        number, is_exact, _, unit = printed
        figures: int | None = self.figures(variable)
        if is_exact:
            figures = FIGURES if self._is_padded(variable) and rounded(number, FIGURES)[1] is None else None
        return number, figures, unit.label, self._power(variable, abs(number), unit, dynamic)

    def _is_padded(self, variable: Variable) -> bool:
        """An exact force is not, since it is read with the loads."""
        return (
            variable.dimension != FORCE
            and not self._is_given(variable)
            and self.size(variable) in self._beside_rounded
        )

    @cached_property
    def _beside_rounded(self) -> set[Size]:
        """Exact results take zeros where they are read with rounded ones: 0.9480 beside 0.2470."""
        padded: set[Size] = set()
        for group in self.script.neighbours:
            numbers = {one: self.printed(one) for one in group}
            if not all(printed.is_exact for printed in numbers.values()):
                # A whole number takes none, since it may also stand beside a given: 24 ksi and 36 ksi.
                padded.update(self.size(one) for one in group if numbers[one].number % 1)
        return padded

    def _power(self, variable: Variable, size: float, unit: Unit, dynamic: bool) -> int | None:
        """Results of one dimension share a power of ten, unless they are far apart."""
        low, high = _PLAIN.get(variable.dimension, (0.0, 0.0))
        if self._is_given(variable):
            given = self._givens.get(self.size(variable), variable) if variable.dimension == NUMBER else None
            if given and given.unit == _MICROSTRAIN and unit != _MICROSTRAIN and size:
                return -6  # 300 με keeps its digits
            return 0 if low <= size < high else None
        if unit.label != self.unit(variable, dynamic).label:
            return magnitude(size) // 3 * 3 if size < _SMALL else None
        sizes = self._sizes_of_results(variable.dimension, dynamic)
        if size < (ceiling := 0.01 if variable.dimension == NUMBER else 0.1):
            reach = 100 if variable.dimension in _PLAIN else 1000
            near = [one for one in (size, *sizes) if size / reach < one < min(ceiling, size * reach)]
            if near and min(near) < _SMALL:
                return _small_power(variable, unit, min(near), max(near))
        if sizes and sizes[-1] >= high and max(sizes[-1] / 1000, high / 10) < size < sizes[-1] * 1.01:
            return split_number(sizes[-1])[1]
        return 0 if size < high else None

    def _sizes_of_results(self, dimension: Dimension, dynamic: bool) -> list[float]:
        if (dimension, dynamic) not in self._results:
            results = self.script.results.get(dimension, ())
            sizes = (abs(self.unit(one, dynamic).from_si(self.values[one])) for one in results)
            self._results[dimension, dynamic] = sorted(sizes)
        return self._results[dimension, dynamic]


def _small_power(variable: Variable, unit: Unit, least: float, largest: float) -> int:
    """Strains go in millionths, and lengths and angles in thousandths, as far as they can."""
    if variable.dimension == LENGTH or unit is _RADIAN:
        largest = max(largest, least * 10)
    elif variable.dimension == NUMBER:
        largest = min(largest, _SMALL / 2)
    return magnitude(largest) // 3 * 3
