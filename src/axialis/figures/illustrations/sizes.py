"""The template's quantities, under the names by which an illustration knows them."""

from dataclasses import dataclass

from axialis.figures.labels.quantities import value_label
from axialis.figures.labels.words import spoken
from axialis.figures.terms import named
from axialis.problems.variant import Variant


@dataclass(frozen=True)
class Sizes:
    """Each method takes the illustration's name for a quantity."""

    variant: Variant

    def _own(self, name: str) -> str:
        return self.variant.definition.figure.renamed.get(name, name)

    def within(self, name: str, low: float, high: float, per: str | None = None) -> float:
        """The value, or its ratio to another, kept to what can be drawn. An answer is not drawn to scale."""
        definition, analysis = self.variant.definition, self.variant.analysis
        names = [self._own(each) for each in (name, per) if each]
        divisor = analysis[self._own(per)] if per else 1.0
        if not divisor or any(each in definition.questions or each in definition.searches for each in names):
            return (low + high) / 2
        return min(high, max(low, analysis[names[0]] / divisor))

    def symbol(self, name: str) -> str:
        """The template's TeX for it. Empty if it has no such quantity."""
        return self.variant.definition.symbols.get(self._own(name), "")

    def label(self, name: str) -> str:
        """Markup, with the value if it is a given."""
        return value_label(self.variant, named(self._own(name)))

    def said(self, name: str) -> str:
        """The label as plain text."""
        return spoken(self.label(name))

    def ends(self) -> tuple[str, str]:
        """The letters for the two ends of a bar: those of the structure, if it has just two points."""
        plan = self.variant.definition.structure
        if plan is None or len(plan.points) != 2:
            return "A", "B"
        first, second = plan.points
        return first, second
