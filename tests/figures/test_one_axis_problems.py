import random
import re

import pytest
from support.catalogue import CATALOGUE
from support.legibility import faults
from support.one_axis import STRUCTURES, label_box, labels, odd_variant, random_variant, shipped_variant

import axialis
from axialis.errors import AxialisError
from axialis.figures import displaced_shape, free_body_diagram, problem_figure
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.one_axis.problem import problem_layout
from axialis.figures.plots import axial_force_diagram
from axialis.figures.structure import axis_of


def layout_of(variant):
    return problem_layout(ProblemLabels(variant))


def fittings(variant):
    return {point: joint.fitting for point, joint in layout_of(variant).joints.items()}


@pytest.mark.parametrize("name", STRUCTURES)
def test_an_unhinted_structure_gets_a_clean_figure(name):
    variant = odd_variant(name)
    drawing = problem_figure(variant)
    assert axis_of(variant.definition.structure)
    assert faults(drawing) == []
    assert drawing.width < 500 and drawing.height < 230
    assert set(variant.definition.structure.points) <= set(labels(drawing))


def test_random_structures_are_drawn_cleanly():
    drawn = 0
    for seed in range(60):
        try:
            variant = random_variant(random.Random(seed))
        except AxialisError:  # a mechanism
            continue
        drawn += 1
        for draw in (problem_figure, free_body_diagram, displaced_shape, axial_force_diagram):
            if drawing := draw(variant):
                assert faults(drawing) == [], seed
                assert max(drawing.width, drawing.height) < 700, seed
    assert drawn > 30


@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("gap/rod-in-cylinder", {"A": "plate", "B": "ledge", "C": "plate"}),
        ("gap/short-post", {"A": "wall", "B": "bare", "C": "plate"}),
        ("bolt-sleeve/nut-turn", {"A": "washer", "B": "washer"}),
        ("bolt-sleeve/screw-cap", {"A": "plate", "B": "cap"}),
        ("bolt-sleeve/two-bolts", {"A": "wall", "B": "plate"}),
        ("thermal/bonded-sleeve", dict.fromkeys("ABCD", "bare")),
        ("thermal/pinned-strips", {"A": "pin", "B": "pin"}),
        ("thermal/bolt-shear", {"A": "wall", "B": "clevis"}),
    ],
)
def test_what_stands_at_each_point(template, expected):
    assert fittings(shipped_variant(template)) == expected


def test_a_tube_holds_a_rod_but_stands_between_two_bolts():
    lanes = layout_of(shipped_variant("residual/rod-in-tube")).lanes
    assert lanes["rod"].centres == lanes["tube"].centres
    assert lanes["rod"].width == lanes["tube"].bore < lanes["tube"].width
    lanes = layout_of(shipped_variant("bolt-sleeve/two-bolts")).lanes
    assert lanes["cylinder"].bore == 0 and lanes["cylinder"].centres == (0,)
    assert lanes["bolt"].centres[0] == -lanes["bolt"].centres[1] < -lanes["cylinder"].width / 2


def test_a_bonded_sleeve_leaves_no_clearance():
    lanes = layout_of(shipped_variant("thermal/bonded-sleeve")).lanes
    assert lanes["sleeve"].bore == lanes["core"].width == lanes["left"].width


def test_widths_and_lengths_follow_the_numbers():
    layout = layout_of(odd_variant("hanging with three loads"))
    assert layout.lanes["bar2"].width / layout.lanes["bar1"].width == pytest.approx(20 / 30)
    a, b, c, d = (layout.joints[point].s for point in "ABCD")
    assert b - c > a - b > c - d > 0


def test_lengths_are_labelled_as_they_are_given():
    variant = shipped_variant("thermal/bonded-sleeve")
    lengths = [label for label in labels(problem_figure(variant)) if label.startswith("L")]
    assert sorted(lengths) == [
        f"{shown}={variant.givens[name].value:g}mm" for shown, name in (("LAD", "L1"), ("LBC", "L2"))
    ]


def test_a_negative_load_stated_by_its_size_turns_its_arrow():
    template = shipped_variant("axial/fixed-ends")
    givens = {name: f"{given.value} {given.unit.symbol}" for name, given in template.givens.items()}
    alt = problem_figure(
        axialis.load("axial/fixed-ends").solve({**givens, "P1": "-30 kN", "P2": "20 kN"})
    ).alt
    assert "30 kN acts to the left at B" in alt and "−30" not in alt
    assert "20 kN acts to the right at C" in alt


@pytest.mark.parametrize(
    ("template", "symbol"),
    [
        ("gap/equal-reactions", "s"),
        ("gap/rod-in-cylinder", "P"),
        ("impact/find-weight", "W"),
        ("axial/size-a-segment", "diameterd3"),
        ("thermal/prestressed-wire", "L"),
    ],
)
def test_what_is_unknown_or_unstated_has_no_value(template, symbol):
    variant = shipped_variant(template)
    drawing = problem_figure(variant)
    assert symbol in labels(drawing)
    printed = {float(number) for number in re.findall(r"= (\d+(?:\.\d+)?)", drawing.alt)}
    assert printed <= {abs(given.value) for given in variant.givens.values()}


def test_the_width_of_a_segment_to_be_sized_gives_nothing_away():
    variants = [shipped_variant("axial/size-a-segment", seed) for seed in range(4)]
    assert len({variant.answers["d3"].key.value for variant in variants}) > 1
    assert len({layout_of(variant).lanes["segment3"].width for variant in variants}) == 1


def test_hide_leaves_things_out():
    shown = labels(problem_figure(odd_variant("pair then one", "figure: {hide: [B, a, rod1]}")))
    assert not {"B", "a=300mm", "Rods"} & set(shown)
    assert {"A", "b=500mm", "Bar"} <= set(shown)


def test_a_gap_of_zero_is_still_drawn_open():
    variant = axialis.load("gap/loaded-bar").solve(CATALOGUE["gap/loaded-bar"]["cases"][1]["given"], "si")
    joints = layout_of(variant).joints
    assert joints["D"].s - joints["C"].s > 5
    assert "s=0mm" in labels(problem_figure(variant))


def test_the_note_of_a_middle_post_stands_under_it():
    figure = problem_figure(shipped_variant("gap/short-post", 3, "us"))
    note = figure.texts[labels(figure).index("2") + 1].box
    load = next(text.box for text in figure.texts if text.plain.startswith("P"))
    assert note.x_min < load.centre.real < note.x_max and note.y_max > figure.height - 8


def test_loads_are_drawn_on_the_solid_side_of_a_bore():
    figure = problem_figure(shipped_variant("axial/three-segments", 3))
    first, second = (label_box(figure, name) for name in ("P1=90kN", "P2=90kN"))
    assert first.x_max < label_box(figure, "B").x_max and label_box(figure, "C").x_min < second.x_min
