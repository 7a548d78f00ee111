"""A weight or an `unload` that would do nothing gets its one sensible meaning, or else is reported."""

from math import pi

import pytest
from support.catalogue import givens_of, keys_of
from support.proofreading import proofread
from support.templates import AUTHORING, authored, edited

from axialis import AxialisError
from axialis.problems.catalogue.inspection import suspicions
from axialis.problems.format.loading import parse_issued
from axialis.problems.variant import restore_variant
from axialis.solutions import worked_solution

PIER = {"L": "10 m", "b": "500 mm", "P": "50 kN", "E": "25 GPa", "gamma": "23 kN/m^3"}
ROD = {"L": "1 m", "A": "100 mm^2", "s": "4 mm", "E": "200 GPa", "sigma_y": "250 MPa"}
FORMAT_2 = ("title:", "format: 2\ntitle:")
BOTH_ENDS = [("{A: 0, B: L}", "{A: 0, B: L, C: 2*L}"), ("fixed: [A]", "fixed: [A, C]")]
BOTH_ENDS += [("  stages:", "    top: {ends: [B, C], side: b, material: post}\n  stages:")]
HANGING = """\
format: 2
title: Stepped rod in a shaft
materials:
  rod: {one of: [steel], modulus: E, weight: gamma}
givens:
  L1: 60..120 by 5 m
  L2: 60..120 by 5 m
  d: 24..30 by 1 mm
  A2: 200..300 by 10 mm^2
  P: 5..10 by 1 kN
structure:
  along: y
  points: {A: 0, B: -L1, C: -L1 - L2}
  fixed: [A]
  members:
    rod1: {ends: [A, B], diameter: d, material: rod}
    rod2: {ends: [C, B], area: A2, material: rod}
  stages:
    loaded: {forces: {C: -P}}
statement: A rod carries {{ P.eq }} and its own weight.
answers:
  sigma1: {ask: the largest stress in $AB$, is: stress(rod1)}
  N_top: {ask: the largest force in $BC$, is: force(rod2)}
  R: {ask: the reaction, is: reaction_y(A)}
  delta: {ask: how far $C$ moves down, is: -uy(C)}
  eps: {ask: twice the mean strain of $AB$, is: 2*strain(rod1)}
"""


def test_a_pier_carries_its_weight_unless_that_is_unneeded():
    assert keys_of(authored("weight-ignored").solve(PIER))["sigma"] == pytest.approx(-0.43e6)
    light = authored("weight-ignored", ("structure:", "unneeded: [gamma]\nstructure:"))
    assert keys_of(light.solve(PIER))["sigma"] == pytest.approx(-0.2e6)


def test_a_pier_may_carry_nothing_but_its_weight():
    alone = authored("weight-ignored", ("{forces: {B: -P}}", "{}")).solve(PIER)
    assert keys_of(alone)["sigma"] == pytest.approx(-0.23e6)
    assert alone.answers["sigma"].signed
    assert "changes nothing" not in " ".join(suspicions([alone]))


def test_a_weight_that_the_author_has_used_is_not_added_again():
    own = authored("weight-ignored", ("is: stress(post)", "is: stress(post) - gamma*L"))
    assert keys_of(own.solve(PIER))["sigma"] == pytest.approx(-0.43e6)


def test_a_hanging_stepped_rod_agrees_with_a_sum_over_thin_slices():
    variant = edited(text=HANGING).draw(1)
    given, slices = givens_of(variant), 1000
    force, stretches, tops = given["P"], [], []
    for length, area in ((given["L2"], given["A2"]), (given["L1"], pi * given["d"] ** 2 / 4)):
        weight = given["gamma"] * area * length / slices
        middles = [force + (n + 0.5) * weight for n in range(slices)]
        stretches.append(sum(middles) * length / slices / (given["E"] * area))
        tops.append(force := force + slices * weight)
    expected = {"sigma1": force / area, "N_top": tops[0], "R": force, "delta": sum(stretches)}
    assert keys_of(variant) == pytest.approx(expected | {"eps": 2 * stretches[1] / given["L1"]})
    assert variant.answers["sigma1"].signed
    assert "down" in variant.answers["delta"].positive
    assert suspicions([variant]) == []
    solution = worked_solution(variant, figures=False)
    assert proofread(variant, solution)
    assert not solution.shortfalls


def test_a_weight_that_cannot_be_carried_is_refused_in_format_2_and_reported_in_format_1():
    with pytest.raises(AxialisError, match=r"line \d+.*gamma changes no answer"):
        authored("weight-ignored", FORMAT_2, *BOTH_ENDS)
    assert "gamma changes no answer" in " ".join(suspicions([authored("weight-ignored", *BOTH_ENDS).draw()]))


def test_an_old_template_that_holds_only_to_the_letter_still_loads():
    follows = ("stress(post)}", "stress(post)}\n  N: {ask: the load, is: -P, follows: sigma*b**2}")
    assert "gamma changes no answer" in " ".join(suspicions([authored("weight-ignored", follows).draw()]))


def test_unload_lets_a_moved_point_go_only_if_there_is_no_force_to_take_off():
    assert keys_of(authored("unload-after-move").solve(ROD))["delta_res"] == pytest.approx(2.75e-3)
    loaded = authored("unload-after-move", ("{move: {B: s}}", "{move: {B: s}, forces: {B: sigma_y*A}}"))
    assert keys_of(loaded.solve(ROD))["delta_res"] == pytest.approx(4e-3)


def test_an_issued_variant_keeps_its_key_and_is_reported():
    text = (AUTHORING / "unload-after-move.yaml").read_text(encoding="utf-8")
    stored = authored("unload-after-move").solve(ROD).to_dict()
    assert "issued earlier" not in " ".join(suspicions([restore_variant(stored, parse_issued(text, "mine"))]))
    stored["answers"]["delta_res"]["value"] = 4.0
    variant = restore_variant(stored, parse_issued(text, "mine"))
    assert variant.answers["delta_res"].key.value == 4
    assert "issued earlier keep a key for delta_res" in " ".join(suspicions([variant]))


def test_solve_warns_apart_from_its_results(run_axialis):
    done = run_axialis("solve", AUTHORING / "weight-ignored.yaml", *map("=".join, PIER.items()))
    assert "-0.43 MPa" in done.stdout
    assert "E changes no answer" in done.stderr


POINTS = "{A: 0, B: -L1, C: -L1 - L2}"
ROPE = {"L1": "90 m", "L2": "70 m", "d": "25 mm", "A2": "250 mm^2", "P": "8 kN", "E": "200 GPa"}
ROPE["gamma"] = "77 kN/m^3"
FIRST_ANSWER = "answers:\n"


def hanging(*changes):
    return edited(*changes, text=HANGING)


def warnings_of(template):
    return " ".join(suspicions([template.solve(ROPE)]))


@pytest.mark.parametrize(
    "change",
    [
        (POINTS, "{A: 5 m, B: 5 m - L1, C: 5 m - L1 - L2}"),
        (POINTS, "{A: L1 + L2, B: L2, C: 0}"),
        (POINTS, "{A: -9*d, B: -9*d - L1, C: -9*d - L1 - L2}"),
        ("structure:", "require: [gamma*L1 < 50 MPa]\nstructure:"),
        (FIRST_ANSWER, FIRST_ANSWER + "  drawn: {ask: a free body, by hand: true}\n"),
        ("d, material: rod}", "d, material: rod, kind: cable}"),
    ],
    ids=["datum", "from the tip", "offset", "only required", "by hand", "cable"],
)
def test_the_weight_is_carried_however_the_template_is_written(change):
    assert keys_of(hanging(change).solve(ROPE)) == pytest.approx(keys_of(hanging().solve(ROPE)))


def test_whether_it_hangs_or_stands_is_read_from_real_sizes():
    standing = authored("weight-ignored", ("{A: 0, B: L}", "{A: 2*b, B: L}"))
    assert keys_of(standing.solve(PIER))["sigma"] == pytest.approx(-0.2e6 - 23e3 * 9)
    raised = authored(
        "weight-ignored", ("{A: 0, B: L}", "{A: 2*b, B: L}"), ("stress(post)", "elongation(post)")
    )
    assert keys_of(raised.solve(PIER))["sigma"] == pytest.approx(-(0.2e6 + 23e3 * 4.5) * 9 / 25e9)
    with pytest.raises(AxialisError, match="upside down"):
        standing.solve({**PIER, "L": "0.6 m"})


def test_a_bar_that_doubles_back_is_refused():
    with pytest.raises(AxialisError, match="gamma changes no answer"):
        hanging((POINTS, "{A: 0, B: -L1, C: -L1 + L2/3}"))


def test_a_search_a_choice_and_a_condition_see_the_weight():
    extra = "require: [force(rod2) > P + 0.5 kN]\nfind:\n  P_max: {vary: P, until: stress(rod2) >= 90 MPa}\n"
    extra += FIRST_ANSWER + "  P_max: {ask: the largest load}\n"
    extra += "  more: {ask: it, choices: {above: force(rod2) > P, at: {is: force(rod2) == P}, no: False}}\n"
    template = hanging(
        (FIRST_ANSWER, extra), ("stress(rod1)}", "stress(rod1)}\n  twice: {ask: it, is: 2*sigma1}")
    )
    variant = template.solve(ROPE)
    assert keys_of(variant)["P_max"] == pytest.approx((90e6 - 77e3 * 70) * 250e-6)
    assert variant.parts["more"].right_option.name == "above"
    assert not worked_solution(template.draw(1), figures=False).shortfalls


def test_heat_adds_to_the_stretch_and_an_unknown_length_is_found():
    heated = hanging(
        ("weight: gamma", "weight: gamma, expansion: alpha"), ("-P}}", "-P}, temperature: 10 degC}")
    )
    more = (
        keys_of(heated.solve({**ROPE, "alpha": "12e-6 /degC"}))["delta"]
        - keys_of(hanging().solve(ROPE))["delta"]
    )
    assert more == pytest.approx(12e-6 * 10 * 160)
    find = (
        "find:\n  H: {is a: length, until: stress(post) <= -1 MPa}\n"
        + FIRST_ANSWER
        + "  H: {ask: the height}\n"
    )
    tallest = authored("weight-ignored", ("B: L}", "B: H}"), (FIRST_ANSWER, find))
    assert keys_of(tallest.solve(PIER))["H"] == pytest.approx(0.8e6 / 23e3)


@pytest.mark.parametrize(
    "change", [("2*strain(rod1)", "energy(rod1)"), ("weight: gamma", "weight: gamma, yield: sy")], ids=str
)
def test_energy_and_yield_are_refused(change):
    with pytest.raises(AxialisError, match="gamma changes no answer"):
        hanging(change)


def test_a_weight_that_is_left_out_of_the_solvers_results_is_reported():
    asked = (FIRST_ANSWER, FIRST_ANSWER + "  W: {ask: the weight of $BC$, is: gamma*A2*L2}\n")
    assert "do not carry their weight" in warnings_of(hanging(asked))
    assert warnings_of(hanging(asked, ("structure:", "unneeded: [gamma]\nstructure:"))) == ""
    assert warnings_of(hanging(asked, ("force(rod2)", "force(rod2) + W"))) == ""
    by_hand = (FIRST_ANSWER, FIRST_ANSWER + "  drawn: {ask: a free body, by hand: true}\n")
    old = hanging(by_hand, ("format: 2\n", ""), ("2*strain(rod1)", "energy(rod1)"))
    assert "gamma changes no answer" in warnings_of(old)


def test_an_old_template_still_loads_if_its_weight_makes_a_formula_too_long():
    old = hanging(("format: 2\n", ""), ("2*strain(rod1)", "+".join(["uy(C)"] * 12)))
    assert "gamma changes no answer" in warnings_of(old)


def test_the_weight_counts_towards_buckling_and_strength():
    tall = authored("weight-ignored", ("6..12 by 0.5 m", "70 m"), ("30..80 by 2 kN", "1 kN"))
    assert "would buckle" in " ".join(tall.draw(1).doubts)
    deep = hanging(("format: 2\n", ""), ("L1: 60..120 by 5 m", "L1: 3200 m"))
    assert "overstressed" in " ".join(deep.draw(1).doubts)
    assert not authored("weight-ignored").draw(1).doubts + hanging().draw(1).doubts


def test_releasing_a_yielded_segment_between_two_others_leaves_its_set_alone():
    points = ("{A: 0, B: L}", "{A: 0, M: L, B: 3*L}")
    members = (
        "rod: {ends: [A, B], area: A}",
        "rod: {ends: [A, M], area: A}\n    b: {ends: [M, B], area: 2*A, modulus: E}",
    )
    asked = (FIRST_ANSWER, FIRST_ANSWER + "  u: {ask: it, is: ux(B)}\n  R: {ask: it, is: reaction_x(B)}\n")
    keys = keys_of(authored("unload-after-move", points, members, asked).solve(ROD))
    assert keys == pytest.approx({"u": 1.5e-3, "R": 0, "P": 25e3, "delta_res": 1.5e-3})
