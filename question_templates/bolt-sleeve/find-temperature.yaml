format: 2
title: Temperature rise that compresses a sleeve
difficulty: medium
topics: [indeterminate, thermal, inverse]
materials:
  bolt: {one of: [alloy steel], modulus: E1, expansion: alpha1}
  sleeve: {one of: [aluminium, brass, bronze, copper, magnesium], modulus: E2, expansion: alpha2}
givens:
  d: {si: 12 | 14 | 16 | 18 | 20 | 22 | 24 | 27 | 30 mm, us: 0.5..1.25 by 0.125 in}
  d_in: {from: 1.05*d, to: 1.25*d, si: by 1 mm, us: by 0.05 in}
  d_out: {from: 1.3*d_in, to: 1.65*d_in, si: by 1 mm, us: by 0.05 in}
  sigma_c: {si: 12..50 by 1 MPa, us: 2..7 by 0.2 ksi}
unstated: {L: 150 mm}
require: [d < d_in, d_in < d_out, alpha2 > alpha1, dT < 130 degC]
structure:
  points: {A: 0, B: L}
  members:
    bolt: {ends: [A, B], diameter: d, called: the bolt}
    sleeve: {ends: [A, B], diameter: d_out, bore: d_in, only: compression, called: the sleeve}
  stages:
    heated: {temperature: dT}
find:
  dT:
    is a: temperature change
    until: stress(sleeve) == -sigma_c
    say: "The compressive stress in the sleeve is given, so its force is"
symbols: {d_in: 'd_{inner}', d_out: 'd_{outer}'}
statement: >
  A {{ bolt.material }} bolt ({{ d.eq }}, {{ E1.eq }}, {{ alpha1.eq }}) passes through a {{ sleeve.material }} sleeve
  ({{ E2.eq }}, {{ alpha2.eq }}) whose outer and inner diameters are {{ d_out.eq }} and {{ d_in.eq }}. The nut is just
  snug, so that the bolt and the sleeve have the same working length and no stress. The temperature of the whole
  assembly is then raised until the compressive stress in the sleeve is {{ sigma_c.eq }}.
parts stand alone: true
answers:
  sigma1: {ask: the final stress <symbol> in the bolt, is: stress(bolt)}
  dT: {ask: the rise in temperature <symbol> that is needed}
mistakes:
  thermal term dropped: off
insight: Only the difference between the two coefficients of expansion causes stress, and the length cancels.
