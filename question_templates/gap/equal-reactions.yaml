format: 2
title: Gap that makes two reactions equal
difficulty: medium
topics: [indeterminate, gap, inverse]
materials: {bar: {one of: [steel, high-strength steel, aluminium, brass, bronze], modulus: E}}
givens:
  L2: {si: 300..700 by 50 mm, us: 12..28 by 2 in}
  L1: {from: 1.5*L2, to: 3*L2, si: by 50 mm, us: by 2 in}
  A: {si: 500..2500 by 100 mm^2, us: 0.75..4 by 0.25 in^2}
  P: {from: 0.4*strength(bar)*A, to: 0.9*strength(bar)*A, si: by 10 kN, us: by 2 kip}
require: [L1 > L2]
structure:
  points: {A: 0, B: L1, C: L1 + L2, D: L1 + L2 + gap}
  fixed: [A, D]
  members:
    segment1: {ends: [A, B], area: A, material: bar, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], area: A, material: bar, kind: bar, called: segment $BC$}
  gaps: {gap: {ends: [C, D]}}
  stages:
    loaded: {forces: {B: P}}
find:
  gap:
    is a: length
    until: -reaction_x(D) == P/2
    say: "The two reactions together balance the load, and they are to be equal, so each is half of it:"
symbols: {gap: s}
statement: >
  A uniform {{ bar.material }} bar $ABC$ ({{ A.eq }}, {{ E.eq }}) is fixed at $A$. Segment $AB$ has the length
  {{ L1.eq }} and segment $BC$ the length {{ L2.eq }}. With no load, there is a small gap $s$ between the end $C$
  and a rigid wall at $D$. An axial load {{ P.eq }} is then applied at $B$, towards that wall.
answers: {gap: {ask: the gap <symbol> for which the reactions at $A$ and $D$ are equal in magnitude}}
mistakes:
  one segment forgotten:
    say: Once the gap has closed, both segments carry a force and both change in length.
    instead: {gap: P*L1/(2*E*A)}
  changes added:
    say: One segment stretches while the other shortens. Check the sign of each change in length.
    instead: {gap: P*(L1 + L2)/(2*E*A)}
check:
  say: Acting alone, the load would stretch $AB$, and the reaction $P/2$ at $D$ would shorten the whole bar. The difference must be the gap
  that: gap == P*L1/(E*A) - P*(L1 + L2)/(2*E*A)
insight: With no gap, the shorter and stiffer segment $BC$ would take more than half of the load. The gap reduces its share.
