format: 2
title: What sets the force of an impact
difficulty: medium
topics: [concept, determinate, energy, dynamics]
unstated: {W: 200 N, h: 50 mm, L: 500 mm, A: 3000 mm^2, E: 200 GPa}
structure:
  along: y
  points: {A: 0, B: L}
  fixed: [A]
  members:
    post: {ends: [A, B], area: A, modulus: E, kind: post, called: the post}
  stages:
    loaded: {forces: {B: -W}}
statement: >
  A rigid block of weight {{ W.symbol }} falls from rest through the height {{ h.symbol }} onto a uniform post. Neglect
  the mass of the post, and assume that it stays elastic and that no energy is lost.
parts stand alone: true
answers:
  gentler:
    ask: Which change would lower the peak force in the post?
    choices:
      a longer post: true
      a post of larger area: {is: false, say: "That lowers the stress, but it stops the block in a shorter distance."}
      a material of larger modulus: {is: false, say: That stops the block in a shorter distance.}
      none of these: {is: false, say: The peak force depends on the distance in which the block is stopped., last: true}
    explain: >
      Let the peak force $P$ shorten the post by $\delta$. At the lowest point the block is at rest, so the work of its
      weight equals the strain energy of the post: $W(h + \delta) = P\delta/2$. Hence $P = 2W(1 + h/\delta)$, and the
      force is lower if the block is stopped in a longer distance $\delta$. That takes a post of greater flexibility
      $L/(EA)$: a longer one, or one of smaller modulus $E$ or area $A$.
  sudden:
    ask: What is the peak force if the block is released while just touching the post, so that $h = 0$?
    choices:
      $2W$: true
      $W$: {is: false, say: The block is still moving when the force in the post first equals its weight.}
      $W/2$: {is: false, say: The post must at least hold the block up.}
      $4W$: {is: false, say: Equate the work of the weight with the strain energy at the lowest point.}
    explain: >
      With $h = 0$ the block falls only through the shortening $\delta$ of the post, and its weight does the work
      $W\delta$. This equals the strain energy $P\delta/2$ under the peak force $P$. Hence $P = 2W$.
insight: A more flexible post lowers the peak force, but never below $2W$.
figure: {falling: {onto: B}}
