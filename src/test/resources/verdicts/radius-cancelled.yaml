symbols: [E, A, rho, {k: force/length^2}, {mu: mass/length}]
fields: {u: length, w: length}
strain: E*A*u'^2/2 + k*w^2/2
kinetic: rho*A*dot(u)^2/2 + mu*dot(w)^2/2
