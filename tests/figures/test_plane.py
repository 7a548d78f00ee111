"""Figures of structures that spread over the plane."""

import re
from pathlib import Path

import pytest
from support.catalogue import CATALOGUE, shipped
from support.legibility import crowding, faults
from support.random_frames import random_variants
from support.templates import BAR_ON_RODS, GIVENS, edited

import axialis
from axialis.figures import Symbols, displaced_shape, free_body_diagram, problem_figure, to_svg
from axialis.figures.plane.measures import Measures
from axialis.figures.plane.skeleton import skeleton_of
from axialis.figures.plane.sketches.places import sketch_places
from axialis.figures.primitives import CENTRE_LINE, Circle, Style
from axialis.figures.structure import axis_of
from axialis.problems.format.loading import parse_template
from axialis.problems.template import Template

ODD = Path(__file__).parents[1] / "data" / "figures"


def odd(name, seed=1, units="si"):
    return axialis.load(ODD / f"{name}.yaml").draw(seed, units)


def bar(*changes, figure="", **givens):
    text = BAR_ON_RODS + figure
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return Template(parse_template(text, "test/bar")).solve({**GIVENS, **givens}, "si")


def labels(drawing):
    return [re.sub(r"\s", "", text.plain) for text in drawing.texts]


def printed(drawing):
    """With labels on two lines made whole."""
    return "|".join(labels(drawing)).replace("=|", "=").split("|")


def place(drawing, label):
    return drawing.texts[labels(drawing).index(label)].box.centre


@pytest.mark.parametrize("name", sorted(path.stem for path in ODD.glob("*.yaml")))
def test_structures_with_no_hints_are_legible(name):
    for units, seed in (("si", 1), ("si", 2), ("us", 3), ("us", 4)):
        variant = odd(name, seed, units)
        figure = problem_figure(variant)
        assert figure.width <= 440 and figure.height <= 280
        assert set(variant.definition.structure.points) <= set(labels(figure))
        for drawing in (figure, free_body_diagram(variant), displaced_shape(variant)):
            assert faults(drawing) == []


def test_random_structures_are_legible():
    variants = list(random_variants(range(60)))
    assert len(variants) > 40
    for variant in variants:
        for draw in (problem_figure, free_body_diagram, displaced_shape):
            drawing = draw(variant)
            assert drawing is None or faults(drawing) == [], variant.template


def test_dimensions_are_the_givens_in_the_coordinates():
    assert {"a1=400mm", "a2=800mm", "L=0.5m", "P=10kN"} <= set(printed(problem_figure(bar())))


def test_a_sum_of_lengths_becomes_a_chain_of_dimensions():
    chained = bar(("C: [a2, 0]", "C: [a1 + a2, 0]"), ("G: [a2, L]", "G: [a2 + a1, L]"))
    figure = problem_figure(chained)
    assert "from B to C is a₂ = 800 mm" in figure.alt
    assert place(figure, "a1=400mm").imag == pytest.approx(place(figure, "a2=800mm").imag)


def test_proportions_follow_the_numbers_but_keep_points_apart():
    def share(a1):
        shapes = problem_figure(bar(a1=a1)).shapes
        pins = (shape for shape in shapes if isinstance(shape, Circle) and shape.radius < 2)
        a, b, c = sorted({round(pin.centre.real, 3) for pin in pins})
        return (b - a) / (c - a)

    assert [share("200 mm"), share("400 mm")] == pytest.approx([0.25, 0.5])
    assert 0.08 < share("1 mm") < share("799 mm") < 0.92


def test_inclined_lengths_and_angles_are_recovered():
    variant = odd("two-angles")
    shown = printed(problem_figure(variant))
    for symbol, name in (("θ", "theta"), ("β", "beta"), ("L", "L"), ("b", "b")):
        assert f"{symbol}={variant.givens[name].text().replace(' ', '')}" in shown
    assert not any("cos" in label or "sin" in label for label in shown)


def test_an_angle_of_45_degrees_is_marked_from_the_right_line():
    template = axialis.load("truss/three-bar-yield").adapt(givens={"theta": "45 deg"})
    alt = problem_figure(template.draw(1, "si")).alt
    assert "between DA and DB is θ = 45°" in alt and "horizontal is" not in alt


def test_walls_are_on_the_side_that_the_members_run_to():
    alt = problem_figure(odd("inclined-tie")).alt
    assert "to a wall on the left at F" in alt and "down to a floor at G" in alt
    assert "a ceiling at A" in problem_figure(axialis.load("truss/three-bar-yield").draw(1, "si")).alt


def test_a_gap_and_a_settlement_are_labelled():
    assert any(label.startswith("Δ=0.0") for label in printed(problem_figure(odd("gap-to-post"))))
    assert "The support at G moves down by s = " in problem_figure(odd("guided-bar")).alt


def test_unknown_and_unstated_sizes_show_only_their_symbols():
    figure = problem_figure(axialis.load("rigid-bar/allowable-load").draw(1, "si"))
    assert {"L", "Pallow"} <= set(printed(figure))


@pytest.mark.parametrize(
    ("wording", "told"), [("P.eq", "P = −10 kN acts down"), ("P.size.eq", "P = 10 kN acts up")]
)
def test_a_negative_load_is_drawn_as_the_statement_words_it(wording, told):
    assert told in problem_figure(bar(("P.eq", wording), P="-10 kN")).alt


def test_hints_hide_labels_and_move_walls():
    plain = problem_figure(bar())
    hinted = problem_figure(bar(figure="figure: {hide: [F, L, rod2], ground: {A: below}}\n"))
    assert {"F", "L=0.5m", "2"} <= set(printed(plain)) - set(printed(hinted))
    assert to_svg(problem_figure(bar(figure="figure: {ground: {A: below}}\n"))) != to_svg(plain)
    assert to_svg(problem_figure(bar(figure="figure: {ground: {A: left}}\n"))) == to_svg(plain)


def test_a_hint_chooses_bars_or_a_plate():
    text = (ODD / "bell-crank.yaml").read_text()
    for hint, word in (("", "rigid frame"), ("figure: {rigid: plate}\n", "rigid plate")):
        assert word in problem_figure(Template(parse_template(text + hint, "test/crank")).draw(1, "si")).alt


@pytest.mark.parametrize(
    "hint", ["{ground: {Z: left}}", "{ground: {A: north}}", "{hide: [Z]}", "{colour: red}"]
)
def test_a_wrong_hint_is_refused_with_its_line(hint):
    with pytest.raises(axialis.AxialisError, match=r"line \d+, figure"):
        bar(figure=f"figure: {hint}\n")


def test_a_free_body_has_member_forces_in_tension_and_no_numbers():
    sketch = free_body_diagram(axialis.load("rigid-bar/heated-post").draw(1, "si"))
    assert "N₁ acts down at B; N₂ acts down at C" in sketch.alt
    assert set(labels(sketch)) == {"A", "B", "C", "Ax", "Ay", "N1", "N2", "a1", "a2"}


def test_a_slack_wire_is_left_off_the_free_body():
    variant = axialis.load("rigid-bar/three-wires").draw(1, "si")
    first, *_, last = variant.analysis.history.segments
    assert {"N1", "N2", "N3", "W"} <= set(labels(free_body_diagram(variant, first))) - {"P"}
    assert "P" in labels(free_body_diagram(variant, last))
    assert "N1" not in labels(free_body_diagram(variant, last))


def test_hinge_forces_are_equal_and_opposite():
    alt = free_body_diagram(odd("hinged-bars")).alt
    assert all(f"acts {way} at C" in alt for way in ("up", "down", "to the left", "to the right"))


def test_a_movement_that_shortens_a_member_is_minus_its_elongation():
    alt = displaced_shape(axialis.load("rigid-bar/opposed-links").draw(1, "si")).alt
    assert "to the right by δ₁" in alt and "to the right by −δ₂" in alt


def test_a_misfit_enters_the_movement():
    assert "A moves up by s − δ₁" in displaced_shape(axialis.load("misfit/short-rod").draw(1, "si")).alt


@pytest.mark.parametrize("template_id", ["rigid-bar/two-hangers", "rigid-bar/three-hangers"])
def test_the_sketch_turns_the_way_that_the_bar_does(template_id):
    for seed in range(8):
        variant = axialis.load(template_id).draw(seed, "si")
        (rotation,) = variant.analysis.history.state().rotations
        assert f"turns {'anticlockwise' if rotation > 0 else 'clockwise'}" in displaced_shape(variant).alt


def test_a_bar_is_never_drawn_to_pivot_about_a_wire_that_goes_slack():
    variant = axialis.load("rigid-bar/three-wires").draw(1, "si")
    *_, until_slack, after = variant.analysis.history.segments
    assert "A moves down by δ₁" in displaced_shape(variant, until_slack).alt
    slack = displaced_shape(variant, after)
    assert "A moves up" in slack.alt and "slack" in labels(slack) and "δ1" not in labels(slack)


def test_a_symmetrical_truss_is_drawn_symmetrical_with_its_lengths_beside_its_members():
    variant = axialis.load("truss/rhombus-strut").draw(3, "si")
    figure = problem_figure(variant)
    assert f"L={variant.givens['L'].value:g}mm" in labels(figure)
    pins = (shape.centre.imag for shape in figure.shapes if isinstance(shape, Circle))
    top, left, right, bottom = sorted(pins)
    assert left == right == pytest.approx((top + bottom) / 2)


@pytest.mark.parametrize(
    ("lengths", "drawn"),
    [
        ((0.6, 0.6, 0.6), (21, 21, 21)),
        ((0.9, 0.6, 0.9), (35, 21, 35)),
        ((0.61, 0.6, 3), (28, 21, 35)),
    ],
)
def test_a_sketch_keeps_the_proportions_of_hangers_or_else_their_order(lengths, drawn):
    givens = CATALOGUE["rigid-bar/three-hangers"]["cases"][0]["given"]
    givens = givens | {f"L{n}": f"{length} m" for n, length in enumerate(lengths, 1)}
    places = sketch_places(shipped("rigid-bar/three-hangers").solve(givens, "si"))
    assert [abs(places[top] - places[foot]) for foot, top in ("AF", "BG", "CH")] == pytest.approx(drawn)


@pytest.mark.parametrize("template", ["residual/rigid-bar", "gap/close-and-reopen"])
def test_guides_are_drawn_only_for_braced_members(template, tmp_path):
    source = Path(__file__).parents[2] / "question_templates" / f"{template}.yaml"
    lines = source.read_text(encoding="utf-8").splitlines()
    (free := tmp_path / "free.yaml").write_text(
        "\n".join(line for line in lines if "braced:" not in line), encoding="utf-8"
    )
    variant = shipped(template).draw(1, "si")
    unbraced = axialis.load(free).solve(
        {name: f"{given.value} {given.unit.symbol}" for name, given in variant.givens.items()}, "si"
    )
    walls = [
        sum(len(shape.lines) for shape in problem_figure(each).shapes if shape.style == Style(1.0))
        for each in (unbraced, variant)
    ]
    assert walls[1] - walls[0] == 2 * len(variant.definition.structure.braced)


@pytest.mark.parametrize("seed", range(4))
def test_a_bar_between_its_members_keeps_its_dimensions_off_the_rods_and_links(seed):
    texts = problem_figure(shipped("rigid-bar/two-temperatures").draw(seed, "si")).texts
    inner, outer = (next(text for text in texts if text.plain.startswith(name)) for name in ("a1", "a2"))
    pivot, foot = (next(text for text in texts if text.plain == name) for name in "AD")
    # One rod stands under B and the other over C, and y runs down the page.
    assert 0 < pivot.start.imag - inner.start.imag < 30 and 0 < outer.start.imag - foot.start.imag < 50
    shapes = problem_figure(shipped("rigid-bar/opposed-links").draw(seed, "si")).shapes
    centre_lines = [line for shape in shapes if shape.style == CENTRE_LINE for line in shape.lines]
    assert all(start.real == pytest.approx(end.real) for start, end in centre_lines)  # only on the bar


IN_THE_PLANE = [
    name
    for name in axialis.templates()
    if (plan := shipped(name).definition.structure) and not axis_of(plan) and not name.startswith("concept")
]


@pytest.mark.parametrize("template_id", IN_THE_PLANE)
def test_sketches_are_not_crowded(template_id):
    # Deriving each solution for its own symbols would take too long, so the points' movements go unmarked.
    points = shipped(template_id).definition.structure.points
    symbols = Symbols({(kind, point): "" for kind in ("ux", "uy") for point in points})
    for seed, units in ((1, "si"), (2, "us"), (5, "si")):
        variant = shipped(template_id).draw(seed, units)
        sketches = [displaced_shape(variant, symbols=symbols)]
        if variant.definition.structure.bodies:  # a solution takes a truss's joints a few at a time
            sketches.append(free_body_diagram(variant))
        for sketch in filter(None, sketches):
            assert faults(sketch) + crowding(sketch) == [], (seed, sketch.alt)


def test_a_misfit_and_its_stretch_are_marked_apart_from_the_unstressed_end():
    sketch = displaced_shape(shipped("misfit/short-rod").draw(1, "si"))
    assert {"s", "δ1", "unstressedend"} <= set(labels(sketch))
    # The rod is too short, so its end starts above the bar, and stretches down to it.
    assert place(sketch, "unstressedend").imag < place(sketch, "δ1").imag < place(sketch, "A").imag
    assert "unstressedend" not in labels(displaced_shape(shipped("rigid-bar/cooled-rod").draw(1, "si")))


def test_lever_arms_keep_to_the_side_away_from_the_movements():
    sketch = displaced_shape(shipped("rigid-bar/opposed-links").draw(1, "si"))
    arms, movements = ([place(sketch, each).real for each in pair] for pair in (("a1", "a2"), ("δ1", "−δ2")))
    assert min(arms) > max(movements) + 40


def test_only_a_lone_joint_has_a_displacement_diagram():
    names = ("two-bar-bracket", "three-bar-yield", "rhombus-strut")
    assert [displaced_shape(shipped(f"truss/{name}").draw(1, "si")).joint for name in names] == ["C", "D", ""]


def test_a_point_that_only_lines_up_with_another_body_has_its_own_dimension():
    template = edited(
        ("F: [a1, L], G: [a2, L]}", "F: [a1, -L], G: [a2, L], H: [a2, -L], J: [2*a2, -L]}"),
        ("[[A, B, C]]", "[[A, B, C], [F, H, J]]"),
        ("pins: [A, F, G]", "pins: [A, G, J]"),
        ("forces: {C:", "forces: {H:"),
    )
    variant = template.solve(GIVENS)
    lengths = Measures(variant, skeleton_of(variant)).lengths()
    levels = [{*level} for one in lengths if one.axis == 1 for level in (one.starts, one.ends)]
    assert {"H"} in levels
    assert {"C", "G"} in levels
