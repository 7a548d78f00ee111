"""The `materials`, `givens` and `unstated` sections."""

from axialis.problems.format.givens import Dependent, Given, MaterialChoice, Source, parse_source, parse_step
from axialis.problems.format.materials import MATERIALS, Property, material_key
from axialis.problems.format.reading.source import TemplateSource
from axialis.problems.format.schema import GivenEntry, TemplateFile
from axialis.units import SYSTEMS, Quantity, System, parse_quantity
from axialis.units import dimensions as dim
from axialis.units.quantity import has_fraction, parse_number

_DIMENSIONS: dict[Property, dim.Dimension] = {
    "modulus": dim.STRESS,
    "expansion": dim.EXPANSION,
    "yield": dim.STRESS,
    "weight": dim.SPECIFIC_WEIGHT,
}


def read_materials(source: TemplateSource, file: TemplateFile) -> dict[str, MaterialChoice]:
    """The entries of `materials`, by name."""
    choices = {}
    for name, entry in file.materials.items():
        source.check_name(name, "materials", name)
        keys = [
            source.one_of(material_key(spelling), MATERIALS, "material", "materials", name, "one of")
            for spelling in entry.one_of
        ]
        named = zip(_DIMENSIONS, (entry.modulus, entry.expansion, entry.yield_, entry.weight), strict=True)
        choices[name] = MaterialChoice(tuple(keys), {of: given for of, given in named if given})
    return choices


def read_givens(
    source: TemplateSource, file: TemplateFile, materials: dict[str, MaterialChoice]
) -> dict[str, Given]:
    """Declares the template's own givens, and then those that its materials supply."""
    givens = {name: _read_given(source, name, entry) for name, entry in file.givens.items()}
    for name, given in givens.items():
        source.declare(name, given.dimension, "givens", name)
    for material, choice in materials.items():
        for of, name in choice.supplies.items():
            source.declare(name, _DIMENSIONS[of], "materials", material, of)
            givens[name] = Given(_DIMENSIONS[of], {})
    for material in materials.keys() & givens.keys():
        raise source.error(f"'{material}' is also the name of a given.", "materials", material)
    return givens


def read_unstated(source: TemplateSource, file: TemplateFile) -> dict[str, Quantity]:
    """Declares the sizes that are never printed."""
    sizes = {}
    for name, text in file.unstated.items():
        with source.at("unstated", name):
            sizes[name] = parse_quantity(text)
        source.declare(name, sizes[name].unit.dimension, "unstated", name)
    return sizes


def _read_given(source: TemplateSource, name: str, entry: GivenEntry | str) -> Given:
    path = ("givens", name)
    if isinstance(entry, str):
        entry = GivenEntry.model_validate({"si": entry, "us": entry})
    if (entry.from_ is None) != (entry.to is None) or (entry.about and entry.to):
        raise source.error("give 'from' and 'to' together, or 'about' alone.", *path)
    low = entry.from_ or entry.about
    sources: dict[System, Source] = {}
    for system, text in zip(SYSTEMS, (entry.si, entry.us), strict=True):
        with source.at(*path, system):
            if low is None:
                sources[system] = parse_source(text, reading=entry.reading)
            else:
                step, unit = parse_step(text, reading=entry.reading)
                high = source.expression(entry.to, *path, "to") if entry.to else None
                sources[system] = Dependent(unit, step, source.expression(low, *path, "from"), high)
    si, us = (sources[system].unit.dimension for system in SYSTEMS)
    if si != us:
        raise source.error(f"wrong dimension: {name} is {si} in SI but {us} in US units.", *path)
    with source.at(*path, "not"):
        excluded = None if entry.not_ is None else parse_number(entry.not_.removesuffix("."))
    return Given(si, sources, excluded, in_fractions=has_fraction(entry.us))
