format: 2
title: Heated bar that meets a wall
difficulty: easy
topics: [indeterminate, gap, thermal]
materials:
  bar: {one of: [aluminium, brass, bronze, copper, steel, stainless steel], modulus: E, expansion: alpha}
givens:
  L: {si: 400..1500 by 50 mm, us: 16..60 by 2 in}
  dT: {si: 30..100 by 5 degC, us: 50..180 by 10 degF}
  gap: {from: 0.25*alpha*dT*L, to: 0.75*alpha*dT*L, si: by 0.05 mm, us: by 0.002 in}
unstated: {A: 1000 mm^2}
require: [closed(gap)]
structure:
  points: {A: 0, B: L, C: L + gap}
  fixed: [A, C]
  members:
    bar: {ends: [A, B], area: A, called: the bar}
  gaps:
    gap: {ends: [B, C]}
  stages:
    heated: {temperature: dT}
find:
  dT_close: {vary: dT, until: closed(gap)}
symbols: {gap: s}
statement: >
  A uniform {{ bar.material }} bar $AB$ ({{ E.eq }}, {{ alpha.eq }}) of length {{ L.eq }} is fixed at $A$. A gap
  {{ gap.eq }} separates its end $B$ from a rigid wall at $C$. The temperature of the bar then {{ dT.change }}.
parts stand alone: true
answers:
  dT_close: {ask: the rise in temperature <symbol> that just closes the gap}
  sigma:
    ask: the stress <symbol> in the bar after the full change of temperature
    is: stress(bar)
    follows: -E*alpha*max(dT - dT_close, 0 degC)
check:
  say: Only the rise after the gap has closed is resisted, as in a bar between walls
  that: sigma == -E*alpha*(dT - dT_close)
insight: A thicker bar would push harder on the wall, but its stress would be the same.
