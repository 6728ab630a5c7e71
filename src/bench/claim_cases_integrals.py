"""Claims about integrals. Each is built from an antiderivative, and from what that hides between the limits."""
from claim_cases import IMAGINARY, Case, Number, bounded, plain, put, shifted, sided


def between(antiderivative, low, high):
    return f"({put(antiderivative, high)} - {put(antiderivative, low)})"


def integral(chance, integrand, low, high):
    """The integral by t, at times written with its limits reversed."""
    if chance.often(0.25):
        return f"(-integral({integrand}, t, {high}, {low}))"
    return f"integral({integrand}, t, {low}, {high})"


def background(chance, low, high):
    """A smooth term for an integrand, or none, and what it adds to the integral."""
    g = chance.primitive()
    return (f" + {g.slope('t')}", f" + {between(g.template, low, high)}") if chance.often() else ("", "")


def smooth(chance):
    g, low = chance.block(), chance.centre()
    high = chance.choice((low + chance.signed(), "a", "a", "abs(a)", "-a"))
    if chance.often(0.3):
        return plain(chance, integral(chance, f"a*{g.slope('a*t')}", 0, 1), f"{g('a')} - {g(0)}", ranges=chance.ranges("a"))
    return plain(chance, integral(chance, g.slope("t"), low, high), between(g.template, low, high), between(g.template, high, low),
                 ranges=chance.ranges("a") if isinstance(high, str) else {})


# Each has a pole at 0 and no other within 3, and an antiderivative that is finite on both sides.
POLES = [("1/#^2", "-1/#"), ("1/#", "log(abs(#))"), ("1/#^3", "-1/(2*#^2)"), ("1/#^4", "-1/(3*#^3)"),
         ("1/sinh(#)^2", "-coth(#)"), ("exp(#)/(exp(#) - 1)^2", "1/(1 - exp(#))"), ("coth(#)", "log(sinh(#)^2)/2"),
         ("#/abs(#)^3", "-1/abs(#)")]
PERIODIC_POLES = [("1/sin(#)^2", "-cot(#)"), ("cos(#)/sin(#)^2", "-1/sin(#)"), ("1/(#*(# + 4))", "log(abs(#/(# + 4)))/4")]


def pole(chance):
    integrand, antiderivative = chance.choice(POLES + PERIODIC_POLES)
    centre, first, second = chance.centre(), chance.signed(), chance.signed()
    if first == second:
        second = Number(second / 20)
    low, high = centre + first, centre + second
    term, added = background(chance, low, high)
    quantity = integral(chance, put(integrand, shifted("t", centre)) + term, low, high)
    printed = between(antiderivative, first, second) + added
    if first * second < 0:
        return Case("void", quantity, printed, breaks={"t": [centre]})
    return plain(chance, quantity, printed)


def moving_pole(chance):
    integrand, antiderivative = chance.choice(POLES)
    low, k, form = chance.centre(), chance.positive(), chance.randrange(3)
    high = low + k + Number(1, 2)
    if form == 0:
        edge, outward = chance.choice(((low, 1), (high, -1)))
        return bounded(chance, integral(chance, put(integrand, "t - a"), low, high),
                       between(antiderivative, f"{low} - a", f"{high} - a"), edge, outward, breaks={"t": ["a"]})
    if form == 1:
        start, edge, outward = chance.choice(((low, high, 1), (high, low, -1)))
        return bounded(chance, integral(chance, put(integrand, shifted("t", edge)), start, "a"),
                       between(antiderivative, start - edge, shifted("a", edge)), edge, outward, breaks={"t": [edge]})
    return bounded(chance, integral(chance, f"a*{put(integrand, f'{k} + a*t')}", 0, 1), between(antiderivative, k, f"{k} + a"),
                   -k, -1, breaks={"t": [f"-{k}/a"]})


def cut(chance):
    """The path z crosses the negative axis at t = centre, where the antiderivative jumps."""
    m, k, centre = chance.positive(), chance.positive(), chance.centre()
    integrand, antiderivative, jump = chance.choice((
        ("1/#", "log(#)", "2*pi"), ("log(#)", "#*log(#) - #", f"-2*pi*{m}"), ("1/sqrt(#)", "2*sqrt(#)", f"4*sqrt({m})"),
        ("sqrt(#)", "2*#^(3/2)/3", f"-4*{m}^(3/2)/3"), ("log(#)/#", "log(#)^2/2", f"2*pi*log({m})")))
    if integrand == "log(#)/#" and m == 1:
        return cut(chance)
    low = centre - chance.positive()
    z, start, end = (f"{k}*{IMAGINARY}*{offset} - {m}" for offset in (shifted("t", centre), low - centre, shifted("a", centre)))
    unaware = f"{between(antiderivative, start, end)}/({k}*{IMAGINARY})"
    return sided(chance, integral(chance, put(integrand, z), low, "a"), f"{unaware} - ({jump})/{k}", unaware, centre=centre, pin=0.5,
                 breaks={"t": [centre]})


def kink(chance):
    """The integrand is the slope of a smooth function, with its sign turned below the kink."""
    g, centre = chance.primitive(), chance.centre()
    integrand, smooth_part = chance.choice((
        ("abs(#)", "#^2/2"), ("sqrt(#^2)", "#^2/2"), ("abs(#^3)", "#^4/4"), ("#*abs(#)", "#^3/3"), ("abs(sinh(#))", "cosh(#)"),
        ("abs(exp(#) - 1)", "exp(#) - #"), ("abs(#)*exp(-#^2)", "-exp(-#^2)/2"), ("abs(#)/(1 + #^2)", "log(1 + #^2)/2"),
        (f"{g.slope('#')}*abs(#)/#", g.template)))
    whole = f"({put(smooth_part, '#')} - {put(smooth_part, 0)})*abs(#)/#"
    low = centre - chance.positive()
    if chance.often(0.3):
        start, end = f"{low} - a", f"{centre} - a"
        return plain(chance, integral(chance, put(integrand, "t - a"), low, centre), between(whole, start, end),
                     between(smooth_part, start, end), ranges=chance.choice(({}, {"a": (low, centre)})), breaks={"t": ["a"]})
    start, end = low - centre, shifted("a", centre)
    return sided(chance, integral(chance, put(integrand, shifted("t", centre)), low, "a"),
                 f"{put(smooth_part, end)} + {put(smooth_part, start)} - 2*{put(smooth_part, 0)}", between(smooth_part, end, start),
                 between(whole, start, end), centre, pin=0.4, breaks={"t": [centre]})


def peak(chance):
    """A feature that a rule of quadrature can step over."""
    low, sharpness = chance.centre(), chance.choice((30, 100, 1000, 10000))
    high, centre = low + 1, low + Number(chance.randint(25, 72), 97)
    moving = chance.often(0.25)
    place = "a" if moving else centre
    keys = {"breaks": {"t": [f"{place} + {widths}/{sharpness}" for widths in (-30, -8, -2, 0, 2, 8, 30)]},
            "ranges": {"a": (low + Number(1, 4), high - Number(1, 4))} if moving else {}}
    g, x = chance.primitive(), f"{sharpness}*(t - {place})"
    without = between(g.template, low, high)
    if chance.often(0.4):
        shape, antiderivative = chance.choice((("sech(#)^2", "tanh(#)"), ("1/(1 + #^2)^(3/2)", "#/sqrt(1 + #^2)")))
        area = between(antiderivative, f"{sharpness}*({low} - {place})", f"{sharpness}*({high} - {place})")
        return plain(chance, integral(chance, f"{g.slope('t')} + {sharpness}*{put(shape, x)}", low, high), f"{without} + {area}", without, **keys)
    # The tails that the limits cut off are below 1e-20, so a tolerance or a margin makes the area of the whole line true.
    shape, area = chance.choice((("exp(-#^2)", "sqrt(pi)"), ("#^2*exp(-#^2)", "sqrt(pi)/2"), ("(1 + #)*exp(-#^2)", "sqrt(pi)")))
    quantity = integral(chance, f"{g.slope('t')} + {sharpness}*{put(shape, x)}", low, high)
    if chance.often(0.4):
        relation = chance.choice(("greater", "less"))
        return Case("true" if relation == "greater" else "false", quantity, f"{without} + 1/2", relation=relation, **keys)
    if chance.often():
        return Case("true", quantity, f"{without} + {area}", tolerance="1e-9", **keys)
    return Case("false", quantity, without, **keys)


def singular_end(chance):
    centre, width, k = chance.centre(), chance.positive(), chance.signed()
    power = Number(chance.choice(("-1/2", "-1/3", "-2/3", "-1/2", "-3/2", "-4/3", "-2")))
    # The antiderivative is 0 at 0 where the integral converges, and is the finite part where it does not.
    integrand, antiderivative, converges = chance.choice((
        (f"#^{power}", f"#^{power + 1}/{power + 1}", power > -1),
        (f"#^{power}*(1 + {k}*#^2)", f"#^{power + 1}/{power + 1} + {k}*#^{power + 3}/{power + 3}", power > -1),
        (f"#^{power}*log(#)", f"#^{power + 1}*(log(#) - 1/{power + 1})/{power + 1}", power > -1),
        ("log(#)", "#*log(#) - #", True), ("log(#)^2", "#*(log(#)^2 - 2*log(#) + 2)", True),
        ("cos(sqrt(#))/sqrt(#)", "2*sin(sqrt(#))", True), ("1/#", "log(#)", False), ("log(#)/#", "log(#)^2/2", False)))
    x, keys = shifted("t", centre), {"breaks": {"t": [centre]}, "digits": 45}
    argument, low, high, count = chance.choice(((x, centre, centre + width, ""), (f"{centre} - t", centre - width, centre, ""),
                                                (f"abs({x})", centre - width, centre + width, "2*")))
    quantity, printed = integral(chance, put(integrand, argument), low, high), count + put(antiderivative, width)
    return plain(chance, quantity, printed, **keys) if converges else Case("void", quantity, printed, **keys)


def nested(chance):
    g, h, low, width = chance.primitive(), chance.primitive(), chance.centre(), chance.positive()
    high, form = low + width, chance.randrange(5)

    def twice(integrand, inner_end, outer_end=high):
        return integral(chance, f"integral({integrand}, u, {low}, {inner_end})", low, outer_end)

    # The work is the square of that for one integral, so fewer digits are asked for.
    if form == 0:
        return plain(chance, twice(f"{g.slope('t')}*{g.slope('u')}", "t"), f"{between(g.template, low, high)}^2/2", digits=12)
    if form == 1:
        return plain(chance, twice(f"{g.slope('t')}*{h.slope('u')}", high, "a"),
                     f"{between(g.template, low, 'a')}*{between(h.template, low, high)}", ranges={"a": (low - 1, high)}, digits=12)
    if form == 2:
        n = chance.choice((1, 3))
        return plain(chance, twice(chance.choice((f"abs(t - u)^{n}", f"sqrt((t - u)^2)^{n}")), high),
                     f"2*{width}^{n + 2}/{(n + 1) * (n + 2)}", "0", breaks={"u": ["t"]}, digits=12)
    if form == 3:
        return sided(chance, twice("abs(t - u)", "t", "a"), f"{shifted('a', low)}^3/6", f"-{shifted('a', low)}^3/6",
                     f"abs({shifted('a', low)})^3/6", low, pin=0.5, digits=12)
    gap = chance.choice((width + chance.positive(), Number(width / 3)))
    quantity, printed = twice(f"1/(t - u + {gap})^2", high), f"log(abs({gap}^2/({gap}^2 - {width}^2)))"
    keys = {"breaks": {"u": [f"t + {gap}"]}, "digits": 12}
    return plain(chance, quantity, printed, **keys) if gap > width else Case("void", quantity, printed, **keys)


FAMILIES = {"integral-smooth": smooth, "integral-pole": pole, "integral-moving-pole": moving_pole, "integral-cut": cut,
            "integral-kink": kink, "integral-peak": peak, "integral-singular-end": singular_end, "integral-nested": nested}
