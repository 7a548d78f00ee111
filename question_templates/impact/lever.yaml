format: 2
title: Weight falling on a lever
difficulty: hard
topics: [determinate, rigid bar, energy, dynamics]
materials:
  rod: {one of: [steel, high-strength steel, aluminium, brass, bronze], modulus: E}
givens:
  W: {si: 200..800 by 20 N, us: 45..180 by 5 lbf}
  h: {si: 20..100 by 5 mm, us: 1..4 by 0.25 in}
  a: {si: 0.5..1.2 by 0.1 m, us: 20..48 by 4 in}
  c: {from: 1.6*a, to: 2.8*a, si: by 0.1 m, us: by 4 in}
  L: {si: 0.8..1.8 by 0.1 m, us: 32..72 by 4 in}
  A: {si: 300..1200 by 50 mm^2, us: 0.5..1.8 by 0.1 in^2}
require: [sigma < 0.9*strength(rod)]
structure:
  points: {A: [0, 0], B: [a, 0], C: [c, 0], D: [a, L]}
  rigid: [[A, B, C]]
  pins: [A, D]
  members:
    rod: {ends: [B, D], area: A, subscript: rod, called: the rod}
  stages:
    loaded: {forces: {C: [0, -W]}}
steps:
  delta_C: {say: "By similar triangles, the static movement of $C$ is", is: -uy(C), unit: {si: um, us: in}}
  factor:
    say: >
      Let $n$ be the impact factor. At the lowest point of the fall, the force at $C$ is $nW$ and the movement is
      $n\delta_\mathrm{st}$. The work of the weight
      must equal the strain energy, which is half the peak force times the peak movement
    because: W*(h + factor*delta_C) == factor**2*W*delta_C/2
    is: 1 + sqrt(1 + 2*h/delta_C)
  N: {say: The static force in the rod is multiplied by the same factor, is: factor*force(rod)}
  sigma: {say: The peak stress is, is: N/A}
symbols: {delta_C: '\delta_{st}', factor: n, N: 'N_{max}', sigma: '\sigma_{max}'}
figure:
  falling: {onto: C, weight: W, height: h}
statement: >
  A horizontal rigid bar of negligible mass is pinned at $A$ and hangs from a {{ rod.material }} rod $BD$ ({{ L.eq }},
  {{ A.eq }}, {{ E.eq }}) at {{ a.eq }} from the pin. A rigid block of weight {{ W.eq }} falls from rest through
  {{ h.eq }} onto the bar at $C$, {{ c.eq }} from the pin. Neglect the mass of the rod, and assume that it stays elastic
  and that no energy is lost.
parts stand alone: true
answers:
  factor: {ask: the impact factor <symbol> (the peak movement of $C$ divided by its movement under the same weight at rest)}
  N: {ask: the peak force <symbol> in the rod, signed: true}
  sigma: {ask: the peak stress <symbol> in the rod, signed: true}
mistakes:
  stretch for drop:
    say: The weight moves with the point where it lands, which does not move by the same amount as the end of the rod.
    instead: {delta_C: elongation(rod)}
  fall ignored:
    say: A factor of 2 holds for a load applied suddenly with no fall. This weight also does work while it falls.
    instead: {factor: 2}
  half forgotten:
    say: The force in the rod grows from zero, so the strain energy is less than the peak force times the peak stretch.
    instead: {factor: (1 + sqrt(1 + 4*h/delta_C))/2}
check:
  say: >
    At the lowest point, the work $U_e$ of the weight must equal the strain energy $U_i$ that the peak stress stores
    in the rod
  that: W*(h + factor*delta_C) == sigma**2*A*L/(2*E)
  called: [U_e, U_i]
insight: The rod must store the energy of the fall wherever the weight lands, so its peak stress hardly depends on $c/a$.
