format: 2
title: Rigid bar on two links, loaded past yield and unloaded
difficulty: hard
topics: [indeterminate, rigid bar, yield, residual stress]
materials:
  link: {one of: [steel, high-strength steel, aluminium], modulus: E, yield: sigma_y}
givens:
  a2: {si: 0.8..1.6 by 0.1 m, us: 32..64 by 4 in}
  a1: {from: 1.4*a2, to: 1.9*a2, si: by 0.1 m, us: by 4 in}
  L2: {si: 1.2..2 by 0.1 m, us: 48..80 by 4 in}
  L1: {from: 0.38*L2, to: 0.6*L2, si: by 0.05 m, us: by 2 in}
  b: {si: 25..50 by 5 mm, us: 1..2 by 0.25 in}
  t: {si: 6..12 by 2 mm, us: 0.25..0.5 by 0.125 in}
  P: {from: 0.84*sigma_y*b*t*(1 + a1/a2), to: 0.92*sigma_y*b*t*(1 + a1/a2), si: by 2 kN, us: by 0.5 kip}
require:
  - yielded(link1, loaded)
  - not yielded(link2)
  - P > 1.12*P_yield
structure:
  points: {A: [0, 0], B: [a2, 0], C: [a1, 0], D: [a2, L2], F: [a1, L1]}
  rigid: [[A, B, C]]
  pins: [A, D, F]
  members:
    link1: {ends: [C, F], width: b, thickness: t, material: link}
    link2: {ends: [B, D], width: b, thickness: t, material: link}
  braced: {members: link1, say: Smooth guides along link $CF$ keep it from buckling.}
  stages:
    loaded: {forces: {B: [0, -P]}}
    unloaded: {unload: true}
find:
  P_yield: {vary: P, until: yielded(any)}
symbols: {P_yield: P_Y}
statement: >
  A horizontal rigid bar of negligible weight is pinned at $A$. It hangs from link $CF$, of length {{ L1.eq }}, at
  {{ a1.eq }} from the pin and from link $BD$, of length {{ L2.eq }}, at {{ a2.eq }}. Both links are of
  {{ link.material }}, have a rectangular section {{ b.eq }} by {{ t.eq }}, and start free of stress. They are elastic–perfectly plastic, with
  {{ E.eq }} and yield stress {{ sigma_y.eq }} in tension and compression. A downward load at $B$
  rises slowly to {{ P.eq }} and is then removed.
parts stand alone: true
answers:
  P_yield: {ask: the load <symbol> at which yielding begins}
  delta_max: {ask: the downward movement <symbol> of $B$ at the peak load, is: "-uy(B, loaded)"}
  delta_res: {ask: "the permanent set <symbol> of $B$ after unloading (positive downwards)", is: -uy(B)}
  sigma1_res: {ask: the residual stress <symbol> in link $CF$ after unloading, is: stress(link1)}
  sigma2_res: {ask: the residual stress <symbol> in link $BD$ after unloading, is: stress(link2)}
insight: The link with the larger strain yields first, wherever the load hangs, and is left in compression.
