title: Concrete pier under a load and its own weight
materials:
  post: {one of: [concrete], modulus: E, weight: gamma}
givens:
  L: {si: 6..12 by 0.5 m, us: 20..40 by 2 ft}
  b: {si: 400..600 by 25 mm, us: 16..24 by 1 in}
  P: {si: 30..80 by 2 kN, us: 7..18 by 0.5 kip}
structure:
  along: y
  points: {A: 0, B: L}
  fixed: [A]
  members:
    post: {ends: [A, B], side: b}
  stages:
    loaded: {forces: {B: -P}}
statement: A square pier ({{ L.eq }}, {{ b.eq }}, {{ gamma.eq }}) carries {{ P.eq }} and its own weight.
answers:
  sigma: {ask: the stress at the base, is: stress(post)}
