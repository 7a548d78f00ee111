format: 2
title: Allowable load on a bar with two warm cables
difficulty: hard
topics: [indeterminate, rigid bar, thermal, design]
materials:
  cable: {one of: [steel wire], modulus: E, expansion: alpha}
givens:
  a2: {si: 2..4 by 0.2 m, us: 72..168 by 12 in}
  a1: {from: 0.6*a2, to: 0.8*a2, si: by 0.1 m, us: by 6 in}
  c: {from: 1.2*a2, to: 1.4*a2, si: by 0.1 m, us: by 6 in}
  A1: {si: 80..240 by 10 mm^2, us: 0.12..0.36 by 0.02 in^2}
  A2: {from: 0.6*A1, to: 0.9*A1, si: by 10 mm^2, us: by 0.02 in^2}
  N_ult1: {from: 400 MPa*A1, to: 1050 MPa*A1, si: by 5 kN, us: by 1 kip}
  N_ult2: {from: 1000 MPa*A2, to: 1350 MPa*A2, si: by 5 kN, us: by 1 kip}
  FS: 3..5 by 0.5
  dT: {si: 25..60 by 5 degC, us: 50..110 by 10 degF}
unstated: {L: 2 m}
require: [taut(cable1), taut(cable2)]
structure:
  points: {A: [0, 0], B: [a1, 0], C: [a2, 0], D: [c, 0], F: [a1, L], G: [a2, L]}
  rigid: [[A, B, C, D]]
  pins: [A, F, G]
  members:
    cable1: {ends: [B, F], area: A1, material: cable}
    cable2: {ends: [C, G], area: A2, material: cable}
  stages:
    loaded: {forces: {D: [0, -P_allow]}, temperature: dT}
find:
  P_allow:
    is a: force
    until: [force(cable1) == N_ult1/FS, force(cable2) == N_ult2/FS]
    say: The fittings may carry only their failure load divided by $n$, and those of either cable may govern.
symbols: {FS: n, N_ult1: 'N_{u1}', N_ult2: 'N_{u2}'}
statement: >
  A horizontal rigid bar of negligible weight is pinned at $A$ and hangs from two {{ cable.material }} cables
  ({{ E.eq }}, {{ alpha.eq }}) of equal length, which are just taut when fitted. Cable $BF$, at {{ a1.eq }} from the
  pin, has the area {{ A1.eq }}, and cable $CG$, at {{ a2.eq }}, has the area {{ A2.eq }}. The end fittings are weaker
  than the cables: those of $BF$ fail at {{ N_ult1.eq }} and those of $CG$ at {{ N_ult2.eq }}. The temperature of both
  cables {{ dT.change }}, and a load is then hung at $D$, {{ c.eq }} from the pin. Every fitting must keep a factor of
  safety of at least {{ FS.eq }}.
parts stand alone: true
answers:
  N1: {ask: the force <symbol> in cable $BF$ under the largest load allowed, is: force(cable1)}
  N2: {ask: the force <symbol> in cable $CG$ under the largest load allowed, is: force(cable2)}
  P_allow: {ask: the largest load <symbol> that may hang at $D$}
insight: Compatibility ties the two forces together, so the first fittings to reach their limit set the load.
