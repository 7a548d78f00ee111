"""What an author is told of a template that loads but is not what was meant, and the units that it gets."""

from fractions import Fraction
from math import hypot, pi

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.catalogue import SHIPPED, givens_of, keys_of, shipped
from support.exam_files import write_exam
from support.templates import AUTHORING, GIVENS, authored, edited

from axialis import AxialisError
from axialis.expressions.expression import parse_expression
from axialis.issuing.advice import about_the_template
from axialis.problems.format.givens import parse_source
from axialis.units import parse_quantity

IGNORED_HINT = ("answers:", "figure: {rigid: plate}\nanswers:")
CLOSED_FORMS = {
    "misfit-side": lambda a, b, d, E, s: {"N": s * E * pi * d**2 / (4 * (a + b))},
    "parallel-pair": lambda k1, k2, W: {"N1": W * k1 / (k1 + k2)},
    "shear-tension": lambda a, b, d_p, t, P, E: {
        "tau": 2 * P * b / (a * pi * d_p**2),
        "sigma_b": P * b / (a * d_p * t),
    },
    "sketch-and-symbols": lambda A1, L2, E, sigma_y, P, **_: {"delta_C": sigma_y * L2 / (1.5 * E)},
    "symmetric-beam": lambda A1, A2, P: {"N2": -P * A2 / (2 * A1 + A2)},
    "torque-in-joules": lambda a, b, T, **_: {"T_A": T * b / (a + b)},
    "truss-algebra": lambda a, b, h, P, **_: {"N3": -P * b * hypot(a, h) / (h * (a + b))},
}


def remarks(template):
    return "\n".join(about_the_template([template.draw(seed) for seed in range(3)]))


def test_verify_preview_and_generate_all_warn(run_axialis, tmp_path):
    text = (AUTHORING / "unload-after-move.yaml").read_text(encoding="utf-8")
    for old, new in (
        IGNORED_HINT,
        ("sigma_y}", "sigma_y, weight: gamma}"),
        ("statement:", "    again: {}\nstatement:"),
    ):
        text = text.replace(old, new)
    (tmp_path / "mine.yaml").write_text(text, encoding="utf-8")
    write_exam(tmp_path, "[mine.yaml]")
    for command in (
        "verify mine.yaml --draws 1 --jobs 1",
        "preview mine.yaml",
        "generate exam.yaml --copies 1",
    ):
        done = run_axialis(*command.split(), cwd=tmp_path)
        for words in ("gamma changes no answer", "'again' changes nothing", "figure.rigid is ignored"):
            assert words in done.stdout + done.stderr, command


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("weight-ignored", "the members carry their weight (gamma)"),
        ("unload-after-move", "is read as 'release: [B]'"),
        ("torque-in-joules", "has no figure"),
        ("truss-algebra", "bar3 would buckle"),
    ],
)
def test_the_remark_names_the_cause(name, words):
    assert words in remarks(authored(name))


def test_an_exam_whose_pins_buckle_is_issued_with_a_warning(run_axialis, tmp_path):
    write_exam(tmp_path, "[{template: axial/uniform-bar, givens: {P: -30 kN, A: 200 mm^2, L: 2 m}}]")
    done = run_axialis("generate", "exam.yaml", "--copies", 1, cwd=tmp_path)
    assert "in problem 1, on 1 of 1 sheets, bar would buckle" in done.stdout + done.stderr


def test_a_given_may_be_unneeded_on_purpose():
    extra = ("  L:", "  w: 1..9 by 1 mm\n  L:")
    assert "w changes no answer" in remarks(edited(extra))
    assert remarks(edited(extra, ("require:", "unneeded: [w]\nrequire:"))) == ""
    with pytest.raises(AxialisError, match="no given 'v'"):
        edited(("require:", "unneeded: [v]\nrequire:"))


def test_a_repeated_stage_or_a_force_on_a_support_changes_nothing():
    for stage in ("{forces: {C: [0, -P]}}", "{forces: {F: [0, -P]}}"):
        assert "'again' changes nothing" in remarks(edited(("statement:", f"    again: {stage}\nstatement:")))


def test_a_given_of_a_part_that_an_exam_leaves_out_is_no_fault():
    assert remarks(edited().adapt(parts=["N1"])) == ""


@pytest.mark.parametrize("template_id", SHIPPED)
def test_shipped_templates_draw_no_remark(template_id):
    assert about_the_template([shipped(template_id).draw(seed) for seed in range(2)]) == []


def test_a_torque_is_not_asked_in_joules_and_an_energy_is():
    def unit(template, name, units="si"):
        return template.draw(0, units).answers[name].key.unit.label

    assert [unit(authored("torque-in-joules"), "T_A", units) for units in ("si", "us")] == ["N·m", "in·lb"]
    assert unit(authored("torque-in-joules", ("400..900 by 50 N*m", "1..2 by 0.1 kN*m")), "T_A") == "kN·m"
    lever = "title: L\ngivens: {P: 1..9 by 1 kN, r: 2 m}\nstatement: A.\nanswers: {M: {ask: it, is: P*r}}"
    assert unit(edited(text="format: 2\n" + lever), "M") == "N·m"
    assert unit(shipped("axial/uniform-bar"), "U") == "J"


@pytest.mark.parametrize(
    ("name", "formula", "signed"),
    [
        ("s", "force(rod1)/(pi*d**2/4)", True),
        ("s", "stress(rod1)*a2/a1", True),
        ("s", "N1/(d*L)", False),
        ("tau_max", "stress(rod1)/2", False),
        ("s", "N1/(d*L), signed: true", True),
    ],
)
def test_only_an_axial_stress_is_tension_or_compression(name, formula, signed):
    answer = edited(("  delta:", f"  {name}: {{ask: it, is: {formula}}}\n  delta:")).draw().answers[name]
    assert answer.signed == bool(answer.positive) == signed


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("name", CLOSED_FORMS)
def test_templates_written_from_the_docs_give_their_closed_forms(name, units):
    variant = authored(name).draw(1, units)
    expected = CLOSED_FORMS[name](**givens_of(variant))
    assert {part: keys_of(variant)[part] for part in expected} == pytest.approx(expected)
    assert name != "shear-tension" or not any(answer.signed for answer in variant.answers.values())


def test_a_given_that_is_printed_by_its_size_is_known_as_such():
    assert shipped("axial/fixed-ends").definition.stated_by_size == {"P1", "P2"}
    assert edited(("It carries", "{# P.size #} Its P.size is")).definition.stated_by_size == set()


@pytest.mark.parametrize(
    ("text", "inches"),
    [
        ("1/16 in", 0.0625),
        ("1 1/2 in", 1.5),
        ("1-1/2 in", 1.5),
        ("½ in", 0.5),
        ("1¾ in", 1.75),
        ("-3/8 in", -0.375),
    ],
)
def test_a_fraction_is_read_wherever_a_length_is_typed(text, inches):
    assert parse_quantity(text).value == inches
    assert parse_source(text).options == (inches,)
    if "1-" not in text:  # which in an expression is a subtraction
        assert parse_expression(f"2*{text}").evaluate({}) == pytest.approx(2 * inches * 0.0254)


def test_fractions_in_ranges_pins_and_values_to_solve():
    ranged = edited(("0.5..0.875 by 0.125 in}", "1/2..7/8 by 1/8 in, not: 5/8}"))
    assert {ranged.draw(seed, "us").givens["d"].value for seed in range(20)} == {0.5, 0.75, 0.875}
    assert edited().adapt(givens={"d": "1 1/4 in"}).draw(0, "us").givens["d"].value == 1.25
    solved = edited(("It carries", "{{ d.fraction }} thick, it carries")).solve(GIVENS | {"d": "1 1/16 in"})
    assert givens_of(solved)["d"] == pytest.approx(1.0625 * 0.0254)
    assert "1\xa01/16\xa0in thick" in solved.statement
    solved = edited(("It carries", "{{ d.fraction }} thick, it carries")).solve(GIVENS | {"d": "1 1/2 in"})
    assert "1½\xa0in thick" in solved.statement


@pytest.mark.parametrize("text", ["1/0 in", "1 3/2 in", "1/2/3 in", "1.5/2 in", "1 2 in"])
def test_a_broken_fraction_is_refused(text):
    with pytest.raises(AxialisError):
        parse_quantity(text)


@given(st.integers(0, 99), st.integers(1, 63), st.sampled_from([" ", "-", "\xa0"]))
def test_any_mixed_number_has_its_value(whole, top, joint):
    part = Fraction(top, 64)
    assert parse_quantity(f"{whole}{joint}{part} in").value == whole + part


@pytest.mark.parametrize(("area", "is_arbitrary"), [("A", True), ("1.5*A", False)])
def test_a_key_that_depends_on_which_equal_segment_flows_is_reported(area, is_arbitrary):
    template = authored(
        "unload-after-move",
        ("B: L}", "M: L/3, B: L}"),
        ("rod: {ends: [A, B], area: A}", "rod: {ends: [M, B], area: A}"),
        ("  stages:", f"    stub: {{ends: [A, M], area: {area}, material: rod}}\n  stages:"),
    )
    told = remarks(template)
    assert ("the key for delta_res is only one of many" in told) == is_arbitrary
    assert "the key for P" not in told


def test_a_fourth_power_is_read_as_it_is_printed():
    typed = parse_quantity("5 mm^4")
    assert parse_quantity(typed.text()).si == typed.si
