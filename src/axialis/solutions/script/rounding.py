"""How many figures each number carries, so that the printed numbers give the printed result."""

import math

from axialis.expressions.tree import PI, Constant, Node, Product, Sum
from axialis.solutions.script.lines import Numbers, Script
from axialis.solutions.script.numbers import (
    FIGURES,
    UnitSet,
)
from axialis.solutions.script.numerals import Numerals, Size, magnitude
from axialis.solutions.script.variables import Values, Variable
from axialis.units import Dimension

_MOST_FIGURES = 10
# A calculator gives a four-figure result to a unit in its last place, or to 0.05 %, which one rounded factor
# can be out by. Where a sum or a power may magnify that, to 0.1 %.
_SLACK, _SLACK_OF_A_SUM = 0.5, 1.0
_NEAR_A_HALF = 0.3  # of the last place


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


class Rounding(Numerals):
    def __init__(self, script: Script, values: Values, units: tuple[UnitSet, UnitSet]) -> None:
        super().__init__(script, values, units)
        # More figures for one line can undo a lucky rounding in another, so go round until none needs more.
        while sum(self._mend(numbers, dynamic) for numbers, dynamic in script.calculations):
            pass
        if self._lengthened:
            self._even_out()

    def _miss(self, numbers: Numbers, dynamic: bool, exact: Variable | None = None) -> float:
        """How far a calculator is from the printed result, as a share of what is allowed."""
        result, _, unit, _ = self._print(numbers.result, dynamic)
        if not result:
            return 0.0  # rounded terms need not cancel exactly, however long they are
        share = 10.0 ** (1 - self._figures(numbers.result))
        last_place = share * 10.0 ** magnitude(result)
        if _is_done_by_eye(numbers.term):
            allowed = 0.501 * last_place
        else:
            slack = _SLACK_OF_A_SUM if numbers.magnifies else _SLACK
            allowed = max(1.5 * last_place, slack * share * abs(result))
        typed = {
            one: self.values[one] if one is exact else self._typed(one, dynamic) for one in numbers.inputs
        }
        try:
            return abs(unit.from_si(numbers.term.value(typed)) - result) / allowed
        except (ArithmeticError, ValueError):
            return math.inf

    def _mend(self, numbers: Numbers, dynamic: bool) -> bool:
        """Changes the inputs that matter most until they give the result. Says whether any had to be."""
        mended = False
        while (miss := self._miss(numbers, dynamic)) >= 1:
            short = [
                one
                for one in numbers.inputs
                if (self._print(one, dynamic).figures or _MOST_FIGURES) < _MOST_FIGURES
            ]
            if not short:
                break
            mended = True
            if _is_done_by_eye(numbers.term) and any(map(self._turn, (numbers.result, *short))):
                continue
            worst = min(short, key=lambda one: (self._miss(numbers, dynamic, one), self._figures(one)))
            if self._miss(numbers, dynamic, worst) > 0.9 * miss:
                worst = min(short, key=self._figures)
            self._lengthened[self._size(worst)] = self._figures(worst) + 1
            self._forget(self._size(worst))
        return mended

    def _lines_with(self, size: Size) -> list[tuple[Numbers, bool]]:
        return [
            (numbers, dynamic)
            for numbers, dynamic in self._script.calculations
            if size in map(self._size, (numbers.result, *numbers.inputs))
        ]

    def _hold(self, size: Size, *, but_its_own: bool = False) -> bool:
        self._forget(size)
        return all(
            self._miss(numbers, dynamic) < 1
            for numbers, dynamic in self._lines_with(size)
            if not but_its_own or self._size(numbers.result) is not size or _is_done_by_eye(numbers.term)
        )

    def _turn(self, variable: Variable) -> bool:
        """Rounds a value the other way where that makes every line with it come out, as tables of sums do.

        Only one that comes of rounded numbers, or is at a half, so that a calculator cannot call it wrong.
        """
        size = self._size(variable)
        key, lines = (size, self._figures(variable)), self._lines_with(size)
        value = self.unit(variable, False).from_si(self.values[variable])
        from_half = abs(value / 10.0 ** self._last_place(variable) % 1 - 0.5)
        is_clean = any(
            self._size(numbers.result) == size
            and not any(self._print(one, dynamic).figures for one in numbers.inputs)
            for numbers, dynamic in lines
        )
        # The alternative to turning a fifth figure is a sixth.
        near = (
            0.5
            if any(self._figures(one) > FIGURES for numbers, _ in lines for one in numbers.inputs)
            else _NEAR_A_HALF
        )
        if key in self._turned or variable.given or from_half > (1e-6 if is_clean else near):
            return False
        self._turned.add(key)
        # The inputs of its own line have yet to be lengthened, if it has just been.
        if not self._hold(size, but_its_own=key[1] > FIGURES):
            self._turned.remove(key)
            self._forget(size)
        return key in self._turned

    def _even_out(self) -> None:
        """Where one value has a further decimal place, so have its like, if their lines hold with it."""
        places: dict[Dimension, list[int]] = {}
        for one in (numbers.result for numbers, _ in self._script.calculations):
            if self._figures(one) > FIGURES:
                places.setdefault(one.dimension, []).append(self._last_place(one))
        for numbers, _ in reversed(self._script.calculations):
            one = numbers.result
            if (
                one.dimension in places
                and self._last_place(one) > min(places[one.dimension])
                and not self._lengthen(one)
            ):
                self._lengthen(
                    one, *(each for each in numbers.inputs if self._print(each, False).figures == FIGURES)
                )

    def _lengthen(self, result: Variable, *inputs: Variable) -> bool:
        """Gives them a fifth figure, unless one is boxed or a line would no longer hold."""
        sizes = set(map(self._size, (result, *inputs)))
        if sizes & self._boxed or sizes & self._lengthened.keys():
            return False
        self._lengthened |= dict.fromkeys(sizes, FIGURES + 1)
        self._printed.clear()
        if all(map(self._hold, sizes)) or (
            not inputs and self._turn(result) and self._hold(self._size(result))
        ):
            return True
        for size in sizes:
            del self._lengthened[size]
        self._printed.clear()
        return False
