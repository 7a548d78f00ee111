title: Slab on three posts
givens:
  A1: {si: 800..1200 by 50 mm^2, us: 1.2..1.8 by 0.1 in^2}
  A2: {si: 2000..3000 by 100 mm^2, us: 3..4.5 by 0.25 in^2}
  P: {si: 100..200 by 10 kN, us: 20..45 by 1 kip}
unstated: {a: 500 mm, L: 400 mm, E: 200 GPa}
structure:
  points: {A: [-a, 0], B: [0, 0], C: [a, 0], D: [-a, -L], F: [0, -L], G: [a, -L]}
  rigid: [[A, B, C]]
  pins: [D, F, G]
  members:
    post1: {ends: [A, D], area: A1, modulus: E}
    post2: {ends: [B, F], area: A2, modulus: E}
    post3: {ends: [C, G], area: A1, modulus: E}
  stages:
    loaded: {forces: {B: [0, -P]}}
statement: A rigid slab on three posts of one material carries {{ P.eq }} at its middle. The outer posts have {{ A1.eq }} and the middle one {{ A2.eq }}.
answers:
  N2: {ask: the force in the middle post, is: force(post2)}
