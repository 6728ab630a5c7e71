# Right: proved.
format: 1
claims:
  - id: module-constants
    element: bar
    quantity: K
    code:
      language: fortran
      function: "bar"
      text: |
        module bars
          implicit none
          real(8), parameter :: one = 1d0
        contains
          subroutine bar(e, a, l, k)
            real(8), intent(in) :: e, a, l
            real(8), intent(out) :: k(2,2)
            k = -one*e*a/l
            k(1,1) = one*e*a/l
            k(2,2) = k(1,1)
          end subroutine
        end module
