format: 2
title: Pad that softens an impact
difficulty: medium
topics: [determinate, energy, dynamics]
materials:
  post: {one of: [steel, high-strength steel, aluminium], modulus: E}
  pad: {one of: [hard rubber, polypropylene, nylon], modulus: E_pad}
givens:
  L: {si: 400..700 by 25 mm, us: 16..28 by 1 in}
  A: {si: 3000..6000 by 250 mm^2, us: 4.5..9 by 0.5 in^2}
  h: {from: 3 GPa*L/E, to: 6 GPa*L/E, si: by 1 mm, us: by 0.05 in}
  # The bare post's peak stress is from 45 to 75 MPa.
  W: {from: (45 MPa)**2*A*L/(2*h*E), to: (75 MPa)**2*A*L/(2*h*E), si: by 10 N, us: by 5 lbf}
  t: {si: 20..50 by 5 mm, us: 0.75..2 by 0.125 in}
require:
  - t/E_pad > 1.5*L/E
  - factor_bare*W/A < 0.9*strength(post)
  - factor_pad*W/A < 0.9*strength(pad)
structure:
  along: y
  points: {A: 0, B: L, C: L + t}
  fixed: [A]
  members:
    post: {ends: [A, B], area: A, called: the post, subscript: post}
    pad: {ends: [B, C], area: A, called: the pad, subscript: pad}
  stages:
    loaded: {forces: {C: -W}}
steps:
  delta_bare: {say: The post shortens by, is: -uy(B), unit: {si: um, us: in}}
  factor_bare:
    say: >
      At the lowest point of a fall onto the bare post, the force is $n_\mathrm{bare}W$ and the movement is
      $n_\mathrm{bare}\delta_\mathrm{post}$. The work of the weight
      must equal the strain energy, which is half the peak force times the peak movement
    because: W*(h + factor_bare*delta_bare) == factor_bare**2*W*delta_bare/2
    is: 1 + sqrt(1 + 2*h/delta_bare)
  squeeze: {say: The pad shortens by, is: uy(B) - uy(C), unit: {si: um, us: in}}
  delta_pad:
    say: "With the pad in place, the top therefore moves down by"
    is: delta_bare + squeeze
    unit: {si: um, us: in}
  factor_pad: {say: "With the pad, the same balance of energy gives", is: 1 + sqrt(1 + 2*h/delta_pad)}
symbols:
  delta_bare: '\delta_{post}'
  squeeze: '\delta_{pad}'
  delta_pad: '\delta_{total}'
  factor_bare: 'n_{bare}'
  factor_pad: 'n_{pad}'
statement: >
  A {{ post.material }} post $AB$ ({{ L.eq }}, {{ A.eq }}, {{ E.eq }}) stands on a rigid floor. A rigid block of weight
  {{ W.eq }} falls from rest through {{ h.eq }}, first onto the bare post and then, through the same height, onto a
  {{ pad.material }} pad $BC$ ({{ E_pad.eq }}) of thickness {{ t.eq }} and the same area, laid on top of the post.
  Neglect the masses of the post and the pad, and assume that both stay linearly elastic and that no energy is lost. The
  impact factor is the peak force divided by the weight.
parts stand alone: true
answers:
  factor_bare: {ask: the impact factor <symbol> without the pad}
  factor_pad:
    ask: the impact factor <symbol> with the pad
    follows:
      - 1 + sqrt(1 + 2*h/(2*h/((factor_bare - 1)**2 - 1) + W*t/(E_pad*A)))
      - 1 + sqrt(1 + ((factor_bare - 1)**2 - 1)/(1 + E*t/(E_pad*L)))
mistakes:
  half forgotten:
    say: The force in the post grows from zero, so the strain energy is less than the peak force times the peak movement.
    instead:
      factor_bare: (1 + sqrt(1 + 4*h/delta_bare))/2
      factor_pad: (1 + sqrt(1 + 4*h/delta_pad))/2
check:
  say: >
    With the pad, the work $U_e$ of the weight must equal the strain energy $U_i$ that the peak force stores in the
    post and the pad
  that: W*(h + factor_pad*delta_pad) == (factor_pad*W)**2/(2*A)*(L/E + t/E_pad)
  called: [U_e, U_i]
insight: The pad is thin, but it shortens more than the whole post. It therefore stores most of the energy and lowers the peak force.
figure: {falling: {onto: C, peak: [factor_pad, delta_pad]}}
