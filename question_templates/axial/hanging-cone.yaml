format: 2
title: Cone hanging under its own weight
difficulty: medium
topics: [determinate, integration]
materials:
  cone:
    one of:
      [steel, stainless steel, aluminium, aluminium 2014, aluminium 7075, brass, bronze, copper, titanium, magnesium,
       cast iron, monel, invar]
    modulus: E
    weight: gamma
givens:
  L: {si: 1.5..2.5 by 0.001 m, us: 20..99.9 by 0.1 in}
steps:
  delta_cone:
    say: >
      A section of area $A(x)$, at a height $x$ above the tip, carries the weight $\gamma x A(x)/3$ of the cone below it.
      The stress there is therefore $\gamma x/3$, and integrating the strain gives
    because: delta_cone == integral(gamma*x/(3*E), x, 0, L)
    is: gamma*L**2/(6*E)
    unit: {si: um, us: uin}
  delta_bar:
    say: In a uniform bar the stress at a height $x$ above the lower end is $\gamma x$, and integrating the strain gives
    because: delta_bar == integral(gamma*x/E, x, 0, L)
    is: gamma*L**2/(2*E)
    unit: {si: um, us: uin}
statement: >
  A slender solid {{ cone.material }} cone of length {{ L.eq }} hangs from its base, tip down, and carries only its own
  weight. Its material has the specific weight {{ gamma.eq }} and the modulus {{ E.eq }}.
parts stand alone: true
answers:
  delta_cone: {ask: the extension <symbol> of the cone, unit: {si: um, us: uin}, positive: [longer, down]}
  delta_bar:
    ask: the extension <symbol> of a uniform bar of the same length and material, hanging under its own weight
    unit: {si: um, us: uin}
    positive: [longer, down]
    follows: 3*delta_cone
mistakes:
  whole weight at the end:
    say: The weight is spread along the length, so each section carries only the part below it.
    instead: {delta_cone: gamma*L**2/(3*E), delta_bar: gamma*L**2/E}
  cone taken for a cylinder:
    say: The part below a section is a cone, which weighs less than a cylinder on the same section.
    instead: {delta_cone: gamma*L**2/(2*E)}
check:
  say: >
    Add up the effects of thin slices instead. A slice of weight $\gamma A(x)\,\mathrm{d}x$ stretches only the
    part above it. At a height $s$ the area is $A(x)s^2/x^2$, so the slice causes the strain
    $\gamma x^2\,\mathrm{d}x/(Es^2)$ there. Integrated from $s = x$ to $s = L$, this lowers the tip by
    $\gamma (Lx - x^2)\,\mathrm{d}x/(EL)$. Integrating over all the slices, from $x = 0$ to $x = L$, gives
  that: delta_cone == gamma/(E*L)*(L**3/2 - L**3/3)
insight: The cone stretches a third as much as the bar. Neither result depends on the diameter, since the weight and the area grow with it in the same proportion.
figure: {illustration: hanging cone}
