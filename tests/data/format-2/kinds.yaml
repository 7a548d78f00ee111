format: 2
title: A rod inside a tube
givens:
  P: {si: 20..60 by 2 kN, us: 5..15 by 0.5 kip}
  L: {si: 400..900 by 50 mm, us: 16..36 by 2 in}
  A1: {si: 200..500 by 25 mm^2, us: 0.3..0.8 by 0.05 in^2}
  A2: {si: 500..1200 by 50 mm^2, us: 0.8..1.9 by 0.1 in^2}
  E1: {si: 200 GPa, us: 29e6 psi}
  E2: {si: 70 GPa, us: 10e6 psi}
structure:
  points: {A: 0, B: L}
  fixed: [A]
  members:
    rod: {ends: [A, B], area: A1, modulus: E1}
    tube: {ends: [A, B], area: A2, modulus: E2}
  stages:
    loaded: {forces: {B: P}}
statement: >
  A rod ({{ A1.eq }}, {{ E1.eq }}) and a tube ({{ A2.eq }}, {{ E2.eq }}), both of length {{ L.eq }}, are fixed to a
  wall at $A$ and to a rigid plate at $B$. A force {{ P.eq }} pulls on the plate.
answers:
  sigma: {ask: the stress in the rod, is: stress(rod)}
  more:
    ask: which member carries more force
    choices:
      the rod: force(rod) > force(tube)
      the tube: force(tube) > force(rod)
      neither: {is: false, say: Equal strains do not mean equal forces., last: true}
  same:
    ask: both members have the same strain
    choices: {true: true, false: false}
  delta: {ask: the movement of the plate to the right, is: ux(B)}
  sketch:
    ask: a free-body diagram of the plate
    by hand: {all forces shown: 2, senses right: 1}
    room: 50 mm
