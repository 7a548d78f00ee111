format: 2
title: Which of two joined bars is compressed
difficulty: easy
topics: [concept, indeterminate, thermal]
materials:
  bar1: {one of: [steel, aluminium, titanium, brass], expansion: alpha1}
  bar2: {one of: [steel, aluminium, titanium, brass], expansion: alpha2}
givens:
  dT: {si: -40..40 by 10 degC, us: -80..80 by 20 degF, not: 0}
unstated: {L: 500 mm, A1: 500 mm^2, A2: 500 mm^2, E1: 100 GPa, E2: 100 GPa}
require: [alpha1 != alpha2]
structure:
  points: {A: 0, B: L}
  members:
    bar1: {ends: [A, B], area: A1, modulus: E1, called: bar 1}
    bar2: {ends: [A, B], area: A2, modulus: E2, called: bar 2}
  stages:
    heated: {temperature: dT}
statement: >
  Bar 1 is {{ bar1.material }} ({{ alpha1.eq }}) and bar 2 is {{ bar2.material }} ({{ alpha2.eq }}). They lie side by side,
  free of stress, and are joined at both ends by rigid plates, which can move along the bars but cannot tilt. The
  temperature of both bars then {{ dT.change }}.
parts stand alone: true
answers:
  compressed_bar:
    ask: Which bar ends up in compression?
    choices:
      bar 1: {is: force(bar1) < 0, say: Ask which bar would be the longer if the plates were taken away.}
      bar 2: {is: force(bar2) < 0, say: Ask which bar would be the longer if the plates were taken away.}
      both: {is: false, say: "No load acts on a plate, so the two forces on it must balance.", last: true}
      neither: {is: false, say: "Left free, the bars would end with different lengths.", last: true}
    explain:
      - >
        Left free, each bar would {% if dT > 0 %}lengthen{% else %}shorten{% endif %} in proportion to its coefficient of
        expansion, and here
      - compare: [alpha1, alpha2]
      - >
        Bar {% if alpha1 > alpha2 and dT > 0 or alpha1 < alpha2 and dT < 0 %}1{% else %}2{% endif %} would therefore be the
        longer of the two. The plates hold both bars to the same length, so they compress that bar and stretch the other.
  between:
    ask: the change in length of the assembly lies between those that the two bars would have on their own
    choices:
      true: true
      false: {is: false, say: "One bar is stretched beyond its free length, and the other is held short of it."}
    explain: >
      No load acts on a plate, so the forces in the bars add up to zero: one bar is in tension and the other in compression.
      The bar in tension is longer than it would be if free, and the bar in compression is shorter. Their common length therefore lies between the two free
      lengths.
insight: The moduli and the areas decide how large the stresses are, but not which bar is compressed.
