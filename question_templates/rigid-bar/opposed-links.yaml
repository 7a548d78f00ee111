format: 2
title: Upright bar between opposed links
difficulty: medium
topics: [indeterminate, rigid bar]
materials:
  link: {one of: [steel, high-strength steel, stainless steel, aluminium, brass], modulus: E}
givens:
  a2: {si: 100..200 by 25 mm, us: 4..8 by 1 in}
  a1: {from: 1.6*a2, to: 2.5*a2, si: by 25 mm, us: by 1 in}
  c: {from: 1.3*a1, to: 1.7*a1, si: by 25 mm, us: by 1 in}
  L1: {si: 175..350 by 25 mm, us: 7..14 by 1 in}
  L2: {si: 150..250 by 25 mm, us: 6..10 by 1 in}
  b: {si: 20..35 by 5 mm, us: 0.75..1.5 by 0.125 in}
  t: {si: 10..16 by 2 mm, us: 0.375..0.625 by 0.125 in}
  P: {from: 0.15*strength(link)*b*t, to: 0.45*strength(link)*b*t, si: by 1 kN, us: by 0.2 kip}
# The link in compression stays well below its buckling load.
require: [-N2 < 0.6*pi**2*E*b*t**3/(12*L2**2)]
structure:
  points: {A: [0, 0], B: [0, a2], C: [0, a1], D: [0, c], F: [-L1, a1], G: [L2, a2]}
  rigid: [[A, B, C, D]]
  pins: [A, F, G]
  members:
    link1: {ends: [C, F], width: b, thickness: t, material: link}
    link2: {ends: [B, G], width: b, thickness: t, material: link}
  stages:
    loaded: {forces: {D: [P, 0]}}
symbols: {delta: '\delta_D'}
statement: >
  An upright rigid bar is pinned at its foot $A$ and held by two horizontal {{ link.material }} links ({{ E.eq }}), each
  with a rectangular section {{ b.eq }} by {{ t.eq }}. Link $CF$, of length {{ L1.eq }}, runs to the left at the height
  {{ a1.eq }}. Link $BG$, of length {{ L2.eq }}, runs to the right at the height {{ a2.eq }}. The links are free of
  stress until a force {{ P.eq }} acts to the right at $D$, at the height {{ c.eq }}.
parts stand alone: true
answers:
  N1: {ask: the axial force <symbol> in link $CF$, is: force(link1)}
  N2: {ask: the axial force <symbol> in link $BG$, is: force(link2)}
  delta: {ask: the movement <symbol> of $D$ to the right, is: ux(D)}
insight: One link is stretched and the other is shortened, yet both resist the turning of the bar.
