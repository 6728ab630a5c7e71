# Right: proved.
format: 1
claims:
  - id: atan
    element: bar
    quantity: K
    let: {p: [0, 0], q: [L, 0]}
    code:
      language: julia
      text: |
        function bar(p, q, E, A)
            t = atan((q[2] - p[2])/(q[1] - p[1]))
            E*A/norm(q - p)*cos(t)^2*[1 -1; -1 1]
        end
