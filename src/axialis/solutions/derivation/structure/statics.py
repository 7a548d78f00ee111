"""The first step: free bodies, equilibrium, and the degree of indeterminacy."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from numpy.typing import NDArray

from axialis.figures.notation import point_symbol
from axialis.markup import Math, parse_math
from axialis.problems.format.plan import StagePlan
from axialis.problems.variant import Variant
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.structure.elements import Element, SymbolicStructure
from axialis.solutions.derivation.structure.free_bodies import Freedom, body_name
from axialis.solutions.derivation.structure.symmetry import Symmetry
from axialis.solutions.derivation.writing.page import Section
from axialis.solutions.derivation.writing.wording import capital, counted, in_words, listed, ordinal
from axialis.solutions.script.lines import Remark
from axialis.solutions.script.variables import Values
from axialis.units.dimensions import FORCE

_MOST_NAMED = 5


class Statics:
    def __init__(
        self,
        structure: SymbolicStructure,
        active: Sequence[Element],
        stage: StagePlan,
        symmetry: Symmetry | None,
    ) -> None:
        """The equations are first written for these elements, under the loads of this stage."""
        self.structure, self.page, self.active, self.stage = structure, structure.page, active, stage
        self.symmetry = symmetry
        self.freedoms = self.independent(active)
        self.degree = len(active) - len(self.freedoms)

    def independent(self, elements: Sequence[Element]) -> list[Freedom]:
        """Those whose equations say something new. On a structure with no supports, the last ones do not."""
        page, freedoms = self.page, self.structure.freedoms
        arms = [[one.stretch.diff(freedom.symbol) for one in elements] for freedom in freedoms]
        page.introduce(self.structure.names.section, *[arm for row in arms for arm in row])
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

    def label(self, freedom: Freedom) -> Math:
        total = f"M_{{{point_symbol(freedom.point)}}}" if freedom.kind == "turn" else f"F_{freedom.kind}"
        several = len({(one.body, one.point) for one in self.structure.freedoms}) > 1
        body = body_name(self.structure.plan, freedom) + r",\; " if several or freedom.body is None else ""
        return parse_math(rf"{body}\Sigma {total} = 0\text{{:}}")

    def cite(self, freedom: Freedom, equation: Expr, section: Section) -> int:
        """The equation's number. It is written here if it has not been written yet."""
        if not (number := self.page.number_of(equation, section)):
            number = self.page.show(section, [equation, 0], lead=self.label(freedom), key=equation)
            self.page.introduce(section, equation)
        return number

    def explain(self, section: Section) -> None:
        if not self.freedoms:
            section.say(
                f"The supports balance any force in {listed([one.called for one in self.active])}, so",
                "equilibrium cannot give it: the problem is statically",
                f"indeterminate to {ordinal(self.degree)}.",
                self._forces(),
            )
            return
        section.say(
            self._forces(), self.symmetry.about_forces(self.structure) if self.symmetry else self._moments()
        )
        section.lines.append(Remark(partial(_reversed_loads, self._loads())))
        for freedom in self.freedoms:
            self.cite(freedom, self.structure.equilibrium(freedom, self.stage, self.active), section)
        kind = "independent equation" if len(self.freedoms) < len(self.structure.freedoms) else "equation"
        forces, equations = len(self.active), len(self.freedoms)
        if self.symmetry:
            forces, equations = forces + len(self.symmetry.pairs), equations + 1
        tally = f"{counted(forces, 'unknown force')} and {counted(equations, kind)}"
        tally = f"in all, {tally}" if self.symmetry else tally
        closed = " with the gap closed," if any(one.is_gap for one in self.active) else ""
        verdict = f"indeterminate to {ordinal(forces - equations)}" if forces > equations else "determinate"
        section.say(f"{capital(tally)}:{closed} the structure is statically {verdict}.")

    def _forces(self) -> str:
        page, members = self.page, self.structure.members
        paired = [one.name for one, _ in self.symmetry.pairs] if self.symmetry else []
        named = [
            f"{page.tex(one.force)} in {one.called}"
            + (f" (one of {self._how_many(one.count)})" if one.count != 1 and one.name not in paired else "")
            for one in members
        ]
        if len(members) == 1:
            sentences = [f"Take the force {named[0]} as a tension; a negative value then means compression."]
        else:
            forces = f": {listed(named)}" if len(members) <= _MOST_NAMED else ""
            sentences = [
                f"Cut the members and take each force as a tension{forces}.",
                "A negative value means compression.",
            ]
        for one in self.active:
            if one.is_gap:
                sentences.append(
                    f"{page.tex(one.force)} is the push across {one.called}, once it has closed."
                )
            elif not one.member:
                sentences.append(f"{page.tex(one.force)} is {one.called}.")
        return " ".join(sentences)

    def _how_many(self, count: Expr) -> str:
        return in_words(int(count)) if count.is_Integer else self.page.tex(count)

    def _loads(self) -> dict[str, str]:
        """The givens that are loads, with their symbols."""
        definition = self.structure.names.definition
        pairs = [pair for stage in self.structure.plan.stages for pair in stage.forces.values()]
        used = {name for pair in pairs for component in pair for name in component.names}
        loads = [
            name for name, given in definition.givens.items() if name in used and given.dimension == FORCE
        ]
        return {name: f"${definition.symbols[name]}$" for name in loads}

    def _moments(self) -> str:
        turns = [freedom.point for freedom in self.freedoms if freedom.kind == "turn"]
        pins = [
            f"${point_symbol(point)}$"
            for point in dict.fromkeys(turns)
            if point in self.structure.plan.supports
        ]
        if pins:
            return f"Moments about {listed(pins)}, anticlockwise positive, leave out the reaction there."
        return "Anticlockwise moments are positive." if turns else ""


def _reversed_loads(symbols: dict[str, str], variant: Variant) -> str:
    """A statement may give a load as a size and a direction, where the equations have a negative number."""
    negative = [
        f"{tex}\xa0=\xa0{given.markup()}"
        for name, tex in symbols.items()
        if (given := variant.givens[name]).value < 0
    ]
    return (
        f"A load that acts against its arrow in the diagram is negative: {listed(negative)}."
        if negative
        else ""
    )
