symbols: [E, I, A, rho, N, {k: force/length^2}, {b: 1}]
fields: {v: length}
strain: E*I*v''^2/2 - N*v'^2/2 + k*exp(-b*(x/L-0.37)^2)*v^2/2
kinetic: rho*A*dot(v)^2/2
local: {v: uy, v': rz}
