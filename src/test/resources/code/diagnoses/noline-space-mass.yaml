# Right: slips at lines 3 (E/G is missing), 7 and 8 (r2*L for r2).
format: 1
claims:
  - id: space-mass
    element: {type: timoshenko, frame: space}
    quantity: M
    code:
      language: python
      function: mass
      text: |
        def plane(rho, A, I, As, L, t):
            r2 = I/A/L**2
            p = 12*I/(As*L**2)
            m = rho*A*L/(1 + p)**2
            a = m*(13/35 + 7*p/10 + p*p/3 + 6*r2/5)
            c = m*(9/70 + 3*p/10 + p*p/6 - 6*r2/5)
            b = t*m*L*(11/210 + 11*p/120 + p*p/24 + (1/10 - p/2)*r2*L)
            d = t*m*L*(13/420 + 3*p/40 + p*p/24 - (1/10 - p/2)*r2*L)
            e = m*L*L*(1/105 + p/60 + p*p/120 + (2/15 + p/6 + p*p/3)*r2)
            f = m*L*L*(1/140 + p/60 + p*p/120 + (1/30 + p/6 - p*p/6)*r2)
            return np.array([[a, b, c, -d], [b, e, d, -f], [c, d, a, -b], [-d, -f, -b, e]])

        def mass(rho, A, Iy, Iz, Ip, Asy, Asz, E, G, L):
            M = np.zeros((12, 12))
            line = np.array([[2, 1], [1, 2]])*rho*L/6
            M[np.ix_([0, 6], [0, 6])] = A*line
            M[np.ix_([3, 9], [3, 9])] = Ip*line
            M[np.ix_([1, 5, 7, 11], [1, 5, 7, 11])] = plane(rho, A, Iz, Asy, L, 1)
            M[np.ix_([2, 4, 8, 10], [2, 4, 8, 10])] = plane(rho, A, Iy, Asz, L, -1)
            return M
