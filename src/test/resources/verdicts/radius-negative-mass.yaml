symbols: [E, A, rho, {c: 1}]
fields: {u: length}
strain: E*A*u'^2/2
kinetic: rho*A*(1 + c*x/L)*dot(u)^2/2
