format: 2
title: Stresses on an inclined plane
difficulty: easy
topics: [determinate, shear]
materials:
  bar: {one of: [steel, aluminium, brass, bronze]}
givens:
  b: {si: 20..60 by 1 mm, us: 0.75..2.5 by 0.125 in}
  theta: 20..70 by 5 deg
  P: {from: 30 MPa*b**2, to: 140 MPa*b**2, si: by 2 kN, us: by 0.5 kip}
require: [sigma < 0.8*strength(bar)]
steps:
  A: {say: The area of the cross-section is, is: b**2}
  sigma: {say: The stress on it is, is: P/A}
  A_theta: {say: The area of the inclined plane is, is: A/sin(theta)}
  sigma_n:
    say: The normal stress on that plane balances the component of the load at right angles to it
    because: sigma_n*A_theta == P*sin(theta)
    is: P*sin(theta)/A_theta
  tau:
    say: The shear stress balances the component of the load along the plane
    because: tau*A_theta == abs(P*cos(theta))
    is: abs(P*cos(theta))/A_theta
symbols: {A_theta: 'A_\theta'}
statement: >
  A {{ bar.material }} bar with a square cross-section of side {{ b.eq }} carries an axial pull {{ P.eq }}. A plane,
  perpendicular to two of its faces, cuts through the bar at the angle {{ theta.eq }} to its axis.
parts stand alone: true
answers:
  sigma: {ask: the normal stress <symbol> on a cross-section of the bar, signed: true}
  sigma_n: {ask: the normal stress <symbol> on the inclined plane, signed: true, follows: sigma*sin(theta)**2}
  tau:
    ask: the magnitude of the shear stress <symbol> on the inclined plane
    follows: [abs(sigma*sin(theta)*cos(theta)), sqrt(sigma_n*(sigma - sigma_n))]
mistakes:
  angle from the cross-section:
    say: The angle is measured from the axis of the bar, not from its cross-section.
    instead: {sigma_n: sigma*cos(theta)**2}
  area not inclined:
    say: The inclined plane has a larger area than the cross-section.
    instead: {sigma_n: sigma*sin(theta), tau: abs(sigma*cos(theta))}
check:
  say: The resultant of the normal and shear forces on the inclined plane must balance the load
  that: P == A_theta*sqrt(sigma_n**2 + tau**2)
insight: A purely axial load causes shear on inclined planes, and the shear stress is largest at 45° to the axis.
figure: {illustration: inclined plane}
