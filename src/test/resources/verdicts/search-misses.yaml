format: 1
source: side conditions
claims:
  - {id: valley, range: {a: [-2, 2], b: [-2, 2]}, quantity: 100*(b - a^2)^2 + (1 - a)^2, relation: greater, printed: 1e-3, expect: refuted}
  - {id: disc, quantity: abs(a^2 + b^2 - 1e-4), printed: a^2 + b^2 - 1e-4, expect: refuted}
