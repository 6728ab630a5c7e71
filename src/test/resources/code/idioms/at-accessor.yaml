# Right: proved.
format: 1
claims:
  - id: at-accessor
    element: bar
    quantity: K
    code:
      language: c
      result: "out"
      text: |
        void Bar::stiffness(Dense &out, double E, double A, double L) {
          out.resize(2, 2); out.zero();
          out.at(1, 1) = out.at(2, 2) = E*A/L;
          out.at(1, 2) = out.at(2, 1) = -E*A/L;
        }
