"""Pint is the independent check on every unit that a student may type."""

import pint
import pytest

from axialis.grading.reading import Box, read_answer
from axialis.units import parse_unit
from axialis.units.names import BY_LABEL

# Our label, and Pint's name where it differs, under an SI unit that both spell alike.
UNITS = {
    "m": "m km dm cm mm μm nm in ft yd mil=thou μin=microinch",
    "N": "N mN daN kN MN GN kgf tf=force_metric_ton lb=lbf kip",
    "Pa": "Pa kPa MPa GPa bar psi ksi Msi=megapsi psf=lbf/ft**2 ksf=kip/ft**2",
    "J": "J μJ mJ kJ MJ",
    "kg": "kg g lbm=pound slug",
    "s": "s ms min h",
    "W": "W kW MW hp",
    "rad/s": "rpm Hz=revolution/s rps=revolution/s",
    "rad": "rad mrad μrad °=degree arcmin arcsec rev=revolution",
    "": "%=percent ‰=permille ε=m/m mε=mm/m με=ppm",
    "K": "K °C=delta_degC °F=delta_degF °R=degR",
}
ROWS = [
    (si, name.split("=")[0], name.split("=")[-1]) for si, names in UNITS.items() for name in names.split()
]


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def test_every_unit_is_checked():
    assert {label for _, label, _ in ROWS} == set(BY_LABEL)


def test_factors(registry):
    for si, ours, theirs in ROWS:
        expected = registry.Quantity(7, theirs).to(si).magnitude
        assert read_answer(f"7 {ours}", Box(parse_unit(si))).value == pytest.approx(expected, rel=1e-12), ours


def test_thermometer_readings(registry):
    for box in ("degC", "degF", "K"):
        for typed in ("degC", "degF", "K", "degR"):
            reading = read_answer(f"57 {typed}", Box(parse_unit(box).as_reading()))
            assert reading.value == pytest.approx(registry.Quantity(57, typed).to(box).magnitude, rel=1e-12)
