"""Buckling and near ties: avoided where a template allows it, and only warned of where it does not."""

import math

import pytest
from support.catalogue import givens_of, keys_of, shipped
from support.templates import edited

from axialis.problems.format.materials import MATERIALS
from axialis.problems.variant import restore_variant

POST = """
format: 2
title: Post
givens: {L: 1 m, d: 10..40 by 1 mm, P: 10 kN, E: 200 GPa}
structure:
  points: {A: 0, B: L}
  fixed: [A]
  members: {post: {ends: [A, B], diameter: d, modulus: E}}
  stages: {loaded: {forces: {B: -P}}}
statement: A post is pushed.
answers: {delta: {ask: its change in length, is: elongation(post)}}
"""
TWO_LIMITS = """
format: 2
title: Two limits
givens: {L: 1 m, A: 100 mm^2, E: 200 GPa, sigma_a: 80..120 by 2 MPa, delta_a: 0.5 mm}
structure:
  points: {A: 0, B: L}
  fixed: [A]
  members: {rod: {ends: [A, B], area: A, modulus: E}}
  stages: {loaded: {forces: {B: P}}}
find: {P: {is a: force, until: [stress(rod) == sigma_a, ux(B) == delta_a]}}
statement: A rod has two limits.
answers: {P: {ask: the largest load}}
"""
BY_FORMULA = """
format: 2
title: Two limits
givens: {L: 1 m, A: 100 mm^2, E: 200 GPa, sigma_a: 80..120 by 2 MPa, delta_a: 0.5 mm}
statement: A rod has two limits.
answers: {P: {ask: the largest load, is: "min(sigma_a*A, E*A*delta_a/L)"}}
"""
SLENDER = ("10..40 by 1 mm", "8..12 by 1 mm")


def drawn(template, name, draws=40):
    return {template.draw(seed).givens[name].value for seed in range(draws)}


def euler_diameter(effective_length):
    return 1000 * (64 * 10e3 * effective_length**2 / (math.pi**3 * 200e9)) ** 0.25


@pytest.mark.parametrize(
    ("changes", "effective_length"),
    [((), 2.0), ((("fixed: [A]", "pins: [A]"),), 1.0)],
    ids=["free", "pinned"],
)
def test_a_member_stays_below_its_euler_load(changes, effective_length):
    least = euler_diameter(effective_length)
    assert least < min(drawn(edited(*changes, text=POST), "d", 80)) < least + 2


def test_a_slender_member_is_fine_in_tension_or_braced():
    pulled = edited(SLENDER, ("-P", "P"), text=POST).draw()
    braced = edited(
        SLENDER, ("  stages", "  braced: {say: Guides keep it straight.}\n  stages"), text=POST
    ).draw()
    assert pulled.doubts == braced.doubts == ()
    assert braced.statement.startswith("A post is pushed. Guides keep it straight. Take")


def test_in_format_1_a_seed_keeps_its_variant_and_only_carries_the_doubt():
    old, pulled = edited(("format: 2", ""), text=POST), edited(("-P", "P"), text=POST)
    for seed in range(12):
        variant = old.draw(seed)
        assert variant.givens == pulled.draw(seed).givens
        assert bool(variant.doubts) == (variant.givens["d"].value < 1.025 * euler_diameter(2.0))


def test_a_template_that_always_buckles_is_drawn_with_a_doubt():
    variant = edited(SLENDER, text=POST).draw()
    assert "post would buckle" in variant.doubts[0]
    assert restore_variant(variant.to_dict(), variant.definition).doubts == variant.doubts


@pytest.mark.parametrize("text", [TWO_LIMITS, BY_FORMULA], ids=["search", "min"])
def test_competing_limits_are_well_apart(text):
    stresses = drawn(edited(text=text), "sigma_a")
    assert min(stresses) < 100 < max(stresses)
    assert not any(90 < stress < 111 for stress in stresses)
    assert "too close" in edited(("80..120 by 2", "98..102 by 1"), text=text).draw().doubts[0]


def test_limits_that_tie_by_symmetry_do_not_compete():
    variant = edited(("ux(B) == delta_a", "force(rod) == sigma_a*A"), text=TWO_LIMITS).draw()
    assert variant.doubts == ()


def test_a_preference_is_met_if_it_can_be():
    assert max(drawn(edited(text=BY_FORMULA + "prefer: [sigma_a < 85 MPa]"), "sigma_a", 10)) < 85
    assert "sigma_a < 5 MPa" in edited(text=BY_FORMULA + "prefer: [sigma_a < 5 MPa]").draw().doubts[0]


@pytest.mark.parametrize("units", ["si", "us"])
def test_shipped_problems_could_be_built(units):
    def each(template_id):
        variants = [shipped(template_id).draw(seed, units) for seed in range(6)]
        assert not any(variant.doubts for variant in variants)
        return [givens_of(variant) | keys_of(variant) for variant in variants]

    assert all(v["d_bolt"] < 0.61 * v["d"] for v in each("thermal/bolt-shear"))
    assert all(v["factor_bare"] < 300 for v in each("impact/rubber-pad"))
    assert all(v["factor"] < 300 for v in each("impact/stepped-post") + each("impact/lever"))
    assert all(v["L"] < 3 for v in each("axial/hanging-cone"))
    for v in each("rigid-bar/allowable-load"):
        assert min(v["N1"] / v["N_ult1"], v["N2"] / v["N_ult2"]) * v["FS"] < 0.92


@pytest.mark.parametrize(
    ("template_id", "pins"),
    [
        ("thermal/bolt-shear", {"d": "20 mm", "d_bolt": "18 mm"}),
        ("impact/rubber-pad", {"h": "100 mm"}),
        ("impact/stepped-post", {"W": "50 N", "A1": "1000 mm^2"}),
        ("bolt-sleeve/two-bolts", {"A1": "28 mm^2", "pitch": "1.5 mm"}),
        ("gap/two-rods-heated", {"A1": "800 mm^2", "L1": "500 mm", "T1": "150 degC"}),
    ],
)
def test_an_exam_may_still_pin_what_the_ranges_no_longer_give(template_id, pins):
    variant = shipped(template_id).adapt(givens=pins).draw()
    assert all(variant.givens[name].value == float(text.split()[0]) for name, text in pins.items())


def test_the_statement_names_a_grade_once_and_the_variant_keeps_it():
    changes = ("It carries", "The {{ rod2.material }} is new. It carries"), ("{{ rod1.material }} rod", "rod")
    variant = edited(*changes).draw()
    assert "a rod and an A36 steel rod. The steel is new." in variant.statement
    assert (
        variant.grades == restore_variant(variant.to_dict(), variant.definition).grades == {"rod2": "steel"}
    )
    assert all(material.name in material.designation for material in MATERIALS.values())


def test_the_article_suits_the_grade():
    variant = edited(("copper, brass, aluminium", "aluminium"), ("from a {{", "from an {{")).draw()
    assert "from a 6061-T6 aluminium rod" in variant.statement


def test_no_grade_is_claimed_for_values_that_are_not_the_handbooks():
    variant = edited().adapt(givens={"E2": "210 GPa"}).draw()
    assert "rod2" not in variant.grades
    assert "A36" not in variant.statement
