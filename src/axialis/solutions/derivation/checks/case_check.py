"""What every check of a load case starts from: its members' forces, taken from as far down as they go."""

from collections.abc import Mapping

import sympy as sp

from axialis.problems.solving.analysis import Analysis
from axialis.solutions.algebra import Expr
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.cases.planning import Premise
from axialis.solutions.derivation.checks.tally import Tally
from axialis.solutions.derivation.structure.elements import Element, history_of
from axialis.solutions.script.variables import Role
from axialis.units.dimensions import STIFFNESS

MOST_MEMBERS = 4  # in one sum


def solved_alone(case: LoadCase) -> list[Premise]:
    """The equations from which a value was found outright."""
    moves = [one for one in case.equations.moves.values() if len(one.premises) == 1]
    return [one.premises[0] for one in moves if one.kept is None or one.premises[0].balance]


def stated_stress(case: LoadCase, member: Element) -> Expr | None:
    """A given, or minus one, if the condition of an inverse question sets the member's stress to that."""
    move = case.equations.moves.get(case.force(member)) if case.equations.conditions else None
    if move and move.formula is not None and member.member and member.member.section:
        stress = move.formula / case.laws.area(member)
        if any(one.is_Symbol and case.page.variables[one].given for one in (stress, -stress)):
            return stress
    return None


def force_of(case: LoadCase, member: Element) -> Expr:
    """From its stress, where that is known, so that a slip in an area shows too."""
    is_residual = case.superposed and member.member and member.member.yield_stress
    if is_residual or case.is_written("stress", member.name):
        return case.result("stress", member.name) * case.laws.area(member)
    if member.name in case.unloaded:
        return sp.S.Zero
    stress = stated_stress(case, member)
    return case.force(member) if stress is None else stress * case.laws.area(member)


def is_left_unstressed(case: LoadCase) -> bool:
    """Whether unloading by subtraction leaves no force, so that a balance would only say 0 = 0."""
    if not case.superposed:
        return False
    stages = case.superposed[0].stage.name, case.stage.name

    def is_unstressed(analysis: Analysis) -> bool:
        ends = {one.end.stage: one.end.forces for one in history_of(analysis).segments}
        peak, left = (max(map(abs, ends[stage].values())) for stage in stages)
        return left < 1e-9 * peak

    return case.page.observe(is_unstressed)


class CaseCheck:
    """Each of a subclass's checks says whether it applied, and was written."""

    def __init__(self, case: LoadCase, tally: Tally, refound: Mapping[str, Expr] | None = None) -> None:
        """`refound` has the force of any member that the check itself has worked out."""
        self.refound = refound or {}
        self.case, self.tally, self.page, self.laws = case, tally, case.page, case.laws
        self.members = [one for one in case.structure.members if one.name not in case.unloaded]

    @property
    def loads(self) -> list[Expr]:
        actions = self.case.model.actions(self.case.stage)
        return [value for (kind, _, _), value in actions.items() if kind == "forces"]

    def afresh(self, member: Element) -> Expr:
        """Its elongation from the givens and its stress, so that a slip in a flexibility shows."""
        force = self.refound.get(member.name) or force_of(self.case, member)
        return force * self.laws.compliance(member) + self.laws.free_growth(member, self.case.stage)

    def is_shortcut(self, symbol: Expr) -> bool:
        """Whether it is a flexibility or a free elongation. A check that reused one would repeat its slip."""
        variable = self.page.variables[symbol]
        is_of_member = variable.dimension == STIFFNESS**-1 or variable.role is Role.CHANGE_IN_LENGTH
        return is_of_member and symbol in self.page.constants
