format: 2
title: Which member yields first
difficulty: medium
topics: [concept, indeterminate, yield, residual stress]
materials:
  rod: {one of: [steel, high-strength steel, titanium], modulus: E1, yield: sigma_y1}
  tube: {one of: [aluminium, brass, bronze, copper], modulus: E2, yield: sigma_y2}
unstated: {L: 600 mm, A1: 200 mm^2, A2: 400 mm^2, P: 1 kN}
steps:
  strain_y1: sigma_y1/E1
  strain_y2: sigma_y2/E2
symbols: {strain_y1: '\varepsilon_{y1}', strain_y2: '\varepsilon_{y2}'}
structure:
  points: {A: 0, B: L}
  fixed: [A]
  members:
    rod: {ends: [A, B], area: A1, called: the rod}
    tube: {ends: [A, B], area: A2, called: the tube}
  stages:
    loaded: {forces: {B: P}}
statement: >
  A {{ rod.material }} rod ({{ E1.eq }}, {{ sigma_y1.eq }}) lies inside a {{ tube.material }} tube ({{ E2.eq }},
  {{ sigma_y2.eq }}) of the same length. Both are elastic–perfectly plastic, start free of stress, and join a wall at $A$
  to a rigid plate at $B$. A pull {{ P.symbol }} on the plate rises slowly from zero.
parts stand alone: true
answers:
  first:
    ask: Which member yields first?
    choices:
      the rod:
        is: stress(rod)/sigma_y1 > stress(tube)/sigma_y2
        say: The members share a strain, not a stress. Compare the strains at which they yield.
      the tube:
        is: stress(tube)/sigma_y2 > stress(rod)/sigma_y1
        say: The members share a strain, not a stress. Compare the strains at which they yield.
      it depends on their areas:
        is: false
        say: The areas decide how the load is shared, but both members have the same strain whatever their areas are.
        last: true
    explain:
      - >
        The rod and the tube have the same length and stretch together, so their strains are equal whatever their areas are.
        Each yields when this common strain reaches its own yield strain:
      - compare: [strain_y1, strain_y2]
      - >
        The member with the smaller yield strain yields first.
  residual:
    ask: The pull is removed when one member has stretched past yield and the other has not. What is left in the member that yielded?
    choices:
      a compressive stress: true
      a tensile stress: {is: false, say: "It has become too long for its partner, which springs back elastically."}
      no stress: {is: false, say: "It has a permanent set and its partner has none, yet both must have one length."}
    explain: >
      The member that yielded has a permanent set, so if it were free it would now be longer than the other. The plate
      holds both to the same length, so it compresses the member that yielded and stretches the other. With no
      load, the two forces balance.
insight: Members that stretch together share a strain, not a stress, so their yield stresses alone cannot tell which yields first.
