format: 2
title: Rigid bar on three wires, one going slack
difficulty: hard
topics: [indeterminate, rigid bar, slack]
materials:
  wire: {one of: [steel wire], modulus: E}
givens:
  a: {si: 400..900 by 50 mm, us: 16..36 by 2 in}
  b: {from: 0.3*a, to: 0.5*a, si: by 25 mm, us: by 1 in}
  L: {si: 600..1200 by 100 mm, us: 24..48 by 4 in}
  d: {si: 3..6 by 0.5 mm, us: 0.12..0.24 by 0.02 in}
  W: {from: 80 MPa*d**2, to: 160 MPa*d**2, si: by 100 N, us: by 20 lbf}
  P: {from: 1.2*W, to: 1.7*W, si: by 100 N, us: by 20 lbf}
require: [slack(wire1), taut(wire2), taut(wire3)]
structure:
  points: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [2*a + b, 0], F: [0, L], G: [a, L], H: [2*a, L]}
  rigid: [[A, B, C, D]]
  pins: [F, G, H]
  members:
    wire1: {ends: [A, F], diameter: d, material: wire}
    wire2: {ends: [B, G], diameter: d, material: wire}
    wire3: {ends: [C, H], diameter: d, material: wire}
  stages:
    weighted: {forces: {B: [0, -W]}}
    loaded: {forces: {D: [0, -P]}}
find:
  P_slack: {vary: P, until: slack(wire1)}
symbols: {delta: '\delta_D'}
statement: >
  A rigid bar of negligible weight hangs level from three equal {{ wire.material }} wires ({{ L.eq }}, {{ d.eq }},
  {{ E.eq }}) at $A$, $B$ and $C$, spaced {{ a.eq }} apart. A weight {{ W.eq }} is hung at $B$. A downward load at $D$,
  {{ b.eq }} beyond $C$, then rises slowly to {{ P.eq }}. A wire cannot carry compression.
parts stand alone: true
answers:
  P_slack: {ask: the load <symbol> at $D$ at which wire $AF$ goes slack, unit: {si: N, us: lbf}}
  N2: {ask: the force <symbol> in wire $BG$ under the full load, is: force(wire2), unit: {si: N, us: lbf}}
  N3: {ask: the force <symbol> in wire $CH$ under the full load, is: force(wire3), unit: {si: N, us: lbf}}
  delta: {ask: "the total downward movement <symbol> of $D$ under the weight and the full load", is: -uy(D)}
insight: Once a wire is slack it drops out, and statics alone gives the forces in the other two.
