format: 2
title: Which hanger has the larger stress
difficulty: medium
topics: [concept, indeterminate, rigid bar]
givens:
  a1: {si: 300..600 by 50 mm, us: 12..24 by 2 in}
  a2: {from: 1.4*a1, to: 2*a1, si: by 50 mm, us: by 2 in}
  L1: {si: 300..600 by 50 mm, us: 12..24 by 2 in}
  L2: {from: 1.1*L1, to: 2.3*L1, si: by 50 mm, us: by 2 in}
unstated: {A1: 300 mm^2, A2: 300 mm^2, E: 200 GPa, P: 10 kN, b: 250 mm}
steps:
  ratio1: a1/L1
  ratio2: a2/L2
symbols: {ratio1: r_1, ratio2: r_2}
structure:
  points: {A: [0, 0], B: [a1, 0], C: [a2, 0], D: [a2 + b, 0], F: [a1, L1], G: [a2, L2]}
  rigid: [[A, B, C, D]]
  pins: [A, F, G]
  members:
    rod1: {ends: [B, F], area: A1, modulus: E}
    rod2: {ends: [C, G], area: A2, modulus: E}
  stages:
    loaded: {forces: {D: [0, -P]}}
statement: >
  A rigid bar is pinned at $A$. It hangs from rod $BF$ ({{ L1.eq }}) at {{ a1.eq }} from the pin, and from rod
  $CG$ ({{ L2.eq }}) at {{ a2.eq }}. The rods are of the same material. They are free of stress until a
  load {{ P.symbol }} is hung at $D$, and they stay elastic.
parts stand alone: true
answers:
  stretch:
    ask: Which rod lengthens more?
    choices:
      rod $BF$: {is: elongation(rod1) > elongation(rod2), say: Sketch the bar after it has turned about the pin.}
      rod $CG$: elongation(rod2) > elongation(rod1)
      neither, as they lengthen equally: {is: false, say: The bar turns about the pin; it does not stay level., last: true}
    explain:
      - >
        The rigid bar turns about $A$ through a small angle $\theta$. A rod at the distance $a$ from the pin then
        lengthens by $\delta = a\theta$, so the farther rod lengthens more:
      - compare: [a2, a1]
  stressed:
    ask: Which rod has the larger stress?
    choices:
      rod $BF$: {is: stress(rod1) > stress(rod2), say: "Stress follows strain, which is the change in length over the length."}
      rod $CG$: {is: stress(rod2) > stress(rod1), say: "Stress follows strain, which is the change in length over the length."}
      it depends on their areas:
        is: false
        say: The turn of the bar fixes the ratio of the strains, whatever the areas are.
        last: true
    explain:
      - >
        With the bar turned through $\theta$, the stress in a rod is $\sigma = E\delta/L = E\theta a/L$. Both rods have
        the same $E$ and $\theta$, so the one with the larger ratio $r = a/L$ has the larger stress:
      - compare: [ratio1, ratio2]
insight: The areas decide how far the bar turns, but not the ratio of the two stresses.
figure: {hide: [b]}
