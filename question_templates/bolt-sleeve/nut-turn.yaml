format: 2
title: Bolt and sleeve with a tightened nut
difficulty: medium
topics: [indeterminate, misfit]
materials:
  bolt: {one of: [alloy steel], modulus: E1}
  sleeve: {one of: [aluminium, aluminium 2014, brass, bronze, copper], modulus: E2}
givens:
  L: {si: 200..600 by 25 mm, us: 8..24 by 1 in}
  A1: {si: 110..320 by 10 mm^2, us: 0.2..0.5 by 0.02 in^2}
  A2: {from: 2*A1, to: 4*A1, si: by 20 mm^2, us: by 0.05 in^2}
  pitch: {si: 1.25 | 1.5 | 1.75 | 2 | 2.5 mm, us: 0.05 | 0.0625 | 0.08 | 0.1 in}
  turns: 0.25 | 0.5 | 0.75
prefer:
  - pitch < 0.2*sqrt(A1)  # no coarser than a real thread
  - abs(A2 - 1 in^2) > 0.01 in^2  # or the force and a stress would be the same number
structure:
  points: {A: 0, B: L}
  members:
    bolt: {ends: [A, B], area: A1, called: the bolt}
    sleeve: {ends: [A, B], area: A2, only: compression, called: the sleeve}
  stages:
    tightened: {tighten: {bolt: turns*pitch}}
symbols: {turns: n, pitch: p, N: N_1}
statement: >
  A {{ bolt.material }} bolt ({{ A1.eq }}, {{ E1.eq }}) passes through a {{ sleeve.material }} sleeve ({{ A2.eq }},
  {{ E2.eq }}) between two thin rigid washers. The bolt and the sleeve have the working length {{ L.eq }}, and the
  single-start thread has the pitch {{ pitch.eq }}. From just snug, the nut is tightened by {{ turns.symbol }} =
  {{ turns.fraction }} {% if turns > 1 %}turns{% else %}turn{% endif %}.
parts stand alone: true
answers:
  N: {ask: the axial force <symbol> in the bolt, is: force(bolt)}
  sigma1: {ask: the stress <symbol> in the bolt, is: stress(bolt)}
  sigma2: {ask: the stress <symbol> in the sleeve, is: stress(sleeve)}
insight: The forces are equal in magnitude, so the bolt and the sleeve share the travel of the nut in the ratio of their flexibilities.
