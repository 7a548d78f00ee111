format: 2
title: Heating one bar of a determinate truss
difficulty: medium
topics: [concept, determinate, thermal, truss]
unstated: {b: 800 mm, h: 600 mm, A: 1000 mm^2, E: 200 GPa, alpha: 12e-6 /degC, dT: 40 degC}
structure:
  points: {A: [0, h], B: [0, 0], C: [b, 0]}
  pins: [A, B]
  members:
    tie: {ends: [A, C], area: A, modulus: E, expansion: alpha, kind: bar, called: bar $AC$}
    strut: {ends: [B, C], area: A, modulus: E, kind: bar, called: bar $BC$}
  stages:
    heated: {temperature: {tie: dT}}
statement: >
  Two weightless bars are pinned to a wall at $A$ and $B$ and to each other at $C$. Bar $BC$ is horizontal, and no load
  acts. Bar $AC$ alone is then heated. All movements are small.
parts stand alone: true
answers:
  stressed:
    ask: In what state is bar $AC$ after heating?
    choices:
      free of stress: abs(stress(tie)) < 1 kPa
      in compression: {is: stress(tie) < -1 kPa, say: Write the equilibrium of joint C. Can two bars at an angle balance each other?}
      in tension: {is: stress(tie) > 1 kPa, say: A bar that grows with heat is not being pulled. Write the equilibrium of joint C.}
    explain: >
      Take joint $C$ as a free body. No load acts, and only the force in bar $AC$ could have a vertical component, so
      $\Sigma F_y = 0$ makes that force zero. Then $\Sigma F_x = 0$ makes the force in bar $BC$ zero too. Nothing resists the expansion.
  moves:
    ask: Which way does joint $C$ move?
    choices:
      straight down: uy(C) < 0 and abs(ux(C)) < -0.001*uy(C)
      along the line of $AC$: {is: false, say: That would change the length of bar BC.}
      straight away from the wall: {is: false, say: That would change the length of bar BC.}
      it does not move: {is: false, say: "Bar AC grows, and both bars can swing about their pins.", last: true}
    explain: >
      Bar $BC$ is neither stressed nor heated, so it keeps its length. Joint $C$ can then only swing about $B$, at right
      angles to $BC$, so it moves vertically. Moving up would shorten bar $AC$, and moving down would lengthen it.
      The heated bar lengthens, so $C$ moves down.
insight: A change in temperature moves the joints of a statically determinate truss, but causes no stress in it.
figure: {hide: [b, h, tie, strut]}
