title: A rod stretched past yield and let go
materials:
  rod: {one of: [steel], modulus: E, yield: sigma_y}
givens:
  L: {si: 0.8..1.5 by 0.05 m, us: 30..60 by 2 in}
  A: {si: 80..200 by 10 mm^2, us: 0.12..0.3 by 0.02 in^2}
  s: {si: 3..6 by 0.1 mm, us: 0.12..0.24 by 0.005 in}
structure:
  points: {A: 0, B: L}
  fixed: [A, B]
  members:
    rod: {ends: [A, B], area: A}
  stages:
    pulled: {move: {B: s}}
    released: {unload: true}
statement: The end of a rod is pulled out by {{ s.eq }} and let go.
answers:
  P: {ask: the largest force, is: "force(rod, pulled)"}
  delta_res: {ask: the permanent set, is: elongation(rod)}
