format: 2
title: Stepped bar whose end is jacked and let go
materials:
  bar: {one of: [steel], modulus: E, yield: sigma_y}
givens:
  L1: {si: 400..600 by 50 mm, us: 16..24 by 2 in}
  L2: {si: 300..500 by 50 mm, us: 12..20 by 2 in}
  d1: {si: 28..36 by 2 mm, us: 1 1/4..1 1/2 by 1/8 in}
  s: {si: 2.5..3 by 0.25 mm, us: 3/32..1/8 by 1/32 in}
structure:
  points: {A: 0, B: L1, C: L1 + L2}
  fixed: [A, C]
  members:
    bar1: {ends: [A, B], diameter: d1, material: bar}
    bar2: {ends: [B, C], diameter: d1, material: bar}
  stages:
    pulled: {move: {C: s}}
    released: {release: [C]}
statement: >
  A jack pulls the end $C$ of the {{ bar.material }} bar out by {{ s.eq }}, and is then removed.
answers:
  P: {ask: the largest force in the bar, is: "force(bar1, pulled)"}
  delta_res: {ask: the permanent set, is: ux(C)}
  u_B: {ask: the permanent movement of $B$, is: ux(B)}
