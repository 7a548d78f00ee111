format: 2
title: Prestressed concrete
difficulty: medium
topics: [indeterminate, misfit]
givens:
  sigma0: {si: 700..1200 by 10 MPa, us: 100..175 by 1 ksi}
  n: 6..10 by 0.5
  area_ratio: 50..120 by 2
unstated: {L: 3 m, A_s: 400 mm^2, E_c: 25 GPa}
require: [sigma_c > -17 MPa]
structure:
  points: {A: 0, B: L}
  members:
    wires: {ends: [A, B], area: A_s, modulus: n*E_c, kind: wire, subscript: s, called: the steel}
    concrete: {ends: [A, B], area: area_ratio*A_s, modulus: E_c, kind: bar, subscript: c, called: the concrete}
  stages:
    released: {prestress: {wires: sigma0}}
symbols: {area_ratio: r}
statement: >
  Jacks stretch a set of steel wires to the stress {{ sigma0.eq }}, and a concrete beam of length {{ L.symbol }} is cast
  around them, with the wires placed symmetrically about its axis. Once the concrete has hardened and grips the wires,
  the jacks are released. The modulus of the steel is {{ n.eq }} times the modulus {{ E_c.symbol }} of the concrete, and
  the area of the concrete is {{ area_ratio.eq }} times the total area {{ A_s.symbol }} of the wires. Neglect creep and
  shrinkage.
parts stand alone: true
answers:
  sigma_s: {ask: the stress <symbol> in the steel after the jacks are released, is: stress(wires)}
  sigma_c: {ask: the stress <symbol> in the concrete after the jacks are released, is: stress(concrete)}
insight: The wires shorten with the concrete that they compress, and so lose part of their prestress.
figure: {illustration: prestressed beam}
