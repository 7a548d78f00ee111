"""Givens that a user supplies in place of a template's: values to solve, or an exam's pins and ranges."""

import math
from collections.abc import Mapping
from dataclasses import replace

from axialis.errors import AxialisError, suggestion
from axialis.problems.format.definition import Definition
from axialis.problems.format.givens import Alternatives, Dependent, Given, Range, Source, parse_source
from axialis.problems.format.materials import MATERIALS, material_key, resembling
from axialis.units import SYSTEMS, Quantity, System, Unit, default_unit, parse_quantity
from axialis.units import dimensions as dim

Pin = str | float | Mapping[str, str | float]

_ANGLES = ("rad", "mrad", "deg")
_SIZES = (dim.LENGTH, dim.AREA, dim.STIFFNESS, dim.MASS, dim.SPECIFIC_WEIGHT)


def read_values(definition: Definition, typed: Mapping[str, object], system: System) -> dict[str, Quantity]:
    """Every given of the template, from text such as '25 in', checked for its dimension and its sign."""
    for name in typed:
        _known(definition, str(name), list(definition.givens))
    missing = [name for name in definition.givens if name not in typed]
    if missing:
        raise AxialisError(f"{definition.id} also needs: {', '.join(missing)}.")
    values = {}
    for name in definition.givens:
        value = typed[name]
        try:
            quantity = value if isinstance(value, Quantity) else parse_quantity(str(value))
        except AxialisError as error:
            raise AxialisError(f"The given {name}: {error}") from None
        unit = _checked_unit(definition, name, quantity.unit, quantity.value, system)
        values[name] = Quantity(quantity.value, unit)
    return values


def pinned(definition: Definition, pins: Mapping[str, Pin]) -> Definition:
    """The definition with some givens drawn from other values, or with other materials."""
    givens, materials = dict(definition.givens), dict(definition.materials)
    for name, pin in pins.items():
        if _known(definition, name, [*givens, *materials]) in materials:
            keys = tuple(map(material_key, str(pin).split("|")))
            for key in keys:
                if key not in MATERIALS:
                    raise AxialisError(f"There is no material '{key}'.{suggestion(key, MATERIALS)}")
            materials[name] = replace(materials[name], one_of=keys)
            continue
        texts = pin if isinstance(pin, Mapping) else dict.fromkeys(SYSTEMS, pin)
        if not texts or not texts.keys() <= set(SYSTEMS):
            raise AxialisError(
                f"The given {name} takes a value, a range, or one of each under 'si' and 'us'."
            )
        given = givens[name]
        sources = {
            system: _source(definition, name, str(texts[system]), system)
            for system in SYSTEMS
            if system in texts
        }
        givens[name] = Given(given.dimension, {**given.sources, **sources}, in_fractions=given.in_fractions)
    for slot, choice in materials.items():
        fixed = {
            of: source.unit.to_si(sum(source.ends) / 2)
            for of, name in choice.supplies.items()
            for source in givens[name].sources.values()
            if not isinstance(source, Dependent)
        }
        if fixed:
            fitting = resembling(choice.one_of, fixed, "si") or resembling(list(MATERIALS), fixed, "si")[:1]
            materials[slot] = replace(choice, one_of=tuple(fitting) or choice.one_of)
    return replace(definition, givens=givens, materials=materials)


def _known(definition: Definition, name: str, known: list[str]) -> str:
    if name not in known:
        raise AxialisError(f"{definition.id} has no given '{name}'.{suggestion(name, known, list_up_to=30)}")
    return name


def _source(definition: Definition, name: str, text: str, system: System) -> Source:
    try:
        source = parse_source(text)
    except AxialisError as error:
        raise AxialisError(f"The given {name}: {error}") from None
    return replace(source, unit=_checked_unit(definition, name, source.unit, source.ends[0], system))


def _checked_unit(definition: Definition, name: str, unit: Unit, lowest: float, system: System) -> Unit:
    given = definition.givens[name]
    source = given.sources.get(system)
    usual = source.unit if source else default_unit(given.dimension, system)
    # A bare number is not taken for an angle or a percentage: 30 could be degrees or radians.
    if (
        unit.dimension != given.dimension
        or (unit.symbol in _ANGLES) != (usual.symbol in _ANGLES)
        or (usual.symbol == "%" and not unit.symbol)
    ):
        found = f"'{unit.symbol}' measures {_in_words(unit)}" if unit.symbol else "it has no unit"
        example = f", in {usual.symbol} for example" if usual.symbol else ""
        raise AxialisError(
            f"The given {name} has the wrong dimension: it must be {_in_words(usual)}{example}, but {found}."
        )
    unit = unit.as_reading() if given.reading else unit
    si = unit.to_si(lowest)
    if (si and not 1e-30 < abs(si) < 1e30) or math.isnan(si):
        raise AxialisError(f"The given {name} is far outside any real size.")
    if given.reading and si < 0:
        raise AxialisError(f"The given {name} is below absolute zero.")
    if si < 0 and _is_a_size(definition, name, source):
        raise AxialisError(f"The given {name} cannot be negative.")
    return unit


def _in_words(unit: Unit) -> str:
    return "an angle" if unit.symbol in _ANGLES else str(unit.dimension)


def _is_a_size(definition: Definition, name: str, source: Source | None) -> bool:
    """A negative length would silently turn a member round. Misfits and movements do have a sign."""
    dimension = definition.givens[name].dimension
    if source is None:
        return dimension == dim.STRESS
    if dimension not in _SIZES or (isinstance(source, Range | Alternatives) and source.ends[0] < 0):
        return False
    stages = definition.structure.stages if definition.structure else ()
    signed = [misfit.amount for stage in stages for misfit in stage.misfits.values()]
    signed += (part for stage in stages for movement in stage.movements.values() for part in movement)
    return not any(name in expression.names for expression in signed)
