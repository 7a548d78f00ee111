format: 2
title: What temperature does to a tightened bolt
difficulty: medium
topics: [concept, indeterminate, thermal]
materials:
  bolt: {one of: [alloy steel], expansion: alpha1}
  sleeve: {one of: [aluminium, bronze, titanium], expansion: alpha2}
givens:
  dT: {si: -40..40 by 10 degC, us: -80..80 by 20 degF, not: 0}
unstated: {L: 300 mm, A1: 200 mm^2, A2: 600 mm^2, E1: 200 GPa, E2: 100 GPa, travel: 0.45 mm}
require: [compressed(sleeve)]
structure:
  points: {A: 0, B: L}
  members:
    bolt: {ends: [A, B], area: A1, modulus: E1, called: the bolt}
    sleeve: {ends: [A, B], area: A2, modulus: E2, only: compression, called: the sleeve}
  stages:
    tightened: {tighten: {bolt: travel}}
    heated: {temperature: dT}
statement: >
  A {{ bolt.material }} bolt ({{ alpha1.eq }}) passes through a {{ sleeve.material }} sleeve ({{ alpha2.eq }}), and its nut
  is tightened. The temperature of the whole assembly then {{ dT.change }}. The joint stays tight and elastic.
parts stand alone: true
answers:
  bolt_stress:
    ask: What happens to the tensile stress in the bolt?
    choices:
      it rises:
        is: stress(bolt) - stress(bolt, tightened) > 0
        say: Ask whether the sleeve, if it were free, would end up longer or shorter than the bolt.
      it falls:
        is: stress(bolt) - stress(bolt, tightened) < 0
        say: Ask whether the sleeve, if it were free, would end up longer or shorter than the bolt.
      it stays the same:
        is: false
        say: Both parts change temperature alike, but they would not change length alike.
    explain:
      - >
        Left free, each part would {% if dT > 0 %}lengthen{% else %}shorten{% endif %} in proportion to
        its coefficient of expansion, and here
      - compare: [alpha1, alpha2]
      - >
        So the {% if alpha1 > alpha2 %}bolt{% else %}sleeve{% endif %} would {% if dT > 0 %}lengthen{% else %}shorten{%
        endif %} more. {% if alpha2 > alpha1 and dT > 0 or alpha2 < alpha1 and dT < 0 %}That adds to the misfit made by
        the nut, as a further turn would, so the tension in the bolt rises.{% else %}That takes away some of the misfit made by the
        nut, as unscrewing it would, so the tension in the bolt falls.{% endif %}
  forces:
    ask: after the change, the forces in the bolt and in the sleeve are equal in magnitude
    choices:
      true: true
      false: {is: false, say: Cut through both parts. Nothing else pulls or pushes on the piece that you cut off.}
    explain: >
      Cut through the bolt and the sleeve, and take one end as a free body. No external load acts on it, so the two forces balance at any temperature. The tension in the bolt equals the compression in the sleeve.
insight: A bolt and a sleeve of the same material would keep their initial stresses as the temperature changed.
