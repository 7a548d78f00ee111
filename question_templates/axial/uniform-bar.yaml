format: 2
title: Uniform bar in tension
difficulty: easy
topics: [determinate, energy]
materials:
  bar: {one of: [steel, stainless steel, aluminium, brass, bronze, titanium], modulus: E}
givens:
  L: {si: 0.8..3 by 0.1 m, us: 30..120 by 6 in}
  A: {si: 200..900 by 25 mm^2, us: 0.3..1.4 by 0.05 in^2}
  P: {from: 0.25*strength(bar)*A, to: 0.7*strength(bar)*A, si: by 2 kN, us: by 0.5 kip}
structure:
  points: {A: 0, B: L}
  fixed: [A]
  members:
    bar: {ends: [A, B], area: A, called: the bar}
  stages:
    loaded: {forces: {B: P}}
steps:
  k: {say: The stiffness is the load per unit of extension, is: P/elongation(bar)}
statement: >
  A uniform {{ bar.material }} bar $AB$ ({{ E.eq }}) of length {{ L.eq }} and cross-sectional area {{ A.eq }} is fixed at
  $A$. An axial pull at $B$ rises slowly to {{ P.eq }}.
parts stand alone: true
answers:
  sigma: {ask: the stress <symbol> in the bar, is: stress(bar)}
  delta: {ask: the extension <symbol> of the bar, is: elongation(bar)}
  k: {ask: the axial stiffness <symbol> of the bar, follows: [P/delta, sigma*A/delta]}
  U: {ask: the strain energy <symbol> stored in the bar, is: energy(bar), unit: {si: J, us: lbf*in}, follows: [P*delta/2, P**2/(2*k)]}
mistakes:
  full load throughout:
    say: The load grows from zero as the bar stretches, so its work is less than the final load times the extension.
    instead: {U: P*elongation(bar)}
insight: Under a given load the stress depends only on the area, while the extension also depends on the length and the modulus.
