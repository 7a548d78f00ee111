format: 2
title: Rigid bar on a spring and a rod
difficulty: medium
topics: [indeterminate, rigid bar]
materials:
  rod: {one of: [steel, stainless steel, aluminium, brass, bronze], modulus: E}
givens:
  a1: {si: 0.5..1.2 by 0.1 m, us: 20..48 by 4 in}
  a2: {from: 1.8*a1, to: 2.5*a1, si: by 0.1 m, us: by 4 in}
  c: {from: a1 + 0.35*(a2 - a1), to: a1 + 0.65*(a2 - a1), si: by 0.05 m, us: by 2 in}
  L: {si: 0.6..1.4 by 0.1 m, us: 24..56 by 4 in}
  A: {si: 50..150 by 10 mm^2, us: 0.08..0.24 by 0.02 in^2}
  k: {from: 0.4*E*A/L, to: 1.6*E*A/L, si: by 1 kN/mm, us: by 5 kip/in}
  P: {from: 0.5*strength(rod)*A, to: 1.2*strength(rod)*A, si: by 1 kN, us: by 0.2 kip}
structure:
  points: {A: [0, 0], B: [a1, 0], C: [c, 0], D: [a2, 0], F: [a1, L], G: [a2, L]}
  rigid: [[A, B, C, D]]
  pins: [A, F, G]
  members:
    spring: {ends: [B, F], stiffness: k, subscript: s, called: the spring}
    rod: {ends: [D, G], area: A, subscript: r, called: the rod}
  stages:
    loaded: {forces: {C: [0, -P]}}
symbols: {a1: a_s, a2: a_r, N_spring: N_s, N_rod: N_r, delta: '\delta_D'}
statement: >
  A horizontal rigid bar of negligible weight is pinned at $A$. It hangs from a spring $BF$ of stiffness {{ k.eq }} at
  {{ a1.eq }} from the pin and from a {{ rod.material }} rod $DG$ ({{ L.eq }}, {{ A.eq }}, {{ E.eq }}) at {{ a2.eq }}.
  Neither carries any force until a downward load {{ P.eq }} is applied at $C$, {{ c.eq }} from the pin.
parts stand alone: true
answers:
  N_spring: {ask: the force <symbol> in the spring, is: force(spring)}
  N_rod: {ask: the force <symbol> in the rod, is: force(rod)}
  delta: {ask: the downward movement <symbol> of $D$, is: -uy(D)}
insight: A rod is a spring of stiffness $EA/L$, so the two enter the equations in the same way.
