"""Follow-through on templates that say nothing of it: no `follows`, and no step that uses an answer."""

import math

import pytest

import axialis
from axialis.grading import Rules
from axialis.problems.mistakes.links import Link

GIVENS = {"L": "900 mm", "L2": "1300 mm", "P": "44 kN", "E": "190 GPa", "A": "225 mm^2", "sy": "250 MPa"}
GIVENS["gap"] = "0.37 mm"
L, L2, P, E, A, SY = 0.9, 1.3, 44e3, 190e9, 225e-6, 250e6

FORMULAS = """
answers:
  sigma: {ask: the stress, is: P/A}
  delta: {ask: the extension, is: P*L/(E*A)}
  k: {ask: the stiffness, is: E*A/L}
  FS: {ask: the factor of safety, is: sy*A/P}
  delta2: {ask: the extension of a second bar, is: P*L2/(E*A)}
  total: {ask: the extension of both, is: P*(L + L2)/(E*A)}
"""
SIZING = """
structure:
  points: {B: 0, C: L}
  fixed: [B]
  members: {bar: {ends: [B, C], diameter: d, modulus: E}}
  stages: {loaded: {forces: {C: P}}}
find:
  d: {is a: length, until: stress(bar) <= sy/1.7}
answers:
  allowed: {ask: the allowable stress, is: sy/1.7}
  area: {ask: the least area, is: pi*d**2/4}
  d: {ask: the least diameter}
  delta: {ask: the extension, is: ux(C)}
"""
SHARING = """
structure:
  points: {B: 0, C: L, D: L + L2}
  fixed: [B, D]
  members: {bar1: {ends: [B, C], area: A, modulus: E}, bar2: {ends: [C, D], area: A, modulus: E}}
  stages: {loaded: {forces: {C: P}}}
answers:
  k1: {ask: one stiffness, is: E*A/L}
  k2: {ask: the other, is: E*A/L2}
  R: {ask: the reaction, is: reaction_x(B)}
  delta: {ask: the movement, is: ux(C)}
  U: {ask: the energy, is: energy(any)}
"""
ROUTES = [
    (FORMULAS, "sigma", "delta", lambda sigma: sigma * L / E),
    (FORMULAS, "delta", "k", lambda delta: P / delta),
    (FORMULAS, "sigma", "FS", lambda sigma: SY / sigma),
    (FORMULAS, "delta2", "total", lambda delta2: P * L / (E * A) + delta2),
    (SIZING, "allowed", "area", lambda allowed: P / allowed),
    (SIZING, "area", "d", lambda area: math.sqrt(4 * area / math.pi)),
    (SIZING, "d", "delta", lambda d: 4 * P * L / (E * math.pi * d**2)),
    (SHARING, "k1", "R", lambda k1: -P * k1 / (k1 + E * A / L2)),
    (SHARING, "k2", "delta", lambda k2: P / (E * A / L + k2)),
    (SHARING, "delta", "U", lambda delta: P * delta / 2),
]


def own_variant(tmp_path, body, givens=GIVENS):
    (tmp_path / "own.yaml").write_text(f"title: Own\nstatement: A bar.\ngivens: {givens}\n{body}")
    return axialis.load(tmp_path / "own.yaml").solve(givens)


def credit(variant, target, si):
    typed = {name: f"{variant.answers[name].key.unit.from_si(value):.3e}" for name, value in si.items()}
    return axialis.grade(variant, typed)[target].credit


@pytest.mark.parametrize(
    ("body", "source", "target", "route"), ROUTES, ids=[f"{r[1]}-{r[2]}" for r in ROUTES]
)
def test_a_product_or_a_sum_with_an_earlier_answer_is_a_route(tmp_path, body, source, target, route):
    variant = own_variant(tmp_path, body)
    key = variant.answers[source].key.si
    assert route(key) == pytest.approx(variant.answers[target].key.si)
    for slip in (0.979, 1.021, 0.6, 4):
        assert credit(variant, target, {source: key * slip, target: route(key * slip)}) >= 0.5
    assert credit(variant, target, {source: key * 4, target: route(key * 4) * 1.1}) == 0
    assert credit(variant, target, {source: key, target: route(key * 4)}) == 0


@pytest.mark.parametrize(
    "route", [lambda first, keys: first + keys[1] - keys[0], lambda first, keys: first * keys[1] / keys[0]]
)
def test_the_collapse_load_follows_from_the_load_at_first_yield(route):
    variant = axialis.load("limit/collapse-load").draw(7)
    keys = [variant.answers[name].key.si for name in ("P_Y", "P_L")]
    assert credit(variant, "P_L", {"P_Y": 0.7 * keys[0], "P_L": route(0.7 * keys[0], keys)}) == 0.5


BRACKET = """
structure:
  points: {B: [0, L], C: [0, 0], D: [L2, 0]}
  pins: [B, C]
  members: {tie: {ends: [B, D], area: A, modulus: E}, strut: {ends: [C, D], area: A, modulus: E}}
  stages: {loaded: {forces: {D: [0, -P]}}}
answers:
  N1: {ask: the force in the tie, is: force(tie)}
  N2: {ask: the force in the strut, is: force(strut)}
"""
GAP = """
answers:
  P_close: {ask: the load that closes the gap, is: gap*E*A/L}
  R: {ask: the push of the wall, is: (P*L - gap*E*A)/(L + L2)}
  N: {ask: the force in the first segment, is: (P*L2 + gap*E*A)/(L + L2)}
"""
LEVER = """
structure:
  points: {B: [0, 0], C: [L, 0], D: [L2, 0], F: [L, L], G: [L2, L]}
  rigid: [[B, C, D]]
  pins: [B, F, G]
  members: {rod1: {ends: [C, F], area: A, modulus: E}, rod2: {ends: [D, G], area: A, modulus: E}}
  stages: {loaded: {forces: {D: [0, -P]}}}
answers:
  ratio: {ask: the ratio of the forces, is: force(rod2)/force(rod1)}
  N1: {ask: the force in the first rod, is: force(rod1)}
"""
IMPACT = """
steps: {at_rest: P*L/(E*A), h: L2}
answers:
  delta: {ask: the peak extension, is: at_rest*(1 + sqrt(1 + 2*h/at_rest))}
  F: {ask: the peak force, is: delta*E*A/L}
"""
COLUMN = """
answers:
  slenderness: {ask: the slenderness, is: L/sqrt(A/12)}
  critical: {ask: the critical stress, is: pi**2*E*A/(12*L**2)}
"""
LONG_ROUTES = [
    (COLUMN, "slenderness", "critical", lambda slenderness: math.pi**2 * E / slenderness**2),
    (BRACKET, "N1", "N2", lambda N1: -math.sqrt(N1**2 - P**2)),
    (GAP, "P_close", "R", lambda P_close: (P - P_close) * L / (L + L2)),
    (GAP, "P_close", "N", lambda P_close: P_close + (P - P_close) * L2 / (L + L2)),
    (LEVER, "ratio", "N1", lambda ratio: P * L2 / (L + ratio * L2)),
    (IMPACT, "delta", "F", lambda delta: 2 * P * (L2 + delta) / delta),
]


@pytest.mark.parametrize(
    ("body", "source", "target", "route"), LONG_ROUTES, ids=[f"{r[1]}-{r[2]}" for r in LONG_ROUTES]
)
def test_a_long_route_counts_as_closely_as_arithmetic_gives_it(tmp_path, body, source, target, route):
    variant = own_variant(tmp_path, body)
    key = variant.answers[source].key.si
    assert route(key) == pytest.approx(variant.answers[target].key.si)
    for slip in (0.7, 1.3, 3):
        followed = route(key * slip)
        for written in (followed, float(f"{followed:.2e}"), 1.002 * followed):
            assert credit(variant, target, {source: key * slip, target: written}) == 0.5
        assert credit(variant, target, {source: key, target: followed}) == 0
    assert credit(variant, target, {source: key * 3, target: route(key * 3) * 1.015}) == 0
    assert credit(variant, target, {source: key * 700, target: route(key * 700)}) == 0


def test_two_equal_answers_follow_through_beside_other_working_but_not_as_filler(tmp_path):
    variant = own_variant(
        tmp_path,
        SHARING.split("answers:")[0]
        + "answers:\n  R1: {ask: one reaction, is: -reaction_x(B)}\n"
        + "  R2: {ask: the other, is: -reaction_x(D)}\n"
        + "  sigma: {ask: the stress, is: stress(bar1)}\n",
    )
    halves = {"R1": P / 2, "R2": P / 2}
    assert credit(variant, "R2", {**halves, "sigma": P / 2 / A}) == 0.5
    assert credit(variant, "R2", {**halves, "sigma": 22e6}) == 0


def test_a_reaction_follows_by_moments_about_any_point(tmp_path):
    answers = "  N2: {ask: the other force, is: force(rod2)}\n  R: {ask: the reaction, is: reaction_y(B)}\n"
    variant = own_variant(tmp_path, LEVER + answers)
    N1, N2 = (variant.answers[name].key.si for name in ("N1", "N2"))
    about_the_first_rod = (0.6 * N2 - P) * (L2 - L) / L
    for off, earned in ((1, 0.5), (1.015, 0.5), (1.1, 0)):
        assert credit(variant, "R", {"N1": N1, "N2": 0.6 * N2, "R": off * about_the_first_rod}) == earned


def asking(*formulas):
    return "answers:\n" + "".join(f"  a{n}: {{ask: it, is: {each}}}\n" for n, each in enumerate(formulas))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("givens", "formulas"),
    [
        ({}, ["5.3 kN", "7.1 kN", "19.7 kN"]),
        ({"P": "44 kN", "x": "3"}, ["P*x**0.02", "P*x**3", "P - P"]),
        ({"P": "44 kN", "x": "3"}, ["exp(130*x)", "exp(-130*x)", "P*exp(130*x)", "x"]),
    ],
    ids=["no givens", "a high power", "huge and tiny"],
)
def test_odd_templates_are_marked_without_a_fault(tmp_path, givens, formulas):
    variant = own_variant(tmp_path, asking(*formulas), givens)
    assert all(isinstance(variant.long_links(name), tuple) for name in variant.answers)
    marks = axialis.grade(variant, {name: f"{3.7**n:.4g}" for n, name in enumerate(variant.answers, 1)})
    assert [mark.credit for mark in marks.values()] == [0] * len(formulas)


@pytest.mark.parametrize("slip", [1.3, 5432.1])
def test_the_work_of_marking_does_not_double_with_each_part(tmp_path, monkeypatch, slip):
    terms = [f"P*{1.37**n:.4f}" for n in range(17)]
    variant = own_variant(tmp_path, asking(*terms, "+".join(f"a{n}" for n in range(17))), {"P": "44 kN"})
    assert max(len(link.sources) for link in variant.links) == 17
    calls = []
    for owner, method in ((Link, "follow"), (Rules, "tolerance_of")):
        real = getattr(owner, method)
        monkeypatch.setattr(owner, method, lambda *given, real=real: calls.append(1) or real(*given))
    written = {f"a{n}": variant.answers[f"a{n}"].key.si * slip * (1 + n / 23) for n in range(17)}
    assert credit(variant, "a17", {**written, "a17": sum(written.values())}) == (0.5 if slip < 100 else 0)
    assert len(calls) < 100_000


def test_an_aside_in_another_dimension_may_hide_a_long_route(tmp_path):
    variant = own_variant(tmp_path, BRACKET)
    N1 = 1.3 * variant.answers["N1"].key.value
    N2 = -math.sqrt(N1**2 - (P / 1000) ** 2)
    typed = {"N1": f"{N1:.4g}", "N2": f"{N2:.4g} kN so sigma = 41 MPa"}
    assert axialis.grade(variant, typed)["N2"].status == "review"
