title: Pin in double shear
materials:
  rod: {one of: [steel], modulus: E}
givens:
  a: {si: 400..800 by 50 mm, us: 16..32 by 2 in}
  b: {from: 1.5*a, to: 2*a, si: by 50 mm, us: by 2 in}
  d_p: {si: 12..20 by 2 mm, us: 0.5..0.875 by 0.125 in}
  t: {si: 8..14 by 2 mm, us: 0.375..0.625 by 0.125 in}
  P: {si: 5..15 by 1 kN, us: 1..3.5 by 0.25 kip}
unstated: {L: 500 mm, A: 400 mm^2}
structure:
  points: {A: [0, 0], B: [a, 0], C: [b, 0], D: [a, L]}
  rigid: [[A, B, C]]
  pins: [A, D]
  members:
    rod: {ends: [B, D], area: A}
  stages:
    loaded: {forces: {C: [0, -P]}}
steps:
  tau: {say: The pin is sheared across two sections, is: force(rod)/(2*pi*d_p**2/4)}
  sigma_b: {say: It bears on the projected area, is: force(rod)/(d_p*t)}
statement: >
  A rigid bar carries {{ P.eq }}. The pin at $D$ ({{ d_p.eq }}) is in double shear, and the rod's eye is {{ t.eq }} thick.
answers:
  tau: {ask: the shear stress in the pin}
  sigma_b: {ask: the bearing stress on the eye}
figure: {clevis: {at: D, bolt: d_p}}
