"""A solution as HTML, and on a real page."""

from dataclasses import replace
from xml.etree import ElementTree

import pytest
from support.calculator import calculate, equations_of
from support.catalogue import shipped
from support.proofreading import blocks_of, proofread
from support.templates import GIVENS, edited

from axialis.markup import Operator, Row, Symbol, Upright, estimate_width, parse_math, to_mathml
from axialis.solutions import Equation, Solution, Step, solution_html, step_html, worked_solution
from axialis.solutions.script.wrapping import COLUMN_WIDTH, lines_of


@pytest.fixture(scope="module")
def solution():
    return worked_solution(shipped("rigid-bar/pinned-two-rods").draw(seed=1, units="si"))


def test_plain_html_is_well_formed_and_unstyled(solution):
    html = solution_html(solution, math=to_mathml, image=lambda _: '<img src="a.png" alt=""/>', plain=True)
    elements = list(ElementTree.fromstring(f"<div>{html}</div>").iter())
    outside_math = {element.tag for element in elements if "{" not in element.tag}
    assert outside_math == {"div", "p", "strong", "img"}
    assert not any({"style", "class"} & set(element.attrib) for element in elements)


def test_steps_print_one_at_a_time_and_need_no_style_attribute(solution):
    first = step_html(solution.steps[0], math=to_mathml, image=lambda _: "<img/>")
    assert "<figure" in first
    assert "worked-result" not in first
    assert "style=" not in solution_html(solution, math=to_mathml).replace("displaystyle=", "")
    assert "<figure" not in solution_html(solution)


def test_a_part_is_named_once():
    numbered, lettered = (
        solution_html(worked_solution(shipped(name).draw(seed=1, units="si")), plain=True)
        for name in ("axial/uniform-bar", "axial/tension-test")
    )
    assert [html.count(part) for html in (numbered, lettered) for part in ("(a)", "(c)")] == [1] * 4
    assert "<strong>Part (c)</strong>" in lettered
    assert "Part (" not in numbered
    assert "Check</strong>" in numbered.partition("<strong>Note</strong>")[0]


def test_an_instructors_words_stay_text():
    template = edited(("answers:", "insight: '<b>Rods</b> & bars (1)'\nanswers:"))
    assert "&lt;b&gt;Rods&lt;/b&gt; &amp; bars (1)" in solution_html(
        worked_solution(template.solve(GIVENS, "si"))
    )


@pytest.mark.parametrize("shape", [r"\frac{%s}{%s}", r"\sqrt{%s + %s}", "(%s)(%s)", "(%s - %s)^2"])
def test_a_side_too_wide_for_the_page_is_broken_and_keeps_its_value(shape):
    long = " + ".join(f"({n}.25)(1{n}.5)" for n in range(1, 14))
    node = parse_math(shape % (long, long.replace(".25", ".5")))
    lines = lines_of([("", Symbol("x"), 0.5), ("=", node, estimate_width(node))])
    assert max(estimate_width(item) for line in lines for item in line.items) <= COLUMN_WIDTH
    ((_, (_, broken)),) = equations_of(lines)
    assert calculate(broken, {}).number == pytest.approx(
        calculate([node] if not isinstance(node, Row) else node.items, {}).number
    )


@pytest.mark.parametrize("slip", [(Operator("+"), Operator("−")), (Upright("MPa"), Upright("GPa"))])
def test_the_proofreader_catches_a_slip(slip):
    variant = edited().solve({**GIVENS, "P": "27 kN"}, "si")
    blocks = list(blocks_of(worked_solution(variant, figures=False), object))
    for index, block in enumerate(blocks):
        if isinstance(block, Equation) and slip[0] in block.lines[0].items:
            items = tuple(slip[1] if item == slip[0] else item for item in block.lines[0].items)
            blocks[index] = replace(block, lines=(Row(items), *block.lines[1:]))
    with pytest.raises(AssertionError):
        proofread(variant, Solution((Step("All", tuple(blocks)),)))
