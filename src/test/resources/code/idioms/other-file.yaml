# Right: proved: linear.m lies beside mass.m.
format: 1
claims:
  - {id: other-file, element: bar, quantity: M, code: {file: other-file/mass.m}}
