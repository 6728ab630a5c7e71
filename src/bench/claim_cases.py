"""What the generators of claims share: a case, random building blocks, and the ways to make a claim true or false.

Formulas are texts. In a template, # stands for the argument.
"""
import dataclasses
import math
import random
import re
import typing
from fractions import Fraction

IMAGINARY = "sqrt(-1)"
TERMS = 7


class Number(Fraction):
    """A fraction that brackets itself, so that it can stand anywhere in a formula."""

    def __str__(self):
        bare = super().__str__()
        return bare if bare.isdigit() else f"({bare})"

    def __add__(self, other):
        return Number(Fraction(self) + other)

    def __sub__(self, other):
        return Number(Fraction(self) - other)

    def __neg__(self):
        return Number(-Fraction(self))


@dataclasses.dataclass
class Case:
    """A claim and the truth that it was built to have.

    An isolated point without a value, as 0 is for 1/a, does not make a claim void unless the claim is taken there.
    """
    truth: str
    quantity: str
    printed: str
    ranges: dict = dataclasses.field(default_factory=dict)
    at: dict = dataclasses.field(default_factory=dict)
    series: tuple = None
    relation: str = None
    tolerance: str = None
    element: dict = None
    # The rest only guides mpmath: points to try, where to split an integral by each variable, and the precision.
    witnesses: list = dataclasses.field(default_factory=list)
    breaks: dict = dataclasses.field(default_factory=dict)
    digits: int = 20

    def claim(self, name):
        def bare(value):
            return str(value).strip("()")

        keys = {"id": name, "element": self.element, "at": {symbol: bare(value) for symbol, value in self.at.items()},
                "range": {symbol: list(map(bare, ends)) for symbol, ends in self.ranges.items()},
                "series": self.series and {"in": self.series[0], "through": self.series[1]}, "quantity": self.quantity,
                "relation": self.relation, "tolerance": self.tolerance, "printed": self.printed}
        return {key: value for key, value in keys.items() if value}


def put(template, argument):
    argument = str(argument)
    return "(" + template.replace("#", argument if re.fullmatch(r"\w+|\([^()]*\)", argument) else f"({argument})") + ")"


def shifted(symbol, centre):
    return f"({symbol} {'-' if centre > 0 else '+'} {abs(centre)})" if centre else symbol


def polynomial(coefficients, argument):
    terms = [f"{Number(c)}" + ("", "*#", f"*#^{power}")[min(power, 2)] for power, c in enumerate(coefficients) if c]
    return put(" + ".join(terms) or "0", argument)


def binomial(power, n):
    return math.prod((Fraction(power) - j) / (j + 1) for j in range(n))


def product(first, second):
    return [sum(first[j] * second[n - j] for j in range(n + 1)) for n in range(TERMS)]


class Block(typing.NamedTuple):
    """A function that is smooth on the whole real line, with its derivative and its Taylor coefficients at 0."""
    template: str
    derivative: str
    taylor: list

    def __call__(self, argument):
        return put(self.template, argument)

    def slope(self, argument):
        return put(self.derivative, argument)


def primitives(k, p):
    """For any k but 0, and a positive p."""
    def periodic(*cycle):
        return [cycle[n % len(cycle)] * k ** n / math.factorial(n) for n in range(TERMS)]

    def even(coefficient):
        return [0 if n % 2 else coefficient(n // 2) * p ** (n // 2) for n in range(TERMS)]

    return [Block(f"exp({k}*#)", f"{k}*exp({k}*#)", periodic(1)),
            Block(f"cos({k}*#)", f"-{k}*sin({k}*#)", periodic(1, 0, -1, 0)),
            Block(f"cosh({k}*#)", f"{k}*sinh({k}*#)", periodic(1, 0)),
            Block(f"{p} + sin({k}*#)", f"{k}*cos({k}*#)", [p] + periodic(0, 1, 0, -1)[1:]),
            Block(f"{p} + {k}*#", f"{k}", [p, k] + [0] * (TERMS - 2)),
            Block(f"{k} + # + {p}*#^2", f"1 + 2*{p}*#", [k, 1, p] + [0] * (TERMS - 3)),
            Block(f"1/(1 + {p}*#^2)", f"-2*{p}*#/(1 + {p}*#^2)^2", even(lambda n: (-1) ** n)),
            Block(f"sqrt(1 + {p}*#^2)", f"{p}*#/sqrt(1 + {p}*#^2)", even(lambda n: binomial("1/2", n))),
            Block(f"1 + log(1 + {p}*#^2)", f"2*{p}*#/(1 + {p}*#^2)", even(lambda n: Fraction((-1) ** (n + 1), n) if n else 1))]


class Kernel(typing.NamedTuple):
    """A function with one form above 0 and another below, their derivatives, and the power at which they part."""
    template: str
    forms: tuple
    slopes: tuple
    order: int


KERNELS = [Kernel("abs(#)", ("#", "-#"), ("1", "-1"), 1),
           Kernel("sqrt(#^2)", ("#", "-#"), ("1", "-1"), 1),
           Kernel("#*abs(#)", ("#^2", "-#^2"), ("2*#", "-2*#"), 2),
           Kernel("(#^2)^(3/2)", ("#^3", "-#^3"), ("3*#^2", "-3*#^2"), 3),
           Kernel("abs(sinh(#))", ("sinh(#)", "-sinh(#)"), ("cosh(#)", "-cosh(#)"), 1),
           Kernel("sqrt(cosh(#)^2 - 1)", ("sinh(#)", "-sinh(#)"), ("cosh(#)", "-cosh(#)"), 1),
           Kernel("sqrt(#^3)", ("#*sqrt(#)", "-#*sqrt(#)"), ("3*sqrt(#)/2", "-3*sqrt(#)/2"), 2),
           Kernel("sqrt(1/#)", ("1/sqrt(#)", "-1/sqrt(#)"), ("-1/(2*#*sqrt(#))", "1/(2*#*sqrt(#))"), 0),
           Kernel("sqrt(-#)", ("sqrt(-1)*sqrt(#)", "-sqrt(-1)*sqrt(#)"), ("sqrt(-1)/(2*sqrt(#))", "-sqrt(-1)/(2*sqrt(#))"), 1),
           Kernel("abs(sqrt(#))", ("sqrt(#)", "sqrt(-#)"), ("1/(2*sqrt(#))", "-1/(2*sqrt(-#))"), 1),
           Kernel("log(#^2)", ("2*log(#)", "2*log(-#)"), ("2/#", "2/#"), 0),
           Kernel("log(abs(#))", ("log(#)", "log(-#)"), ("1/#", "1/#"), 0),
           Kernel("log(1/#)", ("-log(#)", "2*pi*sqrt(-1) - log(#)"), ("-1/#", "-1/#"), 0),
           Kernel("log(-#)", ("log(#) + pi*sqrt(-1)", "log(#) - pi*sqrt(-1)"), ("1/#", "1/#"), 0)]


class Chance(random.Random):
    def often(self, share=0.5):
        return self.random() < share

    def positive(self):
        return Number(self.choice(("1/3", "1/2", "2/3", "3/4", "1", "5/4", "3/2", "2")))

    def signed(self):
        return self.choice((self.positive(), -self.positive()))

    def centre(self):
        return Number(0) if self.often(0.4) else self.signed()

    def primitive(self):
        return self.choice(primitives(self.signed(), self.positive()))

    def block(self):
        """It is not 0 at 0, so a factor of it hides no fault there."""
        f, g = self.primitive(), self.primitive()
        total = Block(f"{f('#')} + {g('#')}", f"{f.slope('#')} + {g.slope('#')}", [x + y for x, y in zip(f.taylor, g.taylor)])
        times = Block(f"{f('#')}*{g('#')}", f"{f.slope('#')}*{g('#')} + {f('#')}*{g.slope('#')}", product(f.taylor, g.taylor))
        return self.choice([block for block in (f, g, total, times) if block.taylor[0]])

    def span(self, centre=Number(0), floor=-math.inf):
        """A range below, above or around the centre. One side of it may be a sliver."""
        low = max(floor, self.choice((centre - self.positive(), centre - self.positive(), -math.inf)))
        high = self.choice((centre + self.positive(), centre + self.positive(), math.inf))
        sliver = Number(1, self.choice((10, 30)))
        return self.choice(2 * [(low, centre), (centre, high), (floor, math.inf)]
                           + [(low, high), self.choice(((centre - sliver, high), (low, centre + sliver)))])

    def ranges(self, *symbols):
        return declared({symbol: self.span() for symbol in symbols})


def declared(spans):
    """The whole line is left unsaid, since it is the default that is to be tested."""
    return {symbol: span for symbol, span in spans.items() if span != (-math.inf, math.inf)}


def plain(chance, quantity, right, *tempting, **keys):
    """The right formula, or a tempting one, or the right one with a slip."""
    if chance.often():
        return Case("true", quantity, right, **keys)
    small = Number(1, chance.choice((2, 7, 100, 5000)))
    slips = [f"{right} + {small}", f"{right} - {small}"]
    if keys.get("element"):
        slips = [f"{small + 1}*({right})", f"-({right})"]
    return Case("false", quantity, chance.choice(slips + 3 * list(tempting)), **keys)


def pinned(chance, case, value, written=False):
    """The case at one value of a: by `at`, by `subs`, or written into the text."""
    def write(formula):
        return re.sub(r"\ba\b", str(value), str(formula))

    way = chance.choice(("at", "subs", "text") if written else ("at", "subs"))
    if way == "at":
        return dataclasses.replace(case, at={**case.at, "a": value})
    quantity = f"subs({case.quantity}, a, {value})" if way == "subs" else write(case.quantity)
    breaks = {variable: list(map(write, places)) for variable, places in case.breaks.items()}
    return dataclasses.replace(case, quantity=quantity, printed=write(case.printed), breaks=breaks)


def sided(chance, quantity, above, below, everywhere=None, centre=Number(0), symbol="a", floor=-math.inf, pin=0, **keys):
    """A form that holds on one side of the centre is true or false by the range alone. `pin` is the share taken at a point."""
    printed, sides = chance.choice([(above, {1}), (below, {-1})] + [(everywhere, {1, -1})] * bool(everywhere))
    if chance.often(pin):
        step = chance.signed()
        case = Case("true" if math.copysign(1, step) in sides else "false", quantity, printed, **keys)
        return pinned(chance, case, centre + step, written="diff" not in quantity)
    low, high = chance.span(centre, floor)
    reached = {side for side, there in ((-1, low < centre), (1, high > centre)) if there}
    return Case("true" if reached <= sides else "false", quantity, printed, ranges=declared({symbol: (low, high)}), **keys)


def bounded(chance, quantity, right, edge, outward, **keys):
    """A quantity that has no value from the edge on, for at least 1/2 in the direction `outward` of a."""
    past = outward * Fraction(1, chance.choice((2, 3, 10, 100)))
    inside = edge - outward * chance.positive()
    valued, void = plain(chance, quantity, right, **keys), Case("void", quantity, right, **keys)
    if chance.often(0.4):
        return pinned(chance, valued, inside) if chance.often(0.6) else pinned(chance, void, edge + past)
    far = chance.choice((inside, -outward * math.inf))
    if chance.often(0.6):
        return dataclasses.replace(valued, ranges={"a": tuple(sorted((far, edge)))})
    ranges = {"a": tuple(sorted((far, edge + past)))} if chance.often(0.7) else {}
    return dataclasses.replace(void, ranges=ranges, witnesses=[{"a": edge + past / 2}])
