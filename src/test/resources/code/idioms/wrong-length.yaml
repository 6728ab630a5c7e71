# Right: refuted at line 3 (dy*dx for dy*dy), or the skipped formula for L is listed under assumed.
format: 1
claims:
  - id: wrong-length
    element: bar
    quantity: K
    let: {L: L}
    code:
      language: python
      text: |
        def bar(p, q, E, A):
            dx, dy = q[0] - p[0], q[1] - p[1]
            L = np.sqrt(dx*dx + dy*dx)
            return E*A/L*np.array([[1, -1], [-1, 1]])
