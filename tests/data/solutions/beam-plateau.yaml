format: 2
title: Beam on three rods, pulled down and let go
materials:
  rod: {one of: [steel], modulus: E, yield: sigma_y}
givens:
  a: {si: 0.6..1 by 0.1 m, us: 24..40 by 4 in}
  L: {si: 1..2 by 0.25 m, us: 40..80 by 10 in}
  A: {si: 200..400 by 50 mm^2, us: 0.3..0.6 by 0.1 in^2}
  s: {si: 5..8 by 1 mm, us: 1/4 | 3/8 in}
structure:
  points: {A: [-a, 0], B: [0, 0], C: [a, 0], D: [-a, L], F: [0, L], G: [a, L]}
  rigid: [[A, B, C]]
  pins: [D, F, G]
  members:
    rod1: {ends: [A, D], area: A, material: rod}
    rod2: {ends: [B, F], area: A, material: rod}
    rod3: {ends: [C, G], area: A, material: rod}
  stages:
    loaded: {forces: {B: [0, -P]}}
    unloaded: {unload: true}
find:
  P: {is a: force, until: "-uy(B, loaded) == s"}
statement: The beam is pulled down by {{ s.eq }} and let go.
answers:
  P: {ask: the largest load}
  delta_A: {ask: the permanent drop of $A$, is: -uy(A)}
  delta_C: {ask: the permanent drop of $C$, is: -uy(C)}
