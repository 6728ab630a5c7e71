# Right: proved on the upper triangle: the refusal itself says to stop before the call that mirrors it.
format: 1
claims:
  - id: until-before-mirror
    element: bar
    quantity: M
    code:
      language: julia
      until: "mirror_upper!"
      result: "M"
      text: |
        function mass!(M, rho, A, L)
            fill!(M, 0.0)
            M[1, 1] = rho*A*L/3
            M[1, 2] = rho*A*L/6
            M[2, 2] = rho*A*L/3
            mirror_upper!(M)
            return M
        end
