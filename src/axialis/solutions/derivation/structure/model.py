"""What every state of one structure shares, and the three steps that set its equations out."""

from dataclasses import replace

from axialis.figures import Drawing, displaced_shape, free_body_diagram
from axialis.mechanics.history import Mode
from axialis.problems.format.plan import StructurePlan
from axialis.problems.solving.analysis import Analysis
from axialis.problems.variant import Variant
from axialis.solutions.derivation.structure.compatibility import Compatibility
from axialis.solutions.derivation.structure.elements import SymbolicStructure, history_of
from axialis.solutions.derivation.structure.intervals import Interval, outline
from axialis.solutions.derivation.structure.member_laws import Laws
from axialis.solutions.derivation.structure.statics import Statics
from axialis.solutions.derivation.structure.symmetry import Symmetry, fold
from axialis.solutions.derivation.writing.names import Names
from axialis.solutions.script.lines import Sketch

# Beyond this many unknown forces no closed form is worth reading.
_MOST_ELEMENTS = 10


class Model:
    def __init__(self, names: Names, plan: StructurePlan, *, numerical: bool) -> None:
        self.names, self.page, self.plan = names, names.page, plan
        self.symmetry: Symmetry | None = None
        self.outline = self.page.observe(lambda analysis: outline(history_of(analysis)))
        self.stages = {stage.name: stage for stage in plan.stages}
        self.aliases = names.aliases()

        loaded = max(plan.stages, key=lambda stage: len(stage.forces))
        self.sketched = self._fullest()
        self.structure = SymbolicStructure(names, plan, self.sketched.segment)
        if not numerical and (symmetry := fold(self.structure)):
            self.symmetry = symmetry
            self.outline = self.page.observe(self.outline_of)
        closed = {name for interval in self.outline for name, mode in interval.modes if mode != Mode.LOOSE}
        self.active = [
            one for one in self.structure.elements.values() if not one.is_gap or one.name in closed
        ]
        self.statics = Statics(self.structure, self.active, loaded, self.symmetry)
        self.numerical = numerical or len(self.structure.elements) > _MOST_ELEMENTS
        self.laws = Laws(
            self.structure, coupled=(self.statics.degree > 0 or bool(plan.gaps)) and not self.numerical
        )
        self.compatibility = Compatibility(self.laws)

    def outline_of(self, analysis: Analysis) -> tuple[Interval, ...]:
        return outline(history_of(analysis), self.symmetry.images if self.symmetry else ())

    def _fullest(self) -> Interval:
        """The interval with most members at work and most acting on them, which the sketch shows."""

        def fullness(interval: Interval) -> tuple[int, int]:
            stage = self.stages[interval.stage]
            working = sum(mode != Mode.LOOSE for _, mode in interval.modes)
            return working, len(stage.forces) + len(stage.misfits) + len(stage.movements)

        return max(self.outline, key=fullness)

    def explain(self, *, deformation: bool) -> None:
        """A determinate structure needs the second and third steps only for its `deformation`."""
        page = self.page
        if self.numerical:
            page.omissions.append("solves the structure's equations in numbers, not in symbols")
        section = page.section((1,), "Equilibrium")
        section.lines.append(Sketch(self._free_bodies, "Free-body diagram"))
        definition = self.names.definition
        if definition.figure.falling and definition.unknown is None and self.names.is_scaled:
            section.say("First let the weight rest where it lands; its fall is allowed for afterwards.")
        self.statics.explain(section)
        if not deformation and not self.statics.degree:
            return
        section = page.section(
            (2,), "Compatibility" if self.statics.degree else "Geometry of the deformation"
        )
        section.lines.append(Sketch(self._displaced, "Displaced shape, exaggerated"))
        if self.symmetry:
            section.say("The joint stays on the axis of symmetry.")
        stage = self.stages[self.sketched.stage]
        self.compatibility.explain(section, self.active, stage, eliminate=not self.numerical)
        self.laws.explain(page.section((3,), "Member relations"))

    def _free_bodies(self, variant: Variant) -> Drawing | None:
        segments = history_of(variant.analysis).segments
        segment = next(one for one in reversed(segments) if one.end.stage == self.statics.stage.name)
        active = {one.name for one in self.active}.union(self.symmetry.images if self.symmetry else ())
        modes = {name: Mode.ELASTIC if name in active else Mode.LOOSE for name in segment.modes}
        return free_body_diagram(variant, replace(segment, modes=modes))

    def _displaced(self, variant: Variant) -> Drawing | None:
        return displaced_shape(variant, history_of(variant.analysis).segments[self.sketched.segment])
