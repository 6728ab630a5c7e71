# Right: three slips: line 3 lacks E/G, and lines 7 and 8 have r2*L for r2.
format: 1
claims:
  - id: several-slips
    element: {type: timoshenko, frame: space, freedoms: [a.uy, a.rz, b.uy, b.rz]}
    quantity: M
    code:
      language: python
      text: |
        def mass(rho, A, Iz, Asy, E, G, L):
            r2 = Iz/A/L**2
            p = 12*Iz/(Asy*L**2)
            m = rho*A*L/(1 + p)**2
            a = m*(13/35 + 7*p/10 + p*p/3 + 6*r2/5)
            c = m*(9/70 + 3*p/10 + p*p/6 - 6*r2/5)
            b = m*L*(11/210 + 11*p/120 + p*p/24 + (1/10 - p/2)*r2*L)
            d = m*L*(13/420 + 3*p/40 + p*p/24 - (1/10 - p/2)*r2*L)
            e = m*L*L*(1/105 + p/60 + p*p/120 + (2/15 + p/6 + p*p/3)*r2)
            f = m*L*L*(1/140 + p/60 + p*p/120 + (1/30 + p/6 - p*p/6)*r2)
            return np.array([[a, b, c, -d], [b, e, d, -f], [c, d, a, -b], [-d, -f, -b, e]])
