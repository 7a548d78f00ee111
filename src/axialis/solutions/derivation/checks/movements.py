"""Checks that find a movement again, by another route."""

import sympy as sp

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
        case, moved = self.case, self.case.structure.moved
        sound = [one for one in self.members if one.name not in case.regime.permanent and one.elongation != 0]
        for query, (name, sign) in case.model.aliases.items():
            motion, symbol = case.motion(query.function, query.subject), case.model.names.symbols[name]
            if motion is None or query.stage != case.stage.name or symbol not in self.page.homes:
                continue
            for one in (one for one in sound if case.regime.is_(one, Mode.ELASTIC) and one.stretch != 0):
                ratio = sp.cancel(sign * moved(motion, case.stage) / moved(one.stretch, case.stage))
                if not ratio.has(*case.structure.movements.values()):
                    words = f"{capital(one.called)} has no plastic strain, so Hooke’s law gives"
                    words += " the permanent set:"
                    return self.tally.again(words, symbol, ratio * self.afresh(one))
        return False
