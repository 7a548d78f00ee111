format: 2
title: How two walls share a load
difficulty: easy
topics: [concept, indeterminate]
givens:
  L1: {si: 300..900 by 100 mm, us: 12..36 by 4 in}
  L2: {si: 300..900 by 100 mm, us: 12..36 by 4 in}
  P: {si: -90..90 by 30 kN, us: -18..18 by 6 kip, not: 0}
unstated: {A: 1000 mm^2, E: 200 GPa}
require: [L1 != L2]
structure:
  points: {A: 0, B: L1, C: L1 + L2}
  fixed: [A, C]
  members:
    segment1: {ends: [A, B], area: A, modulus: E, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], area: A, modulus: E, kind: bar, called: segment $BC$}
  stages:
    loaded: {forces: {B: P}}
statement: >
  A uniform elastic bar is fixed, free of stress, to rigid walls at $A$ and $C$. Segment $AB$ has length {{ L1.eq }}
  and segment $BC$ has length {{ L2.eq }}. An axial load {{ P.size.eq }} is then applied at $B$, towards
  {% if P < 0 %}$A${% else %}$C${% endif %}.
parts stand alone: true
answers:
  larger:
    ask: Which wall takes more of the load?
    choices:
      the left wall:
        is: abs(reaction_x(A)) > abs(reaction_x(C))
        say: Both segments change length by the same amount. Ask which of them is the stiffer.
      the right wall:
        is: abs(reaction_x(C)) > abs(reaction_x(A))
        say: Both segments change length by the same amount. Ask which of them is the stiffer.
      neither, as each takes half: {is: false, say: They would if the segments were equally stiff., last: true}
    explain:
      - >
        If $B$ moves by $\delta$, one segment lengthens by $\delta$ and the other shortens by $\delta$. The force in a
        segment of length $L$ has magnitude $EA\delta/L$, where $EA$ is the axial rigidity of the bar, and it acts on
        the wall at the end of that segment. The shorter segment therefore carries more, and here
      - compare: [L1, L2]
      - >
        So the wall at {% if L1 < L2 %}$A${% else %}$C${% endif %}, which is nearer to the load, takes the larger share.
  tension:
    ask: segment $AB$ is in tension
    choices:
      true: {is: force(segment1) > 0, say: Ask whether B moves towards A or away from it.}
      false: {is: force(segment1) < 0, say: Ask whether B moves towards A or away from it.}
    explain: >
      The load moves $B$ {% if P > 0 %}away from{% else %}towards{% endif %} the wall at $A$, which does not move. Segment
      $AB$ therefore {% if P > 0 %}lengthens, and is in tension{% else %}shortens, and is in compression{% endif %}.
insight: Members that must change length equally share a load in proportion to their stiffnesses.
