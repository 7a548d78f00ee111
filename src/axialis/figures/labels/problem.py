"""All that the figure of a structure says, and the same in words."""

from collections.abc import Iterable

from axialis.figures.labels.loads import fall_of, problem_forces, support_movements
from axialis.figures.labels.members import member_notes
from axialis.figures.labels.quantities import Labeller, value_label
from axialis.figures.labels.words import acting, moving, spoken
from axialis.figures.structure import gap_size, plan_of
from axialis.figures.terms import Terms, named
from axialis.phrases import capital
from axialis.problems.variant import Variant


class ProblemLabels:
    """A layout places these. It asks `write` for the lengths and angles that it chooses to mark."""

    def __init__(self, variant: Variant) -> None:
        self.variant, self.hidden = variant, frozenset(variant.definition.figure.hide)
        self.write = Labeller(variant)
        self.notes = member_notes(variant)
        self.forces = problem_forces(variant, self.write)
        self.movements = support_movements(variant, self.write)
        self.fall = fall_of(variant)
        self._lengths: list[str] = []

    def shows(self, amount: Terms) -> bool:
        """Whether the template lets a dimension of this size be marked."""
        return self.hidden.isdisjoint(amount.names)

    def length(self, start: str, end: str, amount: Terms, way: str = "") -> str:
        """The label of a dimension, which the alt text will then mention."""
        label = self.write(amount)
        self._lengths.append(f"The {way}distance from {start} to {end} is {spoken(label)}.")
        return label

    def gap(self, name: str) -> str | None:
        """The label of a gap, which the alt text will then mention. None if it is hidden."""
        ends, amount = plan_of(self.variant).gaps[name].ends, gap_size(self.variant, name)
        if not self.shows(amount):
            return None
        label = value_label(self.variant, amount) if 0 < len(amount.terms) <= 2 else ""
        self._lengths.append(f"A gap {spoken(label) + ' ' if label else ''}parts {' from '.join(ends)}.")
        return label or "gap"

    def pin(self) -> list[str]:
        """The lines of the note on a clevis's bolt, or on the pins through a pack of strips."""
        hints = self.variant.definition.figure
        word, size = ("Bolt", hints.clevis.bolt) if hints.clevis else ("Pin", hints.pinned)
        return [word, value_label(self.variant, named(size))] if size else [word]

    def member(self, name: str, place: str) -> str:
        """A sentence about a member, given the words for where it lies."""
        member, note = plan_of(self.variant).members[name], self.notes[name]
        number = f" {spoken(f'${note.tag}$')}" if note.tag else ""
        about = f" ({', '.join(map(spoken, note.lines))})" if note.lines else ""
        return f"{capital(member.kind)}{number}{about} runs {place}."

    def alt(self, structure: Iterable[str]) -> str:
        """The alt text: the layout's sentences about the structure, then all that is marked on it."""
        sentences = [*structure, *self._lengths, *(f"A force {acting(force)}." for force in self.forces)]
        sentences += [f"The support at {moving(*movement[:3])}." for movement in self.movements]
        if self.fall:
            weight, height = spoken(self.fall.weight), spoken(self.fall.height)
            sentences.append(f"A weight {weight} is about to fall through {height} onto {self.fall.onto}.")
        return " ".join(sentences)
