title: A boom lifted by a post that is too long
materials:
  cable: {one of: [steel], modulus: E1}
  post: {one of: [aluminium], modulus: E2}
givens:
  a: {si: 1.3 m, us: 4 ft}
  b: {si: 2.3 m, us: 8 ft}
  h: {si: 1.5 m, us: 5 ft}
  L: {si: 300 mm, us: 12 in}
  A1: {si: 270 mm^2, us: 0.4 in^2}
  A2: {si: 800 mm^2, us: 1.2 in^2}
  s: {si: 0.6 mm, us: 0.025 in}
  P: {si: 20..28 by 2 kN, us: 4..6 by 1 kip}
structure:
  points: {A: [0, 0], B: [a, 0], C: [b, 0], D: [0, h], F: [a, -L]}
  rigid: [[A, B, C]]
  pins: [A, D, F]
  members:
    cable: {ends: [C, D], area: A1}
    post: {ends: [B, F], area: A2}
  stages:
    loaded: {forces: {C: [0, -P]}, too long: {post: s}}
statement: A rigid boom is held by a cable and by a post that is {{ s.eq }} too long. It carries {{ P.eq }}.
answers:
  sigma2: {ask: the stress in the post, is: stress(post)}
