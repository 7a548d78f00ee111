import math

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from axialis import AxialisError
from axialis.units import Quantity, parse_quantity, parse_unit, plain_number
from axialis.units.table import UNIT_NAMES

IN_PINT = {
    "mil": "thou",
    "degC": "delta_degC",
    "degF": "delta_degF",
    "Msi": "megapsi",
    "psf": "lbf/ft**2",
    "lbm": "pound",
    "microstrain": "ppm",
}


def test_every_factor_agrees_with_pint():
    registry = pint.UnitRegistry()
    for name in (*UNIT_NAMES, "kip/in", "lbf/ft^3", "in*lbf"):
        expected = registry.Quantity(1, IN_PINT.get(name, name)).to_base_units().magnitude
        assert parse_unit(name).factor == pytest.approx(expected, rel=1e-12), name


def test_a_reading_differs_from_a_change():
    assert parse_quantity("95 degF").si == pytest.approx(52.7778, abs=1e-4)
    assert Quantity(95, parse_unit("degF").as_reading()).si == pytest.approx(308.15)


@pytest.mark.parametrize(
    ("typed", "figures", "printed"),
    [
        ("11.7e-6 /degC", None, "11.7 × 10⁻⁶/°C"),
        ("-0.0012 in", None, "−0.0012 in"),
        ("29000 ksi", None, "29000 ksi"),
        ("999.96 mm^2", 4, "1000 mm²"),
        ("2.5 lbf", 3, "2.50 lb"),
        ("30 deg", None, "30°"),
    ],
)
def test_printing(typed, figures, printed):
    assert parse_quantity(typed).text(figures) == printed


@given(st.floats(-1e12, 1e12), st.sampled_from(UNIT_NAMES))
def test_what_is_written_reads_back(value, unit):
    assert parse_quantity(f"{plain_number(value)} {unit}").value == pytest.approx(value, rel=1e-11)


@given(st.text("0123456789.,eE-+ /^*mkNin°C²", max_size=14))
def test_any_text_is_read_or_refused(text):
    try:
        assert math.isfinite(parse_quantity(text).value)
    except AxialisError as refusal:
        assert "'" in str(refusal)


@pytest.mark.parametrize("text", ["1,5 mm", "1 500 mm", "mm", "1e999 N", "1.2.3 m", "5 kn"])
def test_nothing_is_misread(text):
    with pytest.raises(AxialisError):
        parse_quantity(text)


@pytest.mark.parametrize(
    ("text", "symbol"),
    [("Nm", "N*m"), ("kN-m", "kN*m"), ("lb-ft", "lbf*ft"), ("in-kip", "in*kip"), ("lbm", "lbm")],
)
def test_a_force_and_a_length_may_be_run_together(text, symbol):
    assert parse_unit(text).symbol == symbol


@pytest.mark.parametrize("text", ["12e-6 /degC", "12e-6/K", "12e-6 1/K", "0.000012 1/°C", "1.2E-5 K^-1"])
def test_spellings_of_a_coefficient_of_expansion(text):
    assert parse_quantity(text).si == pytest.approx(12e-6)
