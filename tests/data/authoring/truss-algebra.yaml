title: Five-bar truss
materials:
  bar: {one of: [steel], modulus: E}
givens:
  a: {si: 2..3 by 0.25 m, us: 6..10 by 1 ft}
  b: {si: 3.5..4.5 by 0.25 m, us: 12..15 by 1 ft}
  h: {si: 1.5..2.5 by 0.25 m, us: 5..8 by 1 ft}
  A: {si: 800..1500 by 100 mm^2, us: 1.25..2.5 by 0.25 in^2}
  P: {si: 30..80 by 5 kN, us: 7..18 by 1 kip}
structure:
  points: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a, h]}
  pins: [A]
  rollers: {C: x}
  members:
    bar1: {ends: [A, B], area: A, material: bar}
    bar2: {ends: [B, C], area: A, material: bar}
    bar3: {ends: [A, D], area: A, material: bar}
    bar4: {ends: [C, D], area: A, material: bar}
    bar5: {ends: [B, D], area: A, material: bar}
  stages:
    loaded: {forces: {B: [0, -P]}}
statement: >
  Every bar of the steel truss has {{ A.eq }} and {{ E.eq }}. It carries {{ P.eq }} at $B$.
answers:
  N3: {ask: the force in $AD$, is: force(bar3)}
  sigma1: {ask: the stress in $AB$, is: stress(bar1)}
  delta: {ask: how far $B$ moves down, is: -uy(B)}
