format: 2
title: Gap, then collapse
materials:
  bar: {one of: [steel], modulus: E, yield: sigma_y}
givens:
  a: {si: 200..300 by 20 mm, us: 8..12 by 1 in}
  b: {si: 300..400 by 20 mm, us: 12..16 by 1 in}
  A: {si: 800..1200 by 50 mm^2, us: 1.25..2 by 1/8 in^2}
  gap: {si: 0.1..0.15 by 0.05 mm, us: 1/256 in}
structure:
  points: {A: 0, B: a, C: a + b, D: a + b + gap}
  fixed: [A, D]
  members:
    bar1: {ends: [A, B], area: A, material: bar}
    bar2: {ends: [B, C], area: A, material: bar}
  gaps: {gap: {ends: [C, D]}}
  stages:
    loaded: {forces: {B: P}}
find:
  P: {is a: force, until: collapsed()}
  P_Y: {vary: P, until: yielded(any)}
statement: A force at $B$ rises slowly.
answers:
  P_Y: {ask: the load at first yield}
  P_L: {ask: the collapse load, is: P}
  delta: {ask: the movement of $B$ at collapse, is: ux(B)}
