# beam, parabola in the stiffness
symbols: [E, A, I, rho]
fields: {v: length}
strain: E*I*(1 + (5.564)*x/L*(1 - x/L))*v''^2/2
kinetic: rho*A*dot(v)^2/2
