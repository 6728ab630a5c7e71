"""Claims about the bundled bar and beam, from the closed forms of textbooks."""
import math

from claim_cases import Number, plain, put, sided

# K[1,1] over E A/L for each shape factor, and its derivative by r.
TAPERED = {"1": ("#/log(1 + #)", "1/log(1 + #) - #/((1 + #)*log(1 + #)^2)"), "2": ("1 + #", "1"),
           "3": ("2*(1 + #)^2/(2 + #)", "2*(1 + #)*(3 + #)/(2 + #)^2"), "1/2": ("(sqrt(1 + #) + 1)/2", "1/(4*sqrt(1 + #))")}
CONE_MASS = {"M[1,1]": "1/3", "M[1,2]": "(1 + #)/6", "M[2,2]": "(1 + #)^2/3"}


def bar(chance):
    m, form, floor = chance.choice(list(TAPERED)), chance.randrange(7), Number(-1)
    (stiffness, slope), element = TAPERED[m], {"type": "bar", "m": m}
    entry, unit = chance.choice((("K[1,1]", "E*A/L"), ("K[1,2]", "-E*A/L"), ("K[2,2]", "E*A/L")))
    ranges = {"r": chance.span(floor=floor)}

    def by_sign(template, **keys):
        # Within -1 and 1, so that the form for the wrong side has a value too.
        case = sided(chance, entry, *(f"{unit}*{put(template, r)}" for r in ("abs(r)", "-abs(r)", "r")), symbol="r", floor=floor,
                     element=element, **keys)
        case.ranges["r"] = case.ranges["r"][0], min(case.ranges["r"][1], Number(9, 10))
        return case

    if form == 0:
        return by_sign(stiffness)
    if form == 1:
        return by_sign(f"1 + {Number(m)}*#/2", series=("r", 1))
    if form == 2:
        return plain(chance, f"diff({entry}, r)", f"{unit}*{put(slope, 'r')}", element=element, ranges=ranges)
    if form == 3:
        return plain(chance, f"{entry}*integral(1/(1 + r*xbar)^{Number(m)}, xbar, 0, 1)", unit, element=element, ranges=ranges)
    if form == 4:
        # Past end b the taper's line may pass through 0, though it cannot within the member.
        end = chance.randint(2, 4)
        return sided(chance, f"integral(abs(1 + r*xbar), xbar, 0, {end})", f"{end} + {end}^2*r/2", f"-(1 + (1 + {end}*r)^2)/(2*r)",
                     centre=Number(-1, end), symbol="r", floor=floor, element=element, breaks={"xbar": ["-1/r"]})
    if form == 5:
        entry, mass = chance.choice(list(CONE_MASS.items()))
        keys = chance.choice(({"ranges": ranges}, {"at": {"r": Number(-chance.randint(0, 9), 10)}}))
        return plain(chance, entry, f"rho*A*L*{put(mass, 'r')}", element={"type": "bar", "m": "2"}, **keys)
    entry, closed, series = chance.choice((("S[1,1]", "#*cot(#)", "1 - #^2/3 - #^4/45"), ("S[1,2]", "-#/sin(#)", "-1 - #^2/6 - 7*#^4/360")))
    template, keys = chance.choice(((closed, {}), (series, {"series": ("omega", 4)})))
    return plain(chance, entry, f"E*A/L*{put(template, 'omega*L*sqrt(rho/E)')}", element={"type": "bar"},
                 ranges={"omega": (Number(0), math.inf)}, **keys)


# The power of L, the entries of K, 420 M and 30 Kg, and the numerators of the stability functions in compression and tension.
BEAM = {"[1,1]": (0, 12, 156, 36, "#^3*sin(#)", "#^3*sinh(#)"),
        "[1,2]": (1, 6, 22, 3, "#^2*(1 - cos(#))", "#^2*(cosh(#) - 1)"),
        "[1,3]": (0, -12, 54, -36, "-#^3*sin(#)", "-#^3*sinh(#)"),
        "[2,2]": (2, 4, 4, 4, "#*(sin(#) - #*cos(#))", "#*(#*cosh(#) - sinh(#))"),
        "[2,4]": (2, 2, -3, -1, "#*(# - sin(#))", "#*(sinh(#) - #)")}


def beam(chance):
    entry, (power, k, m, kg, pressed, pulled) = chance.choice(list(BEAM.items()))
    unit, element, form = f"E*I/L^{3 - power}", {"type": "beam"}, chance.randrange(6)
    stiffness, mass, geometric = f"{Number(k)}*{unit}", f"{Number(m, 420)}*rho*A*L^{power + 1}", f"{Number(kg, 30)}*L^{power}/L"
    static = {"symbol": "N", "element": element, "at": {"s": Number(0)}}
    if form < 2:
        pressed, pulled = f"{pressed}/(2 - 2*cos(#) - #*sin(#))", f"{pulled}/(2 - 2*cosh(#) + #*sinh(#))"
        either = chance.choice((put(pressed, "L*sqrt(N/(E*I))"), put(pulled, "L*sqrt(-N/(E*I))")))
        forms = [put(template, "L*sqrt(abs(N)/(E*I))") for template in (pressed, pulled)] + [either]
        return sided(chance, f"S{entry}", *(f"{unit}*{form}" for form in forms), **static)
    if form < 4:
        return sided(chance, f"S{entry}", *(f"{stiffness} - {geometric}*{force}" for force in ("abs(N)", "(-abs(N))", "N")),
                     series=("N", 1), **static)
    if form == 4:
        return plain(chance, *chance.choice(((f"K{entry}", stiffness), (f"M{entry}", mass), (f"Kg{entry}", geometric))), element=element)
    if chance.often():
        return plain(chance, f"diff(S{entry}, N)", f"-{geometric}", element=element, at={"s": Number(0), "N": Number(0)})
    return plain(chance, f"S{entry}", f"{stiffness} - omega^2*{mass}", f"{stiffness} + omega^2*{mass}", element=element,
                 at={"N": Number(0)}, series=("omega", 2), ranges={"omega": (Number(0), math.inf)})


FAMILIES = {"bar": bar, "beam": beam}
