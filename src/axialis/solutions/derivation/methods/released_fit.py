"""The compatibility of a released bar: its separate movements must add up to what the support allows."""

from collections.abc import Mapping
from dataclasses import replace

import sympy as sp

from axialis.expressions.tree import Node
from axialis.figures import Cause
from axialis.markup import Scripts, to_plain, to_tex
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods.narration import letter
from axialis.solutions.derivation.methods.redundant import Redundant
from axialis.solutions.derivation.methods.released_end import ReleasedEnd
from axialis.solutions.derivation.methods.sketches import Sketches
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.writing.decoration import Decoration
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.script.lines import Sketch
from axialis.solutions.script.ordering import total
from axialis.solutions.script.variables import Role
from axialis.units import dimensions as dim


class ReleasedFit:
    """Writes δ_T + δ_P − δ_R = s for one regime, and sketches the movements in it."""

    def __init__(self, redundant: Redundant, released: ReleasedEnd, sketches: Sketches) -> None:
        self.redundant, self.released, self.sketches = redundant, released, sketches
        self.model, self.page = released.model, released.page
        self._at_event: dict[Expr, Expr] = {}  # the symbols of movements in a what-if, by their formulas

    def allowed(self, forms: GeneralForms) -> Expr:
        """The change in length, by force and heat, with which the members just fit."""
        residue = self.model.compatibility.fit(self.model.active, forms.stage).relations[0].residue
        elongations = [one.elongation for one in self.released.members]
        return -sp.S(residue.xreplace(dict.fromkeys(elongations, 0))) / residue.diff(elongations[0])

    def unrestrained(self, forms: GeneralForms) -> Expr:
        """The change in length without the redundant."""
        free = self.released.free(forms.stage).items()
        return sp.Add(*[self.released.sign(cause) * value for cause, (_, value) in free], _plastic(forms))

    def relation(self, forms: GeneralForms) -> Relation:
        """As the algebra has it."""
        left = self.unrestrained(forms) + self._restoring()
        return Relation(*(forms.varied(sp.S(side)) for side in (left, self.allowed(forms))))

    def _restoring(self) -> Expr:
        return -self.redundant.push * (self.released.flexibility * self.redundant.element.force)

    def about_gap(self, kind: str) -> str:
        """The sentence before the equation, for the 'net' or the 'free' change in length."""
        if self.released.is_split:
            return "The two ends must approach each other by exactly the width of the gap:"
        return f"The {kind} change in length must equal the width of the gap:"

    def write(self, forms: GeneralForms, relation: Relation, section: Section) -> int:
        """In δ_T, δ_P and δ_R, and then with the formulas of those that have no value. Gives its number."""
        page, released = self.page, self.released
        self.introduce_free(forms, section)
        page.introduce(section, self.allowed(forms))
        is_acting = self.redundant.element.name not in forms.unloaded
        named: list[Expr] = []
        written_out: list[Expr] = []
        for cause, (symbol, value) in released.free(forms.stage).items():
            if (varied := forms.varied(value)) in self._at_event:
                symbol = varied = self._at_event[varied]
            named.append(released.sign(cause) * symbol)
            written_out.append(released.sign(cause) * varied)
        if (plastic := _plastic(forms)) != 0:
            named.append(plastic)
            written_out.append(plastic)
        if is_acting or not named:
            named.append(-self.redundant.push * released.restoring)
            written_out.append(forms.varied(self.redundant.in_stress(self._restoring(), forms.stage)))
        sides = (
            [named]
            if named == written_out
            else [written_out]
            if forms.regime.varied
            else [named, written_out]
        )
        section.say(self._reason(forms, is_acting=is_acting))
        if forms.decoration.superscript and not forms.regime.varied:  # a trial, whose redundant is marked
            sides = [[forms.own(one) for one in written_out]]
        return page.show(section, [*map(self._in_order, sides), relation.right], key=relation.residue)

    def _in_order(self, terms: list[Expr]) -> Node:
        return total([(1, self.page.term(one)) for one in terms])

    def _reason(self, forms: GeneralForms, *, is_acting: bool) -> str:
        end = self.redundant.end
        if forms.regime.varied and not is_acting:
            if self.released.is_split:
                return self.about_gap("free")
            return f"The change in length then just {'reaches the support' if end else 'fills the gap'}:"
        if not end:
            return self.about_gap("net")
        if self.allowed(forms) != 0:
            return f"The net change in length must just bring the end back to {letter(end)}:"
        return "The supports do not move, so the net change in length is zero:"

    def introduce_free(self, forms: GeneralForms, section: Section) -> None:
        """A what-if needs the formula of the movement that it varies, and not the value under the givens."""
        page, released = self.page, self.released
        for cause, (symbol, value) in released.free(forms.stage).items():
            if (varied := forms.varied(value)) == value:
                released.write_free(forms.stage, section, [cause])
            elif symbol not in page.homes and cause not in released.causes(self.model.loaded):
                self._introduce_varied(forms, cause, varied, section)

    def _introduce_varied(self, forms: GeneralForms, cause: Cause, varied: Expr, section: Section) -> None:
        """A cause that the first sketch left out. Its movement takes the subscript of the value sought."""
        page, released = self.page, self.released
        if varied in self._at_event:
            return
        assert forms.regime.varied
        free, sought = released.free(forms.stage), page.variables[forms.regime.varied[1]].label
        word = to_plain(sought.sub) if isinstance(sought, Scripts) and sought.sub else ""
        marks = Decoration(word) if word else Decoration(superscript="*")
        label = page.unused(marks(page.variables[free[cause][0]].label))
        symbol = self._at_event[varied] = page.new(label, dim.LENGTH, Role.CHANGE_IN_LENGTH)
        if released.sign(cause) > 0 and not released.is_split:
            section.lines.append(self.sketch({cause: to_tex(label)}))
        elif released.sign(cause) < 0 and self.redundant.element.name in forms.unloaded:
            heat = to_tex(page.variables[free["heat"][0]].label)
            section.lines.append(self.sketch({"heat": heat, cause: to_tex(label)}, forms.regime.varied))
        page.introduce(section, varied)
        section.say(released.lead(cause))
        page.show(section, [symbol, varied])
        released.has_told_loads |= cause == "loads"

    def sketch(
        self, labels: Mapping[Cause, str | Mapping[str, str]], reopening: tuple[Expr, Expr] | None = None
    ) -> Sketch:
        """With `reopening`, a load and its special value, the bar is drawn just leaving its wall."""
        one = self.redundant
        sketch = self.sketches.released(
            one.end or one.element.name, one.element, one.sense, labels, reopening
        )
        return (
            replace(sketch, caption="The heated bar as it leaves the wall, exaggerated")
            if reopening
            else sketch
        )


def _plastic(forms: GeneralForms) -> Expr:
    return sp.Add(*[permanent() for permanent in forms.regime.permanent.values()])
