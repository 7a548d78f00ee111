"""Follow-through on templates that say nothing of it: no `follows`, and no step that uses an answer."""

import math

import pytest

import axialis

GIVENS = {"L": "900 mm", "L2": "1300 mm", "P": "44 kN", "E": "190 GPa", "A": "225 mm^2", "sy": "250 MPa"}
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


def credit(variant, target, si):
    typed = {name: f"{variant.answers[name].key.unit.from_si(value):.3e}" for name, value in si.items()}
    return axialis.grade(variant, typed)[target].credit


@pytest.mark.parametrize(
    ("body", "source", "target", "route"), ROUTES, ids=[f"{r[1]}-{r[2]}" for r in ROUTES]
)
def test_a_product_or_a_sum_with_an_earlier_answer_is_a_route(tmp_path, body, source, target, route):
    givens = "".join(f"  {name}: {{si: {value}, us: {value}}}\n" for name, value in GIVENS.items())
    (tmp_path / "own.yaml").write_text(f"title: Own\nstatement: A bar.\ngivens:\n{givens}{body}")
    variant = axialis.load(tmp_path / "own.yaml").solve(GIVENS)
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
