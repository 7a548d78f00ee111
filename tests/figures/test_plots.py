from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.catalogue import CATALOGUE
from support.legibility import crowding, faults
from support.one_axis import STRUCTURES, labels, odd_variant, shipped_variant

import axialis
from axialis.figures.plots import axial_force_diagram, load_deflection_diagram
from axialis.figures.plots.axes import spread

YIELDING = [name for name in axialis.templates() if name.startswith("residual/") or "yield" in name]

MARKS = {"first yield": ("P_Y", ""), "peak": ("P", r"\delta_{max}"), "end": ("", r"\delta_{res}")}


def reference(template, case=0):
    return axialis.load(template).solve(CATALOGUE[template]["cases"][case]["given"], "si")


@pytest.mark.parametrize("template", YIELDING)
@pytest.mark.parametrize("units", ["si", "us"])
def test_load_deflection_diagrams_are_clean(template, units):
    for seed in range(4):
        drawing = load_deflection_diagram(shipped_variant(template, seed, units))
        assert faults(drawing) + crowding(drawing) == []


def test_first_yield_the_peak_and_the_permanent_set_are_marked():
    marked = set(labels(load_deflection_diagram(reference("residual/rod-in-tube"), MARKS)))
    assert {"LoadatB(kN)", "PY=19.75", "P=25", "δmax=1.498", "δres=0.3675"} <= marked


def test_a_thermal_cycle_shows_the_stress_that_yields():
    drawing = load_deflection_diagram(reference("residual/heated-bar"), {"end": ("", r"\sigma_{2,res}")})
    assert {"−250", "σ2,res=94.12", "125", "Temperaturechange(°C)"} <= set(labels(drawing))
    again = load_deflection_diagram(reference("residual/heated-bar", 1), {"end": ("", r"\sigma_{2,res}")})
    assert "σ2,res=250" in labels(again) and faults(again) == []


def test_axial_forces_are_those_of_the_segments():
    drawing = axial_force_diagram(reference("axial/three-segments"))
    assert drawing.alt.endswith("20 kN from A to B; 40 kN from B to C; 30 kN from C to D.")


def test_members_side_by_side_are_added_up_and_a_gap_takes_no_room():
    assert "−60kN" in labels(axial_force_diagram(odd_variant("two tubes and a core")))
    assert "C,D" in labels(axial_force_diagram(reference("gap/loaded-bar")))


@pytest.mark.parametrize("name", STRUCTURES)
def test_any_structure_has_clean_plots_or_none(name):
    for plot in (axial_force_diagram, load_deflection_diagram):
        drawing = plot(odd_variant(name))
        assert drawing is None or faults(drawing) == []


def test_there_is_no_plot_where_it_would_mean_nothing():
    assert axial_force_diagram(shipped_variant("rigid-bar/pinned-two-rods")) is None
    assert axial_force_diagram(shipped_variant("bolt-sleeve/nut-turn")) is None
    assert load_deflection_diagram(shipped_variant("thermal/stepped-bar")) is None
    assert load_deflection_diagram(shipped_variant("axial/tapered-bar")) is None


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.tuples(st.floats(0, 200), st.floats(1, 60)), max_size=6))
def test_spread_labels_keep_their_order_and_do_not_touch(items):
    wanted, sizes = [place for place, _ in items], [size for _, size in items]
    placed = sorted(zip(wanted, spread(wanted, sizes), sizes, strict=True))
    for (_, first, first_size), (_, second, second_size) in pairwise(placed):
        assert second - first >= (first_size + second_size) / 2 - 1e-9


def test_a_corner_has_the_values_that_the_working_names_or_else_a_word():
    variant = shipped_variant("limit/past-collapse", 3)
    bare = labels(load_deflection_diagram(variant))
    named = labels(load_deflection_diagram(variant, {"first yield": ("P_Y", ""), "plateau": ("", "s_L")}))
    assert {"Firstyield", "Collapse"} <= set(bare) and not {"Firstyield", "Collapse"} & set(named)
    assert [sum(any(map(str.isdigit, label)) for label in each) for each in (bare, named)] == [4, 6]


def test_knees_can_have_their_movements_in_place_of_words():
    variant = shipped_variant("limit/past-collapse", 4)
    bare, marked = (set(labels(load_deflection_diagram(variant, knees=knees))) for knees in (False, True))
    assert bare - marked == {"Firstyield", "Collapse"}
    assert sorted(map(float, marked - bare)) == pytest.approx(
        [
            variant.analysis["sigma_y"] / variant.analysis["E"] * variant.analysis[n] * 1e3
            for n in ("L1", "L2")
        ],
        rel=1e-3,
    )


def test_a_knee_almost_over_the_permanent_set_has_a_word_in_place_of_a_second_tick():
    marked = labels(load_deflection_diagram(shipped_variant("limit/past-collapse", 3958, "si"), knees=True))
    assert {"0.175", "0.3225", "Collapse"} <= set(marked) and "0.325" not in marked
