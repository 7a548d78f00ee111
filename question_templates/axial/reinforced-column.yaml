format: 2
title: Reinforced concrete column
difficulty: easy
topics: [indeterminate]
givens:
  b: {si: 250..450 by 25 mm, us: 10..18 by 1 in}
  bars: 4 | 6 | 8
  d: {si: 16 | 20 | 25 | 28 | 32 mm, us: 0.625..1.25 by 0.125 in}
  n: 6..10 by 0.5
  P: {from: 5 MPa*b**2, to: 12 MPa*b**2, si: by 20 kN, us: by 5 kip}
unstated: {L: 1.5 m, E_c: 25 GPa}
require: [A_c < 0.99*b**2, A_c > 0.95*b**2]
steps:
  A_s: {say: "The area of one steel bar is", is: pi*d**2/4}
  A_c: {say: "The area of the concrete, net of the steel, is", is: b**2 - bars*A_s}
  share: {say: The share of the load that the $m$ bars carry is, is: bars*abs(force(steel))/P, unit: "%"}
structure:
  along: y
  points: {A: 0, B: L}
  fixed: [A]
  members:
    steel: {ends: [A, B], diameter: d, modulus: n*E_c, count: bars, kind: rod, subscript: s, called: a steel bar}
    concrete: {ends: [A, B], area: A_c, modulus: E_c, kind: post, subscript: c, called: the concrete}
  stages:
    loaded: {forces: {B: -P}}
symbols: {bars: m, share: r}
statement: >
  A short concrete column with a square section of side {{ b.eq }} is reinforced by {{ bars.eq }} symmetrically placed
  steel bars of diameter {{ d.eq }}. A central load {{ P.eq }} compresses it through a rigid cap. The modulus of the
  steel is {{ n.eq }} times the modulus {{ E_c.symbol }} of the concrete. Deduct the area of the steel from that of the
  concrete.
parts stand alone: true
answers:
  sigma_s: {ask: the stress <symbol> in the steel, is: stress(steel)}
  sigma_c: {ask: the stress <symbol> in the concrete, is: stress(concrete)}
  share:
    ask: the percentage <symbol> of the load that the steel bars carry together
    unit: "%"
    follows: [-bars*sigma_s*pi*d**2/(4*P), 1/(1 + 4*sigma_c*A_c/(bars*sigma_s*pi*d**2))]
mistakes:
  equal forces: off
  equal stresses:
    say: The steel and the concrete have the same strain, not the same stress. The stiffer material is stressed more.
    instead: {sigma_s: -P/b**2, sigma_c: -P/b**2, share: 1 - A_c/b**2}
insight: The steel is the stiffer material, so its share of the load is far larger than its share of the area.
figure: {illustration: reinforced column}
