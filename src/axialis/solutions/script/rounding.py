"""How many figures each number carries, so that the printed numbers give the printed result."""

import math
from functools import cached_property, partial
from typing import NamedTuple

from axialis.expressions.tree import PI, Constant, Node, Product, Sum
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

_MOST_FIGURES = 10
# A calculator gives a four-figure result to a unit in its last place, or to 0.05 %, which one rounded factor
# can be out by. Where a sum or a power may magnify that, to 0.1 %.
_SLACK, _SLACK_OF_A_SUM = 0.5, 1.0
# A given is printed in full, unless a change of units has made it long.
_GIVEN_FIGURES = 7
# The sizes between which these need no power of ten.
_PLAIN = {FORCE: (1e-4, 1e8), LENGTH: (1e-6, 1e6), NUMBER: (1e-6, 1e6)}
_NEAR_A_HALF = 0.3  # of the last place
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


def _magnitude(number: float) -> int:
    return math.floor(math.log10(abs(number)) + 1e-12) if number else 0


Size = Variable  # the first of some that are equal but for their sign, and so print alike


class Rounding:
    def __init__(self, script: Script, values: Values, units: tuple[UnitSet, UnitSet]) -> None:
        self.values, self.units, self._script = values, units, script
        self._lengthened: dict[Size, int] = {}  # the figures of those that need more
        self._turned: set[tuple[Size, int]] = set()  # rounded the other way, at so many figures
        self._printed: dict[tuple[Variable, bool], _Printed] = {}
        self._sizes: dict[Variable, Size] = {}
        self._firsts: dict[tuple[Dimension, str], Size] = {}
        self._powers: dict[tuple[Dimension, bool], tuple[float, int]] = {}
        # More figures for one line can undo a lucky rounding in another, so go round until none needs more.
        while sum(self._mend(numbers, dynamic) for numbers, dynamic in script.calculations):
            pass
        if self._lengthened:
            self._even_out()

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
        widths = tuple((self.width(dynamic, one), self.values[one] < 0) for one in side.inputs)
        if widths not in side.widths:
            side.widths[widths] = estimate_width(self.substituted(side.term, dynamic))
        return side.widths[widths]

    def unit(self, variable: Variable, dynamic: bool) -> Unit:
        if variable.unit is not None and variable.unit.symbol in _ANGLES:
            return _RADIAN
        return consistent_unit(self.units[dynamic], variable.dimension, variable.reading)

    def _size(self, variable: Variable) -> Size:
        if variable not in self._sizes:
            size = variable.dimension, f"{abs(self.values[variable]):.7e}"
            self._sizes[variable] = self._firsts.setdefault(size, variable)
        return self._sizes[variable]

    def _forget(self, size: Size) -> None:
        """How the values of this size print, once their rounding has changed."""
        self._printed = {key: each for key, each in self._printed.items() if self._size(key[0]) is not size}

    def _figures(self, variable: Variable) -> int:
        return self._lengthened.get(self._size(variable), FIGURES) if self._lengthened else FIGURES

    def _last_place(self, variable: Variable) -> int:
        value = self.unit(variable, False).from_si(self.values[variable])
        return _magnitude(value) + 1 - self._figures(variable)

    @cached_property
    def _boxed(self) -> set[Size]:
        return {self._size(variable) for _, variable in self._script.answers}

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
        if (
            figures == FIGURES
            and 1e5 <= abs(value) < 1e6
            and (full := rounded(value, figures + 1))[1] is None
        ):
            return _Printed(*full, unit)  # 258 750 is exact, and no longer than 258 800
        number, shown = rounded(value, figures)
        if shown and (figures > FIGURES or self._turned):
            size, step = self._size(variable), 10.0 ** (_magnitude(value) + 1 - figures)
            both = [number, rounded(number + math.copysign(step, value - number), figures)[0]]
            both = both[::-1] if (size, figures) in self._turned else both
            # 211 346 printed as 211 350 would seem to round to 211.4, and not to the 211.3 in its box.
            is_misleading = rounded(both[0], FIGURES)[0] != rounded(value, FIGURES)[0]
            number = both[is_misleading and size in self._boxed]
        return _Printed(number, shown, unit)

    def _power(self, variable: Variable, size: float, dynamic: bool) -> int | None:
        """Results of one dimension share a power of ten, unless they are far apart."""
        if variable.dimension in _PLAIN:
            low, high = _PLAIN[variable.dimension]
            return 0 if low <= size < high else None
        largest, power = (0.0, 0) if variable.given else self._shared_power(variable.dimension, dynamic)
        return power if largest / 1000 < size < largest * 1.01 else None

    def _print(self, variable: Variable, dynamic: bool) -> _Printed:
        if (printed := self._printed.get((variable, dynamic))) is None:
            number, figures, unit, _ = self._round(variable, self.unit(variable, dynamic))
            printed = _Printed(number, figures, unit, self._power(variable, abs(number), dynamic))
            self._printed[variable, dynamic] = printed
        return printed

    def _shown(self, variable: Variable, dynamic: bool) -> tuple[float, int | None, str, int | None]:
        """Before a shared power of ten, an exact result is padded like the others: 11.00 beside 12.32."""
        number, figures, unit, power = self._print(variable, dynamic)
        is_padded = power and not figures and rounded(number, FIGURES)[1] is None
        return number, FIGURES if is_padded else figures, unit.label, power

    def _miss(self, numbers: Numbers, dynamic: bool, exact: Variable | None = None) -> float:
        """How far a calculator is from the printed result, as a share of what is allowed."""
        result, _, unit, _ = self._print(numbers.result, dynamic)
        if not result:
            return 0.0  # rounded terms need not cancel exactly, however long they are
        share = 10.0 ** (1 - self._figures(numbers.result))
        last_place = share * 10.0 ** _magnitude(result)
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

    def _hold(self, size: Size) -> bool:
        self._forget(size)
        return all(self._miss(*line) < 1 for line in self._lines_with(size))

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
        if not self._hold(size):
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
        if all(map(self._hold, sizes)) or (not inputs and self._turn(result)):
            return True
        for size in sizes:
            del self._lengthened[size]
        self._printed.clear()
        return False

    def _typed(self, variable: Variable, dynamic: bool) -> float:
        """In SI, the number that a reader would key in."""
        number, _, unit, _ = (
            self._round(variable, _DEGREE) if variable.unit is _DEGREE else self._print(variable, dynamic)
        )
        return unit.to_si(number)
