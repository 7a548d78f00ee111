"""Marking a choice, and a part that waits for a person."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import axialis

KINDS = axialis.load(Path(__file__).parents[1] / "data/format-2/kinds.yaml")
GIVENS = {"P": "52 kN", "L": "450 mm", "A1": "200 mm^2", "A2": "900 mm^2", "E1": "200 GPa", "E2": "70 GPa"}
VARIANT = KINDS.solve(GIVENS)  # unshuffled: A the rod, B the tube, C neither. The tube carries more.


@pytest.mark.parametrize(
    ("name", "status", "texts"),
    [
        (
            "more",
            "correct",
            "B|b|(b)|B)|B.|[B]|Ｂ|option B|Answer: b|**B**|the tube|Tube|THE TUBE.|B: the tube",
        ),
        ("more", "correct", "(b) tube|B - the tube|the answer is the tube"),
        ("more", "wrong", "A|the rod|c|neither|A) rod"),
        (
            "more",
            "review",
            "A, B|A or B|AB|b/c|a and b|rod or tube|the rod and the tube|A: the tube|not the tube",
        ),
        ("more", "review", "D|2|0.000001|the tub|?|x|B?|" + "B" * 500),
        ("more", "blank", "| |\u200b"),
        ("same", "correct", "A|true|True|T|yes"),
        ("same", "wrong", "B|FALSE|f|no"),
        ("same", "review", "true/false|maybe|1"),
    ],
)
def test_a_choice_by_its_letter_or_its_words(name, status, texts):
    for text in texts.split("|"):
        mark = axialis.grade(VARIANT, {name: text})[name]
        assert (mark.status, mark.credit) == (status, status == "correct"), text


def test_python_truths_answer_true_or_false():
    assert [axialis.grade(VARIANT, {"same": truth})["same"].credit for truth in (True, False)] == [1, 0]


def test_a_wrong_option_brings_its_feedback_and_never_the_key():
    marks = [axialis.grade(VARIANT, {"more": letter})["more"] for letter in "AC"]
    assert [mark.feedback for mark in marks] == [
        "This is not the right option.",
        "Equal strains do not mean equal forces.",
    ]
    assert (marks[1].option, marks[1].read_as) == ("C", "C: neither")


@pytest.mark.parametrize("typed", [None, "", "see overleaf", "42"])
def test_work_by_hand_waits_for_a_person(typed):
    mark = axialis.grade(VARIANT, {"sketch": typed})["sketch"]
    assert (mark.status, mark.credit) == ("review", 0)


def test_the_lines_of_a_rubric_share_the_points():
    sketch = VARIANT.parts["sketch"]
    assert [sketch.credit_for(lines) for lines in ((), {0}, {1}, {0, 1})] == pytest.approx(
        [0, 2 / 3, 1 / 3, 1]
    )


def test_a_number_as_a_choice_is_picked_by_its_value_and_carries_on():
    variant = KINDS.adapt(as_choices=["sigma"]).draw(4)
    sigma, delta = variant.answers["sigma"].key, variant.answers["delta"].key
    for option in variant.parts["sigma"].options:
        marks = axialis.grade(
            variant, {"sigma": option.letter, "delta": delta.value * option.value / sigma.value}
        )
        assert (marks["sigma"].credit, marks["delta"].credit) == ((1, 1) if option.right else (0, 0.5))
        for typed in (option.plain[3:], f"{option.value * 1000:.0f} kPa", option.value):
            assert axialis.grade(variant, {"sigma": typed})["sigma"].option == option.letter
    assert axialis.grade(variant, {"sigma": 1.07 * sigma.value})["sigma"].status == "review"


@given(st.text(max_size=40) | st.text("abcABC ,/()orand:.-", max_size=30))
def test_any_text_is_marked_or_reviewed(text):
    mark = axialis.grade(VARIANT, {"more": text})["more"]
    assert mark.credit == (mark.option == "B")


def test_the_terminal_takes_every_kind(run_axialis):
    path = Path(__file__).parents[1] / "data/format-2/kinds.yaml"
    variant = KINDS.draw(3)
    key = variant.parts["more"].right_option
    assert key.plain in run_axialis("solve", path, "--seed", 3).stdout
    checked = run_axialis("check", path, "--seed", 3, input=f"\n{key.letter}\ntrue\n\n").stdout
    assert "2 of 4 right" in checked and "marked by hand" in checked
