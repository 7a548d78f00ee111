"""Values on a plot, in the units that the problem itself uses."""

from axialis.problems.variant import Variant
from axialis.units import Dimension, Quantity, Unit, default_unit, parse_unit, round_to_figures


def unit_for(variant: Variant, dimension: Dimension) -> Unit:
    """That of the first answer of this dimension, or else the usual one."""
    units = (answer.key.unit for answer in variant.answers.values())
    fitting = (unit for unit in units if unit.dimension == dimension and not unit.reading)
    return next(fitting, None) or default_unit(dimension, variant.units)


def printed(value: float, unit: Unit, *, bare: bool = False) -> str:
    """Markup to four significant figures, without trailing zeros. A half goes up, as in a solution's text."""
    return Quantity(
        round_to_figures(unit.from_si(value) * (1 + 1e-11), 4), parse_unit("") if bare else unit
    ).markup()
