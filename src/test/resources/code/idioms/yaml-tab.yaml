# Right: proved, as a block of code keeps its tabs.
format: 1
claims:
  - id: tabs
    element: bar
    quantity: K
    code:
      language: python
      text: |
        def stiff(E, A, L):
        	return E*A/L*np.array([[1, -1], [-1, 1]])
