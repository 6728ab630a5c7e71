symbols: [E, A, rho, {b: 1}]
fields: {u: length}
strain: E*A*(2 + tanh(b*(x/L - 0.2)))*u'^2/2
kinetic: rho*A*dot(u)^2/2
