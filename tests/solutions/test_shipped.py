"""Every displayed equation of every shipped template, on draws and on the reference givens."""

import logging

import pytest
from support.catalogue import CATALOGUE, SHIPPED, shipped
from support.legibility import crowding, faults
from support.proofreading import blocks_of, proofread, prose

from axialis.figures.structure import axis_of
from axialis.solutions import Equation, Figure, Result, shortfalls, worked_solution

DRAWS = [("si", seed) for seed in range(3)] + [("us", seed) for seed in range(2)]


@pytest.fixture(autouse=True)
def nothing_falls_back(caplog):
    with caplog.at_level(logging.DEBUG, logger="axialis.solutions"):
        yield
    assert not [record.getMessage() for record in caplog.get_records("call") if "solutions" in record.name]


@pytest.mark.parametrize("template_id", SHIPPED)
def test_every_line_is_true_and_leads_to_the_key(template_id):
    template = shipped(template_id)
    variants = [template.draw(seed=seed, units=units) for units, seed in DRAWS]
    for case in CATALOGUE.get(template_id, {}).get("cases", []):
        is_us = any(text.endswith((" in", " lbf")) for text in case["given"].values())
        variants.append(template.solve(case["given"], units="us" if is_us else "si"))
    for variant in variants:
        assert proofread(variant, worked_solution(variant, figures=False)) >= len(variant.answers)

    assert shortfalls(variants[:1]) == []
    solution = worked_solution(variants[0])
    assert [result.answer for result in blocks_of(solution, Result)] == list(variants[0].parts)
    if template.definition.structure is None or axis_of(template.definition.structure):
        for figure in blocks_of(solution, Figure):
            assert faults(figure.drawing) + crowding(figure.drawing) == [], figure.caption
    assert "'" not in prose(solution) + variants[0].statement
    assert sum(len(block.lines) for block in blocks_of(solution, Equation)) <= 36
