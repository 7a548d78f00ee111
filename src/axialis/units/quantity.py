"""A number with its unit."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from axialis.errors import AxialisError
from axialis.units.numbers import grouped, split_number
from axialis.units.table import Unit, parse_unit

_DECIMAL = r"(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d{1,3})?"
# 1/16, 1 1/2, 1-1/2, ½ and 1½
_FRACTION = r"(?:\d{1,9}(?:\s+|-))?\d{1,9}\s*[/⁄]\s*\d{1,9}(?!\d|\.\d)|(?:\d{1,9}[\s-]?)?[¼-¾⅐-⅞]"
NUMBER_PATTERN = rf"[-+−]?(?:{_FRACTION}|{_DECIMAL})"
_FRACTION_GLYPHS = {Fraction(n, 8): glyph for n, glyph in enumerate("⅛¼⅜½⅝¾⅞", 1)}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Quantity:
    value: float
    unit: Unit

    @classmethod
    def from_si(cls, si: float, unit: Unit) -> "Quantity":
        return cls(unit.from_si(si), unit)

    @property
    def si(self) -> float:
        return self.unit.to_si(self.value)

    def text(self, figures: int | None = None) -> str:
        """Plain Unicode, for a terminal or a table cell: '11.7 × 10⁻⁶/°C'."""
        digits, exponent = split_number(self.value, figures)
        power = f" × 10{str(exponent).translate(_SUPERSCRIPTS)}" if exponent else ""
        return digits + power + self._suffix(" ")

    def markup(self, figures: int | None = None) -> str:
        """Source for `axialis.markup`, which never breaks across lines."""
        digits, exponent = split_number(self.value, figures)
        number = (
            rf"${digits.replace('−', '-')}\times 10^{{{exponent}}}$" if exponent else grouped(digits, "\xa0")
        )
        return number + self._suffix("\xa0")

    def as_fraction(self) -> str:
        """Like `markup`, but ¼, 1½ in or 3/16 in where a plain number or a number of inches is one."""
        exact, unit = Fraction(self.value), self.unit
        if exact.denominator not in (2, 4, 8, 16, 32, 64) or exact < 0 or unit.symbol not in ("", "in"):
            return self.markup()
        whole, part = divmod(exact, 1)
        # On the line, 1 1/2 would read as 11/2.
        glyph = _FRACTION_GLYPHS.get(part)
        words = (f"{whole or ''}{glyph}",) if glyph else (whole, part)
        return "\xa0".join(str(word) for word in (*words, unit.label) if word)

    def _suffix(self, space: str) -> str:
        label = self.unit.label
        return label if label in ("", "°") or label.startswith("/") else space + label

    def to_dict(self) -> dict[str, Any]:
        reading = {"reading": True} if self.unit.reading else {}
        return {"value": self.value, "unit": self.unit.symbol, "si": self.si, **reading}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "Quantity":
        unit = parse_unit(data["unit"])
        return cls(float(data["value"]), unit.as_reading() if data.get("reading") else unit)


def parse_number(text: str) -> float:
    """A decimal, or a fraction such as 1/16 or 1 1/2."""
    if not re.fullmatch(NUMBER_PATTERN, text.strip()):
        raise AxialisError(f"'{text.strip()[:40]}' is not a number.")
    signed = text.strip().replace("−", "-")
    size = signed.lstrip("+-")
    value = _fraction(size) if re.fullmatch(_FRACTION, size) else float(size)
    value = -value if signed.startswith("-") else value
    if not math.isfinite(value):
        raise AxialisError(f"'{text.strip()[:40]}' is too large a number.")
    return value


def has_fraction(text: str) -> bool:
    """Whether a number in it is typed as a fraction."""
    return re.search(_FRACTION, text) is not None


def _fraction(text: str) -> float:
    spelled = "".join(
        letter if letter.isdecimal() else f" {unicodedata.normalize('NFKD', letter)}" for letter in text
    )
    *whole, top, bottom = map(int, re.findall(r"\d+", spelled))
    if not bottom or (whole and top >= bottom):
        raise AxialisError(f"'{text}' is not a fraction such as 1/16 or 1 1/2.")
    return float(sum(whole) + Fraction(top, bottom))


def parse_quantity(text: str) -> Quantity:
    """A number and a unit as a template or an exam file gives them: '23e-6 /degC', '1 1/2 in'."""
    # The number is taken whole, and no other may follow it but the 1 of "1/K".
    parts = re.fullmatch(
        rf"((?>{NUMBER_PATTERN}))(?!,|\.\d)\.?(?!\s+(?!1\s*/\s*\D)\d)(.*)", text.strip(), re.DOTALL
    )
    if not parts:
        raise AxialisError(
            f"'{text[:60]}' is not a number with a unit, such as '2.5 mm', '1/16 in' or '16e6 psi'."
        )
    return Quantity(parse_number(parts[1]), parse_unit(parts[2]))
