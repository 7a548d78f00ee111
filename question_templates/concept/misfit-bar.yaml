format: 2
title: What a bar of the wrong length does to its neighbours
difficulty: easy
topics: [concept, indeterminate, misfit]
unstated: {L: 1000 mm, s: 0.5 mm, A: 1000 mm^2, E: 200 GPa}
structure:
  points: {A: 0, B: L}
  members:
    middle: {ends: [A, B], area: A, modulus: E, kind: bar, subscript: mid, called: the middle bar}
    outer: {ends: [A, B], area: A, modulus: E, kind: bar, subscript: out, called: an outer bar, count: 2}
  stages:
    assembled: {too short: {middle: s}}
statement: >
  Three parallel, evenly spaced bars of the same material and cross-section join two rigid plates, which nothing else
  holds. The middle bar is made too short by a small amount {{ s.symbol }}, as shown, and is then forced into place.
  All three bars stay elastic.
parts stand alone: true
answers:
  outer_bars:
    ask: In what state are the outer bars?
    choices:
      in compression: force(outer) < 0
      in tension: {is: force(outer) > 0, say: The middle bar had to be stretched to fit. Ask what it does to the plates.}
      free of stress: {is: false, say: Something must balance the pull of the middle bar on each plate.}
    explain: >
      The middle bar had to be stretched to reach the plates, so it is in tension and pulls them together. Only the outer
      bars hold the plates apart, so they are in compression.
  ratio:
    ask: How large is the force in the middle bar, compared with that in one outer bar?
    choices:
      twice as large: force(middle) == -2*force(outer)
      the same: {is: false, say: Count the forces on one plate.}
      half as large: {is: false, say: Count the forces on one plate.}
      three times as large: {is: false, say: Count the forces on one plate.}
    explain: >
      Take one plate as a free body, with tension positive. By symmetry the two outer bars carry the same force, so
      $N_\text{mid} + 2N_\text{out} = 0$. Hence $N_\text{mid} = -2N_\text{out}$.
insight: Statics alone gives the ratio of the forces. Their magnitudes depend on the misfit and on the stiffness of the bars.
