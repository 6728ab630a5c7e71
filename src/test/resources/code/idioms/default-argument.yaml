# Right: proved with the default, which is listed under assumed.
format: 1
claims:
  - id: default-argument
    element: bar
    quantity: K
    code:
      language: python
      text: |
        def bar(E, A, L, turn=None):
            k = E*A/L*np.array([[1, -1], [-1, 1]])
            if turn is not None:
                k = turn.T @ k @ turn
            return k
