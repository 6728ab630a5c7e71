# Right: proved: NULL should be accepted as None is.
format: 1
claims:
  - id: null
    element: bar
    quantity: M
    let: {other: NULL}
    code:
      language: c
      text: |
        void mass(double rho, double A, double L, const double *other, double m[2][2]) {
          if (other != NULL) rho = *other;
          m[0][0] = m[1][1] = rho*A*L/3;
          m[0][1] = m[1][0] = rho*A*L/6;
        }
