# Right: proved.
format: 1
claims:
  - id: library-gauss
    element: bar
    quantity: M
    code:
      language: python
      text: |
        def mass(rho, A, L):
            points, weights = np.polynomial.legendre.leggauss(2)
            m = np.zeros((2, 2))
            for t, w in zip(points, weights):
                n = np.array([1 - t, 1 + t])/2
                m += rho*A*np.outer(n, n)*w*L/2
            return m
