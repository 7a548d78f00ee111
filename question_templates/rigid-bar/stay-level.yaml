format: 2
title: Hanger that keeps a bar level
difficulty: easy
topics: [determinate, rigid bar, design]
givens:
  span: {si: 800..2000 by 100 mm, us: 32..80 by 4 in}
  c: {from: 0.2*span, to: 0.8*span, si: by 50 mm, us: by 2 in}
  L: {si: 850..1650 by 100 mm, us: 30..66 by 4 in}
  k1: {si: 2..10 by 0.5 kN/mm, us: 10..60 by 2 kip/in}
  P: {from: 0.0005*k1*L, to: 0.0011*k1*L, si: by 0.1 kN, us: by 0.05 kip}
require: [abs(c - span/2) > 0.06*span]
structure:
  points: {A: [0, 0], B: [c, 0], C: [span, 0], D: [0, L], F: [span, L]}
  rigid: [[A, B, C]]
  pins: [D, F]
  members:
    rod1: {ends: [A, D], stiffness: k1}
    rod2: {ends: [C, F], stiffness: k2}
  stages:
    loaded: {forces: {B: [0, -P]}}
find:
  k2: {is a: stiffness, until: uy(A) == uy(C), say: "The bar stays level if the elongations of the two rods are equal:"}
steps:
  EA2: {say: "A uniform rod has the stiffness $k = EA/L$, so its axial rigidity is", is: k2*L, unit: {si: MN, us: kip}}
symbols: {span: b, EA2: (EA)_2}
statement: >
  A rigid bar $AC$ of length {{ span.eq }} and negligible weight hangs level from two uniform rods, $AD$ and $CF$, each
  of length {{ L.eq }}. Rod $AD$ has the axial stiffness {{ k1.eq }}. Rod $CF$ is to be chosen so that the bar stays
  level when a load {{ P.eq }} is hung at $B$, {{ c.eq }} from $A$.
parts stand alone: true
answers:
  delta: {ask: the downward movement <symbol> of the level bar under the load, is: -uy(A)}
  k2: {ask: the axial stiffness <symbol> that rod $CF$ must have, follows: [P*c/(span*delta), P/delta - k1]}
  EA2: {ask: the axial rigidity <symbol> that rod $CF$ must have, unit: {si: MN, us: kip}}
mistakes:
  shares exchanged:
    say: The rod nearer to the load carries more of it, so it must be the stiffer. Take moments about the load.
    instead: {k2: k1*(span - c)/c}
check:
  say: A level bar stretches both rods equally, so they act as one spring
  that: delta == P/(k1 + k2)
insight: If the stiffness of each rod is in proportion to the force that it carries, the bar stays level under any load at $B$.
