# Each is false only where the argument of a root or modulus is negative, which is a small region.
format: 1
source: narrow regions
claims:
  - id: square
    range: {b: [-61/52, 15/26]}
    let: {q: (a + 4/23)^2 + 3/4*(b - 1/13)^2 - 1/1000}
    quantity: sqrt(q^2)
    printed: q
    expect: refuted
  - id: diamond
    range: {a: [-5, 5]}
    let: {q: abs(a - 19/5) + abs(b + 40/23) - 1/100}
    quantity: abs(sqrt(q))
    printed: sqrt(q)
    expect: refuted
  - id: inverse
    range: {b: [-7/10, 21/20]}
    let: {q: abs(a - 2/23) + abs(b + 1/5) - 1/10000}
    quantity: sqrt(1/q)
    printed: 1/sqrt(q)
    expect: refuted
