format: 2
title: Heated wires, the middle one going slack
difficulty: medium
topics: [indeterminate, rigid bar, thermal, slack, inverse]
materials:
  wire1: {one of: [steel wire], modulus: E1, expansion: alpha1}
  wire2: {one of: [aluminium, aluminium 2014, brass, bronze, copper, stainless steel], expansion: alpha2}
givens:
  d: {si: 2..6 by 0.25 mm, us: 0.08..0.28 by 0.01 in}
  W:
    from: 50 degC*(alpha2 - alpha1)*E1*d**2
    to: 190 degC*(alpha2 - alpha1)*E1*d**2
    si: by 10 N
    us: by 10 lbf
unstated: {L: 1 m, E2: 70 GPa}
require: [alpha2 > alpha1]
structure:
  along: y
  points: {A: L, B: 0}
  fixed: [A]
  members:
    wire1: {ends: [B, A], diameter: d, count: 2, called: an outer wire}
    wire2: {ends: [B, A], diameter: d, modulus: E2, called: the middle wire}
  stages:
    loaded: {forces: {B: -W}}
    heated: {temperature: dT}
find:
  dT: {is a: temperature change, until: slack(wire2)}
statement: >
  A uniform rigid bar of weight {{ W.eq }} hangs level from three evenly spaced wires, one at each end and one at its
  middle. All three have the same unstretched length and the diameter {{ d.eq }}. The two outer wires are of
  {{ wire1.material }} ({{ E1.eq }}, {{ alpha1.eq }}), and the middle wire is of {{ wire2.material }} ({{ alpha2.eq }}).
  All three are then warmed equally.
parts stand alone: true
answers:
  sigma1: {ask: the stress <symbol> in an outer wire when the middle wire has just gone slack, is: stress(wire1)}
  dT:
    ask: the rise in temperature <symbol> at which the middle wire goes slack
    follows: sigma1/(E1*(alpha2 - alpha1))
mistakes:
  equal forces: off
  thermal term dropped: off
insight: The middle wire carries nothing when it goes slack, so its modulus plays no part in the answer.
