format: 2
title: Gap closed by heat and reopened by a load
difficulty: hard
topics: [indeterminate, gap, thermal]
materials:
  bar: {one of: [aluminium, aluminium 2014, bronze, high-strength steel], modulus: E, expansion: alpha}
givens:
  L1: {si: 500..900 by 50 mm, us: 20..36 by 2 in}
  L2: {si: 200..450 by 50 mm, us: 8..18 by 2 in}
  A: {si: 800..2000 by 100 mm^2, us: 1.25..3 by 0.25 in^2}
  dT: {si: 40..80 by 5 degC, us: 70..140 by 10 degF}
  gap: {from: 0.45*alpha*dT*(L1 + L2), to: 0.75*alpha*dT*(L1 + L2), si: by 0.05 mm, us: by 0.002 in}
  P: {from: 0.45*strength(bar)*A, to: 0.85*strength(bar)*A, si: by 10 kN, us: by 2 kip}
require: ["closed(gap, heated)", "open(gap, loaded)"]
structure:
  points: {A: 0, B: L1, C: L1 + L2, D: L1 + L2 + gap}
  fixed: [A, D]
  members:
    segment1: {ends: [A, B], area: A, material: bar, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], area: A, material: bar, kind: bar, called: segment $BC$}
  gaps: {gap: {ends: [C, D]}}
  braced: {say: Smooth guides along the whole bar keep it from buckling.}
  stages:
    heated: {temperature: dT}
    loaded: {forces: {B: -P}}
find:
  P_open: {vary: P, until: "open(gap, loaded)"}
symbols: {gap: s, gap_end: 's_\mathrm{end}'}
statement: >
  A uniform {{ bar.material }} bar $ABC$ ({{ A.eq }}, {{ E.eq }}, {{ alpha.eq }}) is fixed at $A$. Segment $AB$ has the
  length {{ L1.eq }} and segment $BC$ the length {{ L2.eq }}. A gap {{ gap.eq }} separates the end $C$ from a rigid wall
  at $D$. First the temperature of the whole bar {{ dT.change }}. Then, at that temperature, an axial load at $B$,
  pointing towards $A$, rises slowly to {{ P.eq }}.
parts stand alone: true
answers:
  sigma_hot: {ask: the stress <symbol> in the bar after heating and before loading, is: "stress(segment1, heated)"}
  P_open: {ask: the load <symbol> at which the heated bar leaves the wall at $D$, follows: -sigma_hot*A*(L1 + L2)/L1}
  gap_end: {ask: the width <symbol> of the gap under the full load, is: opening(gap)}
check:
  say: The gap is zero at $P_\mathrm{open}$. The rest of the load opens it by shortening segment $AB$ alone
  that: gap_end == (P - P_open)*L1/(E*A)
insight: A wall can push but not pull, so the bar leaves it as soon as the force in segment $BC$ has fallen to zero.
