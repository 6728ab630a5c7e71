# Right: refuted at line 4: force should be fixed.
format: 1
claims:
  - id: wrong-array-called-release
    element: {type: beam, releases: {a: [rz]}, freedoms: [a.rz, b.rz]}
    quantity: Pu
    let: {w: 1, hinge: 1}
    code:
      language: c
      result: "fixed"
      text: |
        void Member::uniform(double w, double L, int hinge) {
          fixed[0] = 0; fixed[1] = 0;
          if (hinge == 0) { fixed[0] += w*L*L/12; fixed[1] -= w*L*L/12; }
          if (hinge == 1) { force[1] -= w*L*L/8; }
        }
