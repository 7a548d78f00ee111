"""Choices and work that is marked by hand."""

from pathlib import Path

import pytest
from support.proofreading import blocks_of, proofread, prose, transcript

import axialis
from axialis.markup import to_plain
from axialis.solutions import Figure, Result, worked_solution

KINDS = Path(__file__).parents[1] / "data" / "format-2" / "kinds.yaml"


@pytest.mark.parametrize("seed", range(4))
def test_the_right_option_is_given_with_its_reason(seed):
    variant = axialis.load(KINDS).draw(seed=seed, units="si")
    solution = worked_solution(variant)
    proofread(variant, solution)
    results = {result.answer: result for result in blocks_of(solution, Result)}
    assert list(results) == ["sigma", "more", "same", "delta"]
    for name in ("more", "same"):
        assert to_plain(results[name].math) == f"Option {variant.parts[name].right_option.letter}"
    larger = "N₁" if variant.parts["more"].right_option.text == "the rod" else "N₂"
    assert any(line.startswith(larger) and ">" in line for line in transcript(solution).splitlines())
    assert "Equal strains do not mean equal forces." in prose(solution)


def test_work_by_hand_has_its_model_and_its_rubric():
    solution = worked_solution(axialis.load(KINDS).draw(seed=1, units="si"), ["sketch"])
    assert "all forces shown (2); senses right (1)" in prose(solution)
    assert len(blocks_of(solution, Figure)) == 1
    assert not solution.shortfalls
