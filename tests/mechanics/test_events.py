import math

import pytest
from support.structures import PIN, member

from axialis.mechanics import Change, Collapse, Locked, Mechanism, Stage, Structure, Unsolvable, solve
from axialis.mechanics.inverse import first_root

LINE = {"A": (0, 0), "B": (1, 0), "C": (2, 0)}


def line(**members):
    return Structure(LINE, members, {"A": PIN, "C": PIN})


def gap(clearance):
    return member(LINE, "B", "C", math.inf, only="compression", clearance=clearance)


def pull(name, force):
    return Stage(name, {"B": (force, 0)})


def test_a_gap_closes_and_reopens_at_the_exact_loads():
    history = solve(line(bar=member(LINE, "A", "B", 2), gap=gap(1)), [pull("on", 8), pull("off", 0)])
    outline = [(event.state.stage, event.member, event.change) for event in history.events]
    assert outline == [("on", "gap", Change.CLOSES), ("off", "gap", Change.OPENS)]
    assert [event.state.progress for event in history.events] == pytest.approx([0.25, 0.75])
    assert history.state("on").forces == pytest.approx({"bar": 2, "gap": -6})


def test_a_member_yields_unloads_and_yields_in_reverse():
    structure = line(weak=member(LINE, "A", "B", 1, yield_force=1), strong=member(LINE, "B", "C", 1))
    history = solve(structure, [pull("on", 6), pull("off", 0)])
    assert [event.change for event in history.events] == [Change.YIELDS, Change.UNLOADS, Change.YIELDS]
    assert history.state().forces == pytest.approx({"weak": -1, "strong": -1})
    assert history.state().displacements["B"][0] == pytest.approx(1)


def test_a_yielding_bar_flows_until_a_gap_catches_it():
    history = solve(line(bar=member(LINE, "A", "B", 1, yield_force=1), gap=gap(5)), [pull("on", 3)])
    assert history.state().forces == pytest.approx({"bar": 1, "gap": -2})
    assert history.state().plastic["bar"] == pytest.approx(4)


def test_collapse_names_its_load_and_members():
    structure = line(
        one=member(LINE, "A", "B", 1, yield_force=1e3), two=member(LINE, "B", "C", 3, yield_force=2e3)
    )
    assert solve(structure, [pull("on", 3e3)]).state().forces == pytest.approx({"one": 1e3, "two": -2e3})
    with pytest.raises(Collapse, match=r"3\.000 kN on B.*plastic collapse.*one, two"):
        solve(structure, [pull("on", 4e3)])


def test_a_sideways_load_on_a_straight_line_is_a_mechanism():
    with pytest.raises(Mechanism, match="nothing holds B"):
        solve(
            line(one=member(LINE, "A", "B", 1), two=member(LINE, "B", "C", 1)), [Stage("on", {"B": (0, 1)})]
        )


def test_inextensible_parts_cannot_be_forced():
    structure = line(strut=member(LINE, "A", "B", math.inf), gap=gap(1))
    with pytest.raises(Locked) as locked:
        solve(structure, [Stage("moved", movements={"A": (4, 0)})])
    assert locked.value.progress == pytest.approx(0.25)


@pytest.mark.parametrize(
    ("residual", "root"),
    [
        (lambda x: 3 - x, 3),
        (lambda x: x - 0.05, 0.05),
        (lambda x: x - 1e-4, 1e-4),
        (lambda x: x - 2e4, 2e4),
        (lambda x: 1 / x**2 - 0.25, 2),
        (lambda x: 1 / x**4 - 1e8, 0.01),
        (lambda x: x**3 - 8, 2),
        (lambda x: max(0, min(3 - x, 8 - 4 * x)), 2),  # rests at zero, and the first slope overshoots
        (lambda x: min(1, 5 - x), 5),  # flat at first
        (lambda x: None if x > 2.1 else min(3 - x, 8 - 4 * x), 2),  # collapses just beyond
        (lambda x: None if x > 2 else 3 - x, None),
        (lambda x: None if x < 0.5 else 1 / x - 0.25, 4),  # too weak to stand at first
        (lambda x: 1 + x, None),
        (lambda x: 1 if x < 2 else -1, None),
    ],
)
def test_the_first_root_is_found(residual, root):
    assert first_root(residual, may_rest=True) == (root and pytest.approx(root, rel=1e-7))


def test_stiffnesses_too_far_apart_for_floats_are_refused():
    with pytest.raises(Unsolvable, match="soft, hard differ too much"):
        solve(line(soft=member(LINE, "A", "B", 1), hard=member(LINE, "B", "C", 1e16)), [pull("on", 1)])
