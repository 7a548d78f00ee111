format: 2
title: Pivoted frame held by two heated wires
difficulty: hard
topics: [indeterminate, rigid bar, thermal, slack]
materials:
  wire: {one of: [steel wire], expansion: alpha}
givens:
  a1: {si: 500..900 by 50 mm, us: 20..36 by 2 in}
  a2: {from: 0.35*a1, to: 0.6*a1, si: by 50 mm, us: by 2 in}
  c: {from: 1.05*a1, to: 1.35*a1, si: by 50 mm, us: by 2 in}
  EA: {si: 400..1600 by 100 kN, us: 100..360 by 20 kip}
  dT: {si: 30..80 by 5 degC, us: 50..150 by 10 degF}
  P:
    from: 1.4*EA*alpha*dT*a1*(a1 - a2)/(a2*c)
    to: 2.8*EA*alpha*dT*a1*(a1 - a2)/(a2*c)
    si: by 50 N
    us: by 10 lbf
unstated: {L: 600 mm}
require:
  - a1 > a2
  - taut(wire1)
  - taut(wire2)
  - min(abs(N1 - P), abs(N1_hot - P)) > 0.03*P
  - P*c/a1 < 0.7*EA*strength(wire)/modulus(wire)
structure:
  points: {A: [0, 0], B: [0, a2], C: [0, a1], D: [c, 0], F: [-L, a1], G: [-L, a2]}
  rigid: [[A, B, C, D]]
  pins: [A, F, G]
  members:
    wire1: {ends: [C, F], rigidity: EA, material: wire}
    wire2: {ends: [B, G], rigidity: EA, material: wire}
  stages:
    loaded: {forces: {D: [0, -P]}}
    heated: {temperature: dT}
find:
  dT_slack: {vary: dT, until: slack(wire2)}
steps:
  dT_more: {say: The further rise needed is, is: dT_slack - dT}
statement: >
  A rigid right-angled frame of negligible weight pivots at its corner $A$. Two equal horizontal {{ wire.material }}
  wires, each with the axial rigidity {{ EA.eq }} and the coefficient of expansion {{ alpha.eq }}, tie its upright leg
  to a wall: wire $CF$ at the height {{ a1.eq }} and wire $BG$ at {{ a2.eq }}. Both are just taut before a load
  {{ P.eq }} is hung from the horizontal leg at $D$, {{ c.eq }} from the pivot. With the load in place, the temperature
  of both wires then {{ dT.change }}.
parts stand alone: true
answers:
  N1:
    ask: the force <symbol> in wire $CF$ under the load, before the temperature changes
    is: force(wire1, loaded)
    unit: {si: N, us: lbf}
  N2:
    ask: the force <symbol> in wire $BG$ under the load, before the temperature changes
    is: force(wire2, loaded)
    unit: {si: N, us: lbf}
  N1_hot: {ask: the force <symbol> in wire $CF$ after the change of temperature, is: force(wire1), unit: {si: N, us: lbf}}
  N2_hot: {ask: the force <symbol> in wire $BG$ after the change of temperature, is: force(wire2), unit: {si: N, us: lbf}}
  dT_more:
    ask: the further rise in temperature <symbol>, beyond that stated, at which wire $BG$ goes slack
    positive: rise
    follows: dT*N2_hot/(N2 - N2_hot)
mistakes:
  equal forces: off  # with equal wires, it is the same mistake as equal elongations
insight: Both wires have the same free expansion, but $B$ moves less than $C$, so heating shifts load from $BG$ to $CF$.
