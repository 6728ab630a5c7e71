format: 1
source: side conditions
claims:
  - {id: pole, quantity: "integral(1/t^2, t, -1, 1)", printed: -2, expect: refuted}
  - {id: pole-in-member, quantity: "integral(1/(xbar - 1/2)^2, xbar)", printed: -4, expect: refuted}
  - {id: pole-by-value, quantity: "integral(1/(1 + a*xbar)^2, xbar)", at: {a: -2}, printed: 1/(1 + a), expect: refuted}
  - {id: log-cut, quantity: "integral(1/(sqrt(-1)*t - 1), t, -1, 1)", printed: -pi/2}
  - {id: past-the-end, element: {type: bar, m: 1}, at: {r: -1/2}, quantity: "integral(abs(1 + r*xbar), xbar, 0, 3)", printed: 5/4}
