format: 2
title: Pinned rigid bar on two rods
difficulty: medium
topics: [indeterminate, rigid bar]
materials:
  rod1: {one of: [aluminium, brass, bronze, copper], modulus: E1}
  rod2: {one of: [steel, high-strength steel, stainless steel], modulus: E2}
givens:
  a1: {si: 300..600 by 50 mm, us: 12..24 by 2 in}
  a2: {from: 1.6*a1, to: 2.5*a1, si: by 50 mm, us: by 2 in}
  c: {from: 1.2*a2, to: 1.45*a2, si: by 50 mm, us: by 2 in}
  L1: {si: 400..800 by 50 mm, us: 16..32 by 2 in}
  A1: {si: 200..500 by 25 mm^2, us: 0.3..0.8 by 0.05 in^2}
  L2: {si: 500..1000 by 50 mm, us: 20..40 by 2 in}
  A2: {si: 100..300 by 20 mm^2, us: 0.15..0.5 by 0.05 in^2}
  P: {from: 50 MPa*A2, to: 150 MPa*A2, si: by 1 kN, us: by 0.1 kip}
structure:
  points: {A: [0, 0], B: [a1, 0], C: [a2, 0], D: [c, 0], F: [a1, L1], G: [a2, L2]}
  rigid: [[A, B, C, D]]
  pins: [A, F, G]
  members:
    rod1: {ends: [B, F], area: A1}
    rod2: {ends: [C, G], area: A2}
  stages:
    loaded: {forces: {D: [0, -P]}}
symbols: {delta: '\delta_D'}
statement: >
  A horizontal rigid bar of negligible weight is pinned at $A$. It hangs from the {{ rod1.material }} rod $BF$
  ({{ L1.eq }}, {{ A1.eq }}, {{ E1.eq }}) at {{ a1.eq }} from the pin and from the {{ rod2.material }} rod $CG$
  ({{ L2.eq }}, {{ A2.eq }}, {{ E2.eq }}) at {{ a2.eq }}. The rods are free of stress until a downward load
  {{ P.eq }} is applied at $D$, {{ c.eq }} from the pin.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in rod $BF$, is: stress(rod1)}
  sigma2: {ask: the stress <symbol> in rod $CG$, is: stress(rod2)}
  delta: {ask: the downward movement <symbol> of $D$, is: -uy(D)}
insight: The bar stays straight, so each rod stretches in proportion to its distance from the pin.
