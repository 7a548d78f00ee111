"""Buckling, collapse and the release of a support."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from axialis.mechanics import Member, Stage, Structure, Support, solve
from axialis.mechanics.buckling import Piece, stays_straight
from axialis.mechanics.collapse import at_limit, mechanism, reserve
from axialis.mechanics.statics import reactions

SIZES = st.floats(0.2, 5.0)


@pytest.mark.parametrize(
    ("start", "end", "factor"),
    [
        ("pinned", "pinned", 1),
        ("fixed", "free", 2),
        ("free", "fixed", 2),
        ("fixed", "fixed", 0.5),
        ("fixed", "pinned", 0.6992),
    ],
)
def test_eulers_four_cases(start, end, factor):
    critical = math.pi**2 * 7 / (factor * 3) ** 2
    for share, stands in ((0.99, True), (1.01, False)):
        assert stays_straight([Piece(3, 7, -share * critical)], start, end) == stands
        assert (
            stays_straight([Piece(1, 7, -share * critical), Piece(2, 7, -share * critical)], start, end)
            == stands
        )


@pytest.mark.parametrize(("share", "stands"), [(0.99, True), (1.01, False)])
def test_an_unloaded_overhang_does_not_weaken_a_cantilever(share, stands):
    assert stays_straight([Piece(1, 4, -share * math.pi**2), Piece(5, 1, 0)], "fixed", "free") == stands


def bar_between_walls(stiffnesses, strengths):
    members = {
        name: Member(ends, (1.0, 0.0), 1.0, stiffness, yield_force=strength)
        for name, ends, stiffness, strength in zip(
            ("AB", "BC"), ("AB", "BC"), stiffnesses, strengths, strict=True
        )
    }
    return Structure({"A": (0, 0), "B": (1, 0), "C": (2, 0)}, members, {"A": Support(), "C": Support()})


@settings(max_examples=30)
@given(st.tuples(SIZES, SIZES), st.tuples(SIZES, SIZES), st.floats(0.05, 0.95), SIZES)
def test_collapse_comes_at_the_sum_of_the_yield_forces(stiffnesses, strengths, share, flow):
    structure, limit = bar_between_walls(stiffnesses, strengths), sum(strengths)
    below = solve(structure, [Stage("on", {"B": (share * limit, 0)}, flow=flow)])
    assert reserve(below, "on") == pytest.approx(1 / share - 1)
    assert not at_limit(below)
    assert mechanism(below, "on") == {}

    flowed = solve(structure, [Stage("on", {"B": (limit, 0)}, flow=flow)])
    onset = max(strength / stiffness for strength, stiffness in zip(strengths, stiffnesses, strict=True))
    assert at_limit(flowed, "on")
    assert mechanism(flowed, "on") == {"AB": 1, "BC": -1}
    assert flowed.state().displacements["B"][0] == pytest.approx(onset + flow)


@settings(max_examples=30)
@given(st.tuples(SIZES, SIZES), SIZES, SIZES)
def test_a_released_support_carries_nothing(stiffnesses, load, movement):
    structure, forces = bar_between_walls(stiffnesses, (math.inf, math.inf)), {"B": (load, 0)}
    stages = [
        Stage("moved", forces, movements={"C": (movement, 0)}),
        Stage("free", forces, released=frozenset("C")),
    ]
    state = solve(structure, stages).state()
    assert state.displacements["C"][0] == pytest.approx(load / stiffnesses[0])
    assert reactions(structure, state.forces, forces)["C"] == pytest.approx((0, 0), abs=1e-9)


def test_a_symmetric_truss_flows_straight_on():
    """With all three bars at yield the joint could also slide sideways."""
    tops = {"A": (-0.6, 0.8), "B": (0.0, 1.0), "C": (0.6, 0.8)}
    members = {top: Member(("D", top), way, 1.0, 1.0, yield_force=1.0) for top, way in tops.items()}
    structure = Structure({"D": (0, 0), **tops}, members, dict.fromkeys(tops, Support()))
    history = solve(structure, [Stage("on", {"D": (0, -2.6)}, flow=2.0)])
    assert history.state().displacements["D"] == pytest.approx((0, -3.25))
    assert mechanism(history, "on") == {"A": 1, "B": 1, "C": 1}
