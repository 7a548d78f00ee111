format: 2
title: Shaft in torsion
materials:
  shaft: {one of: [steel, high-strength steel, stainless steel]}
givens:
  L: {si: 0.6..1.8 by 0.1 m, us: 24..72 by 4 in}
  d: {si: 25..60 by 1 mm, us: 1..2 1/2 by 1/8 in}
  G: {si: 77 GPa, us: 11200 ksi}
  tau_allow: {si: 40..90 by 5 MPa, us: 6..13 by 0.5 ksi}
steps:
  J: {say: The polar moment of the section is, is: pi*d**4/32}
  T:
    say: The shear stress is largest at the surface, where it may reach the allowable value
    because: tau_allow == T*d/(2*J)
    is: 2*tau_allow*J/d
  phi: {say: That torque twists the free end through, is: T*L/(G*J), unit: deg}
statement: >
  A solid round {{ shaft.material }} shaft $AB$ ({{ L.eq }}, {{ d.eq }}, {{ G.eq }}) is fixed at $A$ and carries a
  torque $T$ at $B$. Its shear stress may not exceed {{ tau_allow.eq }}.
answers:
  T: {ask: the largest torque that the shaft may carry}
  phi: {ask: the angle of twist at $B$ under the largest torque}
mistakes:
  diameter taken for radius:
    say: The size given is a diameter. Check the formula that you used for the polar moment.
    instead: {J: pi*d**4/2}
figure:
  image: shaft.svg
  alt: A horizontal round shaft, fixed to a wall at its left end, with a torque at its right end
  width: 110 mm
  labels:
    - {text: $A$, at: [10%, 25%]}
    - {text: $B$, at: [72%, 25%]}
    - {text: $T$, at: [85%, 44%], align: left}
    - {text: "{{ d.eq }}", at: [37.5%, 11%]}
    - {text: "{{ L.eq }}", at: [41%, 86%]}
