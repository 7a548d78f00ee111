format: 2
title: Extra extension of a partly bored bar
difficulty: medium
topics: [determinate]
givens:
  length_ratio: 0.2..0.8 by 0.005
  bore_ratio: 0.3..0.85 by 0.005
unstated: {L: 600 mm, d: 50 mm, E: 200 GPa, P: 40 kN}
structure:
  points: {A: 0, B: L - length_ratio*L, C: L}
  fixed: [A]
  members:
    solid: {ends: [A, B], length: (1 - length_ratio)*L, diameter: d, modulus: E, kind: bar, called: the solid segment}
    bored: {ends: [B, C], diameter: d, bore: bore_ratio*d, modulus: E, kind: bar, called: the bored segment}
  stages:
    loaded: {forces: {C: P}}
steps:
  delta_0: {say: "Before it was bored, the bar stretched by", is: 4*P*L/(pi*E*d**2)}
  increase: {say: The relative increase is therefore, is: ux(C)/delta_0 - 1, unit: "%"}
symbols: {length_ratio: '\lambda', bore_ratio: '\beta', increase: r}
statement: >
  A solid round bar $AC$ of length $L$ and diameter $d$ is fixed at $A$ and carries an axial pull $P$. A hole of
  diameter $\beta d$ is then bored along its axis from the end $C$, to a depth $\lambda L$, where {{ bore_ratio.eq }}
  and {{ length_ratio.eq }}. The pull stays the same, and the bar stays elastic.
answers:
  increase:
    ask: the percentage <symbol> by which the boring increases the extension of the bar
    unit: "%"
    positive: longer
mistakes:
  diameter taken for radius: off
  bore ignored: off
  ratio for increase:
    say: That compares the whole new extension with the old one. The question asks only for the increase.
    instead: {increase: ux(C)/delta_0}
  volume removed:
    say: The extension does not rise in proportion to the material removed. Find the stretch of each segment from its own area.
    instead: {increase: length_ratio*bore_ratio**2}
check:
  say: Only the fraction $\lambda$ of the length is bored, and its extension is multiplied by the ratio of the areas, $1/(1 - \beta^2)$
  that: increase == length_ratio*(1/(1 - bore_ratio**2) - 1)
insight: The area removed grows with $\beta^2$, so a wide bore costs far more stiffness than a narrow one of the same depth.
