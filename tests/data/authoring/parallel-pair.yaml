title: A weight on two cords tied to one ring
givens:
  k1: {si: 2..4 by 0.5 kN/mm, us: 10..20 by 2 kip/in}
  k2: {si: 6..9 by 0.5 kN/mm, us: 30..50 by 2 kip/in}
  W: {si: 5..15 by 1 kN, us: 1..3 by 0.25 kip}
unstated: {L: 1 m}
structure:
  along: y
  points: {A: 0, B: -L}
  fixed: [A]
  members:
    wire1: {ends: [A, B], stiffness: k1}
    wire2: {ends: [A, B], stiffness: k2}
  stages:
    loaded: {forces: {B: -W}}
statement: A weight {{ W.eq }} hangs from a ring that is tied to one hook by two wires ({{ k1.eq }}, {{ k2.eq }}).
answers:
  N1: {ask: the force in the first wire, is: force(wire1)}
