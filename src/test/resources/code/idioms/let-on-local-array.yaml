# Right: proved: let names d, whose own value lacks inputs.
format: 1
claims:
  - id: let-on-local-array
    element: bar
    quantity: K
    let: {d: [L, 0]}
    code:
      language: fortran
      result: "k"
      text: |
        subroutine bar(xy, n1, n2, e, a, k)
          implicit none
          integer n1, n2
          real(8) xy(2,*), e, a, k(2,2), d(2), span
          d(1) = xy(1,n2) - xy(1,n1)
          d(2) = xy(2,n2) - xy(2,n1)
          span = sqrt(d(1)**2 + d(2)**2)
          k = -e*a/span
          k(1,1) = e*a/span
          k(2,2) = e*a/span
        end
