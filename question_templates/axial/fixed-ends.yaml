format: 2
title: Bar between walls under two loads
difficulty: medium
topics: [indeterminate]
materials:
  bar: {one of: [steel, stainless steel, aluminium, brass], modulus: E}
givens:
  L1: {si: 300..800 by 50 mm, us: 12..32 by 2 in}
  L2: {si: 300..800 by 50 mm, us: 12..32 by 2 in}
  L3: {si: 300..800 by 50 mm, us: 12..32 by 2 in}
  A: {si: 1000..2400 by 100 mm^2, us: 1.5..3.75 by 0.25 in^2}
  P1: {si: -200..200 by 10 kN, us: -45..45 by 5 kip, not: 0}
  P2: {si: -200..200 by 10 kN, us: -45..45 by 5 kip, not: 0}
unneeded: [E]
require:
  - min(abs(P1), abs(P2)) > 35 kN
  - min(abs(sigma1), abs(sigma2), abs(sigma3)) > 7 MPa
structure:
  points: {A: 0, B: L1, C: L1 + L2, D: L1 + L2 + L3}
  fixed: [A, D]
  members:
    segment1: {ends: [A, B], area: A, material: bar, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], area: A, material: bar, kind: bar, called: segment $BC$}
    segment3: {ends: [C, D], area: A, material: bar, kind: bar, called: segment $CD$}
  stages:
    loaded: {forces: {B: P1, C: P2}}
statement: >
  A uniform {{ bar.material }} bar ({{ A.eq }}, {{ E.eq }}) is fixed, free of stress, to rigid walls at $A$ and $D$. Its
  segments $AB$, $BC$ and $CD$ have the lengths {{ L1.eq }}, {{ L2.eq }} and {{ L3.eq }}. Two axial loads are then
  applied: {{ P1.size.eq }} at $B$, towards {% if P1 < 0 %}$A${% else %}$D${% endif %}, and {{ P2.size.eq }} at $C$,
  towards {% if P2 < 0 %}$A${% else %}$D${% endif %}.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in segment $AB$, is: stress(segment1)}
  sigma2: {ask: the stress <symbol> in segment $BC$, is: stress(segment2)}
  sigma3: {ask: the stress <symbol> in segment $CD$, is: stress(segment3)}
mistakes:
  equal reactions:
    say: The walls do not share the loads equally. Write the condition that the total length of the bar cannot change.
    instead: {sigma1: (P1 + P2)/(2*A), sigma2: (P2 - P1)/(2*A), sigma3: -(P1 + P2)/(2*A)}
  shares exchanged:
    say: The shares of the two walls seem to be exchanged. The shorter path to a wall is the stiffer, and takes more.
    instead:
      sigma1: (P1*L1 + P2*(L1 + L2))/(A*(L1 + L2 + L3))
      sigma2: (P2*(L1 + L2) - P1*(L2 + L3))/(A*(L1 + L2 + L3))
      sigma3: -(P1*(L2 + L3) + P2*L3)/(A*(L1 + L2 + L3))
insight: The bar is uniform, so its modulus cancels, and the walls share each load in inverse proportion to their distances from it.
