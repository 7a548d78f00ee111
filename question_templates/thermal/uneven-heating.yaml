format: 2
title: Unevenly heated bar between walls
difficulty: medium
topics: [indeterminate, thermal, integration]
materials:
  bar: {one of: [steel, stainless steel, aluminium, brass, bronze, titanium], modulus: E, expansion: alpha}
givens:
  L: {si: 500..2000 by 25 mm, us: 20..80 by 1 in}
  dT: {si: 50..160 by 5 degC, us: 90..290 by 10 degF}
  n: 2 | 3 | 4
unstated: {A: 2500 mm^2}
steps:
  delta_free:
    say: If one end were free, each element would grow in proportion to its own rise in temperature, and the whole bar by
    because: delta_free == integral(alpha*dT*(x/L)**n, x, 0, L)
    is: alpha*dT*L/(n + 1)
structure:
  points: {A: 0, B: L}
  fixed: [A, B]
  members:
    bar: {ends: [A, B], area: A, called: the bar}
  stages:
    # The uniform rise that would give the same growth.
    heated: {temperature: delta_free/(alpha*L)}
symbols: {dT: '\Delta T_B'}
statement: >
  A uniform {{ bar.material }} bar $AB$ ({{ E.eq }}, {{ alpha.eq }}) of length {{ L.eq }} is fixed, free of stress,
  between two rigid walls. Its temperature then changes unevenly: at a distance $x$ from $A$, the rise is
  $\Delta T_B (x/L)^n$, where {{ dT.eq }} and {{ n.eq }}.
parts stand alone: true
answers:
  delta_free: {ask: the extension <symbol> that the bar would have if one end were free, positive: longer}
  sigma: {ask: the stress <symbol> in the bar with both ends fixed, is: stress(bar), follows: -E*delta_free/L}
mistakes:
  peak temperature throughout:
    say: Only the end of the bar has the full rise in temperature. Add up the growth of its elements.
    instead: {delta_free: alpha*dT*L}
  mean of the ends:
    say: The temperature does not vary linearly, so its average is not the mean of the two end values.
    instead: {delta_free: alpha*dT*L/2}
check:
  say: A uniform rise of the same average, $\Delta T_B/(n + 1)$, must give the same stress
  that: sigma == -E*alpha*dT/(n + 1)
insight: The temperature varies along the bar but the force cannot, so the stress is uniform and depends on the average rise.
figure: {illustration: uneven heating}
