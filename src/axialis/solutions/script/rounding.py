"""How each number is rounded, so that the printed numbers give the printed result.

A value in the working is what a calculator gives from the numbers before it, which may differ a little from
the solver's. Only a box has to hold the solver's value. A fifth figure is the last resort.
"""

import math
from collections.abc import Iterator
from functools import cached_property

from axialis.expressions.tree import Sum
from axialis.solutions.script.lines import Numbers, Script
from axialis.solutions.script.numbers import FIGURES, UnitSet, rounded
from axialis.solutions.script.numerals import Form, Numerals, Size, magnitude
from axialis.solutions.script.variables import Values, Variable
from axialis.units.dimensions import STRESS

_MOST_FIGURES = 10
_DRIFT = 7e-4  # from the solver's value, where that is more than rounding the other way
_SHORT_DRIFT = 1e-3  # the same, for a difference that has lost a figure
_FURTHEST = 5  # in units of the last place
_MOST_CHANGES = 4  # for the sake of one line
_TWO_UNITS_FROM = 2500  # in a result's figures: under this, a second unit is too large a share

Calculation = tuple[Numbers, bool]  # with whether its units are those of dynamics


class Rounding(Numerals):
    def __init__(self, script: Script, values: Values, units: tuple[UnitSet, UnitSet]) -> None:
        super().__init__(script, values, units)
        self._excused: set[Numbers] = set()  # may be two units out
        # More figures for one line can undo a lucky rounding in another, so go round until none needs more.
        while sum(map(self._mend, script.calculations)):
            pass
        for numbers, _ in script.calculations if self._forms else ():
            if self._figures(numbers.result) > FIGURES:
                self._shorten(self._size(numbers.result))

    @cached_property
    def _lines_with(self) -> dict[Size, list[Calculation]]:
        lines: dict[Size, list[Calculation]] = {}
        for line in self._script.calculations:
            for size in dict.fromkeys(map(self._size, (line[0].result, *line[0].inputs))):
                lines.setdefault(size, []).append(line)
        return lines

    def _rounded_inputs(self, numbers: Numbers, dynamic: bool) -> list[Variable]:
        return [one for one in numbers.inputs if self._print(one, dynamic).figures]

    def _miss(self, line: Calculation, exact: Variable | None = None) -> float:
        """By how many units of its last place a calculator is further from the result than it may be."""
        numbers, dynamic = line
        result, _, unit, _ = self._print(numbers.result, dynamic)
        if not result:
            return 0.0  # rounded terms need not cancel exactly, however long they are
        place = 10.0 ** (magnitude(result) + 1 - self._figures(numbers.result))
        typed = {
            one: self.values[one] if one is exact else self._typed(one, dynamic) for one in numbers.inputs
        }
        try:
            found = unit.from_si(numbers.term.value(typed))
        except (ArithmeticError, ValueError):
            return math.inf
        off = abs(found * (1 + 1e-11) - result) / place - 0.5  # halves go up
        if self._figures(numbers.result) < FIGURES:
            return max(off, (abs(found - result) - _SHORT_DRIFT * abs(result)) / place, 0.0)
        if off <= 0 or numbers.is_plain_sum or not self._rounded_inputs(*line):
            return max(off, 0.0)
        return max(off - 1 - (numbers in self._excused and abs(result) >= _TWO_UNITS_FROM * place), 0.0)

    def _mend(self, line: Calculation) -> bool:
        """Says whether any number had to be lengthened."""
        numbers, lengthened = line[0], False
        while (miss := self._miss(line)) and not self._settle(line):
            if not numbers.is_plain_sum and numbers not in self._excused:
                self._excused.add(numbers)
                continue
            short = [one for one in self._rounded_inputs(*line) if self._figures(one) < _MOST_FIGURES]
            self._reform(self._size(numbers.result), Form(max(FIGURES, self._figures(numbers.result))))
            if not short:
                break
            worst = min(short, key=lambda one: (self._miss(line, one), self._figures(one)))
            if self._miss(line, worst) > 0.9 * miss:
                worst = min(short, key=self._figures)
            self._lengthen(worst, self._figures(worst) + 1)
            lengthened = True
            for one in short if numbers.is_plain_sum else ():  # its terms go to one decimal place
                if self._last_place(one) > self._last_place(worst) == self._last_place(numbers.result):
                    self._lengthen(one, self._figures(one) + 1)
        return lengthened

    def _lengthen(self, variable: Variable, figures: int) -> None:
        """Factors of four figures cannot give a product of five, so they are lengthened too."""
        self._reform(size := self._size(variable), Form(figures))
        for numbers, dynamic in self._lines_with[size]:
            if self._size(numbers.result) is size and not numbers.is_plain_sum:
                for one in self._rounded_inputs(numbers, dynamic):
                    if self._figures(one) <= FIGURES:
                        self._lengthen(one, FIGURES + 1)

    def _shorten(self, size: Size) -> None:
        """Takes back a figure that later changes have made needless."""
        before, lines = self._form(size), self._lines_with[size]
        products = (one.result for one, _ in lines if not one.is_plain_sum)
        if before.figures == FIGURES + 1 and any(
            self._size(one) is not size and self._figures(one) > FIGURES for one in products
        ):
            return
        self._reform(size, Form(before.figures - 1))
        if not self._search(lines, set(), (), 2):
            self._reform(size, before)

    def _settle(self, line: Calculation) -> bool:
        """Looks for the fewest changes of last figures that make this line hold, and spoil no other."""
        failing = {other[0] for other in self._script.calculations if other != line and self._miss(other)}
        return any(self._search([line], failing, (), most) for most in (1, 2, _MOST_CHANGES))

    def _search(
        self, lines: list[Calculation], failing: set[Numbers], changed: tuple[Size, ...], most: int
    ) -> bool:
        lines = [line for line in dict.fromkeys(lines) if line[0] not in failing and self._miss(line)]
        if not lines or len(changed) == most:
            return not lines
        numbers = lines[0][0]
        for one in (numbers.result, *numbers.inputs):
            if (size := self._size(one)) in changed or not self._is_free(one, lines[0]):
                continue
            before = self._form(size)
            for form in self._better_forms(one, lines[0]):
                self._reform(size, form)
                if self._search([*lines, *self._lines_with[size]], failing, (*changed, size), most):
                    return True
                self._reform(size, before)
        return False

    def _is_free(self, variable: Variable, line: Calculation) -> bool:
        """A sentence may quote a stress from the solver, so one gives way only to make a plain sum exact."""
        if variable.given or not self._print(variable, line[1]).figures:
            return False
        if self._figures(variable) > FIGURES:
            return True
        return self._size(variable) not in self._boxed and (
            variable.dimension != STRESS or line[0].is_plain_sum
        )

    def _better_forms(self, variable: Variable, line: Calculation) -> list[Form]:
        """The least change that does most for this line; for a difference, also the loss of a figure."""
        size, before = self._size(variable), self._form(variable)
        least, best = self._miss(line), []
        for form in self._near_forms(variable):
            self._reform(size, form)
            if (miss := self._miss(line)) < least:
                least, best = miss, [form]
            if not least:
                break
        if variable is line[0].result and self._may_lose_a_figure(line, before):
            self._reform(size, Form(FIGURES - 1))
            drift = abs(self._typed(variable, line[1]) / self.values[variable] - 1)
            if drift < _SHORT_DRIFT and not self._miss(line):
                best.insert(0 if line[0].is_plain_sum else len(best), Form(FIGURES - 1))
        self._reform(size, before)
        return best

    def _may_lose_a_figure(self, line: Calculation, form: Form) -> bool:
        """333.3 − 285.7 is 47.6, and not 47.60. In a whole number the loss would not show."""
        numbers = line[0]
        if form.figures != FIGURES or self._last_place(numbers.result) >= 0:
            return False
        sums = (part for part in numbers.term.walk() if isinstance(part, Sum))
        return any(
            abs(term.value(self.values)) > 2 * abs(one.value(self.values))
            for one in sums
            for term in one.parts
        )

    def _near_forms(self, variable: Variable) -> Iterator[Form]:
        """Nearest to the solver's value first. A boxed value must still round to its box."""
        figures, place = self._figures(variable), 10.0 ** self._last_place(variable)
        value = abs(self.unit(variable, False).from_si(self.values[variable]))
        nearest, is_boxed = rounded(value, figures)[0], self._size(variable) in self._boxed
        way = 1 if value > nearest else -1
        for steps in (0, *(sign * n for n in range(1, _FURTHEST + 1) for sign in (way, -way))):
            number = nearest + steps * place
            if abs(number - value) > max(0.9 * place, _DRIFT * value):
                return
            if not is_boxed or rounded(number, FIGURES)[0] == rounded(value, FIGURES)[0]:
                yield Form(figures, steps)
