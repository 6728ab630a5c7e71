format: 1
name: rotating
title: Blade that turns about end a, bending out of its plane of rotation
source: A. D. Wright, C. E. Smith, R. W. Thresher and J. L. C. Wang, Journal of Applied Mechanics 49, 1982, 197-202
symbols: [E, I, A, rho, {Omega2: time^-2}]
fields: {v: length}
strain: E*I*v''^2/2 + Omega2*integral(rho*A*x, x, x, L)*v'^2/2
kinetic: rho*A*dot(v)^2/2
expandIn: [Omega2]
local: {v: uy, v': rz}
