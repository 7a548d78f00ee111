format: 2
title: Two-material bar between walls
difficulty: medium
topics: [indeterminate, thermal]
materials:
  segment1: {one of: [steel, high-strength steel, stainless steel], modulus: E1, expansion: alpha1}
  segment2: {one of: [aluminium, aluminium 2014, brass, bronze], modulus: E2, expansion: alpha2}
givens:
  L1: {si: 300..800 by 50 mm, us: 12..32 by 2 in}
  d1: {si: 40..70 by 5 mm, us: 1.5..2.75 by 0.25 in}
  L2: {si: 300..800 by 50 mm, us: 12..32 by 2 in}
  d2: {from: 0.6*d1, to: 0.9*d1, si: by 2 mm, us: by 0.125 in}
  dT: {si: -50..70 by 5 degC, us: -90..130 by 5 degF, not: 0}
require: [abs(dT) > 18 degC, abs(delta) > 0.03 mm]
structure:
  points: {A: 0, B: L1, C: L1 + L2}
  fixed: [A, C]
  members:
    segment1: {ends: [A, B], diameter: d1, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], diameter: d2, kind: bar, called: segment $BC$}
  stages:
    heated: {temperature: dT}
symbols: {delta: '\delta_B'}
statement: >
  A round {{ segment1.material }} segment $AB$ ({{ L1.eq }}, {{ d1.eq }}, {{ E1.eq }}, {{ alpha1.eq }}) is joined at
  $B$ to a round {{ segment2.material }} segment $BC$ ({{ L2.eq }}, {{ d2.eq }}, {{ E2.eq }}, {{ alpha2.eq }}). The bar
  is fixed to rigid walls at $A$ and $C$ and is free of stress. Its temperature then {{ dT.change }}.
parts stand alone: true
answers:
  N: {ask: the axial force <symbol> in the bar, is: force(segment1)}
  sigma1: {ask: the stress <symbol> in segment $AB$, is: stress(segment1)}
  sigma2: {ask: the stress <symbol> in segment $BC$, is: stress(segment2)}
  delta: {ask: "the movement <symbol> of the joint $B$ (positive towards $C$)", is: ux(B)}
insight: The walls fix the total length, not that of each segment, so one segment gains what the other loses.
