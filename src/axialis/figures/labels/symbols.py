"""What a sketch has to show, and what it calls the forces and movements that it marks."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from axialis.figures import notation
from axialis.figures.labels.loads import stage_forces
from axialis.figures.structure import axis_of, history_of, plan_of, stage_of
from axialis.figures.terms import Terms, Unknown, terms_of
from axialis.mechanics import Mode, Segment
from axialis.problems.variant import Variant

Kind = Literal["force", "elongation", "thermal", "ux", "uy", "reaction_x", "reaction_y", "rotation"]


@dataclass(frozen=True)
class Symbols:
    """TeX by kind and subject, where a solution departs from `notation`. An empty one is left unmarked.

    The subject is a member, a gap, a point, or the number of a rigid body, counted from 0.
    """

    overrides: Mapping[tuple[Kind, str], str] = field(default_factory=dict)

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


class Situation:
    """What a sketch of one segment of the history shows and says, whichever layout draws it."""

    def __init__(self, variant: Variant, segment: Segment, symbols: Symbols) -> None:
        self.variant, self.symbols, self.state = variant, symbols, segment.end
        self.plan, self.stage = plan_of(variant), stage_of(variant, segment)
        self.members = history_of(variant).structure.members
        self.loads = stage_forces(variant, self.stage)
        self.idle = frozenset(name for name, mode in segment.modes.items() if mode is Mode.LOOSE)
        self.key: tuple[Hashable, ...] = (symbols, self.stage.name, self.idle, *self.loads)

    def tex(self, kind: Kind, subject: str) -> str:
        """The symbol to draw. Empty if it is left unmarked."""
        return self.symbols.tex(self.variant, kind, subject)

    def amount(self, kind: Kind, subject: str) -> Terms | None:
        """The symbol as a term to calculate with, or None if it is left unmarked."""
        return Terms.single(Unknown(kind, subject, tex)) if (tex := self.tex(kind, subject)) else None

    def total_force(self, member: str) -> str:
        """TeX for the force in all the copies of a member."""
        count = terms_of(self.plan.members[member].count)
        return ("" if count.number == 1 else count.tex(self.variant.definition.symbols)) + self.tex(
            "force", member
        )

    def with_play(self, least: float) -> set[str]:
        """What is drawn loose: not a gap that closes, or a wire that slackens, just as the segment ends."""
        return {name for name in self.idle if abs(self.state.play.get(name, 0.0)) > least}

    def equalities(self, amounts: Iterable[Terms | None]) -> str:
        """Markup for amounts that are all equal."""
        written = (amount.tex(self.variant.definition.symbols) for amount in amounts if amount)
        return f"${' = '.join(dict.fromkeys(written))}$"
