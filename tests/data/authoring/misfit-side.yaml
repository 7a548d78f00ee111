title: Two tie rods joined in the middle
givens:
  a: {si: 1..2 by 0.1 m, us: 40..80 by 4 in}
  b: {si: 1..2 by 0.1 m, us: 40..80 by 4 in}
  d: {si: 12..20 by 1 mm, us: 0.5..0.875 by 0.125 in}
  E: {si: 200 GPa, us: 29000 ksi}
  s: {si: 1..2 by 0.1 mm, us: 0.04..0.08 by 0.005 in}
structure:
  points: {A: 0, B: a, C: a + b}
  fixed: [A, C]
  members:
    rod1: {ends: [A, B], diameter: d, modulus: E}
    rod2: {ends: [C, B], diameter: d, modulus: E}
  stages:
    joined: {too short: {rod2: s}}
statement: Two rods are anchored in opposite walls. Their free ends miss each other by {{ s.eq }} at $B$, and are pulled together.
answers:
  N: {ask: the force in the rods, is: force(rod1)}
