# Right: proved or agrees: the points are 1/sqrt(3) to the last digit of a double.
format: 1
claims:
  - id: gauss-15-digits
    element: bar
    quantity: M
    code:
      language: matlab
      text: |
        function m = mass(rho, A, L)
          m = zeros(2);
          for t = [-0.577350269189626 0.577350269189626]
            n = [1 - t; 1 + t]/2;
            m = m + rho*A*(n*n')*L/2;
          end
        end
