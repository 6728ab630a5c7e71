# A clamped-free column whose I falls to a fifth, as the fourth power of a linear function.
# With E, I and L of 1, the first factor is Timoshenko's P L^2 / (E I) = 1.505.
format: 1
title: Tapered column
materials:
  unit: {E: 1, rho: 1}
nodes:
  base: [0, 0]
  top: [0, 1]
members:
  - {id: column, type: beam, nodes: [base, top], material: unit, section: {A: 1000, I: 1}, taper: {r: -0.331259695, m: 2}}
supports:
  base: fixed
loads:
  - {node: top, fy: -1}
