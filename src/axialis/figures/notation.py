"""The symbols that figures share with worked solutions, as TeX, and the wording of labels, as markup."""

import re
from functools import lru_cache

from axialis.figures.sums import Sum
from axialis.markup import parse_text, to_plain
from axialis.problems.format.definition import Definition
from axialis.problems.format.plan import GapPlan, MemberPlan
from axialis.problems.variant import Variant
from axialis.units import Quantity


def point_symbol(name: str) -> str:
    """'B' stays, 'B2' gets a subscript, and a word is upright."""
    if numbered := re.fullmatch(r"([A-Za-z])_?(\d+)", name):
        return f"{numbered[1]}_{{{numbered[2]}}}"
    return name if len(name) == 1 else rf"\text{{{name.replace('_', ' ')}}}"


def force_symbol(member: MemberPlan) -> str:
    return f"N_{{{member.subscript}}}"


def elongation_symbol(member: MemberPlan) -> str:
    return rf"\delta_{{{member.subscript}}}"


def reaction_symbol(point: str, axis: str | None = None) -> str:
    """A_x or A_y; R_A for a contact, or in a structure with one axis."""
    if axis is None:
        return f"R_{{{point_symbol(point)}}}"
    return f"{point}_{axis}" if len(point) == 1 else f"R_{{{point_symbol(point)},{axis}}}"


def gap_force_symbol(gap: GapPlan) -> str:
    """The push across a closed gap."""
    return reaction_symbol(gap.ends[1])


def movement_symbol(point: str, axis: str) -> str:
    return f"{'u' if axis == 'x' else 'v'}_{{{point_symbol(point)}}}"


def rotation_symbol(definition: Definition, body: int = 0) -> str:
    """Theta, unless the problem uses that for something; numbered if there are several rigid bodies."""
    taken = set(definition.symbols.values())
    symbol = next((name for name in (r"\theta", r"\varphi", r"\psi") if name not in taken), r"\omega")
    several = definition.structure is not None and len(definition.structure.bodies) > 1
    return f"{symbol}_{{{body + 1}}}" if several else symbol


@lru_cache(maxsize=4096)
def symbol_label(definition: Definition, amount: Sum) -> str:
    return f"${amount.tex(definition.symbols)}$"


def value_label(variant: Variant, amount: Sum, *, size_only: bool = False) -> str:
    """'a = 400 mm' for a given; symbols alone for anything else, so that no figure gives an answer away."""
    label = symbol_label(variant.definition, amount)
    given = variant.givens.get(amount.name or "")
    if given is None:
        return label
    return f"{label} = {_printed(Quantity(abs(given.value), given.unit) if size_only else given)}"


@lru_cache(maxsize=4096)
def _printed(quantity: Quantity) -> str:
    return quantity.markup()


def is_stated_by_size(variant: Variant, amount: Sum) -> bool:
    """Whether the statement gives a negative value without its sign, leaving the direction to the arrow."""
    given = variant.givens.get(amount.name or "")
    if given is None or given.value >= 0:
        return False
    return bool(re.search(rf"\b{amount.name}\.size\b", variant.definition.statement))


@lru_cache(maxsize=4096)
def spoken(label: str) -> str:
    """A label as plain text, for alt text."""
    return to_plain(parse_text(label.replace("\n", " "))).replace("\xa0", " ")
