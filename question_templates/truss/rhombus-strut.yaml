format: 2
title: Strut in a rhombus of cables
difficulty: medium
topics: [determinate, truss]
materials:
  strut: {one of: [steel, stainless steel, aluminium, brass], modulus: E}
givens:
  L: {si: 400..900 by 50 mm, us: 16..36 by 2 in}
  side: {from: 0.65*L, to: 0.95*L, si: by 25 mm, us: by 1 in}
  d: {si: 24..44 by 2 mm, us: 1..1.75 by 0.125 in}
  P: {from: 30 MPa*d**2, to: 110 MPa*d**2, si: by 2 kN, us: by 0.5 kip}
# The strut stays well below its buckling load.
require: [-N < 0.6*pi**3*E*d**4/(64*L**2)]
steps:
  w: {say: The distance from each loaded corner to the strut is, is: sqrt(side**2 - L**2/4)}
structure:
  points: {A: [-w, 0], B: [0, L/2], C: [w, 0], D: [0, -L/2]}
  members:
    strut: {ends: [B, D], diameter: d, kind: bar, subscript: BD, called: the strut}
    cable1: {ends: [A, B], inextensible: true, subscript: AB}
    cable2: {ends: [B, C], inextensible: true, subscript: BC}
    cable3: {ends: [C, D], inextensible: true, subscript: CD}
    cable4: {ends: [A, D], inextensible: true, subscript: AD}
  stages:
    loaded: {forces: {A: [-P, 0], C: [P, 0]}}
symbols: {side: a, N: 'N_{BD}', delta_strut: '\delta_{BD}', delta: '\delta_{AC}'}
statement: >
  Four inextensible cables, each of length {{ side.eq }}, form a rhombus $ABCD$. A round {{ strut.material }} strut
  ({{ L.eq }}, {{ d.eq }}, {{ E.eq }}) holds the corners $B$ and $D$ apart. Two opposite forces {{ P.eq }} pull the
  corners $A$ and $C$ away from each other.
parts stand alone: true
answers:
  N: {ask: the axial force <symbol> in the strut, is: force(strut)}
  delta_strut: {ask: the change in length <symbol> of the strut, is: elongation(strut)}
  delta:
    ask: the increase <symbol> in the distance between $A$ and $C$
    is: ux(C) - ux(A)
    follows: [-delta_strut*L/(2*w), N*delta_strut/P]
insight: The cables store no energy, so all the work of the two forces goes into shortening the strut.
