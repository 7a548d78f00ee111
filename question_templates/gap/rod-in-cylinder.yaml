format: 2
title: Rod standing in a hanging cylinder
difficulty: medium
topics: [determinate, gap, inverse]
materials:
  rod: {one of: [brass, bronze, steel, stainless steel], modulus: E1}
  cylinder: {one of: [aluminium, aluminium 2014, magnesium], modulus: E2}
givens:
  L: {si: 200..400 by 25 mm, us: 8..16 by 1 in}
  A1: {si: 300..700 by 20 mm^2, us: 0.5..1.1 by 0.05 in^2}
  A2: {from: 1.3*A1, to: 2.5*A1, si: by 20 mm^2, us: by 0.05 in^2}
  gap: {from: 0.001*L, to: 0.0024*L, si: by 0.05 mm, us: by 0.002 in}
# A solid round rod stays well below its buckling load.
require: [P < 0.6*pi*E1*A1**2/(4*L**2)]
structure:
  along: y
  points: {A: L + gap, B: L, C: 0}
  fixed: [B]
  members:
    rod: {ends: [C, A], area: A1, length: L, called: the rod}
    cylinder: {ends: [C, B], area: A2, kind: tube, called: the cylinder}
  gaps:
    gap: {ends: [B, A]}
  stages:
    loaded: {forces: {A: -P}}
find:
  P: {is a: force, until: closed(gap)}
symbols: {gap: s}
statement: >
  A hollow {{ cylinder.material }} cylinder ({{ A2.eq }}, {{ E2.eq }}) hangs from a rigid support at its rim $B$ and is
  closed at the bottom by a rigid plate $C$. A {{ rod.material }} rod ({{ A1.eq }}, {{ E1.eq }}) stands on that plate,
  inside the cylinder. Take the rod and the cylinder to have the same length {{ L.eq }}. A rigid cap $A$ on top of the rod
  clears the rim by {{ gap.eq }}. A force $P$ pushes the cap down. Neglect the weights of all the parts.
parts stand alone: true
answers:
  P: {ask: the force <symbol> on the cap that just closes the gap}
  sigma1: {ask: the stress <symbol> in the rod when the gap just closes, is: stress(rod)}
  sigma2: {ask: the stress <symbol> in the cylinder when the gap just closes, is: stress(cylinder)}
mistakes:
  cylinder taken as rigid:
    say: The rod is not all that deforms. The plate that it stands on moves down too, as the cylinder stretches.
    instead: {P: E1*A1*gap/L, sigma1: -E1*gap/L, sigma2: E1*A1*gap/(A2*L)}
insight: The rod and the cylinder act as springs in series, so their flexibilities add.
