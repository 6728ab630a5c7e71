# A piezoelectric rod in the usual enthalpy form, which is indefinite.
# Right: the same answer from every command. By hand, with Ed = E + e33^2/eps and k = omega sqrt(rho/Ed):
#   S[1,1] = Ed A k cot(k L) - A e33^2/(eps L) = 0.64840547 at e33=0.5,eps=0.8,omega=1.
# Now: derive works and table 'S[1,1]' gives 0.64840547, but matrix and radius exit 2 ("not positive").
symbols: [E, A, rho, {e33: force/length^2}, {eps: force/length^2}]
fields: {u: length, V: length}
strain: E*A*u'^2/2 + e33*A*u'*V' - eps*A*V'^2/2
kinetic: rho*A*dot(u)^2/2
local: {u: ux, V: volt}
