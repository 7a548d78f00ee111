format: 2
title: A hanging rod
materials:
  rod: {one of: [steel], modulus: E, weight: gamma}
givens:
  L: {si: 40..90 by 5 m, us: 150..300 by 10 ft}
  A: {si: 300..600 by 50 mm^2, us: 0.5..1 by 0.1 in^2}
  P: {si: 5..12 by 0.5 kN, us: 1..3 by 0.1 kip}
structure:
  along: y
  points: {A: L, B: 0}
  fixed: [A]
  members: {rod: {ends: [A, B], area: A, material: rod}}
  stages: {loaded: {forces: {B: -P}}}
statement: >
  A {{ rod.material }} rod ({{ L.eq }}, {{ A.eq }}, {{ E.eq }}, {{ gamma.eq }}) hangs from $A$. It carries its own weight,
  and a load {{ P.eq }} at $B$.
answers:
  sigma: {ask: the largest stress, is: stress(rod)}
  delta: {ask: the extension, is: elongation(rod)}
  more:
    ask: which stretches the rod more
    choices: {the load: P/A > stress(rod)/3, the weight: P/A < stress(rod)/3}
    explain:
      - "Half of the weight counts, so the two are level where the load gives a third of the largest stress:"
      - compare: [P/A, sigma/3]
check:
  say: The extension is the mean strain times the length
  that: delta == (sigma + P/A)*L/(2*E)
