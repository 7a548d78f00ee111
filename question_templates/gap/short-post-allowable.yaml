format: 2
title: Allowable load on three posts, one too short
difficulty: medium
topics: [indeterminate, gap, design]
materials:
  post: {one of: [concrete], modulus: E}
givens:
  L: {si: 1.5..3 by 0.1 m, us: 60..120 by 6 in}
  A: {si: 30000..90000 by 5000 mm^2, us: 50..140 by 5 in^2}
  sigma_allow: {si: 8..18 by 1 MPa, us: 1.2..2.6 by 0.1 ksi}
  gap: {from: 0.25*sigma_allow*L/E, to: 0.75*sigma_allow*L/E, si: by 0.05 mm, us: by 0.002 in}
require: [closed(gap)]
structure:
  along: y
  points: {A: 0, B: L - gap, C: L}
  fixed: [A]
  members:
    post1: {ends: [A, C], area: A, material: post, count: 2, called: an outer post}
    post2: {ends: [A, B], area: A, material: post, length: L, called: the middle post}
  gaps:
    gap: {ends: [B, C]}
  stages:
    loaded: {forces: {C: -P_allow}}
find:
  P_allow:
    is a: force
    until: stress(post1) == -sigma_allow
    say: "The outer posts always shorten more than the middle one, so they reach the allowable stress first:"
symbols: {gap: s}
statement: >
  A rigid platform of negligible weight is to carry a central downward load on three evenly spaced {{ post.material }}
  posts (each {{ A.eq }}, {{ E.eq }}). It rests on the outer two, and clears the middle post by a gap {{ gap.eq }}.
  Take the length of every post as {{ L.eq }}. The compressive stress in a post may not exceed {{ sigma_allow.eq }}.
parts stand alone: true
answers:
  sigma2: {ask: the stress <symbol> in the middle post under the largest load allowed, is: stress(post2)}
  P_allow: {ask: the largest load <symbol> that the platform may carry}
insight: The gap keeps the middle post below the allowable stress, so $P_\mathrm{allow}$ is less than $3\sigma_\mathrm{allow}A$.
