"""Claims about series. The coefficients are exact fractions, from those of the building blocks."""
from fractions import Fraction

from claim_cases import IMAGINARY, KERNELS, Case, Number, binomial, plain, polynomial, product, put, sided


def mirrored(coefficients):
    return [c * (-1) ** power for power, c in enumerate(coefficients)]


def smooth(chance):
    g, through, dropped = chance.block(), chance.randint(1, 4), chance.choice((0, 0, 1, 2))
    argument = chance.choice(("a", "a", "a*b"))
    quantity = f"({g(argument)} - {polynomial(g.taylor[:dropped], argument)})/({argument})^{dropped}" if dropped else g(argument)
    # A slip just past the last power leaves the claim true.
    slipped = chance.choice((None, through + 1, through, chance.randint(0, through)))
    printed = polynomial(g.taylor[dropped:dropped + through + 1], argument)
    printed += "" if slipped is None else f" + a^{slipped}/{chance.choice((2, 30, 1000))}"
    return Case("true" if slipped is None or slipped > through else "false", quantity, printed, series=("a", through),
                ranges=chance.ranges("a"))


def two_sided(chance):
    g, h = chance.block(), chance.primitive()
    if chance.often(0.4) and g.taylor[1]:
        through, size = chance.randint(1, 3), chance.choice(("abs(a)", "sqrt(a^2)", "(a^4)^(1/4)"))
        above, below = (polynomial(product(side, h.taylor)[:through + 1], "a") for side in (g.taylor, mirrored(g.taylor)))
        everywhere = f"{polynomial(g.taylor[:through + 1], 'abs(a)')}*{polynomial(h.taylor[:through + 1], 'a')}"
        return sided(chance, f"{g(size)}*{h('a')}", above, below, everywhere, series=("a", through))
    kernel = chance.choice(KERNELS)
    through = kernel.order + chance.randint(0, 1)
    # One term more than `through`, since a kernel may start at a negative power.
    factor = polynomial(g.taylor[:through + 2], "a")
    forms = [f"{factor}*{put(form, 'a')}" for form in kernel.forms]
    if chance.often(0.25):
        return sided(chance, f"{g('a')}*{put(kernel.forms[0], 'a')}", f"{factor}*{put(kernel.template, 'a')}",
                     f"{forms[0]} + {forms[1]} - {factor}*{put(kernel.template, 'a')}", series=("a", through))
    return sided(chance, f"{g('a')}*{put(kernel.template, 'a')}", *forms, series=("a", through))


def on_cut(chance):
    """The argument tends to -m, from above or below the cut as its imaginary part has it."""
    m, k, through = chance.positive(), chance.signed(), chance.randint(0, 2)
    height, odd = chance.choice((("a", True), ("sin(a)", True), ("(a + a^2)", True), ("a^3", True), ("a^2", False), ("abs(a)", False)))
    z, small = f"{k}*{IMAGINARY}*{height} - {m}", f"-{k}*{IMAGINARY}*{height}/{m}"
    if chance.often(0.35):
        rest = polynomial([0] + [Fraction((-1) ** n, n + 1) for n in range(through)], small)
        quantity, forms = f"log({z})", [f"log({m}) {sign} pi*{IMAGINARY} + {rest}" for sign in "+-"]
    else:
        power = Number(chance.choice(("1/2", "1/2", "-1/2", "3/2", "1/3")))
        rest = polynomial([binomial(power, n) for n in range(through + 1)], small)
        quantity = f"sqrt({z})" if power == Fraction(1, 2) else f"({z})^{power}"
        forms = [f"{m}^{power}*exp({sign}{power}*pi*{IMAGINARY})*{rest}" for sign in ("", "-")]
    if k < 0:
        forms.reverse()
    if odd:
        return sided(chance, quantity, *forms, series=("a", through))
    return plain(chance, quantity, *forms, series=("a", through), ranges=chance.ranges("a"))


def mixed(chance):
    """Series of integrals, derivatives and substitutions."""
    g, through = chance.primitive(), chance.randint(1, 2)

    def mean(taylor):
        return [Fraction(c) / (n + 1) for n, c in enumerate(taylor)]

    template, operation = chance.choice((
        (f"integral({g('#*t')}, t, 0, 1)", mean),
        (f"integral({g('t')}, t, 0, #)", lambda taylor: [0] + mean(taylor)),
        (f"subs(diff({g('b')}, b), b, #)", lambda taylor: [n * c for n, c in enumerate(taylor)][1:]),
        (f"diff(a*{g('#')}, a)", lambda taylor: [(n + 1) * c for n, c in enumerate(taylor)]),
        (f"subs(({g('b*#')} - {g(0)})/b, b, 0)", lambda taylor: [0, taylor[1]])))
    coefficients = operation(g.taylor)[:through + 1]
    right = polynomial(coefficients, "a")
    if chance.often(0.6) and coefficients[1]:
        return sided(chance, put(template, chance.choice(("abs(a)", "sqrt(a^2)"))), right, polynomial(mirrored(coefficients), "a"),
                     polynomial(coefficients, "abs(a)"), series=("a", through))
    return plain(chance, put(template, "a"), right, f"{right} + a^{through}/50", series=("a", through), ranges=chance.ranges("a"))


FAMILIES = {"series-smooth": smooth, "series-two-sided": two_sided, "series-on-cut": on_cut, "series-mixed": mixed}
