symbols: [E, A, rho, {c: 1}, {b: 1}]
fields: {u: length}
strain: E*A*(1 - c*exp(-b*(x/L - 0.3)^2))*u'^2/2
kinetic: rho*A*dot(u)^2/2
