format: 2
title: Three-bar truss, loaded past yield and unloaded
difficulty: hard
topics: [indeterminate, truss, yield, residual stress]
materials:
  bar: {one of: [steel, high-strength steel, aluminium], modulus: E, yield: sigma_y}
givens:
  L: {si: 0.8..2 by 0.1 m, us: 32..80 by 4 in}
  theta: 35..55 by 5 deg
  A: {si: 200..800 by 50 mm^2, us: 0.3..1.2 by 0.1 in^2}
  P: {from: 0.78*sigma_y*A*(1 + 2*cos(theta)), to: 0.92*sigma_y*A*(1 + 2*cos(theta)), si: by 5 kN, us: by 1 kip}
require: [yielded(bar2), not yielded(bar1), P > 1.12*P_yield]
structure:
  points: {A: [-L*tan(theta), L], B: [0, L], C: [L*tan(theta), L], D: [0, 0]}
  pins: [A, B, C]
  members:
    bar1: {ends: [A, D], area: A, material: bar}
    bar2: {ends: [B, D], area: A, material: bar}
    bar3: {ends: [C, D], area: A, material: bar, subscript: CD}  # the solution treats it as a second bar 1
  braced: {members: bar2, say: Smooth guides along bar $BD$ keep it from buckling.}
  stages:
    loaded: {forces: {D: [0, -P]}}
    unloaded: {unload: true}
find:
  P_yield: {vary: P, until: yielded(any)}
symbols: {P_yield: P_Y}
statement: >
  Three {{ bar.material }} bars, each of area {{ A.eq }}, hang from a level ceiling and are pinned together at $D$. Bar
  $BD$ is vertical, of length {{ L.eq }}, and bars $AD$ and $CD$ each make the angle {{ theta.eq }} with it. The bars
  start free of stress. They are elastic–perfectly plastic, with {{ E.eq }} and yield stress
  {{ sigma_y.eq }} in tension and compression. A downward load at $D$ rises slowly to {{ P.eq }} and is then removed.
parts stand alone: true
answers:
  P_yield: {ask: the load <symbol> at which yielding begins}
  delta_max: {ask: the downward movement <symbol> of $D$ at the peak load, is: "-uy(D, loaded)"}
  delta_res: {ask: "the permanent set <symbol> of $D$ after unloading (positive downwards)", is: -uy(D)}
  sigma1_res: {ask: the residual stress <symbol> in bar $AD$ after unloading, is: stress(bar1)}
  sigma2_res: {ask: the residual stress <symbol> in bar $BD$ after unloading, is: stress(bar2)}
insight: The vertical bar is the shortest and stretches the most, so it yields first and is left in compression.
