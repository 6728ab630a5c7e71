# Right: one slip at lines 5-7: indices 0, 1 should be 2, 3.
format: 1
claims:
  - id: block-at-wrong-indices
    element: {type: beam, frame: space, freedoms: [a.rz, b.rz, a.ry, b.ry]}
    quantity: K
    code:
      language: c
      text: |
        void basic(double E, double Iy, double Iz, double L, double k[4][4]) {
          double z = E*Iz/L, y = E*Iy/L;
          k[0][0] = k[1][1] = 4*z;
          k[0][1] = k[1][0] = 2*z;
          k[0][0] = 4*y;
          k[1][1] = 4*y;
          k[0][1] = k[1][0] = 2*y;
        }
