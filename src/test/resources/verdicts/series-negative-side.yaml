format: 1
source: side conditions
claims:
  - {id: tension-true, element: beam, at: {s: 0}, range: {N: [-inf, 0]}, series: {in: N, through: 1}, quantity: "S[2,2]", printed: 4*E*I/L + 2*abs(N)*L/15}
  - {id: tension-false, element: beam, at: {s: 0}, range: {N: [-inf, 0]}, series: {in: N, through: 1}, quantity: "S[2,2]", printed: 4*E*I/L - 2*abs(N)*L/15, expect: refuted}
  - {id: narrowing-false, element: {type: bar, m: 1}, range: {r: [-1, 0]}, series: {in: r, through: 1}, quantity: "K[1,1]", printed: E*A/L*(1 + abs(r)/2), expect: refuted}
  - {id: root-in-quantity, element: beam, series: {in: N, through: 2}, quantity: sqrt(N^2), printed: N, expect: refuted}
  - {id: below-cut, range: {a: [0, 1]}, series: {in: a, through: 1}, quantity: sqrt(-1 - sqrt(-1)*a), printed: -sqrt(-1) + a/2}
