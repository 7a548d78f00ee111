format: 2
title: Three bars, the middle one too short
difficulty: easy
topics: [indeterminate, misfit]
materials:
  bar: {one of: [steel, stainless steel, aluminium, aluminium 2014, brass, bronze, titanium, magnesium], modulus: E}
givens:
  L: {si: 600..2500 by 20 mm, us: 24..100 by 1 in}
  s: {from: 0.0004*L, to: 0.0015*L, si: by 0.05 mm, us: by 0.002 in}
unstated: {A: 1000 mm^2}
structure:
  points: {A: 0, B: L}
  members:
    middle: {ends: [A, B], area: A, material: bar, kind: bar, subscript: mid, called: the middle bar}
    outer: {ends: [A, B], area: A, material: bar, kind: bar, subscript: out, called: an outer bar, count: 2}
  stages:
    assembled: {too short: {middle: s}}
statement: >
  Three parallel, evenly spaced {{ bar.material }} bars ({{ E.eq }}) of equal cross-section are to join two rigid plates,
  $A$ and $B$, which nothing else holds. All should have the length {{ L.eq }}, but the middle bar is made {{ s.eq }} too
  short and is forced into place.
parts stand alone: true
answers:
  sigma_mid: {ask: the stress <symbol> in the middle bar after assembly, is: stress(middle)}
  sigma_out: {ask: the stress <symbol> in an outer bar after assembly, is: stress(outer)}
insight: Two bars push against one, so the middle bar takes up two thirds of the misfit and the outer bars one third.
