"""Symmetry is used where the template has it, and only there."""

import pytest
from support.catalogue import shipped
from support.proofreading import proofread, transcript
from support.templates import edited

from axialis.solutions import shortfalls, worked_solution

GIVENS = {"L": "1 m", "theta": "45 deg", "A": "400 mm^2", "P": "200 kN", "E": "200 GPa", "sigma_y": "250 MPa"}
BAR1, BAR2, BAR3 = (f"bar{n}: {{ends: [{end}, D], area: A" for n, end in enumerate("ABC", 1))
SECOND_PAIR = [
    ("D: [0, 0]}", "D: [0, 0], F: [-2*L, L], G: [2*L, L]}"),
    ("pins: [A, B, C]", "pins: [A, B, C, F, G]"),
    ("  members:", "  members:\n    bar4: {ends: [F, D], area: A, material: bar, subscript: F}"),
    ("  members:", "  members:\n    bar5: {ends: [D, G], area: A, material: bar, subscript: G}"),
]
WEAK_SIDES = [(f"{bar}, material: bar", f"{bar}, modulus: E, yield: sigma_y/4") for bar in (BAR1, BAR3)]


def words(changes, **givens):
    template = edited(*changes, text=shipped("truss/three-bar-yield").definition.text)
    variant = template.solve(GIVENS | givens, "si")
    solution = worked_solution(variant, figures=False)
    proofread(variant, solution)
    assert shortfalls([variant]) == []
    return transcript(solution)


@pytest.mark.parametrize(
    ("changes", "load", "expected"),
    [
        ([], "200 kN", "two unknown forces and one equation"),
        ([], "200 kN", "2N₁ cos θ + N₂ − P = 0"),
        ([], "200 kN", "δ₁ = δ₂ cos θ"),
        ([], "50 kN", "statically indeterminate"),
        (SECOND_PAIR, "200 kN", "three unknown forces and one equation"),
        ([("is: stress(bar1)", "is: stress(bar3)")], "200 kN", "bar CD carries the same force as bar AD"),
        ([("is: stress(bar1)", "is: reaction_y(C)")], "200 kN", "cos θ"),
        (WEAK_SIDES, "130 kN", "bar AD yields first"),
    ],
)
def test_one_force_stands_for_a_pair(changes, load, expected):
    text = words(changes, P=load)
    assert "By symmetry" in text
    assert expected in text


@pytest.mark.parametrize(
    "change",
    [
        (BAR3, f"{BAR3}*1.2"),
        ("C: [L*tan(theta), L]", "C: [L, L]"),  # equal in these numbers, but not in symbols
        ("[0, -P]", "[P/10, -P]"),
    ],
)
def test_anything_one_sided_keeps_every_force(change):
    assert "symmetry" not in words([change])
