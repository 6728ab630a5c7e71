format: 1
source: side conditions
claims:
  - {id: plain, quantity: "diff(abs(1 + sqrt(-1)*a), a)", printed: a/sqrt(1 + a^2)}
  - id: damped-bar
    element: bar
    at: {kelvin: 1/10, E: 1, A: 1, L: 1, rho: 1}
    range: {omega: [0, 1]}
    quantity: diff(abs(S[1,1]), omega)
    printed: diff(sqrt(S[1,1]*subs(S[1,1], omega, -omega)), omega)
