format: 2
title: Two rods heated across a gap
difficulty: medium
topics: [indeterminate, gap, thermal]
materials:
  rod1: {one of: [aluminium, aluminium 2014, brass, bronze], modulus: E1, expansion: alpha1}
  rod2: {one of: [steel, high-strength steel, stainless steel], modulus: E2, expansion: alpha2}
givens:
  L1: {si: 250..500 by 25 mm, us: 10..20 by 1 in}
  A1: {si: 800..2600 by 100 mm^2, us: 1.2..4 by 0.2 in^2}
  L2: {si: 200..450 by 25 mm, us: 8..18 by 1 in}
  A2: {si: 600..2000 by 100 mm^2, us: 1..3 by 0.2 in^2}
  T0: {si: 10..25 by 1 degC, us: 50..75 by 5 degF, reading: true}
  T1: {si: 80..150 by 5 degC, us: 180..300 by 10 degF, reading: true}
  gap:
    from: 0.3*(alpha1*L1 + alpha2*L2)*(T1 - T0)
    to: 0.7*(alpha1*L1 + alpha2*L2)*(T1 - T0)
    si: by 0.05 mm
    us: by 0.002 in
require: [closed(gap)]
structure:
  points: {A: 0, B: L1, C: L1 + gap, D: L1 + gap + L2}
  fixed: [A, D]
  members:
    rod1: {ends: [A, B], area: A1}
    rod2: {ends: [C, D], area: A2}
  gaps:
    gap: {ends: [B, C]}
  stages:
    heated: {temperature: T1 - T0}
symbols: {T1: T_f, gap: s}
statement: >
  The {{ rod1.material }} rod $AB$ ({{ L1.eq }}, {{ A1.eq }}, {{ E1.eq }}, {{ alpha1.eq }}) and the
  {{ rod2.material }} rod $CD$ ({{ L2.eq }}, {{ A2.eq }}, {{ E2.eq }}, {{ alpha2.eq }}) lie in line, fixed to rigid
  walls at $A$ and $D$. At {{ T0.eq }} their ends $B$ and $C$ are separated by a gap {{ gap.eq }}. Both rods are then
  brought to {{ T1.eq }}.
parts stand alone: true
answers:
  sigma1: {ask: the final stress <symbol> in rod $AB$, is: stress(rod1)}
  sigma2: {ask: the final stress <symbol> in rod $CD$, is: stress(rod2)}
  delta1: {ask: the change in length <symbol> of rod $AB$, is: elongation(rod1)}
  delta2: {ask: the change in length <symbol> of rod $CD$, is: elongation(rod2)}
insight: Only the part of the free expansion that does not fit into the gap causes stress.
