import re
from dataclasses import replace

import pytest

import axialis
from axialis import AxialisError
from axialis.grading import Credits, Rules, Status, grade, known_errors
from axialis.problems.format.questions import Direction
from axialis.problems.parts import Answer, AskedPart
from axialis.problems.variant import Mistake
from axialis.units import parse_quantity


def linked(*links):
    rows = [{"target": target, "sources": [source], "formula": formula} for target, source, formula in links]
    return {"format": 2, "links": rows}


@pytest.fixture(scope="module")
def bar():
    """Force, stress and elongation of one bar, with each link and mistake spelled out here."""
    keys = {"N": "-21.578 kN", "sigma": "-215.78 MPa", "delta": "-1.0789 mm", "rest": "0 MPa"}
    answers = {}
    for name, text in keys.items():
        key = parse_quantity(text)
        positive = Direction.LONGER if name == "delta" else Direction.TENSION
        answers[name] = Answer("the value", name, key, abs(key.value) or 20, name != "delta", (positive,))
    return replace(
        axialis.load("gap/heated-bar").draw(1, "si"),
        parts={name: AskedPart.for_number(answer) for name, answer in answers.items()},
        mistakes=(Mistake("gap ignored", "Mind the gap.", {"N": -30.0, "sigma": -300.0}),),
        stored=linked(("sigma", "N", "N/1e-4"), ("delta", "sigma", "sigma/200e9")),
    )


def statuses(variant, rules=None, **typed):
    marks = grade(variant, typed, rules or Rules())
    return [marks[name].status for name in typed]


def test_every_answer_gets_a_mark(bar):
    marks = grade(bar, {"N": -21.6, "sigma": None})
    assert [(name, mark.status, mark.credit) for name, mark in marks.items()] == [
        ("N", "correct", 1),
        ("sigma", "blank", 0),
        ("delta", "blank", 0),
        ("rest", "blank", 0),
    ]


def test_an_unknown_name_is_an_error(bar):
    with pytest.raises(AxialisError, match="Did you mean 'sigma'"):
        grade(bar, {"sigam": "1"})


@pytest.mark.parametrize("typed", [float("nan"), float("inf"), True, 10**5000, b"5", [5]], ids=type)
def test_what_is_no_number_goes_to_review(bar, typed):
    assert statuses(bar, rest=typed) == ["review"]


def test_the_edge_of_the_band_is_inside(bar):
    assert statuses(bar, N=-21.578 * 1.02, sigma=-215.78 * 0.98, rest=0.4) == ["correct"] * 3
    assert statuses(bar, N=-21.578 * 1.0201, rest=-0.41) == ["wrong"] * 2


def test_tolerances_by_answer(bar):
    rules = Rules(tolerance=0.001, tolerances={"delta": 0.1})
    assert statuses(bar, rules, N="-21.5", delta="-1") == ["wrong", "correct"]
    assert rules.band(bar, "delta") == pytest.approx(0.10789)


@pytest.mark.parametrize(
    ("typed", "mistake", "default", "generous"),
    [
        ("21.6", "sign", 0.5, 0.1),
        ("-21.6 N", "power of ten", 0, 0.2),
        ("-2.16", "power of ten", 0, 0.2),
        ("-21.6 MPa", "dimension", 0, 0.3),
        ("-7 MPa", "dimension", 0, 0),
        ("-30.1", "gap ignored", 0, 0.4),
    ],
)
def test_mistakes_and_their_credits(bar, typed, mistake, default, generous):
    mark = grade(bar, {"N": typed})["N"]
    assert (mark.status, mark.mistake, mark.credit) == ("mistake", mistake, default)
    credits = Credits(sign=0.1, power_of_ten=0.2, dimension=0.3, modelled=0.4)
    assert grade(bar, {"N": typed}, Rules(credits=credits))["N"].credit == generous


def test_a_small_answer_is_not_put_down_to_a_method_that_gives_zero(bar):
    slack = replace(bar, mistakes=(Mistake("stays open", "It closes.", {"sigma": 0.0}),))
    assert [statuses(slack, sigma=typed) for typed in ("0", "0.1", "1")] == [
        ["mistake"],
        ["mistake"],
        ["wrong"],
    ]


def test_a_key_of_zero_has_no_sign_or_power_of_ten(bar):
    assert known_errors(bar, "rest") == ()


def test_follow_through(bar):
    marks = grade(bar, {"delta": "-0.5", "sigma": "-100", "N": "-10"})
    assert [(mark.status, mark.credit) for mark in marks.values()][:3] == [
        ("wrong", 0),
        ("follow-through", 0.5),
        ("follow-through", 0.5),
    ]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ({"N": "-10", "sigma": "-215.8"}, "correct"),
        ({"N": "-10000 N", "sigma": "14.5 ksi (C)"}, "follow-through"),
        ({"N": "-10", "delta": "-0.5"}, "follow-through"),  # through the blank stress
        ({"N": "-10", "sigma": "-80", "delta": "-0.4"}, "follow-through"),
        ({"N": "-30", "sigma": "-300"}, "follow-through"),  # one mistake is not punished twice
        ({"N": "0", "sigma": "0"}, "wrong"),
        ({"N": "-10 mm", "sigma": "-100"}, "wrong"),
        ({"N": "-10 or so", "sigma": "-100"}, "wrong"),
        ({"N": "-10", "sigma": "-103"}, "wrong"),
        ({"N": "-22", "sigma": "-224"}, "wrong"),  # a right answer does not widen the next band
        ({"sigma": "-100", "N": "-10"}, "wrong"),  # only earlier parts are followed
    ],
)
def test_what_is_followed(bar, typed, expected):
    assert statuses(bar, **typed)[-1] == expected


def test_the_mistake_that_fits_most_parts_is_named(bar):
    mistakes = (Mistake("one", "One.", {"N": 5.0}), Mistake("both", "Both.", {"N": 5.0, "rest": 9.0}))
    variant = replace(bar, mistakes=mistakes)
    assert grade(variant, {"N": 5})["N"].mistake == "one"
    assert grade(variant, {"N": 5, "rest": 9})["N"].feedback == "Both."


def test_a_link_that_cannot_be_followed_is_passed_over(bar):
    variant = replace(bar, stored=linked(("sigma", "N", "sqrt(N)")))
    assert statuses(variant, N="-10", sigma="5") == ["wrong", "wrong"]


def test_of_two_explanations_the_student_gets_the_better(bar):
    typed = {"N": "21.6", "sigma": "216"}
    assert grade(bar, typed)["sigma"].status == "follow-through"
    assert grade(bar, typed, Rules(credits=Credits(sign=0.8)))["sigma"].mistake == "sign"


@pytest.mark.parametrize(
    ("typed", "point", "comma"),
    [
        ("-21,578", "review", "correct"),
        ("-21,578 N", "correct", "review"),
        ("-21.578", "correct", "review"),
        ("-21.578 N", "review", "correct"),
        (-21.578, "correct", "correct"),
        ("-77,777", "wrong", "wrong"),
        ("-21,6", "correct", "correct"),
    ],
)
def test_decimal_mark(bar, typed, point, comma):
    assert statuses(bar, N=typed) + statuses(bar, Rules(decimal_mark="comma"), N=typed) == [point, comma]


def test_a_required_unit(bar):
    rules = Rules(unit_required=True, credits=Credits(no_unit=0.75))
    marks = grade(bar, {"N": "-21.6", "sigma": "-216 MPa", "delta": "7", "rest": "0"}, rules)
    assert [(mark.mistake, mark.credit) for mark in marks.values()] == [
        ("no unit", 0.75),
        ("", 1),
        ("no unit", 0),
        ("", 1),
    ]


def test_the_rule_is_stated_as_set():
    text = " ".join(
        Rules(0.015, credits=Credits(sign=0), decimal_mark="comma", unit_required=True).sentences()
    )
    assert "1.5\xa0%" in text and "decimal comma" in text and "Write the unit" in text
    assert "sign" not in text


@pytest.mark.parametrize(
    "settings", [{"tolerance": 0}, {"tolerance": 2}, {"tolerances": {"N": "2"}}, {"decimal_mark": ";"}]
)
def test_bad_settings_are_refused(settings):
    with pytest.raises(AxialisError):
        Rules(**settings)


@pytest.mark.parametrize("template", axialis.templates())
def test_shipped_problems(template):
    variant = axialis.load(template).draw(3, "us")
    for name, answer in variant.answers.items():
        assert grade(variant, {name: answer.key.text(4)})[name].status == Status.CORRECT
        for error in known_errors(variant, name):
            mark = grade(variant, {name: error.value})[name]
            plain_ratio = error.value == pytest.approx(answer.key.si) and mark.status == Status.REVIEW
            assert mark.status == Status.MISTAKE or plain_ratio
            assert not re.search(r"\d\.?\d\d", mark.feedback), "feedback must hold no value"
