"""Numbers in one consistent set of units, so that a calculator needs no conversions."""

from functools import cache, lru_cache
from typing import NamedTuple

from axialis.markup import Math, Number, Operator, Scripts, Space, Upright, row
from axialis.problems.variant import Variant
from axialis.units import Dimension, System, Unit, parse_unit, plain_number, round_to_figures, split_number
from axialis.units import dimensions as dim
from axialis.units.numbers import grouped

FIGURES = 4
_MINUS = Operator("−")
_RAISED = str.maketrans("0123456789.", "⁰¹²³⁴⁵⁶⁷⁸⁹·")


class UnitSet(NamedTuple):
    force: str
    length: str
    stress: str
    degree: str
    mass: str = ""


_STATIC = {
    "N": UnitSet("N", "mm", "MPa", "degC"),
    "lbf": UnitSet("lbf", "in", "psi", "degF"),
    "kip": UnitSet("kip", "in", "ksi", "degF"),
}
_DYNAMIC: dict[System, UnitSet] = {
    "si": UnitSet("N", "m", "Pa", "degC", "kg"),
    "us": UnitSet("lbf", "ft", "lbf/ft^2", "degF", "slug"),
}


def unit_sets(variant: Variant) -> tuple[UnitSet, UnitSet]:
    """The units for statics, and those for a formula with a mass or a time in it."""
    if variant.units == "si":
        return _STATIC["N"], _DYNAMIC["si"]
    quantities = (*(answer.key for answer in variant.answers.values()), *variant.givens.values())
    forces, stresses, masses, weights = (
        [one.unit.symbol for one in quantities if one.unit.dimension == kind]
        for kind in (dim.FORCE, dim.STRESS, dim.MASS, dim.SPECIFIC_WEIGHT)
    )
    is_light = "lbf" in forces if forces else bool(masses or weights) or stresses[:1] == ["psi"]
    return _STATIC["lbf" if is_light else "kip"], _DYNAMIC["us"]


@cache
def consistent_unit(units: UnitSet, dimension: Dimension, reading: bool = False) -> Unit:
    """The unit of this dimension that is made of those in the set."""
    if reading:
        return parse_unit(units.degree).as_reading()
    named = {dim.STRESS: units.stress, dim.MASS: units.mass, dim.ANGULAR_SPEED: "rad/s"}
    if named.get(dimension):
        return parse_unit(named[dimension])
    bases = map(parse_unit, (units.force, units.length, "s", units.degree))
    exponents = (dimension.force, dimension.length, dimension.time, dimension.temperature)
    label, factor = "", 1.0
    for base, power in sorted(zip(bases, exponents, strict=True), key=lambda pair: pair[1] < 0):
        if power:
            raised = f"{abs(power):g}".translate(_RAISED) if abs(power) != 1 else ""
            label += ("/" if power < 0 else "·" if label else "") + base.label + raised
            factor *= base.factor**power
    return Unit(label, label, factor, dimension)


def rounded(value: float, figures: int) -> tuple[float, int | None]:
    """Halves go up. The figures come back as None where they state the value exactly and need no padding."""
    number = round_to_figures(value * (1 + 1e-12), figures)
    return number, None if abs(number - value) <= 1e-11 * abs(value) else figures


def number_math(value: float, figures: int | None = None, power: int | None = None) -> Math:
    """`power` fixes the power of ten, for numbers that are to be read side by side."""
    value = value if figures else float(f"{value:.9e}")
    if power is None or not value:
        digits, exponent = split_number(value, figures)
    else:
        digits, exponent = plain_number(value / 10.0**power, figures), power
    items: list[Math] = [_MINUS] if value < 0 else []
    items.append(Number(grouped(digits.lstrip("−-"), " ")))
    if exponent:
        items += _power_of_ten(exponent)
    return row(*items)


# Printers keep their work on a node, so the pieces that recur are shared.
@lru_cache(maxsize=64)
def _power_of_ten(exponent: int) -> tuple[Math, ...]:
    return Operator("×"), Scripts(Number("10"), None, number_math(exponent))


@lru_cache(maxsize=256)
def _unit_math(label: str) -> tuple[Math, ...]:
    return (Upright(label),) if label == "°" or label[0] == "/" else (Space(), Upright(label))


def with_unit(number: Math, label: str) -> Math:
    """A degree sign and a slash follow their number with no space."""
    return row(number, *_unit_math(label)) if label else number


@lru_cache(maxsize=8192)
def amount_math(value: float, figures: int | None, label: str, power: int | None = None) -> Math:
    """A number with its unit."""
    return with_unit(number_math(value, figures, power), label)
