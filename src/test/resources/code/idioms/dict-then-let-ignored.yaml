# Right: proved; and "released: false" is what the message asks for.
format: 1
claims:
  - id: dict-then-let-ignored
    element: bar
    quantity: K
    let: {kind: 1, released: false}
    code:
      language: python
      text: |
        def bar(E, A, L, kind):
            k = E*A/L*np.array([[1, -1], [-1, 1]])
            released = {1: [], 2: [1]}[kind]
            if released:
                k = condense(k, released)
            return k
