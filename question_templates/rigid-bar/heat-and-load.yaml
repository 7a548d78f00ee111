format: 2
title: Pinned bar on two rods, loaded and heated
difficulty: hard
topics: [indeterminate, rigid bar, thermal]
materials:
  rod1: {one of: [steel, high-strength steel, stainless steel], modulus: E1, expansion: alpha1}
  rod2: {one of: [aluminium, aluminium 2014, brass, bronze], modulus: E2, expansion: alpha2}
givens:
  a1: {si: 0.6..1.2 by 0.1 m, us: 24..48 by 4 in}
  a2: {from: 1.7*a1, to: 2.5*a1, si: by 0.1 m, us: by 4 in}
  c: {from: 1.2*a2, to: 1.4*a2, si: by 0.1 m, us: by 4 in}
  L1: {si: 0.8..1.5 by 0.1 m, us: 32..60 by 4 in}
  A1: {si: 300..600 by 50 mm^2, us: 0.5..0.9 by 0.05 in^2}
  dT1: {si: -30..50 by 5 degC, us: -50..90 by 10 degF, not: 0}
  L2: {si: 1..2 by 0.1 m, us: 40..80 by 4 in}
  A2: {si: 400..900 by 50 mm^2, us: 0.6..1.4 by 0.1 in^2}
  dT2: {si: 20..60 by 5 degC, us: 40..110 by 10 degF}
  P: {si: 20..70 by 2 kN, us: 5..16 by 0.5 kip}
require: [abs(dT1) > 8 degC]
structure:
  points: {A: [0, 0], B: [a1, 0], C: [a2, 0], D: [c, 0], F: [a1, L1], G: [a2, L2]}
  rigid: [[A, B, C, D]]
  pins: [A, F, G]
  members:
    rod1: {ends: [B, F], area: A1}
    rod2: {ends: [C, G], area: A2}
  stages:
    loaded: {forces: {D: [0, -P]}, temperature: {rod1: dT1, rod2: dT2}}
statement: >
  A horizontal rigid bar of negligible weight is pinned at $A$. It is held from above by the {{ rod1.material }} rod
  $BF$ ({{ L1.eq }}, {{ A1.eq }}, {{ E1.eq }}, {{ alpha1.eq }}) at {{ a1.eq }} from the pin and by the
  {{ rod2.material }} rod $CG$ ({{ L2.eq }}, {{ A2.eq }}, {{ E2.eq }}, {{ alpha2.eq }}) at {{ a2.eq }}. Both rods can
  push as well as pull, and are free of stress. Then a downward load {{ P.eq }} is applied at $D$, {{ c.eq }} from the
  pin, while the temperature of rod $BF$ {{ dT1.change }} and that of rod $CG$ {{ dT2.change }}.
parts stand alone: true
answers:
  sigma1: {ask: the final stress <symbol> in rod $BF$, is: stress(rod1)}
  sigma2: {ask: the final stress <symbol> in rod $CG$, is: stress(rod2)}
  delta1: {ask: "the movement <symbol> of $B$ (positive downwards)", is: -uy(B)}
  delta2: {ask: "the movement <symbol> of $C$ (positive downwards)", is: -uy(C)}
insight: Compatibility holds for the whole change in length of each rod, elastic and thermal together.
