format: 2
title: Bolt and sleeve, tightened before a change of temperature
difficulty: hard
topics: [indeterminate, misfit, thermal]
materials:
  bolt: {one of: [alloy steel], modulus: E1, expansion: alpha1}
  sleeve: {one of: [aluminium, aluminium 2014, brass, bronze, copper], modulus: E2, expansion: alpha2}
givens:
  L: {si: 200..600 by 25 mm, us: 8..24 by 1 in}
  A1: {si: 110..320 by 10 mm^2, us: 0.2..0.5 by 0.02 in^2}
  A2: {from: 2*A1, to: 4*A1, si: by 20 mm^2, us: by 0.05 in^2}
  pitch: {si: 1.25 | 1.5 | 1.75 | 2 | 2.5 mm, us: 0.05 | 0.0625 | 0.08 | 0.1 in}
  turns: 0.25 | 0.5 | 0.75
  dT: {si: -50..90 by 5 degC, us: -90..160 by 10 degF, not: 0}
require: [compressed(sleeve), abs(dT) > 18 degC]
prefer: [pitch < 0.2*sqrt(A1)]  # no coarser than a real thread
structure:
  points: {A: 0, B: L}
  members:
    bolt: {ends: [A, B], area: A1, called: the bolt}
    sleeve: {ends: [A, B], area: A2, only: compression, called: the sleeve}
  stages:
    tightened: {tighten: {bolt: turns*pitch}}
    heated: {temperature: dT}
symbols: {turns: n, pitch: p, sigma1_cold: '\sigma_{1,\mathrm{tight}}'}
statement: >
  A {{ bolt.material }} bolt ({{ A1.eq }}, {{ E1.eq }}, {{ alpha1.eq }}) passes through a {{ sleeve.material }} sleeve
  ({{ A2.eq }}, {{ E2.eq }}, {{ alpha2.eq }}) between two thin rigid washers. The bolt and the sleeve have the working
  length {{ L.eq }}, and the single-start thread has the pitch {{ pitch.eq }}. From just snug, the nut is tightened by
  {{ turns.symbol }} = {{ turns.fraction }} {% if turns > 1 %}turns{% else %}turn{% endif %}. The temperature of the
  whole assembly then {{ dT.change }}.
parts stand alone: true
answers:
  sigma1_cold:
    ask: the stress <symbol> in the bolt after tightening, before the temperature changes
    is: stress(bolt, tightened)
  sigma1: {ask: the stress <symbol> in the bolt after the change of temperature, is: stress(bolt)}
  sigma2: {ask: the stress <symbol> in the sleeve after the change of temperature, is: stress(sleeve)}
insight: The sleeve expands more per degree than the bolt, so heating tightens the joint and cooling loosens it.
