format: 2
title: Heated rod with a bonded sleeve
difficulty: medium
topics: [indeterminate, thermal]
materials:
  rod: {one of: [steel, high-strength steel, titanium], modulus: E1, expansion: alpha1}
  sleeve: {one of: [aluminium, aluminium 2014, brass, bronze], modulus: E2, expansion: alpha2}
givens:
  L1: {si: 600..1200 by 50 mm, us: 24..48 by 2 in}
  L2: {from: 0.3*L1, to: 0.65*L1, si: by 50 mm, us: by 2 in}
  d: {si: 20..40 by 2 mm, us: 0.75..1.5 by 0.125 in}
  d_out: {from: 1.3*d, to: 1.8*d, si: by 2 mm, us: by 0.125 in}
  dT: {si: 50..140 by 5 degC, us: 90..250 by 10 degF}
require: [L2 < L1, d < d_out]
structure:
  points: {A: 0, B: (L1 - L2)/2, C: (L1 + L2)/2, D: L1}
  members:
    core: {ends: [B, C], diameter: d, material: rod, kind: rod, called: the rod inside the sleeve}
    sleeve: {ends: [B, C], diameter: d_out, bore: d, called: the sleeve}
    left: {ends: [A, B], length: (L1 - L2)/2, diameter: d, material: rod, kind: rod, subscript: AB, called: segment $AB$}
    right: {ends: [C, D], length: (L1 - L2)/2, diameter: d, material: rod, kind: rod, subscript: CD, called: segment $CD$}
  stages:
    heated: {temperature: dT}
steps:
  delta_ends: {say: "The two bare segments expand freely. Together their change in length is", is: alpha1*dT*(L1 - L2)}
symbols: {d_out: 'd_{outer}', L1: 'L_{AD}', L2: 'L_{BC}', delta_sleeve: '\delta_{BC}', delta: '\delta_{AD}'}
statement: >
  A round {{ rod.material }} rod $AD$ ({{ L1.eq }}, {{ d.eq }}, {{ E1.eq }}, {{ alpha1.eq }}) is free to expand. A
  close-fitting {{ sleeve.material }} sleeve ({{ L2.eq }}, {{ E2.eq }}, {{ alpha2.eq }}) of outer diameter
  {{ d_out.eq }} is bonded to its middle portion $BC$, so that neither can slip on the other. The rod and the sleeve are
  free of stress. The temperature of the whole assembly then {{ dT.change }}. Consider axial stresses only.
parts stand alone: true
answers:
  sigma2: {ask: the stress <symbol> in the sleeve, is: stress(sleeve)}
  delta_sleeve:
    ask: the change in length <symbol> of the sleeved portion $BC$
    is: elongation(sleeve)
    follows: (alpha1*dT - sigma2*(d_out**2 - d**2)/(E1*d**2))*L2
  delta:
    ask: the change in length <symbol> of the whole rod $AD$
    is: delta_sleeve + delta_ends
    positive: longer
insight: The sleeve would expand more than the rod, so it is compressed and the rod inside it is stretched.
