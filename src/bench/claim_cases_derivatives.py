"""Claims about derivatives: of smooth functions, integrals, moduli, and functions with two sides."""
from claim_cases import IMAGINARY, KERNELS, Case, bounded, pinned, plain, put, shifted, sided
from claim_cases_integrals import POLES


def smooth(chance):
    g, h, form = chance.block(), chance.primitive(), chance.randrange(3)
    if form == 0:
        inner = chance.choice((f"sin({h('a')})", f"tanh({h('a')})"))
        slope = f"cos({h('a')})" if inner.startswith("sin") else f"sech({h('a')})^2"
        return plain(chance, f"diff({g(inner)}, a)", f"{g.slope(inner)}*{slope}*{h.slope('a')}", f"{g.slope(inner)}*{h.slope('a')}",
                     ranges=chance.ranges("a"))
    if form == 1:
        return plain(chance, f"diff(diff({g('a')}*{h('b')}, a), b)", f"{g.slope('a')}*{h.slope('b')}", ranges=chance.ranges("a", "b"))
    return pinned(chance, plain(chance, f"diff({g('a')}, a)", g.slope("a")), chance.centre())


def two_sided(chance):
    g, kernel, centre = chance.primitive(), chance.choice(KERNELS), chance.centre()
    x = shifted("a", centre)
    forms = [f"{g.slope('a')}*{put(form, x)} + {g('a')}*{put(slope, x)}" for form, slope in zip(kernel.forms, kernel.slopes)]
    return sided(chance, f"diff({g('a')}*{put(kernel.template, x)}, a)", *forms, centre=centre, pin=0.2)


def of_integral(chance):
    g, centre, k, form = chance.primitive(), chance.centre(), chance.signed(), chance.randrange(5)
    low, x = centre - chance.positive(), shifted("a", centre)
    if form == 0:
        end, slope = chance.choice(((f"{k}*a", k), ("sin(a)", "cos(a)"), ("abs(a)", "a/abs(a)")))
        return plain(chance, f"diff(integral({g('t')}, t, {low}, {end}), a)", f"{g(end)}*{slope}", ranges=chance.ranges("a"), digits=14)
    if form == 1:
        return plain(chance, f"diff(integral({g.slope('t + a')}, t, {low}, {centre}), a)",
                     f"{g.slope(f'{centre} + a')} - {g.slope(f'{low} + a')}", ranges=chance.ranges("a"), digits=14)
    if form == 2:
        return sided(chance, f"diff(integral({g('t')}*abs({shifted('t', centre)}), t, {low}, a), a)", f"{g('a')}*{x}", f"-{g('a')}*{x}",
                     f"{g('a')}*abs({x})", centre, pin=0.3, breaks={"t": [centre]}, digits=14)
    if form == 3:
        # The jump moves with a, so a derivative taken under the integral sign misses all of it.
        return plain(chance, f"diff(integral({k}*abs(t - a)/(t - a), t, {low}, {centre}), a)", f"-2*{k}", "0",
                     ranges={"a": (low, centre)}, breaks={"t": ["a"]}, digits=14)
    integrand, _ = chance.choice(POLES)
    return bounded(chance, f"diff(integral({put(integrand, shifted('t', centre))}, t, {low}, a), a)", put(integrand, x), centre, 1,
                   breaks={"t": [centre]}, digits=14)


def modulus(chance):
    g, h, p = chance.primitive(), chance.primitive(), chance.positive()
    z, slope = f"({g('a')} + {IMAGINARY}*{h('a')})", f"({g.slope('a')} + {IMAGINARY}*{h.slope('a')})"
    square, half_slope = f"({g('a')}^2 + {h('a')}^2)", f"({g('a')}*{g.slope('a')} + {h('a')}*{h.slope('a')})"
    # The last of each is what the rule for a real argument would give.
    quantity, right, tempting = chance.choice((
        (f"abs({z})", f"{half_slope}/sqrt({square})", f"abs({z})/{z}*{slope}"),
        (f"log(abs({z}))", f"{half_slope}/{square}", f"{slope}/{z}"),
        (f"abs({z})^2", f"2*{half_slope}", f"2*{square}/{z}*{slope}"),
        (f"abs(exp({z}))", f"{g.slope('a')}*exp({g('a')})", f"{slope}*exp({g('a')})"),
        (f"abs(1 + {p}*sqrt(-1 - a^2))", f"{p}^2*a/sqrt(1 + {p}^2*(1 + a^2))",
         f"-{p}*a/sqrt(-1 - a^2)*abs(1 + {p}*sqrt(-1 - a^2))/(1 + {p}*sqrt(-1 - a^2))")))
    if chance.often(0.2):
        return sided(chance, f"diff(abs({p} + sqrt(a)), a)", "1/(2*sqrt(a))", f"-1/(2*sqrt({p}^2 - a))", pin=0.3)
    case = plain(chance, f"diff({quantity}, a)", right, tempting, ranges=chance.ranges("a"))
    if chance.often(0.25):
        case.ranges = {}
        return pinned(chance, case, chance.signed())
    return case


# The slopes on the two sides differ at each jump too. Were they equal, the rule for removable singularities would give a value.
ROUGH = ["abs(#)", "sqrt(#^2)", "abs(sin(#))", "exp(-abs(#))", "sqrt(abs(#))", "sqrt(1 - cos(#))", "(1 + #)*abs(#)/#",
         "sqrt(sqrt(-1)*# - 1)", "diff(#*abs(#), a)", "#*log(abs(#))", "abs(# + sqrt(-1)*#)"]
FLAT = ["#*abs(#)", "abs(#)^3", "cos(abs(#))", "abs(#)*sin(#)", "abs(#^2)", "abs(#)^(3/2)", "diff(abs(#)^3, a)", "sin(#)/#",
        "#^2*log(abs(#))", "abs(1 + sqrt(-1)*#)"]


def at_kink(chance):
    g, centre, k, rough = chance.primitive(), chance.centre(), chance.signed(), chance.often(0.4)
    quantity = f"diff({g('a')} + {k}*{put(chance.choice(ROUGH if rough else FLAT), shifted('a', centre))}, a)"
    if rough:
        return pinned(chance, Case("void", quantity, g.slope(centre) + chance.choice(("", f" + {k}", f" + {k}", f" - {k}"))), centre)
    return pinned(chance, plain(chance, quantity, g.slope(centre), f"{g.slope(centre)} + {k}"), centre)


FAMILIES = {"diff-smooth": smooth, "diff-two-sided": two_sided, "diff-integral": of_integral, "diff-modulus": modulus,
            "diff-at-kink": at_kink}
