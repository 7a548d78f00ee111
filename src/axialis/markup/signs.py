"""The signs that math may hold, their TeX names, and how they are spaced."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal, TypeGuard

from axialis.markup.nodes import (
    Brackets,
    Fraction,
    Function,
    LargeOperator,
    Math,
    Operator,
    Radical,
    Row,
    Scripts,
    Space,
    Symbol,
    Upright,
)


def _table(entries: str) -> dict[str, str]:
    return {entry[1:]: entry[0] for entry in entries.split()}


# Each entry is a sign and its TeX name. Where a sign has several names, the first is the one printed.
LETTERS = _table(
    "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu "
    "νnu ξxi πpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta "
    "ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ∂partial"
)
BINARY = _table("×times ·cdot ±pm ∓mp ÷div ∗ast")
RELATIONS = _table(
    "≤le ≤leq ≥ge ≥geq <lt >gt ≠ne ≠neq ≈approx ∼sim ≃simeq ≅cong ≡equiv ∝propto ≪ll ≫gg →to →rightarrow "
    "←leftarrow ⇒Rightarrow ⇒implies ⇔Leftrightarrow ⇔iff ⊥perp ∥parallel ∴therefore"
)
ORDINARY = _table(
    "∞infty ∘circ °degree ′prime …ldots …dots ⋯cdots ∠angle △triangle ∇nabla ↑uparrow ↓downarrow "
    "↺circlearrowleft ↻circlearrowright ✓checkmark"
)
LARGE = _table("∫int ∑sum ∏prod")
NAMED = LETTERS | BINARY | RELATIONS | ORDINARY | LARGE
ACCENTS = {"bar": "\u0304", "hat": "\u0302", "dot": "\u0307", "ddot": "\u0308"}
FUNCTIONS = frozenset(
    {"sin", "cos", "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh"}
    | {"ln", "log", "exp", "min", "max", "lim"}
)
PRIME = "′"

RAISED = "0123456789+−()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾"
LOWERED = "0123456789+−()", "₀₁₂₃₄₅₆₇₈₉₊₋₍₎"
_ON_THE_LINE = str.maketrans(RAISED[1] + LOWERED[1], RAISED[0] + LOWERED[0])
SCRIPT_RUN = re.compile(f"([{RAISED[1]}]+|[{LOWERED[1]}]+)")

_OPERATOR_ROLES = (
    dict.fromkeys(("+", "−", *BINARY.values()), "binary")
    | dict.fromkeys(("=", *RELATIONS.values()), "relation")
    | dict.fromkeys(",;:", "punctuation")
)
_ROLES = {Function: "function", LargeOperator: "large", Space: "space", Brackets: "brackets"}
OPERATOR_SIGNS = frozenset({*_OPERATOR_ROLES, "/"})

Gap = Literal["none", "thin", "binary", "relation"]


def is_italic(letter: str) -> bool:
    """Every letter is, but for capital Greek."""
    return not "Α" <= letter <= "Ω"


def split_scripts(text: str) -> Iterator[tuple[str, int]]:
    """Runs of text with their level (1, 0 or -1), with ² and ₁ turned into plain digits. Fonts lack ⁻."""
    for index, run in enumerate(SCRIPT_RUN.split(text)):
        if index % 2:
            yield run.translate(_ON_THE_LINE), 1 if run[0] in RAISED[1] else -1
        elif run:
            yield run, 0


def items_of(node: Math) -> Sequence[Math]:
    """What stands side by side in it, with nested rows flattened."""
    if type(node) is not Row:
        return (node,)
    if Row not in map(type, node.items):
        return node.items
    return [part for item in node.items for part in items_of(item)]


def with_gaps(node: Math) -> Iterator[tuple[Gap, Math]]:
    """Each item of a row, with the gap that TeX would leave before it."""
    previous = "start"
    operand = False  # whether one stands before, so that a minus sign subtracts
    pending: Gap = "none"
    for item in items_of(node):
        role = _role(item)
        before: Gap = "none"
        after: Gap = "none"
        if role == "relation":
            before = after = "relation"
        elif role == "binary" and operand:
            before = after = "binary"
        elif role in ("function", "large"):
            before, after = "thin" if operand else "none", "thin"
        elif role == "punctuation":
            after = "thin"
        gap = before if pending == "none" else pending
        tight = "space" in (role, previous) or (previous == "function" and role == "brackets")
        yield "none" if previous == "start" or (gap == "thin" and tight) else gap, item
        # A space at the start indents a line that carries on from the one above.
        operand = (operand or previous == "start") if role == "space" else role in ("operand", "brackets")
        previous, pending = role, after


def _role(item: Math) -> str:
    if type(item) is Operator:
        return _OPERATOR_ROLES.get(item.sign, "slash")
    if type(item) is Upright and item.text.endswith(":"):
        return "label"
    return _ROLES.get(
        type(item.base if type(item) is Scripts and type(item.base) is Function else item), "operand"
    )


def slashed(fraction: Fraction) -> Row:
    """A fraction on one line, with the brackets that it then needs."""
    top, bottom = fraction.numerator, fraction.denominator
    if any(gap in ("binary", "relation") or isinstance(item, Fraction) for gap, item in with_gaps(top)):
        top = Brackets(top)
    if not is_single(bottom):
        bottom = Brackets(bottom)
    return Row((top, Operator("/"), bottom))


def is_single(node: Math) -> bool:
    """Whether it reads as one factor without brackets."""
    items = items_of(node)
    if len(items) == 2 and items[0] == Symbol("Δ"):
        items = items[1:]
    return len(items) == 1 and not isinstance(items[0], Fraction)


def without_stacks(node: Math) -> Row:
    """The row with its fractions slashed, and bracketed where a neighbouring factor could be misread."""
    items = items_of(node)
    result: list[Math] = []
    for index, item in enumerate(items):
        if isinstance(item, Fraction):
            neighbours = (*items[max(index - 1, 0) : index], *items[index + 1 : index + 2])
            apart = all(isinstance(other, Operator) and other.sign not in "/÷" for other in neighbours)
            item = slashed(item) if apart else Brackets(slashed(item))
        result.append(item)
    return Row(tuple(result))


def is_primes(node: Math | None) -> TypeGuard[Upright]:
    """Whether a superscript is only primes, which are raised already."""
    return isinstance(node, Upright) and set(node.text) == {PRIME}


def is_tall(node: Math) -> bool:
    """Whether brackets round it must grow."""
    if type(node) is Row:
        return any(map(is_tall, node.items))
    if type(node) is Brackets:
        return is_tall(node.body)
    return is_tall(node.base) if type(node) is Scripts else type(node) in (Fraction, LargeOperator, Radical)
