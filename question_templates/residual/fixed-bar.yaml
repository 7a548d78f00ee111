format: 2
title: Bar between walls, loaded past yield and unloaded
difficulty: hard
topics: [indeterminate, yield, residual stress]
materials:
  bar: {one of: [steel, high-strength steel, aluminium], modulus: E, yield: sigma_y}
givens:
  L1: {si: 100..250 by 10 mm, us: 4..10 by 0.5 in}
  L2: {from: 2*L1, to: 3.5*L1, si: by 20 mm, us: by 2 in}
  A: {si: 800..3000 by 100 mm^2, us: 1.25..4.75 by 0.25 in^2}
  P: {from: 1.55*sigma_y*A, to: 1.84*sigma_y*A, si: by 10 kN, us: by 2 kip}
require:
  - yielded(segment1, loaded)
  - not yielded(segment2)
  - P > 1.12*P_yield
structure:
  points: {A: 0, B: L1, C: L1 + L2}
  fixed: [A, C]
  members:
    segment1: {ends: [A, B], area: A, material: bar, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], area: A, material: bar, kind: bar, called: segment $BC$}
  stages:
    loaded: {forces: {B: P}}
    unloaded: {unload: true}
find:
  P_yield: {vary: P, until: yielded(any)}
symbols: {P_yield: P_Y}
statement: >
  A uniform {{ bar.material }} bar $ABC$ of area {{ A.eq }} is fixed, free of stress, to rigid walls at $A$ and $C$.
  Segment $AB$ has length {{ L1.eq }} and segment $BC$ has length {{ L2.eq }}. The bar is elastic–perfectly plastic,
  with {{ E.eq }} and yield stress {{ sigma_y.eq }} in tension and compression. An axial load
  at $B$, pointing towards $C$, rises slowly to {{ P.eq }} and is then removed.
parts stand alone: true
answers:
  P_yield: {ask: the load <symbol> at which yielding begins}
  delta_max: {ask: the movement <symbol> of $B$ towards $C$ at the peak load, is: "ux(B, loaded)"}
  delta_res: {ask: "the permanent set <symbol> of $B$ after unloading (positive towards $C$)", is: ux(B)}
  sigma1_res: {ask: the residual stress <symbol> in segment $AB$ after unloading, is: stress(segment1)}
  sigma2_res: {ask: the residual stress <symbol> in segment $BC$ after unloading, is: stress(segment2)}
insight: The shorter segment yields first and keeps a plastic elongation. The bar is then too long for the space between the walls, so both segments end in compression.
