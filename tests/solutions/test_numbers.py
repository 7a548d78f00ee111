"""How substitutions and their numbers are set."""

import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.calculator import calculate, equations_of
from support.catalogue import shipped
from support.proofreading import blocks_of, transcript

from axialis.expressions.tree import Constant, Product, Sum
from axialis.markup import Symbol, Upright, estimate_width, to_plain
from axialis.markup.signs import items_of
from axialis.solutions import worked_solution
from axialis.solutions.script.filling import fill
from axialis.solutions.script.lines import Amount, Chain, Numbers, Script, Symbols
from axialis.solutions.script.variables import Role, Variable, dimension_of, variables
from axialis.solutions.script.wrapping import COLUMN_WIDTH
from axialis.solutions.solution import Equation, StepKind
from axialis.units import Quantity, parse_unit


class Working:
    """A script written line by line, and filled in SI."""

    def __init__(self):
        self.values, self.lines, self.answers = {}, [], ()

    def given(self, number, unit):
        variable = Variable(
            Symbol("abcdefghijkmnpqrs"[len(self.values)]), parse_unit(unit).dimension, given=True
        )
        self.values[variable] = parse_unit(unit).to_si(number)
        return variable

    def found(self, term):
        variable = Variable(Symbol("xyzuvw"[len(self.lines)]), dimension_of(term))
        self.values[variable] = term.value({one: self.values[one] for one in variables(term)})
        sides = (Symbols(variable), Symbols(term), Numbers(term, variable), Amount(variable))
        self.lines.append(Chain(tuple(zip(("", "=", "=", "="), sides, strict=True))))
        return variable

    def quotient(self, newtons, count):
        return self.found(Product((self.given(newtons, "N"),), (Constant(count),)))

    def equations(self):
        script = Script((("Solve", StepKind.NUMBERED, tuple(self.lines)),), (), (), (), self.answers, (), ())
        variant = shipped("axial/uniform-bar").draw(seed=1, units="si")
        return blocks_of(fill(script, self.values, variant, figures=False), Equation)

    def results(self):
        return [to_plain(one.lines[-1]).rpartition("= ")[2] for one in self.equations()]


def test_a_wide_divisor_is_worked_out_first_with_its_units():
    page = Working()
    terms = [(1, Product((page.given(n * 11.25e-6, "mm/N"), page.given(n * 450, "mm")))) for n in (1, 2, 3)]
    page.found(Product((page.given(2.5, "mm^2"),), (Sum(tuple(terms)),)))
    formula, where, so = page.equations()
    assert [formula.lead, to_plain(where.lead), to_plain(so.lead)] == [None, "where the denominator is", "so"]
    for equation in (where, so):
        ((*_, (_, numbers), (_, result)),) = equations_of(equation.lines)
        assert calculate(numbers, {}).dimension == calculate(result, {}).dimension
        assert calculate(numbers, {}).number == pytest.approx(calculate(result, {}).number, rel=5e-4)
        assert max(map(estimate_width, items_of(equation.lines[0]))) <= COLUMN_WIDTH
    assert page.results()[-1] == "35.27 N"

    page.lines[0] = replace(page.lines[0], lead=Upright("Hence"))
    first, whole = page.equations()
    assert [to_plain(first.lead), to_plain(whole.lead)] == ["First evaluate", "Hence"]
    assert to_plain(whole.lines[0]).count(" = ") == 3


@pytest.mark.parametrize(
    ("sign", "is_boxed", "expected"),
    [
        (1, True, ["333.3 N", "285.7 N", "111.1 N", "619.0 N"]),
        (-1, False, ["333.3 N", "285.7 N", "111.1 N", "47.6 N"]),
        (-1, True, ["333.33 N", "285.71 N", "111.1 N", "47.62 N"]),
    ],
)
def test_a_difference_has_no_more_decimals_than_its_terms(sign, is_boxed, expected):
    page = Working()
    first, second, _ = page.quotient(1000, 3), page.quotient(2000, 7), page.quotient(1000, 9)
    total = page.found(Sum(((1, first), (sign, second))))
    page.answers = (("total", total),) * is_boxed
    assert page.results() == expected


def test_a_product_that_would_miss_lengthens_its_factor():
    page = Working()
    page.found(Product((page.quotient(1000.4, 1.0001), Constant(9))))
    assert page.results() == ["1000.3 N", "9003 N"]


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.integers(100, 9999), st.integers(1, 99), st.integers(0, 2))
def test_however_nearly_terms_cancel_each_line_gives_its_result(newtons, more, decimals):
    page = Working()
    first = page.found(Product((page.quotient(newtons, 7),), (Constant(3),)))
    second = page.quotient(round(newtons + more / 10**decimals, 3), 21)
    page.found(Product((page.found(Sum(((1, first), (-1, second)))),), (page.given(13, "mm^2"),)))
    for equation in page.equations():
        ((*_, (_, numbers), (_, result)),) = equations_of(equation.lines)
        assert calculate(numbers, {}).number == pytest.approx(calculate(result, {}).number, rel=1.6e-3)


def test_a_division_done_at_sight_is_exact():
    page = Working()
    page.found(Product((page.quotient(47692, 3),), (page.given(300, "mm^2"),)))
    assert page.results()[0].split() == ["15", "897", "N"]


def test_a_miss_of_one_unit_brings_no_fifth_figure():
    page = Working()
    page.found(Product((page.quotient(100, 7),), (page.given(3.57, "mm^2"),)))
    assert page.results() == ["14.29 N", "4.002 MPa"]  # a calculator gives 4.003


@pytest.mark.parametrize(("newtons", "expected"), [(3.5202, "1.1734 N"), (3.5191, "1.173 N")])
def test_a_miss_of_two_units_brings_a_fifth_figure_even_over_a_box(newtons, expected):
    page = Working()
    force = page.quotient(newtons, 3)
    page.answers = (("force", force),)
    page.found(Product((force, page.given(8, "mm"))))
    assert page.results()[0] == expected


@pytest.mark.parametrize(("is_boxed", "expected"), [(True, "1.17347 N"), (False, "1.1735 N")])
def test_a_guard_digit_does_not_seem_to_round_away_from_its_box(is_boxed, expected):
    page = Working()
    force = page.quotient(3.52042, 3)
    moment = page.found(Product((force, page.given(8, "mm"))))
    page.answers = (("moment", moment), *[("force", force)] * is_boxed)
    assert page.results() == [expected, "9.388 N·mm"]


def test_an_exact_result_is_held_to_its_fourth_figure():
    page = Working()
    rest = Sum(((1, page.quotient(2.775, 2)), (-1, page.given(0.7, "N"))))
    page.found(Product((rest,), (page.given(3.125, "mm^2"),)))
    assert page.results() == ["1.3875 N", "0.22 MPa"]


def test_a_sum_with_guard_digits_adds_up():
    page = Working()
    rest = page.found(Sum(((1, page.quotient(843.008, 3)), (-1, page.quotient(571.73, 3)))))
    page.answers = (("rest", rest),)
    first, second, found = (float(one.split()[0]) for one in page.results())
    assert round(first - second, 2) == round(found, 2) == 90.43


def test_a_value_exact_in_five_figures_is_rounded_like_any_other():
    page = Working()
    page.quotient(27, 16)
    assert page.results() == ["1.688 N"]


@pytest.mark.parametrize(
    ("lengths", "expected"),
    [
        ((2.844, 0.7411), ["0.9480 mm", "0.2470 mm"]),
        ((2.844, 0.741), ["0.948 mm", "0.247 mm"]),
        ((0.002, 0.02), ["0.6667 × 10⁻³ mm", "6.667 × 10⁻³ mm"]),
        ((0.004, 0.02), ["0.001333 mm", "0.006667 mm"]),
    ],
)
def test_results_that_are_read_together_are_set_alike(lengths, expected):
    page = Working()
    thirds = [page.found(Product((page.given(one, "mm"),), (Constant(3),))) for one in lengths]
    page.found(Sum(tuple((1, one) for one in thirds)))
    assert page.results()[:2] == expected


@pytest.mark.parametrize(
    ("arm", "expected"), [(600, "2/3"), (750, "8/15"), (500, "0.8"), (970, "0.4124"), (325, "1.231")]
)
def test_a_simple_ratio_is_a_fraction(arm, expected):
    page = Working()
    page.found(Product((page.given(400, "mm"),), (page.given(arm, "mm"),))).role = Role.COEFFICIENT
    assert page.results() == [expected]


@pytest.mark.parametrize(("count", "expected"), [(2, "4/7"), (3, "0.5714")])
def test_a_ratio_of_rounded_numbers_is_no_fraction(count, expected):
    page = Working()
    page.found(Product((page.quotient(4, count),), (page.quotient(7, count),))).role = Role.COEFFICIENT
    assert page.results()[-1] == expected


def test_an_exact_term_prints_as_it_did_when_it_was_found():
    page = Working()
    page.answers = (("rest", page.found(Sum(((1, page.quotient(11, 6)), (-1, page.quotient(3, 2)))))),)
    assert to_plain(page.equations()[-1].lines[0]).endswith("= 1.8333 N − 1.5 N = 0.3333 N")


def test_a_sum_of_whole_numbers_visibly_adds_up():
    page = Working()
    reaction = page.quotient(1340000, 13)
    for load in (90000, 240000):
        page.found(Sum(((1, page.given(load, "N")), (-1, reaction))))
    assert ["".join(one.split()) for one in page.results()] == ["103080N", "−13080N", "136920N"]


def test_a_boxed_value_takes_no_fifth_figure_for_a_quotient():
    page = Working()
    force = page.quotient(6.00409, 3)
    page.answers = (("force", force),)
    page.found(Product((force,), (Constant(3),)))
    assert page.results()[0] == "2.001 N"


def test_a_whole_number_that_is_exact_is_not_rounded():
    page = Working()
    page.quotient(155000, 8)
    assert page.results()[0].split() == ["19", "375", "N"]


def test_feet_and_a_change_of_unit_for_the_box_are_shown():
    def text(name):
        return transcript(worked_solution(shipped(name).draw(seed=417, units="us"), figures=False))

    assert "Converting feet to inches" in text("axial/whirling-mass")
    assert "Converting feet to inches" not in text("axial/three-segments")
    assert "1.941 kip·in = 1941 lb·in" in text("axial/uniform-bar")
    assert re.search(r"psi\s+= [\d.]+\sksi", text("axial/whirling-mass"))


def test_a_value_is_substituted_with_its_own_sign():
    page = Working()
    page.found(Sum(((1, page.given(5, "N")), (-1, page.given(-3, "N")), (1, page.given(-2, "N")))))
    assert to_plain(page.equations()[0].lines[0]).endswith("= 5 N − (−3 N) − 2 N = 6 N")


@pytest.mark.parametrize(
    "name", ["misfit/short-rod", "rigid-bar/three-hangers", "rigid-bar/find-temperature"]
)
def test_no_fraction_on_paper_becomes_a_division(name):
    for seed in range(3):
        text = transcript(worked_solution(shipped(name).draw(seed=seed, units="si"), figures=False))
        assert not re.search(r"÷|\d\.\d*[1-9]\d{5}", text)


def test_a_statement_groups_thousands_as_the_working_does():
    printed = [Quantity(number, parse_unit("ksi")).markup() for number in (29000, -10600.5, 2900)]
    assert printed == ["29\xa0000\xa0ksi", "−10\xa0600.5\xa0ksi", "2900\xa0ksi"]
