"""The agreed examples of typed answers, through the public interface."""

from pathlib import Path

import pytest
from ruamel.yaml import YAML

import axialis

CASES = YAML(typ="safe").load(Path(__file__).parents[1] / "data" / "typed-answers.yaml")


@pytest.mark.parametrize("case", CASES, ids=[case["template"] for case in CASES])
def test_examples(case):
    variant = axialis.load(case["template"]).solve(case["given"], units=case["units"])
    for name, rows in case["answers"].items():
        for text, statuses in rows:
            assert axialis.grade(variant, {name: text})[name].status in statuses.split("|"), text
