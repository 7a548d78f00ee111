"""A check must be able to fail."""

import re
from dataclasses import replace
from pathlib import Path

import pytest
from support.catalogue import SHIPPED, shipped
from support.proofreading import proofread, prose, transcript
from support.templates import GIVENS, edited

from axialis import AxialisError, load
from axialis.problems.format.materials import MATERIALS
from axialis.solutions import Solution, worked_solution
from axialis.solutions.script.lines import Numbers
from axialis.solutions.worked import find_script

BOUNDED = {"axial/tapered-bar"}  # no equality offers itself


def values_with_a_slip(script, analysis, wrong):
    """As a student would get them who wrote one line 10 % too large, and carried on."""
    values = {}
    for variable, evaluate in script.program:
        values[variable] = evaluate(values, analysis) * (1.1 if variable is wrong else 1)
    return values


def slips(variant):
    """For each named value that is worked out before the check, whether a slip in it makes the check fail."""
    script, values = find_script(variant, tuple(variant.parts))
    assert script.checks_hold(values)
    steps = replace(script, sections=tuple(one for one in script.sections if one[0] != "Check"))
    results = [side.result for chain in steps.chains for _, side in chain.sides if isinstance(side, Numbers)]
    return {
        one.name: not script.checks_hold(values_with_a_slip(script, variant.analysis, one))
        for one in results
        if one.name
    }


def check_of(variant, answers=None):
    steps = worked_solution(variant, answers, figures=False).steps
    return transcript(Solution(tuple(step for step in steps if step.title == "Check"))).replace("\xa0", " ")


@pytest.mark.parametrize("template_id", [name for name in SHIPPED if not name.startswith("concept/")])
def test_every_solution_has_a_check_that_fails_on_a_slip(template_id):
    variant = shipped(template_id).draw(seed=1, units="si")
    caught = slips(variant)
    assert any(caught.values()) or template_id in BOUNDED
    assert all(is_caught for name, is_caught in caught.items() if re.match("f[₁₂₃_]", name)), caught
    plan = variant.definition.structure
    if plan and len(plan.stages) == 1 and not (variant.definition.searches or variant.definition.check):
        # One elastic state, solved forwards: no force may be wrong unseen.
        assert all(is_caught for name, is_caught in caught.items() if re.match("[NR]", name)), caught


@pytest.mark.parametrize(
    ("template_id", "lines"),
    [
        ("rigid-bar/two-temperatures", "f|σ[₁₂]|δ_T"),
        ("rigid-bar/pinned-two-rods", "f|σ[₁₂]|δ"),
        ("bolt-sleeve/nut-turn-and-heat", "f|σ[₁₂]|δ_T"),
        ("thermal/stepped-bar", "f|σ[₁₂]|δ_T"),
        ("rigid-bar/find-temperature", "ΔT|σ₂"),
        ("rigid-bar/three-hangers", "f|N|δ|θ"),
        ("thermal/bonded-sleeve", "f|N₁|σ₂"),
        ("rigid-bar/heat-and-load", "f|σ[₁₂]|δ_T"),
        ("bolt-sleeve/screw-cap", "f|σ[₁₂]"),
        ("rigid-bar/allowable-load", "P|N|r|ε_T"),
        ("gap/short-post-allowable", "P|N"),
        ("impact/lever", "n|N|σ|δ"),
        ("impact/stepped-post", "n|σ_max|δ"),
        ("residual/rod-in-tube", "δ_res|σ_.,res|N′₁"),
        ("limit/collapse-load", "P$|δ_D"),
        ("axial/size-a-segment", "d|δ[₁₃]"),
    ],
)
def test_a_slip_in_any_of_these_lines_shows(template_id, lines):
    caught = slips(shipped(template_id).draw(seed=1, units="si"))
    chosen = {name: is_caught for name, is_caught in caught.items() if re.match(lines, name)}
    assert len(chosen) > 1
    assert all(chosen.values()), chosen


def test_strength_compares_the_stress_in_each_material_with_its_stated_grade():
    variant = shipped("bolt-sleeve/nut-turn").draw(seed=1, units="si")
    stresses, limits = re.search(r"remain elastic: (.*) the handbook (.*)", check_of(variant)).groups()
    assert limits.startswith("yield stresses of")
    for member, answer in (("bolt", "sigma1"), ("sleeve", "sigma2")):
        material = MATERIALS[variant.grades[member]]
        size = re.search(rf"(\S+) MPa in the {member}", stresses)[1].replace("−", "-")
        assert float(size) == pytest.approx(variant.answers[answer].key.value, rel=1e-3)
        assert material.designation in variant.statement
    bolt, sleeve = (MATERIALS[variant.grades[member]].strength[0] for member in ("bolt", "sleeve"))
    assert stresses.index("bolt") < stresses.index("sleeve")
    assert f"{bolt} MPa and {sleeve} MPa, respectively" in limits


def test_two_materials_of_one_strength_have_it_stated_once():
    variant = shipped("bolt-sleeve/screw-cap").draw(seed=1, units="si")
    told = check_of(replace(variant, grades={"rod": "brass", "tube": "aluminium 2014"}))
    assert "yield stress of 410 MPa for each material" in told


@pytest.mark.parametrize("template_id", ["bolt-sleeve/find-temperature", "rigid-bar/find-temperature"])
def test_strength_covers_a_member_whose_stress_is_given_in_a_paragraph_of_its_own(template_id):
    steps = worked_solution(shipped(template_id).draw(seed=1, units="si"), figures=False).steps
    check = next(step for step in steps if step.title == "Check")
    told = prose(Solution((replace(check, blocks=check.blocks[-1:]),)))
    assert re.match(r"Both \w+ remain elastic: .*σ.* and σ.* respectively", told)


def test_the_sides_of_an_equation_are_evaluated_as_they_are_printed():
    told = check_of(shipped("misfit/short-rod").draw(seed=1, units="si"))
    assert "(s − δ₁)/a₁ =" in told
    assert "The two sides are equal" in told


def test_a_stress_beyond_its_grade_is_not_called_elastic():
    variant = shipped("bolt-sleeve/nut-turn").draw(seed=1, units="si")
    told = check_of(replace(variant, grades={**variant.grades, "bolt": "nylon"}))
    assert re.search(r"although the stress, σ₁ = \S+ MPa in the bolt, is above", told)
    assert "remain" not in told


def test_strength_takes_the_stress_before_a_change_in_temperature_that_lowers_it():
    variant = shipped("rigid-bar/find-temperature").draw(seed=1, units="si")
    loaded = variant.analysis.changed({"dT": 0.0}).history.segments[-1].end.forces
    final = variant.analysis.history.segments[-1].end.forces
    name = next(one for one in loaded if loaded[one] > final[one])
    size = re.search(r"peak stress.*σ_.,0 = (\S+) MPa", check_of(variant))[1]
    assert float(size) == pytest.approx(loaded[name] / variant.analysis[f"A{name[-1]}"] / 1e6, rel=1e-3)


def test_a_movement_is_worded_in_its_real_sense():
    assert "joint B moves down by −δ" in check_of(shipped("truss/rhombus-strut").draw(seed=1, units="si"))


def test_compatibility_says_which_rod_yields_first():
    told = prose(worked_solution(shipped("limit/collapse-load").draw(seed=1, units="si"), figures=False))
    assert "a₂/a₁ times as large as that in rod BF, so rod CG yields first" in told
    assert "Suppose" not in told


def test_strength_names_both_members_where_they_tie():
    told = check_of(shipped("gap/equal-reactions").draw(seed=1, units="si"))
    assert re.search("in segment AB and .* in segment BC", told)


def test_a_stress_that_no_step_found_comes_with_its_formula():
    told = check_of(shipped("axial/size-a-segment").draw(seed=1, units="si"))
    assert re.search(r"the largest stress, [^,=]*N₃[^,]*d₃[^,]* = \S+ MPa in segment CD", told)


def test_an_impact_compares_its_peak_stress_and_not_the_static_one():
    variant = shipped("impact/lever").draw(seed=1, units="si")
    size, grade = re.search(r"its peak stress, \S+ = (\S+) MPa, .* for (.*)\.", check_of(variant)).groups()
    assert float(size) == pytest.approx(variant.answers["sigma"].key.value, rel=1e-3)
    assert grade in variant.statement


def test_no_strength_is_claimed_for_a_grade_that_was_not_named():
    variant = replace(shipped("bolt-sleeve/nut-turn").draw(seed=1, units="si"), grades={})
    assert "handbook" not in prose(worked_solution(variant, figures=False))


def with_check(that, called="[]"):
    return edited(("answers:", f"check: {{say: By Hooke’s law, that: {that}, called: {called}}}\nanswers:"))


def test_a_template_may_give_its_own_check():
    variant = with_check("delta == sigma2*L/E2").solve(GIVENS)
    assert "By Hooke’s law" in check_of(variant)
    assert proofread(variant, worked_solution(variant, figures=False))
    assert slips(variant)["σ₂"]


def test_a_derived_check_stands_in_where_a_part_that_it_needs_is_not_asked():
    told = check_of(with_check("delta == sigma2*L/E2").solve(GIVENS), ["sigma1", "sigma2"])
    assert "By Hooke’s law" not in told
    assert "must" in told


def test_bounds_are_printed_only_where_they_hold():
    template = with_check("N1 < P*a1/a2", "N_m")
    assert "Indeed" in check_of(template.solve(GIVENS))
    variant = template.solve(GIVENS | {"a1": "790 mm", "E1": "1000000 GPa"})
    assert "Indeed" not in check_of(variant)
    assert "leaves out its check" in worked_solution(variant, figures=False).shortfalls[0]


@pytest.mark.parametrize(
    ("that", "complaint"),
    [
        ("delta == 2*sigma2*L/E2", "does not hold"),
        ("delta == sigma2", "dimension|compare"),
        ("delta", "condition"),
        ("delta == elongation(rod2)", "by their names"),
        ("delta*E2 == sigma2*L", "called"),
        ("delta != L", "one equation"),
    ],
)
def test_a_check_that_is_wrong_is_refused_with_its_place(that, complaint):
    with pytest.raises(AxialisError, match=rf"mine\.yaml.*check.*({complaint})"):
        with_check(that)


@pytest.mark.parametrize(
    ("template_id", "said", "unsaid"),
    [
        ("gap/equal-reactions", "Since s is positive", "indeed closed"),
        ("residual/fixed-bar", "found separately", "ΣF"),
    ],
)
def test_a_check_does_not_test_what_was_given(template_id, said, unsaid):
    told = check_of(shipped(template_id).draw(seed=1, units="si"))
    assert said in told
    assert unsaid not in told


def test_what_does_not_yield_is_compared_with_its_strength():
    told = check_of(shipped("impact/rubber-pad").draw(seed=1, units="si"))
    assert re.search(
        "No member is overstressed in either drop.* yield stress of .* and the strength of", told
    )


def test_a_graph_is_introduced_and_marks_only_a_load_that_was_worked_out():
    variant = shipped("limit/past-collapse").draw(seed=1, units="si")
    told, given = transcript(worked_solution(variant)), variant.analysis
    first_yield = given["sigma_y"] * given["A"] * (1 + given["L1"] / given["L2"])
    size = re.sub(r"\s", "", re.search(r"P_Y = .* = (.*)N", told)[1])
    assert float(size) == pytest.approx(first_yield, rel=1e-3)
    assert "The graph shows" in told
    assert "graph" not in prose(worked_solution(variant, figures=False))


def test_segments_that_share_a_residual_stress_are_compared_once():
    told = check_of(shipped("limit/past-collapse").draw(seed=1, units="si"))
    assert "as equilibrium requires" in told
    assert "same force" not in told


@pytest.mark.parametrize(
    ("name", "lines", "unsaid"),
    [("gap-collapse", "P$|δ$", "must be in equilibrium"), ("beam-plateau", "P$|N′₁|δ_A", "must balance")],
)
def test_a_yielded_structure_is_checked_by_a_route_that_can_fail(name, lines, unsaid):
    variant = load(Path(__file__).parents[1] / "data" / "solutions" / f"{name}.yaml").draw(seed=1, units="si")
    chosen = [is_caught for line, is_caught in slips(variant).items() if re.match(lines, line)]
    assert len(chosen) > 1
    assert all(chosen)
    assert unsaid not in check_of(variant)


def test_an_allowable_stress_is_the_limit_that_the_members_are_compared_with():
    told = check_of(shipped("gap/short-post-allowable").draw(seed=1, units="si"))
    assert re.search(r"Each outer post is at the limit σ\S*allow\S*, and the middle post is below it", told)
    assert "overstressed" not in told
    assert "the limit" not in check_of(shipped("bolt-sleeve/find-temperature").draw(seed=1, units="si"))


@pytest.mark.parametrize(
    ("template_id", "word"), [("gap/loaded-bar", "larger"), ("axial/fixed-ends", "largest")]
)
def test_one_of_two_stresses_is_the_larger(template_id, word):
    assert f"the {word} stress," in check_of(shipped(template_id).draw(seed=1, units="si"))


def test_a_strain_given_in_millionths_is_found_again_in_millionths():
    variant = shipped("axial/diagonal-strain").draw(seed=3958, units="us")
    assert re.search(r"= 300\s×\s10⁻⁶", check_of(variant))
