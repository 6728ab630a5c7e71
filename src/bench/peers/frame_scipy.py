"""A sparse finite element model of a plane frame of rectangular beams, read from a model in JSON.

Bending is cubic and stretching quadratic, and the taper is integrated by Gauss's rule.

  frame_scipy.py modes MODEL ELEMENTS COUNT   prints the circular frequencies
  frame_scipy.py solve MODEL                  prints the time of splu and one solution at a complex s
"""
import json
import sys
import timeit
import numpy as np
import scipy.sparse
import scipy.sparse.linalg


def matrices(model, parts, bubbles=True):
    """K and M over the free unknowns, with each member cut into equal parts."""
    number = {name: i for i, name in enumerate(model["nodes"])}
    places = np.array(list(model["nodes"].values()), float)
    members, (material,) = model["members"], model["materials"].values()
    ends = np.array([[number[name] for name in member["nodes"]] for member in members])
    inner = len(places) + np.arange(len(members) * (parts - 1)).reshape(len(members), -1)
    chain = np.hstack([ends[:, :1], inner, ends[:, 1:]])
    span = np.repeat(places[ends[:, 1]] - places[ends[:, 0]], parts, axis=0) / parts
    h = np.hypot(*span.T)
    x, w = np.polynomial.legendre.leggauss(5)
    x, w = (x + 1) / 2, w / 2
    depths = np.array([member["section"]["depth"] for member in members])
    along = ((np.arange(parts)[:, None] + x) / parts).ravel()
    depth = (depths[:, :1] + np.diff(depths) * along).reshape(-1, 5)
    area = np.repeat([member["section"]["width"] for member in members], parts)[:, None] * depth
    o, one = 0 * x, 0 * x + 1
    u = np.array([1 - x, o, o, x, o, o, x * (1 - x)])
    strain = np.array([-one, o, o, one, o, o, 1 - 2 * x])
    v = np.array([o, 1 - 3 * x**2 + 2 * x**3, x * (1 - x) ** 2, o, 3 * x**2 - 2 * x**3, x**3 - x**2, o])
    curvature = np.array([o, 12 * x - 6, 6 * x - 4, o, 6 - 12 * x, 6 * x - 2, o])

    def integral(factor, shape):
        return (factor @ np.einsum("ig,jg,g->gij", shape, shape, w).reshape(5, -1)).reshape(-1, 7, 7)

    length = h[:, None]
    stiffness = material["E"] * (integral(area / length, strain) + integral(area * depth**2 / 12 / length**3, curvature))
    mass = material["rho"] * (integral(area * length, u) + integral(area * length, v))
    turn = np.zeros((len(h), 7, 7))
    turn[:, 6, 6] = 1
    for i in (0, 3):
        turn[:, i, i] = turn[:, i + 1, i + 1] = span[:, 0] / h
        turn[:, i, i + 1], turn[:, i + 1, i], turn[:, i + 2, i + 2] = span[:, 1] / h, -span[:, 1] / h, h
    nodal = 3 * (len(places) + inner.size)
    unknowns = np.hstack([3 * chain[:, :-1].reshape(-1, 1) + np.arange(3), 3 * chain[:, 1:].reshape(-1, 1) + np.arange(3),
                          nodal + np.arange(len(h))[:, None]])
    held = [3 * number[name] + i for name in model["supports"] for i in range(3)]
    free = np.setdiff1d(np.arange(nodal + (len(h) if bubbles else 0)), held)
    where = np.repeat(unknowns, 7, axis=1).ravel(), np.tile(unknowns, 7).ravel()
    return [scipy.sparse.csc_matrix(((turn.transpose(0, 2, 1) @ local @ turn).ravel(), where))[:, free][free]
            for local in (stiffness, mass)]


def symmetric_lu(matrix):
    """The quickest of splu's settings on these frames."""
    return scipy.sparse.linalg.splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0.01, options={"SymmetricMode": True})


with open(sys.argv[2], encoding="utf-8") as file:
    frame = json.load(file)
if sys.argv[1] == "modes":
    K, M = matrices(frame, int(sys.argv[3]))
    inverse = scipy.sparse.linalg.LinearOperator(K.shape, symmetric_lu(K).solve)
    squares = scipy.sparse.linalg.eigsh(K, int(sys.argv[4]), M, sigma=0, OPinv=inverse, tol=1e-8, return_eigenvectors=False)
    print(json.dumps(sorted(np.sqrt(squares))))
else:
    K, M = matrices(frame, 1, bubbles=False)
    S = (K + (2 + 30j) ** 2 * M).tocsc()
    load = np.ones(S.shape[0], complex)
    print(f"{1e3 * min(timeit.repeat(lambda: symmetric_lu(S).solve(load), number=1, repeat=10)):.1f} ms")
