"""Answers that were once marked unfairly, and others of their kinds."""

import json
import sys
from pathlib import Path

import pytest
from support.catalogue import SHIPPED, givens_of, shipped
from support.exam_files import make_exam, students
from support.student_routes import routes_of

import axialis
from axialis.exams.record_file import read_record, write_record
from axialis.grading import known_errors
from axialis.issuing.records import issue_record
from axialis.problems.format.loading import parse_issued, parse_template
from axialis.problems.template import Template
from axialis.problems.variant import restore_variant
from axialis.results.request import Request
from axialis.results.run import grade_folder

# The variants are stored, as format 1 had them, so that these cases outlast a change of ranges.
RELEASED = json.loads((Path(__file__).parents[1] / "data" / "released-variants.json").read_text())


def released(template):
    return restore_variant(RELEASED[template]["variant"], parse_issued(RELEASED[template]["text"], template))


def solved_again(template):
    return shipped(template).solve(released(template).givens)


@pytest.mark.parametrize("variant_of", [released, solved_again])
@pytest.mark.parametrize(
    ("template", "typed", "status"),
    [
        ("gap/heated-bar", {"dT_close": "0.001", "sigma": "-164.6"}, "mistake"),
        ("gap/heated-bar", {"dT_close": "1", "sigma": "-164.6"}, "mistake"),
        ("gap/heated-bar", {"dT_close": "1", "sigma": "-162.4"}, "follow-through"),
        ("gap/heated-bar", {"dT_close": "80", "sigma": "0"}, "follow-through"),
        ("gap/heated-bar", {"dT_close": "80", "sigma": "0.5"}, "wrong"),
        ("gap/heated-bar", {"dT_close": "1e7", "sigma": "0"}, "mistake"),
        ("gap/two-rods-heated", {"delta1": "0.346", "delta2": "0.154"}, "follow-through"),
        ("gap/two-rods-heated", {"delta1": "0.36", "delta2": "0.14"}, "follow-through"),
        ("gap/two-rods-heated", {"delta1": "0.340", "delta2": "0.154"}, "wrong"),
        ("gap/two-rods-heated", {"sigma1": "-53300", "sigma2": "-114000"}, "follow-through"),
        ("axial/uniform-bar", {"sigma": "150", "U": "11.99"}, "follow-through"),
        ("axial/uniform-bar", {"delta": "1.2", "U": "34.2"}, "follow-through"),
        ("axial/uniform-bar", {"sigma": "150", "U": "13.5"}, "wrong"),
        ("axial/size-a-segment", {"d3": "d ≥ 23.5 mm"}, "correct"),
        ("rigid-bar/heat-and-load", {"delta1": "1.224 mm down"}, "correct"),
        ("rigid-bar/heat-and-load", {"delta1": "1.224 mm up"}, "mistake"),
        ("rigid-bar/heat-and-load", {"delta1": "1.224 mm left"}, "review"),
    ],
)
def test_new_and_released_variants(variant_of, template, typed, status):
    assert axialis.grade(variant_of(template), typed)[list(typed)[-1]].status == status


@pytest.mark.parametrize("template", ["axial/three-segments", "residual/rod-in-tube"])
def test_a_released_variant_gains_the_routes_that_need_no_solving(template):
    variant = released(template)
    for text, target, sources, route in routes_of(template, givens_of(variant))[1]:
        own = {sources[0]: 1.1 * variant.answers[sources[0]].key.si}
        typed = {
            name: variant.answers[name].key.unit.from_si(si)
            for name, si in {**own, target: route(own)}.items()
        }
        assert axialis.grade(variant, typed)[target].credit >= 0.5, text


@pytest.mark.parametrize("template", SHIPPED)
def test_a_small_multiple_of_the_key_is_a_power_of_ten_even_beside_a_method_that_gives_zero(template):
    variant = shipped(template).draw(7)
    for name, answer in variant.answers.items():
        if any(error.value == 0 for error in known_errors(variant, name)):
            assert axialis.grade(variant, {name: answer.key.value / 1000})[name].mistake == "power of ten"


@pytest.mark.parametrize(
    ("template", "name", "spelled", "status"),
    [
        ("axial/reinforced-column", "share", lambda key: f"{key.si:.3g}", "review"),
        ("axial/reinforced-column", "share", lambda key: f"{key.si:.3g} %", "mistake"),
        ("axial/diagonal-strain", "eps_d", lambda key: f"{key.si:.2e}", "review"),
        ("gap/loaded-bar", "N1", lambda key: f"{key.value / 1000:.3g} mN", "review"),
        ("gap/loaded-bar", "N1", lambda key: f"{key.si / 9.81:.0f} kg", "correct"),
        ("gap/loaded-bar", "N1", lambda key: f"{key.value:.3f} N", "review"),
        ("gap/loaded-bar", "N1", lambda key: f"{key.value:.1f} N", "mistake"),
        ("gap/loaded-bar", "N1", lambda key: f"{key.value * 1.015:.1f} ≈ {key.value * 1.03:.1f}", "review"),
        ("gap/equal-reactions", "gap", lambda key: f"{key.value:.4f} mil", "review"),
    ],
)
def test_another_ordinary_reading_that_would_be_right_is_never_passed_over(template, name, spelled, status):
    variant = shipped(template).draw(7)
    assert axialis.grade(variant, {name: spelled(variant.answers[name].key)})[name].status == status


def asking(entry, steps=""):
    """rigid-bar/heat-and-load, in which B moves 1.224 mm down and rod 1 pulls, with one answer of our own."""
    text = RELEASED["rigid-bar/heat-and-load"]["text"]
    text = f"{text[: text.index('answers:')]}{steps}\nanswers:\n  x: {entry}\n"
    return Template(parse_template(text, "mine")).solve(released("rigid-bar/heat-and-load").givens)


@pytest.mark.parametrize(
    ("entry", "right", "wrong"),
    [
        ("{ask: the movement of $B$ with upwards taken as negative, is: -uy(B)}", "down", "up"),
        ("{ask: 'the movement of $B$, not positive downwards', is: uy(B)}", "down", "up"),
        ("{ask: die Verschiebung von $B$, is: -1*uy(B)}", "↓", "↑"),
        ("{ask: how far it sinks, is: sinking}", "downwards", "upwards"),
        ("{ask: the mean movement, is: (uy(B) + uy(C))/2}", "down", "up"),
        ("{ask: the shortening of the rod, is: -elongation(rod1)}", "longer", "shorter"),
        ("{ask: the compressive stress, is: -stress(rod1)}", "(T)", "(C)"),
        ("{ask: the compressive force, is: force(rod1)*(-2)}", "tension", "compression"),
        ("{ask: the tilt, is: rotation(A), unit: mrad}", "clockwise", "anticlockwise"),
        ("{ask: the size of the movement, is: abs(uy(B)), positive: downwards}", "down", "up"),
    ],
)
def test_the_positive_direction_comes_from_the_formula_or_its_key(entry, right, wrong):
    variant = asking(entry, "steps: {lift: uy(B), sinking: -lift}")
    size = variant.answers["x"].key.text(4).lstrip("−")
    marks = [axialis.grade(variant, {"x": f"{size} {word}"})["x"] for word in (right, wrong)]
    assert [(mark.status, mark.mistake) for mark in marks] == [("correct", ""), ("mistake", "sign")]


@pytest.mark.parametrize("formula", ["abs(uy(B))", "uy(B) - uy(C)", "L1 - uy(B)", "-rotation(A)*a1"])
def test_a_direction_is_never_taken_from_the_english(formula):
    variant = asking(f"{{ask: 'how far $B$ moves down, positive downwards', is: '{formula}'}}")
    assert axialis.grade(variant, {"x": "1.224 mm down"})["x"].status == "review"


def test_grading_an_issued_exam_draws_and_solves_nothing(tmp_path):
    """Every call is watched, in a way that no import by name can slip past, with the caches emptied."""
    exam = make_exam(tmp_path, "[gap/two-rods-heated, rigid-bar/allowable-load, axial/uniform-bar]")
    write_record(issue_record(exam, students(1)), tmp_path)
    (tmp_path / "responses.csv").write_text("student_id,1a\ns1,12\n")

    def calls_in(work):
        parse_issued.cache_clear()
        called = set()
        sys.setprofile(lambda frame, *_: called.add(frame.f_code.co_filename))
        try:
            work()
        finally:
            sys.setprofile(None)
        modules = {Path(name).parts[-2:] for name in called}
        return modules & {
            ("mechanics", "solver.py"),
            ("sampling", "chance.py"),
            ("sampling", "candidates.py"),
        }

    def grade_everything():
        assert grade_folder(tmp_path, Request()).graded.results[0].parts[0].written == "12"
        record = read_record(tmp_path)
        issued = [problem.variant for problem in record.problems(record.sheets["s1"])]
        for variant in (*issued, *map(released, RELEASED)):
            wrong = {name: 1.3 * answer.key.value for name, answer in variant.answers.items()}
            assert "correct" not in [mark.status for mark in axialis.grade(variant, wrong).values()]

    assert calls_in(grade_everything) == set()
    assert len(calls_in(lambda: parse_template(RELEASED["gap/heated-bar"]["text"], "never read before"))) == 3


@pytest.mark.parametrize(
    "typed",
    ["-82.9 MPa (N = 41 kN)", "-82.9 N/mm2 so F = 41 kN", "-82.9 MPa - F = 41 kN", "82.9 (C) FS = 3"],
)
def test_a_right_answer_with_an_aside_after_it_is_seen(typed):
    givens = {"L": "450 mm", "dT": "75 degC", "gap": "0.35 mm", "E": "105 GPa", "alpha": "2.09e-5 /degC"}
    variant = axialis.load("gap/heated-bar").solve(givens)
    assert axialis.grade(variant, {"sigma": typed})["sigma"].status == "review"
    assert axialis.grade(variant, {"sigma": "-41450 N / A = -82.9 MPa"})["sigma"].status == "correct"
