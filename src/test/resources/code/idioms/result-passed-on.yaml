# Right: proved: the result is complete before it is handed over.
format: 1
claims:
  - id: result-passed-on
    element: bar
    quantity: K
    code:
      language: c
      result: "kb"
      text: |
        const Matrix &Bar::initial() {
          kb.Zero();
          kb(0,0) = kb(1,1) = E*A/L;
          kb(0,1) = kb(1,0) = -E*A/L;
          return axes->toGlobal(kb);
        }
