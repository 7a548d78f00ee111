title: A rod pulled until it has stretched by s
materials:
  rod: {one of: [steel], modulus: E, yield: sigma_y}
givens:
  L: {si: 0.8..1.5 by 0.05 m, us: 30..60 by 2 in}
  A: {si: 80..200 by 10 mm^2, us: 0.12..0.3 by 0.02 in^2}
  s: {si: 3..6 by 0.1 mm, us: 0.12..0.24 by 0.005 in}
structure:
  points: {A: 0, B: L}
  fixed: [A]
  members:
    rod: {ends: [A, B], area: A}
  stages:
    loaded: {forces: {B: P}}
    unloaded: {unload: true}
find:
  P: {is a: force, until: "ux(B, loaded) == s"}
statement: A rod is pulled until it has stretched by {{ s.eq }}, and is let go.
answers:
  P: {ask: the largest force}
  delta_res: {ask: the permanent set, is: ux(B)}
