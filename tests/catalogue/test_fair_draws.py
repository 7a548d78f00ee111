"""The rules of a fair draw, checked from the hand solutions and not from any template's own `require`."""

import re
from functools import cache
from types import SimpleNamespace

import pytest
from support.catalogue import READINGS, SHIPPED, givens_of, keys_of, shipped
from support.hand_solutions import HAND_SOLUTIONS, circle

from axialis.markup import parse_text, to_plain
from axialis.problems.catalogue.verification import verify
from axialis.problems.format.materials import MATERIALS

DRAWS = 3
TOLERANCE = 0.02
every_template = pytest.mark.parametrize(
    ("template_id", "units"), [(template_id, units) for template_id in SHIPPED for units in ("si", "us")]
)


def between_yield_and_collapse(v, collapse):
    return 1.08 * v.P_yield < v.P < collapse / 1.08


REGIMES = {
    "gap/two-rods-heated": lambda v: (v.alpha1 * v.L1 + v.alpha2 * v.L2) * (v.T1 - v.T0) > 1.08 * v.gap,
    "gap/heated-bar": lambda v: v.dT > 1.08 * v.dT_close,
    "gap/loaded-bar": lambda v: 1.08 * v.gap < v.P * v.L1 / (v.E * v.A),
    "gap/equal-reactions": lambda v: v.L1 > v.L2,
    "gap/short-post": lambda v: 1.08 * v.P_close < v.P,
    "gap/short-post-allowable": lambda v: v.sigma_allow * v.L / v.E > 1.08 * v.gap,
    "gap/close-and-reopen": lambda v: v.sigma_hot < 0 and 1.08 * v.P_open < v.P,
    "rigid-bar/three-wires": lambda v: 1.08 * v.P_slack < v.P < v.W * v.a / v.b / 1.08,
    "rigid-bar/wire-goes-slack": lambda v: v.alpha2 > v.alpha1,
    "rigid-bar/allowable-load": lambda v: v.N1 > 0 and v.N2 > 0,
    "rigid-bar/triangular-frame": lambda v: v.a1 > v.a2 and v.N1_hot > 0 and v.dT_more > 0.08 * v.dT,
    "rigid-bar/heated-post": lambda v: v.sigma1 < 0 < v.sigma2,
    "bolt-sleeve/screw-cap": lambda v: v.d < v.d_in < v.d_out,
    "bolt-sleeve/nut-turn-and-heat": lambda v: v.sigma1 > 0.05 * v.sigma1_cold,
    "bolt-sleeve/find-temperature": lambda v: v.d < v.d_in < v.d_out and v.alpha2 > v.alpha1,
    "thermal/bonded-sleeve": lambda v: v.L2 < v.L1 and v.d < v.d_out,
    "thermal/pinned-strips": lambda v: v.d_pin < v.b / 2 and v.tau < 140e6,
    "thermal/prestressed-wire": lambda v: v.T_slack - v.T1 > 0.07 * (v.T_slack - v.T0),
    "residual/rod-in-tube": lambda v: between_yield_and_collapse(v, v.sigma_y1 * v.A1 + v.sigma_y2 * v.A2),
    "residual/rigid-bar": lambda v: between_yield_and_collapse(v, v.sigma_y * v.b * v.t * (1 + v.a1 / v.a2)),
    "residual/fixed-bar": lambda v: between_yield_and_collapse(v, 2 * v.sigma_y * v.A),
    "residual/heated-bar": lambda v: v.A1 > v.A2 and 0.08 * v.sigma_y < v.sigma2_res < v.sigma_y,
    "misfit/short-wires": lambda v: v.N1 > 0 and v.N2 > 0,
    "misfit/prestressed-concrete": lambda v: v.sigma0 < 1400e6 and v.sigma_c > -20e6,
    "axial/three-segments": lambda v: v.b_in < v.b and v.d < v.b,
    "axial/tension-test": lambda v: any(
        abs(v.E / (material.modulus[0] * 1e9) - 1) < 0.04 and abs(v.nu - material.poisson) < 0.01
        for material in MATERIALS.values()
    ),
    "axial/reinforced-column": lambda v: v.bars * circle(v.d) < 0.06 * v.b**2 and v.sigma_c > -15e6,
    "truss/two-bar-bracket": lambda v: v.L1 > v.L2,
    "truss/rhombus-strut": lambda v: 2 * v.side > 1.2 * v.L,
    "truss/three-bar-yield": lambda v: 1.08 * v.P_yield < v.P and v.sigma2_res < 0,
}

# Peak stresses that the solver does not see, by entry of `materials`.
PEAKS = {
    "axial/inclined-plane": lambda v: {"bar": v.sigma},
    "axial/tapered-bar": lambda v: {"bar": v.sigma_max},
    "axial/whirling-mass": lambda v: {"wire": v.sigma},
    "axial/tension-test": lambda v: {"specimen": v.sigma},
    "axial/hanging-cone": lambda v: {"cone": v.gamma * v.L},
    "rigid-bar/triangular-frame": lambda v: {"wire": v.N1_hot / v.EA * 200e9},
    "impact/stepped-post": lambda v: {"post": v.sigma_max},
    "impact/rubber-pad": lambda v: {"post": v.factor_bare * v.W / v.A, "pad": v.factor_pad * v.W / v.A},
    "impact/lever": lambda v: {"rod": v.sigma},
}


@cache
def draws(template_id, units):
    return [shipped(template_id).draw(seed=seed, units=units) for seed in range(DRAWS)]


def by_hand(variant):
    givens = givens_of(variant)
    return SimpleNamespace(**givens, **HAND_SOLUTIONS[variant.template](**givens))


def strength(variant, entry):
    """That of the strongest material that has the printed name and the printed properties."""
    choice = variant.definition.materials[entry]
    fitting = [
        material
        for material in map(MATERIALS.get, choice.one_of)
        if material.name == variant.materials[entry]
        and all(
            material.value(of, variant.units) == variant.givens[name] for of, name in choice.supplies.items()
        )
    ]
    return max(material.value("yield", variant.units).si for material in fitting)


def elastic_stresses(variant):
    yield from PEAKS.get(variant.template, lambda v: {})(by_hand(variant)).items()
    if history := variant.analysis.history:
        for name, plan in variant.definition.structure.members.items():
            area = history.structure.members[name].area
            if plan.material and area and not plan.yield_stress:
                yield from ((plan.material, segment.end.forces[name] / area) for segment in history.segments)


@every_template
def test_key_is_the_hand_solution_of_the_printed_givens(template_id, units):
    for variant in draws(template_id, units):
        assert keys_of(variant) == pytest.approx(HAND_SOLUTIONS[template_id](**givens_of(variant)), rel=1e-6)


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("template_id", REGIMES)
def test_draw_is_in_the_regime_that_the_problem_is_about(template_id, units):
    for variant in draws(template_id, units):
        assert REGIMES[template_id](by_hand(variant)), variant.seed


@every_template
def test_elastic_members_stay_below_yield(template_id, units):
    for variant in draws(template_id, units):
        for entry, stress in elastic_stresses(variant):
            assert abs(stress) < strength(variant, entry), (variant.seed, entry)


@every_template
def test_nothing_buckles_and_no_limits_nearly_tie(template_id, units):
    assert not any(variant.doubts for variant in draws(template_id, units))


@every_template
def test_draw_survives_hand_calculation(template_id, units):
    solve, nudge = HAND_SOLUTIONS[template_id], 1e-6
    for variant in draws(template_id, units):
        givens = givens_of(variant)
        answers = solve(**givens)
        for given, value in givens.items():
            size = givens["T1"] - givens["T0"] if given in READINGS else value
            for name, moved in solve(**givens | {given: value + nudge * size}).items():
                origin = givens["T0"] if name in READINGS else 0
                assert abs((moved - answers[name]) / (answers[name] - origin)) < 20.1 * nudge, (name, given)


@every_template
def test_no_anticipated_mistake_earns_full_marks(template_id, units):
    for variant in draws(template_id, units):
        for mistake in variant.mistakes:
            answers = variant.answers
            shifts = [
                abs(value - answers[name].key.value) / answers[name].scale
                for name, value in mistake.values.items()
            ]
            assert max(shifts) > 2 * TOLERANCE, mistake.name


@every_template
def test_numbers_are_round_and_of_a_handy_size(template_id, units):
    for variant in draws(template_id, units):
        for name, given in variant.givens.items():
            assert given.value == float(f"{given.value:.4g}"), name
        for name, answer in variant.answers.items():
            assert name in READINGS or 0.001 <= abs(answer.key.value) < 50_000, name


@every_template
def test_statement_prints_every_given_in_natural_words(template_id, units):
    for variant in draws(template_id, units):
        for name, given in variant.givens.items():
            assert name == "turns" or given.markup().lstrip("−") in variant.statement.replace("$-", "$"), name
        words = to_plain(parse_text(variant.statement))
        assert not re.search(r"by\s−|\b[Aa] (alu|all|acr)|[{}\\$]|  ", words), words


@pytest.mark.parametrize("template_id", SHIPPED)
def test_each_part_can_be_asked_alone(template_id):
    for answer in draws(template_id, "si")[0].answers.values():
        assert not re.search(r"\b(then|part|above|previous)\b|\([a-z]\)|\.$", answer.ask), answer.ask


@pytest.mark.parametrize("units", ["si", "us"])
def test_either_cable_may_set_the_allowable_load(units):
    template = shipped("rigid-bar/allowable-load")
    solved = [by_hand(template.draw(seed=seed, units=units)) for seed in range(12)]
    assert {pytest.approx(v.N_ult1 / v.FS) == v.N1 for v in solved} == {True, False}


@every_template
def test_there_are_ten_thousand_variants_and_most_draws_are_usable(template_id, units):
    verdict = verify(shipped(template_id), units, draws=1)
    assert not verdict.failure
    assert verdict.accepted > 0.25 * verdict.tried
    assert verdict.distinct >= 10_000
