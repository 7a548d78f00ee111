"""Checks that find a movement again, by another route."""

from collections.abc import Iterator

import sympy as sp

from axialis.expressions.functions import Query
from axialis.markup import Scripts, parse_math
from axialis.mechanics.history import Mode
from axialis.phrases import capital
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import coefficients, reduce
from axialis.solutions.algebra.tidying import size
from axialis.solutions.derivation.checks.case_check import MOST_MEMBERS, CaseCheck
from axialis.solutions.derivation.checks.lengths import Lengths
from axialis.solutions.derivation.methods.kinematics import about_ends
from axialis.solutions.derivation.methods.sections import Sections
from axialis.solutions.derivation.structure.elements import Element
from axialis.solutions.script.variables import Role

_LONGEST = 10  # symbols


class Movements(CaseCheck):
    def geometry(self) -> bool:
        """A movement that came from energy must stretch a member by what its force does."""
        case, moved = self.case, self.case.structure.moved
        by_energy = [symbol for symbol, _, route in case.movements if route.by_energy]
        if not by_energy:
            return False
        found = [moved(motion, case.stage) - symbol for symbol, motion, _ in case.movements]
        ways = list(case.structure.movements.values())
        for one in sorted(self.members, key=lambda one: -size(one.stretch)):
            others = [m for m in self.members if m is not one and case.is_written("elongation", m.name)]
            fits = [
                moved(m.stretch, case.stage) - case.own(case.model.compatibility.separation(m, case.stage))
                for m in others
            ]
            known = reduce([*found, *fits[: len(ways) - len(found)]], ways, lambda _: False).solved
            stretch = sp.expand(moved(one.stretch, case.stage).xreplace(known))
            if stretch.has(*ways) or not stretch.has(by_energy[-1]) or size(stretch) > _LONGEST:
                continue
            self._sketch(known, by_energy[-1])
            if own := Lengths(case, self.tally).elongation(one) + self.laws.misfit(one, case.stage):
                rule = f"The component of this movement along {one.called} must equal its elongation:"
            else:
                rule = f"{capital(one.called)} does not change length, "
                rule += "so the components of these movements along it must cancel:"
            ends = about_ends(case.model, one, case.stage, known, self.tally.section)
            words = f"Find {self.page.tex(by_energy[-1])} again, from the geometry. {ends} {rule}"
            formula = self.tally.solved(stretch - own, by_energy[-1])
            if stretch != by_energy[-1]:
                self.page.show(self.tally.section, [stretch, own])
            return self.tally.again(words, by_energy[-1], formula)
        return False

    def _sketch(self, known: dict[Expr, Expr], found: Expr) -> None:
        """The displaced shape, with each movement that is a share of the one `found` marked as such."""
        case, section, sizes = self.case, self.tally.section, {}
        for point, motions in case.structure.bodies.motions.items():
            for axis, motion in enumerate(motions):
                share = sp.expand(sp.S(case.structure.moved(motion, case.stage)).xreplace(known) / found)
                if share.is_Rational and share != 0 and self.page.sign(found, section) > 0:
                    sizes[point, axis] = abs(share) * found
        section.lines.append(case.method.sketches.displaced(sizes=sizes))

    def superposition(self) -> bool:
        """A bar under several loads: the same movement load by load, and not member by member."""
        case, variables = self.case, self.page.variables
        loads = self.loads
        if type(case.method) is not Sections or not case.movements or not case.is_elastic_under_loads:
            return False
        symbol, _, route = case.movements[-1]
        cuts = {one.force: case.method.cut(one, case.stage) for one in case.model.active}
        total = case.in_forces(route.formula).xreplace(cuts)
        givens = [one for load in loads for one in load.free_symbols]
        if not 1 < len(givens) == len(loads) <= MOST_MEMBERS or not self.tally.in_numbers(total):
            return False
        shares = [
            self.tally.named(
                Scripts(parse_math(r"\delta"), variables[given].label),
                given * sp.factor_terms(weight),
                Role.CHANGE_IN_LENGTH,
            )
            for given, weight in zip(givens, coefficients(total, givens), strict=False)
            if weight != 0
        ]
        words = "Take the loads one at a time. Each deforms only the part between it and the support:"
        return self.tally.again(words, symbol, sp.Add(*shares))

    def permanent_set(self) -> bool:
        """It follows from the residual stress of a member that has never yielded."""
        regime = self.case.regime
        sound = [one for one in self.members if one.name not in regime.permanent and one.elongation != 0]
        for symbol, _, one, ratio in self._sets([one for one in sound if regime.is_(one, Mode.ELASTIC)]):
            words = f"{capital(one.called)} has no plastic strain, so Hooke’s law gives the permanent set:"
            return self.tally.again(words, symbol, ratio * self.afresh(one))
        return False

    def plastic_set(self) -> bool:
        """Where no stress remains, it is what a member moved beyond its elastic limit."""
        assert self.case.superposed
        peak, laws = self.case.superposed[0], self.laws
        yielded = [one for one in peak.structure.members if one.name in peak.regime.flowing]
        if len(peak.structure.movements) > 1:  # another member's elastic movement might count too
            return False
        if {kind for kind, _, _ in peak.model.actions(peak.stage)} != {"forces"}:
            return False
        for symbol, query, one, ratio in self._sets(yielded):
            limit = peak.regime.flowing[one.name] * laws.yield_stress(one) * laws.area(one)
            reached = peak.model.aliases[query][1] * peak.result(query.function, query.subject)
            words = f"No stress remains, so the permanent set is all the movement since {one.called} yielded:"
            return self.tally.again(words, symbol, reached - ratio * limit * laws.compliance(one))
        return False

    def _sets(self, members: list[Element]) -> Iterator[tuple[Expr, Query, Element, Expr]]:
        """Each movement that was answered, with a member and the ratio of it to that one's elongation."""
        case, moved = self.case, self.case.structure.moved
        for query, (name, sign) in case.model.aliases.items():
            motion, symbol = case.motion(query.function, query.subject), case.model.names.symbols[name]
            if motion is None or query.stage != case.stage.name or symbol not in self.page.homes:
                continue
            for one in (one for one in members if one.stretch != 0):
                ratio = sp.cancel(sign * moved(motion, case.stage) / moved(one.stretch, case.stage))
                if not ratio.has(*case.structure.movements.values()):
                    yield symbol, query, one, ratio
