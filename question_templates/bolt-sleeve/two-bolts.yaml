format: 2
title: Plastic cylinder clamped by two bolts
difficulty: medium
topics: [indeterminate, misfit]
materials:
  bolt: {one of: [alloy steel], modulus: E1}
  cylinder: {one of: [nylon, acrylic, pvc], modulus: E2}
givens:
  L: {si: 150..300 by 10 mm, us: 6..12 by 0.5 in}
  A1: {si: 28..80 by 2 mm^2, us: 0.05..0.12 by 0.01 in^2}
  A2: {si: 900..3000 by 100 mm^2, us: 1.5..4.5 by 0.25 in^2}
  pitch: {si: 1 | 1.25 | 1.5 mm, us: 0.04 | 0.05 | 0.0625 in}
  turns: 0.5..1.5 by 0.25
prefer: [pitch < 0.2*sqrt(A1)]  # no coarser than a real thread
structure:
  along: y
  points: {A: 0, B: L}
  fixed: [A]
  members:
    bolt: {ends: [A, B], area: A1, count: 2, called: a bolt}
    cylinder: {ends: [A, B], area: A2, only: compression, called: the cylinder}
  stages:
    tightened: {tighten: {bolt: turns*pitch}}
symbols: {turns: n, pitch: p}
statement: >
  A {{ cylinder.material }} cylinder ({{ A2.eq }}, {{ E2.eq }}) stands on a rigid floor under a rigid plate. Two
  {{ bolt.material }} bolts (each {{ A1.eq }}, {{ E1.eq }}), one on either side, hold the plate down. The cylinder and
  the bolts have the working length {{ L.eq }}, and the single-start threads have the pitch {{ pitch.eq }}. From just
  snug, each nut is tightened by {{ turns.symbol }} = {{ turns.fraction }}
  {% if turns > 1 %}turns{% else %}turn{% endif %}.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in each bolt, is: stress(bolt)}
  sigma2: {ask: the stress <symbol> in the cylinder, is: stress(cylinder)}
insight: The cylinder carries the pull of both bolts, but the misfit is the travel of one nut, not of two.
