symbols: [E, A, rho, {k: force/length^2}]
fields: {u: length}
strain: E*A*u'^2/2 + k*u^2/2
kinetic: rho*A*dot(u)^2/2
expandIn: [k]
