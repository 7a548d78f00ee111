"""Every sketch moves each point, and changes each member, in the sense that the solver gives."""

import random
from itertools import permutations
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.catalogue import shipped
from support.one_axis import STRUCTURES, odd_variant, random_variant, shipped_variant

import axialis
from axialis.expressions import tree
from axialis.figures import Symbols, displaced_shape, free_body_diagram
from axialis.figures.exaggeration import Change, exaggerate
from axialis.figures.geometry import dot, unit
from axialis.figures.one_axis.sketches import deformation as one_axis
from axialis.figures.one_axis.sketches.displaced import displaced_views
from axialis.figures.one_axis.sketches.fall import fall_movements
from axialis.figures.one_axis.sketches.superposition import Release, released_views
from axialis.figures.one_axis.sketches.views import sketch_layout
from axialis.figures.plane.layout import proportion
from axialis.figures.plane.skeleton import skeleton_of
from axialis.figures.plane.sketches import deformation as plane
from axialis.figures.primitives import Path as Outline
from axialis.figures.structure import axis_of
from axialis.figures.terms import Unknown

ODD = {path.stem: path for path in sorted((Path(__file__).parents[1] / "data" / "figures").glob("*.yaml"))}
BUILT = [name for name in axialis.templates() if shipped(name).definition.structure]


def variants(name):
    if name in STRUCTURES:
        return [odd_variant(name)]
    if name in ODD:
        return [axialis.load(ODD[name]).draw(1, "si")]
    return [shipped_variant(name, seed, units) for seed, units in ((1, "si"), (2, "us"), (3, "si"))]


def sense(value, nothing):
    return (value > nothing) - (value < -nothing)


def true_size(variant, state, amount, datum=0j):
    """A label's value, from the solver alone."""
    history = variant.analysis.history
    heat = next(stage for stage in history.stages if stage.name == state.stage).temperatures

    def value(term):
        if not isinstance(term, Unknown):
            return term.value(variant.analysis) if term != tree.ONE else 1.0
        if term.kind == "elongation":
            return state.elongations[term.subject]
        if term.kind == "thermal":
            member = history.structure.members[term.subject]
            return member.expansion * member.length * heat[term.subject]
        movement = complex(*state.displacements[term.subject]) - datum
        return abs(movement.real if term.kind == "ux" else movement.imag)

    return sum(factor * value(term) for term, factor in amount.terms)


def check_one_axis(variant, segment):
    deformation, state = one_axis.Deformation(variant, segment, Symbols()), segment.end
    views, movements = displaced_views(deformation)
    before, after = deformation.before, views[-1][1]
    datum = 0j if before.assembly.held else complex(*state.displacements[deformation.origins[0]])
    true = {p: dot(complex(*move) - datum, before.frame.along) for p, move in state.displacements.items()}
    nothing = 1e-13 + 1e-6 * max(map(abs, (*true.values(), *state.elongations.values())))
    for point, joint in before.joints.items():
        if joint.fitting != "cap":  # which is drawn at the end of the rod, not of the tube
            assert sense(after.joints[point].s - joint.s, 0.5) == sense(true[point], nothing), point
    misfits = {name: misfit.kind for name, misfit in deformation.stage.misfits.items()}
    for piece in before.assembly.pieces:
        (start, end), (moved_start, moved_end) = before.drawn_ends(piece), after.drawn_ends(piece)
        if piece.kind == "gap":
            assert (moved_end - moved_start > 0.5) == (piece.name in deformation.loose)
        elif piece.is_member:
            change = moved_end - moved_start + after.turned.get(piece.name, 0.0) - (end - start)
            # A member that is slack, prestressed or too long is first drawn as it lies between its ends.
            as_it_lies = piece.name in deformation.loose or misfits.get(piece.name) in (
                "prestress",
                "too long",
            )
            expected = true[piece.high] - true[piece.low] if as_it_lies else state.elongations[piece.name]
            assert sense(change, 0.5) == sense(expected, nothing), piece.name
    for movement in (each for each in movements if abs(each.end - each.start) > 1):
        sizes = [true_size(variant, state, amount, datum) for amount in movement.amounts]
        assert all(size > 0 and size == pytest.approx(sizes[0], rel=1e-4) for size in sizes)


def check_plane(variant, segment):
    deformation, state = plane.Deformation(variant, segment, Symbols()), segment.end
    true = {point: complex(*movement) for point, movement in state.displacements.items()}
    nothing, members = 1e-13 + 1e-6 * max(map(abs, true.values())), variant.analysis.history.structure.members
    for point, drawn in deformation.movements.items():
        for axis in (1, 1j):
            assert sense(dot(drawn, axis), 0.05) == sense(dot(true[point], axis), nothing), point
        for shift in deformation.shifts(point):
            sizes = [true_size(variant, state, amount) for amount in shift.amounts]
            assert all(size > 0 and size == pytest.approx(sizes[0], rel=1e-4) for size in sizes)
    for name in variant.definition.structure.members:
        start, end = members[name].ends
        span, moved = (places[end] - places[start] for places in (deformation.before, deformation.after))
        expected = sense(dot(true[end] - true[start], complex(*members[name].direction)), nothing)
        assert sense(dot(moved - span, unit(span)), 0.05) == expected, name
        if expected and not deformation.lone_joint:  # there the change is laid off along the member
            assert sense(abs(moved) - abs(span), 0.0) == expected, name
    for body, rotation in zip(deformation.skeleton.bodies, state.rotations, strict=True):
        start, end = body.ribs[0]
        turn = (deformation.after[end] - deformation.after[start]) / (
            deformation.before[end] - deformation.before[start]
        )
        assert sense(turn.imag, 1e-4) == sense(rotation, 1e-12)


@pytest.mark.parametrize("name", [*BUILT, *STRUCTURES, *ODD])
def test_points_and_members_are_drawn_changing_as_they_do_and_every_label_is_true(name):
    for variant in variants(name):
        check = check_one_axis if axis_of(variant.definition.structure) else check_plane
        # Heat and misfit are totals at the end of a stage.
        for segment in {each.end.stage: each for each in variant.analysis.history.segments}.values():
            check(variant, segment)


def test_the_same_holds_for_random_structures_with_misfits_and_gaps():
    checked = 0
    for seed in range(100, 140):
        try:
            variant = random_variant(random.Random(seed))
        except axialis.AxialisError:  # a mechanism
            continue
        check_one_axis(variant, variant.analysis.history.segments[-1])
        checked += 1
    assert checked > 20


def marked_lengths(variant, segment):
    """The drawn and the true size of each change in length and each misfit that has an arrow."""
    if axis_of(variant.definition.structure):
        _, marks = displaced_views(one_axis.Deformation(variant, segment, Symbols()))
        return [
            (abs(each.end - each.start), true_size(variant, segment.end, each.amounts[0])) for each in marks
        ]
    deformation, marks = plane.Deformation(variant, segment, Symbols()), []
    for shift in (shift for point in deformation.before for shift in deformation.shifts(point)):
        if misfit := deformation.misfit(shift):
            marks += [(misfit.step, misfit.size), (misfit.step - shift.step, misfit.change)]
        elif any(deformation.skeleton.members_at(shift.point)):
            marks.append((shift.step, shift.amounts[0]))
    return [(abs(step), true_size(variant, segment.end, amount)) for step, amount in marks]


@pytest.mark.parametrize(
    "name",
    [
        "axial/three-segments",
        "bolt-sleeve/nut-turn",
        "bolt-sleeve/screw-cap",
        "gap/short-post-allowable",
        "misfit/prestressed-concrete",
        "misfit/short-rod",
        "misfit/short-wires",
        "rigid-bar/three-hangers",
    ],
)
def test_the_larger_of_two_marked_lengths_is_drawn_the_longer(name):
    for variant in variants(name):
        lengths = marked_lengths(variant, variant.analysis.history.segments[-1])
        assert len(lengths) > 1
        for (drawn, true), (other_drawn, other_true) in permutations(lengths, 2):
            assert true < 1.03 * other_true or drawn > other_drawn + 2


def outlines(drawing, grey):
    """The left and right ends of each shape that is filled so, from the top of the drawing down."""
    found = [
        line
        for shape in drawing.shapes
        if isinstance(shape, Outline) and shape.style.fill == grey
        for line in shape.lines
    ]
    found.sort(key=lambda line: round(min(point.imag for point in line) / 8))
    return [(min(point.real for point in line), max(point.real for point in line)) for line in found]


def test_in_the_picture_a_tightened_cap_moves_inward_and_a_tightened_bolt_grows():
    plates_and_caps = outlines(displaced_shape(shipped_variant("bolt-sleeve/screw-cap")), 0.78)
    snug, _, together = (right for left, right in plates_and_caps if right - left > 12)
    assert together < snug - 5
    bolt = outlines(displaced_shape(shipped_variant("bolt-sleeve/nut-turn")), 0.93)
    tips = sorted({right for _, right in bolt})
    assert tips[-1] > max(right for _, right in bolt[: len(bolt) // 3]) + 5


def test_the_couple_on_a_guided_plate_opposes_that_of_the_two_bars():
    seen = set()
    for seed in range(1, 9):
        variant = shipped_variant("thermal/bonded-bars", seed)
        paths = (shape for shape in free_body_diagram(variant).shapes if isinstance(shape, Outline))
        start, second, *_, end = max((line for shape in paths for line in shape.lines), key=len)
        is_clockwise = ((end - start) / (second - start)).imag > 0  # y runs down the page
        assert is_clockwise == (variant.analysis.history.state().forces["bar1"] > 0)  # the upper one pulls
        seen.add(is_clockwise)
    assert seen == {True, False}


def test_a_released_bar_overshoots_its_gap_by_what_the_redundant_takes_back():
    variant = shipped_variant("gap/heated-bar")
    segment = variant.analysis.history.segments[-1]
    layout, moves, _ = released_views(variant, segment, Release("gap", "R", -1), ["heat", "redundant"])
    gap = layout.joints["C"].s - layout.joints["B"].s
    assert moves["heat"]["B"] > gap and moves["redundant"]["B"] < 0
    assert moves["heat"]["B"] + moves["redundant"]["B"] == pytest.approx(gap, abs=0.01)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from([-1e3, -7.0, -1.0, -0.01, 0.0, 0.01, 1.0, 7.0, 1e3]), min_size=1, max_size=5))
def test_exaggeration_keeps_the_sense_of_every_step_in_a_chain(steps):
    places = [sum(steps[:i]) for i in range(len(steps) + 1)]
    changes = [Change({i: 1.0}, place) for i, place in enumerate(places)]
    changes += [Change({i + 1: 1.0, i: -1.0}, step) for i, step in enumerate(steps)]
    drawn = exaggerate(changes, 20.0)
    for change in changes:
        size = sum(weight * drawn[name] for name, weight in change.weights.items())
        assert sense(size, 0.5) == sense(change.true, 1e-6)


def test_a_bar_that_leaves_its_wall_is_drawn_with_the_sum_of_heat_and_load_in_its_true_sense():
    for seed, units in ((3958, "us"), *((seed, "si") for seed in range(12))):
        variant = shipped_variant("gap/close-and-reopen", seed, units)
        given, segment = variant.analysis, variant.analysis.history.segments[-1]
        layout, moves, _ = released_views(variant, segment, Release("gap", "R", -1), ["heat", "loads"], True)
        b, c = (moves["heat"][point] + moves["loads"][point] for point in "BC")
        # Segment BC is free of stress, and C just touches the wall.
        assert sense(b, 2) == sense(given["gap"] - given["alpha"] * given["dT"] * given["L2"], 1e-12)
        assert c == pytest.approx(layout.joints["D"].s - layout.joints["C"].s, abs=0.01) and c > b + 2


@pytest.mark.parametrize("name", ["impact/rubber-pad", "impact/stepped-post"])
def test_in_a_fall_the_member_that_shortens_more_is_drawn_so(name):
    for variant in variants(name):
        drawn = fall_movements(variant, sketch_layout(variant, 0.0, 0.7), "C")
        true = {point: y for point, (_, y) in variant.analysis.history.state().displacements.items()}
        assert drawn["C"] < drawn["B"] < drawn["A"] == 0
        assert sense(drawn["C"] - 2 * drawn["B"], 2) == sense(true["C"] - 2 * true["B"], 1e-13)


def test_of_two_rods_on_opposite_sides_of_a_bar_the_longer_is_drawn_the_longer():
    for seed in (3958, 77, 1, 2, 3, 4):
        variant = shipped_variant("rigid-bar/two-temperatures", seed, "us")
        skeleton, true = skeleton_of(variant), sense(variant.analysis["L2"] - variant.analysis["L1"], 1e-9)
        in_problem = proportion(
            skeleton, dict.fromkeys(skeleton.plan.members, ("four", "lines", "of", "notes"))
        )
        in_sketch = plane.Deformation(variant, variant.analysis.history.segments[-1], Symbols()).before
        for places in (in_problem, in_sketch):
            assert sense(abs(places["F"] - places["C"]) - abs(places["D"] - places["B"]), 4) == true
