"""Math as a lecturer would read it aloud: the alt text of an equation."""

import re
from functools import lru_cache

from axialis.markup import nodes, signs
from axialis.markup.nodes import Math, Text, Words


def _table(entries: str) -> dict[str, str]:
    return dict(entry.split(" ", 1) for entry in entries.split(", "))


_LETTERS = {letter: name.removeprefix("var") for name, letter in signs.LETTERS.items()} | {
    "Δ": "capital delta"
}
_SIGNS = _table(
    "+ plus, − minus, × times, · times, ∗ times, ± plus or minus, ∓ minus or plus, ÷ divided by, / over, "
    "= equals, ≤ is at most, ≥ is at least, < is less than, > is greater than, ≠ is not equal to, "
    "≈ is about, ∼ is of the order of, ≃ is about, ≅ is about, ≡ is identical to, ∝ is proportional to, "
    "≪ is much less than, ≫ is much greater than, → to the right, ← to the left, ⇒ so, ⇔ if and only if, "
    "⊥ is perpendicular to, ∥ is parallel to, ∴ therefore, ∞ infinity, ′ prime, … and so on, ⋯ and so on, "
    "∠ angle, △ triangle, ∇ nabla, ↑ upward, ↓ downward, ↺ anticlockwise, ↻ clockwise, ✓ which holds, "
    "∫ the integral, ∑ the sum, ∏ the product, ( open bracket, ) close bracket, [ open bracket, "
    "] close bracket, | bar, ° degrees, % percent, (T) in tension, (C) in compression"
)
_FUNCTIONS = _table(
    "sin sine, cos cosine, tan tangent, cot cotangent, sec secant, csc cosecant, arcsin arc sine, "
    "arccos arc cosine, arctan arc tangent, ln the natural log of, exp the exponential of, "
    "min the least of, max the greatest of"
)
_ACCENTS = {"bar": "bar", "hat": "hat", "dot": "dot", "ddot": "double dot"}
_UNITS = _table(
    "m metre, km kilometre, cm centimetre, mm millimetre, μm micrometre, in inch, ft foot, mil mil, "
    "μin microinch, "
    "N newton, kN kilonewton, MN meganewton, lb pound, kip kip, Pa pascal, kPa kilopascal, MPa megapascal, "
    "GPa gigapascal, K kelvin, °C degree Celsius, °F degree Fahrenheit, kg kilogram, g gram, s second, "
    "J joule, mJ millijoule, kJ kilojoule, W watt, kW kilowatt, rad radian, mrad milliradian, με microstrain"
)
_PLURALS = _table("inch inches, foot feet, microstrain microstrain")
_UNIT_TERM = re.compile(r"([/·]?)([^/·²³⁴]+)([²³⁴]?)")
_UNIT_POWERS = {"": "{}", "²": "square {}", "³": "cubic {}", "⁴": "{} to the fourth"}
_FACTORS = (nodes.Symbol, nodes.Scripts, nodes.Brackets, nodes.Fraction, nodes.Radical, nodes.Accent)
_LOOSE_COMMAS = re.compile(r"(?: ,|,)(?: ?,)*(?= |$)")


def to_speech(content: Text | Math) -> str:
    """English for a screen reader: 'the fraction N sub 1 times L sub 1, over E sub 1 times A sub 1'."""
    if isinstance(content, Text):
        return " ".join(
            "".join(span.text if isinstance(span, Words) else to_speech(span) for span in paragraph)
            for paragraph in content.paragraphs
        )
    words = _LOOSE_COMMAS.sub(",", " ".join(_spoken(content).split()))
    return words.replace(" :", ":").replace(":,", ":").strip(", ")


@nodes.once_per_node
def _spoken(node: Math) -> str:
    match node:
        case nodes.Row():
            return _row(node)
        case nodes.Symbol(letters):
            return " ".join(_LETTERS.get(letter, letter) for letter in letters)
        case nodes.Number(digits):
            return "".join(digits.split())
        case nodes.Operator(text) | nodes.Upright(text):
            return (
                " ".join(["prime"] * len(text)) if signs.is_primes(node) else _SIGNS.get(text.strip(), text)
            )
        case nodes.Function(name):
            return _FUNCTIONS.get(name, name)
        case nodes.Space(em):
            return "," if em >= 1 else ""
        case nodes.Fraction(top, bottom):
            if signs.is_single(top) and signs.is_single(bottom):
                return f"{_spoken(top)} over {_spoken(bottom)},"
            return f"the fraction {_spoken(top)}, over {_spoken(bottom)}, end of fraction,"
        case nodes.Scripts(base, sub, sup):
            lower = f" sub {' '.join(map(_spoken, signs.items_of(sub))).replace(' , ', ' ')}" if sub else ""
            whole = (
                _in_brackets(base.body)
                if isinstance(base, nodes.Brackets) and base.left != "|"
                else _spoken(base)
            )
            return whole + lower + (f" {_power(sup)}" if sup else "")
        case nodes.Radical(body, index):
            order = _spoken(index) if index else "2"
            root = {"2": "square root", "3": "cube root"}.get(order, f"root of order {order}")
            return f"the {root} of {_spoken(body)}" + ("" if signs.is_single(body) else ", end of root,")
        case nodes.Brackets(body, "|", "|"):
            return f"the magnitude of {_spoken(body)},"
        case nodes.Brackets(body):
            return _spoken(body) if _is_quantity(body) else _in_brackets(body)
        case nodes.LargeOperator(sign, lower, upper):
            start = f" {'from' if upper else 'over'} {_spoken(lower)}" if lower else ""
            return _SIGNS[sign] + start + (f" to {_spoken(upper)}" if upper else "") + " of"
        case nodes.Accent(base, mark):
            return f"{_spoken(base)} {_ACCENTS[mark]}"
        case nodes.Boxed(body):
            return _spoken(body)


def _in_brackets(body: Math) -> str:
    return f"open bracket {_spoken(body)}, close bracket,"


def _power(exponent: Math) -> str:
    spoken = _spoken(exponent)
    if signs.is_primes(exponent):
        return spoken
    return {"2": "squared", "3": "cubed"}.get(spoken, f"to the power {spoken},")


def _takes_unit(item: Math | None) -> bool:
    base = item.base if isinstance(item, nodes.Scripts) else item
    return isinstance(base, nodes.Number | nodes.Fraction | nodes.Brackets | nodes.Radical)


def _is_quantity(node: Math) -> bool:
    """A number, perhaps with its unit, whose brackets only keep it apart from the next factor."""
    first, *rest = signs.items_of(node) or (node,)
    return isinstance(first, nodes.Number) and all(
        isinstance(each, nodes.Space | nodes.Upright) for each in rest
    )


def _row(row: nodes.Row) -> str:
    words: list[str] = []
    previous: Math | None = None
    after_factor = False
    items = [item for item in signs.items_of(row) if type(item) is not nodes.Space or item.em >= 1]
    for item in items:
        kind, letters = type(item), item.letters if type(item) is nodes.Symbol else ""
        unit = _unit(item.text) if type(item) is nodes.Upright and _takes_unit(previous) else ""
        # Bare letters side by side may be a member's name, as in AB, and 2P is said without "times".
        run_on = letters and type(previous) in (nodes.Symbol, nodes.Number)
        if after_factor and (kind in _FACTORS or kind is nodes.Function) and not run_on:
            words.append("times")
        words.append("the sum of" if letters == "Σ" and len(items) > 1 else unit or _spoken(item))
        previous = item
        after_factor = bool(unit) or kind is nodes.Number or (kind in _FACTORS and letters not in ("Δ", "Σ"))
    return " ".join(words)


@lru_cache(maxsize=256)
def _unit(label: str) -> str:
    """'newtons per square millimetre', or '' for text that is no unit."""
    terms = _UNIT_TERM.findall(label.strip())
    if not terms or any(name not in _UNITS for _, name, _ in terms):
        return ""
    last_above = max((index for index, term in enumerate(terms) if term[0] != "/"), default=-1)
    words = []
    for index, (joint, name, power) in enumerate(terms):
        noun, gap, rest = _UNITS[name].partition(" ")
        noun = _PLURALS.get(noun, f"{noun}s") if index == last_above else noun
        words.append(("per " if joint == "/" else "") + _UNIT_POWERS[power].format(noun + gap + rest))
    return " ".join(words)
