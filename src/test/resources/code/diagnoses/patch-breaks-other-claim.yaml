# Right: pinned: refuted at line 4 (rows are zeroed, not condensed). No patch may spoil the claim "rigid", which holds.
format: 1
claims:
  - id: patch-breaks-other-claim
    element: {type: beam, releases: {a: [rz]}, freedoms: [a.rz, b.rz]}
    quantity: K
    let: {EI: E*I, pinned: true}
    code:
      language: python
      text: |
        def natural(EI, L, pinned):
            k = np.array([[4*EI/L, 2*EI/L], [2*EI/L, 4*EI/L]])
            if pinned:
                k[0, 0] = k[0, 1] = k[1, 0] = 0
            return k
  - id: rigid
    element: {type: beam, freedoms: [a.rz, b.rz]}
    quantity: K
    let: {EI: E*I, pinned: false}
    code:
      language: python
      text: |
        def natural(EI, L, pinned):
            k = np.array([[4*EI/L, 2*EI/L], [2*EI/L, 4*EI/L]])
            if pinned:
                k[0, 0] = k[0, 1] = k[1, 0] = 0
            return k
