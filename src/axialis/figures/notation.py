"""The symbols that figures share with worked solutions, as TeX."""

import re

from axialis.figures.terms import Terms
from axialis.problems.format.definition import Definition
from axialis.problems.format.plan import GapPlan, MemberPlan
from axialis.problems.variant import Variant


def point_symbol(name: str) -> str:
    """'B' stays, 'B2' gets a subscript, and a word is upright."""
    if numbered := re.fullmatch(r"([A-Za-z])_?(\d+)", name):
        return f"{numbered[1]}_{{{numbered[2]}}}"
    return name if len(name) == 1 else rf"\text{{{name.replace('_', ' ')}}}"


def force_symbol(member: MemberPlan) -> str:
    """The force in a member."""
    return f"N_{{{member.subscript}}}"


def elongation_symbol(member: MemberPlan) -> str:
    """A member's change in length."""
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
    """How far a point moves along an axis."""
    return f"{'u' if axis == 'x' else 'v'}_{{{point_symbol(point)}}}"


def rotation_symbol(definition: Definition, body: int = 0) -> str:
    """Theta, unless the problem uses that for something; numbered if there are several rigid bodies."""
    taken = set(definition.symbols.values())
    symbol = next((name for name in (r"\theta", r"\varphi", r"\psi") if name not in taken), r"\omega")
    several = definition.structure is not None and len(definition.structure.bodies) > 1
    return f"{symbol}_{{{body + 1}}}" if several else symbol


def is_stated_by_size(variant: Variant, amount: Terms) -> bool:
    """Whether the statement gives a negative value without its sign, leaving the direction to the arrow."""
    given = variant.givens.get(amount.name or "")
    return given is not None and given.value < 0 and amount.name in variant.definition.stated_by_size
