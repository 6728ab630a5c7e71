# Right: proved: let names EA, whose own value lacks inputs.
format: 1
claims:
  - id: let-on-getter-local
    element: bar
    quantity: K
    let: {EA: E*A}
    code:
      language: c
      result: "k"
      text: |
        void Bar::setUp() {
          const Props &p = properties();
          const double EA = p.EA();
          k(0,0) = k(1,1) = EA/L;
          k(0,1) = k(1,0) = -EA/L;
        }
