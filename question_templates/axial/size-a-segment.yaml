format: 2
title: Sizing a segment for a limit on extension
difficulty: medium
topics: [determinate, design]
materials:
  bar: {one of: [steel, high-strength steel, aluminium, brass, bronze], modulus: E}
givens:
  L1: {si: 200..500 by 50 mm, us: 8..20 by 2 in}
  d1: {si: 36..56 by 2 mm, us: 1.5..2.25 by 0.125 in}
  L2: {si: 200..500 by 50 mm, us: 8..20 by 2 in}
  d2: {from: 0.65*d1, to: 0.85*d1, si: by 2 mm, us: by 0.125 in}
  L3: {si: 300..600 by 50 mm, us: 12..24 by 2 in}
  P: {from: 0.18*strength(bar)*d2**2, to: 0.34*strength(bar)*d2**2, si: by 5 kN, us: by 1 kip}
  delta_allow:
    from: 4*P/(pi*E)*(L1/d1**2 + L2/d2**2) + 0.55*strength(bar)*L3/E
    to: 4*P/(pi*E)*(L1/d1**2 + L2/d2**2) + 0.85*strength(bar)*L3/E
    si: by 0.05 mm
    us: by 0.002 in
structure:
  points: {A: 0, B: L1, C: L1 + L2, D: L1 + L2 + L3}
  fixed: [A]
  members:
    segment1: {ends: [A, B], diameter: d1, material: bar, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], diameter: d2, material: bar, kind: bar, called: segment $BC$}
    segment3: {ends: [C, D], diameter: d3, material: bar, kind: bar, called: segment $CD$}
  stages:
    loaded: {forces: {D: P}}
find:
  d3:
    is a: length
    until: ux(D) == delta_allow
    say: 'The diameter is smallest when the total extension equals $\delta_\mathrm{allow}$:'
statement: >
  A round {{ bar.material }} bar ({{ E.eq }}) is fixed at $A$ and carries an axial pull {{ P.eq }} at $D$. It has three
  segments: $AB$ ({{ L1.eq }}, {{ d1.eq }}), $BC$ ({{ L2.eq }}, {{ d2.eq }}) and $CD$ ({{ L3.eq }}), whose diameter $d_3$
  is still to be chosen. The whole bar may stretch by no more than {{ delta_allow.eq }}.
parts stand alone: true
answers:
  delta3: {ask: the largest extension <symbol> that segment $CD$ may have, is: elongation(segment3), bound: most}
  d3:
    ask: the smallest diameter <symbol> that segment $CD$ may have, not rounded to a stock size
    follows: sqrt(4*P*L3/(pi*E*delta3))
check:
  say: With this diameter, the total extension found directly from the data is
  that: delta_allow == 4*P*L1/(pi*E*d1**2) + 4*P*L2/(pi*E*d2**2) + 4*P*L3/(pi*E*d3**2)
  called: ['\delta_D']
insight: Every segment carries the whole load, so changing $d_3$ does not affect the extensions of the other two.
