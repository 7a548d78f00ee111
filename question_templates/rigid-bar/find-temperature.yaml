format: 2
title: Temperature change that sets a rod’s stress
difficulty: hard
topics: [indeterminate, rigid bar, thermal, inverse]
materials:
  rod1: {one of: [aluminium, aluminium 2014, brass, bronze], modulus: E1, expansion: alpha1}
  rod2: {one of: [steel, high-strength steel], modulus: E2, expansion: alpha2}
givens:
  a1: {si: 0.6..1.2 by 0.1 m, us: 24..48 by 4 in}
  a2: {from: 2.2*a1, to: 3*a1, si: by 0.1 m, us: by 4 in}
  c: {from: a1 + 0.35*(a2 - a1), to: a1 + 0.65*(a2 - a1), si: by 0.1 m, us: by 2 in}
  L1: {si: 1..1.6 by 0.1 m, us: 40..64 by 4 in}
  A1: {si: 400..900 by 50 mm^2, us: 0.6..1.4 by 0.1 in^2}
  L2: {si: 1..1.8 by 0.1 m, us: 40..72 by 4 in}
  A2: {si: 300..600 by 50 mm^2, us: 0.5..0.9 by 0.05 in^2}
  P: {from: 150 MPa*A2, to: 300 MPa*A2, si: by 5 kN, us: by 1 kip}
  sigma1: {si: 5..90 by 5 MPa, us: 1..13 by 0.5 ksi}
require: [abs(dT) > 8 degC, abs(dT) < 60 degC]
structure:
  points: {A: [0, 0], B: [a1, 0], C: [c, 0], D: [a2, 0], F: [a1, L1], G: [a2, L2]}
  rigid: [[A, B, C, D]]
  pins: [A, F, G]
  members:
    rod1: {ends: [B, F], area: A1}
    rod2: {ends: [D, G], area: A2}
  stages:
    loaded: {forces: {C: [0, -P]}, temperature: dT}
find:
  dT:
    is a: temperature change
    until: stress(rod1) == sigma1
    say: The final stress in rod $BF$ is given, so its force is known.
statement: >
  A horizontal rigid bar of negligible weight is pinned at $A$. It is held from above by the {{ rod1.material }} rod
  $BF$ ({{ L1.eq }}, {{ A1.eq }}, {{ E1.eq }}, {{ alpha1.eq }}) at {{ a1.eq }} from the pin and by the
  {{ rod2.material }} rod $DG$ ({{ L2.eq }}, {{ A2.eq }}, {{ E2.eq }}, {{ alpha2.eq }}) at {{ a2.eq }}. The rods are
  free of stress until a downward load {{ P.eq }} is applied at $C$, {{ c.eq }} from the pin. The temperature of both
  rods is then changed by the same amount, until the stress in rod $BF$ is {{ sigma1.eq }}
  ({% if sigma1 < 0 %}compression{% else %}tension{% endif %}).
parts stand alone: true
answers:
  sigma2: {ask: the final stress <symbol> in rod $DG$, is: stress(rod2)}
  dT: {ask: "the change of temperature <symbol> (positive for a rise)"}
mistakes:
  equal forces: off
  thermal term dropped: off
insight: With one stress known, statics gives the other, and compatibility is left to give the temperature.
