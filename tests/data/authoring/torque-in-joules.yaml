title: Shaft fixed at both ends
givens:
  a: {si: 300..500 by 50 mm, us: 12..20 by 2 in}
  b: {si: 700..1000 by 50 mm, us: 28..40 by 2 in}
  d: {si: 30..50 by 2 mm, us: 1.25..2 by 0.125 in}
  G: {si: 77 GPa, us: 11200 ksi}
  T: {si: 400..900 by 50 N*m, us: 4000..8000 by 500 in*lbf}
steps:
  J: {say: The polar moment is, is: pi*d**4/32}
  T_A: {say: The twists of the two parts are equal, because: T_A*a == (T - T_A)*b, is: T*b/(a + b)}
  tau: {say: The largest shear stress is, is: T_A*d/(2*J)}
  phi: {say: The twist is, is: T_A*a/(G*J), unit: deg}
statement: >
  A shaft ({{ d.eq }}, {{ G.eq }}) is fixed at both ends and carries {{ T.eq }} at {{ a.eq }} from one end and {{ b.eq }} from the other.
answers:
  T_A: {ask: the reaction torque at the nearer end}
  tau: {ask: the largest shear stress}
  phi: {ask: the twist at the load, unit: deg}
