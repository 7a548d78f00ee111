import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from axialis import AxialisError
from axialis.expressions.dimension_check import dimension_of
from axialis.expressions.expression import parse_expression
from axialis.expressions.writing import to_lists, to_text
from axialis.problems.format.symbols import default_symbol
from axialis.units import dimensions as dim

VALUES = {"E": 2.0, "I": 3.0, "N": 5.0, "gamma": 7.0, "m": 11.0}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("E*I + N - gamma", 4),
        ("-E^2", -4),
        ("2*m", 22),
        ("2 m + 5 mm", 2.005),
        ("3 kN/mm^2", 3e9),
        ("12e-6 /degC", 12e-6),
        ("sin(30 deg)", 0.5),
        ("extreme(E, -I, 1)", -3),
        ("integral(x^2*I, x, 0, E)", 8),
        ("integral(sqrt(x), x, 0, 1)", 2 / 3),
        ("12 in < 1 ft", False),
        ("12 in >= 1 ft and not E < I < N < I", True),
    ],
)
def test_values(text, value):
    assert parse_expression(text).evaluate(VALUES) == pytest.approx(value, rel=1e-8)


def test_dimensions():
    known = {"P": dim.FORCE, "L": dim.LENGTH, "E": dim.STRESS, "A": dim.AREA}
    for text in ("P*L/(E*A)", "sqrt(A) + 0", "integral(P/(E*x^2), x, L, 2*L)", "max(0, L, 2 mm)"):
        assert dimension_of(parse_expression(text), known) == dim.LENGTH


@given(
    st.lists(
        st.sampled_from([*"EI()+-*/^,.<[ 09'", "**", "e", "sqrt", "max", "mm", "integral", "not "]),
        max_size=14,
    )
)
def test_any_text_gives_a_finite_number_or_a_message(pieces):
    try:
        expression = parse_expression("".join(pieces))
        dimension_of(expression, dict.fromkeys(VALUES, dim.NUMBER))
        assert math.isfinite(expression.evaluate(VALUES))
    except AxialisError as refusal:
        assert str(refusal).endswith((".", "?"))


@pytest.mark.parametrize(
    ("name", "tex"),
    [
        ("sigma1_res", r"\sigma_{1,\mathrm{res}}"),
        ("dT2", r"\Delta T_{2}"),
        ("sigma_y1", r"\sigma_{y1}"),
        ("E", "E"),
    ],
)
def test_default_symbols(name, tex):
    assert default_symbol(name) == tex


LEAVES = st.sampled_from(["E", "I", "2", "0.5", "pi", "3 mm", "2 kN/mm^2", "force(AB)", "ux(B, hot)"])
FORMULAS = st.recursive(
    LEAVES,
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from([*"+-*/^", " < ", " and ", " or "]), inner).map(
            lambda parts: "({}){}({})".format(*parts)
        ),
        st.tuples(st.sampled_from(["-({})", "not ({})", "sqrt({})", "max({}, m)"]), inner).map(
            lambda pair: pair[0].format(pair[1])
        ),
    ),
    max_leaves=8,
)


@given(FORMULAS)
def test_a_tree_written_as_text_parses_back_to_itself(text):
    written = parse_expression(text).tree
    assert parse_expression(to_text(written)).tree == written


def test_a_tree_as_lists():
    lists = to_lists(parse_expression("-a*b/2 + sqrt(c)^(3 mm)").tree)
    assert lists == ["+", ["/", ["*", ["-", 0, "a"], "b"], 2], ["pow", ["sqrt", "c"], 0.003]]


def test_the_variable_of_an_integral_is_not_an_input():
    assert parse_expression("integral(x*w, x, 0, L)").names == {"w", "L"}
    assert parse_expression("integral(x*w, x, 0, x)").names == {"w", "x"}


def test_a_templates_small_difference_is_not_taken_for_zero():
    assert parse_expression("(1 + 1e-10) - 1").evaluate({}) == pytest.approx(1e-10, rel=1e-5, abs=0)
