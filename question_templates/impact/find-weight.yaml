format: 2
title: Falling weight found from the peak stretch
difficulty: medium
topics: [determinate, energy, dynamics, inverse]
materials:
  rod: {one of: [steel, high-strength steel, aluminium, brass, bronze], modulus: E}
givens:
  L: {si: 2..4.5 by 0.25 m, us: 80..180 by 10 in}
  A: {si: 100..400 by 20 mm^2, us: 0.15..0.6 by 0.05 in^2}
  delta: {from: 0.45*strength(rod)*L/E, to: 0.85*strength(rod)*L/E, si: by 0.1 mm, us: by 0.005 in}
  h: {from: 8*delta, to: 22*delta, si: by 5 mm, us: by 0.25 in}
require: [sigma < 0.9*strength(rod)]
structure:
  along: y
  points: {A: L, B: 0}
  fixed: [A]
  members:
    rod: {ends: [B, A], area: A, called: the rod}
  stages:
    stretched: {forces: {B: -sigma*A}}
steps:
  sigma: {say: "At the lowest point of the fall the strain in the rod is $\\delta/L$, so by Hooke’s law the stress is", is: E*delta/L}
  U:
    say: The force in the rod has grown from zero to $\sigma A$ in proportion to the stretch, so the strain energy is
    is: sigma*A*delta/2
  W:
    say: The ring is momentarily at rest, so this energy equals the work that its weight has done in falling through $h + \delta$
    because: W*(h + delta) == U
    is: U/(h + delta)
    unit: {si: N, us: lbf}
  delta_st: {is: W*L/(E*A)}
statement: >
  A {{ rod.material }} rod $AB$ ({{ L.eq }}, {{ A.eq }}, {{ E.eq }}) hangs from $A$ and has a rigid collar at its foot
  $B$. A ring of unknown weight $W$ falls from rest through {{ h.eq }} onto the collar, and the rod stretches by
  {{ delta.eq }} at the peak. Neglect the masses of the rod and the collar, and assume that the rod stays elastic and that
  no energy is lost.
parts stand alone: true
answers:
  sigma: {ask: the peak stress <symbol> in the rod, signed: true}
  W:
    ask: the weight <symbol> of the ring
    unit: {si: N, us: lbf}
    signed: false
    follows: [sigma*A*delta/(2*(h + delta)), sigma**2*A*L/(2*E*(h + delta)), sigma**2*A*L/(2*(E*h + sigma*L))]
mistakes:
  stretch left out of the fall:
    say: The weight goes on falling, and doing work, while the rod stretches.
    instead: {W: U/h}
  half forgotten:
    say: The force in the rod grows from zero, so the strain energy is less than the peak force times the peak stretch.
    instead: {U: sigma*A*delta}
  static load:
    say: That weight would give the stretch while at rest. A falling weight does more, so use a balance of energy.
    instead: {W: sigma*A}
check:
  say: >
    At rest, this weight would stretch the rod by $\delta_\mathrm{st}$. The standard impact factor for a fall through $h$
    must turn this into the peak stretch
  that: delta == delta_st*(1 + sqrt(1 + 2*h/delta_st))
insight: The peak force is many times the weight, because the rod stops the ring in a very short distance.
figure: {falling: {onto: B, peak: [delta]}}
