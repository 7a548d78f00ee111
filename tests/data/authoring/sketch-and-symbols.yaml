title: Beam on three hangers, loaded past yield
givens:
  a: {si: 0.8..1.2 by 0.1 m, us: 32..48 by 4 in}
  L1: {si: 0.5..0.7 by 0.05 m, us: 20..28 by 2 in}
  L2: {from: 2*L1, to: 2.2*L1, si: by 0.05 m, us: by 2 in}
  A1: {si: 100..140 by 10 mm^2, us: 0.16..0.22 by 0.02 in^2}
  E: {si: 200 GPa, us: 29000 ksi}
  sigma_y: {si: 250 MPa, us: 36 ksi}
  P: {from: 4.4*sigma_y*A1, to: 4.8*sigma_y*A1, si: by 1 kN, us: by 0.25 kip}
structure:
  points: {A: [0, 0], B: [a, 0], C: [2*a, 0], D: [0, L1], F: [a, L2], G: [2*a, L2]}
  rigid: [[A, B, C]]
  pins: [D, F, G]
  members:
    rod1: {ends: [A, D], area: A1, modulus: E, yield: sigma_y}
    rod2: {ends: [B, F], area: 1.5*A1, modulus: E}
    rod3: {ends: [C, G], area: 1.5*A1, modulus: E}
  stages:
    loaded: {forces: {B: [0, -P]}}
    unloaded: {unload: true}
statement: The load rises to {{ P.eq }} and is removed. Only rod $AD$ can yield. The other rods have 1.5 times its area.
answers:
  delta_A: {ask: the drop of $A$ at the peak, is: "-uy(A, loaded)"}
  delta_C: {ask: the drop of $C$ at the peak, is: "-uy(C, loaded)"}
  delta1: {ask: the permanent drop of $B$, is: -uy(B)}
