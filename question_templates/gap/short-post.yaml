format: 2
title: Platform on three posts, one too short
difficulty: medium
topics: [indeterminate, gap]
materials:
  post1: {one of: [aluminium, aluminium 2014, brass, bronze], modulus: E1}
  post2: {one of: [steel, high-strength steel, stainless steel], modulus: E2}
givens:
  L: {si: 200..500 by 25 mm, us: 8..20 by 1 in}
  A1: {si: 800..2000 by 100 mm^2, us: 1.25..3 by 0.25 in^2}
  A2: {si: 800..2400 by 100 mm^2, us: 1.25..3.75 by 0.25 in^2}
  gap: {from: 0.0004*L, to: 0.0012*L, si: by 0.05 mm, us: by 0.001 in}
  P: {from: 2.8*E1*A1*gap/L, to: 6*E1*A1*gap/L, si: by 10 kN, us: by 2 kip}
require: [closed(gap)]
structure:
  along: y
  points: {A: 0, B: L - gap, C: L}
  fixed: [A]
  members:
    post1: {ends: [A, C], area: A1, count: 2, called: an outer post}
    post2: {ends: [A, B], area: A2, length: L, called: the middle post}
  gaps:
    gap: {ends: [B, C]}
  stages:
    loaded: {forces: {C: -P}}
find:
  P_close: {vary: P, until: closed(gap)}
symbols: {gap: s}
statement: >
  A rigid platform of negligible weight rests on two equal {{ post1.material }} posts (each {{ A1.eq }}, {{ E1.eq }}).
  Midway between them, a {{ post2.material }} post ({{ A2.eq }}, {{ E2.eq }}) is separated from the platform by a gap
  {{ gap.eq }}. Take the length of every post as {{ L.eq }}. A central load {{ P.eq }} then presses the platform down.
parts stand alone: true
answers:
  P_close: {ask: the load <symbol> that just closes the gap}
  sigma1:
    ask: the stress <symbol> in an outer post under the full load
    is: stress(post1)
    follows: -min(P, P_close)/(2*A1) - E1*max(P - P_close, 0 kN)/(2*E1*A1 + E2*A2)
  sigma2:
    ask: the stress <symbol> in the middle post under the full load
    is: stress(post2)
    follows: -E2*max(P - P_close, 0 kN)/(2*E1*A1 + E2*A2)
insight: The middle post shares only the load that is added after the gap has closed.
