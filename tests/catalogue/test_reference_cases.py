import pytest
from support.catalogue import CATALOGUE, CONCEPTS, EXTRAS, SHIPPED, in_si, keys_of, shipped
from support.hand_solutions import HAND_SOLUTIONS

import axialis

CASES = [
    pytest.param(template_id, case, id=f"{template_id}-{number}")
    for template_id, entry in CATALOGUE.items()
    for number, case in enumerate(entry["cases"], 1)
]


def assert_matches(found, case):
    expected = in_si(case["expect"])
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-6, abs=1e-12)


def test_every_problem_is_shipped_and_has_a_hand_solution():
    assert len(CATALOGUE) == 60
    assert sorted(set(axialis.templates()) - set(CONCEPTS)) == SHIPPED == sorted(HAND_SOLUTIONS)


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(("template_id", "case"), CASES)
def test_reference_case(template_id, case, units):
    assert_matches(keys_of(shipped(template_id).solve(case["given"], units=units)), case)


@pytest.mark.parametrize(("template_id", "case"), CASES)
def test_hand_solution_agrees_with_the_reference_case(template_id, case):
    assert_matches(HAND_SOLUTIONS[template_id](**in_si(case["given"])), case)


@pytest.mark.parametrize("template_id", CATALOGUE)
def test_names_are_the_public_ones(template_id):
    entry, definition = CATALOGUE[template_id], shipped(template_id).definition
    assert set(definition.givens) == set(entry["cases"][0]["given"])
    assert [name for name in definition.questions if name in entry["answers"]] == list(entry["answers"])


@pytest.mark.parametrize("template_id", EXTRAS)
def test_a_new_structure_needs_no_formula_and_no_drawing_instructions(template_id):
    definition = shipped(template_id).definition
    assert not definition.steps
    assert "\nfigure:" not in definition.text
    assert len(definition.text.splitlines()) <= 42
