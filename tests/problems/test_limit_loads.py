"""First yield, collapse, the plateau beyond it, and letting a moved point go, against closed forms."""

import logging
from itertools import count

import pytest
from support.catalogue import givens_of, keys_of, shipped
from support.hand_solutions import HAND_SOLUTIONS
from support.templates import authored, edited

from axialis import AxialisError
from axialis.problems.catalogue.verification import verify
from axialis.problems.sampling import attempts
from axialis.solutions import worked_solution

ROD = {"L": "1 m", "A": "100 mm^2", "s": "4 mm", "E": "200 GPa", "sigma_y": "250 MPa"}
BAR = {"a": "300 mm", "b": "700 mm", "A": "400 mm^2", "E": "200 GPa", "sigma_y": "250 MPa"}
BAR_OF_TWO = {"L1": "150 mm", "L2": "400 mm", "A": "2000 mm^2", "E": "200 GPa", "sigma_y": "250 MPa"}
UNKNOWN_LOAD = (
    ("unstated: {P: 10 kN}\n", ""),
    ("find:\n", "find:\n  P: {is a: force, until: collapsed()}\n"),
)
RELEASED = ("{unload: true}", "{release: B}")


@pytest.mark.parametrize(
    "changes",
    [
        (),
        (("10 kN", "5000 kN"),),
        UNKNOWN_LOAD,
        (("yielded(bar2)", "collapsed(loaded)"),),
        (("yielded(bar2)", "yielded(bar1) and yielded(bar2)"),),
    ],
    ids=["unstated", "unstated and too large", "unknown", "collapsed", "both"],
)
def test_first_yield_and_collapse_need_no_printed_load(changes):
    template = authored("two-thresholds", *changes)
    assert keys_of(template.solve(BAR)) == pytest.approx({"P_y": 100e3 / 0.7, "P_L": 200e3}, rel=1e-9)
    drawn = template.draw(1, "us")
    given = givens_of(drawn)
    assert keys_of(drawn)["P_L"] == pytest.approx(2 * given["sigma_y"] * given["A"], rel=1e-9)
    assert "kip" not in drawn.statement


@pytest.mark.parametrize(
    "changes",
    [
        (),
        (
            (
                "steps:\n  P_L: {say: Both parts have yielded at, is: 2*sigma_y*A}",
                "find:\n  P_L: {is a: force, until: collapsed()}",
            ),
        ),
    ],
    ids=["derived", "found"],
)
@pytest.mark.parametrize("units", ["si", "us"])
def test_loading_to_the_limit_and_unloading(changes, units):
    variant = authored("limit-load", *changes).draw(2, units)
    given = givens_of(variant)
    expected = given["sigma_y"] * (given["a"] - given["b"]) / (given["a"] + given["b"])
    assert keys_of(variant) == pytest.approx({"sigma_res": expected})


def test_at_the_limit_every_member_of_the_mechanism_has_yielded():
    conditions = "require: [yielded(bar1), yielded(bar2), collapsed(loaded)]\nanswers:"
    assert (
        authored("limit-load", ("answers:", conditions)).draw().givens == authored("limit-load").draw().givens
    )


def test_a_drawn_load_still_keeps_its_margin_below_collapse():
    drawn = (
        (
            "  A: {si: 200..600 by 20 mm^2, us: 0.3..0.9 by 0.05 in^2}",
            "  A: 400 mm^2\n  P: 150 | 195 | 200 kN",
        ),
        ("{B: P_L}", "{B: P}"),
    )
    template = authored("limit-load", *drawn)
    assert {template.draw(seed).givens["P"].value for seed in range(8)} == {150}


@pytest.mark.parametrize(
    ("stretch", "force", "permanent_set"), [("4 mm", 25e3, 2.75e-3), ("1.25 mm", 25e3, 0), ("1 mm", 20e3, 0)]
)
def test_stretching_along_the_plateau(stretch, force, permanent_set):
    expected = pytest.approx({"P": force, "delta_res": permanent_set}, abs=1e-10, rel=1e-9)
    assert keys_of(authored("find-on-plateau").solve(ROD | {"s": stretch})) == expected
    assert keys_of(authored("unload-after-move", RELEASED).solve(ROD | {"s": stretch})) == expected


def test_a_what_if_may_end_on_the_plateau():
    changes = ("  s: {", "  Q: 5 kN\n  s: {"), ("{B: P}", "{B: Q}"), ("is a: force", "vary: Q")
    variant = authored("find-on-plateau", *changes).draw()
    given = givens_of(variant)
    assert keys_of(variant) == pytest.approx({"P": given["sigma_y"] * given["A"], "delta_res": 0})


def test_a_hopeless_search_is_soon_given_up(monkeypatch):
    monkeypatch.setattr(attempts, "_FAILED_SEARCHES", 5)
    template = authored("find-on-plateau", ("ux(B, loaded) == s", "stress(rod, loaded) == 2*sigma_y"))
    with pytest.raises(AxialisError, match=r"in 5 tries.*before the structure collapses"):
        template.draw()
    assert "before the structure collapses" in verify(template, "si", 200).failure


def test_a_stretch_may_be_found_from_the_set_that_it_leaves():
    variant = authored("find-on-plateau", ("ux(B, loaded) == s", "ux(B) == s")).draw()
    given = givens_of(variant)
    assert keys_of(variant) == pytest.approx({"P": given["sigma_y"] * given["A"], "delta_res": given["s"]})


@pytest.mark.parametrize("s", ["0.1 mm", "0.3 mm", "0.5 mm", "2 mm"])
def test_a_jacked_bar_before_between_and_after_its_yields(s):
    variant = shipped("limit/past-collapse").solve({**BAR_OF_TWO, "s": s})
    expected = HAND_SOLUTIONS["limit/past-collapse"](**givens_of(variant))
    assert keys_of(variant) == pytest.approx(expected, rel=1e-8, abs=1e-7)


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        (
            "find-on-plateau",
            ("ux(B, loaded) == s", "force(rod, loaded) == 2*sigma_y*A"),
            "before the structure collapses",
        ),
        (
            "two-thresholds",
            ("yielded(bar2)", "'collapsed(loaded, more)'"),
            "takes nothing, or the name of a stage",
        ),
        ("two-thresholds", ("yielded(bar2)", "collapsed(cooled)"), "no stage 'cooled'"),
        (
            "weight-ignored",
            ("answers:", "require: [not collapsed()]\nanswers:"),
            "no member has a yield stress",
        ),
        ("unload-after-move", ("{unload: true}", "{release: B, move: {B: 0}}"), "B cannot be moved once"),
        ("find-on-plateau", ("{unload: true}", "{release: B}"), "no supported point 'B'"),
    ],
)
def test_what_cannot_be_is_refused_with_its_cause(name, change, message):
    with pytest.raises(AxialisError, match=message):
        authored(name, change).solve(ROD)


def test_a_long_search_says_what_holds_it_up(monkeypatch, caplog):
    clock = count()
    monkeypatch.setattr(attempts.time, "monotonic", lambda: next(clock) / 100)
    with caplog.at_level(logging.WARNING), pytest.raises(AxialisError, match="no fair draw"):
        edited(("a1 < a2", "a1 > a2")).draw()
    assert "still looking for a fair draw" in caplog.text
    assert "require a1 > a2" in caplog.text


AT_FIRST_YIELD = ("answers:\n", 'answers:\n  delta_Y: {ask: the movement then, is: "ux(B, P_y)"}\n')
UNLOADED = ("find:\n", "    unloaded: {unload: true}\nfind:\n")
GIVEN_LOAD = ("unstated: {P: 10 kN}\n", "  P: {si: 180 kN, us: 40 kip}\n")


@pytest.mark.parametrize(
    ("changes", "load"),
    [((), {}), ((*UNKNOWN_LOAD, UNLOADED), {}), ((GIVEN_LOAD, UNLOADED), {"P": "180 kN"})],
    ids=["unstated", "unknown", "given"],
)
def test_a_result_may_be_asked_at_first_yield(changes, load):
    variant = authored("two-thresholds", AT_FIRST_YIELD, *changes).solve(BAR | load)
    assert keys_of(variant)["delta_Y"] == pytest.approx(250 / 200e3 * 0.3, rel=1e-9)
    solution = worked_solution(variant, ["delta_Y"], figures=False)
    assert not solution.shortfalls


def test_a_search_cannot_wait_for_a_result_at_its_own_value():
    with pytest.raises(AxialisError, match="'until' cannot use P_y"):
        authored("two-thresholds", ("yielded(bar1)", '"ux(B, P_y) == a/1000"'))
