format: 2
title: Rod in a tube with a screw cap
difficulty: medium
topics: [indeterminate, misfit]
materials:
  rod: {one of: [brass, bronze, steel, stainless steel], modulus: E1}
  tube: {one of: [aluminium, aluminium 2014, aluminium 7075], modulus: E2}
givens:
  L: {si: 200..500 by 25 mm, us: 8..20 by 1 in}
  d: {si: 16..32 by 1 mm, us: 0.625..1.25 by 0.125 in}
  d_in: {from: 1.1*d, to: 1.35*d, si: by 1 mm, us: by 0.05 in}
  pitch: {si: 1 | 1.25 | 1.5 | 2 mm, us: 0.04 | 0.05 | 0.0625 | 0.08 in}
  # The wall is thick enough to take the thread.
  d_out: {from: d_in + 5*pitch, to: 1.25*d_in + 5*pitch, si: by 1 mm, us: by 0.05 in}
  turns: 0.25 | 0.5 | 0.75
# The last condition keeps the rod well below its buckling load.
require: [d < d_in, d_in < d_out, -sigma1 < 0.6*pi**2*E1*d**2/(16*L**2)]
structure:
  points: {A: 0, B: L}
  members:
    rod: {ends: [A, B], diameter: d, only: compression, called: the rod}
    tube: {ends: [A, B], diameter: d_out, bore: d_in, called: the tube}
  stages:
    tightened: {tighten: {rod: turns*pitch}}
symbols: {d_in: 'd_{inner}', d_out: 'd_{outer}', turns: n, pitch: p}
statement: >
  A round {{ rod.material }} rod ({{ d.eq }}, {{ E1.eq }}) lies inside a {{ tube.material }} tube ({{ E2.eq }}) whose
  outer and inner diameters are {{ d_out.eq }} and {{ d_in.eq }}. The rod and the tube have the length {{ L.eq }}. A
  rigid plate closes the tube at $A$, and a rigid cap screws onto it at $B$, on a single-start thread of pitch
  {{ pitch.eq }}. From just touching the rod, the cap is tightened by {{ turns.symbol }} = {{ turns.fraction }}
  {% if turns > 1 %}turns{% else %}turn{% endif %}.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in the rod, is: stress(rod)}
  sigma2: {ask: the stress <symbol> in the tube, is: stress(tube)}
  delta1: {ask: the change in length <symbol> of the rod, is: elongation(rod)}
  delta2: {ask: the change in length <symbol> of the tube, is: elongation(tube)}
insight: The cap works like a nut, but here the outer member is stretched and the inner one is compressed.
