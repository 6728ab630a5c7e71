"""S(s), K and the radius of convergence of one member, from the text of its energies, by SciPy's DOP853.

The jet z of a section holds its freedoms q and then each field's highest derivative h, so that q' = C q + B h.
The energy strain + s^2 kinetic is z^T W z / 2. With multipliers p for q' = C q + B h, it is stationary where

    W_hq q + W_hh h = B^T p        p' = W_qq q + W_qh h - C^T p

and the end forces are -p(0) and p(L).
"""
import re

import numpy as np
from numpy.polynomial import Legendre, Polynomial
from numpy.polynomial.legendre import leggauss
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

FUNCTIONS = {name: getattr(np, name) for name in ("exp", "log", "sqrt", "sin", "cos", "cosh", "tanh")}
FUNCTIONS.update(sech=lambda x: 1 / np.cosh(x), dot=lambda field: field)
# Pieces between two breaks, and DOP853's tolerance.
RESOLUTIONS = (1, 1e-12), (2, 3e-14)
# Two resolutions may agree by luck.
LEAST_DOUBT = 1e-12
RITZ_DEGREE = 5


def breaks(features):
    """Shares of L, graded towards each (place, width), so that no step can pass over a feature."""
    graded = [place + side * width * 2.0 ** power for place, width in features for side in (-1, 1) for power in range(-1, 7)]
    graded = [point for point in graded + [place for place, _ in features] if 0.005 < point < 0.995]
    even = [point for point in np.linspace(0, 1, 13) if all(abs(point - other) >= 0.005 for other in graded)]
    return np.unique(graded + even)


def shapes(order):
    """On [-1, 1]: Hermite's functions of the left end, bubbles, and Hermite's functions of the right end."""
    ends = [[Polynomial.basis(power).deriv(k)(end) for power in range(2 * order)] for end in (-1, 1) for k in range(order)]
    hermite = [Polynomial(column) for column in np.linalg.inv(ends).T] if order else []
    bubbles = [Polynomial([1, 0, -1]) ** order * Legendre.basis(j).convert(kind=Polynomial) for j in range(RITZ_DEGREE + 1 - order)]
    return hermite[:order] + bubbles + hermite[order:]


class Member:
    def __init__(self, fields, strain, kinetic, values, features):
        self.energies = [compile(text.replace("'", "_").replace("^", "**"), "energy", "eval") for text in (strain, kinetic)]
        self.names = {**FUNCTIONS, **values, **dict.fromkeys(fields, 0)}
        self.length = values["L"]
        self.breaks = self.length * breaks(features)
        self.arrange({name: max(map(len, re.findall(rf"\b{name}\b('*)", strain))) for name in fields})
        # A field with no freedom at the ends and no tie to the others has modes, but they are no poles of S.
        ties = sum(abs(weights).sum(axis=0) for weights in self.weights(self.breaks))
        loose = [name for (name, _), row in zip(self.jet, ties) if not self.orders[name] and np.count_nonzero(row) == 1]
        self.arrange({name: order for name, order in self.orders.items() if name not in loose})

    def arrange(self, orders):
        self.orders = orders
        self.freedoms = [(name, k) for name, order in orders.items() for k in range(order)]
        self.jet = self.freedoms + list(orders.items())
        slopes = np.array([[other == (name, k + 1) for other in self.jet] for name, k in self.freedoms], float)
        self.C, self.B = np.hsplit(slopes, [len(self.freedoms)])

    def weights(self, x):
        """W of the strain and of the kinetic energy at each x. W_ij is the imaginary part of the energy at z = e_i + i e_j."""
        jet = {name + "_" * k: unit[:, None] + 1j * unit for (name, k), unit in zip(self.jet, np.eye(len(self.jet)))}
        names, shape = {**self.names, **jet, "x": x[:, None, None]}, (len(x), len(self.jet), len(self.jet))
        with np.errstate(over="ignore"):
            return [np.broadcast_to(eval(energy, names).imag, shape) for energy in self.energies]

    def system(self, x, s2):
        """The matrix of (q, p)' at each x."""
        strain, kinetic = self.weights(x)
        W, n = strain + s2 * kinetic, len(self.freedoms)
        h = np.linalg.solve(W[:, n:, n:], np.concatenate([-W[:, n:, :n], np.tile(self.B.T, (len(x), 1, 1))], axis=2))
        matrix = np.concatenate([self.B @ h, W[:, :n, n:] @ h], axis=1)
        matrix[:, :n, :n] += self.C
        matrix[:, n:, :n] += W[:, :n, :n]
        matrix[:, n:, n:] -= self.C.T
        return matrix

    def units(self, x):
        """Sizes of q and p at each x that hold unit energy, so that one tolerance fits any units."""
        strain, columns = self.weights(x)[0], []
        for name, k in self.freedoms:
            highest = self.jet.index((name, self.orders[name]))
            columns.append(self.length ** (self.orders[name] - k - 0.5) / np.sqrt(abs(strain[:, highest, highest])))
        return np.array(columns + [1 / column for column in columns]).T

    def shooting(self, s2, resolution):
        """Equations for the scaled states at all nodes, with q given at the ends in the last rows; and the scales.

        One transfer matrix for the whole member would lose the solutions that decay.
        """
        parts, tolerance = resolution
        nodes = np.interp(np.arange((len(self.breaks) - 1) * parts + 1) / parts, np.arange(len(self.breaks)), self.breaks)
        units, spans, n = self.units(nodes), np.diff(nodes), len(self.freedoms)
        scale = spans[:, None, None] * units[:-1, None, :] / units[:-1, :, None]
        start = np.tile(np.eye(2 * n, dtype=np.result_type(s2, float)), (len(spans), 1, 1))

        def slope(share, state):
            return (scale * self.system(nodes[:-1] + share * spans, s2) @ state.reshape(start.shape)).ravel()

        # All pieces advance together, which spares Python a loop.
        solution = solve_ivp(slope, (0, 1), start.ravel(), "DOP853", rtol=tolerance, atol=tolerance / 100, max_step=0.5)
        if not solution.success:
            raise ArithmeticError(solution.message)
        transfers = solution.y[:, -1].reshape(start.shape) * (units[:-1] / units[1:])[:, :, None]
        equations = -np.eye(2 * n * len(nodes), k=2 * n, dtype=start.dtype)
        for piece, transfer in enumerate(transfers):
            block = slice(2 * n * piece, 2 * n * (piece + 1))
            equations[block, block] = transfer
        equations[-2 * n:-n, :n] = equations[-n:, -2 * n:-n] = np.eye(n)
        return equations, units

    def stiffness(self, s, resolution):
        s2, n = complex(s) ** 2, len(self.freedoms)
        equations, units = self.shooting(s2 if s2.imag else s2.real, resolution)
        states = np.linalg.solve(equations, np.eye(len(equations))[:, -2 * n:])
        forces = np.concatenate([units[0, n:], units[-1, n:]])
        return np.concatenate([-states[n:2 * n], states[-n:]]) * np.outer(forces, forces)

    def ritz_poles(self):
        """Values of s^2 at which the clamped member has a mode, the nearest to 0 first, by finite elements."""
        points, shares = leggauss(12)
        pieces, basis = len(self.breaks) - 1, {name: shapes(order) for name, order in self.orders.items()}
        first, clamped, size = {}, [], 0
        for name, order in self.orders.items():
            first[name] = size
            size += pieces * (len(basis[name]) - order) + order
            clamped += [*range(first[name], first[name] + order), *range(size - order, size)]
        sampled = {(name, k): np.array([shape.deriv(k)(points) for shape in basis[name]]).T for name, k in self.jet}
        matrices = np.zeros((2, size, size))
        for piece, (left, half) in enumerate(zip(self.breaks, np.diff(self.breaks) / 2)):
            jets = np.zeros((len(points), len(self.jet), size))
            for row, (name, k) in enumerate(self.jet):
                order, count = self.orders[name], len(basis[name])
                powers = np.array([*range(order), *[0] * (count - 2 * order), *range(order)])
                start = first[name] + piece * (count - order)
                jets[:, row, start:start + count] = sampled[name, k] * half ** (powers - k)
            used = np.flatnonzero(jets.any(axis=(0, 1)))
            for matrix, W in zip(matrices, self.weights(left + half * (1 + points))):
                matrix[np.ix_(used, used)] += np.einsum("g,gia,gij,gjb->ab", half * shares, jets[..., used], W, jets[..., used])
        free = np.delete(np.arange(size), clamped)
        balance = abs(matrices[0].diagonal()[free]) ** -0.5
        stiffness, mass = (matrix[np.ix_(free, free)] * np.outer(balance, balance) for matrix in matrices)
        # Either matrix may be indefinite, so the solver must not assume a sign.
        inverses = np.linalg.eigvals(np.linalg.solve(stiffness, mass))
        return -1 / inverses[np.argsort(-abs(inverses))[:2]].real

    def pole(self, estimate, resolution):
        """The zero of the shooting determinant next to the estimate. Finding one also confirms the estimate."""
        size = np.linalg.slogdet(self.shooting(estimate * 1.001, resolution)[0])[1]

        def determinant(ratio):
            sign, logarithm = np.linalg.slogdet(self.shooting(estimate * ratio, resolution)[0])
            return sign * np.exp(logarithm - size)

        for margin in 1e-6, 3e-5, 1e-3:
            if determinant(1 - margin) * determinant(1 + margin) < 0:
                return estimate * brentq(determinant, 1 - margin, 1 + margin, xtol=1e-13)
        raise ArithmeticError(f"no pole near s^2 = {estimate}")

    def radii(self):
        """At each resolution. A second pole counts if Ritz's method cannot tell which is nearer."""
        estimates = self.ritz_poles()
        rivals = estimates[abs(estimates) < 1.001 * abs(estimates[0])]
        return [min(abs(self.pole(estimate, resolution)) for estimate in rivals) ** 0.5 for resolution in RESOLUTIONS]


def solve(fields, strain, kinetic, values, features, s):
    """S as rows of [re, im], K, the radius, and the doubt of each as a share of its largest entry."""
    member = Member(fields, strain, kinetic, values, features)
    found = {name: [member.stiffness(at, resolution) for resolution in RESOLUTIONS] for name, at in (("S", s), ("K", 0))}
    found["radius"] = member.radii()
    doubts = {name: max(np.max(abs(fine - coarse)) / np.max(abs(fine)), LEAST_DOUBT) for name, (coarse, fine) in found.items()}
    S, K, radius = (fine for _, fine in found.values())
    return {"S": np.stack([S.real, S.imag], axis=2).tolist(), "K": K.tolist(), "radius": radius, "doubts": doubts}
