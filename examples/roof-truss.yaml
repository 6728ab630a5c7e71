# A pin-jointed Fink truss, in metres and newtons.
format: 1
title: Roof truss
materials:
  steel: {E: 2.1e11, rho: 7850}
nodes:
  1: [0, 0]
  2: [4, 0]
  3: [8, 0]
  4: [12, 0]
  5: [3, 1.5]
  6: [6, 3]
  7: [9, 1.5]
members:
  - {id: tie-1, type: bar, nodes: [1, 2], material: steel, section: {A: 8e-4}}
  - {id: tie-2, type: bar, nodes: [2, 3], material: steel, section: {A: 8e-4}}
  - {id: tie-3, type: bar, nodes: [3, 4], material: steel, section: {A: 8e-4}}
  - {id: rafter-1, type: bar, nodes: [1, 5], material: steel, section: {A: 1.5e-3}}
  - {id: rafter-2, type: bar, nodes: [5, 6], material: steel, section: {A: 1.5e-3}}
  - {id: rafter-3, type: bar, nodes: [6, 7], material: steel, section: {A: 1.5e-3}}
  - {id: rafter-4, type: bar, nodes: [7, 4], material: steel, section: {A: 1.5e-3}}
  - {id: web-1, type: bar, nodes: [5, 2], material: steel, section: {A: 4e-4}}
  - {id: web-2, type: bar, nodes: [2, 6], material: steel, section: {A: 4e-4}}
  - {id: web-3, type: bar, nodes: [6, 3], material: steel, section: {A: 4e-4}}
  - {id: web-4, type: bar, nodes: [3, 7], material: steel, section: {A: 4e-4}}
supports:
  1: pinned
  4: [uy]
loads:
  - {node: 5, fy: -12000}
  - {node: 6, fy: -12000}
  - {node: 7, fy: -12000}
