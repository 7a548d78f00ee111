"""What an editor would mark in a solution's words and math."""

import re

import pytest
from support.catalogue import shipped
from support.proofreading import blocks_of, prose, transcript
from support.templates import GIVENS, edited

from axialis.expressions.tree import Constant, Product, Sum
from axialis.markup import to_plain, to_tex
from axialis.solutions import Equation, Figure, Result, worked_solution
from axialis.solutions.derivation.writing.wording import common_noun, lead_in, listed_members
from axialis.solutions.script.typeset import typeset


def solution_of(template_id, units="si", *, seed=1, figures=False):
    return worked_solution(shipped(template_id).draw(seed=seed, units=units), figures=figures)


@pytest.mark.parametrize(
    ("called", "expected"),
    [
        (["rod $BF$", "rod $CG$"], "rods $BF$ and $CG$"),
        (["link 1", "link 2", "link 3"], "links 1, 2 and 3"),
        (["rod $BF$"], "rod $BF$"),
        (["rod $BF$", "wire $CG$"], "rod $BF$ and wire $CG$"),
        (["the bolt", "the sleeve"], "the bolt and the sleeve"),
        (["truss $A$", "truss $B$"], "truss $A$ and truss $B$"),
    ],
)
def test_members_of_one_kind_share_their_noun(called, expected):
    assert listed_members(called) == expected


@pytest.mark.parametrize(
    ("called", "expected"),
    [
        (["an outer post", "the middle post"], "post"),
        (["hanger $AF$", "hanger $BG$"], "hanger"),
        (["the rod inside the tube", "the tube"], "member"),
        (["the steel", "the concrete"], "member"),
    ],
)
def test_members_go_by_the_noun_that_they_all_have(called, expected):
    assert common_noun(called) == expected


def test_compatibility_is_conditional_only_where_a_wire_goes_slack():
    assert "While all three wires are taut" in transcript(solution_of("rigid-bar/three-wires"))
    assert "are taut" not in transcript(solution_of("misfit/short-wires"))


def test_a_colon_follows_only_a_whole_clause():
    assert [lead_in("The stress is"), lead_in("It stretches")] == ["The stress is", "It stretches:"]


def test_no_fraction_stands_inside_another():
    one, two, three = map(Constant, (1.0, 2.0, 3.0))
    fractions = Sum(((1, Product((one,), (two,))), (1, Product((one,), (three,)))))
    assert to_tex(typeset(Product((two,), (fractions,)))).count("frac") == 1
    assert "frac" not in to_tex(typeset(fractions, inline=True))


def test_moments_have_the_sign_that_the_text_states():
    solution = solution_of("rigid-bar/heated-post")
    assert "anticlockwise positive" in prose(solution)
    assert to_tex(blocks_of(solution, Equation)[0].lines[0]).startswith("-")


def test_a_growth_that_the_template_names_gets_no_second_name():
    assert "Without the redundant" not in prose(solution_of("thermal/uneven-heating"))


@pytest.mark.parametrize("template_id", ["axial/whirling-mass", "impact/lever"])
def test_a_few_pounds_are_not_worked_in_kips(template_id):
    for equation in blocks_of(solution_of(template_id, "us"), Equation):
        line = " ".join(map(to_plain, equation.lines))
        assert "kip" not in re.sub(r"lb\s+= [\d.]+\skip$", "", line)  # but for the conversion for a box


def test_nothing_is_boxed_before_its_supposition_is_tested():
    blocks = [block for step in solution_of("rigid-bar/allowable-load").steps for block in step.blocks]
    first_box = next(n for n, block in enumerate(blocks) if isinstance(block, Result))
    assert "governs" in to_plain(blocks[first_box - 1].text)


def test_the_coefficients_of_an_elimination_show_their_numbers():
    equations = blocks_of(solution_of("rigid-bar/heat-and-load", "us"), Equation)
    line = next(to_plain(one.lines[0]) for one in equations if one.lead and to_plain(one.lead) == "From (3):")
    _, symbols, numbers, result = line.split(" = ")
    assert "f₂" in symbols
    assert "in/kip" in numbers
    assert re.fullmatch(r"[\d.]+N₁ [+−] [\d.]+\skip", result)


def test_small_changes_in_length_share_one_notation():
    text = transcript(solution_of("impact/rubber-pad", "us", seed=3))
    assert "× 10⁻⁶ in" in text
    assert not re.search(r"0\.000\d+ in", text)


@pytest.mark.parametrize(
    ("template_id", "angles"), [("rigid-bar/two-hangers", ["−θ"]), ("truss/two-bar-bracket", [])]
)
def test_a_sketch_marks_just_the_angles_of_the_text(template_id, angles):
    sketch = blocks_of(solution_of(template_id, "us", seed=3, figures=True), Figure)[1]
    assert [text.plain for text in sketch.drawing.texts if "θ" in text.plain] == angles


@pytest.mark.parametrize(
    ("template_id", "words"),
    [
        ("rigid-bar/opposed-links", "δ_i = N_iL_i/(EA)"),  # only what differs has the index
        ("rigid-bar/wire-goes-slack", "δ_i = N_iL/(E_iA) + α_iΔTL"),
        ("rigid-bar/three-hangers", "N₃ = Pc/a₃ − rN₂ = ("),
        ("rigid-bar/three-wires", "Wire AF is slack, so N₁ = 0."),
        ("truss/three-bar-yield", "N′₁ = N′₂ cos² θ"),
        ("truss/two-bar-bracket", "Joint C moves to the left by δ_h and down by δ_v."),
        ("truss/two-bar-bracket", "−N₁L₂/L₁ − N₂ = 0"),
    ],
)
def test_symbols_keep_one_meaning_and_show_the_mechanics(template_id, words):
    assert words in " ".join(transcript(solution_of(template_id)).split())


@pytest.mark.parametrize(
    ("template_id", "label"),
    [
        ("misfit/short-middle-bar", "ΣF_x = 0 (left positive):"),
        ("thermal/bonded-sleeve", "ΣF_x = 0 (left positive):"),
        ("axial/reinforced-column", "ΣF_y = 0 (down positive):"),
        ("rigid-bar/three-hangers", "ΣF_y = 0:"),
    ],
)
def test_a_sum_of_forces_says_when_it_counts_the_other_way(template_id, label):
    assert to_plain(blocks_of(solution_of(template_id), Equation)[0].lead) == label


def test_a_step_that_an_area_uses_comes_before_the_areas():
    template = edited(
        ("[C, G], diameter: d}", "[C, G], diameter: d_2}"),
        ("structure:", "steps: {d_2: {say: The thinner rod has, is: d/2}}\nstructure:"),
    )
    text = prose(worked_solution(template.solve(GIVENS), figures=False))
    assert text.index("The thinner rod has") < text.index("The areas are")
