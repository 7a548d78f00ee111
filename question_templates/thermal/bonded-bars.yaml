format: 2
title: Two bars joined by rigid plates
difficulty: medium
topics: [indeterminate, thermal]
materials:
  bar1: {one of: [steel, high-strength steel, titanium], modulus: E1, expansion: alpha1}
  bar2: {one of: [aluminium, brass, bronze, copper], modulus: E2, expansion: alpha2}
givens:
  L: {si: 300..900 by 50 mm, us: 12..36 by 2 in}
  A1: {si: 300..800 by 50 mm^2, us: 0.5..1.2 by 0.1 in^2}
  A2: {si: 500..1400 by 50 mm^2, us: 0.8..2.2 by 0.1 in^2}
  dT: {si: -60..120 by 5 degC, us: -110..220 by 10 degF, not: 0}
require: [abs(dT) > 28 degC]
structure:
  points: {A: 0, B: L}
  members:
    bar1: {ends: [A, B], area: A1, called: "bar\u00a01"}
    bar2: {ends: [A, B], area: A2, called: "bar\u00a02"}
  stages:
    heated: {temperature: dT}
symbols: {delta: '\delta_{AB}'}
statement: >
  Bar 1 is {{ bar1.material }} ({{ A1.eq }}, {{ E1.eq }}, {{ alpha1.eq }}) and bar 2 is {{ bar2.material }}
  ({{ A2.eq }}, {{ E2.eq }}, {{ alpha2.eq }}). They lie side by side, each of length {{ L.eq }} and free of stress, and
  are joined at both ends by rigid plates, $A$ and $B$, which are free to move along the bars but cannot tilt. The
  temperature of both bars then {{ dT.change }}.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in bar 1, is: stress(bar1)}
  sigma2: {ask: the stress <symbol> in bar 2, is: stress(bar2)}
  delta: {ask: the change in length <symbol> of the assembly, is: elongation(bar1)}
insight: The common change in length lies between those that the two bars would have on their own.
