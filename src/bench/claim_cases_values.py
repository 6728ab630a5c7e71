"""The value of a claim's formula by mpmath, read from the very text that the judge gets."""
import ast
import functools
import operator
import re

from mpmath import mp

OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv, ast.Pow: operator.pow}
FUNCTIONS = {"abs": abs, **{name: getattr(mp, name) for name in "sqrt exp log sin cos cot sinh cosh tanh coth sech".split()}}
CLOSE = 1e-9


class NoValue(Exception):
    """An integral diverges, or a limit or derivative does not exist."""


class Unsure(Exception):
    """The numbers are too poor to tell."""


def gap(first, second):
    return abs(first - second) / max(1, abs(first), abs(second))


def derivative(function, x):
    digits = mp.dps // 2 + 2
    with mp.extradps(digits + 3):
        step = mp.mpf(10) ** -digits
        before, here, after = (function(x + n * step) for n in (-1, 0, 1))
        if gap((after - here) / step, (here - before) / step) > 1e-3:
            raise NoValue
        return (after - before) / (2 * step)


def quadrature(function, start, end, breaks):
    def integrand(t):
        try:
            value = function(t)
        except ZeroDivisionError:
            return 0
        return value if mp.isfinite(value) else 0

    low, high = sorted((start, end))
    places = sorted({low, high, *(place for place in breaks if low < place < high)})
    total = 0
    for left, right in zip(places, places[1:]):
        for edge, inward in ((left, right - left), (right, left - right)):
            # Towards an integrable singularity, the distance times the integrand falls.
            far, near = (abs(integrand(edge + inward * share)) * share for share in (mp.eps ** 0.5, mp.eps ** 0.75))
            if near > far / 2 and near * abs(inward) > 1e-6:
                raise NoValue
        value, error = mp.quad(integrand, [left, right], error=True, maxdegree=7)
        if error > CLOSE / 10 * max(1, abs(value)):
            raise Unsure
        total += value
    return total if start < end else -total


def limit(function, point, targets):
    """From both sides at two distances; with two symbols, along straight and curved paths."""
    distance = mp.mpf(10) ** -(mp.dps + 4)
    with mp.workdps(8 * mp.dps):
        steps = [sign * distance / closer for sign in (1, -1) for closer in (1, 1000)]
        paths = [[e] for e in steps] if len(targets) == 1 else [
            path for e in steps for path in ((e, 2 * e), (e, -3 * e), (e, e * e), (e * e, e), (e, e * e - e))]
        values = [function({**point, **{symbol: target(point) + step for (symbol, target), step in zip(targets.items(), path)}})
                  for path in paths]
    if any(gap(value, values[0]) > CLOSE for value in values):
        raise NoValue
    return values[0]


def uniform_stiffness(system, length):
    """From the transfer matrix of a first-order system in the displacements and then the forces."""
    transfer, n = mp.expm(mp.matrix(system) * length), len(system) // 2
    inverse = transfer[:n, n:] ** -1
    blocks = [[inverse * transfer[:n, :n], -inverse], [-inverse.T, transfer[n:, n:] * inverse]]
    return lambda i, j: blocks[i // n][j // n][i % n, j % n]


def bar_entry(name, i, j, m, point):
    E, A, rho, L, r = (point[symbol] for symbol in ("E", "A", "rho", "L", "r"))
    if name == "S":
        return uniform_stiffness([[0, 1 / (E * A)], [-rho * A * point["omega"] ** 2, 0]], L)(i, j)
    if name == "K":
        return (-1) ** (i + j) * E * A / L / mp.quad(lambda x: (1 + r * x) ** -m, [0, 1])

    def flexibility(x):
        return ((1 + r * x) ** (1 - m) - 1) / (r * (1 - m)) if r else x

    def shape(end, x):
        return flexibility(x) / flexibility(1) if end else 1 - shape(1, x)

    return rho * A * L * mp.quad(lambda x: (1 + r * x) ** m * shape(i, x) * shape(j, x), [0, 1])


def beam_entry(name, i, j, point):
    def stiffness(s_squared, force):
        inertia, rigidity = point["rho"] * point["A"] * s_squared, point["E"] * point["I"]
        with mp.extradps(15):
            return uniform_stiffness([[0, 1, 0, 0], [0, 0, 0, 1 / rigidity], [inertia, 0, 0, 0], [0, -force, -1, 0]], point["L"])(i, j)

    return {"S": lambda: stiffness(point["s"] ** 2 if "s" in point else -point["omega"] ** 2, point["N"]),
            "K": lambda: stiffness(0, 0), "M": lambda: derivative(lambda s_squared: stiffness(s_squared, 0), 0),
            "Kg": lambda: -derivative(lambda force: stiffness(0, force), 0)}[name]()


class Reader:
    """Turns the formulas of one case into functions of a point, which maps symbols to values."""

    def __init__(self, case):
        self.case = case

    def side(self, text):
        return self.taken(self.parse(text), {symbol: self.read(self.parse(value)) for symbol, value in self.case.at.items()})

    @staticmethod
    def parse(text):
        return ast.parse(str(text).replace("^", "**"), mode="eval").body

    def taken(self, node, targets):
        function = self.read(node)
        if not targets:
            return function
        # No case puts an integral or an element at a removable singularity, and their limits would be slow.
        if self.case.element or re.search(r"\bintegral\b", ast.unparse(node)):
            return lambda point: function({**point, **{symbol: target(point) for symbol, target in targets.items()}})
        return lambda point: limit(function, point, targets)

    def read(self, node):
        if isinstance(node, ast.Constant):
            constant = mp.mpf(node.value)
            return lambda point: constant
        if isinstance(node, ast.Name):
            return (lambda point: +mp.pi) if node.id == "pi" else operator.itemgetter(node.id)
        if isinstance(node, ast.UnaryOp):
            operand = self.read(node.operand)
            return lambda point: -operand(point)
        if isinstance(node, ast.BinOp):
            operation, left, right = OPERATORS[type(node.op)], self.read(node.left), self.read(node.right)
            return lambda point: operation(left(point), right(point))
        if isinstance(node, ast.Subscript):
            place = node.value.id, *(index.value - 1 for index in node.slice.elts)
            if self.case.element["type"] == "beam":
                return functools.partial(beam_entry, *place)
            return functools.partial(bar_entry, *place, self.read(self.parse(self.case.element.get("m", 0)))({}))
        return self.call(node.func.id, *node.args)

    def call(self, name, argument, variable=None, *values):
        if name == "subs":
            return self.taken(argument, {variable.id: self.read(values[0])})
        inner = self.read(argument)
        if name in FUNCTIONS:
            return lambda point: FUNCTIONS[name](inner(point))

        def along(point):
            return lambda x: inner({**point, variable.id: x})

        if name == "diff":
            return lambda point: derivative(along(point), point[variable.id])
        start, end = map(self.read, values)
        breaks = [self.read(self.parse(place)) for place in self.case.breaks.get(variable.id, ())]
        return lambda point: quadrature(along(point), start(point), end(point), [place(point) for place in breaks])
