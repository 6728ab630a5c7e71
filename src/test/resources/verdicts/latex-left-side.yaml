element: beam
at: {N: 0}
let: {k: (rho*A*omega^2/(E*I))^(1/4)}
claims:
  - {id: factor, quantity: 'K[1,1]', latex: '2 k_{11} = \frac{12EI}{L^3}', expect: refuted}
  - {id: chain, quantity: 'K[1,3]', latex: 'k_{11} = -k_{13} = \frac{12EI}{L^3}'}
  - {id: scaled, quantity: 'K[1,1]', latex: '\frac{k_{11}L^3}{EI} = 12'}
  - {id: equation, quantity: 'S[3,3]*S[4,4] - S[3,4]^2', latex: '\cosh(kL)\cos(kL) + 1 = 0'}
