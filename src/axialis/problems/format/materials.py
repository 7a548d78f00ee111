"""Real materials, with the typical values that handbooks print in each unit system.

The US values are those of US tables, not conversions of the SI ones, so that both are round numbers.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from axialis.units import SYSTEMS, Quantity, System, parse_unit

Property = Literal["modulus", "expansion", "yield", "weight"]
_Both = tuple[float, float]

_UNITS: dict[Property, tuple[str, str]] = {
    "modulus": ("GPa", "ksi"),
    "expansion": ("/degC", "/degF"),
    "yield": ("MPa", "ksi"),
    "weight": ("kN/m^3", "lbf/ft^3"),
}
_RESEMBLES = 0.12


@dataclass(frozen=True)
class Material:
    """Each pair of values is in SI units and then in US units."""

    name: str
    designation: str  # the name with its grade, as a statement first prints it
    modulus: _Both
    expansion: _Both
    strength: _Both  # the yield stress, or the crushing or breaking stress of what does not yield
    weight: _Both  # specific weight
    poisson: float
    family: str = "metal"
    key: str = ""  # what a template calls it, where grades share a name

    def value(self, of: Property, system: System) -> Quantity:
        """The handbook value, in that system's usual unit."""
        column = SYSTEMS.index(system)
        values: _Both = getattr(self, "strength" if of == "yield" else of)
        return Quantity(float(values[column]), parse_unit(_UNITS[of][column]))

    def misfit(self, values: Mapping[Property, float], system: System) -> float:
        """The largest relative difference between these SI values and the handbook's."""
        return max((abs(si / self.value(of, system).si - 1) for of, si in values.items()), default=0.0)


_STEEL = Material("steel", "A36 steel", (200, 29000), (11.7e-6, 6.5e-6), (250, 36), (77, 490), 0.30)

_ALL = (
    _STEEL,
    replace(_STEEL, name="high-strength steel", designation="A992 high-strength steel", strength=(345, 50)),
    replace(_STEEL, name="alloy steel", designation="heat-treated alloy steel", strength=(690, 100)),
    replace(_STEEL, designation="cold-drawn steel", strength=(1400, 200), key="steel wire"),
    Material(
        "stainless steel",
        "cold-rolled 302 stainless steel",
        (190, 28000),
        (17.3e-6, 9.6e-6),
        (520, 75),
        (78, 495),
        0.27,
    ),
    Material("aluminium", "6061-T6 aluminium", (70, 10000), (23.6e-6, 13.1e-6), (240, 35), (26.5, 169), 0.33),
    Material(
        "aluminium",
        "2014-T6 aluminium",
        (73, 10600),
        (23e-6, 12.8e-6),
        (410, 60),
        (27.5, 175),
        0.33,
        key="aluminium 2014",
    ),
    Material(
        "aluminium",
        "7075-T6 aluminium",
        (72, 10400),
        (23.6e-6, 13.1e-6),
        (500, 73),
        (27.5, 175),
        0.33,
        key="aluminium 7075",
    ),
    Material("brass", "cold-rolled brass", (105, 15000), (20.9e-6, 11.6e-6), (410, 60), (83, 529), 0.34),
    Material("bronze", "manganese bronze", (105, 15000), (21.6e-6, 12e-6), (330, 48), (82, 522), 0.34),
    Material("copper", "hard-drawn copper", (120, 17000), (16.9e-6, 9.4e-6), (265, 38), (87.5, 557), 0.34),
    Material("titanium", "Ti-6Al-4V titanium", (115, 16500), (9.5e-6, 5.3e-6), (830, 120), (43.5, 277), 0.34),
    Material("magnesium", "AZ31 magnesium", (45, 6500), (25.2e-6, 14e-6), (200, 29), (17.4, 110), 0.35),
    Material("Monel", "cold-worked Monel 400", (180, 26000), (13.9e-6, 7.7e-6), (585, 85), (86.5, 551), 0.32),
    Material("Invar", "Invar 36", (141, 20500), (1.3e-6, 0.7e-6), (275, 40), (79, 503), 0.29),
    Material(
        "cast iron", "malleable cast iron", (165, 24000), (12.1e-6, 6.7e-6), (230, 33), (71.5, 456), 0.27
    ),
    Material(
        "concrete",
        "medium-strength concrete",
        (25, 3600),
        (9.9e-6, 5.5e-6),
        (28, 4),
        (23, 145),
        0.20,
        "concrete",
    ),
    Material(
        "timber", "Douglas fir timber", (13, 1900), (4e-6, 2.2e-6), (50, 7.2), (4.7, 30), 0.29, "timber"
    ),
    Material("nylon", "nylon 6/6", (2.8, 400), (90e-6, 50e-6), (45, 6.5), (11.2, 71), 0.40, "plastic"),
    Material("acrylic", "cast acrylic", (3.1, 450), (72e-6, 40e-6), (70, 10), (11.6, 74), 0.37, "plastic"),
    Material("PVC", "unplasticised PVC", (3.1, 450), (70e-6, 39e-6), (45, 6.5), (14, 90), 0.40, "plastic"),
    Material(
        "polypropylene", "polypropylene", (1.4, 200), (100e-6, 56e-6), (33, 4.8), (8.9, 57), 0.42, "plastic"
    ),
    Material(
        "hard rubber", "hard rubber", (1.5, 220), (77e-6, 43e-6), (50, 7.2), (11.8, 75), 0.39, "plastic"
    ),
)
MATERIALS = {each.key or each.name.lower(): each for each in _ALL}


def material_key(spelling: str) -> str:
    """Its key in MATERIALS, whatever the capitals or the spelling of aluminium."""
    return " ".join(spelling.lower().replace("aluminum", "aluminium").split())


def resembling(choices: Sequence[str], values: Mapping[Property, float], system: System) -> list[str]:
    """Those of `choices` that could have these SI values, the closest first."""
    ranked = sorted(choices, key=lambda key: MATERIALS[key].misfit(values, system))
    return [key for key in ranked if MATERIALS[key].misfit(values, system) <= _RESEMBLES]


def name_for(choices: Sequence[str], values: Mapping[Property, float], system: System) -> str:
    """What to call a material that is known only by its values: never by a name that they contradict."""
    matches = resembling(choices, values, system) or resembling(list(MATERIALS), values, system)
    return MATERIALS[matches[0]].name if matches else MATERIALS[choices[0]].family
