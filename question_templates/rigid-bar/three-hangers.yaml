format: 2
title: Rigid bar on three rods
difficulty: hard
topics: [indeterminate, rigid bar]
materials:
  outer: {one of: [steel, high-strength steel, stainless steel], modulus: E1}
  rod2: {one of: [aluminium, brass, bronze, copper], modulus: E2}
givens:
  a2: {si: 0.6..1.2 by 0.1 m, us: 24..48 by 4 in}
  a3: {from: 1.6*a2, to: 2.4*a2, si: by 0.1 m, us: by 4 in}
  c: {from: 1.18*a3, to: 1.4*a3, si: by 0.1 m, us: by 2 in}
  L1: {si: 0.7..1.2 by 0.1 m, us: 28..48 by 4 in}
  L2: {si: 0.6..1.2 by 0.1 m, us: 24..48 by 4 in}
  L3: {from: 1.1*L1, to: 1.4*L1, si: by 0.1 m, us: by 4 in}
  A: {si: 500..1200 by 50 mm^2, us: 0.8..1.8 by 0.1 in^2}
  P: {from: 50 MPa*A, to: 140 MPa*A, si: by 5 kN, us: by 1 kip}
# A solid round rod 1 stays below its buckling load.
require: [-N1 < 0.7*pi*E1*A**2/(4*L1**2)]
structure:
  points: {A: [0, 0], B: [a2, 0], C: [a3, 0], D: [c, 0], F: [0, L1], G: [a2, L2], H: [a3, L3]}
  rigid: [[A, B, C, D]]
  pins: [F, G, H]
  members:
    rod1: {ends: [A, F], area: A, material: outer}
    rod2: {ends: [B, G], area: A}
    rod3: {ends: [C, H], area: A, material: outer}
  stages:
    loaded: {forces: {D: [0, -P]}}
statement: >
  A horizontal rigid bar of negligible weight is held from above by three vertical rods, each of area {{ A.eq }}, which
  can push as well as pull. The {{ outer.material }} rods $AF$ and $CH$ ($E_3$ = {{ E1.eq }}) have the lengths
  {{ L1.eq }} and {{ L3.eq }}, and the {{ rod2.material }} rod $BG$ ({{ E2.eq }}) has the length {{ L2.eq }}. Measured
  from $A$, point $B$ is at {{ a2.eq }} and point $C$ at {{ a3.eq }}. The rods are free of stress until a downward load
  {{ P.eq }} is applied at $D$, {{ c.eq }} from $A$.
parts stand alone: true
answers:
  N1: {ask: the axial force <symbol> in rod $AF$, is: force(rod1)}
  N2: {ask: the axial force <symbol> in rod $BG$, is: force(rod2)}
  N3: {ask: the axial force <symbol> in rod $CH$, is: force(rod3)}
  theta: {ask: "the tilt <symbol> of the bar (positive if $C$ ends up lower than $A$)", is: -rotation(A), unit: mrad}
mistakes:
  bar stays level:
    say: This stretches the three rods equally. The bar also tilts, so take moments as well and sketch its displaced shape.
    instead:
      N1: P*E1/L1/(E1/L1 + E2/L2 + E1/L3)
      N2: P*E2/L2/(E1/L1 + E2/L2 + E1/L3)
      N3: P*E1/L3/(E1/L1 + E2/L2 + E1/L3)
  equal stiffnesses:
    say: It is the changes in length that lie on a straight line, not the forces. The rods differ in stiffness.
    instead:
      N1: P*(a2**2 + a3**2 - c*(a2 + a3))/(2*(a2**2 - a2*a3 + a3**2))
      N2: P*(a3*(a3 - a2) + c*(2*a2 - a3))/(2*(a2**2 - a2*a3 + a3**2))
      N3: P*(a2*(a2 - a3) + c*(2*a3 - a2))/(2*(a2**2 - a2*a3 + a3**2))
insight: The bar is free to shift and tilt but stays straight, so any two of the elongations fix the third.
