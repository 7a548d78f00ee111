format: 2
title: Bar between walls, pushed beyond full yield and unloaded
difficulty: hard
topics: [indeterminate, yield, limit load, residual stress]
materials:
  bar: {one of: [steel, high-strength steel, aluminium], modulus: E, yield: sigma_y}
givens:
  L1: {si: 100..200 by 10 mm, us: 4..8 by 0.5 in}
  L2: {from: 1.8*L1, to: 3*L1, si: by 20 mm, us: by 1 in}
  A: {si: 1400..3000 by 100 mm^2, us: 2.25..4.75 by 0.25 in^2}
  s: {from: 1.3*sigma_y*L2/E, to: 2.2*sigma_y*L2/E, si: by 0.05 mm, us: by 0.002 in}
structure:
  points: {A: 0, B: L1, C: L1 + L2}
  fixed: [A, C]
  members:
    segment1: {ends: [A, B], area: A, material: bar, kind: bar, called: segment $AB$}
    segment2: {ends: [B, C], area: A, material: bar, kind: bar, called: segment $BC$}
  stages:
    loaded: {forces: {B: P}}
    unloaded: {unload: true}
find:
  P: {is a: force, until: "ux(B, loaded) == s", say: The jack stretches $AB$ by $s$ and shortens $BC$ by the same amount.}
statement: >
  A uniform {{ bar.material }} bar $ABC$ of area {{ A.eq }} is fixed, free of stress, to rigid walls at $A$ and $C$.
  Segment $AB$ has length {{ L1.eq }} and segment $BC$ has length {{ L2.eq }}. The bar is elastic–perfectly plastic,
  with {{ E.eq }} and yield stress {{ sigma_y.eq }} in tension and compression. A jack pushes $B$ slowly towards $C$
  until $B$ has moved by {{ s.eq }}, and is then removed.
parts stand alone: true
answers:
  P: {ask: the largest force <symbol> that the jack applies}
  sigma_res: {ask: the residual stress <symbol> in the bar after the jack is removed, is: stress(segment1)}
  delta_res:
    ask: the permanent set <symbol> of $B$ after the jack is removed (positive towards $C$)
    is: ux(B)
    follows: [s - P*L1*L2/(E*A*(L1 + L2)), s - (sigma_y - sigma_res)*L1/E]
mistakes: {spring-back forgotten: {say: Both segments spring back elastically when the jack is removed., instead: {delta_res: s}}}
check:
  say: >
    Point $B$ springs back by $s - \delta_\mathrm{res}$. This recovery, multiplied by the combined stiffness of the
    segments, must equal the force removed
  that: P == E*A*(s - delta_res)*(1/L1 + 1/L2)
insight: Once both segments have yielded, the force cannot rise. Further movement adds to the permanent set, but not to the residual stress.
