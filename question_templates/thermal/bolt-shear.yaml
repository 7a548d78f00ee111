format: 2
title: Shear in the clevis bolt of a cooled rod
difficulty: medium
topics: [indeterminate, thermal, shear, inverse]
materials:
  rod: {one of: [steel, stainless steel, aluminium, brass, bronze], modulus: E, expansion: alpha}
givens:
  d: {si: 18..40 by 1 mm, us: 0.75..1.625 by 0.125 in}
  d_bolt: {from: 0.4*d, to: 0.6*d, si: by 1 mm, us: by 0.0625 in}
  tau: {si: 55..130 by 1 MPa, us: 8..19 by 0.1 ksi}
unstated: {L: 800 mm}
require: [dT_drop > 10 degC, dT_drop < 70 degC]
structure:
  points: {A: 0, B: L}
  fixed: [A, B]
  members:
    rod: {ends: [A, B], diameter: d, called: the rod}
  stages:
    cooled: {temperature: -dT_drop}
steps:
  A_shear: {say: "The bolt is sheared across two sections, whose total area is", is: 2*pi*d_bolt**2/4}
find:
  dT_drop:
    is a: temperature change
    until: force(rod) == tau*A_shear
    say: "The shear stress on that area balances the force in the rod:"
symbols: {d_bolt: d_b}
statement: >
  A round {{ rod.material }} rod $AB$ ({{ d.eq }}, {{ E.eq }}, {{ alpha.eq }}) is held, free of stress, between two
  rigid walls. It is fixed at $A$. At $B$ it ends in an eye, which is held in a clevis by a close-fitting bolt of
  diameter {{ d_bolt.eq }}, in double shear. The rod is then cooled until the average shear stress in the bolt is
  {{ tau.eq }}. Treat the eye, the clevis and the bolt as rigid.
parts stand alone: true
answers:
  N: {ask: the final axial force <symbol> in the rod, is: force(rod)}
  dT_drop: {ask: "the fall in temperature <symbol> that is needed, as a positive number"}
mistakes:
  thermal term dropped: off
  single shear:
    say: Count the sections of the bolt that the force of the rod has to cross.
    instead: {A_shear: pi*d_bolt**2/4}
check:
  say: >
    A rod that is cooled between walls has the stress $E\alpha\Delta T_\mathrm{drop}$, and the
    bolt carries its force on two sections
  that: tau == E*alpha*dT_drop*d**2/(2*d_bolt**2)
insight: A longer rod tries to shrink more but is more flexible in the same proportion, so its length does not matter.
figure: {clevis: {at: B, bolt: d_bolt}}
