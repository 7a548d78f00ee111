"""A hint is either drawn or reported."""

from pathlib import Path

import pytest
from support.one_axis import labels, odd_variant, shipped_variant

import axialis
from axialis.figures import ignored_hints, model_sketch, problem_figure, to_svg
from axialis.figures.labels.problem import ProblemLabels
from axialis.figures.one_axis.problem import problem_layout
from axialis.problems.format.loading import parse_template
from axialis.problems.template import Template

DATA = Path(__file__).parents[1] / "data"


def hinted(name, hints):
    if not name.endswith(".yaml"):
        return odd_variant(name, f"figure: {hints}")
    text = (DATA / "figures" / name).read_text(encoding="utf-8")
    return Template(parse_template(f"{text}figure: {hints}\n", "test/hinted")).draw(1, "si")


@pytest.mark.parametrize(
    ("name", "hints", "key"),
    [
        ("pair then one", "{ground: {A: below}}", ("ground",)),
        ("pair then one", "{rigid: plate}", ("rigid",)),
        ("pair then one", "{clevis: {at: B}}", ("clevis",)),
        ("pair then one", "{clevis: {at: A}}", ("clevis",)),
        ("pair then one", "{falling: {onto: B, weight: P, height: a}}", ("falling",)),
        ("pair then one", "{hide: [P]}", ("hide", "P")),
        ("six segments", "{pinned: d}", ("pinned",)),
        ("short between walls", "{opening: {bar1: A}}", ("opening", "bar1")),
        ("short between walls", "{opening: {bar2: A}}", ("opening", "bar2")),
        ("warren-truss.yaml", "{pinned: a}", ("pinned",)),
        ("warren-truss.yaml", "{ground: {C: left}}", ("ground", "C")),
        ("warren-truss.yaml", "{ground: {B: left}}", ("ground", "B")),
        ("hinged-bars.yaml", "{rigid: plate}", ("rigid",)),
    ],
)
def test_a_hint_that_changes_nothing_is_reported(name, hints, key):
    variant = hinted(name, hints)
    assert [each.key for each in ignored_hints(variant)] == [("figure", *key)]
    assert to_svg(problem_figure(variant)) == to_svg(problem_figure(hinted(name, "{}")))


@pytest.mark.parametrize(
    ("name", "hints"),
    [
        ("pair then one", "{clevis: {at: C, bolt: d}}"),
        ("pair then one", "{pinned: d}"),
        ("pair then one", "{hide: [B, a, d]}"),
        ("hanging with three loads", "{falling: {onto: D, weight: Q, height: s}}"),
        ("short between walls", "{opening: {bar2: C}}"),
        ("warren-truss.yaml", "{ground: {A: below}}"),
        ("gap-to-post.yaml", "{clevis: {at: F}}"),
        ("bell-crank.yaml", "{rigid: plate}"),
    ],
)
def test_a_hint_that_is_drawn_is_not_reported(name, hints):
    variant = hinted(name, hints)
    assert ignored_hints(variant) == ()
    assert to_svg(problem_figure(variant)) != to_svg(problem_figure(hinted(name, "{}")))


def authored(name):
    return axialis.load(DATA / "authoring" / f"{name}.yaml").draw(1, "si")


def test_two_short_rods_miss_each_other_in_the_middle():
    layout = problem_layout(ProblemLabels(authored("misfit-side")))
    start, end = layout.drawn_ends(layout.assembly.pieces[1])
    assert start > layout.joints["B"].s + 5 and end == layout.joints["C"].s


def test_unlike_members_hang_on_a_ring_or_a_guided_plate():
    assert "B (a ring)" in problem_figure(authored("parallel-pair")).alt
    guided = {"thermal/bonded-bars": True, "gap/short-post": False, "bolt-sleeve/two-bolts": False}
    for name, expected in guided.items():
        joints = problem_layout(ProblemLabels(shipped_variant(name))).joints.values()
        assert any(joint.is_guided for joint in joints) == expected


def test_a_clevis_in_the_plane_gets_a_detail():
    assert "PinatD" in labels(problem_figure(authored("shear-tension")))


def test_a_model_sketch_shows_the_load_even_if_it_is_taken_off_later():
    assert {"P", "N1", "N2"} <= set(labels(model_sketch(shipped_variant("residual/rigid-bar"))))
    assert "δ1" in labels(model_sketch(shipped_variant("residual/rigid-bar"), "displaced shape"))
    assert {"RA", "RB"} <= set(labels(model_sketch(shipped_variant("thermal/bolt-shear"))))
    assert {"N", "mg"} <= set(labels(model_sketch(shipped_variant("axial/whirling-mass"))))
