format: 2
title: Pinned bar between rods at two temperatures
difficulty: hard
topics: [indeterminate, rigid bar, thermal]
materials:
  rod1: {one of: [aluminium, brass, bronze, copper], modulus: E1, expansion: alpha1}
  rod2: {one of: [steel, high-strength steel, stainless steel], modulus: E2, expansion: alpha2}
givens:
  a1: {si: 250..450 by 50 mm, us: 10..18 by 2 in}
  a2: {from: 1.6*a1, to: 2.5*a1, si: by 50 mm, us: by 2 in}
  L1: {si: 250..450 by 50 mm, us: 10..18 by 2 in}
  A1: {si: 400..900 by 50 mm^2, us: 0.6..1.4 by 0.1 in^2}
  dT1: {si: -50..50 by 5 degC, us: -90..90 by 10 degF, not: 0}
  L2: {si: 250..450 by 50 mm, us: 10..18 by 2 in}
  A2: {si: 200..450 by 25 mm^2, us: 0.3..0.7 by 0.05 in^2}
  dT2: {si: -50..50 by 5 degC, us: -90..90 by 10 degF, not: 0}
require: [abs(dT1) > 12 degC, abs(dT2) > 12 degC, abs(sigma2) > 8 MPa]
prefer: [dT1 != dT2]
structure:
  points: {A: [0, 0], B: [a1, 0], C: [a2, 0], D: [a1, -L1], F: [a2, L2]}
  rigid: [[A, B, C]]
  pins: [A, D, F]
  members:
    rod1: {ends: [B, D], area: A1}
    rod2: {ends: [C, F], area: A2}
  stages:
    heated: {temperature: {rod1: dT1, rod2: dT2}}
statement: >
  A horizontal rigid bar of negligible weight is pinned at $A$. At {{ a1.eq }} from the pin, the {{ rod1.material }} rod
  $BD$ ({{ L1.eq }}, {{ A1.eq }}, {{ E1.eq }}, {{ alpha1.eq }}) runs down to the floor. At {{ a2.eq }}, the
  {{ rod2.material }} rod $CF$ ({{ L2.eq }}, {{ A2.eq }}, {{ E2.eq }}, {{ alpha2.eq }}) runs up to the ceiling. Both rods
  can push as well as pull, and are free of stress. Then the temperature of rod $BD$ {{ dT1.change }} and that of rod
  $CF$ {{ dT2.change }}.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in rod $BD$, is: stress(rod1)}
  sigma2: {ask: the stress <symbol> in rod $CF$, is: stress(rod2)}
insight: With no load on the bar the moments of the two rods must cancel, so both pull or both push.
