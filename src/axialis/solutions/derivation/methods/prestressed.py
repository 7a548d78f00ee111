"""A prestressed wire between walls: its length is fixed, so a change in temperature changes its stress."""

from axialis.solutions.derivation.cases.regime import GeneralForms
from axialis.solutions.derivation.methods.release import Release
from axialis.solutions.derivation.structure.compatibility import Relation
from axialis.solutions.derivation.structure.model import Model
from axialis.solutions.derivation.writing.section import Section
from axialis.solutions.script.ordering import total


class Prestressed(Release):
    """The elastic and thermal strains since it was stretched add up to zero. No redundant need be named."""

    @classmethod
    def of(cls, model: Model) -> "Prestressed | None":
        """For a lone member that stays taut and elastic under a prestress and a change in temperature."""
        (lone, *others), stages = model.active, model.plan.stages
        misfit, kinds = model.loaded.misfits.get(lone.name), {key[0] for key in model.actions(model.loaded)}
        if others or model.page.unknown or not misfit or misfit.kind != "prestress":
            return None
        is_plain = kinds == {"misfits", "temperatures"} and model.loaded == stages[-1] and not stages[2:]
        if not is_plain or len({one.modes for one in model.outline}) > 1:
            return None
        method = super().of(model)
        return method if isinstance(method, cls) and method.redundant is lone else None

    def explain(self, *, deformation: bool) -> None:
        """The one equation is written in the step that solves it."""

    def _cite_compatibility(self, forms: GeneralForms, relation: Relation, section: Section) -> int:
        page, model, (wire,) = self.page, self.model, self.members
        if number := page.number_of(relation.residue, section):
            return number
        stress = self.taken.in_stress(wire.force, forms.stage) / model.laws.area(wire)
        initial = model.names.expression(forms.stage.misfits[wire.name].amount)
        compliance = model.laws.compliance(wire) * model.laws.area(wire) / wire.length
        if not forms.regime.varied:
            self.released.write_data(forms.stage, section)
        now = 0 if wire.name in forms.unloaded else stress
        elastic = forms.varied(compliance * (now - initial))
        thermal = forms.varied(model.laws.free_growth(wire, forms.stage) / wire.length)
        page.introduce(section, elastic, thermal)
        if now == 0:
            section.say("The two strains must again cancel:")
        else:
            section.say(
                f"The supports keep the length of {wire.called} fixed, so the change in its elastic strain",
                "must cancel the thermal strain:",
            )
        left = total([(1, page.term(elastic)), (1, page.term(thermal))])
        return page.show(section, [left, 0], key=relation.residue)
