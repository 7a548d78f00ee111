# The exam of `axialis demo`. For your own, run `axialis init`: this seed is no secret.
#
# To try a regrade, change the tolerance or some points, or add `drop: [b]` to a problem,
# and run `axialis grade` on this folder.
course: Sample class with simulated responses
title: Axial loading
seed: axialis-demo
units: si
tolerance: 2%
problems:
  - template: gap/two-rods-heated
    points: 20
  - template: rigid-bar/pinned-two-rods
    points: 15
  - template: bolt-sleeve/nut-turn-and-heat
    points: 15
  - template: thermal/two-material-bar
    points: 20
  - template: residual/rod-in-tube
    points: 30
