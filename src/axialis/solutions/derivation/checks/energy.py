"""Checks by work and energy."""

import sympy as sp

from axialis.markup import Scripts, parse_math
from axialis.solutions.algebra import Expr
from axialis.solutions.algebra.linear import reduce
from axialis.solutions.derivation.checks.case_check import MOST_MEMBERS, CaseCheck, force_of
from axialis.solutions.derivation.methods.rigid_bar import RigidBar
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.derivation.writing.wording import listed_members
from axialis.solutions.script.variables import Role


class Energy(CaseCheck):
    def stored(self) -> bool:
        """The work of a load that grows from zero is the strain energy."""
        case, tally = self.case, self.tally
        members = [one for one in self.members if one.elongation != 0]
        is_fresh = (
            case.model.degree
            or case.model.plan.bodies
            or any(case.is_written("stress", m.name) for m in members)
        )
        if not case.is_elastic_under_loads or len(members) > MOST_MEMBERS or not is_fresh:
            return False
        found = [(symbol, motion) for symbol, motion, route in case.movements if not route.by_energy]
        if len(members) == 1 and case.is_written("elongation", members[0].name):
            found.append((case.result("elongation", members[0].name), members[0].stretch))
        if (work := self._work(found) or self._work_of_tilt(found)) is None:
            return False
        for subject in ("any", *(one.name for one in members if not members[1:])):
            if case.is_written("energy", subject):
                words = "The load grows from zero, and its work must equal the strain energy:"
                return tally.again(words, case.result("energy", subject), work / 2)
        stored = sp.Add(*[m.count * force_of(case, m) ** 2 * self.laws.compliance(m) / 2 for m in members])
        if not tally.in_numbers(work, stored):
            return False
        done, kept = (
            tally.named(self.page.unused(*map(parse_math, labels)), formula)
            for labels, formula in ((("W", "U_e"), work / 2), (("U", "U_s"), stored))
        )
        tex = self.page.tex
        words = f"The work {tex(done)} of the load must equal the strain energy {tex(kept)}:"
        if sp.denom(work).free_symbols and len(loads := ordered(sp.Tuple(*self.loads))) == 1:
            whose = "By similar triangles, the" if isinstance(case.method, RigidBar) else "The"
            words = f"{whose} load moves through {tex(sp.cancel(work / loads[0]))}. "
            words += f"Its work {tex(done)} must equal the strain energy {tex(kept)}:"
        return tally.close(words, done, kept, "The two are equal, as required.")

    def virtual_work(self) -> bool:
        """A collapse load from the movements, where it came from equilibrium."""
        case, load = self.case, self.page.unknown
        work = self._work([(symbol, motion) for symbol, motion, _ in case.movements])
        if not case.regime.flowing or work is None or not work.has(load) or len(self.members) > MOST_MEMBERS:
            return False
        if {kind for kind, _, _ in case.model.actions(case.stage)} != {"forces"} or case.regime.permanent:
            return False
        elongations = [case.result("elongation", one.name) for one in self.members]
        inner = sp.Add(*[m.count * case.force(m) * e for m, e in zip(self.members, elongations, strict=True)])
        gaps = [one for one in case.elastic if one.is_gap]  # the push across one works through its width
        inner += sp.Add(*[one.count * case.force(one) * one.length for one in gaps])
        if fresh := [m for m, e in zip(self.members, elongations, strict=True) if e in self.page.pending]:
            who = listed_members([one.called for one in fresh])
            told = f"elongations of {who} are" if fresh[1:] else f"elongation of {who} is"
            self.tally.prepare(f"Find the collapse load again by virtual work. The {told}", elongations)
        if pushes := [case.force(one) for one in gaps if case.force(one) in self.page.pending]:
            self.tally.prepare(f"The push across {'each' if gaps[1:] else 'the'} gap is needed too.", pushes)
        words = f"{'The' if fresh else 'By virtual work, the'} load and the member forces"
        words += ", with the push across the gap," * bool(gaps)
        words += " must do equal work through these movements:"
        return self.tally.again(words, case.model.names.asked_unknown(), inner / sp.cancel(work / load))

    def _work_of_tilt(self, found: list[tuple[Expr, Expr]]) -> Expr | None:
        """Of one load on a bar that shifts and tilts, from a movement and an elongation that were found."""
        case, moved = self.case, self.case.structure.moved
        ways, loads = list(case.structure.movements.values()), ordered(sp.Tuple(*self.loads))
        if not isinstance(case.method, RigidBar) or len(ways) != 2 or not len(loads) == len(self.loads) == 1:
            return None
        if not found or not case.model.degree or case.model.plan.gaps:
            return None
        fits = [moved(motion, case.stage) - symbol for symbol, motion in found] + [
            moved(one.stretch, case.stage) - case.result("elongation", one.name)
            for one in self.members
            if case.is_written("elongation", one.name)
        ]
        known = reduce(fits[:2], ways, lambda _: False).solved
        work = moved(case.structure.work_of_loads(case.stage), case.stage).xreplace(known)
        if (travel := sp.expand(work / loads[0])).has(*ways, *loads) or not self.tally.in_numbers(travel):
            return None
        label = Scripts(parse_math(r"\delta"), self.page.variables[loads[0]].label)
        travel = self.tally.named(self.page.unused(label), travel, Role.CHANGE_IN_LENGTH)
        self.tally.frame("Use work and energy. The bar stays straight, so the load moves through", "")
        return loads[0] * travel

    def _work(self, found: list[tuple[Expr, Expr]]) -> Expr | None:
        """Of the full loads, in one of these movements, each with its motion."""
        case, moved = self.case, self.case.structure.moved
        work = moved(case.structure.work_of_loads(case.stage), case.stage)
        for symbol, motion in found:
            shown = moved(motion, case.stage)
            load = sp.cancel(work / shown) if shown != 0 else sp.S.Zero
            if load != 0 and not load.has(*case.structure.movements.values()):
                return load * symbol
        return None
