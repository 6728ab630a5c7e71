# Right: proved.
format: 1
claims:
  - id: record-result
    element: beam
    quantity: Pu
    let: {w: 1}
    code:
      language: python
      function: "uniform"
      text: |
        class Ends(NamedTuple):
            va: float
            ma: float
            vb: float
            mb: float

        def uniform(w, L):
            return Ends(va=w*L/2, ma=w*L*L/12, vb=w*L/2, mb=-w*L*L/12)
