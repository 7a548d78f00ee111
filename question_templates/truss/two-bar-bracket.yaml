format: 2
title: Two-bar wall bracket
difficulty: medium
topics: [determinate, truss]
materials:
  bar: {one of: [steel, stainless steel, aluminium, brass], modulus: E}
givens:
  L2: {si: 600..1200 by 50 mm, us: 24..48 by 2 in}
  L1: {from: 1.15*L2, to: 1.7*L2, si: by 50 mm, us: by 2 in}
  A: {si: 800..2000 by 100 mm^2, us: 1.25..3 by 0.25 in^2}
  P: {from: 20 MPa*A, to: 60 MPa*A, si: by 2 kN, us: by 0.5 kip}
# The second condition keeps a solid round strut well below its buckling load.
require: [L1 > L2, -sigma2 < 0.6*pi*E*A/(4*L2**2)]
steps:
  h: {say: The distance between the pins on the wall is, is: sqrt(L1**2 - L2**2)}
structure:
  points: {A: [0, h], B: [0, 0], C: [L2, 0]}
  pins: [A, B]
  members:
    tie: {ends: [A, C], area: A, length: L1, material: bar, kind: bar, called: the tie}
    strut: {ends: [B, C], area: A, material: bar, kind: bar, called: the strut}
  stages:
    loaded: {forces: {C: [0, -P]}}
statement: >
  A bracket consists of a horizontal strut $BC$ of length {{ L2.eq }} and a tie $AC$ of length {{ L1.eq }}, pinned to
  each other at $C$ and to a vertical wall at $B$ and, higher up, at $A$. The strut and the tie are {{ bar.material }}
  bars with {{ A.eq }} and {{ E.eq }}. A weight {{ P.eq }} hangs from $C$. Neglect the weights of the bars.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in the tie $AC$, is: stress(tie)}
  sigma2: {ask: the stress <symbol> in the strut $BC$, is: stress(strut), follows: -sigma1*L2/L1}
  delta_h: {ask: "the horizontal movement <symbol> of $C$ (positive towards the wall)", is: -ux(C)}
  delta_v: {ask: "the vertical movement <symbol> of $C$ (positive downwards)", is: -uy(C)}
mistakes:
  strut taken as rigid:
    say: The shortening of the strut also lets the joint drop. Both changes in length belong in the displacement diagram.
    instead: {delta_v: elongation(tie)*L1/h}
  stretch resolved as a force:
    say: The stretch of the tie is a component of the joint’s movement, not the other way round. The tie also swings.
    instead: {delta_v: elongation(tie)*h/L1}
insight: The joint drops by more than either bar changes in length, because both bars also swing about their pins.
