# A machine on springs and dashpots at the middle of a haunched floor beam, in metres and newtons.
format: 1
title: Machine on a floor beam
materials:
  concrete: {E: 3.0e10, nu: 0.2, rho: 2500, kelvin: 1.0e-4}
nodes:
  left: [0, 0]
  middle: [4, 0]
  right: [8, 0]
  machine: [4, 0.5]
members:
  - {id: west, type: timoshenko, nodes: [left, middle], material: concrete, section: {shape: rectangle, width: 0.3, depth: [0.6, 0.4]}}
  - {id: east, type: timoshenko, nodes: [middle, right], material: concrete, section: {shape: rectangle, width: 0.3, depth: [0.4, 0.6]}}
supports:
  left: fixed
  right: fixed
  machine: [ux]
masses:
  - {node: machine, mass: 500}
springs:
  - {nodes: [middle, machine], uy: 2.0e6}
dashpots:
  - {nodes: [middle, machine], uy: 4000}
loads:
  - {node: machine, fy: 1000}
output: [middle.uy, left.mz]
harmonic: {from: 1, to: 250, steps: 498}
