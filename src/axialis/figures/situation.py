"""What the sketches of both layouts have in common: the state that they show, and their free bodies."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from axialis.figures.canvas import Canvas, side_by_side
from axialis.figures.labels.loads import Action, stage_forces
from axialis.figures.labels.symbols import Kind, Symbols
from axialis.figures.labels.words import acting
from axialis.figures.primitives import Drawing
from axialis.figures.structure import history_of, plan_of, stage_of
from axialis.figures.terms import Terms, Unknown, terms_of
from axialis.mechanics import Mode, Segment
from axialis.problems.variant import Variant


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
        factor = "" if count.number == 1 else count.tex(self.variant.definition.symbols)
        return factor + self.tex("force", member)

    def with_play(self, least: float) -> set[str]:
        """What is drawn loose: not a gap that closes, or a wire that slackens, just as the segment ends."""
        return {name for name in self.idle if abs(self.state.play.get(name, 0.0)) > least}

    def equalities(self, amounts: Iterable[Terms | None]) -> str:
        """Markup for amounts that are all equal."""
        written = (amount.tex(self.variant.definition.symbols) for amount in amounts if amount)
        return f"${' = '.join(dict.fromkeys(written))}$"


class FreeBody(NamedTuple):
    """One that is drawn, with its name and its forces for the alt text."""

    canvas: Canvas
    name: str
    forces: Sequence[Action]


def free_body_words(bodies: Iterable[FreeBody]) -> str:
    """The alt text of a free-body diagram."""
    each = (f"{body.name}: {'; '.join(map(acting, body.forces))}" for body in bodies)
    return f"Free-body diagram of {'; and of '.join(each)}."


def free_body_row(
    bodies: Sequence[FreeBody], spacing: float = 14.0, width: float = 250.0, *, level: bool = False
) -> Drawing | None:
    """Side by side. None if there are none."""
    if not bodies:
        return None
    row = side_by_side([body.canvas for body in bodies], spacing, width, level=level)
    return replace(row.finish(free_body_words(bodies)), free_bodies=len(bodies))
