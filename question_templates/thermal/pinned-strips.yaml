format: 2
title: Shear in the pins of three strips
difficulty: medium
topics: [indeterminate, thermal, shear]
materials:
  strip1: {one of: [steel, stainless steel, copper], modulus: E1, expansion: alpha1}
  strip2: {one of: [aluminium, aluminium 2014, magnesium], modulus: E2, expansion: alpha2}
givens:
  b: {si: 40..70 by 5 mm, us: 1.5..2.75 by 0.25 in}
  t1: {si: 5..12 by 1 mm, us: 0.25..0.5 by 0.0625 in}
  t2: {from: 1.3*t1, to: 2.5*t1, si: by 1 mm, us: by 0.125 in}
  d_pin: {from: 0.22*b, to: 0.36*b, si: by 1 mm, us: by 0.0625 in}
  dT: {si: -50..80 by 5 degC, us: -90..150 by 10 degF, not: 0}
unstated: {L: 400 mm}
require: [abs(dT) > 22 degC, tau < 130 MPa, alpha2 > 1.3*alpha1]
structure:
  points: {A: 0, B: L}
  members:
    strip1: {ends: [A, B], width: b, thickness: t1, count: 2, called: an outer strip}
    strip2: {ends: [A, B], width: b, thickness: t2, called: the middle strip}
  stages:
    heated: {temperature: dT}
steps:
  A_pin: {say: The cross-sectional area of a pin is, is: pi*d_pin**2/4}
  tau:
    say: The force in the middle strip crosses two sections of each pin, so the average shear stress is
    is: abs(force(strip2))/(2*A_pin)
statement: >
  A {{ strip2.material }} strip ({{ E2.eq }}, {{ alpha2.eq }}) of thickness {{ t2.eq }} lies between two
  {{ strip1.material }} strips ({{ E1.eq }}, {{ alpha1.eq }}), each of thickness {{ t1.eq }}. All three have the width
  {{ b.eq }}. At each end, a close-fitting pin of diameter {{ d_pin.eq }} passes through all three. The strips are free
  of stress until their temperature {{ dT.change }}. Treat the pins as rigid, and neglect the holes.
parts stand alone: true
answers:
  N2: {ask: the axial force <symbol> in the middle strip, is: force(strip2)}
  tau: {ask: the magnitude of the average shear stress <symbol> in a pin, follows: abs(N2)/(2*A_pin)}
mistakes:
  single shear:
    say: Count the sections of a pin that the force of the middle strip has to cross.
    instead: {tau: abs(force(strip2))/A_pin}
insight: Each pin is in double shear, and each of its two sections carries the force of one outer strip.
figure: {pinned: d_pin}
