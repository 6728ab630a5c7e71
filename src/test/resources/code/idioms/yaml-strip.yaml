# Right: proved, as the first line keeps its indent.
format: 1
claims:
  - id: indented
    element: bar
    quantity: K
    code:
      language: python
      result: k
      text: "    for i in range(2):\n        k[i, i] = 1\n        k[i, 1 - i] = -1\n    k *= E*A/L\n"
