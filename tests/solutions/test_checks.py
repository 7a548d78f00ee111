"""A check must be able to fail."""

import re
from dataclasses import replace

import pytest
from support.catalogue import SHIPPED, shipped
from support.proofreading import prose

from axialis.problems.format.materials import MATERIALS
from axialis.solutions import worked_solution
from axialis.solutions.script.lines import Amount
from axialis.solutions.worked import find_script

# The solution of each uses every equation singly, or has no structure.
WITHOUT_A_SECOND_ROUTE = 26


def values_with_a_slip(script, analysis, wrong):
    """As a student would get them who wrote one line 10 % too large, and carried on."""
    values = {}
    for variable, evaluate in script.program:
        values[variable] = evaluate(values, analysis) * (1.1 if variable is wrong else 1)
    return values


@pytest.fixture(scope="module")
def checked():
    variants = [shipped(name).draw(seed=1, units="si") for name in SHIPPED]
    scripts = [
        (variant, *find_script(variant, tuple(variant.parts))) for variant in variants if variant.answers
    ]
    assert sum(not script.checks for _, script, _ in scripts) <= WITHOUT_A_SECOND_ROUTE
    return [entry for entry in scripts if entry[1].checks]


def test_each_check_fails_when_a_line_that_it_rests_on_is_wrong(checked):
    for variant, script, values in checked:
        assert script.checks_hold(values)
        printed = [
            side.variable for chain in script.chains for _, side in chain.sides if isinstance(side, Amount)
        ]
        forces = [one for one in dict.fromkeys(printed) if re.match("[NRσ]", one.name) and not one.given]
        sides = [side for pair in script.checks for side in pair]
        caught = []
        for force in forces:
            slipped = values_with_a_slip(script, variant.analysis, force)
            if any(side.value(slipped) != pytest.approx(side.value(values)) for side in sides):
                caught.append((force.name, not script.checks_hold(slipped)))
        assert any(is_caught for _, is_caught in caught), variant.template
        # An unknown that is found last absorbs an earlier slip, and so does subtracting two balanced states.
        is_superposed = any("′" in name for name, _ in caught)
        if not variant.definition.unknown and not is_superposed:
            assert all(is_caught for _, is_caught in caught), (variant.template, caught)


@pytest.mark.parametrize(
    "template_id",
    [
        "rigid-bar/heat-and-load",
        "bolt-sleeve/screw-cap",
        "thermal/two-material-bar",
        "rigid-bar/pinned-two-rods",
    ],
)
def test_a_slip_in_a_flexibility_or_a_stress_shows(checked, template_id):
    variant, script, _ = next(entry for entry in checked if entry[0].template == template_id)
    lines = [one for one, _ in script.program if re.match("f|σ[₁₂]|δ_T", one.name) and not one.given]
    assert len(lines) > 3
    for line in lines:
        assert not script.checks_hold(values_with_a_slip(script, variant.analysis, line)), line.name


def test_strength_names_the_governing_stress_and_the_stated_grade():
    variant = shipped("bolt-sleeve/nut-turn").draw(seed=1, units="si")
    shares = {}
    for member, answer in (("bolt", "sigma1"), ("sleeve", "sigma2")):
        material = MATERIALS[variant.grades[member]]
        shares[abs(variant.answers[answer].key.value) / material.strength[0]] = member, answer, material
    member, answer, material = shares[max(shares)]
    sentence = re.search(
        r"The governing stress.*?yields", prose(worked_solution(variant, figures=False)).replace("\xa0", " ")
    )[0]
    assert f"{abs(variant.answers[answer].key.value):.4g} MPa" in sentence
    assert f"in the {member}" in sentence
    assert material.designation in sentence
    assert material.designation in variant.statement


def test_no_strength_is_claimed_for_a_grade_that_was_not_named():
    variant = replace(shipped("bolt-sleeve/nut-turn").draw(seed=1, units="si"), grades={})
    assert "is below the" not in prose(worked_solution(variant, figures=False))
