"""What all the load cases of one structure share, whichever method solves them."""

import sympy as sp

from axialis.expressions.tree import ZERO
from axialis.mechanics.history import Mode
from axialis.problems.format.plan import StagePlan, StructurePlan
from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.structure.compatibility import Compatibility
from axialis.solutions.derivation.structure.elements import history_of
from axialis.solutions.derivation.structure.intervals import Interval, outline
from axialis.solutions.derivation.structure.member_laws import Laws
from axialis.solutions.derivation.structure.statics import idle_elements, independent_freedoms
from axialis.solutions.derivation.structure.symbolic import SymbolicStructure
from axialis.solutions.derivation.structure.symmetry import fold
from axialis.solutions.derivation.writing.names import Names

# Beyond this many unknown forces no closed form is worth reading. Statics alone goes further.
_MOST_ELEMENTS, _MOST_DETERMINATE = 10, 21


class Model:
    """The structure in symbols, with its history, its member relations and its compatibility."""

    def __init__(self, names: Names, plan: StructurePlan, *, numerical: bool) -> None:
        self.names, self.page, self.plan = names, names.page, plan
        self.outline = self.page.observe(lambda analysis: outline(history_of(analysis)))
        self.stages = {stage.name: stage for stage in plan.stages}
        self.aliases = names.aliases()
        self.sketched = self._fullest()
        # The equations are first written for the stage at which most acts.
        self.loaded = max(reversed(plan.stages), key=lambda stage: (len(stage.forces), _actions(stage)))

        self.structure = structure = SymbolicStructure(names, plan, self.sketched.segment)
        if not numerical:
            fold(structure)
            self.outline = self.page.observe(self.outline_of)
        closed = {name for interval in self.outline for name, mode in interval.modes if mode != Mode.LOOSE}
        unused = {one.name for one in structure.elements.values() if one.is_gap} - closed
        self.idle = frozenset() if numerical else idle_elements(structure, plan.stages, unused)
        self.active = [one for one in structure.elements.values() if one.name not in self.idle | unused]
        self.freedoms = independent_freedoms(structure, self.active)
        self.degree = len(self.active) - len(self.freedoms)  # of static indeterminacy
        self.numerical = numerical or len(self.active) > (
            _MOST_ELEMENTS if self.degree else _MOST_DETERMINATE
        )
        self.laws = Laws(structure, self.active if self.degree and not self.numerical else ())
        self.compatibility = Compatibility(self.laws)

    def outline_of(self, analysis: Analysis) -> tuple[Interval, ...]:
        return outline(history_of(analysis), self.structure.images)

    def _fullest(self) -> Interval:
        """The last interval with most members at work and most acting on them, which the sketches show."""

        def fullness(interval: Interval) -> tuple[int, int]:
            return sum(mode != Mode.LOOSE for _, mode in interval.modes), _actions(
                self.stages[interval.stage]
            )

        return max(reversed(self.outline), key=fullness)

    def actions(self, stage: StagePlan) -> dict[tuple[str, str, int], Expr]:
        """Everything that acts at the end of the stage, by its kind, its place and its axis."""
        structure = self.structure
        found: dict[tuple[str, str, int], Expr] = {}
        for kind, pairs in (("forces", stage.forces), ("movements", stage.movements)):
            for point in pairs:
                found |= {
                    (kind, point, axis): part for axis, part in enumerate(structure.vector(pairs, point))
                }
        for one in structure.members:
            found["temperatures", one.name, 0] = self.laws.warming(one, stage)
            found["misfits", one.name, 0] = self.laws.misfit(one, stage)
        return {key: value for key, value in found.items() if value != 0}

    def absent(self, stage: StagePlan) -> list[Expr]:
        """The loads and changes of temperature that the first equations hold, but this stage does not."""
        present = sp.Tuple(*self.actions(stage).values()).free_symbols
        sizes = [
            max(value, -value, key=lambda one: one.is_Symbol) for value in self.actions(self.loaded).values()
        ]
        return [size for size in dict.fromkeys(sizes) if size.is_Symbol and size not in present]

    def without_absent(self, expression: Expr, stage: StagePlan) -> Expr:
        """With zero for what is absent, and for the named values that are proportional to it."""
        zeros = dict.fromkeys(self.absent(stage), sp.S.Zero)
        named = [one for one in expression.free_symbols if zeros and one in self.page.constants]
        vanishing = [one for one in named if self.page.constants[one].formula().xreplace(zeros) == 0]
        return sp.S(expression.xreplace(zeros | dict.fromkeys(vanishing, sp.S.Zero)))


def _actions(stage: StagePlan) -> int:
    amounts = [*stage.temperatures.values(), *(misfit.amount for misfit in stage.misfits.values())]
    amounts += [part for pair in (*stage.forces.values(), *stage.movements.values()) for part in pair]
    return sum(amount.tree != ZERO for amount in amounts)
