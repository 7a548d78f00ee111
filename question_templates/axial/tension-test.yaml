format: 2
title: Elastic constants from a tension test
difficulty: easy
topics: [determinate, strain]
materials:
  specimen: {one of: [steel, stainless steel, aluminium, aluminium 2014, brass, copper, titanium, magnesium, monel]}
givens:
  L: {si: 50..250 by 10 mm, us: 2..10 by 0.5 in}
  d: {si: 10..25 by 1 mm, us: 0.5..1 by 0.025 in}
  P: {from: 0.3*strength(specimen)*d**2, to: 0.6*strength(specimen)*d**2, si: by 0.5 kN, us: by 0.1 kip}
  delta: {about: P*L/(modulus(specimen)*A), si: by 0.001 mm, us: by 0.0001 in}
  delta_d: {about: poisson(specimen)*d*delta/L, si: by 0.0001 mm, us: by 0.00001 in}
require:
  - L >= 4*d
  - sigma < 0.85*strength(specimen)
  - abs(E/modulus(specimen) - 1) < 0.01
  - abs(nu - poisson(specimen)) < 0.008
# A reading that ends in a zero would print with a figure too few.
prefer:
  - abs(sin(pi*delta/(0.01 mm))*sin(pi*delta/(0.001 in))) > 0.000001
  - abs(sin(pi*delta_d/(0.001 mm))*sin(pi*delta_d/(0.0001 in))) > 0.000001
steps:
  A: {say: The cross-sectional area of the specimen is, is: pi*d**2/4}
  sigma: {say: The axial stress is, is: P/A}
  eps: {say: The axial strain is, is: delta/L, unit: microstrain}
  E: {say: "By Hooke’s law, the modulus is", is: sigma/eps, unit: {si: GPa, us: ksi}}
  eps_lat: {say: "The diameter shrinks, so the lateral strain is negative", is: -delta_d/d, unit: microstrain}
  nu: {say: Poisson’s ratio is the lateral contraction per unit of axial strain, is: -eps_lat/eps}
symbols: {eps: '\varepsilon', eps_lat: '\varepsilon_{lat}'}
statement: >
  A round metal specimen of diameter {{ d.eq }} is tested in tension within its elastic range. Under the pull
  {{ P.eq }}, its gauge length {{ L.eq }} grows by {{ delta.eq }} and its diameter shrinks by {{ delta_d.eq }}.
parts stand alone: true
answers:
  sigma: {ask: the axial stress <symbol> in the specimen, signed: true}
  E: {ask: the modulus of elasticity <symbol> of the metal, unit: {si: GPa, us: ksi}, signed: false}
  nu: {ask: Poisson’s ratio <symbol> for the metal}
mistakes:
  diameter taken for radius:
    say: The size given is a diameter. Check the formula that you used for the area of a circle.
    instead: {A: pi*d**2}
  changes for strains:
    say: Poisson’s ratio compares two strains, not two changes in size. Divide each change by its own original size.
    instead: {nu: delta_d/delta}
  ratio inverted:
    say: Check which strain goes on top in Poisson’s ratio.
    instead: {nu: -eps/eps_lat}
check:
  say: The load gives the axial strain $P/(EA)$, and a lateral contraction $\nu$ times as large, so the diameter shrinks by
  that: delta_d == nu*P*d/(E*A)
insight: For an isotropic material, $E$ and $\nu$ also fix the shear modulus, so one tension test gives all its elastic constants.
figure: {illustration: tension test}
