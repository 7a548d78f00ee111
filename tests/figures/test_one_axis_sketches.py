"""Sketches of structures with one axis."""

from itertools import pairwise

import pytest
from support.legibility import faults
from support.one_axis import STRUCTURES, label_box, labels, odd_variant, one_axis_templates, shipped_variant

from axialis.figures import (
    Symbols,
    displaced_shape,
    fall_sketch,
    free_body_diagram,
    pin_in_shear,
    released_structure,
    section_cuts,
)


@pytest.mark.parametrize("name", [*STRUCTURES, *one_axis_templates()])
def test_sketches_are_clean_and_in_symbols(name):
    variant = odd_variant(name) if name in STRUCTURES else shipped_variant(name)
    for segment in variant.analysis.history.segments:
        drawings = [draw(variant, segment) for draw in (free_body_diagram, displaced_shape, section_cuts)]
        for drawing in filter(None, [*drawings, free_body_diagram(variant, segment, whole=True)]):
            assert faults(drawing) == []
            assert not any(unit in label for label in labels(drawing) for unit in ("mm", "kN"))


def test_a_bolt_and_sleeve_read_as_in_a_textbook():
    variant = shipped_variant("bolt-sleeve/nut-turn")
    assert sorted(labels(free_body_diagram(variant))) == ["B", "N1", "N2/2", "N2/2"]
    assert {"np", "δ1", "−δ2"} <= set(labels(displaced_shape(variant)))
    assert {"np", "−δ1", "δ2"} <= set(labels(displaced_shape(shipped_variant("bolt-sleeve/screw-cap"))))


def test_prestressed_wires_are_shown_in_their_concrete_with_their_initial_stretch():
    shown = set(labels(displaced_shape(shipped_variant("misfit/prestressed-concrete"))))
    assert {"δs", "−δc", "σ0L/(nEc)"} <= shown and not {"A", "B", "uB"} & shown


@pytest.mark.parametrize("seed", range(6))
def test_labels_written_on_a_released_bar_keep_apart(seed):
    movements = {"loads": r"\delta_P", "redundant": r"\delta_R"}
    variant = shipped_variant("axial/fixed-ends", seed)
    assert faults(released_structure(variant, release="D", redundant="R", movements=movements)) == []


def test_a_guided_plate_has_a_couple_in_place_of_its_guides():
    assert "MB" in labels(free_body_diagram(shipped_variant("thermal/bonded-bars")))
    assert "MB" not in labels(free_body_diagram(shipped_variant("bolt-sleeve/two-bolts")))


def test_an_open_gap_carries_no_force():
    variant = shipped_variant("gap/loaded-bar")
    before, *_, after = variant.analysis.history.segments
    assert "RD" not in labels(free_body_diagram(variant, before))
    assert "RD" in labels(free_body_diagram(variant, after))


def test_a_closed_gap_with_no_symbol_is_inside_the_free_body():
    sketch = free_body_diagram(shipped_variant("gap/short-post"), symbols=Symbols({("force", "gap"): ""}))
    assert sorted(labels(sketch)) == ["C", "N1", "N1", "N2", "P"]


def test_where_nothing_moves_there_is_neither_a_joint_nor_a_displaced_shape():
    variant = shipped_variant("thermal/bolt-shear")
    assert displaced_shape(variant) is None and free_body_diagram(variant) is None


def test_each_section_keeps_the_loads_towards_the_free_end():
    shown = labels(section_cuts(shipped_variant("axial/three-segments")))
    assert [shown.count(label) for label in ("P1", "P2", "P3", "N1", "N2", "N3", "A")] == [
        1,
        2,
        3,
        1,
        1,
        1,
        0,
    ]


def test_a_released_bar_shows_each_cause_and_the_gap():
    movements = {"heat": r"\delta_T", "redundant": r"\delta_R"}
    sketch = released_structure(
        shipped_variant("gap/heated-bar"), release="gap", redundant="R", movements=movements
    )
    assert {"δT", "δR", "s", "R"} <= set(labels(sketch))
    assert "B moves to the right by δ" in sketch.alt and "B moves to the left by δ" in sketch.alt


def test_a_bar_that_nothing_else_holds_cannot_be_released():
    variant = shipped_variant("axial/uniform-bar")
    assert released_structure(variant, release="A", redundant="R", movements={"loads": "d"}) is None


def test_a_pin_in_double_shear_carries_half_on_each_cut():
    assert labels(pin_in_shear(shipped_variant("thermal/bolt-shear"))).count("V=N1/2") == 2
    assert sum("N2" in label for label in labels(pin_in_shear(shipped_variant("thermal/pinned-strips")))) == 3
    assert pin_in_shear(shipped_variant("axial/uniform-bar")) is None


def test_a_released_wire_first_loses_its_initial_stretch():
    movements = {"heat": r"\delta_T", "redundant": r"\delta_R"}
    variant = shipped_variant("thermal/prestressed-wire")
    sketch = released_structure(variant, release="B", redundant="R", sense=1, movements=movements)
    assert "B moves to the left by σ₀L/E" in sketch.alt and faults(sketch) == []


def test_movements_from_one_level_are_on_separate_lines():
    sketch = displaced_shape(shipped_variant("bolt-sleeve/nut-turn-and-heat", 3, "us"))
    boxes = [label_box(sketch, name) for name in ("np", "δ1", "δ2")]
    assert all(low.y_max < high.y_min for low, high in pairwise(sorted(boxes, key=lambda box: box.y_min)))


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_two_pushes_across_a_gap_share_one_label(units):
    for seed in range(4):
        variant = shipped_variant("gap/two-rods-heated", seed, units)
        movements = {"heat": r"\delta_T", "redundant": r"\delta_R"}
        sketch = released_structure(variant, release="gap", redundant="R_C", movements=movements)
        assert labels(sketch).count("RC") == 1 and faults(sketch) == []


def test_a_bonded_sleeve_and_its_core_are_shown_free_where_the_overhangs_are_unmarked():
    variant = shipped_variant("thermal/bonded-sleeve")
    members = variant.definition.structure.members
    overhangs = [name for name, member in members.items() if set(member.ends) != {"B", "C"}]
    sketch = displaced_shape(variant, symbols=Symbols({("elongation", name): "" for name in overhangs}))
    assert {"δT,1", "δT,2", "δ1=δ2", "B", "C"} <= set(labels(sketch)) and faults(sketch) == []
    assert "D" not in labels(sketch) and "D" in labels(displaced_shape(variant))


def test_a_fall_is_sketched_only_where_its_peak_is_named():
    assert {"W", "h", "δ", "h+δ"} <= set(labels(fall_sketch(shipped_variant("impact/find-weight"))))
    assert "h+nδst" in labels(fall_sketch(shipped_variant("impact/stepped-post")))
    assert fall_sketch(shipped_variant("concept/impact")) is None


def test_a_column_has_one_resultant_for_all_its_bars():
    shown = labels(free_body_diagram(shipped_variant("axial/reinforced-column")))
    assert sorted(shown) == ["Nc(concrete)", "P", "mNs(allthebars)"]


def test_a_reaction_is_drawn_in_its_positive_sense_on_the_part_that_is_kept():
    variant, pushed = shipped_variant("axial/fixed-ends"), Symbols(reversed_reactions=frozenset("D"))
    usual, reversed_ = section_cuts(variant, towards="D"), section_cuts(variant, symbols=pushed, towards="D")
    assert labels(usual).count("RD") == labels(section_cuts(variant, towards="A")).count("RA") == 3
    assert reversed_.alt.count("left") == usual.alt.count("left") + 3
