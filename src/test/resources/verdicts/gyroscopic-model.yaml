materials: {u: {E: 1, G: 1e6, rho: 1}}
nodes: {a: [0, 0, 0], b: [1, 0, 0]}
members: [{type: beam, theory: gyroscopic-theory.yaml, values: {Om: 5}, nodes: [a, b], material: u, section: {A: 1, I: 0.01, J: 1}}]
supports: {a: [ux, uy, uz, rx], b: [ux, uy, uz, rx]}
