"""A link: how a later answer follows from earlier ones, for follow-through credit."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from axialis.expressions.expression import parse_expression
from axialis.expressions.tree import Call, Constant, Name, Node, Power, Product, Sum, symbols_in
from axialis.expressions.writing import to_text
from axialis.problems.mistakes.wrong_answers import Keys

RECENT = 8  # how many earlier answers are tried as sources
_FIGURES = 12


@dataclass(frozen=True)
class Link:
    target: str
    sources: tuple[str, ...]
    formula: Node  # over the sources' names, in SI

    @classmethod
    def of(cls, target: str, formula: Node, order: Iterable[str]) -> "Link":
        """With the names that the formula uses as its sources, in this order."""
        used = symbols_in(formula)
        return cls(target, tuple(name for name in order if Name(name) in used), formula)

    def follow(self, si_values: Mapping[str, float]) -> float:
        """The target in SI. NaN if these values cannot be followed, as under a negative root."""
        try:
            value = self.formula.value(si_values)
        except (ArithmeticError, ValueError):
            return math.nan
        return value if math.isfinite(value) else math.nan

    def to_dict(self) -> dict[str, Any]:
        return {"target": self.target, "sources": list(self.sources), "formula": to_text(self.formula)}

    @classmethod
    def from_dict(cls, row: Mapping[str, Any]) -> "Link":
        return cls(row["target"], tuple(row["sources"]), parse_expression(row["formula"]).tree)


def constant(number: float) -> Constant:
    """Without the last few digits, which are only rounding and would lengthen the record."""
    return Constant(float(f"{number:.{_FIGURES}g}"))


def through_key(key: tuple[float, float], terms: Mapping[Node, float], keys: Keys) -> Node:
    """The sum of these terms, each times its slope, and of whatever makes it `key` where all is right."""
    right = {name: value for name, (value, _) in keys.items()}
    offset = key[0] - sum(slope * term.value(right) for term, slope in terms.items())
    parts: list[Node] = [Product((constant(slope), term)) for term, slope in terms.items()]
    parts += [constant(offset)] if abs(offset) > 1e-8 * key[1] else []
    return Sum(tuple((1, part) for part in parts), exact=True) if len(parts) > 1 else parts[0]


def sum_link(target: str, terms: Mapping[Node, float], keys: Keys) -> Link:
    """The target as `through_key` gives it."""
    return Link.of(target, through_key(keys[target], terms, keys), keys)


def product_link(target: str, powers: Mapping[Node, float], keys: Keys) -> Link:
    """The target as the product of these powers, and of whatever makes it the key where all is right."""
    right = {name: value for name, (value, _) in keys.items()}
    factors = [
        term if power == 1 else Power(Call("abs", (term,)) if power % 1 else term, Constant(power))
        for term, power in powers.items()
    ]
    size = math.prod(factor.value(right) for factor in factors)
    return Link.of(target, Product((constant(right[target] / size), *factors)), keys)


def distinct(links: Iterable[Link], keys: Keys) -> tuple[Link, ...]:
    """Each relation once, however it is written, in the order of the targets."""
    places = {name: place for place, name in enumerate(keys)}
    # The far probe tells apart formulas that agree only until a min() or a max() takes its other value.
    near, far = (
        {name: key + step * (places[name] + 1) * scale for name, (key, scale) in keys.items()}
        for step in (0.01, 30)
    )
    kept: dict[tuple[str, tuple[str, ...], str], Link] = {}
    for link in links:
        key, scale = keys[link.target]
        shifts = [(link.follow(probe) - key) / scale for probe in (near, far)]
        if not all(abs(shift) <= 1e-9 for shift in shifts):
            kept.setdefault((link.target, link.sources, f"{shifts[0]:.4e} {shifts[1]:.4e}"), link)
    return tuple(sorted(kept.values(), key=lambda link: (places[link.target], len(link.sources))))
