"""How many figures each number carries, so that the printed numbers give the printed result."""

import math
from typing import NamedTuple

from axialis.expressions.tree import PI, Constant, Node, Product, Sum
from axialis.markup import Math
from axialis.solutions.script.lines import Numbers, Script
from axialis.solutions.script.numbers import (
    FIGURES,
    UnitSet,
    amount_math,
    amount_width,
    consistent_unit,
    rounded,
)
from axialis.solutions.script.variables import Role, Values, Variable
from axialis.units import Unit, parse_unit, split_number
from axialis.units.dimensions import FORCE

_MOST_FIGURES = 10
# The printed numbers give a four-figure result to a unit in its last place, or to 0.03 %.
_SLACK = 0.3
# A given is printed in full, unless a change of units has made it long.
_GIVEN_FIGURES = 7
_PLAIN_FORCES_BELOW, _PLAIN_CHANGES_FROM = 1e8, 1e-5
_DEGREE, _RADIAN = parse_unit("deg"), parse_unit("rad")
_ANGLES = ("rad", "mrad", "deg")


class _Printed(NamedTuple):
    number: float
    figures: int | None  # None if the number is exact
    unit: Unit
    power: int | None = None  # of ten, where it is not left to the number


def _is_done_by_eye(term: Node) -> bool:
    """A sum of plain values, or of small multiples of them."""
    if isinstance(term, Product):
        factors = [one for one in term.parts if not isinstance(one, Constant)]
        return (
            len(factors) == 1
            and factors[0] in term.over
            and PI not in term.parts
            and _is_done_by_eye(factors[0])
        )
    return all(map(_is_done_by_eye, term.parts)) if isinstance(term, Sum) else isinstance(term, Variable)


class Rounding:
    def __init__(self, script: Script, values: Values, units: tuple[UnitSet, UnitSet]) -> None:
        self.values, self.units, self.twins = values, units, script.twins
        self._figures: dict[Variable, int] = {}
        self._printed: dict[tuple[Variable, bool, int], _Printed] = {}
        self._boxed = {variable for _, variable in script.answers}
        self._flexibilities = script.flexibilities
        # More figures for one line can undo a lucky rounding in another, so go round until none needs more.
        while sum(self._mend(numbers, dynamic) for numbers, dynamic in script.calculations):
            pass

    def math(self, dynamic: bool, variable: Variable, angle: bool = False) -> Math:
        if angle and variable.unit == _DEGREE:
            return self.math_in(variable, _DEGREE)
        number, figures, unit, power = self._print(variable, dynamic)
        return amount_math(number, figures, unit.label, power)

    def bare_math(self, dynamic: bool, variable: Variable, angle: bool = False) -> Math:
        """Without its unit, unless it is an angle."""
        number, figures, _, power = self._print(variable, dynamic)
        return self.math(dynamic, variable, angle) if angle else amount_math(number, figures, "", power)

    def math_in(self, variable: Variable, unit: Unit) -> Math:
        number, figures, *_ = self._round(variable, unit)
        return amount_math(number, figures, unit.label)

    def width(self, dynamic: bool, variable: Variable) -> float:
        number, figures, unit, power = self._print(variable, dynamic)
        return amount_width(number, figures, unit.label, power)

    def unit(self, variable: Variable, dynamic: bool) -> Unit:
        return self._print(variable, dynamic).unit

    def figures(self, variable: Variable) -> int:
        return self._figures.get(self.twins.get(variable, variable), FIGURES)

    def _round(self, variable: Variable, unit: Unit) -> _Printed:
        value = unit.from_si(self.values[variable])
        if variable.reading:
            value = round(value, 9)
        if variable.given and (full := rounded(value, _GIVEN_FIGURES))[1] is None:
            return _Printed(*full, unit)
        figures = self.figures(variable)
        if (
            figures == FIGURES and (full := rounded(value, figures + 1))[1] is None
        ):  # one more figure states it exactly
            return _Printed(*full, unit)
        # 211 346 printed as 211 350 would seem to round to 211.4, and not to the 211.3 in its box.
        while (
            variable in self._boxed
            and figures > FIGURES
            and rounded(rounded(value, figures)[0], FIGURES)[0] != rounded(value, FIGURES)[0]
        ):
            figures += 1
        return _Printed(*rounded(value, figures), unit)

    def _power(self, variable: Variable, unit: Unit) -> int | None:
        """Forces, changes in length and flexibilities are added up, so each kind shares a power of ten."""
        size = abs(unit.from_si(self.values[variable]))
        if variable.dimension == FORCE and 1 <= size < _PLAIN_FORCES_BELOW:
            return 0
        if variable.role is Role.CHANGE_IN_LENGTH and _PLAIN_CHANGES_FROM <= size < 1:
            return 0
        if variable not in self._flexibilities:
            return None
        largest = max(abs(unit.from_si(self.values[one])) for one in self._flexibilities)
        return split_number(largest)[1] if size > largest / 1000 else None

    def _print(self, variable: Variable, dynamic: bool) -> _Printed:
        key = variable, dynamic, self.figures(variable)
        if key not in self._printed:
            angle = variable.unit is not None and variable.unit.symbol in _ANGLES
            unit = (
                _RADIAN
                if angle
                else consistent_unit(self.units[dynamic], variable.dimension, variable.reading)
            )
            self._printed[key] = self._round(variable, unit)._replace(power=self._power(variable, unit))
        return self._printed[key]

    def _mend(self, numbers: Numbers, dynamic: bool) -> bool:
        """Lengthens the inputs that matter most until they give the result. Says whether any had to be."""
        result, _, unit, _ = self._print(numbers.result, dynamic)
        if not result:
            return False  # rounded terms need not cancel exactly, however long they are
        place = 10.0 ** (1 - self.figures(numbers.result))
        last_place = place * 10.0 ** math.floor(math.log10(abs(result)))
        if _is_done_by_eye(numbers.term):
            allowed = 0.501 * last_place
        else:
            allowed = max(
                1.5 * last_place, 0 if isinstance(numbers.term, Sum) else _SLACK * place * abs(result)
            )

        def miss(typed: Values) -> float:
            try:
                return abs(unit.from_si(numbers.term.value(typed)) - result)
            except (ArithmeticError, ValueError):
                return math.inf

        mended = False
        while miss(typed := {one: self._typed(one, dynamic) for one in numbers.inputs}) >= allowed:
            short = [
                one for one in typed if (self._print(one, dynamic).figures or _MOST_FIGURES) < _MOST_FIGURES
            ]
            if not short:
                break
            worst = min(short, key=lambda one: (miss(typed | {one: self.values[one]}), self.figures(one)))
            if miss(typed | {worst: self.values[worst]}) > 0.9 * miss(typed):
                worst = min(short, key=self.figures)
            self._figures[self.twins.get(worst, worst)] = self.figures(worst) + 1
            mended = True
        return mended

    def _typed(self, variable: Variable, dynamic: bool) -> float:
        """In SI, the number that a reader would key in."""
        number, _, unit, _ = (
            self._round(variable, _DEGREE) if variable.unit is _DEGREE else self._print(variable, dynamic)
        )
        return unit.to_si(number)
