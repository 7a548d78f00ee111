format: 2
title: First yield and collapse of a bar on two rods
difficulty: hard
topics: [indeterminate, rigid bar, yield, limit load]
materials:
  rod: {one of: [steel, high-strength steel, aluminium], modulus: E, yield: sigma_y}
givens:
  a1: {si: 400..800 by 50 mm, us: 16..32 by 2 in}
  a2: {from: 1.7*a1, to: 2.4*a1, si: by 50 mm, us: by 2 in}
  c: {from: 1.2*a2, to: 1.45*a2, si: by 50 mm, us: by 2 in}
  L: {si: 600..1400 by 100 mm, us: 24..56 by 4 in}
  A2: {si: 100..300 by 20 mm^2, us: 0.15..0.5 by 0.05 in^2}
  A1: {from: 1.2*A2, to: 2*A2, si: by 20 mm^2, us: by 0.05 in^2}
structure:
  points: {A: [0, 0], B: [a1, 0], C: [a2, 0], D: [c, 0], F: [a1, L], G: [a2, L]}
  rigid: [[A, B, C, D]]
  pins: [A, F, G]
  members:
    rod1: {ends: [B, F], area: A1, material: rod}
    rod2: {ends: [C, G], area: A2, material: rod}
  stages:
    loaded: {forces: {D: [0, -P]}}
find:
  P: {is a: force, until: collapsed()}
  P_Y: {vary: P, until: yielded(any)}
symbols: {delta_L: '\delta_D'}
statement: >
  A horizontal rigid bar of negligible weight is pinned at $A$. It hangs from rod $BF$ ({{ A1.eq }}) at {{ a1.eq }} from
  the pin and from rod $CG$ ({{ A2.eq }}) at {{ a2.eq }}. Both rods are of {{ rod.material }}, have length {{ L.eq }} and
  start free of stress. They are elastic–perfectly plastic, with {{ E.eq }} and yield stress {{ sigma_y.eq }}. A
  downward load {{ P.symbol }} at $D$, {{ c.eq }} from the pin, rises slowly from zero until the structure collapses.
parts stand alone: true
answers:
  P_Y: {ask: the load <symbol> at which yielding begins}
  P_L: {ask: the collapse load <symbol>, is: P}
  delta_L: {ask: the downward movement <symbol> of $D$ at the onset of collapse, is: -uy(D)}
mistakes:
  collapse at first yield:
    {say: "When one rod yields the other is still elastic, so the bar can carry more.", instead: {delta_L: sigma_y*L*c/(E*a2)}}
insight: At collapse both forces are known, so statics alone gives the load. First yield and the displacement need compatibility as well.
