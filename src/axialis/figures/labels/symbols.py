"""What a sketch calls the forces and movements that it marks."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from axialis.figures import notation
from axialis.figures.structure import axis_of, plan_of
from axialis.problems.variant import Variant

Kind = Literal["force", "elongation", "thermal", "ux", "uy", "reaction_x", "reaction_y", "rotation"]


@dataclass(frozen=True)
class Symbols:
    """TeX by kind and subject, where a solution departs from `notation`. An empty one is left unmarked.

    The subject is a member, a gap, a point, or the number of a rigid body, counted from 0.
    """

    overrides: Mapping[tuple[Kind, str], str] = field(default_factory=dict)
    reversed_reactions: frozenset[str] = (
        frozenset()
    )  # on one axis, the points where they are positive against it

    def __hash__(self) -> int:
        return hash(frozenset(self.overrides.items()))

    def tex(self, variant: Variant, kind: Kind, subject: str) -> str:
        """The symbol to draw."""
        if (kind, subject) in self.overrides:
            return self.overrides[kind, subject]
        plan = plan_of(variant)
        match kind:
            case "force" if subject in plan.gaps:
                return notation.gap_force_symbol(plan.gaps[subject])
            case "force":
                return notation.force_symbol(plan.members[subject])
            case "elongation":
                return notation.elongation_symbol(plan.members[subject])
            case "thermal":
                return rf"\delta_{{T,{plan.members[subject].subscript}}}"
            case "rotation":
                return notation.rotation_symbol(variant.definition, int(subject))
            case "ux" | "uy":
                return notation.movement_symbol(subject, kind[-1])
        return notation.reaction_symbol(subject, None if axis_of(plan) else kind[-1])


USUAL = Symbols()
