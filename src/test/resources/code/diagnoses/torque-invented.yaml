# Right: proved, or told that the routine takes no torque; never a patch that sets a torque to an axial force.
format: 1
claims:
  - id: torque-invented
    element: {type: beam, frame: space, freedoms: [a.ux, a.rx, b.ux, b.rx]}
    quantity: Pc
    let: {P: 1, a: xbar*L}
    code:
      language: c
      text: |
        void point(double P, double a, double L, double f[4]) {
          double n1 = P*(L - a)/L, n2 = P*a/L;
          double t1, t2;
          t1 = t2 = 0.0;
          f[0] = n1; f[1] = t1; f[2] = n2; f[3] = t2;
        }
