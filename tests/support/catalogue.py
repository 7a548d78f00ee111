"""The reference cases, and what every draw of each shipped problem must satisfy."""

from functools import cache
from pathlib import Path

from ruamel.yaml import YAML

import axialis
from axialis.units import parse_quantity

CATALOGUE = YAML(typ="safe").load(Path(__file__).parents[1] / "data" / "catalogue.yaml")
EXTRAS = (
    "gap/close-and-reopen",
    "rigid-bar/three-wires",
    "truss/three-bar-yield",
    "limit/collapse-load",
    "limit/past-collapse",
)
SHIPPED = sorted([*CATALOGUE, *EXTRAS])
CONCEPTS = [name for name in axialis.templates() if name.startswith("concept/")]
READINGS = ("T0", "T1", "T_slack")

shipped = cache(axialis.load)


def in_si(texts):
    def convert(name, text):
        quantity = parse_quantity(text)
        return (quantity.unit.as_reading() if name in READINGS else quantity.unit).to_si(quantity.value)

    return {name: convert(name, text) for name, text in texts.items()}


def givens_of(variant):
    return {name: given.si for name, given in variant.givens.items()}


def keys_of(variant):
    return {name: answer.key.si for name, answer in variant.answers.items()}
