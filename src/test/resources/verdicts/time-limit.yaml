format: 1
claims:
  - {id: c0, element: bar, quantity: "K[1,1]", printed: "pi*E*A/(2*L)", expect: refuted}
  - {id: c1, element: bar, quantity: "K[1,1]", printed: "pi*E*A/(3*L)", expect: refuted}
  - {id: c2, element: bar, quantity: "K[1,1]", printed: "pi*E*A/(4*L)", expect: refuted}
  - {id: c3, element: bar, quantity: "K[1,1]", printed: "pi*E*A/(5*L)", expect: refuted}
  - {id: c4, element: bar, quantity: "K[1,1]", printed: "pi*E*A/(6*L)", expect: refuted}
  - {id: c5, element: bar, quantity: "K[1,1]", printed: "pi*E*A/(7*L)", expect: refuted}
