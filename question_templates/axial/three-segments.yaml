format: 2
title: Bar of three segments under three loads
difficulty: easy
topics: [determinate]
materials:
  bar: {one of: [steel, stainless steel, aluminium, brass], modulus: E}
givens:
  L1: {si: 400..900 by 50 mm, us: 16..36 by 2 in}
  L2: {si: 400..900 by 50 mm, us: 16..36 by 2 in}
  L3: {si: 400..800 by 50 mm, us: 16..32 by 2 in}
  b: {si: 40..60 by 5 mm, us: 1.5..2.5 by 0.25 in}
  b_in: {from: 0.35*b, to: 0.55*b, si: by 5 mm, us: by 0.125 in}
  d: {from: 0.8*b, to: 0.95*b, si: by 2 mm, us: by 0.125 in}  # wider than the hole, corner to corner
  P1: {si: -120..120 by 10 kN, us: -28..28 by 2 kip, not: 0}
  P2: {si: -90..90 by 10 kN, us: -20..20 by 2 kip, not: 0}
  P3: {si: -40..80 by 10 kN, us: -10..18 by 2 kip, not: 0}
require: [abs(sigma1) > 4 MPa, abs(sigma2) > 4 MPa, abs(delta) > 0.05 mm]
structure:
  points: {A: 0, B: L1, C: L1 + L2, D: L1 + L2 + L3}
  fixed: [A]
  members:
    segment1: {ends: [A, B], side: b, material: bar, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], side: b, bore: b_in, material: bar, kind: bar, called: segment $BC$}
    segment3: {ends: [C, D], diameter: d, material: bar, kind: bar, called: segment $CD$}
  stages:
    loaded: {forces: {B: P1, C: P2, D: P3}}
symbols: {delta: '\delta_D', b_in: 'b_{hole}'}
statement: >
  A {{ bar.material }} bar ({{ E.eq }}) is fixed to a wall at its left end $A$. Segment $AB$ ({{ L1.eq }}) is a solid
  square of side {{ b.eq }}. Segment $BC$ ({{ L2.eq }}) has the same outline, with a central square hole of side
  {{ b_in.eq }}. Segment $CD$ ({{ L3.eq }}) is round, of diameter {{ d.eq }}. The axial loads are {{ P1.size.eq }} to
  the {% if P1 < 0 %}left{% else %}right{% endif %} at $B$, {{ P2.size.eq }} to the
  {% if P2 < 0 %}left{% else %}right{% endif %} at $C$ and {{ P3.size.eq }} to the
  {% if P3 < 0 %}left{% else %}right{% endif %} at $D$.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in segment $AB$, is: stress(segment1)}
  sigma2: {ask: the stress <symbol> in segment $BC$, is: stress(segment2)}
  sigma3: {ask: the stress <symbol> in segment $CD$, is: stress(segment3)}
  delta: {ask: "the movement <symbol> of the free end $D$ (positive away from the wall)", is: ux(D)}
insight: Each segment carries the sum of all the loads between it and the free end, not just the load at its own end.
