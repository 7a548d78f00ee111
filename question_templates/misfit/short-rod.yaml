format: 2
title: Rocking bar with a rod made too short
difficulty: medium
topics: [indeterminate, rigid bar, misfit]
materials:
  rod1: {one of: [brass, bronze, aluminium, aluminium 2014], modulus: E1}
  rod2: {one of: [steel, high-strength steel, stainless steel], modulus: E2}
givens:
  a1: {si: 0.5..1 by 0.1 m, us: 20..40 by 4 in}
  a2: {from: 1.15*a1, to: 1.9*a1, si: by 0.1 m, us: by 4 in}
  L: {si: 0.8..1.8 by 0.1 m, us: 32..72 by 4 in}
  A1: {si: 200..600 by 50 mm^2, us: 0.3..0.9 by 0.05 in^2}
  A2: {si: 100..400 by 25 mm^2, us: 0.15..0.6 by 0.05 in^2}
  s: {from: 0.0007*L, to: 0.002*L, si: by 0.1 mm, us: by 0.005 in}
structure:
  points: {A: [0, 0], B: [a1, 0], C: [a1 + a2, 0], D: [0, L], F: [a1 + a2, L]}
  rigid: [[A, B, C]]
  pins: [B, D, F]
  members:
    rod1: {ends: [A, D], area: A1}
    rod2: {ends: [C, F], area: A2}
  stages:
    assembled: {too short: {rod1: s}}
statement: >
  A horizontal rigid bar $ABC$ of negligible weight can rock on a pin at $B$. It is to be held from above by a
  {{ rod1.material }} rod $AD$ ({{ A1.eq }}, {{ E1.eq }}), {{ a1.eq }} to the left of the pin, and by a
  {{ rod2.material }} rod $CF$ ({{ A2.eq }}, {{ E2.eq }}), {{ a2.eq }} to the right. Both rods should have the length
  {{ L.eq }}, but rod $AD$ is made {{ s.eq }} too short and is forced into place.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in rod $AD$ after assembly, is: stress(rod1)}
  sigma2: {ask: the stress <symbol> in rod $CF$ after assembly, is: stress(rod2)}
insight: The short rod stretches by only part of the misfit. The bar turns to make up the rest, and so stretches the other rod.
