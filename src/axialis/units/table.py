"""Units as templates and exam files spell them. What students type is read by `grading`."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Literal

from axialis.errors import AxialisError, suggestion
from axialis.units import dimensions as dim
from axialis.units.dimensions import Dimension
from axialis.units.names import BY_SYMBOL, KELVIN_AT_ZERO, NamedUnit

System = Literal["si", "us"]
SYSTEMS: tuple[System, System] = ("si", "us")

UNIT_NAMES = tuple(BY_SYMBOL)
# A unit may also be spelled as it is printed.
_SPELLINGS = {unit.label: symbol for symbol, unit in BY_SYMBOL.items()} | {"lbs": "lbf", "kips": "kip"}
_DEFAULTS = {
    dim.NUMBER: ("", ""),
    dim.LENGTH: ("mm", "in"),
    dim.AREA: ("mm^2", "in^2"),
    dim.VOLUME: ("mm^3", "in^3"),
    dim.AREA**2: ("mm^4", "in^4"),
    dim.MASS / dim.VOLUME: ("kg/m^3", "lbm/ft^3"),
    dim.FORCE: ("kN", "kip"),
    dim.STRESS: ("MPa", "ksi"),
    dim.STIFFNESS: ("kN/mm", "kip/in"),
    dim.STIFFNESS**-1: ("mm/kN", "in/kip"),
    dim.ENERGY: ("J", "in*lbf"),
    dim.POWER: ("kW", "hp"),
    dim.TEMPERATURE: ("degC", "degF"),
    dim.EXPANSION: ("/degC", "/degF"),
    dim.TIME: ("s", "s"),
    dim.SPEED: ("m/s", "ft/s"),
    dim.ACCELERATION: ("m/s^2", "ft/s^2"),
    dim.MASS: ("kg", "slug"),
    dim.ANGULAR_SPEED: ("rad/s", "rad/s"),
    dim.SPECIFIC_WEIGHT: ("kN/m^3", "lbf/ft^3"),
}
_TERM = re.compile(r"\s*([*/·]?)\s*([A-Za-z°%µμε]+)\.?(?:(?:\^|\*\*)?(-?[1-4])|([²³⁴]))?\s*")
# A force and a length may be run together or joined by a hyphen: Nm, kN-m, lb-ft, in-lb.
_MOMENT = re.compile(r"\b([kM]?N)-?(mm|m)\b|\b(lbf?|kip)-?(in|ft)\b|\b(in|ft)-?(lbf?|kip)\b")
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴"}


@dataclass(frozen=True)
class Unit:
    symbol: str  # ASCII, as stored: "mm^2", "/degC"; "" for a pure number
    label: str  # as printed: "mm²", "/°C"
    factor: float
    dimension: Dimension
    reading: bool = False  # a thermometer reading, not a change of temperature

    @cached_property
    def offset(self) -> float:
        return KELVIN_AT_ZERO[self.label] if self.reading else 0.0

    def as_reading(self) -> "Unit":
        """The same unit for a thermometer's reading, which has an offset."""
        if self.label not in KELVIN_AT_ZERO:
            raise AxialisError(f"a thermometer reading needs degC, degF or K, not '{self.symbol}'.")
        return replace(self, reading=True)

    def to_si(self, value: float) -> float:
        return value * self.factor + self.offset

    def from_si(self, si: float) -> float:
        return (si - self.offset) / self.factor


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """A product of known units, such as 'kN/mm', 'in*lbf', 'mm^2' or '/degC'."""
    rest = re.sub(r"^1\s*/", "/", text.strip())
    if len(rest) > 40:
        raise AxialisError(f"'{rest[:40]}…' is not a unit.")
    rest = _MOMENT.sub(lambda pair: "*".join(filter(None, pair.groups())), rest)
    factors = []
    while rest:
        term = _TERM.match(rest)
        if not term:
            raise AxialisError(f"'{text.strip()}' is not a unit. Write units like mm^2, kN/mm or /degC.")
        name = _SPELLINGS.get(term[2].replace("µ", "μ"), term[2])
        if name not in BY_SYMBOL:
            raise AxialisError(f"'{name}' is not a known unit.{suggestion(name, BY_SYMBOL)}")
        power = int(term[3] or {"²": 2, "³": 3, "⁴": 4, None: 1}[term[4]]) * (-1 if term[1] == "/" else 1)
        factors.append((BY_SYMBOL[name], power))
        rest = rest[term.end() :]
    return product_of(factors)


def product_of(factors: Iterable[tuple[NamedUnit, int]]) -> Unit:
    """Of these units, each to its power."""
    symbol, label, size, dimension = "", "", 1.0, dim.NUMBER
    for unit, power in factors:
        joint = "/" if power < 0 else "*" if label else ""
        symbol += joint + (unit.symbol or unit.label) + (f"^{abs(power)}" if abs(power) > 1 else "")
        label += joint.replace("*", "·") + unit.label + _POWERS[abs(power)]
        size *= unit.factor**power
        dimension *= unit.dimension**power
    return Unit(symbol, label, size, dimension)


def default_unit(dimension: Dimension, system: System) -> Unit:
    """The unit in which a textbook would state a result of this dimension."""
    if dimension in _DEFAULTS:
        return parse_unit(_DEFAULTS[dimension][SYSTEMS.index(system)])
    bases = ("mm", "N", "s", "degC") if system == "si" else ("in", "lbf", "s", "degF")
    terms = sorted(zip(bases, dimension.exponents, strict=True), key=lambda term: term[1] < 0)
    if any(power != int(power) or abs(power) > 4 for _, power in terms):
        raise AxialisError(f"no unit measures {dimension}.")
    return parse_unit("*".join(f"{base}^{int(power)}" for base, power in terms if power))


def parse_system(text: str) -> System:
    """'si' or 'us', in any case."""
    for system in SYSTEMS:
        if str(text).strip().lower() == system:
            return system
    raise AxialisError(f"The units must be 'si' or 'us', not '{text}'.")
