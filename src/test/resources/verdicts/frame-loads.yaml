symbols: [E, I, A, G, As, rho]
fields: {v: length, psi: 1}
strain: E*I*psi'^2/2 + G*As*(v' + psi)^2/2
kinetic: rho*A*dot(v)^2/2
local: {v: -uy, psi: rz}
