"""An answer box: its unit, and the ranges of numbers that it recognises, as short decimals."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal
from typing import NamedTuple

from axialis.exams.scheme import Part
from axialis.grading.mark import POWER_OF_TEN
from axialis.grading.wrong_values import known_errors
from axialis.lms.bank import Item
from axialis.markup import escape
from axialis.problems.parts import Kind

_BAND_FIGURES = 4
_UNCREDITED_POWERS = 8  # the likeliest; each is a row in the LMS's database
_FOURTH_DECIMAL = Decimal("0.0001")
# From here up, rounding to four decimals moves an edge by under 4 % of the band.
_NARROWEST_BAND = 0.005
_THOUSANDTHS = {"m": "mm", "mm": "μm", "MN": "kN", "kN": "N", "N": "mN", "kip": "lb", "kg": "g"}  # as printed
_THOUSANDTHS |= {"GPa": "MPa", "MPa": "kPa", "kPa": "Pa", "Msi": "ksi", "ksi": "psi", "kJ": "J", "J": "mJ"}
_THOUSANDTHS |= {"mJ": "μJ", "rad": "mrad", "mrad": "μrad", "kN·m": "N·m", "N·m": "N·mm"}


class Range(NamedTuple):
    centre: Decimal
    margin: Decimal

    @property
    def low(self) -> Decimal:
        return self.centre - self.margin

    @property
    def high(self) -> Decimal:
        return self.centre + self.margin


class Alternative(NamedTuple):
    range: Range
    credit: float
    feedback: str


@dataclass(frozen=True)
class EntryBox:
    """Where a student enters a number in the LMS."""

    key: Range
    unit: str  # markup; empty for a pure number
    power: int = 0  # of ten, by which `unit` is divided where no smaller unit has a name
    rescaled: bool = False  # the unit is not that of the sheet and the worked solution

    def unit_markup(self, times: str = r"\times ") -> str:
        """With its power of ten, and `times` before that."""
        return rf"${times}10^{{-{self.power}}}$ {self.unit}".strip() if self.power else self.unit


def digits(number: Decimal | float) -> str:
    """ASCII, with no grouping, plus sign or negative zero, and an exponent only if it would be long."""
    exact = (number if isinstance(number, Decimal) else Decimal(str(number))).normalize() + 0
    return f"{exact:f}" if -9 < exact.adjusted() < 12 else f"{exact.normalize():e}".replace("+", "")


def sheet_box(item: Item, part: Part) -> EntryBox:
    """In the unit that the sheet prints."""
    key = item.variant.answers[part.answer].key
    return EntryBox(_covering(key.value, item.rules.band(item.variant, part.answer)), escape(key.unit.label))


def _four_decimal_box(item: Item, part: Part) -> EntryBox:
    """In a unit so small that a right answer is still right once rounded to four decimals."""
    key, band = item.variant.answers[part.answer].key, item.rules.band(item.variant, part.answer)
    power = 0
    while band * 10**power < _NARROWEST_BAND:
        power += 3
    value, band = key.value * 10**power, band * 10**power
    # An entry may be rounded outwards by half a step.
    covered = _covering(value, band + float(_FOURTH_DECIMAL) / 2, finest=_FOURTH_DECIMAL)
    label, left = key.unit.label, power
    while left and label in _THOUSANDTHS:
        label, left = _THOUSANDTHS[label], left - 3
    if left:
        return EntryBox(covered, escape(key.unit.label), power, rescaled=True)
    return EntryBox(covered, escape(label), rescaled=bool(power))


def lone_box(item: Item) -> EntryBox | None:
    """The box of an item with one part, for a system that may round entries. None unless it is a number."""
    return _four_decimal_box(item, item.parts[0]) if item.kind is Kind.NUMBER else None


def alternatives(item: Item, part: Part) -> Iterator[Alternative]:
    """The recognised wrong answers for `sheet_box`, each cut clear of the key and of those before it."""
    used = [sheet_box(item, part).key]
    powers = 0
    for error in known_errors(item.variant, part.answer, item.rules):
        powers += error.mistake == POWER_OF_TEN
        if error.mistake == POWER_OF_TEN and not error.credit and powers > _UNCREDITED_POWERS:
            continue
        whole = _covering(error.value, error.band)
        pieces = [whole]
        for earlier in used:
            if abs(earlier.centre - whole.centre) <= earlier.margin + whole.margin:
                pieces = [rest for piece in pieces for rest in _outside(piece, earlier)]
        used += pieces
        yield from (Alternative(piece, error.credit, error.feedback) for piece in pieces)


def _step(band: Decimal) -> Decimal:
    return Decimal(1).scaleb(band.adjusted() + 1 - _BAND_FIGURES)


def _covering(value: float, band: float, finest: Decimal = Decimal(0)) -> Range:
    """The narrowest range of short decimals that holds all of value ± band, with a hair to spare."""
    exact, reach = Decimal(value), Decimal(band * (1 + 1e-9))
    step = max(_step(reach), finest)
    centre = (exact / step).to_integral_value() * step
    return Range(centre, (reach + abs(centre - exact)).quantize(step, ROUND_CEILING))


def _outside(piece: Range, other: Range) -> list[Range]:
    if piece.high < other.low or piece.low > other.high:
        return [piece]
    gap = _step(min(piece.margin, other.margin))
    sides = ((piece.low, other.low - gap), (other.high + gap, piece.high))
    return [Range((low + high) / 2, (high - low) / 2) for low, high in sides if low < high]
