"""Choices and work that is marked by hand."""

from pathlib import Path

import pytest
from support.catalogue import CONCEPTS
from support.proofreading import blocks_of, proofread, prose, transcript

import axialis
from axialis.markup import to_plain
from axialis.solutions import Figure, Paragraph, Result, worked_solution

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


@pytest.mark.parametrize("template_id", CONCEPTS)
def test_a_concept_question_is_reasoned_before_it_is_answered(template_id):
    for units in ("si", "us"):
        variant = axialis.load(template_id).draw(seed=2, units=units)
        solution = worked_solution(variant)
        proofread(variant, solution)
        assert not solution.shortfalls
        assert "Not " not in prose(solution)
        for step in solution.steps[:-1]:
            assert isinstance(step.blocks[0], Paragraph)
            assert isinstance(step.blocks[-1], Result)


def test_an_explanation_follows_the_draw():
    template = axialis.load("concept/nearer-wall")
    for first, sign, wall in (("300 mm", "<", "A"), ("900 mm", ">", "C")):
        solution = worked_solution(template.solve({"L1": first, "L2": "600 mm", "P": "30 kN"}))
        assert f" {sign} L₂" in transcript(solution)
        assert f"the wall at {wall}, which is nearer" in prose(solution)


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ("{ask: the length, is: L, unit: mm, explain: Look.}", "needs 'choices'"),
        ("{ask: which, choices: {long: true, short: false}, explain: [compare: [L, P]]}", "compare"),
        ("{ask: which, choices: {long: true, short: false}, explain: '{{ Q }}'}", "unknown name 'Q'"),
    ],
)
def test_a_faulty_explanation_is_refused(tmp_path, answer, message):
    path = tmp_path / "faulty.yaml"
    path.write_text(f"title: T\ngivens: {{L: 1 m, P: 1 kN}}\nstatement: A bar.\nanswers:\n  x: {answer}\n")
    with pytest.raises(axialis.AxialisError, match=message):
        axialis.load(path)


@pytest.mark.parametrize(
    ("template_id", "part", "words"),
    [
        (
            "concept/bonded-bars",
            "compressed_bar",
            {"bar 1": "Bar 1 would therefore", "bar 2": "Bar 2 would therefore"},
        ),
        ("concept/heated-bolt", "bolt_stress", {"it rises": "bolt rises", "it falls": "bolt falls"}),
        ("concept/nearer-wall", "tension", {"true": "is in tension", "false": "is in compression"}),
    ],
)
def test_an_explanation_argues_for_the_key(template_id, part, words):
    template, keys = axialis.load(template_id), set()
    for seed in range(12):
        variant = template.draw(seed=seed, units="si")
        keys.add(key := variant.parts[part].right_option.text.lower())
        assert words[key] in prose(worked_solution(variant, [part]))
    assert keys == set(words)
