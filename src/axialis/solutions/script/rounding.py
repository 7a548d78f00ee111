"""How many figures each number has, so that the printed numbers give the printed result.

Every number is the solver's value, correctly rounded. All that is chosen is where four figures will not do.
"""

import math
from functools import cached_property
from itertools import pairwise, permutations

from axialis.solutions.script.lines import Numbers, Script
from axialis.solutions.script.numbers import FIGURES, UnitSet, rounded
from axialis.solutions.script.numerals import Numerals, Size, magnitude
from axialis.solutions.script.variables import Values, Variable

_MOST_FIGURES = 10
_CLOSE = 1.2e-3  # how near a check of three figures must be, as a share of its value
_AT_SIGHT = 2  # the figures of a factor or a divisor that needs no calculator

Calculation = tuple[Numbers, bool]  # with whether its units are those of dynamics


class Rounding(Numerals):
    def __init__(self, script: Script, values: Values, units: tuple[UnitSet, UnitSet]) -> None:
        super().__init__(script, values, units)
        self._mend(list(script.calculations), match=False)
        for size, figures in list(self._counts.items()):
            if figures > FIGURES:  # later changes may have made the last one needless
                self._try(size, figures - 1)
        self._mend([line for size in self._counts for line in self._lines_with[size]], match=True)
        for (one, _), (other, _) in pairwise(script.calculations if self._counts else ()):
            self._match(one.result, other.result)
            self._match(other.result, one.result)
        for line in reversed(script.calculations):
            if line[0].is_plain_sum:
                self._add_up(line)

    @cached_property
    def _lines_with(self) -> dict[Size, list[Calculation]]:
        lines: dict[Size, list[Calculation]] = {}
        for line in self._script.calculations:
            for size in dict.fromkeys(map(self._size, (line[0].result, *line[0].inputs))):
                lines.setdefault(size, []).append(line)
        return lines

    def _mend(self, waiting: list[Calculation], *, match: bool) -> None:
        """A figure for one line can undo a lucky rounding in another, which is then looked at again."""
        waiting = list(dict.fromkeys(waiting))
        while waiting:
            line = waiting.pop(0)
            if one := self._too_short(line) or (self._unlike(line) if match else None):
                if not match and self._settle_for_three(line[0].result):
                    continue
                self._lengthen(one)
                waiting[:0] = (other for other in self._lines_with[self._size(one)] if other not in waiting)

    def _lengthen(self, variable: Variable) -> None:
        size = self._size(variable)
        self._counts[size] = self._figures(size) + 1
        if self._belies_its_box(size):
            self._lengthen(size)

    def _try(self, size: Size, figures: int) -> None:
        """Gives it that many figures, unless another number would have to change too."""
        before, self._counts[size] = self._figures(size), figures
        if self._belies_its_box(size) or any(map(self._too_short, self._lines_with[size])):
            self._counts[size] = before

    def _match(self, one: Variable, long: Variable) -> None:
        """A₁ = 2827.4 mm² is followed by A₂ = 1661.9 mm²."""
        size = self._size(one)
        if self._is_coarser(one, long) and one.letter == long.letter and size not in self._boxed:
            self._try(size, FIGURES + 1)

    def _add_up(self, line: Calculation) -> None:
        """240 000 − 103 080 is 136 920: in 136 900 the zeros would be read as figures."""
        numbers, dynamic = line
        result, figures, unit, _ = self._print(numbers.result, dynamic)
        if figures == FIGURES and magnitude(result) >= FIGURES:
            longer = rounded(unit.from_si(self.values[numbers.result]), FIGURES + 1)[0]
            if longer != result and math.isclose(longer, self._calculated(line)):
                self._try(self._size(numbers.result), FIGURES + 1)

    def _has_room(self, variable: Variable) -> bool:
        """Whether it can have a fifth figure without a sixth."""
        size = self._size(variable)
        if self._figures(size) > FIGURES:
            return False
        if size not in self._boxed:
            return True
        value = self.unit(size, False).from_si(self.values[size])
        return rounded(rounded(value, FIGURES + 1)[0], FIGURES)[0] == rounded(value, FIGURES)[0]

    def _is_coarser(self, one: Variable, long: Variable) -> bool:
        return (
            self._figures(one) == FIGURES < self._figures(long)
            and one.dimension == long.dimension
            and self._last_place(one) > self._last_place(long)
        )

    def _settle_for_three(self, result: Variable) -> bool:
        """Two sides of a check may agree to three figures, which spares the whole page a fifth."""
        size = self._size(result)
        lines = self._lines_with[size]
        if size in self._used or size in self._boxed or self._figures(size) != FIGURES:
            return False
        if len(lines) < 2 or any(numbers.result.name for numbers, _ in lines):
            return False
        if not self._print(size, False).figures or self._last_place(size) >= 0:
            return False
        self._counts[size] = FIGURES - 1
        if any(map(self._too_short, lines)):
            self._counts[size] = FIGURES
        return self._counts[size] < FIGURES

    def _belies_its_box(self, size: Size) -> bool:
        """211 346 printed as 211 350 would seem to round to 211.4, and not to the 211.3 in its box."""
        if size not in self._boxed:
            return False
        number, _, unit, _ = self._print(size, False)
        return rounded(number, FIGURES)[0] != rounded(unit.from_si(self.values[size]), FIGURES)[0]

    def _rounded_inputs(self, numbers: Numbers, dynamic: bool) -> list[Variable]:
        return [
            one
            for one in numbers.inputs
            if (self._print(one, dynamic).figures or _MOST_FIGURES) < _MOST_FIGURES
        ]

    def _too_short(self, line: Calculation) -> Variable | None:
        """The number that this line most needs another figure of, if it needs any."""
        numbers, dynamic = line
        result = self._print(numbers.result, dynamic)
        # Rounded terms need not cancel exactly, however long they are.
        if not result.number or not (inputs := self._rounded_inputs(*line)):
            return None
        figures = self._figures(numbers.result)
        for one in inputs if result.figures and numbers.is_plain_sum else ():
            if one in numbers.addends and self._last_place(one) > self._last_place(numbers.result):
                return one  # a difference has no more decimals than its terms
        miss = self._miss(line)
        if figures < FIGURES:
            place = 10.0 ** (magnitude(result.number) + 1 - figures)
            error = abs(result.unit.from_si(self.values[numbers.result]) - result.number)
            if miss > 0.5 or max(miss * place, error) > _CLOSE * abs(result.number):
                return min(inputs, key=self._figures)
        if miss <= 0.5:
            return None
        shortest = min(map(self._figures, inputs))
        if numbers.is_plain_sum and not numbers.is_scaling:
            inputs = [one for one in inputs if miss > 1.5 or self._figures(one) < FIGURES + 2]
        else:
            # A fifth figure must follow from its operands, but two units in it are not worth a sixth.
            if figures > FIGURES:
                allowed = 0.5 if shortest <= FIGURES else 2.5
            else:
                allowed = 0.5 if shortest <= FIGURES and self._is_at_sight(line, inputs) else 1.5
            if miss <= allowed:
                return None
            if abs(self._calculated(line) - result.number) <= _CLOSE * abs(result.number):
                inputs = list(filter(self._has_room, inputs))
        if len(inputs) < 2:
            return inputs[0] if inputs else None
        misses = {one: self._miss(line, one) for one in inputs}
        helpful = [one for one in inputs if misses[one] < 0.9 * miss] or inputs
        return min(helpful, key=lambda one: (self._figures(one), misses[one]))

    def _is_at_sight(self, line: Calculation, inputs: list[Variable]) -> bool:
        """One rounded number, scaled by a round one: 15 900 N / 300 mm²."""
        numbers, dynamic = line
        others = (self._print(one, dynamic).number for one in numbers.inputs if one not in inputs)
        return numbers.is_scaling and len(inputs) == 1 and not any(rounded(n, _AT_SIGHT)[1] for n in others)

    def _unlike(self, line: Calculation) -> Variable | None:
        """A number that is added to, or is a sibling of, one that has been given more decimals."""
        for one, long in permutations(self._rounded_inputs(*line), 2):
            if self._figures(one) >= self._figures(long) or not self._has_room(one):
                continue
            if self._is_coarser(one, long) and one.letter == long.letter:
                return one
            is_added = any(one in terms and long in terms for terms in line[0].sums)
            if is_added and self._last_place(one) > self._last_place(long):
                return one
        return None

    def _calculated(self, line: Calculation, exact: Variable | None = None) -> float:
        """What a calculator makes of the printed numbers, in the unit of the result."""
        numbers, dynamic = line
        typed = {
            one: self.values[one] if one is exact else self._typed(one, dynamic) for one in numbers.inputs
        }
        try:
            return self._print(numbers.result, dynamic).unit.from_si(numbers.term.value(typed))
        except (ArithmeticError, ValueError):
            return math.inf

    def _miss(self, line: Calculation, exact: Variable | None = None) -> float:
        """How far a calculator is from the printed result, in units of its last place. Halves go up."""
        numbers, dynamic = line
        result, is_rounded, *_ = self._print(numbers.result, dynamic)
        found = self._calculated(line, exact)
        figures = self._figures(numbers.result)
        figures += not is_rounded and rounded(result, figures)[1] is not None  # exact in one more
        return abs(found * (1 + 1e-11) - result) / 10.0 ** (magnitude(result) + 1 - figures)
