# Right: proved, or refused: k is a view of store, which line 6 scales.
format: 1
claims:
  - id: shared-storage
    element: bar
    quantity: K
    code:
      language: c
      text: |
        public Grid Stiffness(double E, double A, double L) {
          var store = new double[4];
          var k = Grid.Over(2, 2, store);
          k[0, 0] = k[1, 1] = 1;
          k[0, 1] = k[1, 0] = -1;
          for (var i = 0; i < 4; i++) store[i] *= E*A/L;
          return k;
        }
