# Right: refuted at line 8 or 12 (transposed rotation), with no offer to call it a convention.
format: 1
claims:
  - id: rotation-called-convention
    element: {type: beam, frame: plane, freedoms: [-a.uy, a.ux, a.rz, -b.uy, b.ux, b.rz]}
    quantity: K
    let: {dx: 0, dy: L}
    code:
      language: python
      text: |
        def member(dx, dy, E, A, I):
            L = np.sqrt(dx*dx + dy*dy)
            c, s = dx/L, dy/L
            b = E*I/L**3*np.array([[12, 6*L, -12, 6*L], [6*L, 4*L*L, -6*L, 2*L*L], [-12, -6*L, 12, -6*L], [6*L, 2*L*L, -6*L, 4*L*L]])
            k = np.zeros((6, 6))
            k[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = b
            k[np.ix_([0, 3], [0, 3])] = E*A/L*np.array([[1, -1], [-1, 1]])
            turn = np.array([[c, -s, 0], [s, c, 0], [0, 0, 1]])
            T = np.zeros((6, 6))
            T[:3, :3] = turn
            T[3:, 3:] = turn
            return T.T @ k @ T
