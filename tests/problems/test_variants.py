import json
import math
import pickle
import re
import weakref
from pathlib import Path

import pytest
from support.templates import GIVENS, edited

import axialis
from axialis import AxialisError
from axialis.problems.sampling.chance import Chance
from axialis.problems.variant import restore_variant

FORMAT_1 = Path(__file__).parents[1] / "data" / "format-1"
AREA = math.pi * 0.02**2 / 4


def test_own_givens_match_the_closed_form_in_either_system():
    force = 10e3 * 0.8 * 105 * 0.4 / (105 * 0.4**2 + 200 * 0.8**2)
    for units, unit in (("si", "kN"), ("us", "kip")):
        answers = edited().solve(GIVENS, units).to_dict()["answers"]
        assert answers["N1"]["unit"] == unit
        assert answers["N1"]["si"] == pytest.approx(force)
        assert answers["delta"]["si"] == pytest.approx(2 * force * 0.5 / (105e9 * AREA))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"L": "5 kN"}, "L has the wrong dimension: it must be a length"),
        ({"L": 500}, "it has no unit"),
        ({"L": "-1 m"}, "L cannot be negative"),
        ({"L": "1,5 m"}, "not a number with a unit"),
        ({"L": "nan m"}, "not a number with a unit"),
        ({"d": "0 mm"}, "greater than zero"),
        ({"d": "1e200 m"}, "far outside"),
        ({"p": "1 kN"}, "Did you mean 'P'"),
    ],
)
def test_bad_givens_are_refused(change, words):
    with pytest.raises(AxialisError, match=words):
        edited().solve(GIVENS | change)


def test_the_statement_prints_every_given_and_never_misnames_a_material():
    statement = edited().solve(GIVENS | {"E1": "70 GPa", "E2": "300 GPa"}).statement.replace("\xa0", " ")
    assert (
        "from an aluminium rod and a metal rod. It carries $P$ = 10 kN. Take $a_{1}$ = 400 mm, " in statement
    )
    assert statement.endswith("$E_{1}$ = 70 GPa and $E_{2}$ = 300 GPa.")


def test_a_draw_depends_on_its_seed_alone_and_its_key_on_the_printed_givens():
    variant = edited().draw(7, "us")
    assert variant == edited().draw(7, "us") != edited().draw(8, "us")
    printed = {
        name: f"{given['value']} {given['unit']}" for name, given in variant.to_dict()["givens"].items()
    }
    assert edited().solve(printed, "us").answers == variant.answers


def test_the_random_stream_never_changes():
    chance = Chance(7, "si")
    assert [chance.below(1000) for _ in range(4)] == [241, 796, 884, 955]


def test_a_variant_is_immutable_and_survives_json_and_pickle():
    variant = edited().draw(3)
    stored = json.loads(json.dumps(variant.to_dict()))
    assert restore_variant(stored, variant.definition).to_dict() == stored
    assert pickle.loads(pickle.dumps(variant)).to_dict() == stored
    with pytest.raises(TypeError):
        variant.givens["P"] = None


def test_a_template_of_format_1_loads_and_solves():
    variant = axialis.load(FORMAT_1 / "template.yaml").solve(GIVENS)
    assert variant.answers["N1"].key.si == pytest.approx(10e3 * 0.8 * 105 * 0.4 / (105 * 0.16 + 200 * 0.64))


def test_an_exam_can_pin_narrow_and_leave_out():
    pins = {"P": "12 kN", "d": "14..15 by 1 mm", "rod1": "brass"}
    variants = [edited().adapt(parts=["delta", "N1"], givens=pins).draw(seed) for seed in range(10)]
    assert {(v.givens["P"].value, v.givens["d"].value, v.materials["rod1"]) for v in variants} == {
        (12, 14, "brass"),
        (12, 15, "brass"),
    }
    assert list(variants[0].answers) == ["N1", "delta"]


def test_pinning_a_modulus_picks_the_material_that_has_it():
    assert {edited().adapt(givens={"E1": "69 GPa"}).draw(seed).materials["rod1"] for seed in range(6)} == {
        "aluminium"
    }


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ([("8..30 by 1 kN", "800 kN")], "rule 2: rod. is overstressed"),
        ([("is: -uy(C)", "is: L - 1.01*a1"), ("400..900 by 50", "500"), ("300..600 by 50", "500")], "rule 3"),
        ([("700..1000 by 50", "505"), ("300..600 by 50", "500")], "rule 4"),
        ([("700..1000 by 50", "500"), ("300..600 by 50", "500"), ("a1 < a2", "")], "rule 4"),
    ],
)
def test_the_rules_of_a_fair_draw(changes, rule):
    assert re.match(rule, str(next(edited(*changes).attempts(1, "si"))))


def test_anticipated_mistakes_are_what_a_student_would_get_by_hand():
    wrong = {mistake.name: mistake.values for mistake in edited().solve(GIVENS).mistakes}
    moment = 10 * 0.8
    assert wrong["equal forces"]["N1"] == pytest.approx(moment / (0.4 + 0.8))
    assert wrong["equal elongations"]["N1"] == pytest.approx(moment / (0.4 + 0.8 * 200 / 105))
    assert wrong["lever ratio inverted"]["N1"] == pytest.approx(moment / (0.4 + 0.8 * 200 / 105 / 2))
    right = edited().solve(GIVENS).answers["sigma1"].key.value
    assert wrong["diameter taken for radius"]["sigma1"] == pytest.approx(right / 4)
    assert "N1" not in wrong["diameter taken for radius"]


def test_links_follow_a_wrong_answer_by_law_equilibrium_and_compatibility():
    links = edited().solve(GIVENS).links

    def from_force(target):
        return sorted(
            link.follow({"N1": 5e3}) for link in links if (link.target, link.sources) == (target, ("N1",))
        )

    assert from_force("sigma1") == pytest.approx([5e3 / AREA])
    by_equilibrium, by_compatibility = (10e3 - 5e3 / 2) / AREA, 2 * 5e3 / AREA * 200 / 105
    assert from_force("sigma2") == pytest.approx([by_equilibrium, by_compatibility])
    assert from_force("delta") == pytest.approx([2 * 5e3 * 0.5 / (105e9 * AREA)])


def test_reactions_and_imposed_movement():
    template = edited(
        ("{forces: {C: [0, -P]}}", "{forces: {C: [0, -P]}}\n    settled: {move: {F: [0, 1 mm]}}"),
        ("-uy(C)", "reaction_y(A) + reaction_y(F) + reaction_y(G)"),
    )
    answers = template.solve(GIVENS).analysis.answers
    k1, k2 = 105e9 * AREA / 0.5, 200e9 * AREA / 0.5
    turn = (10e3 * 0.8 - k1 * 1e-3 * 0.4) / (k1 * 0.4**2 + k2 * 0.8**2)
    assert answers["N1"] == pytest.approx(k1 * (1e-3 + 0.4 * turn))
    assert answers["delta"] == pytest.approx(10e3)


@pytest.mark.parametrize(("joint", "pick"), [("and", max), ("or", min)])
def test_sizing_for_two_limits(joint, pick):
    limits = f"stress(rod2) <= 100 MPa {joint} -uy(C) <= 0.1 mm"
    template = edited(
        ("  d: {si: 12..20 by 1 mm, us: 0.5..0.875 by 0.125 in}\n", ""),
        (
            "require:",
            f"find: {{d: {{is a: length, until: {limits}}}}}\nrequire:",
        ),
    )
    force = 10e3 * 0.8 * 200 * 0.8 / (105 * 0.4**2 + 200 * 0.8**2)
    area = pick(force / 100e6, force * 0.5 / (200e9 * 1e-4))
    solved = template.solve({name: value for name, value in GIVENS.items() if name != "d"})
    assert solved.analysis["d"] == pytest.approx(math.sqrt(4 * area / math.pi))


def test_the_public_grade_takes_the_marking_settings():
    variant = edited().solve(GIVENS)
    typed = {"N1": f"{variant.answers['N1'].key.value * 1.04:.3f} kN".replace(".", ",")}
    assert axialis.grade(variant, typed, decimal_mark="comma")["N1"].status == "wrong"
    assert axialis.grade(variant, typed, decimal_mark="comma", tolerance=0.05)["N1"].status == "correct"


@pytest.mark.parametrize("template", ["residual/rod-in-tube", "residual/rigid-bar", "truss/three-bar-yield"])
def test_both_residual_stresses_follow_from_a_wrong_permanent_set(template):
    # The member that stayed elastic has a stress in proportion to the set, and the other balances it.
    variant = axialis.load(template).draw(5)
    typed = {
        name: 1.3 * variant.answers[name].key.value for name in ("delta_res", "sigma1_res", "sigma2_res")
    }
    statuses = {name: mark.status for name, mark in axialis.grade(variant, typed).items() if name in typed}
    assert statuses == {"delta_res": "wrong", "sigma1_res": "follow-through", "sigma2_res": "follow-through"}


def test_a_trial_analysis_is_freed_without_a_search_for_cycles():
    analysis = edited().solve(GIVENS).analysis
    trial = analysis.changed({})
    assert trial.answers == analysis.answers
    assert trial != analysis
    alive = weakref.ref(trial)
    del trial
    assert alive() is None


def test_a_grade_that_begins_with_a_vowel_gets_an():
    template = axialis.load("bolt-sleeve/two-bolts")
    statements = [template.draw(seed).statement for seed in range(12)]
    assert {each.split()[0] for each in statements if "unplasticised" in each} == {"An"}
