"""Bars on one axis are solved without detours, and each symbol is met where it is needed."""

import re

import pytest
from support.catalogue import shipped
from support.proofreading import blocks_of, proofread, prose, titles, transcript

from axialis.markup import to_plain
from axialis.solutions import Equation, Figure, Solution, worked_solution


def solved(template_id, units="si", *, figures=False):
    variant = shipped(template_id).draw(seed=1, units=units)
    solution = worked_solution(variant, figures=figures)
    proofread(variant, solution)
    return solution


@pytest.mark.parametrize(
    ("template_id", "present", "absent"),
    [
        ("thermal/prestressed-wire", "σ = σ₀ − Eα", "R_B"),
        ("thermal/bolt-shear", "δ_N = NL/(EA)", "_R"),
        ("residual/heated-bar", "N₁ = N₂ = −", "R_C = −N₂"),
        ("gap/rod-in-cylinder", "P = s/(f₁ + f₂)", "f₂N₂"),
        ("impact/stepped-post", "δ_st = WL₁/(EA₁) + WL₂/(EA₂)", "−δ₁"),
        ("thermal/pinned-strips", "ΔT/(2E₁A₁ + E₂A₂)", "1/(E₁A₁)"),
        ("gap/equal-reactions", "s = (N₁L₁ + N₂L₂)/(EA)", "δ_R"),
        ("misfit/short-rod", "s − f₁N₁ = rf₂N₂", "f₁N₁ − s"),
        ("rigid-bar/three-wires", "Wa − N₂a − Pb = 0", "4N_2,slack"),
        ("rigid-bar/triangular-frame", "ΔT_slack = rN_1,slack/", "ε_N"),
        ("limit/collapse-load", "N₁a₁ + N₂a₂ − Pc = 0", "P_Lc"),
        ("gap/close-and-reopen", "δ_T − δ_P,open = s", "R_D,hot"),
        ("gap/short-post", "P_close = 2E₁A₁s/L", "1,close"),
        ("impact/rubber-pad", "δ_total = δ_post + δ_pad", "N₁"),
        ("bolt-sleeve/find-temperature", "ε_N,2 = −σ_c/E₂", "ε_N,1 = N₁"),
        ("bolt-sleeve/nut-turn-and-heat", "N_1,tight = np/", "N_2,tight = −N_1,tight = "),
        ("axial/bored-bar", "= 1 − λ + λ/(1 − β²) − 1 =", "N₂ = N₁"),
        ("axial/bored-bar", "N₁ = N₂ = P", "N₁ = P"),
    ],
)
def test_the_short_way_is_taken(template_id, present, absent):
    text = transcript(solved(template_id))
    assert present in text
    assert absent not in text


def test_a_load_that_reopens_the_gap_is_left_out_of_the_first_step():
    solution = solved("gap/close-and-reopen")
    assert not re.search(r"(?<!M)P", transcript(Solution(solution.steps[:3])))
    assert "δ_P = " in transcript(solution)


def test_an_inverse_question_has_its_step_of_compatibility():
    assert titles(solved("thermal/bolt-shear"))[:3] == ["Equilibrium", "Changes in length", "Compatibility"]
    assert titles(solved("gap/equal-reactions"))[:3] == ["Equilibrium", "Compatibility", "Member relations"]


@pytest.mark.parametrize(
    "template_id",
    [
        "gap/equal-reactions",
        "thermal/bolt-shear",
        "bolt-sleeve/find-temperature",
        "rigid-bar/find-temperature",
    ],
)
def test_a_given_force_is_not_called_indeterminate(template_id):
    assert not re.search("indeterminate|redundant", prose(solved(template_id)))


def test_an_unknown_load_is_shared_by_compatibility_and_not_miscounted():
    text = prose(solved("gap/short-post-allowable"))
    assert "indeterminate" in text
    assert "two unknown" not in text


def test_a_gap_is_shown_to_close_before_its_redundant_is_released():
    assert titles(solved("gap/heated-bar"))[:2] == ["Does the gap close?", "Release the redundant"]


def test_posts_under_a_platform_open_with_the_load_that_closes_the_gap():
    assert titles(solved("gap/short-post"))[:2] == ["Does the gap close?", "Equilibrium"]


def test_free_thermal_elongations_wait_for_the_stage_that_is_heated():
    text = transcript(solved("bolt-sleeve/nut-turn-and-heat"))
    assert text.index("σ_1,tight = N") < text.index("δ_T,1 = α₁")


def test_only_an_equation_that_is_cited_has_a_number():
    assert [one.number for one in blocks_of(solved("gap/loaded-bar"), Equation) if one.number] == [1]


def test_facing_rods_have_the_same_symbols_in_the_sketch_and_the_text():
    solution = solved("gap/two-rods-heated", figures=True)
    labels = [text.plain for text in blocks_of(solution, Figure)[0].drawing.texts if "δ" in text.plain]
    assert [label.replace("_", "") for label in labels] == ["δT,1", "δT,2"]
    assert "δ_T = δ_T,1 + δ_T,2" in transcript(solution)


def test_lines_in_a_row_cite_their_equation_once():
    leads = [to_plain(one.lead) for one in blocks_of(solved("axial/fixed-ends"), Equation) if one.lead]
    assert leads.count("From (1):") == 1


@pytest.mark.parametrize("template_id", ["gap/close-and-reopen", "thermal/prestressed-wire"])
def test_the_instant_of_letting_go_is_explained_once(template_id):
    assert prose(solved(template_id)).lower().count("has just fallen to zero") == 1


def test_values_kept_for_a_later_step_are_named():
    assert "The stresses are then" in prose(solved("residual/fixed-bar"))


def test_a_specific_weight_shows_its_conversion():
    first = to_plain(blocks_of(solved("axial/hanging-cone", "us"), Equation)[0].lines[0])
    assert "lb/ft³ = " in first
    assert first.endswith("lb/in³")
