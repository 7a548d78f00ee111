title: Fixed bar taken to its limit load and unloaded
materials:
  bar: {one of: [steel], modulus: E, yield: sigma_y}
givens:
  a: {si: 200..400 by 20 mm, us: 8..16 by 1 in}
  b: {si: 600..900 by 20 mm, us: 24..36 by 1 in}
  A: {si: 200..600 by 20 mm^2, us: 0.3..0.9 by 0.05 in^2}
steps:
  P_L: {say: Both parts have yielded at, is: 2*sigma_y*A}
structure:
  points: {A: 0, B: a, C: a + b}
  fixed: [A, C]
  members:
    bar1: {ends: [A, B], area: A, material: bar}
    bar2: {ends: [B, C], area: A, material: bar}
  stages:
    loaded: {forces: {B: P_L}}
    unloaded: {unload: true}
statement: A force at $B$ is raised just to the limit load and removed.
answers:
  sigma_res: {ask: the residual stress, is: stress(bar1)}
