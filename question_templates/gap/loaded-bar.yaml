format: 2
title: Loaded bar that closes a gap
difficulty: medium
topics: [indeterminate, gap]
materials:
  bar: {one of: [steel, high-strength steel, aluminium, brass, bronze], modulus: E}
givens:
  L1: {si: 500..1200 by 50 mm, us: 20..48 by 2 in}
  L2: {si: 300..800 by 50 mm, us: 12..32 by 2 in}
  A: {si: 800..2400 by 100 mm^2, us: 1.25..3.75 by 0.25 in^2}
  P: {from: 0.4*strength(bar)*A, to: 0.9*strength(bar)*A, si: by 10 kN, us: by 2 kip}
  gap: {from: 0.2*P*L1/(E*A), to: 0.7*P*L1/(E*A), si: by 0.05 mm, us: by 0.002 in}
require: [closed(gap)]
structure:
  points: {A: 0, B: L1, C: L1 + L2, D: L1 + L2 + gap}
  fixed: [A, D]
  members:
    segment1: {ends: [A, B], area: A, material: bar, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], area: A, material: bar, kind: bar, called: segment $BC$}
  gaps:
    gap: {ends: [C, D]}
  stages:
    loaded: {forces: {B: P}}
symbols: {gap: s}
statement: >
  A uniform {{ bar.material }} bar $ABC$ ({{ A.eq }}, {{ E.eq }}) is fixed at $A$. Segment $AB$ has the length
  {{ L1.eq }} and segment $BC$ the length {{ L2.eq }}. With no load, a gap {{ gap.eq }} separates the end $C$ from a
  rigid wall at $D$. An axial load {{ P.eq }} is then applied at $B$, towards that wall.
parts stand alone: true
answers:
  N1: {ask: the axial force <symbol> in segment $AB$, is: force(segment1)}
  N2: {ask: the axial force <symbol> in segment $BC$, is: force(segment2)}
insight: Segment $AB$ carries the whole load until the gap closes; only the load added after that is shared.
