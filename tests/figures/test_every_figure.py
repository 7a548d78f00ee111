"""What holds for the figures of every shipped template."""

import os
import re

import pytest
from support.legibility import faults

import axialis
from axialis.figures import displaced_shape, free_body_diagram, problem_figure
from axialis.units import SYSTEMS

DRAWS = int(os.environ.get("AXIALIS_FIGURE_DRAWS", "10"))  # in each unit system


def variants(template_id, draws):
    template = axialis.load(template_id)
    return [template.draw(seed, units) for units in SYSTEMS for seed in range(draws)]


def numbers_with_units(text):
    return set(re.findall(r"(?<![\w.])(\d[\d.]*)\s(?!×)([^\s,;().]+)", text.replace("\xa0", " ")))


@pytest.mark.parametrize("template_id", axialis.templates())
def test_labels_are_clear_of_each_other_and_inside_the_frame(template_id):
    drawn = variants(template_id, DRAWS)
    for variant in drawn:
        figure = problem_figure(variant)
        assert faults(figure) == [], (variant.units, variant.seed)
        assert figure.width <= 440 and figure.height <= 235, (variant.units, variant.seed)
        assert len(figure.alt) > 40
        assert not any(text.plain.endswith("=") for text in figure.texts), (variant.units, variant.seed)
    sketches = {
        draw(variant, segment)
        for variant in drawn[::7]
        if variant.analysis.history
        for segment in variant.analysis.history.segments
        for draw in (free_body_diagram, displaced_shape)
    }
    for sketch in sketches - {None}:
        assert faults(sketch) == [], sketch.alt
        assert sketch.width <= 300 and sketch.height <= 200, sketch.alt


@pytest.mark.parametrize("template_id", axialis.templates())
def test_the_only_values_shown_are_givens(template_id):
    for variant in variants(template_id, 1):
        figure = problem_figure(variant)
        printed = " ; ".join([figure.alt, *(text.plain for text in figure.texts)])
        units = {
            quantity.unit.label
            for quantity in (
                *variant.givens.values(),
                *variant.definition.unstated.values(),
                *(answer.key for answer in variant.answers.values()),
            )
        }
        shown = {float(number) for number, unit in numbers_with_units(printed) if unit in units}
        assert shown <= {abs(given.value) for given in variant.givens.values()}, printed
