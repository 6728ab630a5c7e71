symbols: [E, I, A, rho, {Om: 1/time}]
fields: {v: length, w: length}
strain: E*I*(v''^2 + w''^2)/2
kinetic: rho*A*(dot(v)^2 + dot(w)^2)/2 + rho*I*(dot(v')^2 + dot(w')^2)/2 + rho*I*Om*(dot(v')*w' - dot(w')*v')
local: {v: uy, v': rz, w: uz, w': -ry}
