"""A torque and an energy have one dimension, but only an energy is measured in joules."""

from collections.abc import Mapping

from axialis.expressions.dimension_check import dimension_of
from axialis.expressions.expression import Expression
from axialis.problems.format.givens import Given
from axialis.problems.format.schema import BySystem, TemplateFile
from axialis.units import Dimension
from axialis.units import dimensions as dim

_JOULES = ("mJ", "J", "kJ", "MJ")


def moment_unit(
    formula: Expression,
    formulas: Mapping[str, Expression],
    dimensions: Mapping[str, Dimension],
    givens: Mapping[str, Given],
    file: TemplateFile,
) -> BySystem | None:
    """The units for a force times a length that may be a torque or a moment. None for anything else.

    N·m is never wrong for an energy, so joules are kept only where there is some sign of one.
    """
    if dimension_of(formula, dimensions) != dim.ENERGY:
        return None
    used, pending = set[str](), [formula]
    while pending:
        expression = pending.pop()
        if any(query.function == "energy" for query in expression.queries):
            return None
        pending += [formulas[name] for name in expression.names - used if name in formulas]
        used |= expression.names
    for name, given in givens.items():
        if name in used and given.dimension == dim.ENERGY:
            si, us = (source.unit.symbol for source in given.sources.values())
            return None if si in _JOULES else BySystem(si=si, us=us)
    # In format 1 every such answer was in joules. With a structure, it is nearly always a strain energy.
    is_formula_problem = file.structure is None and (file.format > 1 or file.figure.image is not None)
    return BySystem(si="N*m", us="in*lbf") if is_formula_problem else None
