"""What equilibrium alone says: which members carry nothing, and the degree of indeterminacy."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from axialis.figures.notation import point_symbol
from axialis.markup import Math, parse_math
from axialis.problems.format.plan import StagePlan
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.derivation.structure.free_bodies import Freedom
from axialis.solutions.derivation.structure.symbolic import SymbolicStructure
from axialis.solutions.script.variables import Values


@dataclass(frozen=True)
class Balance:
    """An equation of equilibrium in general symbols: `total` is zero."""

    total: Expr
    label: Math  # "Joint B, ΣFx = 0:"
    # Where it gives one force outright, it stands on that force's line and has no number.
    is_inline: bool = False
    is_shown: bool = True  # False where the label says all that the equation would
    unsigned_label: Math | None = None  # for a solved form, if the label says which way is positive


def balance_label(kind: str, point: str = "", body: str = "", positive: str = "") -> Math:
    """`kind` is "x", "y" or "turn", which is about `point`. `body` is TeX."""
    total = f"M_{{{point_symbol(point)}}}" if kind == "turn" else f"F_{kind}"
    way = f" ({positive} positive)" if positive else ""
    return parse_math((rf"{body},\; " if body else "") + rf"\Sigma {total} = 0\text{{{way}:}}")


def force_balance(total: Expr, kind: str, body: str = "", beside: Iterable[Expr] = ()) -> Balance:
    """N₁ + N₂ rather than −N₁ − N₂, with a label that says which way is then positive.

    The totals `beside` it on the same axis share one positive direction, so all are reversed or none.
    """
    terms = [term for one in (total, *beside) if one != 0 for term in sp.Add.make_args(one)]
    label = balance_label(kind, body=body)
    if total == 0 or not all(term.could_extract_minus_sign() for term in terms):
        return Balance(total, label)
    signed = balance_label(kind, body=body, positive="left" if kind == "x" else "down")
    return Balance(-total, signed, unsigned_label=label)


def idle_elements(
    structure: SymbolicStructure, stages: Iterable[StagePlan], unloaded: Collection[str] = ()
) -> frozenset[str]:
    """Those that carry nothing if the `unloaded` do not: each is left alone at a joint with no load."""
    stages, idle = list(stages), set(unloaded)
    free = [
        freedom
        for freedom in structure.bodies.freedoms
        if all(structure.equilibrium(freedom, stage, ()) == 0 for stage in stages)
    ]
    crowds = [{one.name for one in structure.elements.values() if one.stretch.has(q.symbol)} for q in free]
    while alone := [name for crowd in crowds if len(crowd - idle) == 1 for name in crowd - idle]:
        idle.update(alone)
    return frozenset(idle.difference(unloaded))


def independent_freedoms(structure: SymbolicStructure, elements: Sequence[Element]) -> list[Freedom]:
    """Those whose equations say something new. On a structure with no supports, the last ones do not."""
    page, freedoms = structure.page, structure.freedoms
    arms = [[one.stretch.diff(freedom.symbol) for one in elements] for freedom in freedoms]
    page.introduce(structure.names.section, *[arm for row in arms for arm in row])
    terms = [[page.term(arm) for arm in row] for row in arms]

    def kept(values: Values) -> tuple[int, ...]:
        rows: list[NDArray[np.float64]] = []
        indices = []
        for index, row in enumerate(terms):
            rest = whole = np.array([term.value(values) for term in row], dtype=float)
            for earlier in rows:
                rest = rest - (rest @ earlier) * earlier
            if rest @ rest > 1e-18 * (whole @ whole):
                rows.append(rest / np.sqrt(rest @ rest))
                indices.append(index)
        return tuple(indices)

    return [freedoms[index] for index in page.examine(kept)]
