# Right: proved.
format: 1
claims:
  - {id: notebook, element: bar, quantity: K, code: {file: notebook.ipynb, function: bar, language: python}}
