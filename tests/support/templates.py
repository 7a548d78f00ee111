"""A small template for tests to vary."""

from pathlib import Path

from axialis.problems.format.loading import parse_template
from axialis.problems.template import Template

AUTHORING = Path(__file__).parents[1] / "data" / "authoring"
BAR_ON_RODS = """\
title: Rigid bar on two rods
materials:
  rod1: {one of: [copper, brass, aluminium], modulus: E1}
  rod2: {one of: [steel], modulus: E2}
givens:
  a1: {si: 300..600 by 50 mm, us: 12..24 by 2 in}
  a2: {si: 700..1000 by 50 mm, us: 28..40 by 2 in}
  L: {si: 400..900 by 50 mm, us: 16..36 by 2 in}
  d: {si: 12..20 by 1 mm, us: 0.5..0.875 by 0.125 in}
  P: {si: 8..30 by 1 kN, us: 2..7 by 0.25 kip}
require: [a1 < a2]
structure:
  points: {A: [0, 0], B: [a1, 0], C: [a2, 0], F: [a1, L], G: [a2, L]}
  rigid: [[A, B, C]]
  pins: [A, F, G]
  members:
    rod1: {ends: [B, F], diameter: d}
    rod2: {ends: [C, G], diameter: d}
  stages:
    loaded: {forces: {C: [0, -P]}}
statement: >
  The bar hangs from a {{ rod1.material }} rod and a {{ rod2.material }} rod. It carries {{ P.eq }}.
answers:
  N1: {ask: the force in rod $BF$, is: force(rod1)}
  sigma1: {ask: the stress in rod $BF$, is: stress(rod1)}
  sigma2: {ask: the stress in rod $CG$, is: stress(rod2)}
  delta: {ask: how far $C$ moves down, is: -uy(C)}
"""
GIVENS = {
    "a1": "400 mm",
    "a2": "800 mm",
    "L": "0.5 m",
    "d": "20 mm",
    "P": "10 kN",
    "E1": "105 GPa",
    "E2": "200 GPa",
}


def edited(*changes, text=BAR_ON_RODS):
    """The template with each (old, new) pair replaced."""
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    return Template(parse_template(text, "mine", "mine.yaml"))


def authored(name, *changes):
    """One of the small templates that show what an instructor writes from the docs alone."""
    return edited(*changes, text=(AUTHORING / f"{name}.yaml").read_text(encoding="utf-8"))
