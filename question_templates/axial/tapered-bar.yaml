format: 2
title: Tapered bar in tension
difficulty: medium
topics: [determinate, integration]
materials:
  bar: {one of: [steel, stainless steel, aluminium, brass, bronze], modulus: E}
givens:
  L: {si: 500..1500 by 50 mm, us: 20..60 by 2 in}
  d1: {si: 16..36 by 2 mm, us: 0.625..1.5 by 0.125 in}
  d2: {from: 1.6*d1, to: 2.5*d1, si: by 2 mm, us: by 0.125 in}
  P: {from: 0.25*strength(bar)*d1**2, to: 0.6*strength(bar)*d1**2, si: by 2 kN, us: by 0.5 kip}
require: [sigma_max < 0.9*strength(bar)]
steps:
  A_min: {say: "Every section carries the same force, so the stress is largest at the narrow end, where the area is", is: "pi*min(d1, d2)**2/4"}
  sigma_max: {say: The stress there is, is: P/A_min}
  delta:
    say: >
      At a distance $x$ from end $A$ the diameter is $d(x) = d_1 + x(d_2 - d_1)/L$. An element there, of area
      $A(x) = \pi d(x)^2/4$, stretches by $P\,\mathrm{d}x/[EA(x)]$. Integrating along the bar gives
    because: delta == integral(4*P/(pi*E*(d1 + (d2 - d1)*x/L)**2), x, 0, L)
    is: 4*P*L/(pi*E*d1*d2)
statement: >
  A solid round {{ bar.material }} bar $AB$ ({{ E.eq }}) of length {{ L.eq }} tapers linearly from diameter
  {{ d1.eq }} at $A$ to {{ d2.eq }} at $B$. It carries an axial pull {{ P.eq }}.
parts stand alone: true
answers:
  sigma_max: {ask: the largest normal stress <symbol> on a cross-section of the bar, signed: true}
  delta: {ask: the extension <symbol> of the bar, positive: longer, follows: 4*sigma_max*A_min*L/(pi*E*d1*d2)}
mistakes:
  mean diameter:
    say: The thin end stretches more than the thick end saves, so the mean diameter will not do. Integrate along the bar.
    instead: {delta: 16*P*L/(pi*E*(d1 + d2)**2)}
  mean area:
    say: The extension depends on the reciprocal of the area, so the mean of the end areas will not do. Integrate along the bar.
    instead: {delta: 8*P*L/(pi*E*(d1**2 + d2**2))}
  diameter taken for radius:
    say: The sizes given are diameters. Check the formula that you used for the area of a circle.
    instead: {A_min: "pi*min(d1, d2)**2", delta: P*L/(pi*E*d1*d2)}
check:
  say: The bar must stretch more than a uniform bar of diameter $d_2$, and less than one of diameter $d_1$
  that: 4*P*L/(pi*E*d2**2) < delta < 4*P*L/(pi*E*d1**2)
  called: ['\delta_{thick}', '\delta_{thin}']
insight: The bar stretches as much as a uniform one whose diameter is the geometric mean of those at its ends.
figure: {illustration: tapered bar}
