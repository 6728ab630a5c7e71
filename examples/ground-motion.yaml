# A haunched portal frame shaken at its base, in metres, newtons and seconds.
# Displacements are relative to the ground.
format: 1
title: Portal frame under ground motion
materials:
  steel: {E: 2.1e11, rho: 7850, kelvin: 0.002}
nodes:
  1: [0, 0]
  2: [0, 5]
  3: [8, 6.5]
  4: [16, 5]
  5: [16, 0]
members:
  - {id: left, type: beam, nodes: [1, 2], material: steel, section: &column {shape: i-section, depth: [0.3, 0.6], width: 0.2, web: 0.008, flange: 0.012}}
  - {id: right, type: beam, nodes: [5, 4], material: steel, section: *column}
  - {id: left-rafter, type: beam, nodes: [2, 3], material: steel, section: &rafter {shape: i-section, depth: [0.6, 0.35], width: 0.2, web: 0.008, flange: 0.012}}
  - {id: right-rafter, type: beam, nodes: [4, 3], material: steel, section: *rafter}
supports:
  1: pinned
  5: pinned
masses:
  - {node: 2, mass: 1500}
  - {node: 3, mass: 3000}
  - {node: 4, mass: 1500}
loads:
  - {groundAcceleration: [1, 0], history: {csv: ground-motion.csv}}
output: [2.ux, 1.fx, left@5.topStress]
transient: {duration: 4, steps: 400}
