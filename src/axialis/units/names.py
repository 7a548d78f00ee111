"""The one table of units: each one's size, how templates spell it, and what else students call it."""

import math
from collections import defaultdict
from dataclasses import dataclass

from axialis.units import dimensions as dim
from axialis.units.dimensions import Dimension

_INCH = 0.0254
_FOOT = 12 * _INCH
_GRAVITY = 9.80665
_POUND_MASS = 0.45359237
_POUND = _POUND_MASS * _GRAVITY
_PSI = _POUND / _INCH**2

# The label, the symbol in templates ("" if only students use it), the size in SI, and other spellings, whose
# plurals are known too. Millipascals and megametres are left out, so that "mpa" and "MM" have one reading.
_TABLE: dict[Dimension, tuple[tuple[str, str, float, str], ...]] = {
    dim.LENGTH: (
        ("m", "m", 1, "meter metre м 米"),
        ("km", "km", 1e3, "kilometer kilometre км"),
        ("dm", "", 1e-1, "decimeter decimetre дм"),
        ("cm", "cm", 1e-2, "centimeter centimetre см 厘米"),
        ("mm", "mm", 1e-3, "millimeter millimetre milimeter milimetre мм 毫米"),
        ("μm", "um", 1e-6, "um micrometer micrometre micron мкм 微米"),
        ("nm", "", 1e-9, "nanometer nanometre"),
        ("mil", "mil", _INCH / 1e3, "thou"),
        ("in", "in", _INCH, "inch inches ins \" ''"),
        ("ft", "ft", _FOOT, "foot feet '"),
        ("yd", "", 3 * _FOOT, "yard"),
        ("μin", "uin", _INCH / 1e6, "uin microinch microinches"),
    ),
    dim.FORCE: (
        ("N", "N", 1, "newton Н 牛 牛顿"),
        ("mN", "", 1e-3, "millinewton мН"),
        ("daN", "", 10, "decanewton"),
        ("kN", "kN", 1e3, "kilonewton кН 千牛"),
        ("MN", "MN", 1e6, "meganewton МН"),
        ("GN", "", 1e9, "giganewton"),
        ("kgf", "", _GRAVITY, "kilogramforce kilogramsforce kilopond kp кгс"),
        ("tf", "", 1e3 * _GRAVITY, "tonne tonneforce тс"),
        ("lb", "lbf", _POUND, "lbs lbf pound poundforce poundsforce #"),
        ("kip", "kip", 1e3 * _POUND, "k klb klbf kipf kilopound"),
    ),
    dim.STRESS: (
        ("Pa", "Pa", 1, "pascal Па 帕"),
        ("kPa", "kPa", 1e3, "kilopascal кПа 千帕"),
        ("MPa", "MPa", 1e6, "megapascal МПа 兆帕"),
        ("GPa", "GPa", 1e9, "gigapascal ГПа 吉帕"),
        ("bar", "", 1e5, ""),
        ("psi", "psi", _PSI, ""),
        ("ksi", "ksi", 1e3 * _PSI, "kpsi"),
        ("Msi", "Msi", 1e6 * _PSI, "Mpsi"),
        ("psf", "psf", _POUND / _FOOT**2, ""),
        ("ksf", "", 1e3 * _POUND / _FOOT**2, ""),
    ),
    dim.TEMPERATURE: (
        ("K", "K", 1, "K kelvin К"),
        ("°C", "degC", 1, "C oC celsius celcius centigrade С"),
        ("°F", "degF", 5 / 9, "F oF fahrenheit farenheit"),
        ("°R", "", 5 / 9, "R rankine"),
    ),
    dim.MASS: (
        ("kg", "kg", 1, "kgs kilogram kilogramme кг"),
        ("g", "g", 1e-3, "gram gramme"),
        ("lbm", "lbm", _POUND_MASS, "lb lbs pound poundmass"),
        ("slug", "slug", _POUND / _FOOT, ""),
    ),
    dim.TIME: (
        ("s", "s", 1, "sec second с"),
        ("ms", "", 1e-3, "msec millisecond"),
        ("min", "min", 60, "minute мин"),
        ("h", "hr", 3600, "hr hrs hour"),
    ),
    dim.ENERGY: (
        ("J", "J", 1, "joule Дж 焦 焦耳"),
        ("μJ", "", 1e-6, "uJ microjoule"),
        ("mJ", "mJ", 1e-3, "millijoule"),
        ("kJ", "kJ", 1e3, "kilojoule кДж"),
        ("MJ", "MJ", 1e6, "megajoule"),
    ),
    dim.POWER: (
        ("W", "W", 1, "watt Вт"),
        ("kW", "kW", 1e3, "kilowatt кВт"),
        ("MW", "MW", 1e6, "megawatt"),
        ("hp", "hp", 550 * _FOOT * _POUND, "horsepower"),
    ),
    dim.ANGULAR_SPEED: (
        ("rpm", "rpm", math.tau / 60, ""),
        ("Hz", "Hz", 1, "hertz Гц"),
        ("rps", "", math.tau, ""),
    ),
    dim.NUMBER: (
        ("rad", "rad", 1, "radian рад"),
        ("mrad", "mrad", 1e-3, "milliradian мрад"),
        ("μrad", "", 1e-6, "urad microradian"),
        ("°", "deg", math.pi / 180, "deg degree"),
        ("arcmin", "", math.pi / 180 / 60, "arcminute"),
        ("arcsec", "", math.pi / 180 / 3600, "arcsecond"),
        ("rev", "", math.tau, "revolution об"),
        ("%", "%", 1e-2, "percent pct"),
        ("‰", "", 1e-3, "permille"),
        ("ε", "", 1, "strain"),
        ("mε", "", 1e-3, "millistrain"),
        ("με", "microstrain", 1e-6, "μ uε μe ue microstrain μstrain ustrain ppm"),
    ),
}
# What a word may also mean, loosely. The kilogram is a force in many countries, and a "mil" a millimetre.
_LOOSELY = {
    "kg": "kgf",
    "kgs": "kgf",
    "кг": "kgf",
    "mil": "mm",
    "mils": "mm",
    "min": "arcmin",
    "sec": "arcsec",
}
_DEGREES = ("°", "deg", "degs", "degree", "degrees")

KELVIN_AT_ZERO = {"K": 0.0, "°C": 273.15, "°F": 459.67 * 5 / 9, "°R": 0.0}  # by label


@dataclass(frozen=True)
class NamedUnit:
    label: str  # as printed
    symbol: str  # ASCII, as templates spell it; "" if they cannot use it
    factor: float
    dimension: Dimension


def _spellings(unit: NamedUnit, others: list[str]) -> list[str]:
    if unit.dimension == dim.TEMPERATURE:
        scales = [each for name in others for each in (f"{name}°", *(degree + name for degree in _DEGREES))]
        return [*others, *scales, *(f"{name}s" for name in others if len(name) > 2)]
    return [unit.label, *others, *(f"{name}s" for name in (unit.label, *others) if len(name) > 2)]


_ROWS = [
    (NamedUnit(label, symbol, factor, dimension), others.split())
    for dimension, rows in _TABLE.items()
    for label, symbol, factor, others in rows
]
BY_LABEL = {unit.label: unit for unit, _ in _ROWS}
BY_SYMBOL = {unit.symbol: unit for unit, _ in _ROWS if unit.symbol}
_IN_ANY_CASE: defaultdict[str, list[tuple[NamedUnit, str]]] = defaultdict(list)
for _unit, _others in _ROWS:
    for _name in _spellings(_unit, _others):
        _IN_ANY_CASE[_name.casefold()].append((_unit, _name))
for _name, _label in _LOOSELY.items():
    _IN_ANY_CASE[_name].append((BY_LABEL[_label], ""))


def units_named(word: str) -> list[tuple[NamedUnit, bool]]:
    """Each unit that a student's word may stand for, and whether it is properly spelled so."""
    meanings = _IN_ANY_CASE.get(word.casefold(), ())
    return list({unit: (unit, word) in meanings for unit, _ in meanings}.items())
