"""Variants share a sketch only where each would have drawn the same for itself."""

from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.one_axis import shipped_variant

from axialis.figures import displaced_shape, free_body_diagram, released_structure, sharing, to_svg


def released(variant):
    movements = {"loads": r"\delta_P", "redundant": r"\delta_R"}
    return released_structure(variant, release="D", redundant="R", movements=movements)


@pytest.mark.parametrize(
    ("template", "draw"),
    [
        ("bolt-sleeve/nut-turn-and-heat", displaced_shape),
        ("misfit/short-wires", displaced_shape),
        ("rigid-bar/two-hangers", displaced_shape),
        ("rigid-bar/cooled-rod", free_body_diagram),
        ("axial/three-segments", free_body_diagram),
        ("axial/fixed-ends", released),
    ],
)
def test_a_sketch_does_not_depend_on_what_was_drawn_before(template, draw, monkeypatch):
    variants = [shipped_variant(template, seed) for seed in range(20)]
    together = [to_svg(draw(variant)) for variant in variants]
    monkeypatch.setattr(sharing, "_slot", lambda key: [])
    assert together == [to_svg(draw(variant)) for variant in variants]


def test_variants_that_look_alike_get_one_drawing():
    assert len({displaced_shape(shipped_variant("bolt-sleeve/nut-turn", seed)) for seed in range(20)}) < 8


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.integers(0, 100), max_size=6))
def test_coarse_sizes_keep_their_order(sizes):
    pairs = [(0, 0.0), *zip(sizes, sharing.coarse(sizes, 25), strict=True)]
    for (one, drawn), (other, drawn_other) in combinations(pairs, 2):
        assert (one < other, one == other) == (drawn < drawn_other, drawn == drawn_other)
