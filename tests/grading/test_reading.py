import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from axialis.grading.reading import Box, Unclear, is_blank, read_answer
from axialis.problems.format.questions import Direction
from axialis.units import parse_unit


def box(unit, *positive, bound=None):
    return Box(parse_unit(unit), tuple(map(Direction, positive)), bound)


STRESS, FORCE, KIPS = (box(unit, "tension") for unit in ("MPa", "kN", "kip"))
LOAD = box("kN")
ALLOWED = box("kN", "down", bound="most")
CHANGE = box("mm", "longer")
DROP = box("mm", "down")
JOINT = box("mm", "right")
VAGUE = box("mm")
SMALLEST = box("mm", bound="least")
RISE = box("degC", "rise")
FALL = box("degF", "fall")
READING = Box(parse_unit("degC").as_reading())
NUMBER = box("", "longer")
SHARE = box("%")
ANGLE = box("rad", "anticlockwise")
ENERGY = box("J")
TORQUE = box("N*m")
STIFFNESS = box("kN/mm")
SPIN = box("rad/s")
FREQUENCY = box("Hz")
POWER = box("kW")
BOXES = [value for value in list(globals().values()) if isinstance(value, Box)]

# Each row is a box, the value in its unit, and spellings of that value between bars.
READ = [
    (STRESS, -55.6, "-55.6|−55.6|–55.6|—55.6|- 55.6|minus 55.6|(-)55.6|(-55.6)|(-55.6 MPa)|-(55.6) MPa"),
    (STRESS, -55.6, "－５５．６ ＭＰａ|-٥٥٫٦|-55·6|-55,6|\u200e-55.6\xa0MPa\n|-55.6 ㎫|-55.6 MPa."),
    (STRESS, -55.6, '\'-55.6|=-55.6|="-55.6"|“-55.6 MPa”|≈ -55.6|~-55.6|about -55.6|-55.6 MPa (approx.)'),
    (STRESS, -55.6, "55.6 C|55.6C|55.6 MPa (c)|55.6 [C]|55.6 MPa, compression|55.6 (C) MPa|C 55.6 MPa"),
    (STRESS, -55.6, "55.6 MPa in compression|55.6 MPa comp.|55.6 COMPRESSIVE|(55.6) MPa (C)|55.6 MPa - C"),
    (STRESS, -55.6, "σ = -55.6|σ₁=-55.6|sigma_1,res = -55.6|σ ≈ -55.6|σ1 -55.6|σ = P/A = -55.6|1a) -55.6"),
    (STRESS, -55.6, "Answer: -55.6|the stress in rod 1 is -55.6|compressive stress = 55.6|(b) σ = -55.6"),
    (STRESS, -55.6, r"$\sigma_{1} = -55.6\,\text{MPa}$|-5.56\times10^{7}\ \mathrm{Pa}|-55.63 ≈ -55.6 MPa"),
    (STRESS, -55.6, "-55.6mpa|-55.6 MPA|-55.6 mPa|-55.6 megapascals|-55.6 M Pa|-55.6 (MPa)|-55.6 [N/mm²]"),
    (STRESS, -55.6, "-55.6 N/mm^2|-55.6 N mm-2|-55.6 N·mm⁻²|-55.6 n/mm**2|-55.6 MN/m2|-55.6 N/sq. mm"),
    (STRESS, -55.6, "-55.6 newtons per square millimetre|-55.6 N/(mm^2)|-556 bar|-55.6 N/mm squared"),
    (STRESS, -55.6, "-5.56e7 Pa|-5.56E+07 Pa|-5.56 × 10⁷ Pa|-5.56*10**7Pa|-55.6(10^6) Pa|-55.6(10)⁶ Pa"),
    (STRESS, -55.6, "-5.56·10^7 Pa|-5.56 X 10^(7) Pa|-5,56 10^7 Pa|-55,600,000 Pa|-55.600.000 Pa"),
    (STRESS, -55.6, "-55 600 000 Pa|-55'600'000 Pa|-5,56,00,000 Pa|-55,600.0 kPa|-55.600,0 kPa"),
    (STRESS, -55.6, "-55.6 Nmm-2|-5.56e7 Nm⁻²|55.6 MPa under compression|55.6 MPa compressive stress"),
    (STRESS, 55.6, "+55.6|55.6 T|55.6 MPa (T)|55.6 tension|55.6 MPa tensile|+55.6 (T)|55.60"),
    (STRESS, 6.894757, "1 ksi|1 KSI|1000 p.s.i.|1000 lb/in.²|1 kip/in2|1 k/in^2|1000 pounds per square inch"),
    (STRESS, 0, "0|-0|0.0 MPa|zero|0 (C)|(0)|0e5"),
    (FORCE, 21.6, "21.6 kn|21.6 Kn|21.6 kilo newtons|21.6 kilonewton|21,600 N|0.0216 MN|T = 21.6|21.6 k N"),
    (KIPS, 3, "3k|3 K|3 kips|3 KIPS|3000 lbs.|3,000 lbf|3000 pounds|3000#|3000 pound-force|3000 lb_f"),
    (KIPS, 3, "3 in tension|3 kip in tension|3000 lb (T)"),
    (CHANGE, 0.243, ".243|,243|0.243 MM|243 um|243 μm|243 microns|2.43x10-4 m|2.43 e −4 m|0.000 243 m"),
    (CHANGE, 0.243, "0.243 mm elongation|0.243 mm (longer)|0.243 mm (T)|0.243 increase|ΔL = 0.243"),
    (CHANGE, -0.243, "0.243 mm shortening|0.243 (contraction)|-0.243 mm shorter|0.243 mm (C)|-.243"),
    (
        CHANGE,
        38.1,
        '1 1/2 in|1-1/2 in.|1½"|1 ½ inches|3/2 in|1¹⁄₂ in|1.5″|1500 mils|1/8 ft|1.5 in elongation',
    ),
    (CHANGE, -2, "2 mm decrease in length"),
    (CHANGE, -38.1, "-1 1/2 in|1.5 in (C)"),
    (CHANGE, 1, "10^-3 m|10⁻³ m|1.|1. mm"),
    (DROP, 0.5, "0.5 mm down|0.5 downwards|0.5 mm ↓|down 0.5 mm|0.5 (drop)"),
    (DROP, -0.5, "0.5 mm up|-0.5 upward"),
    (JOINT, -0.5, "0.5 mm to the left|0.5 ←"),
    (RISE, 50, "50 C|50°C|50 ºC|50℃|50 ° c|50 deg C|50 degrees Celsius|50 K|90 F|90 degF|50 C°|50°|50 oC"),
    (RISE, 50, r"50 degrees|50 °C rise|ΔT = 50|+50 K|90 °R|50^\circ C|50 (°C)|50 deg. C"),
    (RISE, -50, "50 °C drop|50 C (decrease)|a drop of 50 °C|decreases by 50 K"),
    (FALL, 90, "90 F drop|50 °C colder"),
    (READING, 35, "35 C|95 F|308.15 K|308.15 kelvin|554.67 R|35°|T = 35"),
    (READING, -40, "-40 °F|233.15 K"),
    (NUMBER, 0.00045, "450 µε|450 microstrain|450 ue|450μ|0.045 %|0.045 per cent|4.5e-4 in/in|0.45 mm/m"),
    (SHARE, 28, "28|28%|28 percent|28 ％"),
    (ANGLE, math.pi / 180, "1°|1 deg|1 degree|17.45329 mrad|0.01745329 radians|1° ccw|1° counter-clockwise"),
    (ANGLE, -math.pi / 180, "1° clockwise|1 deg (CW)|-60'|-3600″|-60 arcmin"),
    (
        ENERGY,
        31,
        "31 joules|31 Nm|31 N·m|31 N-m|31 N.m|31 n m|31000 Nmm|31 kN mm|31 kN*mm|0.031 knm|31000 mJ",
    ),
    (
        ENERGY,
        1.355818,
        "12 in-lb|12 lb·in.|12 in.-lbf|1 ft lb|1 ftlbs|12 inch-pounds|0.012 kip-in|0.012 k-in",
    ),
    (STIFFNESS, 40, "40 MN/m|40000 N/mm|4e7 N m^-1|40 kn/mm|40 kN per mm"),
    (SPIN, math.tau, "60 rpm|60 r/min|1 rev/s|1 Hz|360 deg/s|6.283185 1/s|6.283185 s⁻¹|6.283185 rad/sec"),
    (STRESS, -55.6, "-55.6 MPa (3 s.f.)|-55.6 (3sf)|-55.6 MPa to 1 d.p.|-55.6 MPa, 3 sig figs|-55.6 [1dp]"),
    (STRESS, -55.6, "-55.6 MPa (to three significant figures)|-55.6 MPa (rounded)|55.6 (C) (3 SF)|-55.6 ✓"),
    (STRESS, -55.6, r"\boxed{-55.6 \text{ MPa}}|\[\boxed{\sigma_{1} = -5.56\times10^{7}\,\mathrm{Pa}}\]"),
    (STRESS, -55.6, r"**-55.6 MPa**|\SI{-55.6}{MPa}|$-55.6~\mathrm{MPa}$|\mathbf{-55{,}6}\ \text{N/mm}^{2}"),
    (STRESS, -55.6, "-55.6 MPa (-8.06 ksi)|-55.6 MPa [−8060 psi]|-55.6 MPa or -8.06 ksi|-55.6 (≈ -8.1 ksi)"),
    (STRESS, -55.6, "55.6 MPa (8.06 ksi) compression|-55.6 MPa / -8.06 ksi|-55.6 MPa, -55.6 N/mm2"),
    (STRESS, -55.6, "-55,6 МПа|-55,6 мпа|-55,6 Н/мм²|-55.6兆帕|-566.9622 кгс/см2"),
    (STRESS, -55.6, "-566.9622 kg/cm²|-566.9622 kgf/cm2|-5.669622 kp/mm2|-5669.622 tonnes/m^2"),
    (STRESS, -55.6, "σ = -50/0.9 = -55.6|σ = N/A = -50 kN/900 mm² = -55.6 MPa|-50/900 = -55.6 MPa"),
    (STRESS, -55.6, r"σ = 200e3(-2.78e-4) = -55.6|\sigma = \frac{-50.04}{0.9} = -55.6|∴ σ = -55.6"),
    (FORCE, 9.80665, "1000 kg|1000 kgf|1 tonne|9,80665 кН"),
    (RISE, 37.2, "37.2'C|37.2'|37.2⁰C|37.2*C|37.2^oC|37.2 °С|37.2`C|66.96'F|ΔT = 59.2 - 22 = 37.2 °C"),
    (NUMBER, 0.271, "0.271 (unitless)|0.271 dimensionless|0.271, no units|0.271 [-]|0.271 (27.1 %)"),
    (NUMBER, 198, "198 times|198x|198×"),
    (SMALLEST, 23.5, "d ≥ 23.5 mm|d>=23.5|≥23.5|d > 23.5|at least 23.5 mm|23.5 mm (min)|23.5 mm or more"),
    (SMALLEST, 23.5, r"Ø23.5|⌀ 23.5 mm|φ23.5|23.5 mm dia.|d_{min} \geq 23.5|d = Ø23.5|23.5 mm Ø"),
    (ALLOWED, 94.1, "P ≤ 94.1 kN|<94.1|at most 94.1|94.1 kN max|94.1 kN down|max. 94.1 kN"),
    (TORQUE, 450, "450 N·m|450 Nm|0.45 kN-m|331.903 lb-ft"),
    (FREQUENCY, 2, "2 Hz|120 rpm|2 rev/s|2 1/s|12.56637 rad/s"),
    (POWER, 7.456999, "10 hp|7456.999 W|7.456999 kJ/s"),
]
UNCLEAR = [
    (STRESS, "more than one number", "-55.6 MPa (-9.5 ksi)|-55.6 MPa (8.06 ksi)|-55.6 or -56|-55.6 (-56.5)"),
    (STRESS, "bears on", "σ = 55.6 or σ = 67.9|σ x 10^3 = 8|σ = 5 - 1; τ = 3"),
    (STRESS, "not a known unit", "55.6 R|55.6 MPa/mm2|55.6 s"),
    (SMALLEST, "range", "d ≤ 23.5 mm|20 < d < 30|d ≥ 20 ≥ 3"),
    (ALLOWED, "range", "P ≥ 94.1"),
    (ANGLE, "prefix", "0.4 m"),
    (STRESS, "no number", "see my sheet|nan|inf|-|?|MPa|n/a"),
    (STRESS, "more than one number", "-55.6 or -67.9|9**9**9|55.6; 67.9|50-60|3*4|55.6/2|1/2/2031|5.56x107"),
    (STRESS, "more than one number", "2.4x10e-4|2.4e^-4|55.6 MPa 2|0x10|1_000|55, 6"),
    (STRESS, "not one number", "55.6 67.9|1.2.3|1,23,4|12 34|1,234.567,8"),
    (STRESS, "range", "55.6 ± 0.2|55.6 +/- 1|<55.6|≥ 5|σ != 5"),
    (STRESS, "contradict", "-55.6 MPa (T)|+55.6 (C)|55.6 tension compression|tension = -5"),
    (STRESS, "Brackets", "(55.6)|(55.6 MPa)|(55.6) MPa"),
    (STRESS, "more than one sign", "--55.6|-(-55.6)"),
    (STRESS, "not a known unit", "55.6 apples|55.6-|55.6 MPa?|5e|55.6 MPa not|55.6 MPa in bar"),
    (STRESS, "bears on", "x = 5, y = 6|55 = 67|-σ = 55.6|σ (ksi) = 8|σ in psi = 8|1:2|2σ = 5|8 ksi = 55.2"),
    (STRESS, "too large or too small", "1e999|1e-999|10^400|1e99999999999999999999"),
    (STRESS, "longer than", "1" * 201),
    (STRESS, "prefix", "55.6k|55.6 M"),
    (STRESS, "part's letter", "(c) 55.6"),
    (STRESS, "zero", "1/0"),
    (STRESS, "mixed number", "1 3/2|1 500/600"),
    (STRESS, "more than one number", "55\n600"),
    (STRESS, "may be a name", "C = 55.6"),
    (STRESS, "dash", "Ans - 55.6|σ1 – 55.6 MPa|answer- 55.6"),
    (FORCE, "tonnes", "2 t"),
    (FORCE, "prefix", "21.6 k"),
    (FORCE, "capital", "0.0216 mn"),
    (LOAD, "which sign", "21.6 kN (C)|21.6 down"),
    (DROP, "which sign", "0.5 mm left|0.5 mm longer"),
    (VAGUE, "which sign", "0.5 mm down"),
    (DROP, "contradict", "-0.5 mm down"),
    (READING, "thermometer", "15 °C rise"),
]


@pytest.mark.parametrize(
    ("box", "value", "text"), [(box, value, text) for box, value, texts in READ for text in texts.split("|")]
)
def test_reads(box, value, text):
    assert read_answer(text, box).value == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("box", "cause", "text"),
    [(box, cause, text) for box, cause, texts in UNCLEAR for text in texts.split("|")],
)
def test_refuses_with_the_cause(box, cause, text):
    with pytest.raises(Unclear, match=cause):
        read_answer(text, box)


@pytest.mark.parametrize("text", ["5 kN", "5 KN", "5 mm", "5 N/mm", "5 °C", "5 kg", "5 %", "5 lb"])
def test_another_dimension_has_no_value(text):
    assert read_answer(text, STRESS).value is None


@pytest.mark.parametrize(
    ("text", "mark", "number", "rival"),
    [
        ("21,578", "point", 21578, 21.578),
        ("21.578", "point", 21.578, 21578),
        ("21,578", "comma", 21.578, 21578),
        ("-21.578", "comma", -21578, -21.578),
        ("0.578", "comma", 0.578, None),
        ("21.58", "comma", 21.58, None),
        ("1.578e3", "point", 1578, None),
        ("1,234,567", "comma", 1234567, None),
    ],
)
def test_only_a_lone_separator_before_three_digits_has_a_rival(text, mark, number, rival):
    reading = read_answer(text, FORCE, mark)
    assert (reading.number, [each.number for each in reading.rivals]) == (number, [rival] if rival else [])


def test_says_how_it_was_read():
    assert read_answer("8.07 KSI (C)", STRESS).text == "−8.07 ksi = −55.641 MPa"
    assert read_answer("55,6", STRESS).text == "55.6 MPa"


def test_invisible_text_is_blank():
    assert is_blank(" \u200b\xa0\ufeff\t")


FRAGMENTS = [
    *"0123456789.,-+ /*^()[]=:'\"eExCTk°%½²⁻·\\${}\0",
    "10",
    "mm",
    "N",
    "MPa",
    "in",
    "deg",
    "down",
    "per",
]


@settings(max_examples=1500)
@given(
    st.text(max_size=60)
    | st.lists(st.sampled_from(FRAGMENTS), max_size=14).map(lambda parts: "5" + "".join(parts)),
    st.sampled_from(BOXES),
    st.sampled_from(["point", "comma"]),
)
def test_any_text_is_read_or_refused(text, box, mark):
    try:
        reading = read_answer(text, box, mark)
    except Unclear as cause:
        assert str(cause).endswith(".")
    else:
        assert reading.text
        assert reading.value is None or math.isfinite(reading.value)


@given(
    st.floats(1e-9, 1e12), st.sampled_from([1, -1]), st.sampled_from(["{!r}", "{:.9e}", "{:,.15f}", "{:.9G}"])
)
def test_printed_numbers_come_back(size, sign, form):
    text = form.format(sign * size)
    assert read_answer(text, STRESS).value == pytest.approx(sign * size, rel=1e-5)
    continental = text.translate(str.maketrans(".,", ",."))
    assert read_answer(continental, STRESS, "comma").value == pytest.approx(sign * size, rel=1e-5)
