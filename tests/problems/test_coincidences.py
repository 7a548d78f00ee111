"""An answer that happens to equal another value tests nothing, so it is drawn again."""

from itertools import islice

import pytest
from support.catalogue import shipped
from support.templates import edited

from axialis.problems.sampling.coincidences import Coincidence

RATIO = """\
title: A force shared
givens: {P: 10..20 by 1 kN, a: 1..9 by 1 m, b: 1..9 by 1 m}
statement: A lever.
answers:
  F: {ask: the force, is: FORMULA}
"""


def lever(formula, version=2):
    return edited(text=f"format: {version}\n" + RATIO.replace("FORMULA", formula))


def copies(template):
    variants = (template.draw(seed) for seed in range(60))
    return sum(
        one.answers["F"].key.value == pytest.approx(one.givens["P"].value, rel=0.02) for one in variants
    )


@pytest.mark.parametrize("formula", ["P*a/b", "1.01*P*a/b"])
def test_an_answer_does_not_equal_a_given_by_chance_except_in_format_1(formula):
    assert copies(lever(formula)) == 0
    assert copies(lever(formula, version=1)) > 0


def test_two_answers_do_not_coincide_whatever_their_signs():
    template = lever("2*P*a/b}\n  G: {ask: the other, is: -2*P*b/a")
    assert all(one.givens["a"] != one.givens["b"] for one in map(template.draw, range(60)))


def test_two_boxes_of_different_kinds_do_not_take_one_number():
    template = lever("3*P, unit: kN}\n  M: {ask: the moment, is: P*a, unit: kN*m")
    assert all(one.givens["a"].value != 3 for one in map(template.draw, range(60)))


@pytest.mark.parametrize(
    "template", [lever("-P"), shipped("residual/fixed-bar"), shipped("residual/heated-bar")]
)
def test_an_equality_in_the_nature_of_the_problem_costs_few_draws(template):
    assert sum(isinstance(one, Coincidence) for one in islice(template.attempts(0, "si"), 20)) < 5


def test_values_that_are_always_close_are_drawn_all_the_same_and_in_silence():
    assert lever("1.01*P").draw().doubts == ()
