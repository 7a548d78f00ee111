title: First yield and collapse of a fixed bar
materials:
  bar: {one of: [steel], modulus: E, yield: sigma_y}
givens:
  a: {si: 200..400 by 20 mm, us: 8..16 by 1 in}
  b: {si: 600..900 by 20 mm, us: 24..36 by 1 in}
  A: {si: 200..600 by 20 mm^2, us: 0.3..0.9 by 0.05 in^2}
unstated: {P: 10 kN}
structure:
  points: {A: 0, B: a, C: a + b}
  fixed: [A, C]
  members:
    bar1: {ends: [A, B], area: A, material: bar}
    bar2: {ends: [B, C], area: A, material: bar}
  stages:
    loaded: {forces: {B: P}}
find:
  P_y: {vary: P, until: yielded(bar1)}
  P_L: {vary: P, until: yielded(bar2)}
statement: A force at $B$ rises slowly from zero.
answers:
  P_y: {ask: the load at first yield}
  P_L: {ask: the collapse load}
