format: 2
title: What thermal stress depends on
difficulty: easy
topics: [concept, indeterminate, thermal]
unstated: {L: 800 mm, A: 1000 mm^2, E: 200 GPa, alpha: 12e-6 /degC, dT: 40 degC}
structure:
  points: {A: 0, B: L}
  fixed: [A, B]
  members:
    bar: {ends: [A, B], area: A, modulus: E, expansion: alpha, called: the bar}
  stages:
    heated: {temperature: dT}
statement: >
  A uniform bar is fixed, free of stress, between two rigid walls, and is then heated. It stays elastic and does not buckle.
parts stand alone: true
answers:
  longer:
    ask: Under the same rise in temperature, how large would the stress be if the bar were twice as long?
    choices:
      the same: true
      twice as large: {is: false, say: "It would expand twice as far, but it is also easier to push back."}
      half as large: {is: false, say: "It is easier to push back, but it would also expand twice as far."}
    explain: >
      Left free, the bar would lengthen by $\alpha \Delta T L$. The walls push it back by the same amount, so $\sigma
      L/E + \alpha \Delta T L = 0$. The length cancels, which leaves $\sigma = -E\alpha \Delta T$ for a bar of any
      length.
  thicker:
    ask: Under the same rise in temperature, how large would the force on a wall be if the bar had twice the area?
    choices:
      twice as large: true
      the same: {is: false, say: Ask first what happens to the stress.}
      half as large: {is: false, say: "The walls set the strain, not the force."}
    explain: >
      The stress $\sigma = -E\alpha \Delta T$ does not depend on the area $A$. The force on a wall is the magnitude of that
      stress times the area, $EA\alpha \Delta T$, so it is proportional to $A$.
insight: The walls fix the strain and not the force, so a thicker bar has the same thermal stress.
