format: 2
title: Rigid bar on two hangers
difficulty: easy
topics: [determinate, rigid bar]
materials:
  rod1: {one of: [aluminium, brass, bronze, copper], modulus: E1}
  rod2: {one of: [steel, high-strength steel, stainless steel], modulus: E2}
givens:
  span: {si: 800..2000 by 100 mm, us: 32..80 by 4 in}
  c: {from: 0.25*span, to: 0.75*span, si: by 50 mm, us: by 2 in}
  L: {si: 600..1500 by 100 mm, us: 24..60 by 4 in}
  A1: {si: 300..800 by 50 mm^2, us: 0.5..1.2 by 0.1 in^2}
  A2: {si: 150..400 by 25 mm^2, us: 0.25..0.6 by 0.05 in^2}
  P: {si: 20..80 by 2 kN, us: 5..18 by 0.5 kip}
require: [abs(theta) > 0.1 mrad]
structure:
  points: {A: [0, 0], B: [c, 0], C: [span, 0], D: [0, L], F: [span, L]}
  rigid: [[A, B, C]]
  pins: [D, F]
  members:
    rod1: {ends: [A, D], area: A1}
    rod2: {ends: [C, F], area: A2}
  stages:
    loaded: {forces: {B: [0, -P]}}
symbols: {span: b}
statement: >
  A rigid bar $AC$ of length {{ span.eq }} and negligible weight hangs level from a {{ rod1.material }} rod $AD$
  ({{ A1.eq }}, {{ E1.eq }}) and a {{ rod2.material }} rod $CF$ ({{ A2.eq }}, {{ E2.eq }}), each of length {{ L.eq }}.
  A load {{ P.eq }} is then hung at $B$, {{ c.eq }} from $A$.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in rod $AD$, is: stress(rod1)}
  sigma2: {ask: the stress <symbol> in rod $CF$, is: stress(rod2), follows: (P - sigma1*A1)/A2}
  theta: {ask: "the tilt <symbol> of the bar (positive if $C$ ends up lower than $A$)", is: -rotation(A), unit: mrad}
mistakes:
  shares exchanged:
    say: The rod nearer to the load carries more of it. Take moments about one end of the bar.
    instead: {sigma1: force(rod2)/A1, sigma2: force(rod1)/A2}
insight: Statics alone gives the two forces; the stiffnesses of the rods decide only how far the bar drops and tilts.
