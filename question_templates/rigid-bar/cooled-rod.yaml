format: 2
title: Rocking bar with one cooled rod
difficulty: medium
topics: [indeterminate, rigid bar, thermal]
materials:
  rod1: {one of: [steel, high-strength steel, stainless steel], modulus: E1, expansion: alpha1}
  rod2: {one of: [aluminium, brass, bronze, copper], modulus: E2}
givens:
  a1: {si: 300..600 by 50 mm, us: 12..24 by 2 in}
  a2: {from: 1.15*a1, to: 1.9*a1, si: by 50 mm, us: by 2 in}
  L1: {si: 500..1000 by 50 mm, us: 20..40 by 2 in}
  A1: {si: 200..500 by 25 mm^2, us: 0.3..0.8 by 0.05 in^2}
  L2: {si: 600..1200 by 50 mm, us: 24..48 by 2 in}
  A2: {si: 400..1200 by 50 mm^2, us: 0.6..1.8 by 0.1 in^2}
  dT1: {si: -60..-20 by 5 degC, us: -110..-40 by 5 degF}
structure:
  points: {A: [0, 0], B: [a1, 0], C: [a1 + a2, 0], D: [0, L1], F: [a1 + a2, L2]}
  rigid: [[A, B, C]]
  pins: [B, D, F]
  members:
    rod1: {ends: [A, D], area: A1}
    rod2: {ends: [C, F], area: A2}
  stages:
    cooled: {temperature: {rod1: dT1}}
statement: >
  A horizontal rigid bar $ABC$ of negligible weight can rock on a pin at $B$. The {{ rod1.material }} rod $AD$
  ({{ L1.eq }}, {{ A1.eq }}, {{ E1.eq }}, {{ alpha1.eq }}) is attached at the distance {{ a1.eq }} to the left of the
  pin, and the {{ rod2.material }} rod $CF$ ({{ L2.eq }}, {{ A2.eq }}, {{ E2.eq }}) at {{ a2.eq }} to the right. Both
  rods hang from above and are free of stress. The temperature of rod $AD$ alone then {{ dT1.change }}.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in rod $AD$, is: stress(rod1)}
  sigma2: {ask: the stress <symbol> in rod $CF$, is: stress(rod2)}
insight: The cooled rod is in tension although it gets shorter, because it cannot shrink as far as it would if free.
