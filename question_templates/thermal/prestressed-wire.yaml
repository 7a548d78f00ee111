format: 2
title: Prestressed wire between walls
difficulty: easy
topics: [indeterminate, thermal, misfit, slack]
materials:
  wire: {one of: [steel wire, stainless steel, aluminium, brass, bronze], modulus: E, expansion: alpha}
givens:
  sigma0: {si: 40..150 by 5 MPa, us: 6..22 by 0.5 ksi}
  T0: {si: 12..28 by 1 degC, us: 55..80 by 1 degF, reading: true}
  T1: {si: -25..55 by 5 degC, us: -10..130 by 5 degF, reading: true}
unstated: {L: 1 m, A: 3 mm^2}
require: [taut(wire), abs(T1 - T0) > 9 degC, T_slack - T0 > 15 degC]
structure:
  points: {A: 0, B: L}
  fixed: [A, B]
  members:
    wire: {ends: [A, B], area: A, called: the wire}
  stages:
    stretched: {prestress: {wire: sigma0}}
    heated: {temperature: T1 - T0}
find:
  T_slack: {vary: T1, from: T0, until: slack(wire)}
symbols: {T1: T_f}
statement: >
  A {{ wire.material }} wire ({{ E.eq }}, {{ alpha.eq }}) is stretched between two rigid walls, $A$ and $B$. At
  {{ T0.eq }} it carries the tensile stress {{ sigma0.eq }}. The wire is then brought to {{ T1.eq }}.
parts stand alone: true
answers:
  sigma: {ask: "the stress <symbol> in the wire at {{ T1 }}", is: stress(wire)}
  T_slack:
    ask: the temperature <symbol> at which the stress in the wire falls to zero
    follows: T1 + sigma/(E*alpha)
check:
  say: Work backwards from the slack wire. Cooling it from there to $T_f$ must give the same stress
  that: sigma == E*alpha*(T_slack - T1)
insight: While the wire is taut, each degree of warming takes $E\alpha$ off its stress, whatever its length or diameter.
