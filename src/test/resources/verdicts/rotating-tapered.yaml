materials: {u: {E: 1, rho: 1e-8}}
nodes: {a: [0, 0], b: [1, 0]}
members: [{type: beam, theory: rotating, values: {Omega2: 144}, taper: {r: -0.5, m: 1}, nodes: [a, b], material: u, section: {A: 1e8, I: 1}}]
supports: {a: fixed}
