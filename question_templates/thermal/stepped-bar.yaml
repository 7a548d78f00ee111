format: 2
title: Stepped bar between walls
difficulty: easy
topics: [indeterminate, thermal]
materials:
  bar: {one of: [steel, high-strength steel, aluminium, brass, bronze], modulus: E, expansion: alpha}
givens:
  L1: {si: 250..600 by 50 mm, us: 10..24 by 2 in}
  A1: {si: 600..1500 by 100 mm^2, us: 1..2.4 by 0.2 in^2}
  L2: {si: 250..600 by 50 mm, us: 10..24 by 2 in}
  A2: {from: 1.4*A1, to: 2.5*A1, si: by 100 mm^2, us: by 0.2 in^2}
  T0: {si: 10..30 by 1 degC, us: 50..85 by 5 degF, reading: true}
  T1: {si: -35..90 by 5 degC, us: -30..190 by 10 degF, reading: true}
require: [abs(T1 - T0) > 18 degC]
structure:
  points: {A: 0, B: L1, C: L1 + L2}
  fixed: [A, C]
  members:
    segment1: {ends: [A, B], area: A1, material: bar, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], area: A2, material: bar, kind: bar, called: segment $BC$}
  stages:
    heated: {temperature: T1 - T0}
symbols: {T1: T_f}
statement: >
  A stepped {{ bar.material }} bar ({{ E.eq }}, {{ alpha.eq }}) has the segments $AB$ ({{ L1.eq }}, {{ A1.eq }}) and $BC$
  ({{ L2.eq }}, {{ A2.eq }}). It is fixed to rigid walls at $A$ and $C$ and is free of stress at {{ T0.eq }}. The whole
  bar is then brought to {{ T1.eq }}.
parts stand alone: true
answers:
  N: {ask: the axial force <symbol> in the bar, is: force(segment1)}
  sigma_max:
    ask: the stress <symbol> in the more highly stressed segment
    is: extreme(stress(segment1), stress(segment2))
    follows: N/min(A1, A2)
insight: Both segments carry the same force, so the thinner one has the stress of larger magnitude.
