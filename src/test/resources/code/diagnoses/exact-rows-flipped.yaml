# Right: refuted, with "rows 1 and 3 have the wrong sign" and lines 6 and 8.
format: 1
claims:
  - id: exact-rows-flipped
    element: beam
    quantity: S
    at: {N: 0}
    code:
      language: python
      text: |
        def exact(E, I, rho, A, L, omega):
            b = (rho*A*omega**2/(E*I))**0.25
            s, c, sh, ch = np.sin(b*L), np.cos(b*L), np.sinh(b*L), np.cosh(b*L)
            f = E*I/(1 - c*ch)
            p, q, u, v, w, z = b**3*(c*sh + s*ch), b**2*s*sh, b**3*(s + sh), b**2*(ch - c), b*(s*ch - c*sh), b*(sh - s)
            return f*np.array([[-p, -q, u, -v],
                               [q, w, -v, z],
                               [u, v, -p, q],
                               [v, z, -q, w]])
