"""Where a given's value comes from: a range, a choice, limits set by other givens, or a material."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from axialis.errors import AxialisError
from axialis.expressions.expression import Expression, NoValue, Values
from axialis.problems.format.materials import Property
from axialis.problems.sampling.chance import Chance
from axialis.units import Dimension, System, Unit, parse_quantity, parse_unit, round_to_figures
from axialis.units.quantity import NUMBER_PATTERN, Quantity, parse_number

MAX_FIGURES = 4
_MAX_CHOICES = 1_000_000
_TRIES = 50


def _nth(low: float, step: float, index: int) -> float:
    value = low + index * step
    return round_to_figures(value, 12) if abs(value) > 1e-9 * step else 0.0


def _is_round(value: float) -> bool:
    return value == round_to_figures(value, MAX_FIGURES)


@dataclass(frozen=True)
class Range:
    """Evenly spaced values, such as 300..600 by 50 mm."""

    unit: Unit
    low: float
    step: float
    count: int

    @property
    def ends(self) -> tuple[float, float]:
        """The least and the greatest value."""
        return self.low, _nth(self.low, self.step, self.count - 1)

    def choices(self, values: Values) -> int:
        """About how many values it can give."""
        stride = self.count // 1000 + 1
        return stride * sum(_is_round(_nth(self.low, self.step, n)) for n in range(0, self.count, stride))

    def draw(self, chance: Chance, values: Values) -> float:
        """A value of at most four figures, in `unit`."""
        for _ in range(_TRIES):
            if _is_round(value := _nth(self.low, self.step, chance.below(self.count))):
                return value
        return round_to_figures(value, MAX_FIGURES)


@dataclass(frozen=True)
class Alternatives:
    """Listed values, such as 10 | 12 | 16 mm, or just one."""

    unit: Unit
    options: tuple[float, ...]

    @property
    def ends(self) -> tuple[float, float]:
        """The least and the greatest value."""
        return min(self.options), max(self.options)

    def choices(self, values: Values) -> int:
        """How many values it can give."""
        return len(set(self.options))

    def draw(self, chance: Chance, values: Values) -> float:
        """A value in `unit`."""
        return chance.choice(self.options)


@dataclass(frozen=True)
class Dependent:
    """A multiple of `step` between two limits, or the nearest to `low` if there is no `high`."""

    unit: Unit
    step: float
    low: Expression
    high: Expression | None

    def choices(self, values: Values) -> int:
        """About how many values it can give, after these earlier givens."""
        return max(1, self._range(values).choices(values))

    def draw(self, chance: Chance, values: Values) -> float:
        """A value in `unit`. Raises NoValue if these earlier givens leave none."""
        return self._range(values).draw(chance, values)

    def _range(self, values: Values) -> Range:
        low = self.unit.from_si(self.low.evaluate(values)) / self.step
        high = self.unit.from_si(self.high.evaluate(values)) / self.step if self.high else low
        if max(abs(low), abs(high)) > 1e12:
            raise self.low.error(f"the step is far too small for {self.low.text}.", NoValue)
        if self.high is None:
            return Range(self.unit, round(low) * self.step, self.step, 1)
        first, last = math.ceil(min(low, high) - 1e-9), math.floor(max(low, high) + 1e-9)
        # Negative limits may be written by size, the smaller first; positive ones that cross leave nothing.
        if last < first or (high < low and low > 0):
            raise self.low.error(f"no step lies between {self.low.text} and {self.high.text}.", NoValue)
        return Range(self.unit, first * self.step, self.step, last - first + 1)


Source = Range | Alternatives | Dependent


@dataclass(frozen=True)
class Given:
    """`sources` is empty where the value is that of a material."""

    dimension: Dimension
    sources: Mapping[System, Source]
    excluded: float | None = None
    in_fractions: bool = False  # whether the template types its inches as 1/16, and so prints them

    def markup(self, value: Quantity) -> str:
        """As the statement and the figure print this value of it."""
        return value.as_fraction() if self.in_fractions and value.unit.symbol == "in" else value.markup()

    @property
    def reading(self) -> bool:
        """Whether it is a thermometer reading, and not a change of temperature."""
        return any(source.unit.reading for source in self.sources.values())


@dataclass(frozen=True)
class MaterialChoice:
    """An entry of `materials`."""

    one_of: tuple[str, ...]  # keys of MATERIALS
    supplies: Mapping[Property, str]  # the names of givens


_RANGE = re.compile(rf"({NUMBER_PATTERN})\s*\.\.\s*({NUMBER_PATTERN})\s+by\s+(.+)")


def parse_source(text: str, *, reading: bool = False) -> Range | Alternatives:
    """'300..600 by 50 mm', '10 | 12 | 16 mm' or '9.81 m/s^2'."""
    if span := _RANGE.fullmatch(text.strip()):
        low, high = parse_number(span[1]), parse_number(span[2])
        step, unit = parse_step(f"by {span[3]}", reading=reading)
        if high < low:
            raise AxialisError(f"the range '{text}' runs backwards. Put the smaller number first.")
        if (high - low) / step > _MAX_CHOICES:
            raise AxialisError(
                f"the range '{text}' has more than {_MAX_CHOICES:,} values. Take larger steps."
            )
        return Range(unit, low, step, math.floor((high - low) / step + 1e-9) + 1)
    if ".." in text or " by " in text or " to " in text or re.search(r"\d\s*[-–]\s*\d+(?![\d/⁄])", text):
        raise AxialisError(f"'{text}' is not a range. Write it like '300..600 by 50 mm'.")
    options = [parse_quantity(option) for option in text.split("|")]
    unit = options[-1].unit
    if any(option.unit not in (unit, parse_unit("")) for option in options):
        raise AxialisError(f"the choices in '{text}' must share one unit, as in '10 | 12 | 16 mm'.")
    return Alternatives(unit.as_reading() if reading else unit, tuple(option.value for option in options))


def parse_step(text: str, *, reading: bool = False) -> tuple[float, Unit]:
    """'by 50 mm'."""
    if not text.strip().startswith("by "):
        raise AxialisError(f"with 'from' or 'about', give only the step, like 'by 1 mm', not '{text}'.")
    step = parse_quantity(text.strip().removeprefix("by "))
    if step.value <= 0:
        raise AxialisError(f"the step in '{text}' must be greater than zero.")
    return step.value, step.unit.as_reading() if reading else step.unit
