format: 2
title: Mass whirling on a wire
difficulty: medium
topics: [determinate, dynamics]
materials:
  wire: {one of: [steel wire], modulus: E}
givens:
  m: {si: 2..12 by 0.5 kg, us: 0.15..0.8 by 0.05 slug}
  g: {si: 9.81 m/s^2, us: 32.2 ft/s^2}
  L: {si: 0.8..2.4 by 0.1 m, us: 2.5..8 by 0.5 ft}
  d: {si: 0.5..1.2 by 0.1 mm, us: 0.02..0.05 by 0.002 in}
  theta: 20..60 by 5 deg
require: [sigma < 0.6*strength(wire)]
steps:
  N:
    say: The body neither rises nor falls, so the vertical component of the tension carries its weight
    because: N*cos(theta) == m*g
    is: m*g/cos(theta)
    unit: {si: N, us: lbf}
  A: {say: The cross-sectional area of the wire is, is: pi*d**2/4}
  sigma: {say: The stress in it is, is: N/A}
  delta: {say: "By Hooke’s law, the extension of the wire is", is: sigma*L/E}
  omega:
    say: The horizontal component of the tension keeps the body on a circle of radius $L\sin\theta$
    because: N*sin(theta) == m*omega**2*L*sin(theta)
    is: sqrt(N/(m*L))
statement: >
  A small body of mass {{ m.eq }} hangs from a fixed point by a {{ wire.material }} wire ({{ E.eq }}) of length
  {{ L.eq }} and diameter {{ d.eq }}. It circles steadily in a horizontal plane, with the wire at {{ theta.eq }} to the
  vertical. Take {{ g.eq }}, neglect the mass of the wire, and use its unstretched length for the geometry.
parts stand alone: true
answers:
  sigma: {ask: the stress <symbol> in the wire, signed: true}
  delta: {ask: the extension <symbol> of the wire, positive: longer}
  omega: {ask: the angular speed <symbol> of the body about the vertical axis, follows: sqrt(sigma*A/(m*L))}
mistakes:
  weight alone:
    say: The wire does more than hold up the weight, because it also pulls the body round its circle.
    instead: {N: m*g}
  weight resolved along the wire:
    say: The body accelerates towards the axis, so the forces along the wire do not balance. Those along the vertical do.
    instead: {N: m*g*cos(theta)}
  diameter taken for radius:
    say: The size given is a diameter. Check the formula that you used for the area of a circle.
    instead: {A: pi*d**2}
check:
  say: >
    Resolve at right angles to the wire, so that the tension drops out:
    $mg\sin\theta = m\omega^2L\sin\theta\cos\theta$. This gives
  that: omega == sqrt(g/(L*cos(theta)))
insight: The angular speed depends on the length and the angle of the wire, but not on the mass.
figure: {illustration: whirling mass}
