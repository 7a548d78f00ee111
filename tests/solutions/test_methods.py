"""The method follows from the structure, for templates that do not ship as for those that do."""

import re
from pathlib import Path

import pytest
from support.proofreading import proofread, titles, transcript

import axialis
from axialis.problems.format.loading import parse_template
from axialis.problems.template import Template
from axialis.solutions import worked_solution

AUTHORING = Path(__file__).parents[1] / "data" / "authoring"
GIVENS = {"a": "1.2 m", "b": "0.9 m", "A": "500 mm^2", "E": "200 GPa", "P": "40 kN", "Q": "15 kN"}
GIVENS |= {"alpha": "12e-6 /degC", "dT": "40 degC", "g": "0.2 mm"}
ROD = "area: A, modulus: E"
TRUSS = (
    "points: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [a, b]}, pins: [A], rollers: {C: x}",
    dict.fromkeys(("A, B", "B, C", "A, D", "C, D", "B, D"), ROD),
)


def solution_of(supports, members, stage, *answers):
    listed = ", ".join(
        f"m{n}: {{ends: [{ends}], {make}}}" for n, (ends, make) in enumerate(members.items(), 1)
    )
    structure = f"{{{supports}, members: {{{listed}}}, stages: {{loaded: {{{stage}}}}}}}"
    words = set(
        "".join(c if c.isalnum() else " " for c in structure.replace("[A", "").replace("{A", "")).split()
    )
    givens = {name: value for name, value in GIVENS.items() if name in words}
    text = f"""
title: An instructor's own
givens: {{{", ".join(f"{name}: {{si: {value}, us: {value}}}" for name, value in givens.items())}}}
structure: {structure}
statement: "{" ".join(f"{{{{ {name}.eq }}}}" for name in givens)}"
answers: {{{", ".join(f'x{n}: {{ask: it, is: "{formula}"}}' for n, formula in enumerate(answers))}}}
"""
    variant = Template(parse_template(text, "own")).solve(givens, "si")
    solution = worked_solution(variant)
    proofread(variant, solution)
    assert not solution.shortfalls
    return solution


def test_a_determinate_bar_is_cut_and_summed():
    solution = solution_of(
        "along: y, points: {A: 0, B: -a, C: -a - b}, fixed: [A]",
        {"A, B": ROD, "C, B": ROD},
        "forces: {B: Q, C: -P}",
        "-uy(C)",
    )
    text = transcript(solution)
    assert titles(solution) == ["Internal forces", "Displacement", "Check"]
    assert "N₁ = P − Q" in text
    assert "= δ₁ + δ₂" in text
    assert "v_" not in text


@pytest.mark.parametrize(
    ("supports", "expected"),
    [
        ("points: {A: 0, B: a, C: a + b}, fixed: [C, A]", "δ_T + δ_P − δ_R = δ_T + δ_P − fR_A = 0"),
        (
            "points: {A: 0, B: a, C: a + b, D: a + b + g}, fixed: [A, D], gaps: {gap: {ends: [C, D]}}",
            "− fR_D = g",
        ),
    ],
)
def test_a_restrained_bar_is_released(supports, expected):
    warm = f"{ROD}, expansion: alpha"
    solution = solution_of(
        supports, {"A, B": warm, "B, C": warm}, "temperature: dT, forces: {B: Q}", "stress(m2)"
    )
    assert "Release the redundant" in titles(solution)[:2]
    assert expected in transcript(solution)


def test_a_truss_has_reactions_joints_and_a_unit_load():
    text = transcript(solution_of(*TRUSS, "forces: {D: [Q, -P]}", "force(m3)", "ux(D)"))
    assert "bar BD carries no force" in text.replace("Bar", "bar")
    assert "C_y = " in text
    assert "unit load" in text


def test_a_symmetric_truss_on_a_pin_and_a_roller_is_solved_by_halves():
    text = transcript(solution_of(*TRUSS, "forces: {B: [0, -P]}", "force(m4)", "-uy(B)"))
    assert "By symmetry" in text
    assert "work and energy" in text
    assert "N₄" not in text


def test_its_movements_are_measured_from_the_pin():
    text = transcript(solution_of(*TRUSS, "forces: {D: [0, -P]}", "ux(C)", "-uy(D)"))
    assert "By symmetry" in text
    assert "mirror point" not in text
    assert "Joint D moves to the right" in text
    assert "oint A moves" not in text


def test_a_sideways_movement_of_its_apex_needs_the_whole():
    assert "symmetry" not in transcript(solution_of(*TRUSS, "forces: {B: [0, -P]}", "ux(D)"))


@pytest.mark.parametrize(("anchor", "is_symmetric"), [("F", True), ("G", False)])
def test_a_support_that_settles_keeps_the_symmetry_if_it_is_the_middle_one(anchor, is_symmetric):
    solution = solution_of(
        "points: {A: [-a, 0], B: [0, 0], C: [a, 0], D: [-a, b], F: [0, b], G: [a, b]}, "
        "rigid: [[A, B, C]], pins: [D, F, G]",
        dict.fromkeys(("A, D", "B, F", "C, G"), ROD),
        f"forces: {{B: [0, -P]}}, move: {{{anchor}: [0, -g]}}",
        "force(m2)",
    )
    assert ("By symmetry" in transcript(solution)) == is_symmetric


def test_the_elimination_is_shown():
    solution = solution_of(
        "points: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a, b], F: [a + b, a]}, "
        "rigid: [[A, B, C]], pins: [A, D, F]",
        {"B, D": f"{ROD}, expansion: alpha", "C, F": ROD},
        "temperature: {m1: dT}, forces: {C: [0, -P]}",
        "force(m1)",
    )
    form = re.search(r"N₁ .* = (([\d.]+)N₁ [+−] [\d\s]+N)\n", text := transcript(solution))
    assert f"N₁a + ({form[1]})(a + b)" in text
    assert f"N₂ = ({form[2]})(" in text  # and not again from equilibrium
    assert "θ" not in text


@pytest.mark.parametrize(
    ("name", "present", "absent"),
    [
        ("symmetric-beam", "δ₁ = δ₂", "θ"),
        ("truss-algebra", "δ = 2U/P", "u_"),
        ("sketch-and-symbols", "δ_A = ", ",A"),
        ("find-on-plateau", "δ_res = s − δ′", "trial"),
        ("limit-load", "σ_res = σ₁ − σ′₁", "Trying"),
        ("two-thresholds", "P_L = ", "Trying"),
        ("unload-after-move", "δ_res = δ_p = δ − NL/(EA)", "B_x"),
        ("misfit-side", "δ_R = fR_C = s", "u_B"),
    ],
)
def test_templates_written_from_the_manual(name, present, absent):
    variant = axialis.load(AUTHORING / f"{name}.yaml").draw(seed=1, units="us")
    solution = worked_solution(variant)
    proofread(variant, solution)
    assert not solution.shortfalls
    assert present in transcript(solution)
    assert absent not in transcript(solution)


@pytest.mark.parametrize(
    ("warming", "words"),
    [
        ("dT", "B and C move down by δ₁ and δ₂"),
        ("-dT", "B and C move up by the shortenings of the bars, −δ₁ and −δ₂"),
    ],
)
def test_compatibility_is_told_in_the_sense_of_the_sketch(warming, words):
    solution = solution_of(
        "points: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a, b], F: [a + b, a]}, "
        "rigid: [[A, B, C]], pins: [A, D, F]",
        {"B, D": f"{ROD}, expansion: alpha", "C, F": ROD},
        f"temperature: {{m1: {warming}}}",
        "force(m1)",
    )
    assert words in transcript(solution)
