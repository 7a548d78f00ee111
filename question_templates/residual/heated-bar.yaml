format: 2
title: Stepped bar heated past yield and cooled
difficulty: hard
topics: [indeterminate, thermal, yield, residual stress]
materials:
  bar: {one of: [steel, high-strength steel, stainless steel], modulus: E, expansion: alpha, yield: sigma_y}
givens:
  L1: {si: 150..350 by 25 mm, us: 6..14 by 1 in}
  L2: {si: 150..350 by 25 mm, us: 6..14 by 1 in}
  A2: {si: 300..1200 by 50 mm^2, us: 0.5..1.9 by 0.1 in^2}
  A1: {from: 1.4*A2, to: 2.2*A2, si: by 50 mm^2, us: by 0.1 in^2}
  dT: {from: sigma_y/(E*alpha), to: 1.45*sigma_y/(E*alpha), si: by 5 degC, us: by 10 degF}
require:
  - A1 > A2
  - yielded(segment2, heated)
  - not yielded(segment2, cooled)
structure:
  points: {A: 0, B: L1, C: L1 + L2}
  fixed: [A, C]
  members:
    segment1: {ends: [A, B], area: A1, material: bar, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], area: A2, material: bar, kind: bar, called: segment $BC$}
  stages:
    heated: {temperature: dT}
    cooled: {temperature: 0}
symbols: {delta: '\delta_B'}
statement: >
  A stepped {{ bar.material }} bar has segments $AB$ ({{ L1.eq }}, {{ A1.eq }}) and $BC$ ({{ L2.eq }}, {{ A2.eq }}).
  It is fixed, free of stress, to rigid walls at $A$ and $C$. The bar is elastic–perfectly plastic,
  with {{ E.eq }}, {{ alpha.eq }} and yield stress {{ sigma_y.eq }} in tension and compression, none of which
  varies with temperature. Its temperature {{ dT.change }} and then returns to its initial value.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in segment $AB$ while the bar is hot, is: "stress(segment1, heated)"}
  sigma2: {ask: the stress <symbol> in segment $BC$ while the bar is hot, is: "stress(segment2, heated)"}
  delta: {ask: "the movement <symbol> of $B$ while the bar is hot (positive towards $C$)", is: "ux(B, heated)"}
  sigma2_res:
    ask: the residual stress <symbol> in segment $BC$ after the bar has cooled again
    is: stress(segment2)
    follows: (E*delta + (E*alpha*dT + sigma2)*L2)/(L2 + L1*A2/A1)
insight: Yielding in compression leaves the bar too short for the walls, so it ends in tension.
