format: 2
title: Weight falling on a stepped post
difficulty: medium
topics: [determinate, energy, dynamics]
materials:
  post: {one of: [steel, high-strength steel, aluminium, brass, bronze], modulus: E}
givens:
  L1: {si: 200..400 by 50 mm, us: 8..16 by 2 in}
  A1: {si: 3000..6000 by 200 mm^2, us: 4.6..9 by 0.2 in^2}
  L2: {si: 150..300 by 50 mm, us: 6..12 by 2 in}
  A2: {from: 0.5*A1, to: 0.75*A1, si: by 100 mm^2, us: by 0.2 in^2}
  h: {from: 3 GPa*(L1 + L2)/E, to: 6 GPa*(L1 + L2)/E, si: by 1 mm, us: by 0.05 in}
  # The peak stress is from 60 to 100 MPa.
  W:
    from: (60 MPa*A2)**2*(L1/A1 + L2/A2)/(2*h*E)
    to: (100 MPa*A2)**2*(L1/A1 + L2/A2)/(2*h*E)
    si: by 10 N
    us: by 5 lbf
require: [-sigma_max < 0.9*strength(post)]
structure:
  along: y
  points: {A: 0, B: L1, C: L1 + L2}
  fixed: [A]
  members:
    segment1: {ends: [A, B], area: A1, material: post, kind: post, called: segment $AB$}
    segment2: {ends: [B, C], area: A2, material: post, kind: post, called: segment $BC$}
  stages:
    loaded: {forces: {C: -W}}
steps:
  delta_st: {say: "Their shortenings add, so the top moves down by", is: -uy(C), unit: {si: um, us: in}}
  sigma_st:
    say: Both segments carry the same force, so the thinner one has the larger stress. Its static stress is
    is: -W/min(A1, A2)
  factor:
    say: >
      Let $n$ be the impact factor. At the lowest point of the fall, the force on the top is $nW$ and the movement is
      $n\delta_\mathrm{st}$. The work of the weight
      must equal the strain energy, which is half the peak force times the peak movement
    because: W*(h + factor*delta_st) == factor**2*W*delta_st/2
    is: 1 + sqrt(1 + 2*h/delta_st)
  sigma_max: {say: The peak stress is $n$ times as large, is: factor*sigma_st}
symbols: {factor: n}
statement: >
  A stepped {{ post.material }} post ({{ E.eq }}) stands on a rigid floor. Its lower segment $AB$ ({{ L1.eq }},
  {{ A1.eq }}) carries a thinner upper segment $BC$ ({{ L2.eq }}, {{ A2.eq }}). A rigid block of weight {{ W.eq }} falls
  from rest through {{ h.eq }} onto the top. Neglect the mass of the post, and assume that it stays elastic and that no
  energy is lost.
parts stand alone: true
answers:
  factor: {ask: the impact factor <symbol> (the peak movement of the top divided by its movement under the same weight at rest)}
  sigma_max: {ask: "the peak stress <symbol> in the more highly stressed segment", signed: true}
mistakes:
  fall ignored:
    say: A factor of 2 holds for a load applied suddenly with no fall. This weight also does work while it falls.
    instead: {factor: 2}
  half forgotten:
    say: The force in the post grows from zero, so the strain energy is less than the peak force times the peak movement.
    instead: {factor: (1 + sqrt(1 + 4*h/delta_st))/2}
check:
  say: >
    At the lowest point, the work $U_e$ of the weight must equal the strain energy $U_i$ of the two segments, each
    of which carries the force $\sigma_\mathrm{max}A_2$
  that: W*(h + factor*delta_st) == (sigma_max*A2)**2/(2*E)*(L1/A1 + L2/A2)
  called: [U_e, U_i]
insight: The stiffer the post, the shorter the distance in which it stops the weight, and the larger the impact factor.
figure: {falling: {onto: C, peak: [factor, delta_st]}}
