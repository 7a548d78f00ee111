format: 2
title: Heated post under a tied-down bar
difficulty: medium
topics: [indeterminate, rigid bar, thermal]
materials:
  post: {one of: [brass, bronze, copper, aluminium], modulus: E1, expansion: alpha1}
  tie: {one of: [steel, high-strength steel], modulus: E2}
givens:
  a1: {si: 250..450 by 50 mm, us: 10..18 by 2 in}
  a2: {from: 1.8*a1, to: 2.8*a1, si: by 50 mm, us: by 2 in}
  L1: {si: 250..400 by 50 mm, us: 10..16 by 2 in}
  d1: {si: 26..44 by 2 mm, us: 1..1.75 by 0.125 in}
  L2: {si: 500..900 by 50 mm, us: 20..36 by 2 in}
  d2: {si: 14..24 by 2 mm, us: 0.5..1 by 0.125 in}
  T0: {si: 10..25 by 1 degC, us: 50..75 by 5 degF, reading: true}
  T1: {si: 50..100 by 5 degC, us: 120..210 by 10 degF, reading: true}
structure:
  points: {A: [0, 0], B: [a1, 0], C: [a2, 0], D: [a1, -L1], F: [a2, -L2]}
  rigid: [[A, B, C]]
  pins: [A]
  fixed: [D, F]
  members:
    post: {ends: [B, D], diameter: d1, only: compression, called: the post}
    tie: {ends: [C, F], diameter: d2, only: tension, kind: bolt, called: the tie}
  stages:
    heated: {temperature: {post: T1 - T0}}
symbols: {T1: T_f}
statement: >
  A horizontal rigid bar of negligible weight is pinned at $A$. At {{ a1.eq }} from the pin it rests on a round
  {{ post.material }} post $BD$ ({{ L1.eq }}, {{ d1.eq }}, {{ E1.eq }}, {{ alpha1.eq }}). At {{ a2.eq }} it is held down
  by a round {{ tie.material }} tie $CF$ ({{ L2.eq }}, {{ d2.eq }}, {{ E2.eq }}), which is anchored below at $F$. The
  nut at $C$ is just snug when everything is at {{ T0.eq }}. The post alone is then
  {% if T1 > T0 %}heated{% else %}brought{% endif %} to {{ T1.eq }}.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in the post, is: stress(post)}
  sigma2: {ask: the stress <symbol> in the tie, is: stress(tie)}
insight: The tie stretches and lets the post expand, so the post is stressed less than it would be between rigid walls.
