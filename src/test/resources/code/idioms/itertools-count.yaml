# Right: proved.
format: 1
claims:
  - id: itertools-count
    element: bar
    quantity: K
    code:
      language: python
      text: |
        def bar(E, A, L):
            k = np.zeros((2, 2))
            for i, si in zip(count(), [1, -1]):
                for j, sj in zip(count(), [1, -1]):
                    k[i, j] = si*sj*E*A/L
            return k
