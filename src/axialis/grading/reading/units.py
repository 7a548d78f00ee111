"""The unit after a number. What the question asks for decides between readings: there, "k" may be a kip."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

from axialis.grading.reading.unclear import Unclear
from axialis.units import Unit, dimensions
from axialis.units.names import NamedUnit, units_named
from axialis.units.table import product_of

_MOST_WORDS = 5
_REWRITES = [
    (r"[()\[\]]", " "),
    (r"^\s*[*·]|^\s*1(?=\s*/)|(?<=[A-Za-z])\.(?![A-Za-z])|_", " "),
    (r"(?i)\bper ?cent\b", "%"),
    (r"(?i)\bper\b", "/"),
    (r"(?i)\br(?= ?/ ?min)", "rev"),
    (r"(?i)\b(?:square +|sq(?!uare)\.? *)([a-z]+)", r"\1^2"),
    (r"(?i)\b(?:cubic|cu)\.? +([a-z]+)", r"\1^3"),
    (r"(?i) +(?:squared|sq)\b", "^2"),
    (r"(?i) +cubed\b", "^3"),
    (r"(?i)^\s*([pk])\.s\.i\b", r"\1si"),
]
_TERM = re.compile(
    r"""\s*(?P<joint>[-*·./])?\s*(?P<word>(?:[^\W\d]|°)+|[%‰#"]|''?)"""
    r"(?:\s*(?:\^|\*\*)\s*(?P<raised>-?[1-4])|(?P<attached>[2-4]|-[1-4]))?\s*"
)
_PAIRS = [
    set(pair)
    for pair in (*product(("N", "kN", "MN"), ("m", "cm", "mm")), *product(("lb", "kip"), ("in", "ft")))
]
_MAKESHIFT_DEGREE = re.compile(r"""(?i)^\s*(?:\^[o0]|''|['"*^·])(?= ?(?:[CF]\b|$))""")
_TELLING_LETTERS = ("N", "J", "m", "%", "°", "'", '"')  # any other lone letter could stand for anything
_ANGLES = ("rad", "mrad", "μrad", "°")
_PARTS_OF_A_DEGREE = {"'": "arcmin", '"': "arcsec", "''": "arcsec"}  # elsewhere, feet and inches


@dataclass(frozen=True)
class _Factor:
    unit: NamedUnit
    power: int
    exact: bool  # properly spelled, and in its proper case


@lru_cache(maxsize=1024)  # a class writes the same few units thousands of times
def read_units(text: str, box: Unit) -> Sequence[Unit]:
    """The units that the text may name, the likeliest first: of the box's dimension, if any is."""
    written = text.strip()
    if box.dimension == dimensions.TEMPERATURE:
        text = _MAKESHIFT_DEGREE.sub("°", text)
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    text = text.strip()
    if box.label in _ANGLES:
        text = _PARTS_OF_A_DEGREE.get(text, text)
    if not text or (box.dimension == dimensions.TEMPERATURE and re.fullmatch(r"(?i)°|deg(ree)?s?", text)):
        return []
    if _is_lone_prefix(text, box):
        raise Unclear(f"'{written}' may be a unit or only a prefix. Write the unit in full.")
    readings = list(_readings(_terms(text, written)))
    if not readings:
        raise _unknown(written)
    fitting = [factors for factors in readings if _multiply(factors).dimension == box.dimension]
    if not fitting:
        likeliest = min(readings, key=_oddness)
        unit = _multiply(likeliest)
        prose = len(likeliest) > 1 and unit.dimension != dimensions.ENERGY and re.search(r"\w +\w", text)
        # A wrong dimension earns nothing, so it is held only against a unit that was plainly meant.
        if (
            prose
            or unit.dimension not in dimensions.NAMES
            or (len(text) == 1 and text not in _TELLING_LETTERS)
        ):
            raise _unknown(written)
        return [unit]
    fitting.sort(key=_oddness)
    first, others = _multiply(fitting[0]), []
    for factors in fitting[1:]:
        if not math.isclose((other := _multiply(factors)).factor, first.factor):
            if _oddness(factors) == _oddness(fitting[0]):
                raise Unclear(
                    f"'{written}' may mean {first.label} or {other.label}. Mind the capital letters."
                )
            others.append(other)
    return [_in_cycles(unit, box) for unit in (first, *others)]


def _in_cycles(unit: Unit, box: Unit) -> Unit:
    """A hertz is one revolution a second beside rad/s or rpm, though it is 1/s in a formula."""
    turning = re.search("rad|rev|rp[ms]|°", unit.label + box.label)
    if not turning or (unit.label == "Hz") == (box.label == "Hz"):
        return unit
    return replace(unit, factor=unit.factor * (math.tau if unit.label == "Hz" else 1 / math.tau))


def _unknown(written: str) -> Unclear:
    return Unclear(f"'{written[:40]}' is not a known unit. Write one number and its unit, and nothing else.")


def _is_lone_prefix(text: str, box: Unit) -> bool:
    if text in ("k", "K"):
        return box.dimension != dimensions.TEMPERATURE and box.symbol not in ("kip", "lbf")
    if text == "m":
        return box.dimension == dimensions.NUMBER
    if text == "μ":
        return box.dimension != dimensions.NUMBER
    return text == "G" or (text == "M" and box.dimension != dimensions.LENGTH)


def _terms(text: str, written: str) -> list[tuple[str, str, int]]:
    """The text as (joint, word, power)."""
    terms: list[tuple[str, str, int]] = []
    position = 0
    while position < len(text):
        term = _TERM.match(text, position)
        if not term or len(terms) == _MOST_WORDS or (not terms and term["joint"] not in (None, "/", "-")):
            raise _unknown(written)
        terms.append((term["joint"] or "", term["word"], int(term["raised"] or term["attached"] or 1)))
        position = term.end()
    return terms


def _readings(terms: list[tuple[str, str, int]], divided: bool = False) -> Iterator[list[_Factor]]:
    """Every way to take the words as units. Neighbours may be one name: "kilo newtons", "deg C"."""
    if not terms:
        yield []
        return
    joint, word, power = terms[0]
    if divided and joint != "/":
        return  # in "N/mm s" nobody can tell where the denominator ends
    heads = _meanings(word, power, divides=joint == "/")
    if heads:
        yield from (head + tail for head, tail in product(heads, _readings(terms[1:], joint == "/")))
    if len(terms) > 1 and power == 1 and terms[1][0] in ("", "-", "."):
        yield from _readings([(joint, word + terms[1][1], terms[1][2]), *terms[2:]], divided)


def _meanings(word: str, power: int, *, divides: bool) -> list[list[_Factor]]:
    meanings = [[_Factor(unit, -power if divides else power, exact)] for unit, exact in units_named(word)]
    for cut in range(1, 0 if divides else len(word)):  # a force and a length run together: "inlb", "Nmm-2"
        for (one, one_exact), (two, two_exact) in product(units_named(word[:cut]), units_named(word[cut:])):
            if {one.label, two.label} in _PAIRS:
                meanings.append([_Factor(one, 1, one_exact), _Factor(two, power, two_exact)])
    return meanings


def _oddness(factors: list[_Factor]) -> tuple[int, int]:
    """How far-fetched a reading is: fewer units are likelier, and then fewer slips of case."""
    return len(factors), sum(not factor.exact for factor in factors)


def _multiply(factors: list[_Factor]) -> Unit:
    return product_of((factor.unit, factor.power) for factor in factors)
