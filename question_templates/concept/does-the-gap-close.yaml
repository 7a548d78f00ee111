format: 2
title: Whether a heated bar reaches the wall
difficulty: easy
topics: [concept, gap, thermal]
materials:
  bar: {one of: [aluminium, brass, bronze, steel], expansion: alpha}
givens:
  L: {si: 500..1500 by 100 mm, us: 20..60 by 5 in}
  dT: {si: 30..80 by 10 degC, us: 60..140 by 20 degF}
  gap: {from: 0.5*alpha*dT*L, to: 1.5*alpha*dT*L, si: by 0.05 mm, us: by 0.002 in}
unstated: {A: 1000 mm^2, E: 100 GPa}
require: [abs(gap/(alpha*dT*L) - 1) > 0.12]
structure:
  points: {A: 0, B: L, C: L + gap}
  fixed: [A, C]
  members:
    bar: {ends: [A, B], area: A, modulus: E, called: the bar}
  gaps:
    gap: {ends: [B, C]}
  stages:
    heated: {temperature: dT}
symbols: {gap: s}
statement: >
  A uniform {{ bar.material }} bar $AB$ ({{ alpha.eq }}) of length {{ L.eq }} is fixed at $A$. Its end $B$ stops
  {{ gap.eq }} short of a rigid wall at $C$. The temperature of the bar then {{ dT.change }}.
answers:
  state:
    ask: In what state is the heated bar?
    choices:
      longer, and free of stress: {is: open(gap), say: Compare the free expansion with the gap.}
      longer, and in compression: {is: closed(gap), say: Compare the free expansion with the gap.}
      longer, and in tension: {is: false, say: "Heat lengthens a bar without pulling on it, and a wall can only push."}
      as long as before, and in compression: {is: false, say: Nothing resists the bar until it has crossed the gap.}
    explain:
      - >
        Nothing resists the bar until it reaches the wall. If the free expansion is less than the gap, the bar stays free of
        stress. If the free expansion exceeds the gap, the bar lengthens only by the gap, and the wall compresses it. Here
      - compare: [alpha*dT*L, gap]
insight: The bar can never be in tension, since the wall can push on it but cannot pull.
