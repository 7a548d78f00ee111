format: 2
title: Upright bar tied by two short wires
difficulty: hard
topics: [indeterminate, rigid bar, misfit]
materials:
  wire: {one of: [steel wire], modulus: E}
givens:
  a2: {si: 250..500 by 50 mm, us: 10..20 by 2 in}
  a1: {from: 1.6*a2, to: 2.4*a2, si: by 50 mm, us: by 2 in}
  c: {from: 1.25*a1, to: 1.6*a1, si: by 50 mm, us: by 2 in}
  L: {si: 1..2 by 0.1 m, us: 40..80 by 4 in}
  s1: {si: 0.3..1.2 by 0.1 mm, us: 0.01..0.05 by 0.005 in}
  s2: {from: s1 + 0.1 mm, to: s1 + 0.7 mm, si: by 0.1 mm, us: by 0.005 in}
  A: {si: 10..30 by 2 mm^2, us: 0.015..0.05 by 0.005 in^2}
  P: {from: 120 MPa*A, to: 350 MPa*A, si: by 0.1 kN, us: by 25 lbf}
require: [taut(wire1), taut(wire2), ux(C) > 0.15*s1]
structure:
  points: {A: [0, 0], B: [0, a2], C: [0, a1], D: [0, c], F: [-L, a1], G: [-L, a2]}
  rigid: [[A, B, C, D]]
  pins: [A, F, G]
  members:
    wire1: {ends: [C, F], area: A, material: wire}
    wire2: {ends: [B, G], area: A, material: wire}
  stages:
    loaded: {too short: {wire1: s1, wire2: s2}, forces: {D: [P, 0]}}
statement: >
  A rigid bar of negligible weight is pinned at its foot $A$. When upright, it stands {{ L.eq }} from the anchors $F$
  and $G$, to which it is tied by two horizontal {{ wire.material }} wires (each {{ A.eq }}, {{ E.eq }}). Wire $CF$, at
  the height {{ a1.eq }}, is made {{ s1.eq }} shorter than that distance, and wire $BG$, at {{ a2.eq }}, is made
  {{ s2.eq }} shorter. A horizontal force {{ P.eq }} at $D$, at the height {{ c.eq }}, pulls the bar away from the
  anchors.
parts stand alone: true
answers:
  N1: {ask: the force <symbol> in wire $CF$ under the load, is: force(wire1), unit: {si: kN, us: lbf}}
  N2: {ask: the force <symbol> in wire $BG$ under the load, is: force(wire2), unit: {si: kN, us: lbf}}
insight: Each wire stretches by its own misfit plus the movement of its end away from the upright position.
