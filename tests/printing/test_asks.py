"""Where the symbol of an answer stands in the question that a worked solution answers."""

import pytest
from support.catalogue import SHIPPED, shipped
from support.templates import edited

from axialis.markup import to_plain
from axialis.printing.documents.worked import describe_preview
from axialis.solutions import Equation, worked_solution


def test_a_symbol_stands_at_its_mark_or_else_at_the_end():
    variant = edited(("the force in rod", "the force <symbol> in rod")).draw(seed=1, units="si")
    (problem,) = describe_preview([variant], "a4", solved=False).problems
    asks = [" ".join(to_plain(ask.text).split()) for ask in problem.asks]
    assert asks[:2] == ["the force N₁ in rod BF;", "the stress in rod BF, σ₁;"]
    assert asks[-1] == "how far C moves down, δ."
    assert variant.parts["N1"].prompt == "Find the force in rod $BF$."


@pytest.mark.parametrize("template_id", SHIPPED)
def test_every_shipped_ask_places_its_symbol(template_id):
    for question in shipped(template_id).definition.questions.values():
        assert question.before_symbol and "{" not in question.before_symbol


def test_an_integral_in_a_check_has_its_unit():
    change = ("gamma/(E*L)*(L**3/2 - L**3/3)", "integral(gamma*x*(L - x)/(E*L), x, 0, L)")
    template = edited(change, text=shipped("axial/hanging-cone").definition.text)
    steps = worked_solution(template.solve({"L": "6 m", "E": "100 GPa", "gamma": "100 kN/m^3"})).steps
    check = next(step for step in steps if "Check" in step.title)
    (equation,) = (block for block in check.blocks if isinstance(block, Equation))
    assert to_plain(equation.lines[-1]).split()[-2:] == ["0.006", "mm"]
