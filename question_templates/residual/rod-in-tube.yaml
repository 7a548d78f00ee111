format: 2
title: Rod in a tube, loaded past yield and unloaded
difficulty: hard
topics: [indeterminate, yield, residual stress]
materials:
  rod: {one of: [steel, high-strength steel], modulus: E1, yield: sigma_y1}
  tube: {one of: [aluminium, aluminium 2014, brass, bronze], modulus: E2, yield: sigma_y2}
givens:
  L: {si: 400..1200 by 50 mm, us: 16..48 by 2 in}
  A1: {si: 50..300 by 10 mm^2, us: 0.1..0.5 by 0.025 in^2}
  A2: {from: 1.2*A1, to: 2.5*A1, si: by 10 mm^2, us: by 0.025 in^2}
  P:
    from: 0.7*(sigma_y1*A1 + sigma_y2*A2)
    to: 0.91*(sigma_y1*A1 + sigma_y2*A2)
    si: by 1 kN
    us: by 0.5 kip
require:
  - yielded(rod, loaded)
  - not yielded(tube)
  - not yielded(rod, unloaded)
  - P > 1.12*P_yield
structure:
  points: {A: 0, B: L}
  fixed: [A]
  members:
    rod: {ends: [A, B], area: A1, called: the rod}
    tube: {ends: [A, B], area: A2, called: the tube}
  braced: {members: rod, say: "The rod is a close sliding fit in the tube, which keeps it from buckling."}
  stages:
    loaded: {forces: {B: P}}
    unloaded: {unload: true}
find:
  P_yield: {vary: P, until: yielded(any)}
symbols: {P_yield: P_Y}
statement: >
  A {{ rod.material }} rod ({{ A1.eq }}, {{ E1.eq }}, {{ sigma_y1.eq }}) lies inside a {{ tube.material }} tube
  ({{ A2.eq }}, {{ E2.eq }}, {{ sigma_y2.eq }}). The rod and the tube have the length {{ L.eq }} and join a wall at $A$
  to a rigid plate at $B$. Each is elastic–perfectly plastic, yields alike in tension and compression, and starts free
  of stress. A pull on the plate rises slowly to {{ P.eq }} and is then removed.
parts stand alone: true
answers:
  P_yield: {ask: the load <symbol> at which yielding begins}
  delta_max: {ask: the distance <symbol> that the plate has moved at the peak load, is: "ux(B, loaded)"}
  delta_res: {ask: "the permanent set <symbol> of the plate after unloading (positive away from the wall)", is: ux(B)}
  sigma1_res: {ask: the residual stress <symbol> in the rod after unloading, is: stress(rod)}
  sigma2_res: {ask: the residual stress <symbol> in the tube after unloading, is: stress(tube)}
insight: The member that yielded is left too long, so it ends in compression and holds the other in tension.
