"""The reasoning and the sentences of the solutions for rigid bars, misfits and trusses."""

import pytest
from support.catalogue import shipped
from support.proofreading import transcript

from axialis.solutions import worked_solution


def text_of(variant):
    return " ".join(transcript(worked_solution(variant, figures=False)).split())


def drawn(template_id, seed=1):
    return shipped(template_id).draw(seed=seed, units="si")


@pytest.mark.parametrize(
    ("template_id", "said", "unsaid"),
    [
        ("rigid-bar/allowable-load", "(r − 1)E", "(1 − r)"),
        ("rigid-bar/triangular-frame", "− (1 − r)", "(r − 1)"),
        ("rigid-bar/rod-and-spring", "N_sa_s + N_ra_r", "N_ra_r + N_sa_s"),
        ("rigid-bar/three-hangers", "Dividing (4) by f₂ gives", "mm/N)N₂"),
        ("rigid-bar/opposed-links", "by the shortening of link BG, which is −δ₂", "by −δ₂"),
        ("truss/three-bar-yield", "with L₂ = L and", "L₁ = L "),
        ("residual/heated-bar", "δ_T − fR′_C = 0", "fR_C = 0"),
        ("misfit/prestressed-concrete", "with E_s = nE_c and A_c = rA_s.", "E_c = E_c"),
    ],
)
def test_the_algebra_and_the_words_are_a_teachers(template_id, said, unsaid):
    text = text_of(drawn(template_id))
    assert said in text
    assert unsaid not in text


@pytest.mark.parametrize(
    ("template_id", "answer", "meaning"),
    [
        ("rigid-bar/two-hangers", "theta", "A ends up lower than C"),
        ("rigid-bar/find-temperature", "dT", "the temperature falls"),
        ("axial/three-segments", "delta", "D moves to the left"),
    ],
)
def test_only_a_negative_answer_has_its_sense_explained(template_id, answer, meaning):
    variants = (drawn(template_id, seed) for seed in range(8))
    by_sign = {variant.answers[answer].key.value < 0: variant for variant in variants}
    assert f"The negative sign means that {meaning}." in text_of(by_sign[True])
    assert "negative sign" not in text_of(by_sign[False])


def test_a_movement_that_needs_no_unknown_comes_before_it():
    variant = drawn("rigid-bar/stay-level")
    titles = [step.title for step in worked_solution(variant, figures=False).steps]
    assert titles[:3] == ["Equilibrium", "Displacement", "Required stiffness"]
    assert text_of(variant).count("δ_i = N_i/k_i") == 1
