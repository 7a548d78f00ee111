format: 2
title: Strain along a diagonal
difficulty: medium
topics: [strain]
givens:
  b: {si: 60..200 by 5 mm, us: 2.5..8 by 0.25 in}
  h: {from: 0.4*b, to: 0.9*b, si: by 5 mm, us: by 0.125 in}
  eps_x: 300..2000 by 50 microstrain
steps:
  L_d: {say: The length of the diagonal is, is: sqrt(b**2 + h**2)}
  delta: {say: "With one end of the diagonal held, the other moves parallel to the side $b$ by", is: eps_x*b}
  eps_d:
    say: "The diagonal lengthens by the component of $\\delta$ along it. By similar triangles,"
    because: eps_d*L_d == delta*b/L_d
    is: delta*b/L_d**2
    unit: microstrain
  phi:
    say: The component of $\delta$ across the diagonal turns it through the small angle $\phi$
    because: phi*L_d == abs(delta)*h/L_d
    is: abs(delta)*h/L_d**2
    unit: mrad
symbols: {eps_x: '\varepsilon_x', eps_d: '\varepsilon_d'}
statement: >
  A rectangular block has width {{ b.eq }} and height {{ h.eq }}. It undergoes a small uniform strain
  {{ eps_x.eq }} along its width, while its height does not change and its corners stay square.
parts stand alone: true
answers:
  eps_d: {ask: the normal strain <symbol> along a diagonal of the block, unit: microstrain, positive: longer}
  phi: {ask: the magnitude of the angle <symbol> through which a diagonal turns, unit: mrad, follows: abs(eps_d)*h/b}
mistakes:
  strain resolved as a vector:
    say: Strain does not resolve as a force does. Resolve the movement of the corner, and divide by the diagonal’s own length.
    instead: {eps_d: eps_x*b/L_d, phi: abs(eps_x)*h/L_d}
  sides exchanged:
    say: Check which side of the block is stretched, and which angle the diagonal makes with that side.
    instead: {eps_d: eps_x*h**2/L_d**2}
check:
  say: The components $\varepsilon_d L_d$ and $\phi L_d$ are at right angles, and their resultant must be the movement $\varepsilon_x b$ of the corner
  that: eps_x == L_d*sqrt(eps_d**2 + phi**2)/b
insight: A line at an angle $\theta$ to the side $b$ has the strain $\varepsilon_x \cos^2\theta$, whatever the size of the block.
figure: {illustration: stretched block}
