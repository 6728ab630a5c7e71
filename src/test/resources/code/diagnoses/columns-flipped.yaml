# Right: one slip at line 7: the signs are applied to the columns only.
format: 1
claims:
  - id: columns-flipped
    element: {type: beam, freedoms: [-a.uy, a.rz, -b.uy, b.rz]}
    quantity: Kg
    code:
      language: python
      text: |
        def geometric(L):
            g = np.array([[36,  3*L,   -36, 3*L],
                          [3*L, 4*L*L, -3*L, -L*L],
                          [-36, -3*L,  36,  -3*L],
                          [3*L, -L*L,  -3*L, 4*L*L]])/(30*L)
            down = np.array([-1, 1, -1, 1])
            return g*down
