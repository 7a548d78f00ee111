"""Choosing the checks of equality. Each rests on something that did not give the values it tests."""

import sympy as sp

from axialis.problems.solving.analysis import Analysis
from axialis.solutions.derivation.cases.load_case import LoadCase
from axialis.solutions.derivation.checks.case_check import is_left_unstressed
from axialis.solutions.derivation.checks.energy import Energy
from axialis.solutions.derivation.checks.equilibrium import Equilibrium
from axialis.solutions.derivation.checks.forwards import Forwards
from axialis.solutions.derivation.checks.lengths import Lengths
from axialis.solutions.derivation.checks.movements import Movements
from axialis.solutions.derivation.checks.tally import Tally, tried
from axialis.solutions.derivation.writing.symbol_table import ordered
from axialis.solutions.script.lines import agree
from axialis.solutions.script.variables import Role, Variable
from axialis.units.dimensions import FORCE


def write_second_route(case: LoadCase, tally: Tally, example: Analysis) -> None:
    """The first that applies, and equilibrium too if a wrong force could get past that."""
    movements, energy, equilibrium = Movements(case, tally), Energy(case, tally), Equilibrium(case, tally)
    if is_left_unstressed(case):
        tried(movements.plastic_set)
        return
    if case.superposed:
        if case.laws.names_flexibilities:  # a slip in one would run through all that follows, unseen
            tried(Lengths(case.superposed[1], tally).check)
        equilibrium.of_residuals()
        tried(movements.permanent_set)
        return
    routes = (
        movements.geometry,
        movements.superposition,
        energy.stored,
        Forwards(case, tally).from_load,
        Lengths(case, tally).check,
        energy.virtual_work,
    )
    is_checked = not case.model.numerical and any(map(tried, routes))
    if _is_from_statics(case):
        return
    if not is_checked or (case.model.degree and not _catches_wrong_forces(case, example)):
        tried(equilibrium.check)


def _is_from_statics(case: LoadCase) -> bool:
    """Whether yielding left a bar on one axis to equilibrium alone, which then has no equation to spare."""
    if not (case.model.plan.along and case.regime.flowing) or case.model.numerical:
        return False
    used = (one for move in case.equations.moves.values() for one in move.premises)
    return all(one.balance or one in case.equations.conditions for one in used)


def _catches_wrong_forces(case: LoadCase, example: Analysis) -> bool:
    """Whether the checks so far fail for someone who gets any one force wrong, and carries on."""
    page = case.page

    def passes(wrong: Variable) -> bool:
        values: dict[Variable, float] = {}
        for variable, evaluate in page.program:
            values[variable] = evaluate(values, example) * (1.01 if variable is wrong else 1)
        return agree(page.checks, values)

    members = [one for one in case.structure.members if one.name not in case.unloaded]
    forces = [case.force(one) for one in members if case.is_written("force", one.name)]
    forces += [
        one
        for one, variable in page.variables.items()
        if variable.role is Role.COEFFICIENT and variable.dimension == FORCE and one in page.homes
    ]
    return not any(passes(page.variables[one]) for one in ordered(sp.Tuple(*forces)))
